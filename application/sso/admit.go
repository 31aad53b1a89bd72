package sso

import (
	"cmp"
	"context"
	"time"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/login"
	"github.com/foyer-project/foyer/application/core/staff"
	"github.com/foyer-project/foyer/application/core/users"
	"github.com/foyer-project/foyer/domain/directory"
	"github.com/foyer-project/foyer/domain/enterprise"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/text"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

var (
	errForeign  = enterprise.Refusal("The address is on none of the organization's verified domains.")
	errAdmin    = enterprise.Refusal("The account is a platform admin's, for whom no organization's provider can speak.")
	errDisabled = enterprise.Refusal("The account is disabled. Support can say why.")
	errMoved    = enterprise.Refusal(
		"This person's account has moved to an address outside the verified domains. Remove that member and invite their work address.")
	errRemoved  = enterprise.Refusal("This person was removed from the organization. Invite them to let them back in.")
	errNotNamed = enterprise.Refusal("Only the directory ties this login to an owner's account, and no owner made its token. " +
		"An owner can replace the token, after checking the directory's entry for that owner.")
	errOff = enterprise.Refusal("The connection was switched off or replaced during the sign-in.")
)

// claimedEmail returns a claim's email address, if it is on one of the organization's verified domains.
func claimedEmail(claim enterprise.Claim, domains enterprise.Domains) (user.Email, error) {
	email, err := user.ExactEmail(claim.Email)
	switch {
	case err != nil:
		return "", enterprise.Refusal("No email address arrived. Have the provider send one, as the attribute or claim email.")
	case claim.Subject == "" || len(claim.Subject) > 1000:
		return "", enterprise.Refusal("No usable subject arrived. Have the provider send a Name ID that stays the same.")
	case !domains.Cover(email):
		return "", errForeign
	}
	return email, nil
}

func speaksFor(u user.User, domains enterprise.Domains) error {
	switch {
	case u.Admin:
		return errAdmin
	case u.Blocked():
		return errDisabled
	case !domains.Cover(u.Email):
		return errMoved
	}
	return nil
}

// admit finds or creates the user for a claim, and makes them a member.
func (s *Service) admit(
	ctx context.Context, tx store.Repos, c access.Caller, seen enterprise.Connection, claim enterprise.Claim,
) (login.Entry, error) {
	people, err := s.staff.Open(ctx, tx, seen.OrgID, byProvider(c))
	if err != nil {
		return login.Entry{}, err
	}
	domains, created := people.Domains, false
	email, err := claimedEmail(claim, domains)
	if err != nil {
		return login.Entry{}, err
	}
	u, err := people.Recognize(ctx, claim.Subject, email)
	if err == nil && u.ID == "" {
		draft := user.User{Email: email, FirstName: text.Salvage(claim.FirstName), LastName: text.Salvage(claim.LastName)}
		u, created, err = s.users.FindOrCreate(ctx, tx, c, draft)
	}
	if err := cmp.Or(err, speaksFor(u, domains)); err != nil {
		return login.Entry{}, err
	}
	mayBeOwner, err := people.MayBeOwner(ctx, u, claim.Subject, email)
	if err != nil {
		return login.Entry{}, err
	}
	existed := u.EmailVerified && !created
	if err := s.users.Claim(ctx, tx, c, &u, users.Newcomer); err != nil {
		return login.Entry{}, err
	}
	org, connection, err := s.lockConnection(ctx, tx, seen, u)
	if err != nil {
		return login.Entry{}, err
	}
	if !connection.Enabled {
		return login.Entry{}, errOff
	}
	if err := s.link(ctx, tx, c, org, connection, u, claim.Subject, existed); err != nil {
		return login.Entry{}, err
	}
	if err := markTested(ctx, tx, connection, s.clock.Now()); err != nil {
		return login.Entry{}, err
	}
	if err := s.addMember(ctx, tx, c, org, connection, u, claim, email); err != nil {
		return login.Entry{}, err
	}
	options := login.Options{
		Method: "single_sign_on", OrgID: org.ID, ConnectionID: seen.ID, SpeaksForOwners: seen.SpeaksForOwners && mayBeOwner,
	}
	return login.Entry{User: u, Options: options}, refuseOwner(ctx, tx, seen, u, mayBeOwner)
}

// refuseOwner runs after the user has been made a member, since that may have made them an owner.
func refuseOwner(ctx context.Context, tx store.Organizations, c enterprise.Connection, u user.User, mayBeOwner bool) error {
	if c.SpeaksForOwners && mayBeOwner {
		return nil
	}
	m, err := tx.Memberships().Get(ctx, c.OrgID, u.ID)
	switch {
	case err != nil || m.Role != membership.Owner:
		return err
	case !c.SpeaksForOwners:
		return errOwner
	}
	return errNotNamed
}

func byProvider(c access.Caller) event.Origin {
	return event.Origin{ActorEmail: "single sign-on", IP: c.IP}
}

// removeLeftOver runs after a refused login was rolled back. If that login showed that the directory has deactivated the person, it
// ends their membership.
func (s *Service) removeLeftOver(ctx context.Context, c access.Caller, orgID string, claim enterprise.Claim, refusal error) error {
	if !staff.LeftOver(refusal) {
		return refusal
	}
	return cmp.Or(s.store.Tx(ctx, func(tx store.Repos) error {
		people, err := s.staff.Open(ctx, tx, orgID, byProvider(c))
		if err != nil {
			return err
		}
		email, err := claimedEmail(claim, people.Domains)
		if err != nil {
			return err
		}
		if _, err := people.Recognize(ctx, claim.Subject, email); !staff.LeftOver(err) {
			return cmp.Or(err, refusal)
		}
		return nil
	}), refusal)
}

// lockConnection locks the organization and rechecks its connection and domains, which change only under that lock.
func (s *Service) lockConnection(
	ctx context.Context, tx store.Repos, seen enterprise.Connection, u user.User,
) (org tenant.Tenant, c enterprise.Connection, err error) {
	if org, err = tx.Tenants().Lock(ctx, realm.Platform, seen.OrgID); err != nil {
		return org, c, fault.Replace(err, enterprise.ErrNoConnection)
	}
	if c, err = tx.Connections().Of(ctx, org.ID); err != nil || c.ID != seen.ID {
		return org, c, cmp.Or[error](fault.Replace(err, nil), errOff)
	}
	domains, err := tx.Domains().Of(ctx, org.ID)
	return org, c, cmp.Or(err, speaksFor(u, domains))
}

// link ties a subject to a user, so that whoever gets their address next does not get their account.
func (s *Service) link(
	ctx context.Context, tx store.Enterprise, c access.Caller, org tenant.Tenant, connection enterprise.Connection, u user.User,
	subject string, existed bool,
) error {
	had, err := tx.Connections().SubjectOf(ctx, connection, u.ID)
	if fault.Replace(err, nil) != nil || had == subject {
		return err
	}
	if err := tx.Connections().Link(ctx, connection, subject, u.ID); err != nil || !existed || had != "" {
		return err
	}
	return s.audit.Notice(ctx, tx, c.Realm, c.As(u), event.SSOLinked, u, "The single sign-on of "+org.Name+" can now sign you in.")
}

// addMember adds the member at their first login. If groups are mapped, it updates their role at every login. A directory that lists
// the user decides both, unless they have an invitation, which they could accept anyway.
func (s *Service) addMember(
	ctx context.Context, tx store.Repos, c access.Caller, org tenant.Tenant, connection enterprise.Connection, u user.User,
	claim enterprise.Claim, email user.Email,
) error {
	listed, err := tx.Directories().Standing(ctx, org.ID, u)
	if err != nil {
		return err
	}
	if listed.Grouped {
		claim.Groups, claim.GroupsUnknown = listed.Groups, false
	}
	m, err := tx.Memberships().Get(ctx, org.ID, u.ID)
	var invited membership.Role
	if fault.Missing(err) {
		var refusal error
		if invited, refusal = s.mayJoin(ctx, tx, org, u, listed, claim.Subject, email); refusal != nil {
			return refusal
		}
	}
	switch {
	case fault.Missing(err) && !org.Status(s.clock.Now()).Usable():
		return tenant.ErrSuspended
	case fault.Missing(err):
	case err != nil, m.Role == membership.Owner, len(connection.Roles.Groups) == 0, claim.GroupsUnknown:
		return err
	}
	role := s.connections.RolesOf(connection).For(s.roles, claim.Groups)
	if invited == membership.Owner || (invited != "" && len(connection.Roles.Groups) == 0) {
		role = invited
	} else if role == membership.Owner {
		return enterprise.Refusal("There is no role but owner to give. Ask support for one.")
	}
	_, err = s.members.AsHost(c.Realm, byProvider(c)).Assign(ctx, tx, org, u, role)
	return err
}

// mayJoin refuses somebody who was deactivated or removed, unless they are invited, and gives the role of any invitation.
func (s *Service) mayJoin(
	ctx context.Context, tx store.Repos, org tenant.Tenant, u user.User, listed directory.Standing, subject string, email user.Email,
) (membership.Role, error) {
	removal := directory.Removal{OrgID: org.ID, UserID: u.ID, Subject: subject, Email: u.Email}
	invited, err := s.members.InvitedAs(ctx, tx, org, u)
	if invited == membership.Owner && email != u.Email {
		// A directory may have given the account the invited address, and the provider does not name it.
		invited = ""
	}
	if err == nil && invited == "" && email != u.Email {
		invited, err = s.takeProposedInvitation(ctx, tx, org, u, email)
	}
	switch {
	case err != nil:
		return "", err
	case invited != "":
		return invited, tx.Removals().Lift(ctx, removal)
	case listed.Deactivated:
		return "", staff.ErrDeactivated
	}
	if removed, err := tx.Removals().Has(ctx, removal); err != nil || removed {
		return "", cmp.Or[error](err, errRemoved)
	}
	return "", nil
}

// takeProposedInvitation uses up an invitation to a work address that the user has not confirmed yet.
func (s *Service) takeProposedInvitation(
	ctx context.Context, tx store.Repos, org tenant.Tenant, u user.User, email user.Email,
) (membership.Role, error) {
	if proposal, err := tx.Proposals().ByEmail(ctx, org.ID, email); err != nil || proposal.UserID != u.ID {
		return "", fault.Replace(err, nil)
	}
	invited, err := s.members.InvitedAs(ctx, tx, org, user.User{Email: email})
	if err != nil || invited == "" || invited == membership.Owner {
		return "", err
	}
	offer, err := tx.Invites().ByEmail(ctx, org.ID, email)
	if err != nil {
		return "", err
	}
	return invited, tx.Invites().Delete(ctx, org.ID, offer.ID)
}

func markTested(ctx context.Context, tx store.Enterprise, c enterprise.Connection, now time.Time) error {
	if c.Tested() {
		return nil
	}
	c.TestedAt = now
	return tx.Connections().Save(ctx, c)
}

// passTest checks a claim as a login would, except for what would reveal anything about an account.
func (s *Service) passTest(ctx context.Context, c access.Caller, seen enterprise.Connection, claim enterprise.Claim) error {
	domains, err := s.store.Domains().Of(ctx, seen.OrgID)
	if err != nil {
		return err
	}
	email, err := claimedEmail(claim, domains)
	if err != nil {
		return err
	}
	err = s.store.Tx(ctx, func(tx store.Repos) error {
		org, connection, err := s.lockConnection(ctx, tx, seen, user.User{Email: email})
		if err != nil {
			return err
		}
		if err := markTested(ctx, tx, connection, s.clock.Now()); err != nil {
			return err
		}
		return s.audit.Record(ctx, tx, event.Origin{IP: c.IP}, event.OfConnection(event.ConnectionTested, org, connection, s.clock.Now()))
	})
	if err != nil {
		return err
	}
	return s.connections.Report(ctx, enterprise.Report{
		OrgID: seen.OrgID, Kind: enterprise.Test, Email: email, Claim: &claim, Role: s.connections.RolesOf(seen).For(s.roles, claim.Groups),
	})
}
