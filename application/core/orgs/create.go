// Package orgs creates and deletes organizations, for every flow that does either.
package orgs

import (
	"cmp"
	"context"
	"errors"

	"github.com/foyer-project/foyer/application/core/audit"
	"github.com/foyer-project/foyer/application/core/outbox"
	"github.com/foyer-project/foyer/application/core/seats"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/onboarding"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/text"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// DefaultName stands in for a name that was not given. It is not made of the creator's name,
// because an organization is public and a user is not.
const DefaultName = "My organization"

const lowerAlphanumeric = "abcdefghijklmnopqrstuvwxyz0123456789"

// Service creates organizations.
type Service struct {
	store   store.Store
	outbox  *outbox.Outbox
	audit   *audit.Log
	seats   *seats.Service
	slugger ports.Slugger
	// provisioner is nil where tenant storage is off.
	provisioner ports.TenantProvisioner
	clock       ports.Clock
	random      ports.Random
	billing     site.Billing
	roles       membership.Roles
	site        site.Site
	steps       onboarding.Steps
	plans       billing.Catalog
}

// New returns a Service.
func New(
	store store.Store, outbox *outbox.Outbox, audit *audit.Log, seats *seats.Service, slugger ports.Slugger,
	provisioner ports.TenantProvisioner, clock ports.Clock, random ports.Random, billing site.Billing, roles membership.Roles, site site.Site,
	steps onboarding.Steps, plans billing.Catalog,
) *Service {
	return &Service{store, outbox, audit, seats, slugger, provisioner, clock, random, billing, roles, site, steps, plans}
}

// Draft checks the details of a new organization, and notes what is wrong with them. The name,
// whose field is nameField, may be empty.
func Draft(wrong fault.Fields, nameField, name, country, currency string) (t tenant.Tenant) {
	var err error
	t.Name, err = text.Optional(nameField, name)
	wrong.Check(nameField, err)
	t.Country, err = tenant.ParseCountry(country)
	wrong.Check("country", err)
	t.Currency, err = tenant.ParseCurrency(currency)
	wrong.Check("currency", err)
	return t
}

// Create stores a draft as an organization that the user owns.
func (s *Service) Create(
	ctx context.Context, tx store.Repos, by event.Origin, draft tenant.Tenant, owner user.User,
) (tenant.Tenant, error) {
	draft.Realm = owner.Realm
	t, err := s.create(ctx, tx, by, draft, owner.ID)
	if err != nil {
		return t, err
	}
	return t, s.AddMember(ctx, tx, by,
		membership.Membership{OrgID: t.ID, UserID: owner.ID, Role: membership.Owner, CreatedAt: t.CreatedAt}, owner)
}

// CreateEmpty stores a draft as an organization without members. One that brings no subscription gets
// a trial, or is simply active where nobody is charged.
func (s *Service) CreateEmpty(ctx context.Context, tx store.Repos, by event.Origin, t tenant.Tenant) (tenant.Tenant, error) {
	return s.create(ctx, tx, by, t, "")
}

func (s *Service) create(
	ctx context.Context, tx store.Repos, by event.Origin, t tenant.Tenant, creatorID string,
) (_ tenant.Tenant, err error) {
	t.ID, t.CreatedAt = s.random.ID(), s.clock.Now()
	t.Name, t.Currency = cmp.Or(t.Name, DefaultName), cmp.Or(t.Currency, tenant.CurrencyOf(t.Country))
	if t.Subscription.Standing == "" {
		t.Subscription = tenant.Unbilled()
		if s.billing.Charging && !t.IsBusiness() {
			if t.Subscription, err = s.firstTerms(ctx, tx, creatorID, t.CreatedAt); err != nil {
				return t, err
			}
		}
	}
	if free, offered := s.plans.FreePlan(); offered && !t.IsBusiness() {
		t.Subscription.FreePlanID = cmp.Or(t.Subscription.FreePlanID, free.ID)
	}
	if s.provisioner != nil && !t.IsBusiness() {
		t.StorageName = s.storageName()
	}
	if err := s.insert(ctx, tx, &t); err != nil {
		return t, err
	}
	if err := s.QueueStorage(ctx, tx, t); err != nil {
		return t, err
	}
	return t, s.audit.Record(ctx, tx, by, event.OfOrg(event.OrgCreated, t, t.CreatedAt))
}

// insert finds a free slug, unless the draft brings its own.
func (s *Service) insert(ctx context.Context, tx store.Organizations, t *tenant.Tenant) error {
	if t.Slug != "" {
		return createTenant(ctx, tx, *t)
	}
	latin := s.slugger.Slug(t.Name)
	for suffix := ""; ; suffix = s.random.Pick(lowerAlphanumeric, 5) {
		t.Slug = tenant.Slug(latin, suffix)
		if err := createTenant(ctx, tx, *t); !errors.Is(err, tenant.ErrSlugTaken) {
			return err
		}
	}
}

// createTenant inserts an organization. A business customer may not take its seller's slug, or a host app that goes by slugs would mistake
// customers for staff.
func createTenant(ctx context.Context, tx store.Organizations, t tenant.Tenant) error {
	if t.IsBusiness() {
		parent, err := tx.Tenants().ByID(ctx, realm.Platform, string(t.Realm))
		if err != nil {
			return err
		}
		if parent.Slug == t.Slug {
			return tenant.ErrSlugTaken
		}
	}
	return tx.Tenants().Create(ctx, t)
}
