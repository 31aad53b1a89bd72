// Package web is the core of Foyer's pages: it authenticates visitors, reads forms, and renders templates and errors. Each package
// below it is an area of pages. A handler there parses, calls a use case and renders; who may do what is decided by the use case.
// Everything but passkeys works without JavaScript.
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

// Config holds the settings of the pages.
type Config struct {
	// TemplatesDir holds the host's overrides, or is empty.
	TemplatesDir string
	// HasMailbox and HasSandbox are set where those dev pages exist, so that others link to them.
	HasMailbox, HasSandbox bool
}

// Core is what every area's pages share. It knows no area.
type Core struct {
	// These admit a visitor, fill the navigation and ask for a step-up.
	gate           *access.Gate
	stepUp         *stepup.Service
	server         *httpserver.Server
	log            *slog.Logger
	forms          *idempotency.Forms
	login          *login.Service
	mfa            *mfa.Service
	teams          *teams.Service
	admin          *admin.Service
	keyring        ports.Keyring
	clock          ports.Clock
	random         ports.Random
	billing        site.Billing
	roles          membership.Roles
	site           site.Site
	look           brand.Look
	passwordPolicy user.PasswordPolicy
	config         Config

	library *view.Library
}

// New returns a Core.
func New(
	gate *access.Gate, stepUp *stepup.Service, server *httpserver.Server, log *slog.Logger, forms *idempotency.Forms, login *login.Service,
	mfa *mfa.Service, teams *teams.Service, admin *admin.Service, keyring ports.Keyring, clock ports.Clock, random ports.Random,
	billing site.Billing, roles membership.Roles, site site.Site, look brand.Look, passwordPolicy user.PasswordPolicy, config Config,
) *Core {
	return &Core{
		gate: gate, stepUp: stepUp, server: server, log: log, forms: forms, login: login, mfa: mfa, teams: teams, admin: admin, keyring: keyring,
		clock: clock, random: random, billing: billing, roles: roles, site: site, look: look, passwordPolicy: passwordPolicy, config: config,
	}
}

// Mount reads the templates, and adds the assets and the error page. It fails where an override is broken.
func (core *Core) Mount() (err error) {
	if core.library, err = view.Load(Templates(), core.config.TemplatesDir, core.site.Name, core.look); err != nil {
		return err
	}
	core.server.ErrorPage = core.errorPage
	core.server.App.Get("/assets/*", core.asset)
	core.server.App.Get("/favicon.ico", func(c *fiber.Ctx) error { return c.Redirect(core.library.Mark().Icon) })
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

func (core *Core) asset(c *fiber.Ctx) error {
	asset, ok := core.library.Asset(c.Params("*"))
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
