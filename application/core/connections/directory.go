package connections

import (
	"context"

	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

// DirectoryActor is who the audit log says made a change that came by SCIM.
const DirectoryActor = "directory sync"

// FollowGroups gives some people of a locked organization's directory, or all for nil, the role of
// their groups there. An owner stays one.
func (s *Service) FollowGroups(ctx context.Context, tx store.Repos, org tenant.Tenant, by event.Origin, personIDs []string) error {
	roles, err := s.RoleMap(ctx, tx, org.ID)
	if err != nil || len(roles.Groups) == 0 {
		return err
	}
	placements, err := tx.Directories().Placements(ctx, org.ID, personIDs)
	if err != nil {
		return err
	}
	host := s.members.AsHost(s.site.Platform(), by)
	for _, p := range placements {
		role := roles.For(s.roles, p.Groups)
		if role == p.Role || role == membership.Owner || p.Role == membership.Owner {
			continue
		}
		u, err := tx.Users().ByID(ctx, org.Realm, p.UserID)
		if err == nil && p.Role == "" {
			err = changeReservation(ctx, tx, org, u, role)
		} else if err == nil {
			_, err = host.Assign(ctx, tx, org, u, role)
		}
		if fault.Replace(err, nil) != nil {
			return err
		}
	}
	return nil
}

func changeReservation(ctx context.Context, tx store.Organizations, org tenant.Tenant, u user.User, role membership.Role) error {
	offer, err := tx.Invites().ByEmail(ctx, org.ID, u.Email)
	if err != nil || !offer.Reserved() || offer.Role == membership.Owner {
		return err
	}
	offer.Role = role
	return tx.Invites().Update(ctx, offer)
}
