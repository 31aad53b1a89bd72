package scim

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/foyer-project/foyer/domain/directory"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/ports/store"
)

// AddGroup makes a group.
func (sy *Sync) AddGroup(ctx context.Context, c directory.GroupChange) (directory.Group, error) {
	return sy.changeGroup(ctx, c, func(tx store.Repos) (directory.Group, error) {
		all, err := tx.Directories().Groups(ctx, sy.orgID, directory.Query{})
		if err == nil && all.Total >= directory.MaxGroups {
			err = directory.ErrFull
		}
		return directory.Group{ID: sy.s.random.ID(), OrgID: sy.orgID, CreatedAt: sy.s.clock.Now()}, err
	})
}

// ChangeGroup renames a group and changes who is in it. Their roles follow.
func (sy *Sync) ChangeGroup(ctx context.Context, id string, c directory.GroupChange) (directory.Group, error) {
	return sy.changeGroup(ctx, c, func(tx store.Repos) (directory.Group, error) {
		g, err := tx.Directories().Group(ctx, sy.orgID, id)
		return g, fault.Replace(err, directory.ErrNoGroup)
	})
}

func (sy *Sync) changeGroup(
	ctx context.Context, c directory.GroupChange, find func(store.Repos) (directory.Group, error),
) (g directory.Group, err error) {
	unknown := 0
	err = sy.s.store.Tx(ctx, func(tx store.Repos) error {
		org, d, err := sy.lock(ctx, tx)
		if err != nil {
			return err
		}
		before, err := find(tx)
		if err != nil {
			return err
		}
		g = before
		g.Name, g.ExternalID, g.UpdatedAt = *cmp.Or(c.Name, &g.Name), *cmp.Or(c.ExternalID, &g.ExternalID), sy.s.clock.Now()
		if err := g.Check(); err != nil {
			return err
		}
		if d.Paused && (c.Adds() || !slices.Equal(before.Names(), g.Names())) {
			return directory.ErrPaused
		}
		if err := tx.Directories().SaveGroup(ctx, g); err != nil {
			return err
		}
		if before.Name == "" {
			err = sy.record(ctx, tx, org, event.GroupCreated, g)
		} else if before.Name != g.Name {
			err = sy.record(ctx, tx, org, event.GroupRenamed, g)
		}
		if err != nil {
			return err
		}
		unknown, err = sy.regroup(ctx, tx, org, before, g, c)
		return err
	})
	if err == nil && unknown > 0 {
		// Report this rather than refuse it, which would block the removals in the same request.
		err = sy.Report(ctx, fmt.Sprintf("The group %q was saved without %d of its members, who are no users here. Assign them to the app first.",
			g.Name, unknown))
	}
	return g, err
}

func (sy *Sync) regroup(
	ctx context.Context, tx store.Repos, org tenant.Tenant, before, g directory.Group, c directory.GroupChange,
) (unknown int, err error) {
	var present, in, out []string
	if c.Replace || !slices.Equal(before.Names(), g.Names()) {
		if present, err = tx.Directories().Members(ctx, g.ID); err != nil {
			return 0, err
		}
	}
	for _, id := range present {
		if _, named := c.Members[id]; c.Replace && !named {
			out = append(out, id)
		}
	}
	for id, stays := range c.Members {
		if stays {
			in = append(in, id)
		} else {
			out = append(out, id)
		}
	}
	if err := tx.Directories().RemoveMembers(ctx, g.ID, out); err != nil {
		return 0, err
	}
	if unknown, err = tx.Directories().AddMembers(ctx, g, in); err != nil {
		return 0, err
	}
	return unknown, sy.reassign(ctx, tx, org, append(before.Names(), g.Names()...), slices.Concat(present, in, out))
}

// DeleteGroup deletes a group. Its people lose the role that it gave, but stay members.
func (sy *Sync) DeleteGroup(ctx context.Context, id string) error {
	return sy.s.store.Tx(ctx, func(tx store.Repos) error {
		org, _, err := sy.lock(ctx, tx)
		if err != nil {
			return err
		}
		g, err := tx.Directories().Group(ctx, sy.orgID, id)
		if err != nil {
			return fault.Replace(err, directory.ErrNoGroup)
		}
		people, err := tx.Directories().Members(ctx, g.ID)
		if err != nil {
			return err
		}
		if err := tx.Directories().DeleteGroup(ctx, g.ID); err != nil {
			return err
		}
		if err := sy.record(ctx, tx, org, event.GroupDeleted, g); err != nil {
			return err
		}
		return sy.reassign(ctx, tx, org, g.Names(), people)
	})
}

// reassign updates people's roles, unless none of the group's names is mapped to a role.
func (sy *Sync) reassign(ctx context.Context, tx store.Repos, org tenant.Tenant, names, personIDs []string) error {
	roles, err := sy.s.connections.RoleMap(ctx, tx, org.ID)
	if roles.Default = ""; err != nil || len(personIDs) == 0 || roles.For(sy.s.roles, names) == "" {
		return err
	}
	return sy.s.connections.FollowGroups(ctx, tx, org, sy.by, slices.Compact(slices.Sorted(slices.Values(personIDs))))
}

func (sy *Sync) record(ctx context.Context, tx store.Common, org tenant.Tenant, what event.Type, g directory.Group) error {
	return sy.s.audit.Record(ctx, tx, sy.by, event.OfOrg(what, org, sy.s.clock.Now()).With("group", g.Name))
}
