// Package payments turns a payment into an organization, and keeps its access in step with its
// subscription.
//
// A provider's event is only a hint. Every path here fetches the provider's present state and
// reconciles with it, so events can come in any order, twice, late or never.
package payments

import (
	"log/slog"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/audit"
	"github.com/foyer-project/foyer/application/core/orgs"
	"github.com/foyer-project/foyer/application/core/outbox"
	"github.com/foyer-project/foyer/application/core/ratelimit"
	"github.com/foyer-project/foyer/application/core/seats"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/application/core/users"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// ErrNotConfigured refuses what needs a payment provider where there is none.
var ErrNotConfigured = fault.New(fault.KindUnavailable, "BILLING_NOT_CONFIGURED", "Payments are not set up here.")

// Service holds the billing use cases.
type Service struct {
	store  store.Store
	gate   *access.Gate
	users  *users.Service
	outbox *outbox.Outbox
	orgs   *orgs.Service
	seats  *seats.Service
	audit  *audit.Log
	limits *ratelimit.Limits
	log    *slog.Logger
	// gateway is nil where no payment provider is set.
	gateway ports.PaymentGateway
	clock   ports.Clock
	random  ports.Random
	billing site.Billing
	roles   membership.Roles
	mode    billing.Mode
	site    site.Site
	// plans are those on sale. The gate also knows those that once were.
	plans billing.Catalog
}

// New returns a Service.
func New(
	store store.Store, gate *access.Gate, users *users.Service, outbox *outbox.Outbox, orgs *orgs.Service, seats *seats.Service,
	audit *audit.Log, limits *ratelimit.Limits, log *slog.Logger, gateway ports.PaymentGateway, clock ports.Clock, random ports.Random,
	billing site.Billing, roles membership.Roles, mode billing.Mode, site site.Site, plans billing.Catalog,
) *Service {
	return &Service{store, gate, users, outbox, orgs, seats, audit, limits, log, gateway, clock, random, billing, roles, mode, site, plans}
}

// Configured reports whether there is a payment provider.
func (s *Service) Configured() bool { return s.gateway != nil }
