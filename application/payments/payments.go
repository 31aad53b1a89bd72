// Package payments turns a payment into an organization, and keeps its access in step with its
// subscription.
//
// A provider's event is only a hint. Every path here fetches the provider's present state and
// reconciles with it, so events can come in any order, twice, late or never.
package payments

import (
	"log/slog"
	"time"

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
	Users  *users.Service
	Outbox *outbox.Outbox
	Roles  membership.Roles
	Store  store.Store
	// Gateway is nil where no payment provider is set.
	Gateway  ports.PaymentGateway
	Mode     billing.Mode
	Gate     *access.Gate
	Founder  *orgs.Service
	Seats    *seats.Service
	Journal  *audit.Log
	Throttle *ratelimit.Limits
	Clock    ports.Clock
	Random   ports.Random
	Log      *slog.Logger
	Site     site.Site
	// Plans are those on sale. The gate also knows those that once were.
	Plans billing.Catalog
	Grace time.Duration
}

// Configured reports whether there is a payment provider.
func (s *Service) Configured() bool { return s.Gateway != nil }
