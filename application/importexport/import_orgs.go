package importexport

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/foyer-project/foyer/application/core/challenges"
	"github.com/foyer-project/foyer/domain/challenge"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/text"
	"github.com/foyer-project/foyer/ports/store"
)

// minLegacyToken keeps out a value, such as a row number, that anybody could guess.
const minLegacyToken = 12

type newOrg struct {
	place       *place
	draft       tenant.Tenant
	line        int
	legacyToken string
}

// orgImport gathers the organizations of a file.
type orgImport struct {
	places
	orgs     []newOrg
	existing int
	// lines holds where each slug, subscription and token was first seen.
	lines map[string]int
}

// ImportOrgs adds a file's organizations. One with a subscription follows it from the next sweep on.
func (s *Service) ImportOrgs(ctx context.Context, file File, o Options) (report Report, err error) {
	in, err := s.realm(ctx, o.Realm)
	if err != nil {
		return report, err
	}
	r := &orgImport{places: newPlaces(s, in, o), lines: map[string]int{}}
	if err := file.each(func(row Row) error { return report.note(Position{Line: row.Line}, r.take(ctx, row)) }); err != nil {
		return report, err
	}
	if report.Created, report.Existing = len(r.orgs), r.existing; !report.mayWrite(o) {
		return report, nil
	}
	done := 0
	for batch := range slices.Chunk(r.orgs, batchSize) {
		if err := s.store.Tx(ctx, func(tx store.Repos) error { return s.writeOrgs(ctx, tx, batch) }); err != nil {
			return report, fmt.Errorf("stopped at line %d; run the import again to go on: %w", batch[0].line, err)
		}
		done += len(batch)
		o.Progress(done, len(r.orgs))
	}
	return report, s.record(ctx, in, "organizations", report)
}

func (s *Service) writeOrgs(ctx context.Context, tx store.Repos, batch []newOrg) error {
	for _, org := range batch {
		if err := s.savePlaces(ctx, tx, org.place, org.draft); err != nil {
			return err
		}
		if org.legacyToken == "" {
			continue
		}
		if err := s.challenges.Keep(ctx, tx, org.draft.Realm, challenge.Claim, org.place.id, "", org.legacyToken); err != nil {
			return err
		}
	}
	return nil
}

func (r *orgImport) take(ctx context.Context, row Row) error {
	if row.Problem != "" {
		return fault.Invalid("row", row.Problem)
	}
	c := &cells{Row: row}
	draft, token := r.s.draft(c, r.in), row.Values[LegacyToken]
	if err := c.err(); err != nil {
		return err
	}
	found, err := r.find(ctx, cmp.Or(c.name(Slug), draft.Name))
	if err != nil {
		return err
	}
	unique := []struct {
		column Column
		value  string
	}{{Slug, found.slug}, {SubscriptionID, draft.Subscription.ProviderID}, {LegacyToken, token}, {ExternalID, draft.ExternalID}}
	for _, u := range unique {
		if line := r.lines[string(u.column)+u.value]; line != 0 && u.value != "" {
			c.refuse(u.column, fmt.Sprintf("Line %d has the same.", line))
		}
	}
	if err := r.compare(ctx, c, found, draft, token); err != nil {
		return err
	}
	if err := cmp.Or(r.compareExternalID(ctx, c, found, draft.ExternalID), c.err()); err != nil {
		return err
	}
	for _, u := range unique {
		r.lines[string(u.column)+u.value] = row.Line
	}
	if found.exists {
		r.existing++
		return nil
	}
	found.name = draft.Name
	r.keep(found)
	r.orgs = append(r.orgs, newOrg{place: found, draft: draft, line: row.Line, legacyToken: token})
	return nil
}

