package resilience

import (
	"encoding/json"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/fake/authenticator"
	"github.com/foyer-project/foyer/test/harness"
	"github.com/foyer-project/foyer/test/need"
)

// upgraded starts today's Foyer on the data of format 1, after some statements in which @ stands
// before each table.
func upgraded(t *testing.T, database, statements string) (*harness.Foyer, pockets) {
	return upgradedFrom(t, "schema-1", database, statements)
}

func upgradedFrom(t *testing.T, fixture, database, statements string, more ...harness.Option) (*harness.Foyer, pockets) {
	base, held := filepath.Join("testdata", fixture, engine(database)), pockets{Passkey: authenticator.New(t, storedURL)}
	require.NoError(t, json.Unmarshal(read(t, base+".json"), &held))
	schema := "public."
	if engine(database) == "sqlite" {
		schema = ""
	} else if fixture != "schema-1" {
		schema = "foyer."
	}
	restored := restore(t, engine(database), string(read(t, base+".sql"))+strings.ReplaceAll(statements, " @", " "+schema))
	return harness.Start(t, append(more, harness.On(restored), harness.Set("APP_URL", storedURL), func(f *harness.Foyer) {
		f.Clock.Advance(held.WrittenAt.Sub(f.Clock.Now()))
	})...), held
}

func TestASessionOfFormat1KeepsWhatItHadAndGainsNothing(t *testing.T) {
	t.Parallel()
	need.EachDatabase(t, func(t *testing.T, database string) {
		const required = "UPDATE @tenants SET require_mfa = true WHERE realm = 'platform';"
		f, held := upgraded(t, database, required)
		f.Client().Bearer(held.AccessToken).Check().Is(200)

		f, held = upgraded(t, database, required+"UPDATE @users SET totp_enabled = false;")
		elsewhere := f.Client().Elsewhere()
		elsewhere.Email, elsewhere.Password = "owner@example.com", harness.Password
		elsewhere.Login().EnrolTOTP()
		elsewhere.Check().Is(200)
		f.Client().Bearer(held.AccessToken).Check().Fails(403, "MFA_ENROLLMENT_REQUIRED")
	})
}

func TestABusinessOfFormat1LosesItsShopsSlugAndNothingElse(t *testing.T) {
	t.Parallel()
	need.EachDatabase(t, func(t *testing.T, database string) {
		f, held := upgraded(t, database, "UPDATE @tenants SET slug = 'cafe-munster' WHERE slug = 'corner-shop';")
		shopper := f.ClientIn(held.Slug)
		shopper.Email, shopper.Password = "owner@example.com", harness.Password
		v := harness.As[harness.Verdict](shopper.Login().Check())
		assert.Regexp(t, "^cafe-munster-[0-9a-f]{8}$", v.Organization.Slug)
		assert.Equal(t, []string{"Corner Shop", "Net 30"}, []string{v.Organization.Name, v.PaymentTerms})
	})
}

func TestWhatFormat1LeftOutOfReachIsClearedButNoBuyer(t *testing.T) {
	t.Parallel()
	need.EachDatabase(t, func(t *testing.T, database string) {
		f, _ := upgraded(t, database, `UPDATE @users SET deleted_at = created_at WHERE realm <> 'platform';`)
		assert.Zero(t, f.Count("wholesale_applications"))

		f, _ = upgraded(t, database, `UPDATE @users SET email_verified = false, last_sign_in_at = NULL WHERE email = 'books@example.com';
			UPDATE @tenants SET deleted_at = created_at WHERE slug = 'cafe-munster';`)
		f.Clock.Advance(31 * 24 * time.Hour)
		f.CleanUp()
		assert.Equal(t, 2, f.Count("users WHERE deleted_at IS NULL"))
		assert.Equal(t, 2,
			f.Count("users WHERE deleted_at IS NULL AND realm = 'platform' AND email IN ('owner@example.com', 'buyer@example.com')"))
	})
}

func TestTheEventsAndPeopleOfFormat1AreInTheFeedFoundAndErased(t *testing.T) {
	t.Parallel()
	need.EachDatabase(t, func(t *testing.T, database string) {
		f, _ := upgraded(t, database, "UPDATE @users SET deleted_at = created_at WHERE email = 'books@example.com';")
		feed := harness.Items[struct{ Type string }](f.Admin().Get("/api/admin/events?limit=200"))
		assert.Equal(t, "user.created", feed[0].Type)
		assert.Len(t, feed, f.Count("events WHERE substr(type, 1, 5) IN ('user.', 'organ', 'membe', 'subsc', 'whole')"))
		assert.Len(t, harness.As[struct{ Users []harness.User }](f.Admin().Get("/api/admin/search?q=owner@")).Users, 2)

		const naming = "events WHERE detail LIKE '%books@%' OR actor_email LIKE 'books@%'"
		assert.NotZero(t, f.Count(naming))
		f.Clock.Advance(31 * 24 * time.Hour)
		f.CleanUp()
		assert.Zero(t, f.Count(naming)+f.Count("users WHERE email LIKE 'books@%'")+f.Count("mails WHERE recipient LIKE 'books@%'"))
	})
}
