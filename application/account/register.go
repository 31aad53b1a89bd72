package account

import (
	"context"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/login"
	"github.com/foyer-project/foyer/application/core/orgs"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/domain/email"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/text"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

var errNoDiscovery = fault.New(fault.KindNotFound, "NOT_FOUND",
	"Looking up addresses is switched off. EMAIL_DISCOVERY=true switches it on.")

// Registration is a sign-up form as it was typed.
type Registration struct {
	Email     string
	Password  string
	FirstName string
	LastName  string
	OrgName   string
	Country   string
	Currency  string
}

// Register signs a visitor up. Where addresses must be verified, the outcome is empty and the same
// for a known and an unknown address. Nothing but the account exists until then: no public page,
// storage or trial. Otherwise the new user is logged in.
func (s *Service) Register(ctx context.Context, c access.Caller, r Registration) (login.Outcome, error) {
	if !s.site.SignupOpen(c.Realm) {
		return login.Outcome{}, site.ErrSignupClosed
	}
	draft, org, err := s.parse(c.Realm, r)
	if err != nil {
		return login.Outcome{}, err
	}
	if err := s.limits.Register(ctx, c.Realm.ID, draft.Email, c.IP); err != nil {
		return login.Outcome{}, err
	}
	hash, err := s.hashFor(ctx, c, draft.Email, r.Password)
	if err != nil {
		return login.Outcome{}, err
	}
	draft.SetFirstPassword(hash)
	s.users.Agree(&draft)
	draft.SignUp = &user.SignUp{By: c.Client(), ReturnTo: c.ReturnTo, Passwordless: r.Password == ""}
	if s.site.RequireVerification {
		draft.SignUp.Org = &org
	}
	var u user.User
	var created bool
	err = s.store.Tx(ctx, func(tx store.Repos) error {
		if u, created, err = s.users.FindOrCreate(ctx, tx, c, draft); err != nil {
			return err
		}
		switch {
		case !created:
			return s.registerAgain(ctx, tx, c, u, draft)
		case s.site.RequireVerification:
			return s.users.SendVerification(ctx, tx, c, u)
		}
		return s.users.CreateFirstOrg(ctx, tx, c, org, u)
	})
	switch {
	case err != nil || s.site.RequireVerification:
		return login.Outcome{}, err
	case !created:
		return login.Outcome{}, user.ErrEmailTaken
	}
	return s.login.Finish(ctx, c, func(tx store.Repos) (login.Entry, error) {
		u, err := tx.Users().Lock(ctx, u.Realm, u.ID)
		// The address's owner may have claimed the account in between.
		if err != nil || u.PasswordHash != draft.PasswordHash || (u.EmailVerified && !u.HasPassword()) {
			return login.Entry{}, refusedUnless(err)
		}
		err = s.users.Welcome(ctx, tx, c, &u)
		return login.Entry{User: u, Options: login.Options{Method: "sign-up"}}, err
	})
}

func refusedUnless(err error) error {
	if err != nil {
		return err
	}
	return user.ErrInvalidCredentials
}

func (s *Service) parse(in realm.Realm, r Registration) (u user.User, org user.OrgDraft, err error) {
	wrong := fault.Fields{}
	u.Email, err = user.ParseEmail(r.Email)
	wrong.Check("email", err)
	if !s.users.SkipsPassword(r.Password) {
		wrong.Check("password", s.users.CheckPassword(in, u.Email, r.Password))
	}
	if r.FirstName != "" || s.site.Asks(site.FirstName) {
		u.FirstName, err = text.Required("firstName", r.FirstName, "your first name")
		wrong.Check("firstName", err)
	}
	u.LastName, err = text.Optional("lastName", r.LastName)
	wrong.Check("lastName", err)
	t := orgs.Draft(wrong, "orgName", r.OrgName, r.Country, r.Currency)
	return u, user.OrgDraft{Name: t.Name, Country: t.Country, Currency: t.Currency}, wrong.Err()
}

// hashFor costs one hash whether or not the address is known. It returns the stored hash if an unverified user repeats their
// password, and a different one otherwise.
func (s *Service) hashFor(ctx context.Context, c access.Caller, email user.Email, password string) (string, error) {
	if password == "" {
		return "", nil
	}
	u, err := s.store.Users().ByEmail(ctx, c.Realm.ID, email)
	if err != nil && !fault.Missing(err) {
		return "", err
	}
	if u.EmailVerified || !u.HasPassword() {
		return s.hasher.Hash(ctx, password)
	}
	if same, _, err := s.hasher.Verify(ctx, password, u.PasswordHash); err != nil || !same {
		return "", err
	}
	return u.PasswordHash, nil
}

// registerAgain emails the address's owner what they need, and changes no password: either
// registrant could be the stranger.
func (s *Service) registerAgain(ctx context.Context, tx store.Identity, c access.Caller, u, draft user.User) error {
	if !u.EmailVerified {
		u.RegisterAgain(draft)
		if err := tx.Users().Update(ctx, u); err != nil {
			return err
		}
	}
	switch {
	case u.Blocked() || !s.site.RequireVerification:
		return nil
	case u.EmailVerified:
		return s.outbox.Mail(ctx, tx, c.Realm, email.Message{Template: email.AccountExists, To: u.Email, Link: s.site.Link(c.Realm, "/login")})
	}
	return s.users.SendVerification(ctx, tx, c, u)
}

// Known tells whether an address has an account. It is the only use case that does.
func (s *Service) Known(ctx context.Context, c access.Caller, rawEmail string) (bool, error) {
	if !s.site.EmailDiscovery {
		return false, errNoDiscovery
	}
	email, err := user.ParseEmail(rawEmail)
	if err != nil {
		return false, err
	}
	if err := s.limits.Discovery(ctx, c.IP); err != nil {
		return false, err
	}
	_, err = s.store.Users().ByEmail(ctx, c.Realm.ID, email)
	return err == nil, fault.Replace(err, nil)
}
