package tenant_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/tenant"
)

const (
	day   = 24 * time.Hour
	grace = 7 * day
)

var (
	now   = time.Date(2030, 1, 1, 0, 0, 0, 0, time.UTC)
	plans = billing.DefaultCatalog("price_s", "price_p", "price_e")
)

func following(p billing.Subscription) (s tenant.Subscription) {
	s.Follow(p, plans, now, grace)
	return s
}

func TestEveryProviderStatusHasAStanding(t *testing.T) {
	for status, want := range map[billing.SubscriptionStatus]tenant.Status{
		billing.Incomplete: tenant.Active, billing.Trialing: tenant.Active, billing.Active: tenant.Active,
		billing.PastDue: tenant.PastDue, billing.Unpaid: tenant.PastDue, billing.Paused: tenant.Suspended,
		billing.Canceled: tenant.Archived, billing.IncompleteExpired: tenant.Archived,
	} {
		assert.Equal(t, want, following(billing.Subscription{ID: "sub", Status: status}).Standing, status)
	}
}

func TestGraceRunsFromTheFirstFailureHoweverLateTheNews(t *testing.T) {
	s := following(billing.Subscription{Status: billing.PastDue, FailedAt: now.Add(-2 * day)})
	assert.Equal(t, tenant.PastDue, s.StandingAt(now.Add(5*day-time.Second)))
	assert.Equal(t, tenant.Suspended, s.StandingAt(now.Add(5*day)))
}

func TestADebitThatBouncesLateGetsItsGraceFromWhenItWasLastSeenPaidUp(t *testing.T) {
	s := following(billing.Subscription{Status: billing.Active})
	bounced := billing.Subscription{Status: billing.PastDue, FailedAt: now.Add(-8 * day), MayHaveFailedLater: true}
	for _, later := range []time.Duration{time.Hour, 2 * day, 9 * day} {
		s.Follow(bounced, plans, now.Add(later), grace)
		assert.Equal(t, now.Add(grace), s.GraceEndsAt, later)
	}
}

func TestAFurtherFailureDoesNotLengthenTheGrace(t *testing.T) {
	failing := billing.Subscription{Status: billing.PastDue}
	s := following(failing)
	s.Follow(failing, plans, now.Add(3*day), grace)
	assert.Equal(t, now.Add(grace), s.GraceEndsAt)
	s.Follow(failing, plans, now.Add(8*day), grace)
	assert.Equal(t, tenant.Suspended, s.Standing)
}

func TestPayingEndsASuspension(t *testing.T) {
	s := following(billing.Subscription{Status: billing.Unpaid, FailedAt: now.Add(-30 * day)})
	assert.Equal(t, tenant.Suspended, s.Standing)
	s.Follow(billing.Subscription{Status: billing.Active}, plans, now, grace)
	assert.Equal(t, tenant.Active, s.StandingAt(now.Add(365*day)))
	assert.Zero(t, s.GraceEndsAt)
}

func TestAnUnknownPriceKeepsThePlan(t *testing.T) {
	s := following(billing.Subscription{Status: billing.Active, Items: items("price_p")})
	s.Follow(billing.Subscription{Status: billing.Active, Items: items("price_other")}, plans, now, grace)
	assert.Equal(t, "professional", s.PlanID)
	assert.Equal(t, tenant.Active, s.Standing)
}

func TestAReminderIsDueOnceAndNeverAfterItsDeadline(t *testing.T) {
	s := tenant.Trial("starter", now, 14*day)
	late := s
	assert.False(t, s.Remind(now.Add(10*day)))
	assert.True(t, s.Remind(now.Add(11*day)))
	assert.False(t, s.Remind(now.Add(12*day)))
	assert.False(t, late.Remind(now.Add(14*day)))
}

func TestStatusIsJudgedAtTheTimeOfAsking(t *testing.T) {
	org := tenant.Tenant{Subscription: tenant.Trial("starter", now, 14*day)}
	assert.Equal(t, tenant.Trialing, org.Status(now))
	assert.Equal(t, tenant.Suspended, org.Status(now.Add(14*day)))
}

func TestNoPaymentOpensAnOrganizationThatIsHeld(t *testing.T) {
	paid := following(billing.Subscription{Status: billing.Active})
	assert.Equal(t, tenant.Pending, tenant.Tenant{Subscription: paid, AwaitingOwner: true}.Status(now))
	assert.Equal(t, tenant.Suspended, tenant.Tenant{Subscription: paid, SuspendedByAdmin: true}.Status(now))
	assert.False(t, tenant.Pending.Usable() || tenant.Suspended.Usable() || tenant.Archived.Usable())
}
