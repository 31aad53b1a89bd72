package account

import (
	"context"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/login"
	"github.com/foyer-project/foyer/application/core/users"
	"github.com/foyer-project/foyer/domain/challenge"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

// Activation is what an activation link is for.
type Activation struct {
	User user.User
	Org  tenant.Tenant
}

// PeekActivation reads an activation link without using it up.
func (s *Service) PeekActivation(ctx context.Context, c access.Caller, token string) (Activation, error) {
	stored, u, err := s.challengeAndUser(ctx, c, challenge.Activation, token)
	if err != nil {
		return Activation{}, err
	}
	org, err := s.store.Tenants().ByID(ctx, c.Realm.ID, stored.Payload)
	return Activation{User: u, Org: org}, fault.Replace(err, challenge.ErrInvalid)
}

// Activate sets a buyer's first password and logs them in.
func (s *Service) Activate(ctx context.Context, c access.Caller, token, password, fullName string) (login.Outcome, error) {
	stored, buyer, err := s.challengeAndUser(ctx, c, challenge.Activation, token)
	if err != nil {
		return login.Outcome{}, err
	}
	name, hash, err := s.users.NameAndHash(ctx, c.Realm, buyer.Email, fullName, password)
	if err != nil {
		return login.Outcome{}, err
	}
	return s.login.Finish(ctx, c, func(tx store.Repos) (login.Entry, error) {
		u, err := s.challenges.Redeem(ctx, tx, stored)
		if err != nil {
			return login.Entry{}, err
		}
		if u.EmailVerified {
			return login.Entry{}, challenge.ErrUsed
		}
		u.SetFullName(name)
		err = s.users.Claim(ctx, tx, c, &u, users.Newcomer)
		u.SetFirstPassword(hash)
		s.users.Agree(&u)
		return login.Entry{User: u, Options: login.Options{Method: "activation", ByMail: hash == "", OrgID: stored.Payload}}, err
	})
}

// ResendActivation emails a new link to a buyer who has not activated.
func (s *Service) ResendActivation(ctx context.Context, c access.Caller, email string) error {
	return s.mailTo(ctx, c, email, func(tx store.Repos, u user.User) error {
		_, err := s.users.RenewActivation(ctx, tx, u, c.ReturnTo)
		return err
	})
}
