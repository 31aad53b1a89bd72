package oidcclient_test

import (
	"crypto/rand"
	"net/url"
	"testing"

	"github.com/oauth2-proxy/mockoidc"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/identity/oidcclient"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/test/fake"
	"github.com/foyer-project/foyer/test/fake/oidcfake"
)

const callback = "https://app.example.com/api/auth/callback"

type brand struct {
	name     string
	fake     func(fake.T) *oidcfake.Provider
	provider func(oidcclient.Config) (*oidcclient.Provider, error)
}

var (
	google    = brand{"Google", oidcfake.NewGoogle, oidcclient.NewGoogle}
	microsoft = brand{"Microsoft", oidcfake.NewMicrosoft, oidcclient.NewMicrosoft}
	standard  = brand{"SSO", oidcfake.New, oidcclient.NewOIDC}
)

func (b brand) start(t *testing.T, directory string) (*oidcclient.Provider, *oidcfake.Provider) {
	server := b.fake(t)
	provider, err := b.provider(oidcclient.Config{
		ClientID: oidcfake.ClientID, ClientSecret: oidcfake.ClientSecret, CallbackURL: callback, IssuerURL: server.URL, TenantID: directory,
	})
	require.NoError(t, err)
	return provider, server
}

func eachBrand(t *testing.T, test func(*testing.T, *oidcclient.Provider, *oidcfake.Provider)) {
	for _, b := range []brand{google, microsoft, standard} {
		t.Run(b.name, func(t *testing.T) {
			provider, server := b.start(t, "")
			assert.Equal(t, b.name, provider.Label())
			test(t, provider, server)
		})
	}
}

func authorize(t *testing.T, provider *oidcclient.Provider) (attempt ports.SSOAttempt, code string) {
	attempt = ports.SSOAttempt{State: rand.Text(), Nonce: rand.Text(), Verifier: rand.Text() + rand.Text()}
	authURL, err := provider.AuthURL(t.Context(), attempt)
	require.NoError(t, err)
	require.NotContains(t, authURL, attempt.Verifier)
	back, err := url.Parse(oidcfake.Visit(t, authURL))
	require.NoError(t, err)
	require.Equal(t, attempt.State, back.Query().Get("state"))
	return attempt, back.Query().Get("code")
}

func signIn(t *testing.T, provider *oidcclient.Provider) (ports.Assertion, error) {
	attempt, code := authorize(t, provider)
	return provider.Exchange(t.Context(), attempt, code)
}

func TestASignInGivesTheIdentityAndTheName(t *testing.T) {
	eachBrand(t, func(t *testing.T, provider *oidcclient.Provider, server *oidcfake.Provider) {
		person := server.Person("user@example.com")
		server.SignInAs(person)
		want := ports.Assertion{
			Issuer: server.URL, Subject: person.Subject, Email: person.Email, Vouched: true, FirstName: "Test", LastName: "Person",
		}
		if person.TenantID != "" {
			want.Issuer, want.Subject = server.URL+"/"+person.TenantID+"/v2.0", person.ObjectID
		}
		got, err := signIn(t, provider)
		require.NoError(t, err)
		assert.Equal(t, want, got)
	})
}

func TestEverySpoiledTokenIsRefused(t *testing.T) {
	eachBrand(t, func(t *testing.T, provider *oidcclient.Provider, server *oidcfake.Provider) {
		for _, flaw := range oidcfake.Flaws() {
			server.Spoil(flaw)
			_, err := signIn(t, provider)
			assert.ErrorIs(t, err, ports.ErrBadIdentity, flaw)
		}
		server.SignInAs(oidcfake.Claims{Email: "no-subject@example.com", TenantID: oidcfake.Directory})
		_, err := signIn(t, provider)
		assert.ErrorIs(t, err, ports.ErrBadIdentity)
	})
}

func TestACodeWorksOnceAndOnlyWithItsVerifier(t *testing.T) {
	eachBrand(t, func(t *testing.T, provider *oidcclient.Provider, server *oidcfake.Provider) {
		attempt, code := authorize(t, provider)
		_, err := provider.Exchange(t.Context(), attempt, code)
		require.NoError(t, err)
		_, err = provider.Exchange(t.Context(), attempt, code)
		assert.ErrorIs(t, err, ports.ErrBadIdentity)

		attempt, code = authorize(t, provider)
		attempt.Verifier = rand.Text()
		_, err = provider.Exchange(t.Context(), attempt, code)
		assert.ErrorIs(t, err, ports.ErrBadIdentity)

		server.DenyNext()
		_, err = signIn(t, provider)
		assert.ErrorIs(t, err, ports.ErrBadIdentity)
	})
}

func TestAProviderThatIsDownIsUnavailableUntilItIsBack(t *testing.T) {
	eachBrand(t, func(t *testing.T, provider *oidcclient.Provider, server *oidcfake.Provider) {
		server.GoDown()
		_, err := provider.AuthURL(t.Context(), ports.SSOAttempt{})
		assert.True(t, fault.Is(err, fault.KindUnavailable), err)
		assert.Contains(t, provider.Inspect(t.Context(), ports.Expectations{})[0].Remedy, server.URL)

		server.ComeBack()
		attempt, code := authorize(t, provider)
		server.GoDown()
		_, err = provider.Exchange(t.Context(), attempt, code)
		assert.True(t, fault.Is(err, fault.KindUnavailable), err)

		server.ComeBack()
		server.Spoil(oidcfake.KeysDown)
		_, err = signIn(t, provider)
		assert.True(t, fault.Is(err, fault.KindUnavailable), err)

		_, err = signIn(t, provider)
		assert.NoError(t, err)
		assert.Empty(t, provider.Inspect(t.Context(), ports.Expectations{})[0].Problem)
	})
}

