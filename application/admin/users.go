package admin

import (
	"context"
	"slices"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/ratelimit"
	"github.com/foyer-project/foyer/application/core/stepup"
	"github.com/foyer-project/foyer/application/core/users"
	"github.com/foyer-project/foyer/domain/apikey"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

var errNoFactor = fault.New(fault.KindConflict, "MFA_NOT_ENABLED", "This user has no second factor.")

// UserRef names a user. Realm is the slug or the id of a customer's organization, and empty for staff.
type UserRef struct {
	Realm string
	ID    string
}

// Profile is a user with their organizations.
type Profile struct {
	User     user.User
	Orgs     []access.Org
	Sessions int
	Lockouts []ratelimit.Lockout
	Realm    realm.Realm
}

func (c Console) realm(ctx context.Context, slug string) (realm.Realm, error) {
	if slug == "" {
		return c.s.site.Platform(), nil
	}
	t, err := c.s.store.Tenants().BySlug(ctx, realm.Platform, slug)
	if fault.Missing(err) {
		// Events name a customer realm by its id.
		if slug == string(realm.Platform) {
			return c.s.site.Platform(), nil
		}
		t, err = c.s.store.Tenants().ByID(ctx, realm.Platform, slug)
	}
	return t.CustomerRealm(), fault.Replace(err, tenant.ErrNotFound)
}

// UserQuery narrows a list of users. Text may occur anywhere in an address or a name. Email and ExternalID, unless nil, are exact.
type UserQuery struct {
	Realm, Text       string
	Email, ExternalID *string
}

// Users searches the staff, or the customers of one organization.
func (c Console) Users(ctx context.Context, q UserQuery, p page.Request) (found page.Of[user.User], err error) {
	in, err := c.realm(ctx, q.Realm)
	if err != nil {
		return found, err
	}
	var email user.Email
	if q.Email != nil {
		if email, err = user.ParseEmail(*q.Email); err != nil {
			return found, err
		}
	}
	switch {
	case q.ExternalID != nil:
		found.Items, err = c.s.store.Users().ByExternalIDs(ctx, in.ID, []string{*q.ExternalID})
		found.Items = slices.DeleteFunc(found.Items, func(u user.User) bool { return email != "" && u.Email != email })
	case email != "":
		found.Items, err = c.s.store.Users().ByEmails(ctx, in.ID, []user.Email{email})
	default:
		return c.s.store.Users().Search(ctx, store.UserFilter{Realm: in.ID, Query: user.SearchTerm(q.Text)}, p)
	}
	return found, err
}

// User reads one user.
func (c Console) User(ctx context.Context, ref UserRef) (p Profile, err error) {
	in, err := c.realm(ctx, ref.Realm)
	if err != nil {
		return p, err
	}
	p.Realm = in
	if p.User, err = c.s.store.Users().ByID(ctx, in.ID, ref.ID); err != nil {
		return p, fault.Replace(err, user.ErrNotFound)
	}
	if p.Orgs, err = c.s.gate.Orgs(ctx, c.s.store, ref.ID); err != nil {
		return p, err
	}
	if p.Lockouts, err = c.s.limits.Lockouts(ctx, c.s.store, p.User); err != nil {
		return p, err
	}
	sessions, err := c.s.gate.SessionsOf(ctx, ref.ID)
	p.Sessions = len(sessions)
	return p, err
}

// SetDisabled closes a user's account or opens it again.
func (c Console) SetDisabled(ctx context.Context, ref UserRef, disabled bool) error {
	return c.change(ctx, ref, func(tx store.Repos, _ realm.Realm, u user.User) error {
		return c.s.users.SetDisabled(ctx, tx, c.by, &u, disabled)
	})
}

// SignOut ends all of a user's sessions.
func (c Console) SignOut(ctx context.Context, ref UserRef) error {
	return c.change(ctx, ref, func(tx store.Repos, _ realm.Realm, u user.User) error {
		if err := c.s.login.EndAll(ctx, tx, u, ""); err != nil {
			return err
		}
		return c.s.audit.Record(ctx, tx, c.by, event.OfUser(event.SignedOutEverywhere, u))
	})
}

// SignOutEverybody ends every session of every realm, the admin's too.
func (c Console) SignOutEverybody(ctx context.Context) error {
	return c.s.store.Tx(ctx, func(tx store.Repos) error {
		if err := c.s.login.EndEverybodys(ctx, tx); err != nil {
			return err
		}
		return c.s.audit.Record(ctx, tx, c.by, event.Event{Type: event.EverybodySignedOut, Realm: realm.Platform})
	})
}

// ResetSecondFactor removes a user's second factors and ends their sessions, since the lost device
// may hold one.
func (c Console) ResetSecondFactor(ctx context.Context, ref UserRef) error {
	return c.change(ctx, ref, func(tx store.Repos, in realm.Realm, u user.User) error {
		if !u.HasSecondFactor() {
			return errNoFactor
		}
		return c.dropFactors(ctx, tx, in, &u)
	})
}

func (c Console) dropFactors(ctx context.Context, tx store.Repos, in realm.Realm, u *user.User) error {
	if err := stepup.Remove(ctx, tx, u, ""); err != nil {
		return err
	}
	if err := c.s.login.EndAll(ctx, tx, *u, ""); err != nil {
		return err
	}
	return c.s.audit.Notice(ctx, tx, in, c.by, event.FactorDisabled, *u,
		"An administrator removed your second factor. Set up a new one when you next sign in.")
}

// ResendActivation emails a buyer a new activation link.
func (c Console) ResendActivation(ctx context.Context, ref UserRef) error {
	return c.change(ctx, ref, func(tx store.Repos, _ realm.Realm, u user.User) error {
		sent, err := c.s.users.RenewActivation(ctx, tx, u, "")
		if err != nil {
			return err
		}
		if !sent {
			return users.ErrNothingToActivate
		}
		return c.s.audit.Record(ctx, tx, c.by, event.OfUser(event.ActivationResent, u))
	})
}

func (c Console) change(ctx context.Context, ref UserRef, change func(store.Repos, realm.Realm, user.User) error) error {
	in, err := c.realm(ctx, ref.Realm)
	if err != nil {
		return err
	}
	return c.s.store.Tx(ctx, func(tx store.Repos) error {
		u, err := tx.Users().Lock(ctx, in.ID, ref.ID)
		if err != nil {
			return fault.Replace(err, user.ErrNotFound)
		}
		if err := c.mayChange(u); err != nil {
			return err
		}
		return change(tx, in, u)
	})
}

// mayChange stops a key without the scope admin from gaining it by changing an admin's account.
func (c Console) mayChange(u user.User) error {
	if u.Admin {
		return c.scopes.Need(apikey.Admin)
	}
	return nil
}
