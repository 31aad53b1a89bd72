package resilience

import (
	"database/sql"
	"encoding/json"
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/fake/authenticator"
	"github.com/foyer-project/foyer/test/harness"
	"github.com/foyer-project/foyer/test/need"
)

var writeFixture = flag.String("fixture", "", "first write today's database to testdata/NAME; a fixture is never written again")

// storedURL is the APP_URL of every fixture, since tokens and passkeys are bound to it.
const storedURL = "http://localhost:8080"

// pockets is what the users of a fixture hold, outside the database.
type pockets struct {
	WrittenAt                             time.Time
	Slug                                  string
	AccessToken, RefreshToken             string
	TOTPSecret, RecoveryCode              string
	InviteToken, ResetToken, BuyerToken   string
	Passkey                               *authenticator.Authenticator
	Users, Tenants, Memberships, Sessions int
	// App and AppTokens are a third party's, from the second format on.
	App        harness.App
	AppTokens  harness.AppTokens
	Enterprise *enterprisePockets
	// EndpointID has a delivery that waits, from the third format on.
	EndpointID string
}

func engine(database string) string {
	name, _, _ := strings.Cut(database, ":")
	return name
}

func TestStoredDatabasesMigrateAndSignTheirUsersIn(t *testing.T) {
	t.Parallel()
	need.EachDatabase(t, func(t *testing.T, database string) {
		if *writeFixture != "" {
			store(t, database, filepath.Join("testdata", *writeFixture))
		}
		fixtures, err := filepath.Glob(filepath.Join("testdata", "*", engine(database)+".json"))
		require.NoError(t, err)
		require.NotEmpty(t, fixtures)
		for _, fixture := range fixtures {
			t.Run(filepath.Base(filepath.Dir(fixture)), func(t *testing.T) { reopen(t, engine(database), fixture) })
		}
	})
}

func TestAReleasedInstallationUpgradesInPlaceThroughAPooler(t *testing.T) {
	t.Parallel()
	fixture := filepath.Join("testdata", "schema-1", "postgres")
	signIn(t, need.PgBouncer(t, restore(t, "postgres", string(read(t, fixture+".sql")))), fixture+".json")
}

func read(t *testing.T, path string) []byte {
	content, err := os.ReadFile(path)
	require.NoError(t, err)
	return content
}

func restore(t *testing.T, engine, dump string) string {
	database, driver := need.SQLite(t), "sqlite3"
	if engine != "sqlite" {
		database, driver = need.Postgres(t), "pgx"
	}
	db, err := sql.Open(driver, strings.TrimPrefix(database, "sqlite:"))
	require.NoError(t, err)
	defer db.Close()
	_, err = db.Exec(dump)
	require.NoError(t, err)
	return database
}

func reopen(t *testing.T, engine, fixture string) {
	signIn(t, restore(t, engine, string(read(t, strings.TrimSuffix(fixture, "json")+"sql"))), fixture)
}

// signIn starts Foyer on a fixture's data, and uses all that its users hold.
func signIn(t *testing.T, database, fixture string) {
	held := pockets{Passkey: authenticator.New(t, storedURL)}
	require.NoError(t, json.Unmarshal(read(t, fixture), &held))
	f := harness.Start(t, harness.On(database), harness.Set("APP_URL", storedURL), func(f *harness.Foyer) {
		f.Clock.Advance(held.WrittenAt.Sub(f.Clock.Now()))
	})
	assert.Equal(t, []int{held.Users, held.Tenants, held.Memberships, held.Sessions},
		[]int{f.Count("users"), f.Count("tenants"), f.Count("memberships"), f.Count("sessions")})
	f.Mail.Await(t, "queued@example.com", "/invite")

	owner := f.Client()
	owner.Email = "owner@example.com"
	verdict := harness.As[harness.Verdict](owner.Bearer(held.AccessToken).Check())
	assert.Equal(t, "professional", verdict.Organization.Plan)
	assert.Equal(t, []harness.ContactChannel{{Type: "PHONE", Label: "Büro", Value: "+14155550132"}}, verdict.User.ContactChannels)
	owner.Post("/api/auth/refresh", harness.Body{"refreshToken": held.RefreshToken}).Is(200)
	for method, code := range map[string]string{"TOTP": f.TOTP(held.TOTPSecret), "RECOVERY": held.RecoveryCode} {
		demand := harness.As[harness.Outcome](owner.Bearer("").TryLogin(harness.Password))
		owner.Enter(owner.Post("/api/auth/mfa/verify", harness.Body{"mfaToken": demand.MFAToken, "token": code, "method": method}))
	}
	options := owner.Post("/api/auth/passkeys/login-options", nil).Is(200).Body
	owner.Enter(owner.Post("/api/auth/passkeys/login", harness.Body{"response": held.Passkey.Login(options)}))
	assert.NotEmpty(t, harness.Items[harness.AuditEvent](owner.Get("/api/orgs/current/audit")))

	shopper := f.ClientIn(held.Slug)
	shopper.Email, shopper.Password = "owner@example.com", harness.Password
	assert.Equal(t, "Net 30", harness.As[harness.Verdict](shopper.Login().Check()).PaymentTerms)

	f.Client().Accept(held.InviteToken).Is(200)
	buyer := f.Client()
	buyer.Email, buyer.Password = "buyer@example.com", harness.Password
	buyer.Activate(held.BuyerToken).Is(200)
	buyer.Bearer(buyer.Browser().Connect(f.AddApp(nil)).Access).Check().Is(200)
	if held.App.ClientID != "" {
		app := held.App.For(owner)
		owner.Bearer(held.AppTokens.Access).Get("/oauth/userinfo").Is(200)
		app.Refresh(held.AppTokens.Refresh).Is(200)
	}
	if held.EndpointID != "" {
		assert.Contains(t, string(f.Admin().Get("/api/admin/webhooks/"+held.EndpointID+"/deliveries").Is(200).Body), "user.created")
	}
	if held.Enterprise != nil {
		held.Enterprise.use(t, f)
	}
	f.Client().Post("/api/auth/reset/confirm", harness.Body{"token": held.ResetToken, "password": "another-kettle-Evening-17"}).Is(204)
}

