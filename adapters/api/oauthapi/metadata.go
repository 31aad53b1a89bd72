package oauthapi

import (
	"maps"
	"slices"

	"github.com/go-jose/go-jose/v4"
	"github.com/zitadel/oidc/v3/pkg/oidc"
)

// metadata serves OpenID Connect's discovery and RFC 8414 alike.
func (e *endpoints) metadata(c call) error {
	issuer := e.oauth.Issuer(c.caller.Realm)
	bySecret := []oidc.AuthMethod{oidc.AuthMethodBasic, oidc.AuthMethodPost}
	orPublic := append(slices.Clone(bySecret), oidc.AuthMethodNone)
	m := oidc.DiscoveryConfiguration{
		Issuer: issuer, AuthorizationEndpoint: issuer + authorizePath, TokenEndpoint: issuer + tokenPath, UserinfoEndpoint: issuer + userinfoPath,
		JwksURI: issuer + keysPath, RevocationEndpoint: issuer + revokePath, IntrospectionEndpoint: issuer + introspectPath,
		DeviceAuthorizationEndpoint: issuer + devicePath, EndSessionEndpoint: issuer + logoutPath,

		ScopesSupported:                  e.oauth.Offer(c.caller.Realm).Scopes(),
		ResponseTypesSupported:           []string{"code"},
		ResponseModesSupported:           []string{"query"},
		GrantTypesSupported:              grantTypes(flows),
		CodeChallengeMethodsSupported:    []oidc.CodeChallengeMethod{oidc.CodeChallengeMethodS256},
		SubjectTypesSupported:            []string{"public"},
		IDTokenSigningAlgValuesSupported: []string{string(jose.RS256)},
		ClaimsSupported: []string{
			"iss", "sub", "aud", "exp", "iat", "auth_time", "nonce", "sid",
			"email", "email_verified", "name", "given_name", "family_name", "org_id", "org_name", "role",
		},

		TokenEndpointAuthMethodsSupported:          orPublic,
		RevocationEndpointAuthMethodsSupported:     orPublic,
		IntrospectionEndpointAuthMethodsSupported:  bySecret,
		AuthorizationResponseIssParameterSupported: true,
	}
	if e.settings.OpenRegistration {
		m.RegistrationEndpoint, m.ClientIDMetadataDocumentSupported = issuer+registerPath, true
	}
	return c.JSON(m)
}

func (e *endpoints) keys(c call) error {
	byID, err := e.oauth.PublicKeys(c.UserContext(), c.caller)
	if err != nil {
		return err
	}
	var set jose.JSONWebKeySet
	for _, id := range slices.Sorted(maps.Keys(byID)) {
		set.Keys = append(set.Keys, jose.JSONWebKey{Key: byID[id], KeyID: id, Algorithm: string(jose.RS256), Use: "sig"})
	}
	return c.JSON(set)
}
