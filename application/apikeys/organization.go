package apikeys

import (
	"context"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/keys"
	"github.com/foyer-project/foyer/application/core/stepup"
	"github.com/foyer-project/foyer/domain/apikey"
	"github.com/foyer-project/foyer/domain/email"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

// List gives an organization's keys, the newest first. It works in a closed one too, where a key
// that has leaked must not come back to life with the next payment.
func (s *Service) List(ctx context.Context, a access.Actor, orgID string, p page.Request) (listed page.Of[keys.Listed], err error) {
	org, err := s.gate.EnterToLeave(ctx, a, orgID, membership.KeyManage)
	if err != nil {
		return listed, err
	}
	listed, err = s.keys.OfOrg(ctx, org.ID, p)
	for i, k := range listed.Items {
		listed.Items[i].MayTakeOver = s.mayTakeOver(a, org, k.Key)
	}
	return listed, err
}

// Grantable lists the permissions that a member can give a key.
func (s *Service) Grantable(org access.Org) []membership.Permission {
	return s.roles.In(org.Realm).Permissions(org.Role)
}

// Create makes an organization key. A key outlives every session, so this needs a step-up from a bare access token, and from a page
// too, since a host app on the same domain sees the page cookie.
func (s *Service) Create(
	ctx context.Context, a access.Actor, orgID string, d apikey.Details, stepUp stepup.Credentials,
) (made keys.Created, err error) {
	draft := func(org access.Org, err error) (k apikey.Key, _ error) {
		if err == nil {
			k, err = apikey.ForOrg(d, s.Grantable(org), s.clock.Now())
		}
		k.Realm, k.OrgID = org.Realm, org.ID
		return k, err
	}
	// A mistake in the form must not use up a code.
	if _, err := draft(s.gate.Enter(ctx, a, orgID, membership.KeyManage)); err != nil {
		return made, err
	}
	create := func(tx store.Repos, u user.User) error {
		k, err := draft(s.gate.LockOrg(ctx, tx, a, orgID, membership.KeyManage))
		if err != nil {
			return err
		}
		k.MakerEmail = u.Email
		if made, err = s.keys.Issue(ctx, tx, a.Origin(), k); err != nil {
			return err
		}
		return s.outbox.Mail(ctx, tx, a.Realm, email.Message{
			Template: email.SecurityNotice, To: u.Email, Detail: "The API key “" + k.Name + "” was made with your account.",
			Link: s.site.Link(a.Realm, "/settings/keys?org="+k.OrgID),
		})
	}
	err = s.guarded(ctx, a, stepUp, create)
	return made, err
}

func (s *Service) guarded(ctx context.Context, a access.Actor, stepUp stepup.Credentials, change func(store.Repos, user.User) error) error {
	if a.Proved && !a.ByCookie() {
		return s.gate.ChangeUser(ctx, a, change)
	}
	return s.stepUp.GuardedUnlessFresh(ctx, a, stepUp, change)
}

// Revoke deletes a key of an organization, open or closed.
func (s *Service) Revoke(ctx context.Context, a access.Actor, orgID, id string) error {
	return s.gate.ChangeUser(ctx, a, func(tx store.Repos, _ user.User) error {
		org, err := s.gate.LockToLeave(ctx, tx, a, orgID, membership.KeyManage)
		if err != nil {
			return err
		}
		return s.keys.Delete(ctx, tx, a.Origin(), org.ID, id)
	})
}
