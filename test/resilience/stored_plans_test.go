package resilience

import (
	"encoding/json"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/fake/authenticator"
	"github.com/foyer-project/foyer/test/harness"
	"github.com/foyer-project/foyer/test/need"
)

func TestATrialThatEndedInFormat1LandsOnANewFreePlanAndCountsAsHad(t *testing.T) {
	t.Parallel()
	need.EachDatabase(t, func(t *testing.T, database string) {
		base, held := filepath.Join("testdata", "schema-1", engine(database)), pockets{Passkey: authenticator.New(t, storedURL)}
		require.NoError(t, json.Unmarshal(read(t, base+".json"), &held))
		table := map[string]string{"sqlite": "tenants", "postgres": "public.tenants"}[engine(database)]
		lapsed := "UPDATE " + table +
			" SET standing = 'suspended', provider_id = '', trial_ends_at = '2026-12-01 15:00:00+00:00' WHERE slug = '" + held.Slug + "';"
		f := harness.Start(t, harness.On(restore(t, engine(database), string(read(t, base+".sql"))+lapsed)),
			harness.Set("APP_URL", storedURL), harness.WithExamplePlans(), harness.Set("TRIALS_PER_USER", "1"),
			func(f *harness.Foyer) { f.Clock.Advance(held.WrittenAt.Sub(f.Clock.Now())) })

		f.Sweep()
		owner := f.Client().Bearer(held.AccessToken)
		org := harness.As[harness.Verdict](owner.Check()).Organization
		assert.Equal(t, "free", org.Plan)
		f.Admin().Use(org.OrgID, 1000).Is(200)
		f.Admin().Use(org.OrgID, 1).Fails(402, "QUOTA_EXCEEDED")
		assert.Equal(t, "free", harness.As[harness.Org](owner.Post("/api/orgs", harness.Body{"name": "Second"})).Plan)
	})
}
