package account

import (
	"context"

	"github.com/foyer-project/foyer/domain/user"
)

// Proposal is an address that an organization has assigned to the user, who accepts it by an ordinary email change.
type Proposal struct {
	OrgID, OrgName string
	Email          user.Email
}

// Proposals lists a user's proposed addresses.
func (s *Service) Proposals(ctx context.Context, u user.User) (all []Proposal, err error) {
	proposals, err := s.store.Proposals().OfUser(ctx, u.ID)
	for _, p := range proposals {
		org, err := s.store.Tenants().ByID(ctx, u.Realm, p.OrgID)
		if err != nil {
			return nil, err
		}
		all = append(all, Proposal{OrgID: org.ID, OrgName: org.Name, Email: p.Email})
	}
	return all, err
}
