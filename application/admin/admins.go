package admin

import (
	"context"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/idempotency"
	"github.com/foyer-project/foyer/application/core/users"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

var errNoAdmin = fault.New(fault.KindNotFound, "NOT_FOUND", "That user is no platform admin.")

// Admins lists the platform admins.
func (c Console) Admins(ctx context.Context, p page.Request) (page.Of[user.User], error) {
	return c.s.store.Support().Admins(ctx, p)
}

// AddAdmin makes the holder of an address a platform admin. If the address is unverified, whoever set the account up loses it, and a
// link to choose a password goes to the address.
func (c Console) AddAdmin(ctx context.Context, rawEmail string) (user.User, error) {
	return idempotency.Tx(ctx, c.s.store, c.attempt, func(tx store.Repos) (user.User, error) {
		u, proved, err := c.promote(ctx, tx, rawEmail)
		if err == nil && u.Disabled {
			err = user.ErrDisabled.On("email")
		}
		if err == nil && !proved {
			_, err = c.s.users.MailReset(ctx, tx, c.caller(), u)
		}
		return u.WithoutPassword(), err
	})
}

// RestoreAdmin is AddAdmin for somebody who is locked out. It enables the account, removes its second factors where asked to, and
// returns the reset link, since email may be what is broken.
func (c Console) RestoreAdmin(ctx context.Context, rawEmail string, dropFactors bool) (u user.User, link string, err error) {
	err = c.s.store.Tx(ctx, func(tx store.Repos) error {
		if u, _, err = c.promote(ctx, tx, rawEmail); err != nil {
			return err
		}
		if err := c.s.users.SetDisabled(ctx, tx, c.by, &u, false); err != nil {
			return err
		}
		if dropFactors && u.HasSecondFactor() {
			if err := c.dropFactors(ctx, tx, c.caller().Realm, &u); err != nil {
				return err
			}
		}
		link, err = c.s.users.MailReset(ctx, tx, c.caller(), u)
		return err
	})
	return u, link, err
}

func (c Console) caller() access.Caller {
	return access.Caller{Realm: c.s.site.Platform(), IP: c.by.IP, Host: &c.by}
}

func (c Console) promote(ctx context.Context, tx store.Repos, rawEmail string) (u user.User, proved bool, err error) {
	email, err := user.ParseEmail(rawEmail)
	if err != nil {
		return u, false, err
	}
	if u, _, err = c.s.users.FindOrCreate(ctx, tx, c.caller(), user.User{Email: email}); err != nil || u.Admin {
		return u, true, err
	}
	proved = u.EmailVerified
	revoked := u.MakeAdmin()
	if err := c.s.users.Claim(ctx, tx, c.caller(), &u, users.Newcomer); err != nil {
		return u, proved, err
	}
	if err := c.s.users.Save(ctx, tx, c.by, u, revoked, ""); err != nil {
		return u, proved, err
	}
	return u, proved, c.s.audit.Notice(ctx, tx, c.caller().Realm, c.by, event.AdminCreated, u,
		"You are now a platform admin. Sign in to open the console.")
}

// RemoveAdmin makes an admin an ordinary user, unless they are the last one who can log in.
func (c Console) RemoveAdmin(ctx context.Context, id string) error {
	return c.change(ctx, UserRef{ID: id}, func(tx store.Repos, in realm.Realm, u user.User) error {
		if !u.Admin {
			return errNoAdmin
		}
		if err := users.KeepAnAdmin(ctx, tx, u); err != nil {
			return err
		}
		revoked := u.RemoveAdmin()
		if err := c.s.users.Save(ctx, tx, c.by, u, revoked, ""); err != nil {
			return err
		}
		return c.s.audit.Notice(ctx, tx, in, c.by, event.AdminRemoved, u, "You are no longer a platform admin.")
	})
}
