package account

import (
	"cmp"
	"context"
	"encoding/json"
	"io"
	"maps"
	"slices"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/login"
	"github.com/foyer-project/foyer/domain/directory"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/invite"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/domain/wholesale"
)

// Export gathers the actor's own data, and audits that. The returned function writes the Export as JSON.
func (s *Service) Export(ctx context.Context, a access.Actor, l Layout) (func(context.Context, io.Writer) error, error) {
	if err := a.Session.NeedOwn(); err != nil {
		return nil, err
	}
	if err := s.limits.Export(ctx, a.User.ID); err != nil {
		return nil, err
	}
	x := ExportedState{
		ExportedAt: s.clock.Now(), User: exportUser(a.User), Organizations: []ExportedSeat{}, Invitations: []ExportedSeat{},
		Sessions: []ExportedSession{}, Credentials: []ExportedCredential{}, Directories: []ExportedEntry{},
		FormerOrganizations: []ExportedTie{}, Removals: []ExportedRemoval{}, UnlinkedAccounts: []ExportedAccount{},
		SSOAttempts: []ExportedAttempt{}, Purchases: []ExportedPurchase{},
	}
	for _, gather := range []func(context.Context, user.User, *ExportedState) error{
		s.exportMemberships, s.exportLoginMethods, s.exportGrants, s.exportEntries, s.exportRemovals, s.exportAttempts, s.exportPurchases,
	} {
		if err := gather(ctx, a.User, &x); err != nil {
			return nil, err
		}
	}
	write := func(ctx context.Context, w io.Writer) error { return s.writeExport(ctx, w, l, a.User, x) }
	return write, s.audit.Record(ctx, s.store, a.As(a.User), event.OfUser(event.DataExported, a.User))
}

func exportUser(u user.User) ExportedUser {
	x := ExportedUser{
		ID: u.ID, Email: u.Email, EmailVerified: u.EmailVerified, FirstName: u.FirstName, LastName: u.LastName, Phone: u.Phone,
		ContactChannels: []ExportedChannel{}, ExternalID: u.ExternalID, Metadata: u.Metadata.JSON(), HasPassword: u.HasPassword(),
		SecondFactors: login.Methods(u), CreatedAt: u.CreatedAt, TermsAgreedAt: u.TermsAgreedAt, LastSignInAt: u.LastSignInAt,
	}
	for _, c := range u.ContactChannels {
		x.ContactChannels = append(x.ContactChannels, ExportedChannel(c))
	}
	return x
}

func (s *Service) exportMemberships(ctx context.Context, u user.User, x *ExportedState) error {
	memberships, err := s.store.Memberships().OfUser(ctx, u.ID)
	if err != nil {
		return err
	}
	ties, err := s.ties(ctx, u)
	if err != nil {
		return err
	}
	for _, m := range memberships {
		tie := ties[m.Tenant.ID]
		delete(ties, m.Tenant.ID)
		x.Organizations = append(x.Organizations, ExportedSeat{m.Tenant.ID, m.Tenant.Name, m.Role, tie.SSOSubject, tie.ProposedEmail})
	}
	for _, orgID := range slices.Sorted(maps.Keys(ties)) {
		x.FormerOrganizations = append(x.FormerOrganizations, ties[orgID])
	}
	w, err := s.store.Live().Wholesale(ctx, u.Realm, u.ID)
	if err == nil && w.Status != wholesale.None {
		x.Wholesale = &ExportedApplication{w.Status, w.CompanyName, w.BusinessType, w.TaxID, w.PaymentTerms, w.PriceList, w.Reason}
	}
	// Invitations to an address are the user's only once they have verified it.
	if err != nil || !u.ReadsMail() {
		return err
	}
	return page.Each(func(p page.Request) (page.Of[invite.Invite], error) {
		return s.store.Invites().OpenTo(ctx, u.Realm, u.Email, x.ExportedAt, p)
	}, func(offer invite.Invite) error {
		org, err := s.store.Tenants().ByID(ctx, u.Realm, offer.OrgID)
		x.Invitations = append(x.Invitations, ExportedSeat{OrgID: offer.OrgID, Name: org.Name, Role: offer.Role})
		return fault.Replace(err, nil)
	})
}

// ties returns what each organization stores about a user besides a membership, by organization id.
func (s *Service) ties(ctx context.Context, u user.User) (map[string]ExportedTie, error) {
	parted, partingsErr := s.store.Domains().Partings(ctx, u.ID)
	subjects, subjectsErr := s.store.Connections().SubjectsOf(ctx, u.ID)
	proposals, proposalsErr := s.store.Proposals().OfUser(ctx, u.ID)
	ties := map[string]ExportedTie{}
	for _, orgID := range slices.AppendSeq(parted, maps.Keys(subjects)) {
		ties[orgID] = ExportedTie{OrgID: orgID, SSOSubject: subjects[orgID]}
	}
	for _, p := range proposals {
		ties[p.OrgID] = ExportedTie{p.OrgID, subjects[p.OrgID], p.Email}
	}
	return ties, cmp.Or(partingsErr, subjectsErr, proposalsErr)
}

