package users

import (
	"context"

	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/domain/challenge"
	"github.com/foyer-project/foyer/domain/email"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

// RenewActivation replaces a locked user's activation links, and reports false where no
// organization waits for them.
func (s *Service) RenewActivation(ctx context.Context, tx store.Repos, u user.User, returnTo string) (bool, error) {
	memberships, err := tx.Memberships().OfUser(ctx, u.ID)
	if err != nil || u.Blocked() {
		return false, err
	}
	for _, m := range memberships {
		if m.Tenant.AwaitingOwner {
			if err := tx.Challenges().Void(ctx, u.Realm, u.ID, challenge.Activation); err != nil {
				return false, err
			}
			return true, s.SendOrgReady(ctx, tx, u, m.Tenant, returnTo)
		}
	}
	return false, nil
}

// SendOrgReady emails a locked buyer that their organization is ready, with an activation link or, if their address is verified, a login
// link. Their next login starts in that organization.
func (s *Service) SendOrgReady(ctx context.Context, tx store.Identity, buyer user.User, org tenant.Tenant, returnTo string) error {
	if err := tx.Users().SetLastOrg(ctx, buyer.ID, org.ID); err != nil {
		return err
	}
	platform := s.site.Platform()
	l := email.Message{Template: email.OrgReady, To: buyer.Email, Org: org.Name, Link: s.site.Link(platform, "/login?org="+org.ID)}
	if !buyer.EmailVerified {
		token, err := s.challenges.IssueToken(ctx, tx, buyer.Realm, challenge.Activation, buyer.ID, org.ID)
		if err != nil {
			return err
		}
		l.Template, l.Link = email.Activation, s.site.TokenLink(platform, "/activate", token)
	}
	l.Link = site.Onward(l.Link, returnTo)
	return s.outbox.Mail(ctx, tx, platform, l)
}
