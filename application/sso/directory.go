package sso

import (
	"context"

	"github.com/foyer-project/foyer/domain/directory"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/ports/store"
)

// followNewRoles applies a changed map of roles, where a connected directory says who is in which group.
func (s *Service) followNewRoles(ctx context.Context, tx store.Repos, org tenant.Tenant, by event.Origin) error {
	if d, err := tx.Directories().Of(ctx, org.ID); err != nil || !d.Connected() {
		return fault.Replace(err, nil)
	}
	if groups, err := tx.Directories().Groups(ctx, org.ID, directory.Query{}); err != nil || groups.Total == 0 {
		return err
	}
	everybody, err := tx.Directories().PersonIDs(ctx, org.ID)
	if err != nil {
		return err
	}
	return s.connections.FollowGroups(ctx, tx, org, by, everybody)
}
