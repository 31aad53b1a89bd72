package resilience

import (
	"bytes"
	"database/sql"
	"fmt"
	"image"
	"image/png"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/database"
	"github.com/foyer-project/foyer/test/fake/stripefake"
	"github.com/foyer-project/foyer/test/harness"
	"github.com/foyer-project/foyer/test/need"
	"github.com/foyer-project/foyer/test/testdb"
)

func uploadAvatar(t *testing.T, owner *harness.Client) harness.Response {
	var file bytes.Buffer
	assert.NoError(t, png.Encode(&file, image.NewGray(image.Rect(0, 0, 8, 8))))
	return owner.Upload("/api/orgs/current/avatar", file.Bytes())
}

func assertAvatarIsServed(t *testing.T, f *harness.Foyer, owner *harness.Client) {
	avatar, err := url.Parse(owner.Organization.AvatarURL)
	require.NoError(t, err)
	require.NotEmpty(t, avatar.Path)
	f.Client().Get(avatar.Path).Is(200)
}

func backupPath(t *testing.T) string { return filepath.Join(t.TempDir(), "foyer.zip") }

// destroy stops an installation on SQLite, and deletes all that it kept.
func destroy(t *testing.T, f *harness.Foyer) {
	f.Stop()
	f.Disconnect()
	require.NoError(t, os.RemoveAll(f.DataDir))
}

func storageOf(t *testing.T, f *harness.Foyer, name string) *sql.DB {
	db, err := sql.Open("sqlite3", filepath.Join(f.DataDir, "tenants", name+".db"))
	require.NoError(t, err)
	t.Cleanup(func() { assert.NoError(t, db.Close()) })
	return db
}

func TestAnInstallationIsBackedUpUnderLoadDestroyedAndRestored(t *testing.T) {
	need.FullRun(t)
	t.Parallel()
	f := harness.Start(t, harness.Set("TENANT_SCHEMA_DIR", harness.InRepo(t, "docs/examples/tenant-schema")),
		harness.Set("OUTBOUND_ALLOW", "127.0.0.1"))
	receiver := f.AddReceiver("organization.*")
	owner, _ := f.Buy("starter", "owner@example.com", "Acme")
	_, leaving := f.Buy("starter", "leaving@example.com", "Leaving")
	_, key := owner.AddKey("org:update")
	_, invitation := owner.Invite("invited@example.com", "viewer")
	uploadAvatar(t, owner).Is(200)
	// The host app's newest rows are only in the write-ahead log.
	testdb.Exec(t, storageOf(t, f, owner.Organization.Schema), "PRAGMA journal_mode = WAL; CREATE TABLE notes AS SELECT 'kept' AS text")
	f.Mail.GoDown()
	f.Client().Post("/api/auth/reset/request", harness.Body{"email": owner.Email}).Is(202)
	f.Eventually("an email waits", func() bool { return f.Count("mails WHERE state = 'queued' AND attempts > 0") == 1 })

	var stopped atomic.Bool
	var created atomic.Int64
	var load sync.WaitGroup
	for _, request := range []func(){
		func() { uploadAvatar(t, owner) },
		func() {
			email := fmt.Sprintf("load%d@example.com", created.Load())
			if assert.Equal(t, 201, f.Admin().Post("/api/admin/users", harness.Body{"email": email}).Status) {
				created.Add(1)
			}
		},
	} {
		load.Go(func() {
			for i := 0; i < 5000 && !stopped.Load(); i++ {
				request()
			}
		})
	}
	harness.Binary(t)
	f.Eventually("the load runs", func() bool { return created.Load() > 10 })
	path, acknowledged := backupPath(t), int(created.Load())
	backedUp := f.Run("backup", path)
	stopped.Store(true)
	load.Wait()
	assert.Contains(t, backedUp.OK(), "the storage of 2 organizations")
	assert.Contains(t, backedUp.Stdout, "FOYER_SECRET")
	assert.Contains(t, f.Run("backup", path).Fails(), "overwrites nothing")
	info, err := os.Stat(path)
	require.NoError(t, err)
	assert.Equal(t, os.FileMode(0o600), info.Mode())

	f.Pay("professional", "later@example.com", "Later")
	unpaid := f.Checkout("starter", "undecided@example.com", "Undecided")
	f.Stripe.Cancel(leaving)
	f.Stripe.DeliverAll(f.WebhookURL())
	f.Eventually("the purchase is known", func() bool { return f.Count("tenants") == 3 })
	assert.Contains(t, f.Run("restore", "--live", path).Fails(), "overwrites nothing")
	destroy(t, f)

	assert.Contains(t, f.Run("restore", path).Fails(), "--rehearsal")
	listed := f.Run("restore", "--live", path).OK()
	assert.Contains(t, listed, key.ID)
	assert.Contains(t, listed, receiver.ID)
	assert.NotContains(t, listed, "token=")
	f.Mail.ComeBack()
	f = f.Replica()
	f.Idle()
	f.Sweep()

	owner.At(f).Check().Is(401)
	owner = owner.At(f).NewDevice().Login()
	assert.Equal(t, "starter", owner.Organization.Plan)
	assertAvatarIsServed(t, f, owner)
	assert.Equal(t, []string{"kept"}, testdb.Column(t, storageOf(t, f, owner.Organization.Schema), "SELECT text FROM notes"))
	assert.GreaterOrEqual(t, f.Count("users WHERE email LIKE 'load%'"), acknowledged)
	f.Mail.Await(t, owner.Email, "/reset-password")
	f.Client().Activate(f.Token("later@example.com", "/activate")).Is(200)
	assert.Equal(t, 1, f.Count("invites"))
	assert.GreaterOrEqual(t, f.Client().Accept(invitation).Status, 400)

	f.Stripe.Pay(unpaid.ID, stripefake.Buyer{})
	f.Deliver()
	assert.ElementsMatch(t, []string{
		"Acme starter active", "Leaving starter archived", "Later professional active", "Undecided starter active",
	},
		testdb.Column(t, f.SQL(), "SELECT name || ' ' || plan_id || ' ' || standing FROM tenants"))
}

