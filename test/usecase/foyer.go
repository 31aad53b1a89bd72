// Package usecase wires the real use cases for a test, with no server. They run on a copy of a prepared SQLite database,
// with a clock that stands still, a cheap hash, the sandbox as the payment provider, and emails kept in memory.
package usecase

import (
	"context"
	"log/slog"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.uber.org/fx"

	"github.com/foyer-project/foyer/adapters/database"
	"github.com/foyer-project/foyer/adapters/payments/sandbox"
	"github.com/foyer-project/foyer/application/account"
	"github.com/foyer-project/foyer/application/admin"
	"github.com/foyer-project/foyer/application/apikeys"
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/login"
	"github.com/foyer-project/foyer/application/core/members"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/application/customers"
	"github.com/foyer-project/foyer/application/maintenance"
	"github.com/foyer-project/foyer/application/mfa"
	"github.com/foyer-project/foyer/application/payments"
	"github.com/foyer-project/foyer/application/teams"
	"github.com/foyer-project/foyer/application/usage"
	"github.com/foyer-project/foyer/bootstrap"
	"github.com/foyer-project/foyer/domain/apikey"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
	"github.com/foyer-project/foyer/test/fake"
	"github.com/foyer-project/foyer/test/need"
	"github.com/foyer-project/foyer/test/testdb"
)

// Services are the use cases.
type Services struct {
	fx.In

	Accounts    *account.Service
	Admins      *admin.Service
	Customers   *customers.Service
	Gate        *access.Gate
	Keys        *apikeys.Service
	Logins      *login.Service
	Maintenance *maintenance.Service
	Members     *members.Service
	MFA         *mfa.Service
	Payments    *payments.Service
	Teams       *teams.Service
	Usage       *usage.Service

	// The rest is for what no use case sets up or shows.
	Database *database.Database
	Site     site.Site
	Store    store.Store
}

// Foyer is an installation that lasts as long as its test.
type Foyer struct {
	Services
	// Ctx is the test's context.
	Ctx context.Context
	// Clock moves only when the test advances it.
	Clock *fake.Clock

	t        *testing.T
	settings map[string]string
	jobs     map[ports.JobKind]ports.JobHandler
	inbox    *inbox
	host     *hostApp
}

// Option changes the settings before the use cases are wired.
type Option func(f *Foyer)

// Set gives a setting. An empty value takes it away.
func Set(name, value string) Option { return func(f *Foyer) { f.settings[name] = value } }

// SetFile writes a file and gives its path as a setting.
func SetFile(name, fileName, content string) Option {
	return func(f *Foyer) {
		f.settings[name] = filepath.Join(f.t.TempDir(), fileName)
		require.NoError(f.t, os.WriteFile(f.settings[name], []byte(content), 0o600))
	}
}

// Settings that many tests need.
var (
	Limited    = Set("RATE_LIMITS", "on")
	Unverified = Set("REQUIRE_EMAIL_VERIFICATION", "false")
	ByEmail    = Set("EMAIL_SIGN_IN", "on")
)

// Start wires an installation on a new database, and marks the test as parallel.
func Start(t *testing.T, options ...Option) *Foyer {
	t.Helper()
	t.Parallel()
	f := &Foyer{t: t, Ctx: t.Context(), Clock: fake.NewClock(), inbox: &inbox{}, host: &hostApp{}, settings: map[string]string{
		"APP_URL": "http://localhost:8080", "FOYER_SECRET": "k7Qw2xVz9LmN4pRt8YbC3dFg6HjS1aUe5oIi0WnX", "ADMIN_API_KEY": adminKey,
		"DATA_DIR": t.TempDir(), "DATABASE_URL": need.SQLite(t), "RATE_LIMITS": "off", "TRIALS_PER_USER": "unlimited",
		"WEBHOOK_URL": "http://127.0.0.1/webhooks", "WEBHOOK_SECRET": "whsec_dGhlIGhvc3QgYXBwIHZlcmlmaWVzIHdpdGggdGhpcyBrZXk=",
	}}
	return f.Restart(options...)
}

