package bootstrap

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/foyer-project/foyer/adapters/database"
	"github.com/foyer-project/foyer/adapters/gormstore"
	"github.com/foyer-project/foyer/application/admin"
	"github.com/foyer-project/foyer/application/payments"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/ports"
)

func inspectPayments(doctor *doctorChecks, database *database.Database, gateway ports.PaymentGateway, mode billing.Mode,
	plans billing.Catalog,
	clock ports.Clock,
) {
	doctor.add(func(ctx context.Context) []ports.Finding {
		return inspectBilling(ctx, database, plans, mode, clock.Now())
	})
	doctor.inspect(gateway)
	doctor.add(func(context.Context) []ports.Finding { return inspectAbilities(gateway, plans) })
}

// inspectBilling warns of what the admin console asks to be done. It migrates nothing.
func inspectBilling(
	ctx context.Context, database *database.Database, plans billing.Catalog, mode billing.Mode, now time.Time,
) []ports.Finding {
	if database == nil || len(plans) == 0 {
		return nil
	}
	store, err := gormstore.New(database, nil)
	if err == nil {
		_, err = store.Users().HasAdmin(ctx)
	}
	// A database that is down has its own finding, and one without tables has no organizations.
	if hasTables := err == nil; !hasTables {
		return nil
	}
	attention, err := admin.Review(ctx, store, plans, mode != "", now)
	var known billing.Catalog
	if err == nil {
		known, err = store.Live().Plans(ctx)
	}
	if err != nil {
		return []ports.Finding{
			warning("Subscriptions", "They could not be read: "+err.Error(), "After an upgrade, run foyer migrate or start the server first."),
		}
	}
	if err := payments.CheckMode(ctx, store, mode); err != nil {
		return []ports.Finding{{Subject: "Subscriptions", Problem: "The server would not start: " + err.Error()}}
	}
	if findings := slices.Concat(planWarnings(attention, known), paymentWarnings(attention)); len(findings) > 0 {
		return findings
	}
	return []ports.Finding{{Subject: "Subscriptions"}}
}

func planWarnings(a admin.Attention, known billing.Catalog) (findings []ports.Finding) {
	for _, id := range slices.Sorted(maps.Keys(a.UnknownPlans)) {
		limits := "Foyer has no record of its terms, so they have no feature and a quota of 0."
		if _, remembered := known.ByID(id); remembered {
			limits = "They keep the limits that it had."
		}
		findings = append(findings, warning("Plan "+id,
			fmt.Sprintf("It is no longer among the plans. Organizations on it: %d. %s", a.UnknownPlans[id], limits),
			"Move them to another plan at the payment provider, or put the plan back."))
	}
	for _, id := range slices.Sorted(maps.Keys(a.UnknownPrices)) {
		findings = append(findings, warning("Price "+id,
			fmt.Sprintf("No plan has it. Organizations that pay it, and keep their earlier plan: %d.", a.UnknownPrices[id]),
			"Move them to a plan's price at the payment provider, or add a plan with this one."))
	}
	return findings
}

func paymentWarnings(a admin.Attention) (findings []ports.Finding) {
	if a.Unbilled.Count > 0 {
		findings = append(findings, warning("Unbilled organizations",
			"These keep their access although no subscription pays for it: "+named(a.Unbilled, func(t tenant.Tenant) string { return t.Slug }),
			"Have their owners choose a plan on the billing page, or suspend them. GET /api/admin/unbilled-orgs lists all."))
	}
	if a.Problems.Count > 0 {
		findings = append(findings, warning("Payment problems",
			"These are disputed, or could not be invoiced: "+named(a.Problems, func(p billing.ProblemRecord) string { return p.ID }),
			"Deal with each at the payment provider. The admin console says whose they are."))
	}
	if a.RefundsOwed.Count > 0 {
		findings = append(findings, warning("Refunds owed",
			"These subscriptions were paid for, but cancelled: "+named(a.RefundsOwed, func(c billing.Checkout) string { return c.SubscriptionID }),
			"Refund each at the payment provider. The admin console says who paid."))
	}
	return findings
}

func named[T any](sample admin.Sample[T], name func(T) string) string {
	var names []string
	for _, item := range sample.Items {
		names = append(names, name(item))
	}
	if sample.More() > 0 {
		names = append(names, fmt.Sprintf("and %d more", sample.More()))
	}
	return strings.Join(names, ", ") + "."
}
