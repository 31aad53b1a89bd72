package journey

import (
	"database/sql"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
	"github.com/foyer-project/foyer/test/need"
)

// storageRows counts the rows of a table in an organization's storage, as a host app would.
func storageRows(t *testing.T, f *foyer, schema, table string) (n int) {
	if !strings.HasPrefix(f.DatabaseURL, "sqlite:") {
		return f.Count(schema + "." + table)
	}
	db, err := sql.Open("sqlite3", "file:"+filepath.Join(f.DataDir, "tenants", schema+".db")+"?mode=rw")
	require.NoError(t, err)
	defer db.Close()
	require.NoError(t, db.QueryRow("SELECT count(*) FROM "+table).Scan(&n))
	return n
}

func TestEveryTopLevelOrganizationGetsStorageWithItsCountrysSeedAndKeepsIt(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		paid, id := f.Buy("starter", ownerEmail, "Paid")
		trial, business := f.SignUp(userEmail, "Trial"), f.ClientIn("paid").SignUp(userEmail, "Business")
		f.Stripe.Cancel(id)
		f.Deliver()

		assert.Regexp(t, `^tenant_[a-z0-9]{12}$`, paid.Organization.Schema)
		assert.Positive(t, storageRows(t, f, paid.Organization.Schema, "accounts"))
		assert.Zero(t, storageRows(t, f, verdict(trial).Organization.Schema, "accounts"))
		assert.Empty(t, business.Organization.Schema)
		assert.ElementsMatch(t, []string{paid.Organization.Schema, trial.Organization.Schema},
			pluck(f.Host.Events("organization.storage_ready"), func(e harness.HostEvent) string { return e.Data["schema"] }))

		trial.Put("/api/orgs/current", body{"country": "US"}).Is(200)
		f.Idle()
		assert.Positive(t, storageRows(t, f, verdict(trial).Organization.Schema, "accounts"))
	}, harness.WithWebhooks(), harness.Set("TENANT_SCHEMA_DIR", "../../docs/examples/tenant-schema"))
}

func TestABrokenSQLFileIsNamedWithItsLineAndProvisioningResumesOnceItIsMended(t *testing.T) {
	t.Parallel()
	need.EachDatabase(t, func(t *testing.T, databaseURL string) {
		folder := t.TempDir()
		write := func(table string) {
			script := "CREATE TABLE notes (body text);\nINSERT INTO " + table + " VALUES ('first');\n"
			// A rename, so that a retry never reads half of the file.
			require.NoError(t, os.WriteFile(filepath.Join(folder, "draft"), []byte(script), 0o600))
			require.NoError(t, os.Rename(filepath.Join(folder, "draft"), filepath.Join(folder, "001_notes.sql")))
		}
		write("misspelt")
		f := start(t, harness.On(databaseURL), harness.Set("TENANT_SCHEMA_DIR", folder))
		checkout := f.Pay("starter", ownerEmail, "Acme")
		f.Stripe.DeliverAll(f.WebhookURL())
		awaitFailure(f, "provision_storage")
		assert.Contains(t, f.Logs(), "001_notes.sql:2")
		assert.Equal(t, "provisioning", statusOf(f, checkout).Status)
		assert.Zero(t, f.Count("mails"))

		write("notes")
		assertProvisionedOnce(t, f)
		c := f.Client()
		assert.Equal(t, 1, storageRows(t, f, c.Enter(c.Activate(f.Token(ownerEmail, "/activate"))).Organization.Schema, "notes"))
	})
}
