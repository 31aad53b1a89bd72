package access

import (
	"context"

	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/ports/store"
)

// EnterToLeave is Enter for leaving, removing a member and deleting the organization. These work in a closed organization too, so
// that nobody has to pay in order to leave.
func (g *Gate) EnterToLeave(ctx context.Context, a Actor, id string, p membership.Permission) (Org, error) {
	org, err := g.Member(ctx, a, id)
	if err != nil {
		return org, err
	}
	return org, g.letLeave(a, org, p)
}

// LockToLeave is EnterToLeave with the organization locked.
func (g *Gate) LockToLeave(ctx context.Context, tx store.Organizations, a Actor, id string, p membership.Permission) (Org, error) {
	org, err := g.member(ctx, tx, tx.Tenants().Lock, a, id)
	if err != nil {
		return org, err
	}
	return org, g.letLeave(a, org, p)
}

func (g *Gate) letLeave(a Actor, org Org, p membership.Permission) error {
	switch {
	case org.AwaitingOwner:
		// The buyer's address is unverified, so whoever is logged in may be a stranger.
		return tenant.ErrSuspended
	case p == AnyMember:
		// Leaving needs no permission, and so no second factor either.
		return nil
	}
	return g.permit(a, org, p)
}
