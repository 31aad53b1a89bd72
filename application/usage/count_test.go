package usage_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/test/usecase"
)

// onFreePlan has a quota of 1,000 API calls.
var onFreePlan = []usecase.Option{usecase.Set("PLANS_FILE", "../../docs/examples/plans.yaml"), usecase.Set("TRIALS_PER_USER", "0")}

func TestAQuotaCountsWarnsOnceRefusesAndStartsAgainEachMonth(t *testing.T) {
	usecase.OnBothDatabases(t, func(t *testing.T, f *usecase.Foyer) {
		owner := f.SignUp(usecase.Owner, "Acme")
		org, backend := owner.Org.ID, f.Console()
		use := func(amount int64) (billing.Usage, error) {
			return f.Usage.Count(f.Ctx, backend, org, "api_calls", amount)
		}
		used := func() int64 { return usecase.Must(f.Usage.Read(f.Ctx, owner.Actor()))(t)[0].Used }
		figures := func(u billing.Usage) [3]int64 { return [3]int64{u.Used, u.Limit, u.Remaining()} }
		told := func() [4]int {
			return [4]int{
				len(f.Published("usage.low")), len(f.Mails(owner.Email, "close to its monthly quota")),
				len(f.Published("usage.exhausted")), len(f.Mails(owner.Email, "used up its monthly quota")),
			}
		}
		first := usecase.Must(use(799))(t)
		assert.Equal(t, [3]int64{799, 1000, 201}, figures(first))
		assert.WithinDuration(t, f.Clock.Now().Add(30*usecase.Day), first.ResetsAt, 2*usecase.Day)
		assert.Equal(t, [4]int{}, told())
		f.Try(use(1)).OK()
		f.Try(use(100)).OK()
		assert.Equal(t, [4]int{1, 1, 0, 0}, told())
		assert.Contains(t, f.Read(owner.Email, "close to its monthly quota").Text, "800 of 1,000 API calls")

		f.Try(use(101)).PaymentRequired("QUOTA_EXCEEDED")
		assert.EqualValues(t, 900, used(), "nothing of it was counted")
		f.Try(use(102)).PaymentRequired("QUOTA_EXCEEDED")
		assert.Equal(t, [4]int{1, 1, 0, 0}, told(), "some is left")
		assert.Len(t, f.Published("usage.refused"), 1)
		assert.Contains(t, f.Read(owner.Email, "did not fit its monthly quota").Text, "900 of 1,000 API calls")
		f.Try(use(100)).OK()
		f.Try(use(1)).PaymentRequired("QUOTA_EXCEEDED")
		assert.Equal(t, [4]int{1, 1, 1, 1}, told())

		f.Try(backend.GrantPlan(f.Ctx, org, "enterprise", time.Time{})).OK()
		unlimited := usecase.Must(use(5))(t)
		assert.Equal(t, [3]int64{1005, -1, -1}, figures(unlimited))
		assert.Equal(t, first.ResetsAt, unlimited.ResetsAt)
		f.Try(backend.RevokeGrant(f.Ctx, org)).OK()

		f.Clock.Advance(first.ResetsAt.Sub(f.Clock.Now()))
		owner.Login()
		assert.Zero(t, used())
		f.Try(use(800)).OK()
		assert.Equal(t, [4]int{2, 2, 1, 1}, told())

		f.Try(f.Teams.Delete(f.Ctx, owner.Actor(), org, usecase.WithPassword)).OK()
		f.Try(use(1)).NotFound("NOT_FOUND")
		f.CleanUp()
		assert.Zero(t, f.Count("usage_counters"))
	}, onFreePlan...)
}
