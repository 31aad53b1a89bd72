package bootstrap

import (
	"github.com/foyer-project/foyer/adapters/httpserver"
	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/bootstrap/internal/config"
	"github.com/foyer-project/foyer/ports"
)

func mountPages(server *httpserver.Server, p *picked, u useCases, keyring ports.Keyring) error {
	err := web.Mount(web.Config{
		Server: server, Site: p.config.Site, Keyring: keyring, Clock: p.clock,
		Gate: u.Gate, SignIn: u.SignIn, Accounts: u.Accounts, MFA: u.MFA, Passkeys: u.Passkeys, Federation: u.Federation,
		Teams: u.Teams, Payments: u.Payments, Customers: u.Customers, Admin: u.Admin,
		TemplatesDir: p.config.TemplatesDir, Mailbox: p.mailbox, Sandbox: p.sandbox,
	})
	if err != nil {
		return config.Problems{{Setting: "TEMPLATES_DIR", Text: err.Error()}}
	}
	return nil
}
