// Package web is the core of Foyer's pages: it admits a visitor, reads forms, and draws templates and
// faults. Each package below it is an area of pages. A handler there parses, calls a use case and
// renders; who may do what is decided by the use case. Everything but passkeys works without JavaScript.
package web

import (
	"embed"
	"io/fs"
	"log/slog"

	"github.com/gofiber/fiber/v2"

	"github.com/foyer-project/foyer/adapters/httpserver"
	"github.com/foyer-project/foyer/adapters/web/internal/view"
	"github.com/foyer-project/foyer/application/admin"
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/idempotency"
	"github.com/foyer-project/foyer/application/core/login"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/application/core/stepup"
	"github.com/foyer-project/foyer/application/mfa"
	"github.com/foyer-project/foyer/application/teams"
	"github.com/foyer-project/foyer/domain/brand"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
)

//go:embed templates
var embedded embed.FS

// Core is what every area's pages share. It knows no area.
type Core struct {
	Roles   membership.Roles
	StepUp  *stepup.Service
	Server  *httpserver.Server
	Site    site.Site
	Look    brand.Look
	Keyring ports.Keyring
	Clock   ports.Clock
	Random  ports.Random
	Log     *slog.Logger
	Forms   *idempotency.Forms

	// These admit a visitor, fill the navigation and ask for a step-up.
	Gate   *access.Gate
	SignIn *login.Service
	MFA    *mfa.Service
	Teams  *teams.Service
	Admin  *admin.Service

	PasswordPolicy user.PasswordPolicy
	// TemplatesDir holds the operator's overrides, or is empty.
	TemplatesDir string
	// Charging is set where there is a payment provider.
	Charging bool
	// HasMailbox and HasSandbox are set where those dev pages exist, so that others link to them.
	HasMailbox, HasSandbox bool

	library *view.Library
}

// Mount reads the templates, and adds the assets and the error page. It fails where an override is broken.
func (p *Core) Mount() (err error) {
	if p.library, err = view.Load(Templates(), p.TemplatesDir, p.Site.Name, p.Look); err != nil {
		return err
	}
	p.Server.ErrorPage = p.errorPage
	p.Server.App.Get("/assets/*", p.asset)
	p.Server.App.Get("/favicon.ico", func(c *fiber.Ctx) error { return c.Redirect(p.library.Mark().Icon) })
	return nil
}

// Templates gives the built-in templates and assets, laid out as overrides are.
func Templates() fs.FS {
	// Sub fails only for a name that is no path.
	builtIn, _ := fs.Sub(embedded, "templates")
	return builtIn
}

// imagePolicy keeps an SVG that is opened by itself from running a script on this origin.
const imagePolicy = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:"

func (p *Core) asset(c *fiber.Ctx) error {
	asset, ok := p.library.Asset(c.Params("*"))
	if !ok {
		return fiber.ErrNotFound
	}
	// During a rolling update, another replica may be asked for a version that it does not have.
	if c.Query("v") == asset.Version {
		c.Set(fiber.HeaderCacheControl, "public, max-age=31536000, immutable")
	}
	if asset.Extension == ".svg" {
		c.Set(fiber.HeaderContentSecurityPolicy, imagePolicy)
	}
	return c.Type(asset.Extension, "utf-8").SendString(asset.Content)
}
