package apikeys

import (
	"context"
	"slices"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/keys"
	"github.com/foyer-project/foyer/application/core/stepup"
	"github.com/foyer-project/foyer/domain/apikey"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

// held returns a member's permissions, plus any of the key's that no longer exist and so grant nothing.
func (s *Service) held(org access.Org, k apikey.Key) []membership.Permission {
	exists := func(p membership.Permission) bool { return s.roles.In(org.Realm).Allows(membership.Owner, p) }
	return append(slices.DeleteFunc(slices.Clone(k.Permissions), exists), s.Grantable(org)...)
}

func (s *Service) mayTakeOver(a access.Actor, org access.Org, k apikey.Key) bool {
	status := k.Status(s.clock.Now())
	return org.State.Usable() && status != apikey.Expired && (status == apikey.Paused || k.MakerID != a.User.ID) && k.Within(s.held(org, k))
}

// TakeOver makes the actor responsible for a key, and unpauses it. It has the same requirements as creating the key.
func (s *Service) TakeOver(
	ctx context.Context, a access.Actor, orgID, id string, stepUp stepup.Credentials,
) (taken keys.Listed, err error) {
	err = s.takingOver(ctx, a, orgID, stepUp, func(tx store.Repos, org access.Org, u user.User) error {
		taken.Maker = keys.Present(u)
		if taken.Key, err = tx.APIKeys().ByID(ctx, org.ID, id); err != nil {
			return fault.Replace(err, apikey.ErrNotFound)
		}
		return s.takeOver(ctx, tx, a, org, u, &taken.Key)
	})
	taken.State = taken.Status(s.clock.Now())
	return taken, err
}

// TakeOverFrom is TakeOver for those of a member's keys that the actor could have made.
func (s *Service) TakeOverFrom(ctx context.Context, a access.Actor, orgID, makerID string, stepUp stepup.Credentials) error {
	return s.takingOver(ctx, a, orgID, stepUp, func(tx store.Repos, org access.Org, u user.User) error {
		keys, err := tx.APIKeys().MadeBy(ctx, makerID)
		for _, k := range keys {
			if k.OrgID != org.ID || !s.mayTakeOver(a, org, k) {
				continue
			}
			if err := s.takeOver(ctx, tx, a, org, u, &k); err != nil {
				return err
			}
		}
		return err
	})
}

func (s *Service) takingOver(
	ctx context.Context, a access.Actor, orgID string, stepUp stepup.Credentials, change func(store.Repos, access.Org, user.User) error,
) error {
	// A request that is refused anyway must not use up a code.
	if _, err := s.gate.Enter(ctx, a, orgID, membership.KeyManage); err != nil {
		return err
	}
	return s.guarded(ctx, a, stepUp, func(tx store.Repos, u user.User) error {
		org, err := s.gate.LockOrg(ctx, tx, a, orgID, membership.KeyManage)
		if err != nil {
			return err
		}
		return change(tx, org, u)
	})
}

func (s *Service) takeOver(ctx context.Context, tx store.Identity, a access.Actor, org access.Org, u user.User, k *apikey.Key) error {
	before := *k
	if err := k.TakeOver(u, s.held(org, *k)); err != nil || (before.MakerID == u.ID && before.PausedAt.IsZero()) {
		return err
	}
	if err := tx.APIKeys().SetMaker(ctx, *k); err != nil {
		return err
	}
	return s.audit.Record(ctx, tx, a.Origin(), event.OfKey(event.OrgKeyTakenOver, *k).With("previousCreatorId", before.MakerID))
}