func (s *Service) exportLoginMethods(ctx context.Context, u user.User, x *ExportedState) error {
	sessions, sessionsErr := s.store.Sessions().Alive(ctx, u.ID, x.ExportedAt)
	for _, d := range sessions {
		if !d.Impersonated() {
			x.Sessions = append(x.Sessions, ExportedSession{d.IP, d.Browser, d.OS, d.CreatedAt, d.LastSeenAt})
		}
	}
	passkeys, passkeysErr := s.store.Passkeys().OfUser(ctx, u.ID)
	for _, p := range passkeys {
		x.Credentials = append(x.Credentials, ExportedCredential{"passkey", p.Name, "", p.CreatedAt})
	}
	identities, identitiesErr := s.store.Identities().OfUser(ctx, u.ID)
	for _, i := range identities {
		x.Credentials = append(x.Credentials, ExportedCredential{"sso", string(i.Provider) + ": " + i.Email, i.Subject, i.CreatedAt})
	}
	unlinked, unlinkedErr := s.store.Identities().Unlinked(ctx, u.ID)
	for _, i := range unlinked {
		x.UnlinkedAccounts = append(x.UnlinkedAccounts, ExportedAccount{i.Issuer, i.Subject})
	}
	keys, keysErr := s.store.APIKeys().MadeBy(ctx, u.ID)
	for _, k := range keys {
		x.Credentials = append(x.Credentials, ExportedCredential{"key", k.Name, "", k.CreatedAt})
	}
	return cmp.Or(sessionsErr, passkeysErr, identitiesErr, unlinkedErr, keysErr)
}

func (s *Service) exportGrants(ctx context.Context, u user.User, x *ExportedState) error {
	grants, err := s.store.Grants().Connected(ctx, u.ID, x.ExportedAt)
	for _, g := range grants {
		app, err := s.store.Apps().ByID(ctx, g.AppID)
		if fault.Replace(err, nil) != nil {
			return err
		}
		x.Credentials = append(x.Credentials, ExportedCredential{"app", app.Name, "", g.CreatedAt})
	}
	return err
}

// exportEntries needs a verified address, since otherwise the entry may be about somebody else.
func (s *Service) exportEntries(ctx context.Context, u user.User, x *ExportedState) error {
	if !u.EmailVerified {
		return nil
	}
	entries, err := s.store.Directories().OfUser(ctx, u.ID)
	for _, p := range entries {
		theirs := directory.Query{Any: [][]directory.Term{{{Field: directory.ByMember, Value: p.ID}}}, Limit: directory.MaxGroups}
		groups, err := s.store.Directories().Groups(ctx, p.OrgID, theirs)
		if err != nil {
			return err
		}
		entry := ExportedEntry{p.OrgID, p.Active, p.Email, p.PersonID, []string{}, json.RawMessage(cmp.Or(p.Attributes, "{}"))}
		for _, g := range groups.Items {
			entry.Groups = append(entry.Groups, g.Name)
		}
		x.Directories = append(x.Directories, entry)
	}
	return err
}

// exportRemovals holds a subject back until the address is verified, since it may have come from a directory's entry.
func (s *Service) exportRemovals(ctx context.Context, u user.User, x *ExportedState) error {
	removals, err := s.store.Removals().OfUser(ctx, u.ID)
	for _, r := range removals {
		if !u.EmailVerified {
			r.Subject = ""
		}
		x.Removals = append(x.Removals, ExportedRemoval{r.OrgID, r.Subject, r.Email})
	}
	return err
}

// exportAttempts finds them by address, so it leaves out those from before the account, which may be an earlier holder's.
func (s *Service) exportAttempts(ctx context.Context, u user.User, x *ExportedState) error {
	if u.Realm != realm.Platform || !u.ReadsMail() {
		return nil
	}
	reports, err := s.store.Reports().About(ctx, u.Email)
	for _, r := range reports {
		attempt := ExportedAttempt{OrgID: r.OrgID, Email: r.Email, CreatedAt: r.At}
		if r.Claim != nil {
			if attempt.Claim, err = json.Marshal(r.Claim); err != nil {
				return err
			}
		}
		if !r.At.Before(u.CreatedAt) {
			x.SSOAttempts = append(x.SSOAttempts, attempt)
		}
	}
	return err
}

// exportPurchases shows what was bought for an address only to somebody who has verified it.
func (s *Service) exportPurchases(ctx context.Context, u user.User, x *ExportedState) error {
	checkouts, err := s.store.Checkouts().OfUser(ctx, u.ID)
	for _, c := range checkouts {
		if c.Upgrade || u.ReadsMail() {
			x.Purchases = append(x.Purchases, ExportedPurchase{c.PlanID, c.Email, c.Payer, c.BusinessName, c.CreatedAt})
		}
	}
	return err
}
