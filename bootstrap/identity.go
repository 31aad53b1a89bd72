package bootstrap

import (
	"cmp"
	"net"
	"strings"

	"github.com/foyer-project/foyer/adapters/passkey"
	"github.com/foyer-project/foyer/adapters/sso"
	"github.com/foyer-project/foyer/bootstrap/internal/config"
	"github.com/foyer-project/foyer/domain/credential"
)

func (p *picked) pickSSO() {
	c := p.config
	p.pickProvider(credential.Google, c.Google, sso.Config{IssuerURL: c.GoogleIssuerURL}, sso.NewGoogle)
	p.pickProvider(credential.Azure, c.Azure, sso.Config{IssuerURL: c.AzureAuthorityURL, TenantID: c.AzureTenantID}, sso.NewMicrosoft)
	p.pickProvider(credential.OIDC, c.OIDC, sso.Config{IssuerURL: c.OIDCIssuerURL, Name: c.OIDCName}, sso.NewOIDC)
}

func (p *picked) pickProvider(name credential.Provider, given config.SSO, own sso.Config, newProvider func(sso.Config) (*sso.Provider, error)) {
	prefix := strings.ToUpper(string(name)) + "_"
	switch {
	case given.ClientID == "" && given.ClientSecret == "":
		return
	case given.ClientID == "":
		p.problems.Add(prefix+"CLIENT_ID", "set it too, or unset "+prefix+"CLIENT_SECRET")
	case given.ClientSecret == "":
		p.problems.Add(prefix+"CLIENT_SECRET", "set it too, or unset "+prefix+"CLIENT_ID")
	case name == credential.OIDC && own.IssuerURL == "":
		p.problems.Add("OIDC_ISSUER_URL", "set the provider's issuer, such as https://id.example.com")
	default:
		own.ClientID, own.ClientSecret = given.ClientID, given.ClientSecret
		own.CallbackURL = cmp.Or(given.CallbackURL, p.config.AppURL+"/api/auth/"+string(name)+"/callback")
		if provider, err := newProvider(own); p.made(prefix+"*", err) {
			p.sso = append(p.sso, provider)
		}
	}
}

func (p *picked) pickPasskeys() {
	if webAuthn, err := passkey.New(relyingParty(p.config)); p.made("WEBAUTHN_RP_ID, WEBAUTHN_RP_ORIGIN", err) {
		p.webAuthn = webAuthn
	}
}

// relyingParty falls back to localhost where APP_URL is an IP address, which can have no passkeys.
// That is no reason not to start, and the doctor points it out.
func relyingParty(c config.Config) passkey.Config {
	host, origin := c.Host, c.AppURL
	if net.ParseIP(host) != nil {
		host, origin = "localhost", strings.NewReplacer("["+host+"]", "localhost", host, "localhost").Replace(origin)
	}
	party := passkey.Config{RPID: cmp.Or(c.WebAuthnRPID, host), Origins: c.WebAuthnOrigins}
	if len(party.Origins) == 0 {
		party.Origins = []string{origin}
	}
	return party
}
