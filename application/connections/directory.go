package connections

import (
	"context"

	"github.com/foyer-project/foyer/domain/directory"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
)

// DirectoryActor is who the audit log says made a change that came by SCIM.
const DirectoryActor = "directory sync"

// FollowGroups gives some people of a locked organization's directory, or all for nil, the role of
// their groups there. An owner stays one.
func (s *Service) FollowGroups(ctx context.Context, tx ports.Repos, org tenant.Tenant, by event.Origin, personIDs []string) error {
	roles, err := s.RoleMap(ctx, tx, org.ID)
	if err != nil || len(roles.Groups) == 0 {
		return err
	}
	placements, err := tx.Directories().Placements(ctx, org.ID, personIDs)
	if err != nil {
		return err
	}
	host := s.Teams.AsHost(s.Site.Platform(), by)
	for _, p := range placements {
		role := roles.For(s.Gate.Roles, p.Groups)
		if role == p.Role || role == membership.Owner || p.Role == membership.Owner {
			continue
		}
		u, err := tx.Users().ByID(ctx, org.Realm, p.UserID)
		if err == nil && p.Role == "" {
			err = changeKeptSeat(ctx, tx, org, u, role)
		} else if err == nil {
			_, err = host.Seat(ctx, tx, org, u, role)
		}
		if fault.Replace(err, nil) != nil {
			return err
		}
	}
	return nil
}

func changeKeptSeat(ctx context.Context, tx ports.Repos, org tenant.Tenant, u user.User, role membership.Role) error {
	offer, err := tx.Invites().ByEmail(ctx, org.ID, u.Email)
	if err != nil || !offer.KeptSeat() || offer.Role == membership.Owner {
		return err
	}
	offer.Role = role
	return tx.Invites().Update(ctx, offer)
}

// followNewRoles applies a changed map of roles at once, where a connected directory says who is in which group.
func (s *Service) followNewRoles(ctx context.Context, tx ports.Repos, org tenant.Tenant, by event.Origin) error {
	if d, err := tx.Directories().Of(ctx, org.ID); err != nil || !d.Connected() {
		return fault.Replace(err, nil)
	}
	if groups, err := tx.Directories().Groups(ctx, org.ID, directory.Query{}); err != nil || groups.Total == 0 {
		return err
	}
	return s.FollowGroups(ctx, tx, org, by, nil)
}
