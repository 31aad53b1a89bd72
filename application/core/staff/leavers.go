package staff

import (
	"cmp"
	"context"

	"github.com/foyer-project/foyer/application/core/orgs"
	"github.com/foyer-project/foyer/domain/directory"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/user"
)

// Deactivate takes an entry's person out of the organization, with any second account that they have made by logging in.
func (r *Staff) Deactivate(ctx context.Context, p directory.Person) error {
	own, ownErr := r.byID(ctx, p.UserID)
	vouched, vouchedErr := r.bySubject(ctx, p.PersonID)
	there, thereErr := r.byEmail(ctx, p.Email)
	proposed, proposedErr := r.proposedTo(ctx, p)
	if err := cmp.Or(ownErr, vouchedErr, thereErr, proposedErr); err != nil {
		return err
	}
	var subject string
	if own != nil {
		subject = own.subject
	}
	for _, h := range []*holder{own, vouched, there, proposed} {
		if h == nil || (h.entry.ID != "" && h.entry.ID != p.ID) {
			continue
		}
		if another, err := r.isAnother(ctx, h, p, subject); err != nil {
			return err
		} else if another && h != own && h != vouched {
			continue
		}
		if err := r.removeMember(ctx, h.User); err != nil {
			return err
		}
	}
	if there != nil || p.Email == "" {
		return nil
	}
	return r.withdraw(ctx, p.Email)
}

// removeMember ends an account's membership, or withdraws its invitation.
func (r *Staff) removeMember(ctx context.Context, u user.User) error {
	if _, err := r.tx.Tenants().Lock(ctx, realm.Platform, r.orgID); err != nil {
		return err
	}
	m, err := r.tx.Memberships().Get(ctx, r.orgID, u.ID)
	if err == nil {
		return r.s.orgs.RemoveMember(ctx, r.tx, r.by, m, u)
	}
	if !fault.Missing(err) {
		return err
	}
	if err := r.tx.Proposals().Delete(ctx, r.orgID, u.ID); err != nil {
		return err
	}
	return r.withdraw(ctx, u.Email)
}

func (r *Staff) withdraw(ctx context.Context, to user.Email) error {
	if _, err := r.tx.Tenants().Lock(ctx, realm.Platform, r.orgID); err != nil {
		return err
	}
	offer, err := r.tx.Invites().ByEmail(ctx, r.orgID, to)
	if err != nil {
		return fault.Replace(err, nil)
	}
	if err := orgs.NeedAnotherOwner(ctx, r.tx, offer); err != nil {
		return err
	}
	if err := r.tx.Invites().Delete(ctx, r.orgID, offer.ID); err != nil {
		return err
	}
	return r.s.audit.Record(ctx, r.tx, r.by, event.OfInvite(event.InviteRevoked, offer))
}
