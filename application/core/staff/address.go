package staff

import (
	"cmp"
	"context"

	"github.com/foyer-project/foyer/application/core/stepup"
	"github.com/foyer-project/foyer/domain/directory"
	"github.com/foyer-project/foyer/domain/email"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/user"
)

// ErrAddressHeld means that a new person's address belongs to an account that cannot be made to release it.
var ErrAddressHeld = fault.New(fault.KindConflict, directory.ErrPersonTaken.Code,
	"The address still belongs to the account of an owner or a platform admin, who must change it first.")

// powers is what the provider may do to accounts in one request.
type powers struct{ overOwners bool }

func (p powers) over(h *staffAccount) bool { return !h.Admin && (!h.owner || p.overOwners) }

// directoryPowers include owners only if the SCIM token's creator was an owner, and still is.
func (st *Staff) directoryPowers(ctx context.Context) (powers, error) {
	if !st.Directory.ByOwner {
		return powers{}, nil
	}
	maker, err := st.tx.Memberships().Get(ctx, st.orgID, st.Directory.MakerID)
	return powers{overOwners: maker.Role == membership.Owner}, fault.Replace(err, nil)
}

// move changes an account's address to the provider's. If that address is taken, or the organization does not fully control the
// account, it asks the user to confirm the change instead.
func (st *Staff) move(ctx context.Context, h *staffAccount, to user.Email, free bool, may powers) error {
	if h.Email == to {
		return st.tx.Proposals().Delete(ctx, st.orgID, h.ID)
	}
	theirsAlone := may.over(h) && !h.shared && st.Domains.Cover(h.Email)
	if free && (theirsAlone || h.Email.Former() == to) {
		if err := st.tx.Proposals().Delete(ctx, st.orgID, h.ID); err != nil {
			return err
		}
		return st.readdress(ctx, h, to)
	}
	if h.proposed == to {
		return nil
	}
	if err := st.tx.Proposals().Save(ctx, directory.Proposal{OrgID: st.orgID, UserID: h.ID, Email: to}); err != nil {
		return err
	}
	return st.announceProposal(ctx, h, to)
}

func (st *Staff) announceProposal(ctx context.Context, h *staffAccount, to user.Email) error {
	proposed := event.Event{Type: event.EmailProposed, Realm: h.Realm, OrgID: st.orgID, UserID: h.ID}.With("email", string(to))
	if err := st.s.audit.Record(ctx, st.tx, st.by, proposed); err != nil || h.Blocked() {
		return err
	}
	org, err := st.tx.Tenants().ByID(ctx, realm.Platform, st.orgID)
	if err != nil {
		return err
	}
	platform := st.s.site.Platform()
	l := email.Message{
		Template: email.EmailProposed, Org: org.Name, Detail: string(to), Link: st.s.site.Link(platform, "/account/profile/email"),
	}
	// Email both addresses, since the user may read only one.
	for _, l.To = range []user.Email{h.Email, to} {
		if err := st.s.outbox.Mail(ctx, st.tx, platform, l); err != nil {
			return err
		}
	}
	return nil
}

func (st *Staff) readdress(ctx context.Context, h *staffAccount, to user.Email) error {
	if err := st.tx.Removals().FreeAddress(ctx, st.orgID, h.Email); err != nil {
		return err
	}
	return st.s.users.MoveStaff(ctx, st.tx, st.by, &h.User, to)
}

// release takes an address from an account because it now belongs to another person. The account remains in case its user returns,
// and keeps its credentials if it is still in an organization.
func (st *Staff) release(ctx context.Context, h *staffAccount, may powers) error {
	if !may.over(h) {
		return ErrAddressHeld
	}
	if h.entry.Email == h.Email && !h.entry.Active {
		h.entry.Email = ""
		if err := st.tx.Directories().SavePerson(ctx, h.entry); err != nil {
			return err
		}
	}
	if err := st.readdress(ctx, h, h.Email.ReleasedBy(h.ID)); err != nil {
		return err
	}
	return st.dropLogins(ctx, h)
}

// dropLogins ends the sessions and credentials of an account that is in no organization. It stays linked to its SSO subject.
func (st *Staff) dropLogins(ctx context.Context, h *staffAccount) error {
	if h.member || h.shared || h.owner || h.Admin {
		return nil
	}
	if err := st.s.users.Disown(ctx, st.tx, &h.User); err != nil {
		return err
	}
	if err := stepup.Remove(ctx, st.tx, &h.User, ""); err != nil {
		return err
	}
	if err := st.tx.Challenges().Void(ctx, h.Realm, h.ID); err != nil {
		return err
	}
	if err := st.tx.Users().Update(ctx, h.User); err != nil || h.subject == "" {
		return err
	}
	return st.tx.Connections().Link(ctx, st.connection(), h.subject, h.ID)
}

// setNames updates the user's names, keeping any that the provider omits.
func (st *Staff) setNames(ctx context.Context, h *staffAccount, p directory.Profile, may powers) error {
	first, last := cmp.Or(p.GivenName, h.FirstName), cmp.Or(p.FamilyName, h.LastName)
	if !may.over(h) || (first == h.FirstName && last == h.LastName) {
		return nil
	}
	h.FirstName, h.LastName = first, last
	if err := st.tx.Users().Update(ctx, h.User); err != nil {
		return err
	}
	return st.s.audit.Record(ctx, st.tx, st.by, event.OfUser(event.UserUpdated, h.User))
}
