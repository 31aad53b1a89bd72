package harness

import (
	"os"
	"path/filepath"

	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/bootstrap"
	"github.com/foyer-project/foyer/test/fake/oidcfake"
)

// What every installation is started with.
const (
	Secret   = "k7Qw2xVz9LmN4pRt8YbC3dFg6HjS1aUe5oIi0WnX"
	AdminKey = "Zr4Tn8Bq1Xc6Vm3Lk9Jh2Gf7Ds5Ap0Wy8Eu4Oi6"
)

// Option changes an installation before it starts.
type Option func(*Foyer)

// On uses the database at a URL.
func On(databaseURL string) Option { return func(f *Foyer) { f.DatabaseURL = databaseURL } }

// Dev runs in dev mode, with no secret, payment provider or mail provider set.
func Dev() Option { return func(f *Foyer) { f.dev = true } }

// Set gives a setting. An empty value takes the harness's own away.
func Set(name, value string) Option { return func(f *Foyer) { f.settings[name] = value } }

// SetFile writes a file and gives its path as a setting.
func SetFile(name, fileName, content string) Option {
	return func(f *Foyer) {
		path := filepath.Join(f.t.TempDir(), fileName)
		require.NoError(f.t, os.WriteFile(path, []byte(content), 0o600))
		f.settings[name] = path
	}
}

// With passes options on to bootstrap.
func With(options ...bootstrap.Option) Option {
	return func(f *Foyer) { f.options = append(f.options, options...) }
}

// WithoutStripe leaves the payment provider unset.
func WithoutStripe() Option {
	return func(f *Foyer) {
		for _, name := range []string{
			"API_URL", "SECRET_KEY", "WEBHOOK_SECRET", "STARTER_PRICE_ID", "PROFESSIONAL_PRICE_ID", "ENTERPRISE_PRICE_ID",
		} {
			f.settings["STRIPE_"+name] = ""
		}
	}
}

// WithSSO configures all three providers against fakes. Microsoft admits any directory.
func WithSSO() Option {
	return func(f *Foyer) {
		f.Google, f.Microsoft, f.OIDC = oidcfake.NewGoogle(f.t), oidcfake.NewMicrosoft(f.t), oidcfake.New(f.t)
		for _, prefix := range []string{"GOOGLE", "AZURE", "OIDC"} {
			f.settings[prefix+"_CLIENT_ID"], f.settings[prefix+"_CLIENT_SECRET"] = oidcfake.ClientID, oidcfake.ClientSecret
		}
		f.settings["GOOGLE_ISSUER_URL"] = f.Google.URL
		f.settings["AZURE_AUTHORITY_URL"], f.settings["AZURE_TENANT_ID"] = f.Microsoft.URL, "common"
		f.settings["OIDC_ISSUER_URL"], f.settings["OIDC_NAME"] = f.OIDC.URL, "Example ID"
	}
}

// WithWebhooks sends the outgoing events to a HostApp.
func WithWebhooks() Option {
	return func(f *Foyer) {
		f.Host = newHostApp(f.t)
		f.settings["WEBHOOK_URL"], f.settings["WEBHOOK_SECRET"] = f.Host.URL, WebhookSecret
	}
}

// OnHost puts a host name in APP_URL in place of localhost. The port stays the first replica's.
func OnHost(name string) Option { return func(f *Foyer) { f.host = name } }
