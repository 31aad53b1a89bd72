package maintenance

import (
	"context"

	"github.com/foyer-project/foyer/application/core/users"
	"github.com/foyer-project/foyer/domain/challenge"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

// DeleteCustomers deletes the customers of deleted organizations, and their businesses. The host app
// hears of each. No mail goes out, since the organization in whose name it would is gone.
func (s *Service) DeleteCustomers(ctx context.Context) error {
	for {
		stranded, err := s.store.Users().Stranded(ctx, page.MaxLimit)
		if err != nil || len(stranded) == 0 {
			return err
		}
		for _, seen := range stranded {
			if err := s.locked(ctx, seen, func(tx store.Repos, u user.User) error { return s.eraseStranded(ctx, tx, u) }); err != nil {
				return err
			}
		}
	}
}

func (s *Service) eraseStranded(ctx context.Context, tx store.Repos, u user.User) error {
	by := event.Origin{OrgID: string(u.Realm)}
	err := users.EachMembership(ctx, tx, u, func(business tenant.Tenant, _ membership.Membership) error {
		return s.orgs.Delete(ctx, tx, by, business)
	})
	if err != nil {
		return err
	}
	return s.users.Erase(ctx, tx, by, u)
}

// purgeAbandoned deletes the registrations that nobody verified in time. Where verification is off,
// an account is in use without it.
func (s *Service) purgeAbandoned(ctx context.Context) error {
	if !s.site.RequireVerification {
		return nil
	}
	now := s.clock.Now()
	return page.Each(func(p page.Request) (page.Of[user.User], error) {
		return s.store.Users().OnlyRegistered(ctx, now.Add(-user.SignUpLifetime), p)
	}, func(seen user.User) error {
		return s.locked(ctx, seen, func(tx store.Repos, u user.User) error {
			if awaited, err := s.awaited(ctx, tx, u); err != nil || awaited || !u.Abandoned(now) {
				return err
			}
			return s.users.LeaveAndErase(ctx, tx, event.Origin{}, u, false)
		})
	})
}

// awaited reports whether a registration must be kept: it has a valid link, a payment, or an organization with other members, as
// from an import.
func (s *Service) awaited(ctx context.Context, tx store.Repos, u user.User) (awaited bool, err error) {
	for _, purpose := range []challenge.Purpose{challenge.VerifyLink, challenge.Reset} {
		link, err := tx.Challenges().Latest(ctx, u.Realm, purpose, u.ID)
		if err != nil && !fault.Missing(err) {
			return false, err
		}
		awaited = awaited || link.Check(s.clock.Now()) == nil
	}
	err = users.EachMembership(ctx, tx, u, func(org tenant.Tenant, _ membership.Membership) error {
		members, err := tx.Memberships().Count(ctx, org.ID)
		awaited = awaited || org.Subscription.ProviderID != "" || members > 1
		return err
	})
	return awaited, err
}

// locked changes a user in a transaction, unless another replica has deleted them meanwhile.
func (s *Service) locked(ctx context.Context, seen user.User, change func(store.Repos, user.User) error) error {
	return s.store.Tx(ctx, func(tx store.Repos) error {
		u, err := tx.Users().Lock(ctx, seen.Realm, seen.ID)
		if err != nil {
			return fault.Replace(err, nil)
		}
		return change(tx, u)
	})
}
