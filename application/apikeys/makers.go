package apikeys

import (
	"cmp"
	"context"
	"slices"

	"github.com/foyer-project/foyer/application/access"
	"github.com/foyer-project/foyer/application/mfa"
	"github.com/foyer-project/foyer/domain/apikey"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
)

// Listed is an organization key as it is shown.
type Listed struct {
	apikey.Key
	State apikey.Status
	Maker Maker
	// MayTakeOver is set where the member who asks can, and it would change something.
	MayTakeOver bool
}

// Maker is who made a key or has taken it over. Name and Email are empty once their account is erased.
type Maker struct {
	ID, Name string
	Email    user.Email
	// Left is set where they are no longer a member who can log in.
	Left bool
}

// OfOrg lists an organization's keys, the newest first, for a caller who may see them.
func (s *Service) OfOrg(ctx context.Context, orgID string, p page.Request) (listed page.Of[Listed], err error) {
	keys, err := s.Store.APIKeys().List(ctx, orgID, p)
	listed.Next = keys.Next
	makers := map[string]Maker{}
	for _, k := range keys.Items {
		if _, known := makers[k.MakerID]; !known {
			if makers[k.MakerID], err = s.makerOf(ctx, k); err != nil {
				return listed, err
			}
		}
		listed.Items = append(listed.Items, Listed{Key: k, State: k.Status(s.Clock.Now()), Maker: makers[k.MakerID]})
	}
	return listed, err
}

// Present describes a maker who is a member.
func Present(u user.User) Maker { return Maker{ID: u.ID, Name: u.FullName(), Email: u.Email} }

// makerOf tells no address that a former member took after leaving.
func (s *Service) makerOf(ctx context.Context, k apikey.Key) (Maker, error) {
	u, userErr := s.Store.Users().ByID(ctx, k.Realm, k.MakerID)
	_, memberErr := s.Store.Memberships().Get(ctx, k.OrgID, k.MakerID)
	if userErr == nil && memberErr == nil && !u.Blocked() {
		return Present(u), nil
	}
	former := Maker{ID: k.MakerID, Name: u.FullName(), Email: k.MakerEmail, Left: true}
	return former, cmp.Or(fault.Replace(userErr, nil), fault.Replace(memberErr, nil))
}

// held adds to a member's permissions those of a key that have left the table of roles, and so give it nothing.
func (s *Service) held(org access.Org, k apikey.Key) []membership.Permission {
	exists := func(p membership.Permission) bool { return s.Gate.Roles.In(org.Realm).Allows(membership.Owner, p) }
	return append(slices.DeleteFunc(slices.Clone(k.Permissions), exists), s.Grantable(org)...)
}

func (s *Service) mayTakeOver(a access.Actor, org access.Org, k apikey.Key) bool {
	status := k.Status(s.Clock.Now())
	return org.State.Usable() && status != apikey.Expired && (status == apikey.Paused || k.MakerID != a.User.ID) && k.Within(s.held(org, k))
}

// TakeOver makes the actor the maker of a key, which then works again if it was paused. It takes what making the key would.
func (s *Service) TakeOver(ctx context.Context, a access.Actor, orgID, id string, proof mfa.Proof) (taken Listed, err error) {
	err = s.takingOver(ctx, a, orgID, proof, func(tx ports.Repos, org access.Org, u user.User) error {
		taken.Maker = Present(u)
		if taken.Key, err = tx.APIKeys().ByID(ctx, org.ID, id); err != nil {
			return fault.Replace(err, apikey.ErrNotFound)
		}
		return s.takeOver(ctx, tx, a, org, u, &taken.Key)
	})
	taken.State = taken.Status(s.Clock.Now())
	return taken, err
}

// TakeOverFrom is TakeOver for those of a member's keys that the actor could have made.
func (s *Service) TakeOverFrom(ctx context.Context, a access.Actor, orgID, makerID string, proof mfa.Proof) error {
	return s.takingOver(ctx, a, orgID, proof, func(tx ports.Repos, org access.Org, u user.User) error {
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
	ctx context.Context, a access.Actor, orgID string, proof mfa.Proof, change func(ports.Repos, access.Org, user.User) error,
) error {
	// A request that is refused anyway must not use up a code.
	if _, err := s.Gate.Enter(ctx, a, orgID, membership.KeyManage); err != nil {
		return err
	}
	return s.guarded(ctx, a, proof, func(tx ports.Repos, u user.User) error {
		org, err := s.Gate.LockOrg(ctx, tx, a, orgID, membership.KeyManage)
		if err != nil {
			return err
		}
		return change(tx, org, u)
	})
}

func (s *Service) takeOver(ctx context.Context, tx ports.Repos, a access.Actor, org access.Org, u user.User, k *apikey.Key) error {
	before := *k
	if err := k.TakeOver(u, s.held(org, *k)); err != nil || (before.MakerID == u.ID && before.PausedAt.IsZero()) {
		return err
	}
	if err := tx.APIKeys().SetMaker(ctx, *k); err != nil {
		return err
	}
	return s.Journal.Record(ctx, tx, a.Origin(), event.OfKey(event.OrgKeyTakenOver, *k).With("previousCreatorId", before.MakerID))
}
