package teams

import (
	"context"
	"errors"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/members"
	"github.com/foyer-project/foyer/application/core/stepup"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

// withClearance runs a change, and retries it behind a step-up if it needs a higher clearance than the request has.
func (s *Service) withClearance(
	ctx context.Context, a access.Actor, stepUp stepup.Credentials, change func(store.Repos, members.Clearance) error,
) error {
	has, guarded := members.TokenAlone, s.stepUp.GuardedUnlessProved
	if a.Proved {
		has, guarded = members.Full, s.stepUp.Guarded
		if a.ByCookie() {
			has = members.PageCookie
		}
	}
	err := s.gate.ChangeUser(ctx, a, func(tx store.Repos, _ user.User) error { return change(tx, has) })
	if !errors.Is(err, members.ErrUnconfirmed) {
		return err
	}
	return guarded(ctx, a, stepUp, func(tx store.Repos, _ user.User) error { return change(tx, members.Full) })
}

// changeMembers is withClearance for a change that needs an open organization, as in Gate.Change.
func (s *Service) changeMembers(
	ctx context.Context, a access.Actor, orgID string, p membership.Permission, stepUp stepup.Credentials,
	change func(store.Repos, access.Org, members.Clearance) error,
) error {
	return s.withClearance(ctx, a, stepUp, func(tx store.Repos, may members.Clearance) error {
		org, err := s.gate.LockOrg(ctx, tx, a, orgID, p)
		if err != nil {
			return err
		}
		return change(tx, org, may)
	})
}

func asMember(a access.Actor, may members.Clearance) members.Manager {
	return members.Manager{
		Realm: a.Realm, By: a.Origin(), UserID: a.User.ID, Name: a.User.DisplayName(), NoticeName: string(a.User.Email), May: may,
	}
}
