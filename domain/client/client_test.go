package client_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/domain/client"
)

func TestAClientIsKnownOnlyByItsDeviceCookie(t *testing.T) {
	mark := client.MarkOf("cookie", "Firefox")
	assert.True(t, mark.Knows(client.MarkOf("cookie", "Firefox")))
	assert.False(t, mark.Knows(client.MarkOf("", "Firefox")), "the same browser without the cookie")
	assert.False(t, mark.Knows(client.MarkOf("other", "Firefox")), "the same browser with another cookie")
}

func TestTwoClientsWithoutACookieAreNotOneDevice(t *testing.T) {
	assert.False(t, client.MarkOf("", "curl").Knows(client.MarkOf("", "curl")))
}
