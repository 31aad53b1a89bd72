package account

import (
	"cmp"
	"context"
	"encoding/json"
	"io"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/login"
	"github.com/foyer-project/foyer/domain/enterprise"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/invite"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/domain/wholesale"
)

// Export gathers the actor's own data, and records that. The function that it gives writes an Export as JSON.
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
	}
	for _, gather := range []func(context.Context, user.User, *ExportedState) error{
		s.exportMemberships, s.exportLoginMethods, s.exportGrants, s.exportEntries,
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
	seats, err := s.store.Memberships().OfUser(ctx, u.ID)
	if err != nil {
		return err
	}
	proposals, err := s.store.Proposals().OfUser(ctx, u.ID)
	if err != nil {
		return err
	}
	proposed := map[string]user.Email{}
	for _, p := range proposals {
		proposed[p.OrgID] = p.Email
	}
	for _, seat := range seats {
		subject, err := s.store.Connections().SubjectOf(ctx, enterprise.Connection{OrgID: seat.Tenant.ID}, u.ID)
		if fault.Replace(err, nil) != nil {
			return err
		}
		x.Organizations = append(x.Organizations, ExportedSeat{seat.Tenant.ID, seat.Tenant.Name, seat.Role, subject, proposed[seat.Tenant.ID]})
	}
	w, err := s.store.Live().Wholesale(ctx, u.Realm, u.ID)
	if err == nil && w.Status != wholesale.None {
		x.Wholesale = &ExportedApplication{w.Status, w.CompanyName, w.BusinessType, w.TaxID, w.PaymentTerms, w.PriceList, w.Reason}
	}
	// What went to an address is the user's only once they have proved it.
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

func (s *Service) exportLoginMethods(ctx context.Context, u user.User, x *ExportedState) error {
	sessions, sessionsErr := s.store.Sessions().Alive(ctx, u.ID, x.ExportedAt)
	for _, d := range sessions {
		if !d.Impersonated() {
			x.Sessions = append(x.Sessions, ExportedSession{d.IP, d.Browser, d.OS, d.CreatedAt, d.LastSeenAt})
		}
	}
	passkeys, passkeysErr := s.store.Passkeys().OfUser(ctx, u.ID)
	for _, p := range passkeys {
		x.Credentials = append(x.Credentials, ExportedCredential{"passkey", p.Name, p.CreatedAt})
	}
	identities, identitiesErr := s.store.Identities().OfUser(ctx, u.ID)
	for _, i := range identities {
		x.Credentials = append(x.Credentials, ExportedCredential{"sso", string(i.Provider) + ": " + i.Email, i.CreatedAt})
	}
	keys, keysErr := s.store.APIKeys().MadeBy(ctx, u.ID)
	for _, k := range keys {
		x.Credentials = append(x.Credentials, ExportedCredential{"key", k.Name, k.CreatedAt})
	}
	return cmp.Or(sessionsErr, passkeysErr, identitiesErr, keysErr)
}

func (s *Service) exportGrants(ctx context.Context, u user.User, x *ExportedState) error {
	grants, err := s.store.Grants().Connected(ctx, u.ID, x.ExportedAt)
	for _, g := range grants {
		app, err := s.store.Apps().ByID(ctx, g.AppID)
		if fault.Replace(err, nil) != nil {
			return err
		}
		x.Credentials = append(x.Credentials, ExportedCredential{"app", app.Name, g.CreatedAt})
	}
	return err
}

// exportEntries waits for the address to be proved, since until then the entry may be about somebody else.
func (s *Service) exportEntries(ctx context.Context, u user.User, x *ExportedState) error {
	if !u.EmailVerified {
		return nil
	}
	entries, err := s.store.Directories().OfUser(ctx, u.ID)
	for _, p := range entries {
		x.Directories = append(x.Directories, ExportedEntry{p.OrgID, p.Active, json.RawMessage(cmp.Or(p.Attributes, "{}"))})
	}
	return err
}
