package connections

import (
	"context"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/domain/enterprise"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/user"
)

// Discover returns the SSO login link for an email address, or "". It looks only at the domain, so it does not reveal who has an
// account.
func (s *Service) Discover(ctx context.Context, c access.Caller, rawEmail string) (string, error) {
	email, err := user.ParseEmail(rawEmail)
	if err != nil || !c.Realm.IsPlatform() {
		return "", err
	}
	if _, err := s.limits.Lookup(ctx, c.IP); err != nil {
		return "", err
	}
	d, err := s.store.Domains().Verified(ctx, email.Domain())
	if err != nil {
		return "", fault.Replace(err, nil)
	}
	connection, err := s.store.Connections().Of(ctx, d.OrgID)
	if err != nil || !connection.Enabled {
		return "", fault.Replace(err, nil)
	}
	return site.Onward(site.WithQuery(enterprise.AddressesOf(s.site.URL, d.OrgID).Start, "login_hint", string(email)), c.ReturnTo), nil
}
