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

// Service holds the use cases of members. Each takes an organization's id, or access.Current.
type Service struct {
	store      store.Store
	gate       *access.Gate
	users      *users.Service
	challenges *challenges.Service
	stepUp     *stepup.Service
	members    *members.Service
	login      *login.Service
	orgs       *orgs.Service
	seats      *seats.Service
	limits     *ratelimit.Limits
	blobs      ports.BlobStore
	pictures   ports.Pictures
	clock      ports.Clock
	random     ports.Random
	roles      membership.Roles
	site       site.Site
}

// New returns a Service.
func New(
	store store.Store, gate *access.Gate, users *users.Service, challenges *challenges.Service, stepUp *stepup.Service,
	members *members.Service, login *login.Service, orgs *orgs.Service, seats *seats.Service, limits *ratelimit.Limits, blobs ports.BlobStore,
	pictures ports.Pictures, clock ports.Clock, random ports.Random, roles membership.Roles, site site.Site,
) *Service {
	return &Service{store, gate, users, challenges, stepUp, members, login, orgs, seats, limits, blobs, pictures, clock, random, roles, site}
}

// NextTerms says how an organization that the actor created now would start. A customer's business is never billed.
func (s *Service) NextTerms(ctx context.Context, a access.Actor) (orgs.StartingTerms, error) {
	if a.Realm.ID != realm.Platform {
		return orgs.StartingTerms{}, nil
	}
	return s.orgs.NextTerms(ctx, s.store, a.User.ID)
}
