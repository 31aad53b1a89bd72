package members

import (
	"context"
	"errors"

	"github.com/foyer-project/foyer/application/core/orgs"
	"github.com/foyer-project/foyer/domain/email"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/ports/store"
)

// ErrUnconfirmed sends a change round again, behind a step-up.
var ErrUnconfirmed = errors.New("the change to the team is not confirmed")

// Clearance is how much a request has shown, beyond a session, for a change to a team.
type Clearance int

const (
	// TokenAlone does everyday work.
	TokenAlone Clearance = iota
	// PageCookie does all but make an owner, since a host app on the same domain sees that cookie.
	PageCookie
	Full
)

// Clear refuses a change of role that is beyond a clearance. Either role may be empty, for somebody who comes or goes.
func (s *Service) Clear(has Clearance, from, to membership.Role) error {
	needs := TokenAlone
	switch {
	case to == membership.Owner:
		needs = Full
	case from == membership.Owner || s.roles.Privileged(to):
		needs = PageCookie
	}
	if has < needs {
		return ErrUnconfirmed
	}
	return nil
}

// TellOwners emails the owners a sentence on a new one, but for the one with an id, which may be empty.
func (s *Service) TellOwners(
	ctx context.Context, tx store.Organizations, in realm.Realm, org tenant.Tenant, exceptID, sentence string,
) error {
	owners, err := orgs.OtherOwners(ctx, tx, membership.Membership{OrgID: org.ID, UserID: exceptID})
	if err != nil {
		return err
	}
	for _, owner := range owners {
		l := email.Message{
			Template: email.OwnerNotice, To: owner.Email, Org: org.Name, Detail: sentence, Link: s.site.Link(in, "/settings/members?org="+org.ID),
		}
		if err := s.outbox.Mail(ctx, tx, in, l); err != nil {
			return err
		}
	}
	return nil
}
