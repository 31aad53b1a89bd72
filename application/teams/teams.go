// Package teams holds organizations as their members run them: details, avatar, members,
// invitations, onboarding and the audit log.
package teams

import (
	"context"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/challenges"
	"github.com/foyer-project/foyer/application/core/login"
	"github.com/foyer-project/foyer/application/core/members"
	"github.com/foyer-project/foyer/application/core/orgs"
	"github.com/foyer-project/foyer/application/core/ratelimit"
	"github.com/foyer-project/foyer/application/core/seats"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/application/core/stepup"
	"github.com/foyer-project/foyer/application/core/users"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// Service holds the team use cases. Each takes an organization's id, or access.Current.
type Service struct {
	Users    *users.Service
	Proofs   *challenges.Service
	Roles    membership.Roles
	StepUp   *stepup.Service
	Team     *members.Service
	Store    store.Store
	Gate     *access.Gate
	SignIn   *login.Service
	Founder  *orgs.Service
	Seats    *seats.Service
	Throttle *ratelimit.Limits
	Blobs    ports.BlobStore
	Pictures ports.Pictures
	Clock    ports.Clock
	Random   ports.Random
	Site     site.Site
}

// NextTerms says how an organization that the actor created now would start. A customer's business is never billed.
func (s *Service) NextTerms(ctx context.Context, a access.Actor) (orgs.StartingTerms, error) {
	if a.Realm.ID != realm.Platform {
		return orgs.StartingTerms{}, nil
	}
	return s.Founder.NextTerms(ctx, s.Store, a.User.ID)
}