// Restart gives the same installation with other settings.
func (f *Foyer) Restart(options ...Option) *Foyer {
	f.t.Helper()
	t, next := f.t, new(*f)
	next.settings = maps.Clone(f.settings)
	for _, option := range options {
		option(next)
	}
	maps.DeleteFunc(next.settings, func(_, value string) bool { return value == "" })
	testdb.Prepare(t, next.settings["DATABASE_URL"])

	wiring := []bootstrap.Option{
		bootstrap.WithSettings(next.settings), bootstrap.WithClock(f.Clock), bootstrap.WithMailer(f.inbox),
		bootstrap.WithPaymentGateway(Must(sandbox.New(next.settings["APP_URL"], next.settings["DATA_DIR"], f.Clock))(t)),
		bootstrap.WithLogger(slog.New(slog.NewTextHandler(t.Output(), &slog.HandlerOptions{Level: slog.LevelWarn}))),
	}
	if next.settings["PASSWORD_HASH"] == "" {
		wiring = append(wiring, bootstrap.WithPasswordHasher(fake.CheapHasher(t)))
	}
	listen := fx.Decorate(func() ports.EventSender { return f.host })
	app, jobs, err := bootstrap.UseCases(fx.Options(listen, fx.Populate(&next.Services)), wiring...)
	require.NoError(t, err)
	require.NoError(t, app.Start(f.Ctx))
	t.Cleanup(func() { assert.NoError(t, app.Stop(context.Background())) })
	next.jobs = jobs
	return next
}

// OnBothDatabases runs a test on SQLite and, where there is one, on PostgreSQL.
func OnBothDatabases(t *testing.T, test func(t *testing.T, f *Foyer), options ...Option) {
	t.Parallel()
	need.EachDatabase(t, func(t *testing.T, databaseURL string) {
		test(t, Start(t, append(slices.Clip(options), Set("DATABASE_URL", databaseURL))...))
	})
}

// InBothRealms runs a test for a visitor of the platform, and for one of a customer realm. Neither has an account yet.
func InBothRealms(t *testing.T, test func(t *testing.T, f *Foyer, d *Device), options ...Option) {
	t.Parallel()
	t.Run("platform", func(t *testing.T) {
		f := Start(t, options...)
		test(t, f, f.Device(User))
	})
	t.Run("customers", func(t *testing.T) {
		f := Start(t, options...)
		shop := f.SignUp("staff@example.com", "Roastery").Org
		f.Try(f.Console().GrantPlan(f.Ctx, shop.ID, "starter", time.Time{})).OK()
		test(t, f, f.Device(User).In(shop.Slug))
	})
}

const adminKey = "Zr4Tn8Bq1Xc6Vm3Lk9Jh2Gf7Ds5Ap0Wy8Eu4Oi6"

// Console opens the admin's use cases with the admin key.
func (f *Foyer) Console() admin.Console {
	f.t.Helper()
	return f.ConsoleOf(adminKey)
}

// ConsoleOf opens them with a backend key that has the scope admin, or with an admin's access token.
func (f *Foyer) ConsoleOf(token string) admin.Console {
	f.t.Helper()
	return Must(f.Admins.AdmitBearer(f.Ctx, f.Device("").Caller(), access.Credential{Token: token}, apikey.Admin, nil))(f.t)
}

// Column reads a query's one column as text.
func (f *Foyer) Column(query string) []string {
	f.t.Helper()
	return testdb.Column(f.t, f.Database.SQL(), query)
}

// Count counts the rows of a table, which a WHERE clause may follow.
func (f *Foyer) Count(from string) int {
	f.t.Helper()
	return Must(strconv.Atoi(f.Column("SELECT count(*) FROM " + from)[0]))(f.t)
}