// compare refuses data that would be silently lost, or that belongs to another organization.
func (r *orgImport) compare(ctx context.Context, c *cells, found *place, draft tenant.Tenant, token string) error {
	subscriptionID := draft.Subscription.ProviderID
	if found.exists {
		t, err := r.s.store.Tenants().BySlug(ctx, r.in, found.slug)
		if err == nil && subscriptionID != "" && subscriptionID != t.Subscription.ProviderID {
			c.refuse(SubscriptionID, fmt.Sprintf(
				"The organization %s exists without this subscription, and an import changes none. Give this one another slug.", found.slug))
		} else if sameID := draft.ExternalID != "" && draft.ExternalID == t.ExternalID; found.foreign && !sameID && subscriptionID == "" {
			c.refuse(Slug, found.whyForeign())
		}
		return err
	}
	if holder, err := r.s.store.Tenants().BySubscription(ctx, subscriptionID); err == nil {
		c.refuse(SubscriptionID, fmt.Sprintf("It is that of the organization %s.", holder.Slug))
	} else if !fault.Missing(err) {
		return err
	}
	if token == "" {
		return nil
	}
	_, err := r.s.store.Challenges().ByDigest(ctx, r.in, challenge.Claim, challenges.Digest(token))
	if err == nil {
		c.refuse(LegacyToken, "It was imported for another organization.")
	}
	return fault.Replace(err, nil)
}

func (r *orgImport) compareExternalID(ctx context.Context, c *cells, found *place, id string) error {
	if found.exists || id == "" {
		return nil
	}
	holders, err := r.s.store.Tenants().Filter(ctx, store.TenantFilter{Realm: r.in, ExternalID: id}, page.Request{Limit: 1})
	for _, holder := range holders.Items {
		c.refuse(ExternalID, fmt.Sprintf("It is that of the organization %s.", holder.Slug))
	}
	return err
}

func (s *Service) draft(c *cells, in realm.ID) tenant.Tenant {
	t := tenant.Tenant{Realm: in, Name: c.name(Name), RequireMFA: c.flag(RequireMFA), SuspendedByAdmin: c.flag(SuspendedByAdmin)}
	if c.Values[Name] == "" {
		c.refuse(Name, "Give the organization a name.")
	}
	var err error
	t.Country, err = tenant.ParseCountry(c.Values[Country])
	c.check(Country, err)
	t.Currency, err = tenant.ParseCurrency(c.Values[Currency])
	c.check(Currency, err)
	t.ExternalID, err = text.ExternalID(c.Values[ExternalID])
	c.check(ExternalID, err)
	t.Metadata, t.PrivateMetadata = c.object(Metadata), c.object(PrivateMetadata)
	t.Subscription = s.subscription(c)
	if token := c.Values[LegacyToken]; token != "" && (len(token) < minLegacyToken || t.IsBusiness()) {
		c.refuse(LegacyToken, fmt.Sprintf("Use a secret of at least %d characters, and only without --realm.", minLegacyToken))
	}
	if t.IsBusiness() && t.Subscription != tenant.Unbilled() {
		c.refuse(Plan, "A customer's business has no plan, status or subscription of its own.")
	}
	return t
}

func (s *Service) subscription(c *cells) tenant.Subscription {
	standing := tenant.Status(strings.ToLower(cmp.Or(c.Values[Status], string(tenant.Active))))
	if standing == "canceled" || standing == "cancelled" {
		standing = tenant.Archived
	}
	sub := tenant.Subscription{
		Standing: standing, CustomerID: c.name(CustomerID),
		ProviderID: c.name(SubscriptionID), TrialEndsAt: c.time(TrialEndsAt), GraceEndsAt: c.time(GraceEndsAt),
	}
	if c.Values[Plan] != "" {
		plan, err := s.plans.Choose(c.Values[Plan])
		c.check(Plan, err)
		if sub.PlanID = plan.ID; plan.Free && sub.Standing == tenant.Active && sub.ProviderID == "" {
			sub.StartOnFreePlan(plan.ID)
		}
	}
	if c.Values[GrantedPlan] != "" || c.Values[GrantedUntil] != "" {
		plan, err := s.plans.Choose(c.Values[GrantedPlan])
		c.check(GrantedPlan, err)
		sub.GrantPlanID, sub.GrantEndsAt = plan.ID, c.time(GrantedUntil)
	}
	switch sub.Standing {
	case tenant.Active, tenant.Suspended, tenant.Archived:
	case tenant.Trialing, tenant.PastDue:
		if sub.Deadline().IsZero() && sub.ProviderID == "" {
			c.refuse(Status, "Without a subscription, trialing needs trial_ends_at and past_due needs grace_ends_at.")
		}
		if remindAt := sub.Deadline().Add(-tenant.ReminderLead); remindAt.After(s.clock.Now()) {
			sub.RemindAt = remindAt
		}
	default:
		c.refuse(Status, "Use active, trialing, past_due, suspended or archived.")
	}
	return sub
}