func TestARestoreFindsWhatWasBoughtSinceAtEitherProviderAndNothingElse(t *testing.T) {
	need.FullRun(t)
	t.Parallel()
	harness.OnEachProvider(t, func(t *testing.T, shop *harness.Shop) {
		trial := shop.SignUp("trial@example.com", "Trial")
		path := backupPath(t)
		shop.Run("backup", path).OK()
		order := harness.Body{"planId": "business", "interval": "month", "orgId": trial.Organization.OrgID}
		shop.PayFor(trial, order)
		newer := shop.SignUp("newer@example.com", "Newer")
		order["orgId"] = newer.Organization.OrgID
		shop.PayFor(newer, order)
		delete(order, "orgId")
		staging := shop.Replica(harness.On(need.SQLite(t)), harness.Set("APP_URL", ""))
		other := staging.Client().Post("/api/billing/create-checkout-session", order).Is(200)
		staging.Stop()
		destroy(t, shop.Foyer)

		shop.Run("restore", "--live", path).OK()
		f := shop.Replica()
		f.Idle()
		assert.ElementsMatch(t, []string{"trial@example.com Trial business", "newer@example.com Newer business"}, testdb.Column(t, f.SQL(),
			"SELECT email || ' ' || name || ' ' || plan_id FROM tenants JOIN memberships ON org_id = tenants.id JOIN users u ON u.id = user_id"))
		assert.Equal(t, 2, f.Count("checkouts WHERE state = 'done'"))
		assert.Equal(t, 2, f.Count("checkouts"), "not %s", other)
	})
}

func TestARehearsalNeverEmailsPostsOrCallsTheProvider(t *testing.T) {
	need.FullRun(t)
	t.Parallel()
	f := harness.Start(t, harness.WithWebhooks())
	owner, _ := f.Buy("starter", "owner@example.com", "Acme")
	path := backupPath(t)
	f.Run("backup", path).OK()
	destroy(t, f)
	f.Run("restore", "--rehearsal", path).OK()
	activity := func() []int {
		reads, writes := f.Stripe.Requests()
		return []int{reads, writes, len(f.Mail.Messages()), len(f.Host.Events())}
	}
	before := activity()

	f = f.Replica()
	owner = owner.At(f).NewDevice().Login()
	owner.Post("/api/orgs/current/invites", harness.Body{"email": "invited@example.com", "role": "viewer"}).Is(201)
	for _, route := range []string{"portal", "cancel", "create-checkout-session"} {
		assert.GreaterOrEqual(t, owner.Post("/api/billing/"+route, harness.Body{"planId": "starter"}).Status, 400, route)
	}
	f.Admin().Post("/api/admin/webhooks/settings/test", nil).Fails(409, "REHEARSAL")
	f.Admin().Post("/api/admin/webhooks/settings/replay", harness.Body{"since": "2000-01-01T00:00:00Z"}).Is(200)
	owner.Get("/api/billing/subscription").Is(200)
	owner.Delete("/api/orgs/current", harness.Body{"password": harness.Password}).Is(204)
	f.Eventually("the schedules have run", func() bool { return f.Count("river_job WHERE kind = 'sweep' AND state = 'completed'") >= 2 })
	f.Stop()
	assert.Equal(t, before, activity())
	assert.Equal(t, 3, f.Count(`(SELECT DISTINCT kind FROM river_job WHERE attempt = 0
AND kind IN ('send_mail', 'deliver_webhooks', 'cancel_subscription'))`))
	assert.Contains(t, f.Run("doctor").Fails(), "--rehearsal")
}

