// Package customers holds what staff do with their organization's customers, and the wholesale
// application that passes between them.
package customers

import (
	"context"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/audit"
	"github.com/foyer-project/foyer/application/core/outbox"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/application/core/users"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/domain/wholesale"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

var errNoCustomer = fault.New(fault.KindNotFound, "NOT_FOUND", "That customer does not exist.")

// Service holds the customer use cases.
type Service struct {
	store  store.Store
	gate   *access.Gate
	users  *users.Service
	outbox *outbox.Outbox
	audit  *audit.Log
	clock  ports.Clock
	roles  membership.Roles
	site   site.Site
}

// New returns a Service.
func New(
	store store.Store, gate *access.Gate, users *users.Service, outbox *outbox.Outbox, audit *audit.Log, clock ports.Clock,
	roles membership.Roles, site site.Site,
) *Service {
	return &Service{store, gate, users, outbox, audit, clock, roles, site}
}

// Customer is a user of an organization's realm, as its staff see them.
type Customer struct {
	User      user.User
	Wholesale wholesale.Application
}

// Filter narrows the list of customers. Both fields are as typed, and may be empty.
type Filter struct {
	Query     string
	Wholesale string
}

// List gives an organization's customers, the newest first.
func (s *Service) List(ctx context.Context, a access.Actor, orgID string, f Filter, p page.Request) (page.Of[Customer], error) {
	among, err := s.among(ctx, a, orgID, f)
	if err != nil {
		return page.Of[Customer]{}, err
	}
	return s.search(ctx, among, p)
}

// Walk visits customers, reading a page of them at a time.
type Walk func(ctx context.Context, visit func(Customer) error) error

// Export returns a Walk over every matching customer. It is audited first, since even an aborted download reveals some.
func (s *Service) Export(ctx context.Context, a access.Actor, orgID string, f Filter) (Walk, error) {
	among, err := s.among(ctx, a, orgID, f)
	if err != nil {
		return nil, err
	}
	walk := func(ctx context.Context, visit func(Customer) error) error {
		return page.Each(func(p page.Request) (page.Of[Customer], error) { return s.search(ctx, among, p) }, visit)
	}
	return walk, s.audit.Record(ctx, s.store, a.Origin(), event.Event{
		Type: event.CustomersExported, Realm: a.Realm.ID, OrgID: string(among.Realm),
	})
}

// among authorizes the actor to see an organization's customers, and parses the filter.
func (s *Service) among(ctx context.Context, a access.Actor, orgID string, f Filter) (store.UserFilter, error) {
	in, err := s.realmOf(ctx, a, orgID)
	if err != nil {
		return store.UserFilter{}, err
	}
	status, err := wholesale.ParseStatus(f.Wholesale)
	if err != nil {
		return store.UserFilter{}, err
	}
	if status != "" && !s.site.Wholesale {
		return store.UserFilter{}, fault.Invalid("wholesale", "Leave this filter out, since there is no wholesale here.")
	}
	return store.UserFilter{Realm: in.ID, Query: user.SearchTerm(f.Query), Wholesale: status}, nil
}

func (s *Service) search(ctx context.Context, among store.UserFilter, p page.Request) (page.Of[Customer], error) {
	users, err := s.store.Users().Search(ctx, among, p)
	if err != nil {
		return page.Of[Customer]{}, err
	}
	ids := make([]string, len(users.Items))
	for i, u := range users.Items {
		ids[i] = u.ID
	}
	applications, err := s.store.Wholesale().Of(ctx, among.Realm, ids...)
	if err != nil {
		return page.Of[Customer]{}, err
	}
	found := page.Of[Customer]{Next: users.Next}
	for _, u := range users.Items {
		if !s.site.Wholesale {
			applications[u.ID] = access.Retail(u)
		}
		found.Items = append(found.Items, Customer{User: u, Wholesale: applications[u.ID]})
	}
	return found, nil
}

// Get reads one customer.
func (s *Service) Get(ctx context.Context, a access.Actor, orgID, id string) (Customer, error) {
	in, err := s.realmOf(ctx, a, orgID)
	if err != nil {
		return Customer{}, err
	}
	u, err := s.store.Users().ByID(ctx, in.ID, id)
	if err != nil {
		return Customer{}, fault.Replace(err, errNoCustomer)
	}
	application, err := access.TradeTerms(ctx, s.site, s.store.Live(), u)
	return Customer{User: u, Wholesale: application}, err
}

// SetDisabled closes a customer's account, which ends their sessions, or opens it again.
func (s *Service) SetDisabled(ctx context.Context, a access.Actor, orgID, id string, disabled *bool) (Customer, error) {
	return s.change(ctx, a, orgID, id, func(tx store.Repos, in realm.Realm, c *Customer) error {
		if disabled == nil {
			return fault.Invalid("disabled", "Pass true or false.")
		}
		by := a.Origin()
		by.OrgID = string(in.ID)
		return s.users.SetDisabled(ctx, tx, by, &c.User, *disabled)
	})
}

// realmOf authorizes staff to manage their customers, and returns that realm. A business customer has none.
func (s *Service) realmOf(ctx context.Context, a access.Actor, orgID string) (realm.Realm, error) {
	if !a.Realm.IsPlatform() {
		return realm.Realm{}, fault.ErrNotFound
	}
	org, err := s.gate.Enter(ctx, a, orgID, membership.CustomerManage)
	return org.CustomerRealm(), err
}

func (s *Service) change(
	ctx context.Context, a access.Actor, orgID, id string, change func(store.Repos, realm.Realm, *Customer) error,
) (c Customer, err error) {
	in, err := s.realmOf(ctx, a, orgID)
	if err != nil {
		return c, err
	}
	err = s.store.Tx(ctx, func(tx store.Repos) error {
		if c.User, err = tx.Users().Lock(ctx, in.ID, id); err != nil {
			return fault.Replace(err, errNoCustomer)
		}
		if c.Wholesale, err = access.TradeTerms(ctx, s.site, tx.Live(), c.User); err != nil {
			return err
		}
		return change(tx, in, &c)
	})
	return c, err
}
