package keys

import (
	"cmp"
	"context"

	"github.com/foyer-project/foyer/domain/apikey"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/user"
)

// Listed is an organization key as it is shown.
type Listed struct {
	apikey.Key
	State apikey.Status
	Maker Maker
	// MayTakeOver is set if the viewing member may take the key over, and doing so would change something.
	MayTakeOver bool
}

// Maker is who made a key or has taken it over. Name and Email are empty once their account is erased.
type Maker struct {
	ID, Name string
	Email    user.Email
	// Left is set where they are no longer a member who can log in.
	Left bool
}

// OfOrg lists an organization's keys, the newest first, for a caller who may see them.
func (s *Service) OfOrg(ctx context.Context, orgID string, p page.Request) (listed page.Of[Listed], err error) {
	keys, err := s.store.APIKeys().List(ctx, orgID, p)
	listed.Next = keys.Next
	makers := map[string]Maker{}
	for _, k := range keys.Items {
		if _, known := makers[k.MakerID]; !known {
			if makers[k.MakerID], err = s.makerOf(ctx, k); err != nil {
				return listed, err
			}
		}
		listed.Items = append(listed.Items, Listed{Key: k, State: k.Status(s.clock.Now()), Maker: makers[k.MakerID]})
	}
	return listed, err
}

// Present describes a maker who is a member.
func Present(u user.User) Maker { return Maker{ID: u.ID, Name: u.FullName(), Email: u.Email} }

// makerOf never reveals an email address that a former member switched to after leaving.
func (s *Service) makerOf(ctx context.Context, k apikey.Key) (Maker, error) {
	u, userErr := s.store.Users().ByID(ctx, k.Realm, k.MakerID)
	_, memberErr := s.store.Memberships().Get(ctx, k.OrgID, k.MakerID)
	if userErr == nil && memberErr == nil && !u.Blocked() {
		return Present(u), nil
	}
	former := Maker{ID: k.MakerID, Name: u.FullName(), Email: k.MakerEmail, Left: true}
	return former, cmp.Or(fault.Replace(userErr, nil), fault.Replace(memberErr, nil))
}