func TestADamagedBackupIsRefusedBeforeAnythingIsChanged(t *testing.T) {
	need.FullRun(t)
	t.Parallel()
	f := harness.Start(t)
	uploadAvatar(t, f.SignUp("owner@example.com", "Acme")).Is(200)
	path, earlier := backupPath(t), backupPath(t)
	f.Run("backup", path).OK()
	require.NoError(t, database.Snapshot(t.Context(), filepath.Join(f.DataDir, "foyer.db"), earlier))
	destroy(t, f)
	whole, err := os.ReadFile(path)
	require.NoError(t, err)
	plain, err := os.ReadFile(earlier)
	require.NoError(t, err)
	flipped := bytes.Clone(whole)
	flipped[len(whole)/3] ^= 1
	nothingChanged := func() {
		left, _ := os.ReadDir(f.DataDir)
		assert.Empty(t, left)
	}
	for name, content := range map[string][]byte{
		"cut short": whole[:len(whole)-30], "a flipped bit": flipped, "empty": {}, "another file": []byte("email,name\n"),
		"a renamed entry":                 bytes.ReplaceAll(whole, []byte("blobs/"), []byte("blubs/")),
		"an earlier release's, cut short": plain[:len(plain)/2],
	} {
		damaged := backupPath(t)
		require.NoError(t, os.WriteFile(damaged, content, 0o600))
		assert.Contains(t, f.Run("restore", "--live", damaged).Fails(), "nothing was restored", name)
		nothingChanged()
	}
	other := map[string]string{"FOYER_SECRET": strings.Repeat("other-", 8)}
	assert.Contains(t, f.RunWith(other, "restore", "--live", path).Fails(), "another FOYER_SECRET")
	nothingChanged()
}

func TestOnPostgreSQLABackupHoldsTheAvatarsAndARestoreFinishesTheDump(t *testing.T) {
	t.Parallel()
	f := harness.Start(t, harness.On(need.Postgres(t)))
	owner := f.SignUp("owner@example.com", "Acme")
	path, dump, restored := backupPath(t), filepath.Join(t.TempDir(), "dump.sql"), need.Postgres(t)
	assert.Contains(t, f.Run("backup", path).Fails(), "pg_dump")
	uploadAvatar(t, owner).Is(200)
	harness.Exec(t, exec.Command(need.Tool(t, "pg_dump"), "-f", dump, f.DatabaseURL)).OK()
	assert.Contains(t, f.Run("backup", path).OK(), "but no database")

	elsewhere := map[string]string{"DATA_DIR": t.TempDir()}
	assert.Contains(t, f.RunWith(elsewhere, "restore", "--live", path).Fails(), "a server is running")
	elsewhere["DATABASE_URL"] = restored
	assert.Contains(t, f.RunWith(elsewhere, "restore", "--live", path).Fails(), "restore your dump")
	harness.Exec(t, exec.Command(need.Tool(t, "psql"), "-q", "-v", "ON_ERROR_STOP=1", "-f", dump, restored)).OK()
	f.RunWith(elsewhere, "restore", "--live", path).OK()

	assert.Contains(t, f.RunWith(elsewhere, "restore", "--live").OK(), "everybody logs in again")

	again := f.Replica(harness.On(restored), harness.Set("DATA_DIR", elsewhere["DATA_DIR"]))
	owner.At(again).Check().Is(401)
	assertAvatarIsServed(t, again, owner.At(again).NewDevice().Login())
}

func TestTheBackupsOfEarlierReleasesAreRestored(t *testing.T) {
	need.FullRun(t)
	t.Parallel()
	for _, fixture := range []string{"schema-1", "schema-2"} {
		t.Run(fixture, func(t *testing.T) {
			// Such a backup is the SQLite file alone.
			path, _ := database.SQLitePath(restore(t, "sqlite", string(read(t, filepath.Join("testdata", fixture, "sqlite.sql")))))
			f := harness.Start(t, harness.Set("APP_URL", storedURL))
			destroy(t, f)
			f.Run("restore", "--live", path).OK()
			f = f.Replica()
			f.Mail.Await(t, "queued@example.com", "/invite")
			member := f.Client()
			member.Email, member.Password = "books@example.com", harness.Password
			assert.Equal(t, "Café Münster", member.Login().Organization.Name)
			assert.Equal(t, 1, f.Count("sessions WHERE revoked_at IS NULL"))
		})
	}
}
