package teams

import (
	"context"
	"errors"

	"github.com/foyer-project/foyer/application/access"
	"github.com/foyer-project/foyer/application/founding"
	"github.com/foyer-project/foyer/application/mfa"
	"github.com/foyer-project/foyer/domain/letter"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
)

// errUnconfirmed sends a change round again, behind a step-up.
var errUnconfirmed = errors.New("the change to the team is not confirmed")

// clearance is how much a request has shown, beyond a session, for a change to a team.
type clearance int

const (
	// tokenAlone does everyday work.
	tokenAlone clearance = iota
	// pageCookie does all but make an owner, since a host app on the same domain sees that cookie.
	pageCookie
	full
)

// clear refuses a change of role that is beyond a clearance. Either role may be empty, for somebody who comes or goes.
func (s *Service) clear(has clearance, from, to membership.Role) error {
	needs := tokenAlone
	switch {
	case to == membership.Owner:
		needs = full
	case from == membership.Owner || s.Gate.Roles.Privileged(to):
		needs = pageCookie
	}
	if has < needs {
		return errUnconfirmed
	}
	return nil
}

// withClearance runs a change that may turn out to be beyond the request's clearance, and then asks for a step-up.
func (s *Service) withClearance(ctx context.Context, a access.Actor, proof mfa.Proof, change func(ports.Repos, clearance) error) error {
	has, guarded := tokenAlone, s.MFA.GuardedUnlessProved
	if a.Proved {
		has, guarded = full, s.MFA.Guarded
		if a.ByCookie() {
			has = pageCookie
		}
	}
	err := s.Gate.ChangeUser(ctx, a, func(tx ports.Repos, _ user.User) error { return change(tx, has) })
	if !errors.Is(err, errUnconfirmed) {
		return err
	}
	return guarded(ctx, a, proof, func(tx ports.Repos, _ user.User) error { return change(tx, full) })
}

// changeTeam is withClearance for a change that needs an open organization, as in Gate.Change.
func (s *Service) changeTeam(ctx context.Context, a access.Actor, orgID string, p membership.Permission, proof mfa.Proof, change func(ports.Repos, access.Org, clearance) error) error {
	return s.withClearance(ctx, a, proof, func(tx ports.Repos, may clearance) error {
		org, err := s.Gate.LockOrg(ctx, tx, a, orgID, p)
		if err != nil {
			return err
		}
		return change(tx, org, may)
	})
}

// tellOwners mails the owners a sentence on a new one, but for the one with an id, which may be empty.
func (s *Service) tellOwners(ctx context.Context, tx ports.Repos, in realm.Realm, org tenant.Tenant, exceptID, sentence string) error {
	owners, err := founding.OtherOwners(ctx, tx, membership.Membership{OrgID: org.ID, UserID: exceptID})
	if err != nil {
		return err
	}
	for _, owner := range owners {
		l := letter.Letter{Template: letter.OwnerNotice, To: owner.Email, Org: org.Name, Detail: sentence, Link: s.Site.Link(in, "/settings/members?org="+org.ID)}
		if err := s.Journal.Mail(ctx, tx, in, l); err != nil {
			return err
		}
	}
	return nil
}
