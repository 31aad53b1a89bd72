// Package harness runs a whole Foyer in the test's process, on loopback, with real adapters
// against fakes of the outside services, and gives a client for its JSON API.
package harness

import (
	"cmp"
	"context"
	"log/slog"
	"maps"
	"net"
	"net/url"
	"path/filepath"
	"runtime/debug"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/bootstrap"
	"github.com/foyer-project/foyer/test/fake"
	"github.com/foyer-project/foyer/test/fake/oidcfake"
	"github.com/foyer-project/foyer/test/fake/smtpfake"
	"github.com/foyer-project/foyer/test/fake/stripefake"
	"github.com/foyer-project/foyer/test/testdb"
)

// Hundreds of short-lived servers make much garbage and keep little, so collecting it less often saves time.
func init() { debug.SetGCPercent(400) }

// Patience bounds every wait. It is long because the race detector on a busy machine is slow.
const Patience = 90 * time.Second

// Foyer is a running installation and the world around it.
type Foyer struct {
	// URL is where it listens, as http://localhost:PORT.
	URL         string
	DataDir     string
	DatabaseURL string
	// Clock stands still until a test advances it. Stripe shares it.
	Clock *fake.Clock
	// Stripe and Mail are not used in dev mode, which has its sandbox and mailbox.
	Stripe *stripefake.Server
	Mail   *smtpfake.Server
	// Google, Microsoft and OIDC are set by WithSSO, and Host by WithWebhooks.
	Google, Microsoft, OIDC *oidcfake.Provider
	Host                    *HostApp

	t   testing.TB
	dev bool
	// host is that of APP_URL, where it is not localhost.
	host     string
	settings map[string]string
	options  []bootstrap.Option
	logs     *logBuffer
	backdoor *backdoor
	admins   *adminFactors
	stop     func()
	// binary and process are set where Foyer runs in a process of its own.
	binary  string
	process *process
}

// Start runs Foyer in production mode on a new SQLite database, until the test ends.
func Start(t testing.TB, options ...Option) *Foyer {
	t.Helper()
	f := &Foyer{
		t: t, DataDir: t.TempDir(), Clock: fake.NewClock(), Stripe: stripefake.New(t), Mail: smtpfake.New(t),
		settings: map[string]string{}, logs: &logBuffer{}, backdoor: &backdoor{}, admins: &adminFactors{of: map[string]*Factor{}},
	}
	f.DatabaseURL = "sqlite:" + filepath.Join(f.DataDir, "foyer.db")
	f.Stripe.SetClock(f.Clock.Now)
	t.Cleanup(func() {
		f.backdoor.close(t)
		if t.Failed() {
			t.Logf("Foyer's warnings and errors:\n%s", f.logs.trouble())
		}
	})
	f.run(options)
	return f
}

// Replica starts another process of the same installation on a port of its own. Stop the first
// one before, and it is a restart.
func (f *Foyer) Replica(options ...Option) *Foyer {
	f.t.Helper()
	r := *f
	r.settings, r.options = maps.Clone(f.settings), slices.Clone(f.options)
	r.run(options)
	return &r
}

// Stop shuts this process down before the test ends.
func (f *Foyer) Stop() { f.stop() }

// For gives the same installation for use in a subtest.
func (f *Foyer) For(t testing.TB) *Foyer {
	sub := *f
	sub.t = t
	return &sub
}

// Logs gives all that was logged so far, by every replica, as JSON lines.
func (f *Foyer) Logs() string { return f.logs.String() }

func (f *Foyer) run(options []Option) {
	f.t.Helper()
	for _, option := range options {
		option(f)
	}
	if f.binary != "" {
		f.runProcess()
		return
	}
	testdb.Prepare(f.t, f.DatabaseURL)
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	require.NoError(f.t, err)
	f.t.Cleanup(func() { _ = listener.Close() })
	f.URL = "http://localhost:" + strconv.Itoa(listener.Addr().(*net.TCPAddr).Port)
	if f.settings["APP_URL"] == "" {
		f.settings["APP_URL"] = strings.Replace(f.URL, "localhost", cmp.Or(f.host, "localhost"), 1)
	}

	all := []bootstrap.Option{
		bootstrap.WithSettings(f.environment()), bootstrap.WithListener(listener), bootstrap.WithClock(f.Clock),
		bootstrap.WithLogger(slog.New(slog.NewJSONHandler(f.logs, &slog.HandlerOptions{Level: slog.LevelDebug}))),
	}
	if f.settings["PASSWORD_HASH"] == "" {
		all = append(all, bootstrap.WithPasswordHasher(fake.CheapHasher(f.t)))
	}
	if f.dev {
		all = append(all, bootstrap.Dev())
	}
	app, err := bootstrap.New(append(all, f.options...)...)
	require.NoError(f.t, err)
	ctx, cancel := context.WithTimeout(context.Background(), Patience)
	defer cancel()
	require.NoError(f.t, app.Start(ctx))

	t := f.t
	f.stop = sync.OnceFunc(func() {
		ctx, cancel := context.WithTimeout(context.Background(), Patience)
		defer cancel()
		assert.NoError(t, app.Stop(ctx))
	})
	t.Cleanup(f.stop)
}

func (f *Foyer) environment() map[string]string {
	env := map[string]string{
		"DATA_DIR": f.DataDir, "DATABASE_URL": withSmallPool(f.DatabaseURL), "RATE_LIMITS": "off", "ADMIN_API_KEY": AdminKey,
		"TRIALS_PER_USER": "unlimited",
	}
	if !f.dev {
		maps.Copy(env, map[string]string{
			"FOYER_SECRET": Secret, "SMTP_URL": f.Mail.URL(), "MAIL_FROM": "hello@foyer.example",
			"STRIPE_API_URL": f.Stripe.URL, "STRIPE_SECRET_KEY": stripefake.SecretKey, "STRIPE_WEBHOOK_SECRET": stripefake.WebhookSecret,
			"STRIPE_STARTER_PRICE_ID": stripefake.PriceStarter, "STRIPE_PROFESSIONAL_PRICE_ID": stripefake.PriceProfessional,
			"STRIPE_ENTERPRISE_PRICE_ID": stripefake.PriceEnterprise,
		})
	}
	maps.Copy(env, f.settings)
	maps.DeleteFunc(env, func(_, value string) bool { return value == "" })
	return env
}

// withSmallPool lets many parallel tests fit in PostgreSQL's default of 100 connections.
func withSmallPool(databaseURL string) string {
	u, err := url.Parse(databaseURL)
	if err != nil || u.Scheme == "sqlite" {
		return databaseURL
	}
	query := u.Query()
	query.Set("pool_max_conns", "5")
	u.RawQuery = query.Encode()
	return u.String()
}
