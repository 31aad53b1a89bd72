// Package setup gathers the settings that going live needs, and writes them as a .env file.
package setup

import (
	"crypto/rand"
	"net/url"
	"strings"
)

// Values holds settings by name.
type Values map[string]string

// Setting is one line of the file.
type Setting struct {
	Name string
	// Help is the comment in the file, the question and the flag's usage.
	Help    string
	Default string

	// ask reports whether to ask, given the answers so far. If it is nil, the setting is asked for only after a problem.
	ask func(Values) bool
	// hidden keeps the answer off the screen.
	hidden bool
	// derive is set where Foyer makes the value, and there is no flag.
	derive func(Values) string
}

// Flag is the name of the setting's flag, or empty for none.
func (s Setting) Flag() string {
	if s.derive != nil {
		return ""
	}
	return strings.ToLower(strings.ReplaceAll(strings.TrimPrefix(s.Name, "FOYER_"), "_", "-"))
}

// Settings lists what is asked for and written, in that order.
func Settings() []Setting {
	always := func(Values) bool { return true }
	with := func(name string) func(Values) bool { return func(v Values) bool { return v[name] != "" } }
	priced := func(v Values) bool { return v["STRIPE_SECRET_KEY"] != "" && v["PLANS_FILE"] == "" }
	return []Setting{
		{Name: "APP_URL", Help: "The address at which people reach Foyer, such as https://id.example.com", ask: always},
		{Name: "APP_NAME", Help: "Your product's name, for pages and email", Default: "Foyer", ask: always},
		{Name: "LISTEN_ADDR", Help: "Where Foyer listens, in plain HTTP, for the proxy that ends TLS", Default: "127.0.0.1:8080"},
		{Name: "TRUSTED_PROXIES", Help: "That proxy's addresses or ranges", Default: "127.0.0.1"},
		{Name: "FOYER_SECRET", Help: "Signs sessions and encrypts stored secrets. Keep a copy, apart from your backups", derive: secret},

		{
			Name: "DATABASE_URL", Help: "A PostgreSQL URL, such as postgres://user:password@host/foyer. Without one, Foyer uses SQLite", ask: always,
			hidden: true,
		},
		{Name: "DATA_DIR", Help: "The folder for SQLite and avatars", Default: "./data"},

		{
			Name: "SMTP_URL", Help: "Your mail server, such as smtp://user:password@smtp.example.com:587. Leave it out to use Resend", ask: always,
			hidden: true,
		},
		{
			Name: "RESEND_API_KEY", Help: "A Resend API key, in place of a mail server", ask: func(v Values) bool {
				return v["SMTP_URL"] == ""
			}, hidden: true,
		},
		{
			Name: "MAIL_FROM", Help: "The sender of email, which your provider must have verified. Without one, no-reply@ and Foyer's host",
			ask: always,
		},

		{Name: "FOYER_ADMIN_EMAIL", Help: "The email address of the admin, who logs in to /admin", ask: always},
		{Name: "FOYER_ADMIN_PASSWORD", Help: "The admin's first password. Take it out after the first start", derive: adminPassword},
		{Name: "ADMIN_API_KEY", Help: "The bearer key for /api/admin and /metrics", derive: secret},

		{
			Name: "POST_LOGIN_URL", Help: "Where people land in your app, such as https://app.example.com. Without one, on Foyer's dashboard",
			ask: always,
		},
		{Name: "ALLOWED_ORIGINS", Help: "The origins that may call the API and be redirected to", derive: hostAppOrigin},
		{
			Name: "COOKIE_DOMAIN", Help: "A domain above Foyer and your app, such as example.com. Every host on it gets the session cookie",
			ask: with("POST_LOGIN_URL"),
		},

		{Name: "STRIPE_SECRET_KEY", Help: "Your Stripe key. Without one, every organization is free", ask: always, hidden: true},
		{
			Name: "STRIPE_WEBHOOK_SECRET", Help: "The signing secret of the Stripe webhook endpoint for /api/webhooks/stripe",
			ask: with("STRIPE_SECRET_KEY"), hidden: true,
		},
		{Name: "PLANS_FILE", Help: "A file of your own plans, in place of the three built-in ones", ask: with("STRIPE_SECRET_KEY")},
		{Name: "STRIPE_STARTER_PRICE_ID", Help: "The Stripe price of the Starter plan. A plan without a price is not sold", ask: priced},
		{Name: "STRIPE_PROFESSIONAL_PRICE_ID", Help: "The Stripe price of the Professional plan", ask: priced},
		{Name: "STRIPE_ENTERPRISE_PRICE_ID", Help: "The Stripe price of the Enterprise plan", ask: priced},
	}
}

func secret(Values) string { return rand.Text() + rand.Text() }

func adminPassword(v Values) string {
	if v["FOYER_ADMIN_EMAIL"] == "" {
		return ""
	}
	return rand.Text()
}

func hostAppOrigin(v Values) string {
	u, err := url.Parse(v["POST_LOGIN_URL"])
	if err != nil || u.Host == "" || u.Scheme != "https" && u.Scheme != "http" {
		return ""
	}
	return u.Scheme + "://" + u.Host
}
