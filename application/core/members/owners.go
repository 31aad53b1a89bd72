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

// ErrUnconfirmed tells the caller to retry the change with a step-up.
var ErrUnconfirmed = errors.New("the change to the team is not confirmed")

// Clearance is how strongly a request is authenticated, which limits the role changes that it may make.
type Clearance int

const (
	// TokenAlone cannot grant a privileged role, or demote or remove an owner.
	TokenAlone Clearance = iota
	// PageCookie allows everything except making an owner, since a host app on the same domain sees that cookie.
	PageCookie
	Full
)

// CheckClearance refuses a role change that needs a higher clearance. from is empty for a new member, and to for one who leaves.
func (s *Service) CheckClearance(has Clearance, from, to membership.Role) error {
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

// TellOwners emails the owners a one-sentence notice about a new owner. It skips exceptID, if that is set.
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
