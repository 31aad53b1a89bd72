package bootstrap

import (
	"cmp"
	"context"
	"errors"
	"net"
	"net/url"
	"slices"
	"strings"

	"go.uber.org/fx"

	"github.com/foyer-project/foyer/adapters/api/accountapi"
	"github.com/foyer-project/foyer/adapters/identity/passkey"
	"github.com/foyer-project/foyer/application/passkeys"
	"github.com/foyer-project/foyer/bootstrap/internal/config"
	"github.com/foyer-project/foyer/ports"
)

var passkeysModule = module{
	adapters: pick[ports.WebAuthn](pickWebAuthn),
	doctor: fx.Invoke(func(doctor *doctorChecks, c config.Config) {
		doctor.add(func(context.Context) []ports.Finding { return []ports.Finding{inspectPasskeys(c)} })
	}),
	useCases: fx.Provide(passkeys.New),
	routes:   fx.Invoke(accountapi.MountPasskeys),
}

func pickWebAuthn(c config.Config, problems *configErrors) ports.WebAuthn {
	webAuthn, err := passkey.New(relyingParty(c))
	if !problems.made("WEBAUTHN_RP_ID, WEBAUTHN_RP_ORIGIN", err) {
		return nil
	}
	return webAuthn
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

func inspectPasskeys(c config.Config) ports.Finding {
	const subject = "Passkey origins"
	if net.ParseIP(c.Host) != nil {
		return finding(subject, errors.New("an IP address can have no passkeys"), "Use a domain name in APP_URL.")
	}
	party := relyingParty(c)
	if !slices.ContainsFunc(party.Origins, func(origin string) bool { return strings.TrimRight(origin, "/") == c.AppURL }) {
		return finding(subject, errors.New("the origins leave out APP_URL, so no passkey works on Foyer's pages"),
			"Add "+c.AppURL+" to WEBAUTHN_RP_ORIGIN.")
	}
	for _, origin := range party.Origins {
		if u, err := url.Parse(origin); err != nil || !strings.HasSuffix("."+u.Hostname(), "."+party.RPID) {
			return finding(subject, errors.New(origin+" is not on the domain "+party.RPID),
				"Set WEBAUTHN_RP_ID to a domain that every origin is on or below.")
		}
	}
	return ports.Finding{Subject: subject}
}
