package resilience

import (
	"encoding/json"
	"path/filepath"
	"regexp"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/fake/authenticator"
	"github.com/foyer-project/foyer/test/harness"
	"github.com/foyer-project/foyer/test/need"
)

// reopenAfter starts Foyer on a fixture in which some more has happened. TABLE(name) in the statements names a table.
func reopenAfter(t *testing.T, database, fixture, statements string) (*harness.Foyer, pockets) {
	base, held := filepath.Join("testdata", fixture, engine(database)), pockets{Passkey: authenticator.New(t, storedURL)}
	require.NoError(t, json.Unmarshal(read(t, base+".json"), &held))
	table := map[string]string{"sqlite": "$1", "postgres": schemaOf(read(t, base+".sql")) + ".$1"}[engine(database)]
	stored := string(read(t, base+".sql")) + regexp.MustCompile(`TABLE\((\w+)\)`).ReplaceAllString(statements, table)
	then := func(f *harness.Foyer) { f.Clock.Advance(held.WrittenAt.Sub(f.Clock.Now())) }
	return harness.Start(t, harness.On(restore(t, engine(database), stored)), harness.Set("APP_URL", storedURL), then), held
}

func schemaOf(dump []byte) string {
	return string(regexp.MustCompile(`CREATE TABLE (?:(\w+)\.)?users`).FindSubmatch(dump)[1])
}

func TestWhatALeaverLeftBeforeTheUpgradeIsFlaggedAndTheyStayOut(t *testing.T) {
	t.Parallel()
	need.EachDatabase(t, func(t *testing.T, database string) {
		const seats = "FROM TABLE(memberships) m JOIN TABLE(users) u ON u.id = m.user_id WHERE u.email IN "
		const gone = seats + "('employee@acme.example', 'listed@acme.example')"
		f, held := reopenAfter(t, database, "schema-2", `
UPDATE TABLE(api_keys) SET maker_id = (SELECT u.id `+seats+`('employee@acme.example')) WHERE org_id IS NOT NULL;
INSERT INTO TABLE(partings) (org_id, user_id) SELECT m.org_id, u.id `+gone+`;
INSERT INTO TABLE(events) (id, realm, type, actor_id, actor_email, org_id, user_id, ip, created_at)
SELECT 'f' || u.id, 'platform', 'membership.deleted', '', CASE WHEN u.email_verified THEN 'admin key' ELSE 'directory sync' END,
	m.org_id, u.id, '', m.created_at `+gone+`;
DELETE FROM TABLE(memberships) WHERE user_id IN (SELECT user_id FROM TABLE(partings));`)

		owner := f.Client()
		owner.Email, owner.Password = "it@acme.example", harness.Password
		keys := harness.Items[struct {
			Status  string
			Creator struct {
				Email string
				Left  bool
			}
		}](owner.Login().Get("/api/orgs/current/keys"))
		require.Len(t, keys, 1)
		assert.Equal(t, []any{"active", "employee@acme.example", true}, []any{keys[0].Status, keys[0].Creator.Email, keys[0].Creator.Left})
		f.Client().Bearer(held.Enterprise.OrgKey).Get("/api/auth/check?accept=keys").Is(200)

		d := harness.Directory{Client: f.Client().Bearer(held.Enterprise.SCIMToken)}
		listed := harness.As[harness.Resources](d.Search("/Users", `userName eq "listed@acme.example"`)).Resources[0].ID
		d.SetActive(listed, false).Is(200)
		d.SetActive(listed, true).Is(200)
		d.Add("employee@acme.example")
		d.Replace(d.Add(owner.Email), harness.Staff{Email: "boss@acme.example"}).Is(200)
		var members []string
		for _, m := range harness.Items[harness.Member](owner.Get("/api/orgs/current/members")) {
			members = append(members, m.Email)
		}
		assert.ElementsMatch(t, []string{"boss@acme.example", "listed@acme.example"}, members, "an owner made the stored token")
	})
}

func TestAnUpgradeKeepsOldEmailFromTheNextHolderAndTellsImportedOrganizations(t *testing.T) {
	t.Parallel()
	need.EachDatabase(t, func(t *testing.T, database string) {
		for _, fixture := range []string{"schema-1", "schema-2"} {
			f, _ := reopenAfter(t, database, fixture, `
INSERT INTO TABLE(mails) (id, realm, recipient, template, sealed, state, attempts, last_error, created_at)
SELECT '0-' || kind, 'platform', 'moved@example.com', kind, '', 'sent', 1, '', (SELECT min(created_at) FROM TABLE(users))
FROM (SELECT 'activation' AS kind UNION SELECT 'email_changed') kinds;
UPDATE TABLE(checkouts) SET org_id = NULL WHERE email = 'buyer@example.com';`)
			export := string(f.SignUp("moved@example.com", "Next").Get("/api/auth/export").Is(200).Body)
			assert.Contains(t, export, `"template":"verification"`)
			assert.NotContains(t, export, `"template":"activation"`)
			assert.NotContains(t, export, `"template":"email_changed"`)
			assert.Equal(t, 1, f.Count("imported_tenants"))
			assert.Equal(t, 1, f.Count("imported_tenants JOIN tenants ON id = org_id WHERE slug = 'waiting'"), "it has no checkout now")
		}
	})
}
