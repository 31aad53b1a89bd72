package founding

import (
	"context"

	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
)

// Dissolve deletes a locked organization and cancels its subscription. Its rows and its tenant
// storage stay.
func (f *Founder) Dissolve(ctx context.Context, tx ports.Repos, by event.Origin, t tenant.Tenant) error {
	if t.Subscription.Running() {
		if err := tx.Enqueue(ctx, ports.Job{Kind: ports.JobCancelSubscription, Subject: t.Subscription.ProviderID}); err != nil {
			return err
		}
	}
	if t.AvatarKey != "" {
		if err := tx.Enqueue(ctx, ports.Job{Kind: ports.JobDeleteBlob, Subject: t.AvatarKey}); err != nil {
			return err
		}
	}
	t.DeletedAt, t.AvatarKey = f.Clock.Now(), ""
	if err := tx.Tenants().Update(ctx, t); err != nil {
		return err
	}
	return f.Journal.Record(ctx, tx, by, event.OfOrg(event.OrgDeleted, t, t.DeletedAt))
}

// Part takes a member out of a locked organization, unless they are its last owner. Their open
// invitations go too, so that nobody can leave a way back in behind them.
func (f *Founder) Part(ctx context.Context, tx ports.Repos, by event.Origin, m membership.Membership, u user.User) error {
	owners, err := tx.Memberships().WithRoles(ctx, m.OrgID, membership.Owner)
	if err != nil {
		return err
	}
	if err := m.Leave(len(owners)); err != nil {
		return err
	}
	if err := tx.Memberships().Delete(ctx, m.OrgID, m.UserID); err != nil {
		return err
	}
	if err := tx.Invites().DeleteFrom(ctx, m.OrgID, m.UserID); err != nil {
		return err
	}
	return f.Journal.Record(ctx, tx, by, event.OfMember(event.MemberRemoved, m, u))
}
