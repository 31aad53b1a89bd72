package oidcclient_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/identity/oidcclient"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/test/fake/githubfake"
)

func TestTheDoctorTriesGitHubsClientSecret(t *testing.T) {
	hub := githubfake.New(t)
	problem := func(secret string) string {
		provider, err := oidcclient.NewGitHub(oidcclient.Config{
			ClientID: githubfake.ClientID, ClientSecret: secret, IssuerURL: hub.URL, CallbackURL: "https://foyer.example/callback",
		})
		require.NoError(t, err)
		return provider.Inspect(t.Context(), ports.Expectations{})[0].Problem
	}
	assert.Empty(t, problem(githubfake.ClientSecret))
	assert.Contains(t, problem("wrong"), "incorrect_client_credentials")
}
