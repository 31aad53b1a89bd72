package scim

import (
	"context"

	"github.com/foyer-project/foyer/application/core/staff"
	"github.com/foyer-project/foyer/domain/directory"
	"github.com/foyer-project/foyer/domain/enterprise"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

var errNoRole = fault.New(fault.KindConflict, "SCIM_NO_ROLE", "There is no role but owner to give. Ask support for one.")

// admit makes the locked account of an active entry a member of the locked organization, unless it was removed there.
func (sy *Sync) admit(
	ctx context.Context, tx store.Repos, org tenant.Tenant, domains enterprise.Domains, p directory.Person, u user.User,
) error {
	if _, err := tx.Memberships().Get(ctx, org.ID, u.ID); !fault.Missing(err) {
		return err
	}
	removed, err := tx.Removals().Has(ctx, directory.Removal{OrgID: org.ID, UserID: u.ID, Subject: p.PersonID, Email: u.Email})
	switch {
	case err != nil:
		return err
	case removed:
		// Refusing would have the provider try again for ever.
		cause := "The user is listed, and is no member: they were removed from the organization. Invite them to let them back in."
		r := enterprise.Report{
			ID: sy.s.random.ID(), OrgID: org.ID, Kind: enterprise.FailedSync, Email: p.Email, Cause: cause, At: sy.s.clock.Now(),
		}
		return tx.Reports().Add(ctx, r)
	case u.Admin:
		return staff.ErrAdmin
	case !domains.Cover(u.Email):
		return errForeign
	case !org.Status(sy.s.clock.Now()).Usable():
		return tenant.ErrSuspended
	}
	return sy.addMember(ctx, tx, org, u)
}

func (sy *Sync) addMember(ctx context.Context, tx store.Repos, org tenant.Tenant, u user.User) error {
	roles, err := sy.s.connections.RoleMap(ctx, tx, org.ID)
	var standing directory.Standing
	if err == nil && len(roles.Groups) > 0 {
		standing, err = tx.Directories().Standing(ctx, org.ID, u)
	}
	if err != nil {
		return err
	}
	role := roles.For(sy.s.roles, standing.Groups)
	if role == membership.Owner {
		return errNoRole
	}
	// The membership of an account that a stranger may have set up waits until the address is verified.
	doubtful := staff.MayBeStrangers(u)
	// An owner's reserved membership waits too, since a directory neither makes nor demotes one.
	offer, err := tx.Invites().ByEmail(ctx, org.ID, u.Email)
	if fault.Replace(err, nil) != nil || (err == nil && offer.Reserved() && (doubtful || offer.Role == membership.Owner)) {
		return err
	}
	member, err := sy.s.members.AsHost(sy.s.site.Platform(), sy.by).Assign(ctx, tx, org, u, role)
	if err != nil || !doubtful {
		return err
	}
	return sy.s.orgs.Reserve(ctx, tx, sy.by, member.Membership, u)
}
