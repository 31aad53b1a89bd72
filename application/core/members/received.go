package members

import (
	"context"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

// InvitedAs gives the role that an invitation or a reserved membership holds out to a user's address, or nothing.
func (s *Service) InvitedAs(ctx context.Context, repos store.Repos, org tenant.Tenant, u user.User) (membership.Role, error) {
	offer, err := repos.Invites().ByEmail(ctx, org.ID, u.Email)
	if err == nil {
		_, err = s.Describe(ctx, repos, offer)
	}
	switch {
	case fault.Missing(err), fault.Is(err, fault.KindMalformed):
		return "", nil
	case err != nil:
		return "", err
	}
	return offer.Role, nil
}
