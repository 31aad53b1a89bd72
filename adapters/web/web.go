// Package web serves Foyer's pages. A handler parses, calls a use case and renders; who may do what
// is decided by the use case. Everything but passkeys works without JavaScript.
package web

import (
	"embed"
	"io/fs"

	"github.com/gofiber/fiber/v2"

	"github.com/foyer-project/foyer/adapters/httpserver"
	"github.com/foyer-project/foyer/adapters/mail/mailbox"
	"github.com/foyer-project/foyer/adapters/sandboxpay"
	"github.com/foyer-project/foyer/adapters/web/internal/view"
	"github.com/foyer-project/foyer/application/access"
	"github.com/foyer-project/foyer/application/account"
	"github.com/foyer-project/foyer/application/admin"
	"github.com/foyer-project/foyer/application/customers"
	"github.com/foyer-project/foyer/application/federation"
	"github.com/foyer-project/foyer/application/mfa"
	"github.com/foyer-project/foyer/application/passkeys"
	"github.com/foyer-project/foyer/application/payments"
	"github.com/foyer-project/foyer/application/signin"
	"github.com/foyer-project/foyer/application/site"
	"github.com/foyer-project/foyer/application/teams"
	"github.com/foyer-project/foyer/ports"
)

//go:embed templates
var embedded embed.FS

// Config holds what the pages need.
type Config struct {
	Server  *httpserver.Server
	Site    site.Site
	Keyring ports.Keyring
	Clock   ports.Clock

	Gate       *access.Gate
	SignIn     *signin.Service
	Accounts   *account.Service
	MFA        *mfa.Service
	Passkeys   *passkeys.Service
	Federation *federation.Service
	Teams      *teams.Service
	Payments   *payments.Service
	Customers  *customers.Service
	Admin      *admin.Service

	// TemplatesDir holds the operator's overrides, or is empty.
	TemplatesDir string
	// Mailbox and Sandbox are nil unless dev mode uses them. Only then do their pages exist.
	Mailbox *mailbox.Mailbox
	Sandbox *sandboxpay.Sandbox
}

type pages struct {
	Config
	library *view.Library
}

// Mount adds the pages to the server. It fails where an override is broken.
func Mount(config Config) error {
	library, err := loadLibrary(config.TemplatesDir)
	if err != nil {
		return err
	}
	p := &pages{Config: config, library: library}
	p.Server.ErrorPage = p.errorPage
	p.Server.App.Get("/assets/*", p.asset)
	p.Server.App.Get("/favicon.ico", func(c *fiber.Ctx) error { return c.Redirect("/assets/favicon.svg") })
	p.mountRoutes()
	return nil
}

func loadLibrary(overrideDir string) (*view.Library, error) {
	builtIn, err := fs.Sub(embedded, "templates")
	if err != nil {
		return nil, err
	}
	return view.Load(builtIn, overrideDir)
}

func (p *pages) asset(c *fiber.Ctx) error {
	asset, ok := p.library.Asset(c.Params("*"))
	if !ok {
		return fiber.ErrNotFound
	}
	// During a rolling update, another replica may be asked for a version that it does not have.
	if c.Query("v") == asset.Version {
		c.Set(fiber.HeaderCacheControl, "public, max-age=31536000, immutable")
	}
	return c.Type(asset.Extension, "utf-8").SendString(asset.Content)
}
