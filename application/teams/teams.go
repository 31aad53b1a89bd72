// Package teams holds organizations as their members run them: details, avatar, members,
// invitations, onboarding and the audit log.
package teams

import (
	"context"

	"github.com/foyer-project/foyer/application/access"
	"github.com/foyer-project/foyer/application/core/members"
	"github.com/foyer-project/foyer/application/core/stepup"
	"github.com/foyer-project/foyer/application/core/users"
	"github.com/foyer-project/foyer/application/founding"
	"github.com/foyer-project/foyer/application/proofs"
	"github.com/foyer-project/foyer/application/seats"
	"github.com/foyer-project/foyer/application/signin"
	"github.com/foyer-project/foyer/application/site"
	"github.com/foyer-project/foyer/application/throttle"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/ports"
)

// Service holds the team use cases. Each takes an organization's id, or access.Current.
type Service struct {
	Users    *users.Service
	Proofs   *proofs.Service
	Roles    membership.Roles
	StepUp   *stepup.Service
	Team     *members.Service
	Store    ports.Store
	Gate     *access.Gate
	SignIn   *signin.Service
	Founder  *founding.Service
	Seats    *seats.Service
	Throttle *throttle.Limits
	Blobs    ports.BlobStore
	Pictures ports.Pictures
	Clock    ports.Clock
	Random   ports.Random
	Site     site.Site
}

// NextTerms says how an organization that the actor created now would start. A customer's business is never billed.
func (s *Service) NextTerms(ctx context.Context, a access.Actor) (founding.StartingTerms, error) {
	if a.Realm.ID != realm.Platform {
		return founding.StartingTerms{}, nil
	}
	return s.Founder.NextTerms(ctx, s.Store, a.User.ID)
}
