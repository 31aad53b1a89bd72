package resilience

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/identity/token"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/session"
	"github.com/foyer-project/foyer/test/harness"
	"github.com/foyer-project/foyer/test/need"
)

// cookieOf makes the page cookie of a user's newest stored session, which no fixture keeps.
func cookieOf(t *testing.T, f *harness.Foyer, email string) *harness.Client {
	s := session.Session{Realm: realm.Platform}
	const newest = "SELECT s.id, s.epoch FROM sessions s JOIN users u ON u.id = s.user_id WHERE u.email = $1 ORDER BY s.id DESC LIMIT 1"
	require.NoError(t, f.SQL().QueryRow(newest, email).Scan(&s.ID, &s.Epoch))
	return f.Client().With("Cookie", "foyer_session="+token.Sessions{Keyring: token.NewKeyring(harness.Secret, "")}.Cookie(s))
}

func TestASingleSignOnSessionOfFormat2GoesOnInItsOrganizationAlone(t *testing.T) {
	t.Parallel()
	need.EachDatabase(t, func(t *testing.T, database string) {
		const employee = "(SELECT id FROM @users WHERE email = '" + storedEmployee + "')"
		f, _ := upgradedFrom(t, "schema-2", database, `INSERT INTO @memberships (org_id, user_id, role, created_at)
			SELECT id, `+employee+`, 'admin', created_at FROM @tenants WHERE slug = 'cafe-munster';`)
		vouched := cookieOf(t, f, storedEmployee)
		assert.Equal(t, "Acme", harness.As[harness.Verdict](vouched.Check()).Organization.Name)
		var cafe string
		require.NoError(t, f.SQL().QueryRow("SELECT id FROM tenants WHERE slug = 'cafe-munster'").Scan(&cafe))
		vouched.Get("/api/auth/check?org="+cafe).Fails(403, "LOGIN_REQUIRED")

		const promoted = "UPDATE @memberships SET role = 'owner' WHERE user_id = " + employee + ";"
		f, _ = upgradedFrom(t, "schema-2", database, promoted)
		cookieOf(t, f, storedEmployee).Check().Is(200)
		f, _ = upgradedFrom(t, "schema-2", database, promoted+"UPDATE @events SET actor_id = 'no owner' WHERE type = 'organization.sso_updated';")
		cookieOf(t, f, storedEmployee).Check().Fails(403, "LOGIN_REQUIRED")
		// AUDIT_RETENTION has taken the part of the log that could say who connected the provider.
		f, _ = upgradedFrom(t, "schema-2", database, promoted+"DELETE FROM @events;")
		cookieOf(t, f, storedEmployee).Check().Fails(403, "LOGIN_REQUIRED")

		f, _ = upgradedFrom(t, "schema-2", database, "DELETE FROM @sso_connections;")
		cookieOf(t, f, storedEmployee).Check().Is(401)
		cookieOf(t, f, "it@acme.example").Check().Is(200)
	})
}