// store lives through a little of everything, and keeps the database.
func store(t *testing.T, database, dir string) {
	f := harness.Start(t, harness.On(database), harness.Set("APP_URL", storedURL), harness.Set("OUTBOUND_ALLOW", "127.0.0.1"))
	owner, _ := f.Buy("professional", "owner@example.com", "Café Münster")
	held := pockets{Slug: owner.Organization.Slug, Passkey: authenticator.New(t, storedURL)}
	owner.Put("/api/auth/profile",
		harness.Body{"contactChannels": []harness.Body{{"type": "PHONE", "label": "Büro", "value": "+14155550132"}}}).Is(200)
	owner.Enter(owner.With("X-Token-Transport", "body").TryLogin(harness.Password))
	held.AccessToken, held.RefreshToken = owner.AccessToken, owner.RefreshToken
	options := owner.Post("/api/auth/passkeys/register-options", nil).Is(200).Body
	owner.Post("/api/auth/passkeys/register", harness.Body{"response": held.Passkey.Register(options)}).Is(201)
	held.App = f.AddApp(harness.Body{"firstParty": false})
	held.AppTokens = owner.Browser().Connect(held.App)
	factor := owner.EnrolTOTP()
	held.TOTPSecret, held.RecoveryCode = factor.Secret, factor.RecoveryCodes[0]

	shopper := f.ClientIn(held.Slug).SignUp("owner@example.com", "Corner Shop")
	shopper.Post("/api/wholesale/apply", harness.Body{"companyName": "Corner Shop", "businessType": "Grocer"}).Is(200)
	owner.Post("/api/orgs/current/customers/"+shopper.User.ID+"/wholesale/approve",
		harness.Body{"paymentTerms": "Net 30", "priceList": "Trade"}).Is(200)

	owner.AddMember("books@example.com", "accountant").Post("/api/auth/reset/request", harness.Body{"email": "books@example.com"}).Is(202)
	held.ResetToken = f.Token("books@example.com", "/reset-password")
	_, held.InviteToken = owner.Invite("invited@example.com", "viewer")
	f.Pay("starter", "buyer@example.com", "Waiting")
	f.Deliver()
	held.BuyerToken = f.Token("buyer@example.com", "/activate")
	held.Enterprise = storeEnterprise(t, f)
	receiver := f.AddReceiver("user.*")
	receiver.Refuse()
	held.EndpointID = receiver.ID
	f.Admin().Post("/api/admin/users", harness.Body{"email": "announced@example.com"}).Is(201)
	f.Mail.GoDown()
	owner.Post("/api/orgs/current/invites", harness.Body{"email": "queued@example.com", "role": "viewer"}).Is(201)
	f.Stop()

	held.WrittenAt = f.Clock.Now()
	held.Users, held.Tenants, held.Memberships, held.Sessions = f.Count("users"), f.Count("tenants"), f.Count("memberships"),
		f.Count("sessions")
	encoded, err := json.MarshalIndent(held, "", "  ")
	require.NoError(t, err)
	base := filepath.Join(dir, engine(database))
	require.NoFileExists(t, base+".sql")
	require.NoError(t, os.MkdirAll(dir, 0o750))
	require.NoError(t, os.WriteFile(base+".json", append(encoded, '\n'), 0o600))
	require.NoError(t, os.WriteFile(base+".sql", []byte(dump(t, database)), 0o600))
}

func dump(t *testing.T, database string) string {
	if path, isSQLite := strings.CutPrefix(database, "sqlite:"); isSQLite {
		return harness.Exec(t, exec.Command(need.Tool(t, "sqlite3"), path, ".dump")).OK()
	}
	text := harness.Exec(t, exec.Command(need.Tool(t, "pg_dump"), "--column-inserts", "--no-owner", "--no-privileges", database)).OK()
	// Comments go, and the commands that only psql knows.
	return regexp.MustCompile(`(?m)^(--.*|\\.*|)\n`).ReplaceAllString(text, "")
}
