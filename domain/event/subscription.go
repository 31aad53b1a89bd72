package event

import (
	"strconv"
	"time"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/tenant"
)

// The events of plans and quotas. Those of usage are published.
const (
	UsageLow        Type = "usage.low"
	UsageRefused    Type = "usage.refused"
	UsageExhausted  Type = "usage.exhausted"
	PlanChangeAsked Type = "billing.plan_change_requested"
	CancelAsked     Type = "billing.cancellation_requested"
	ResumeAsked     Type = "billing.resumed"
	TrialSet        Type = "admin.trial_set"
	PlanGranted     Type = "admin.plan_granted"
	GrantRevoked    Type = "admin.grant_revoked"
	SeatGiven       Type = "seat.given"
)

// OfSubscription describes a change of plan or subscription, and reports whether anything changed that the host app is told about.
func OfSubscription(o tenant.Tenant, before tenant.Subscription, now time.Time) (e Event, changed bool) {
	sub, had := o.Subscription, before.Settled()
	e = OfOrg(SubscriptionUpdated, o, now).
		With("previousStatus", string(had.Standing)).With("previousPlan", had.PlanID).
		With("previousPlanSource", string(had.Source)).With("previousPaid", strconv.FormatBool(before.Paid(time.Time{}))).
		WithTime("currentPeriodEnd", sub.CurrentPeriodEnd).WithTime("cancelAt", sub.CancelAt).WithTime("graceEndsAt", sub.GraceEndsAt).
		WithTime("trialEndsAt", sub.TrialEndsAt).WithTime("grantEndsAt", sub.GrantEndsAt)
	if sub.PerSeat && sub.Running() {
		e = e.With("quantity", strconv.FormatInt(sub.Billed(), 10))
	}
	if sub.CollectionPaused {
		e = e.With("collectionPaused", "true").WithTime("collectionResumesAt", sub.CollectionResumesAt)
	}
	same := sub.Settled() == had && sub.Standing == before.Standing && sub.PlanID == before.PlanID && sub.NextPriceID == before.NextPriceID &&
		(!sub.PerSeat || sub.Billed() == before.Billed()) && sub.CancelAt.Equal(before.CancelAt) &&
		sub.CurrentPeriodEnd.Equal(before.CurrentPeriodEnd) && sub.GraceEndsAt.Equal(before.GraceEndsAt) &&
		sub.TrialEndsAt.Equal(before.TrialEndsAt) && sub.GrantEndsAt.Equal(before.GrantEndsAt) &&
		sub.CollectionPaused == before.CollectionPaused && sub.CollectionResumesAt.Equal(before.CollectionResumesAt)
	return e, !same
}

// OfUsage gives a notice about a quota.
func OfUsage(o tenant.Tenant, u billing.Usage, notice billing.Notice, now time.Time) Event {
	t, percent := UsageLow, "80"
	switch notice {
	case billing.QuotaRefused:
		t = UsageRefused
	case billing.QuotaExhausted:
		t, percent = UsageExhausted, "100"
	case billing.QuotaLow:
	}
	return OfOrg(t, o, now).With("meter", u.Meter).With("percent", percent).
		With("used", strconv.FormatInt(u.Used, 10)).With("limit", strconv.FormatInt(u.Limit, 10)).WithTime("resetsAt", u.ResetsAt)
}
