package oauth

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/apps"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/session"
)

var errChooseOrg = fault.Invalid("orgId", "Choose an organization.")

// mostChoices is how many open organizations a question lists besides the current one, and how many closed ones.
const mostChoices = 100

// Question is what a user has to decide before an app gets in.
type Question struct {
	App apps.App
	apps.Ask
	// RedirectURI is where the answer goes, and empty for a device.
	RedirectURI string
	// Open holds the organizations to choose from, and Closed those that the user cannot enter now.
	// Both are empty for a user who has none.
	Open   []access.Org
	Closed []ClosedOrg
	// More is set where the user has organizations that Open had no room for.
	More bool
}

// ClosedOrg is an organization with the reason why the check would refuse it.
type ClosedOrg struct {
	access.Org
	Why *fault.Error
}

// Blocked reports that the user has to pay, or to set up a second factor, before they can go on.
func (q Question) Blocked() bool { return len(q.Open) == 0 && len(q.Closed) > 0 }

// question takes the id of the organization that the user has chosen, if they have, so that it is among the choices.
func (s *Service) question(ctx context.Context, a access.Actor, app apps.App, w apps.Ask, chosenID string) (Question, error) {
	q := Question{App: app, Ask: w}
	orgs, err := s.gate.OrgsOf(ctx, a)
	if err := cmp.Or(err, s.gate.Reach(ctx, a, access.Work)); err != nil {
		return q, err
	}
	if w.Org != "" {
		if orgs = slices.DeleteFunc(orgs, func(o access.Org) bool { return o.ID != w.Org && o.Slug != w.Org }); len(orgs) == 0 {
			return q, cmp.Or[error](s.gate.AdmitsAlone(a), apps.ErrNotMember)
		}
	}
	for _, org := range orgs {
		always := org.ID == a.OrgID || org.ID == chosenID
		if len(q.Open) >= mostChoices && !always {
			q.More = true
			continue
		}
		switch err := s.gate.Admits(ctx, a, org); {
		case err == nil:
			q.Open = append(q.Open, org)
		case fault.Is(err, fault.KindForbidden) && !errors.Is(err, session.ErrLoginRequired):
			if len(q.Closed) < mostChoices || always {
				q.Closed = append(q.Closed, ClosedOrg{Org: org, Why: fault.From(err)})
			}
		default:
			return q, err
		}
	}
	return q, nil
}

// draft builds the grant that consent would create. orgID may be empty if there is no choice.
func (s *Service) draft(a access.Actor, q Question, orgID string) (apps.Grant, error) {
	// A first party's grant ends with the session. Any other would outlive an impersonation.
	if err := a.Session.NeedOwn(); err != nil && !q.App.FirstParty {
		return apps.Grant{}, err
	}
	var org access.Org
	switch i := slices.IndexFunc(q.Open, func(o access.Org) bool { return o.ID == orgID }); {
	case q.Blocked():
		return apps.Grant{}, q.Closed[0].Why
	case i >= 0:
		org = q.Open[i]
	case orgID != "" || len(q.Open) > 1:
		return apps.Grant{}, errChooseOrg
	case len(q.Open) == 1:
		org = q.Open[0]
	}
	return apps.Approve(q.App, a.Session, org.ID, q.Resource, q.Scopes.Within(s.roles.In(a.Realm.ID).Permissions(org.Role))), nil
}
