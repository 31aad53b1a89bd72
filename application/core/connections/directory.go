package connections

import (
	"context"
	"slices"
	"strings"

	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// DirectoryActor is who the audit log says made a change that came by SCIM.
const DirectoryActor = "directory sync"

// roleBatch is how many roles change in one transaction. On SQLite every other write waits for that.
const roleBatch = 200

// FollowGroups sets the roles of a locked organization's directory users from their groups. Owners are left alone. Jobs handle
// everybody after the first batch.
func (s *Service) FollowGroups(ctx context.Context, tx store.Repos, org tenant.Tenant, by event.Origin, personIDs []string) error {
	now := min(len(personIDs), roleBatch)
	for batch := range slices.Chunk(personIDs[now:], roleBatch) {
		if err := tx.Enqueue(ctx, ports.Job{Kind: ports.JobFollowGroups, Subject: org.ID + " " + strings.Join(batch, " ")}); err != nil {
			return err
		}
	}
	return s.assignRoles(ctx, tx, org, by, personIDs[:now])
}

// FollowGroupsLater does one batch that FollowGroups left. It goes by the groups as they are by now.
func (s *Service) FollowGroupsLater(ctx context.Context, subject string) error {
	orgID, personIDs, _ := strings.Cut(subject, " ")
	return s.store.Tx(ctx, func(tx store.Repos) error {
		org, err := tx.Tenants().Lock(ctx, realm.Platform, orgID)
		if err != nil {
			return fault.Replace(err, nil)
		}
		return s.assignRoles(ctx, tx, org, event.Origin{ActorEmail: DirectoryActor}, strings.Fields(personIDs))
	})
}

func (s *Service) assignRoles(ctx context.Context, tx store.Repos, org tenant.Tenant, by event.Origin, personIDs []string) error {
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
