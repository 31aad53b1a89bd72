package resilience

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/test/fake/stripefake"
	"github.com/foyer-project/foyer/test/harness"
	"github.com/foyer-project/foyer/test/need"
	"github.com/foyer-project/foyer/test/testdb"
)

func TestARestoreCancelsNoPurchaseOverWhatWasSoAtTheBackup(t *testing.T) {
	need.FullRun(t)
	t.Parallel()
	f := harness.Start(t)
	owners := []*harness.Client{f.SignUp("suspended@example.com", "Suspended"), f.SignUp("disabled@example.com", "Disabled")}
	block := func(on string) {
		testdb.Exec(t, f.SQL(), "UPDATE tenants SET suspended_by_admin = "+on+" WHERE name = 'Suspended'")
		testdb.Exec(t, f.SQL(), "UPDATE users SET disabled = "+on+" WHERE email = 'disabled@example.com'")
	}
	block("true")
	path := backupPath(t)
	f.Run("backup", path).OK()
	block("false")
	for _, owner := range owners {
		order := harness.Body{"planId": "professional", "orgId": owner.Organization.OrgID}
		f.Stripe.Pay(harness.As[harness.Link](owner.Post("/api/billing/create-checkout-session", order).Is(200)).URL, stripefake.Buyer{})
	}
	f.Deliver()
	destroy(t, f)

	f.Run("restore", "--live", path).OK()
	f = f.Replica()
	f.Idle()
	assert.Zero(t, f.Count("checkouts WHERE refund_owed"))
	assert.Zero(t, f.Count("river_job WHERE kind = 'cancel_subscription'"))
	assert.ElementsMatch(t, []string{"Suspended professional", "Disabled professional"},
		testdb.Column(t, f.SQL(), "SELECT name || ' ' || plan_id FROM tenants WHERE provider_id <> ''"))
	assert.Equal(t, 1, f.Count("tenants WHERE suspended_by_admin"), "that is for an admin to lift")
}

func TestARestoreGivesNoSubscriptionASecondOrganization(t *testing.T) {
	need.FullRun(t)
	t.Parallel()
	f := harness.Start(t)
	f.Buy("starter", "owner@example.com", "Acme")
	f.Idle()
	// As after an import of the organizations that were lost.
	testdb.Exec(t, f.SQL(), "DELETE FROM checkouts")
	require.NoError(t, f.Store().Enqueue(t.Context(), ports.Job{Kind: ports.JobFindPurchases, Subject: "0"}))
	f.Idle()
	assert.Equal(t, 1, f.Count("tenants"))
}

func TestOneCheckoutThatCannotBeReadHidesNoOtherPurchase(t *testing.T) {
	need.FullRun(t)
	t.Parallel()
	f := harness.Start(t)
	path := backupPath(t)
	f.Run("backup", path).OK()
	f.Pay("starter", "first@example.com", "First")
	unreadable := f.Pay("starter", "second@example.com", "Second")
	f.Pay("starter", "third@example.com", "Third")
	f.Stripe.Cancel(f.Pay("starter", "gone@example.com", "Gone").SubscriptionID)
	destroy(t, f)
	f.Stripe.Forbid("/v1/subscriptions/" + unreadable.SubscriptionID)

	f.Run("restore", "--live", path).OK()
	f = f.Replica()
	f.Eventually("the others are found", func() bool { return f.Count("tenants WHERE name IN ('First', 'Third')") == 2 })
	f.Eventually("the failure shows", func() bool { return f.Count("river_job WHERE kind = 'find_purchases' AND attempt > 1") == 1 })
	assert.Equal(t, 1, f.Count("checkouts WHERE state = 'expired'"), "the next attempt does not ask about one that has ended")
}

func TestWhatWasDoneInARehearsalNeverGoesLive(t *testing.T) {
	need.FullRun(t)
	t.Parallel()
	f := harness.Start(t)
	owner, _ := f.Buy("starter", "owner@example.com", "Acme")
	original, untouched, practised := backupPath(t), backupPath(t), backupPath(t)
	f.Run("backup", original).OK()
	destroy(t, f)
	f.Run("restore", "--rehearsal", original).OK()
	f.Run("backup", untouched).OK()
	f = f.Replica()
	owner.At(f).NewDevice().Login().Delete("/api/orgs/current", harness.Body{"password": harness.Password}).Is(204)
	f.Run("backup", practised).OK()
	destroy(t, f)

	assert.Contains(t, f.Run("restore", "--live", practised).Fails(), "from a rehearsal")
	f.Run("restore", "--live", untouched).OK()
}

func TestABackupThatCouldNotBeRestoredIsNotWritten(t *testing.T) {
	need.FullRun(t)
	t.Parallel()
	f, path := harness.Start(t), backupPath(t)
	destroy(t, f)
	// The doctor leaves an empty database where there was none.
	f.Run("doctor")
	assert.Contains(t, f.Run("backup", path).Fails(), "no database")
	assert.NoFileExists(t, path)
}
