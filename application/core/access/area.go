package access

import (
	"context"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/session"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

// Area is the part of Foyer that a route or page belongs to. Some sessions cannot use every area: an SSO session is confined to its
// organization, and a platform admin's session needs a second factor.
type Area int

// The areas, from the most guarded to the least.
const (
	// Account covers the user's email address, credentials and data. It is the default.
	Account Area = iota
	// Personal covers what applies across organizations, such as the user's name and devices. A confined session may use it if the user
	// has no other organization.
	Personal
	// SecondFactorSetup is like Personal, but a confined session may use it only if the user also has no credential of their own.
	SecondFactorSetup
	// Work covers routes that the gate authorizes per organization.
	Work
	// Basics is open to every session: reading the current user, step-up and logout.
	Basics
)

// The faults of a platform admin without a second factor.
var (
	errAdminHasNoFactor = fault.New(fault.KindForbidden, tenant.ErrMFARequired.Code,
		"A platform admin needs a second factor. Set one up to continue.")
	errAdminShowedNoFactor = fault.New(fault.KindForbidden, tenant.ErrMFARequired.Code,
		"A platform admin needs a second factor. Sign in again, with yours.")
)

// Reach returns an error if the actor's session may not use the area.
func (g *Gate) Reach(ctx context.Context, a Actor, area Area) error {
	if area == Basics {
		return nil
	}
	if err := g.NeedAdminFactor(a); err != nil && area != SecondFactorSetup {
		return err
	}
	if !a.Session.Confined() || area == Work {
		return nil
	}
	if area == Account {
		return session.ErrLoginRequired
	}
	if err := g.needNoOtherOrg(ctx, a); err != nil || area == Personal {
		return err
	}
	return g.needNoCredential(ctx, a.User)
}

// NeedAdminFactor refuses a platform admin whose session has no second factor, outside dev mode.
func (g *Gate) NeedAdminFactor(a Actor) error {
	switch {
	case !a.User.Admin || g.site.Dev:
		return nil
	case !a.User.HasSecondFactor():
		return errAdminHasNoFactor
	case a.Session.SingleFactor:
		return errAdminShowedNoFactor
	}
	return nil
}

func (g *Gate) needNoOtherOrg(ctx context.Context, a Actor) error {
	memberships, err := g.store.Memberships().OfUser(ctx, a.User.ID)
	if err != nil {
		return err
	}
	if len(memberships) != 1 {
		return session.ErrLoginRequired
	}
	return a.Session.NeedToActAs(memberships[0].Role, memberships[0].Tenant.ID)
}

func (g *Gate) needNoCredential(ctx context.Context, u user.User) error {
	has, err := HasCredential(ctx, g.store, u)
	if err == nil && has {
		return session.ErrLoginRequired
	}
	return err
}

// HasCredential reports whether a user has a password, a passkey or a linked social account.
func HasCredential(ctx context.Context, repos store.Identity, u user.User) (bool, error) {
	if u.HasPassword() {
		return true, nil
	}
	if passkeys, err := repos.Passkeys().OfUser(ctx, u.ID); err != nil || len(passkeys) > 0 {
		return err == nil, err
	}
	identities, err := repos.Identities().OfUser(ctx, u.ID)
	return len(identities) > 0, err
}
