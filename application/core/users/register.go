package users

import (
	"context"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

// CreateFirstOrg gives a new user their organization. A customer gets one only by naming a business.
func (s *Service) CreateFirstOrg(ctx context.Context, tx store.Repos, c access.Caller, org user.OrgDraft, u user.User) error {
	if !c.Realm.IsPlatform() && org.Name == "" {
		return nil
	}
	_, err := s.orgs.Create(ctx, tx, c.As(u), tenant.Tenant{Name: org.Name, Country: org.Country, Currency: org.Currency}, u)
	return err
}

// CreateOrgUnlessMember is CreateFirstOrg for a user who may have an organization already.
func (s *Service) CreateOrgUnlessMember(ctx context.Context, tx store.Repos, c access.Caller, org user.OrgDraft, u user.User) error {
	if memberships, err := tx.Memberships().OfUser(ctx, u.ID); err != nil || len(memberships) > 0 {
		return err
	}
	return s.CreateFirstOrg(ctx, tx, c, org, u)
}

// Agree records that the user accepted the host's terms, if there are any, by signing up. It is not called for accounts that the
// host creates. The caller saves the user.
func (s *Service) Agree(u *user.User) {
	if s.site.HasTerms() {
		u.TermsAgreedAt = s.clock.Now()
	}
}
