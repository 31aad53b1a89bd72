package orgs

import (
	"context"

	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// Delete deletes a locked organization and cancels its subscription. A job then deletes
// its customers. Its own row and its tenant storage stay.
func (s *Service) Delete(ctx context.Context, tx store.Repos, by event.Origin, t tenant.Tenant) error {
	if t.Subscription.Running() {
		if err := s.seats.QueueCancellation(ctx, tx, t); err != nil {
			return err
		}
	}
	if t.AvatarKey != "" {
		if err := tx.Enqueue(ctx, ports.Job{Kind: ports.JobDeleteBlob, Subject: t.AvatarKey}); err != nil {
			return err
		}
	}
	if !t.IsBusiness() {
		if err := tx.Enqueue(ctx, ports.Job{Kind: ports.JobDeleteCustomers, Subject: t.ID}); err != nil {
			return err
		}
	}
	if err := tx.APIKeys().DeleteOfOrg(ctx, t.ID); err != nil {
		return err
	}
	if err := deleteDirectory(ctx, tx, t.ID); err != nil {
		return err
	}
	if err := tx.Connections().EndLogins(ctx, t.ID, tenant.SSORule{}, s.clock.Now()); err != nil {
		return err
	}
	if err := tx.Connections().DeleteAllOf(ctx, t.ID); err != nil {
		return err
	}
	t.Delete(s.clock.Now())
	if err := tx.Tenants().Update(ctx, t); err != nil {
		return err
	}
	return s.audit.Record(ctx, tx, by, event.OfOrg(event.OrgDeleted, t, t.DeletedAt))
}

// DeleteDirectory is the job that deletes the rest of a deleted organization's directory, a batch to a transaction.
func (s *Service) DeleteDirectory(ctx context.Context, orgID string) error {
	for {
		if finished, err := s.store.Directories().Delete(ctx, orgID); err != nil || finished {
			return err
		}
	}
}

func deleteDirectory(ctx context.Context, tx store.Repos, orgID string) error {
	if finished, err := tx.Directories().Delete(ctx, orgID); err != nil || finished {
		return err
	}
	return tx.Enqueue(ctx, ports.Job{Kind: ports.JobDeleteDirectory, Subject: orgID})
}