func TestAnAddressIsVouchedForOnlyByItsAuthority(t *testing.T) {
	for name, c := range map[string]struct {
		brand   brand
		claims  oidcfake.Claims
		vouched bool
	}{
		"Gmail":                      {google, oidcfake.Claims{Email: "a@gmail.com", EmailVerified: true}, true},
		"Google, unverified":         {google, oidcfake.Claims{Email: "a@example.com", HostedDomain: "example.com"}, false},
		"Google, hosted elsewhere":   {google, oidcfake.Claims{Email: "a@notgmail.com", EmailVerified: true}, false},
		"Google, no address":         {google, oidcfake.Claims{EmailVerified: true, HostedDomain: "example.com"}, false},
		"Microsoft without xms_edov": {microsoft, oidcfake.Claims{Email: "a@example.com", EmailVerified: true}, false},
		"Microsoft, no address":      {microsoft, oidcfake.Claims{PreferredUsername: "a@example.com", DomainOwnerVerified: true}, false},
		"another, unverified":        {standard, oidcfake.Claims{Email: "a@example.com"}, false},
		"another, no address":        {standard, oidcfake.Claims{EmailVerified: true}, false},
	} {
		provider, server := c.brand.start(t, "")
		c.claims.Subject, c.claims.TenantID, c.claims.ObjectID = "subject", oidcfake.Directory, "object"
		server.SignInAs(c.claims)
		got, err := signIn(t, provider)
		require.NoError(t, err, name)
		assert.Equal(t, c.vouched, got.Vouched, name)
		assert.Equal(t, c.claims.Email, got.Email, name)
	}
}

func TestMicrosoftAdmitsOnlyTheChosenDirectories(t *testing.T) {
	own, foreign, personal := oidcfake.Directory, oidcfake.ForeignDirectory, oidcfake.PersonalDirectory
	for setting, want := range map[string][]string{
		own: {own}, "example.onmicrosoft.com": {own}, "Organizations": {own, foreign}, "common": {own, foreign, personal},
		"consumers": {personal},
	} {
		provider, server := microsoft.start(t, setting)
		person := server.Person("user@example.com")
		var admitted []string
		for _, person.TenantID = range []string{own, foreign, personal, ""} {
			server.SignInAs(person)
			if _, err := signIn(t, provider); err == nil {
				admitted = append(admitted, person.TenantID)
			} else {
				assert.ErrorIs(t, err, ports.ErrBadIdentity)
			}
		}
		assert.Equal(t, want, admitted, setting)
	}
}

func TestAProviderThatNamesAnotherIssuerIsRefused(t *testing.T) {
	// The document of one of Microsoft's directories names an issuer that is not its own address.
	provider, err := oidcclient.NewOIDC(oidcclient.Config{
		ClientID: oidcfake.ClientID, ClientSecret: oidcfake.ClientSecret, CallbackURL: callback,
		IssuerURL: oidcfake.NewMicrosoft(t).URL + "/common/v2.0",
	})
	require.NoError(t, err)
	_, err = provider.AuthURL(t.Context(), ports.SSOAttempt{})
	assert.ErrorContains(t, err, "calls itself")
}

func TestSignsInAgainstMockOIDC(t *testing.T) {
	server, err := mockoidc.Run()
	require.NoError(t, err)
	t.Cleanup(func() { assert.NoError(t, server.Shutdown()) })
	server.QueueUser(&mockoidc.MockUser{Subject: "42", Email: "user@example.com", EmailVerified: true})
	provider, err := oidcclient.NewOIDC(oidcclient.Config{
		ClientID: server.ClientID, ClientSecret: server.ClientSecret, CallbackURL: callback, IssuerURL: server.Issuer() + "/",
	})
	require.NoError(t, err)
	got, err := signIn(t, provider)
	require.NoError(t, err)
	assert.Equal(t, ports.Assertion{Issuer: server.Issuer(), Subject: "42", Email: "user@example.com", Vouched: true}, got)
}

func TestAProfileThatTheTokenLacksComesFromUserInfo(t *testing.T) {
	provider, server := standard.start(t, "")
	server.Spoil(oidcfake.NoProfile)
	got, err := signIn(t, provider)
	require.NoError(t, err)
	assert.Equal(t, "person@example.com", got.Email)
	assert.True(t, got.Vouched)
}

func TestIncompleteSettingsAreNamed(t *testing.T) {
	_, err := oidcclient.NewGoogle(oidcclient.Config{ClientID: "id", CallbackURL: callback})
	assert.ErrorContains(t, err, "client secret")
	_, err = oidcclient.NewOIDC(oidcclient.Config{ClientID: "id", ClientSecret: "secret", CallbackURL: callback})
	assert.ErrorContains(t, err, "issuer URL")
}
