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
func (st *Staff) Deactivate(ctx context.Context, p directory.Person) error {
	own, ownErr := st.byID(ctx, p.UserID)
	vouched, vouchedErr := st.bySubject(ctx, p.PersonID)
	there, thereErr := st.byEmail(ctx, p.Email)
	proposed, proposedErr := st.proposedTo(ctx, p)
	if err := cmp.Or(ownErr, vouchedErr, thereErr, proposedErr); err != nil {
		return err
	}
	var subject string
	if own != nil {
		subject = own.subject
	}
	for _, h := range []*staffAccount{own, vouched, there, proposed} {
		if h == nil || (h.entry.ID != "" && h.entry.ID != p.ID) {
			continue
		}
		if another, err := st.isAnother(ctx, h, p, subject); err != nil {
			return err
		} else if another && h != own && h != vouched {
			continue
		}
		if err := st.removeMember(ctx, h.User); err != nil {
			return err
		}
	}
	if there != nil || p.Email == "" {
		return nil
	}
	return st.withdraw(ctx, p.Email)
}

// removeMember ends an account's membership, or withdraws its invitation.
func (st *Staff) removeMember(ctx context.Context, u user.User) error {
	if _, err := st.tx.Tenants().Lock(ctx, realm.Platform, st.orgID); err != nil {
		return err
	}
	m, err := st.tx.Memberships().Get(ctx, st.orgID, u.ID)
	if err == nil {
		return st.s.orgs.RemoveMember(ctx, st.tx, st.by, m, u)
	}
	if !fault.Missing(err) {
		return err
	}
	if err := st.tx.Proposals().Delete(ctx, st.orgID, u.ID); err != nil {
		return err
	}
	return st.withdraw(ctx, u.Email)
}

func (st *Staff) withdraw(ctx context.Context, to user.Email) error {
	if _, err := st.tx.Tenants().Lock(ctx, realm.Platform, st.orgID); err != nil {
		return err
	}
	offer, err := st.tx.Invites().ByEmail(ctx, st.orgID, to)
	if err != nil {
		return fault.Replace(err, nil)
	}
	if err := orgs.NeedAnotherOwner(ctx, st.tx, offer); err != nil {
		return err
	}
	if err := st.tx.Invites().Delete(ctx, st.orgID, offer.ID); err != nil {
		return err
	}
	return st.s.audit.Record(ctx, st.tx, st.by, event.OfInvite(event.InviteRevoked, offer))
}
