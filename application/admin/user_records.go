package admin

import (
	"context"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/idempotency"
	"github.com/foyer-project/foyer/application/core/users"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

// CreateUser makes an account, and sends no email.
func (c Console) CreateUser(ctx context.Context, realmSlug string, r users.Record) (Profile, error) {
	in, err := c.realm(ctx, realmSlug)
	if err != nil {
		return Profile{}, err
	}
	u, err := idempotency.Once(ctx, c.attempt, func(keep idempotency.Keeper[user.User]) (u user.User, err error) {
		hash, err := c.s.users.Prepare(ctx, in, user.User{}, r)
		if err != nil {
			return u, err
		}
		err = c.s.store.Tx(ctx, func(tx store.Repos) error {
			if u, err = c.s.users.Add(ctx, tx, in, c.by, r, hash); err != nil {
				return err
			}
			u = u.WithoutPassword()
			return keep(tx, u)
		})
		return u, err
	})
	return Profile{User: u, Realm: in}, err
}

// UpdateUser changes what a record names.
func (c Console) UpdateUser(ctx context.Context, ref UserRef, r users.Record) (Profile, error) {
	before, err := c.User(ctx, ref)
	if err != nil {
		return before, err
	}
	if err := c.mayChange(before.User); err != nil {
		return before, err
	}
	hash, err := c.s.users.Prepare(ctx, before.Realm, before.User, r)
	if err != nil {
		return before, err
	}
	err = c.change(ctx, ref, func(tx store.Repos, in realm.Realm, u user.User) error {
		return c.s.users.Update(ctx, tx, in, c.by, &u, r, hash)
	})
	if err != nil {
		return before, err
	}
	return c.User(ctx, ref)
}

// DeleteUser deletes an account under the same rules as when users delete their own.
func (c Console) DeleteUser(ctx context.Context, ref UserRef) error {
	return c.change(ctx, ref, func(tx store.Repos, _ realm.Realm, u user.User) error {
		return c.s.users.Remove(ctx, tx, c.by, u)
	})
}

// SendReset emails a user a link with which they choose a password.
func (c Console) SendReset(ctx context.Context, ref UserRef) error {
	return c.change(ctx, ref, func(tx store.Repos, in realm.Realm, u user.User) error {
		if u.Blocked() {
			return user.ErrDisabled
		}
		if _, err := c.s.users.MailReset(ctx, tx, access.Caller{Realm: in}, u); err != nil {
			return err
		}
		return c.s.audit.Record(ctx, tx, c.by, event.OfUser(event.ResetSent, u))
	})
}
