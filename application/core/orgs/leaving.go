package orgs

import (
	"cmp"
	"context"
	"strings"

	"github.com/foyer-project/foyer/domain/directory"
	"github.com/foyer-project/foyer/domain/email"
	"github.com/foyer-project/foyer/domain/enterprise"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

// Expel is RemoveMember when another member or the host does it. It records the removal, so that SSO and SCIM do not add the user
// back.
func (s *Service) Expel(ctx context.Context, tx store.Repos, by event.Origin, m membership.Membership, u user.User) error {
	if err := s.RemoveMember(ctx, tx, by, m, u); err != nil || u.Realm != realm.Platform {
		return err
	}
	removal, err := removalOf(ctx, tx, m, u)
	if err != nil {
		return err
	}
	return tx.Removals().Add(ctx, removal)
}

func removalOf(ctx context.Context, tx store.Enterprise, m membership.Membership, u user.User) (directory.Removal, error) {
	subject, subjectErr := tx.Connections().SubjectOf(ctx, enterprise.Connection{OrgID: m.OrgID}, u.ID)
	entry, entryErr := tx.Directories().ByAccount(ctx, m.OrgID, u.ID)
	if strings.Contains(subject, "@") {
		// This subject may be reassigned to another person.
		subject = ""
	}
	removal := directory.Removal{OrgID: m.OrgID, UserID: u.ID, Subject: cmp.Or(subject, entry.PersonID), Email: u.Email}
	return removal, cmp.Or(fault.Replace(subjectErr, nil), fault.Replace(entryErr, nil))
}

// PauseKeys pauses the API keys and the SCIM token that a user made in a locked organization, and tells its owners.
func (s *Service) PauseKeys(ctx context.Context, tx store.Repos, by event.Origin, orgID string, u user.User) error {
	keys, err := tx.APIKeys().MadeBy(ctx, u.ID)
	if err != nil {
		return err
	}
	var names []string
	for _, key := range keys {
		if key.OrgID != orgID || !key.Pause(u, s.clock.Now()) {
			continue
		}
		if err := tx.APIKeys().SetMaker(ctx, key); err != nil {
			return err
		}
		if err := s.audit.Record(ctx, tx, by, event.OfKey(event.OrgKeyPaused, key)); err != nil {
			return err
		}
		names = append(names, key.Name)
	}
	if len(names) > 0 {
		l := email.Message{Template: email.KeysPaused, Person: string(u.Email.Former()), Detail: strings.Join(names, ", ")}
		if err := s.tellOwners(ctx, tx, u.Realm, orgID, l, "/settings/keys"); err != nil {
			return err
		}
	}
	return s.pauseDirectory(ctx, tx, by, orgID, u)
}

func (s *Service) pauseDirectory(ctx context.Context, tx store.Repos, by event.Origin, orgID string, u user.User) error {
	d, err := tx.Directories().Of(ctx, orgID)
	if err != nil || d.MakerID != u.ID || d.Paused || !d.Connected() {
		return fault.Replace(err, nil)
	}
	d.Paused = true
	if err := tx.Directories().Save(ctx, d); err != nil {
		return err
	}
	if err := s.audit.Record(ctx, tx, by, event.Event{Type: event.DirectoryPaused, Realm: u.Realm, OrgID: orgID}); err != nil {
		return err
	}
	sentence := string(u.Email.Former()) + " created your SCIM token, and has left. Your directory still removes members, " +
		"but adds and changes none. Replace the token to resume that."
	return s.tellOwners(ctx, tx, u.Realm, orgID, email.Message{Template: email.SSONotice, Detail: sentence}, "/settings/directory")
}

// tellOwners emails each owner, with a link to one of the organization's pages.
func (s *Service) tellOwners(ctx context.Context, tx store.Organizations, in realm.ID, orgID string, l email.Message, path string) error {
	org, err := tx.Tenants().ByID(ctx, in, orgID)
	if err != nil {
		return fault.Replace(err, nil)
	}
	from := s.site.Platform()
	if org.IsBusiness() {
		seller, err := tx.Tenants().ByID(ctx, realm.Platform, string(in))
		if err != nil {
			return fault.Replace(err, nil)
		}
		from = seller.CustomerRealm()
	}
	owners, err := OtherOwners(ctx, tx, membership.Membership{OrgID: orgID})
	for _, owner := range owners {
		l.To, l.Org, l.Link = owner.Email, org.Name, s.site.Link(from, path+"?org="+orgID)
		if err := s.outbox.Mail(ctx, tx, from, l); err != nil {
			return err
		}
	}
	return err
}
