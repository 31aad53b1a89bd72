package social

import (
	"context"
	"encoding/json"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/challenges"
	"github.com/foyer-project/foyer/application/core/login"
	"github.com/foyer-project/foyer/application/core/users"
	"github.com/foyer-project/foyer/domain/challenge"
	"github.com/foyer-project/foyer/domain/credential"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/session"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/text"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

var (
	errState     = fault.New(fault.KindMalformed, "SSO_STATE_INVALID", "That sign-in timed out, or began in another browser. Try again.")
	errNoAccount = fault.New(fault.KindNotFound, "SSO_NO_ACCOUNT",
		"No account here belongs to that sign-in. Create an account first, or sign in another way.")
	errUnlinked = fault.New(fault.KindConflict, "SSO_UNLINKED",
		"That account was unlinked. Sign in another way, then link it again on your security page.")
	errRefused = fault.New(fault.KindUnauthorized, user.ErrInvalidCredentials.Code, "That account cannot sign in here.")
)

// Explain returns the message for an error code from a callback's redirect, so that a page never shows text from its own URL. An
// empty code gives "".
func Explain(code string) string {
	for _, known := range []*fault.Error{
		errState, login.ErrCancelled, errNoAccount, ports.ErrUnvouched, errUnlinked, login.ErrDown, errRefused, errNoProvider, login.ErrDenied,
		ports.ErrBadIdentity, ports.ErrProviderSetup, credential.ErrIdentityTaken, tenant.ErrSuspended,
	} {
		if known.Code == code {
			return known.Message
		}
	}
	if code == "" {
		return ""
	}
	return "That did not work. Try again, or use another way."
}

// Arrival is the result of a callback. Action and ReturnTo are set even with an error, if they are known.
type Arrival struct {
	login.Outcome
	Action      Action
	ReturnTo    string
	AccountOnly bool
}

// Callback handles the browser's return from a provider.
func (s *Service) Callback(ctx context.Context, c access.Caller, name credential.Provider, answer login.ProviderAnswer) (Arrival, error) {
	arrival, err := s.arrive(ctx, c, name, answer)
	if err != nil {
		s.logCause(ctx, name, err)
	}
	return arrival, err
}

func (s *Service) arrive(ctx context.Context, c access.Caller, name credential.Provider, answer login.ProviderAnswer) (Arrival, error) {
	provider, err := s.Provider(name)
	if err != nil {
		return Arrival{}, err
	}
	state, t, err := s.resume(ctx, c, name, answer.State)
	if err != nil {
		return Arrival{}, err
	}
	arrival := Arrival{Action: t.Action, ReturnTo: t.ReturnTo, AccountOnly: t.AccountOnly}
	if answer.Error != "" || answer.Code == "" {
		return arrival, answer.Failure()
	}
	who, err := provider.Exchange(ctx, ports.SSOAttempt{State: answer.State, Nonce: t.Nonce, Verifier: t.Verifier}, answer.Code)
	if err != nil {
		return arrival, err
	}
	if t.Action == Link {
		began := access.Actor{Caller: c, User: user.User{ID: state.Subject}, Session: session.Session{ID: t.SessionID, Epoch: t.Epoch}}
		return arrival, stale(s.gate.ChangeUser(ctx, began, func(tx store.Repos, u user.User) error {
			if err := s.challenges.Consume(ctx, tx, state); err != nil {
				return err
			}
			return s.link(ctx, tx, c, u, name, who)
		}))
	}
	arrival.Outcome, err = s.login.Finish(ctx, c, func(tx store.Repos) (login.Entry, error) {
		if err := s.challenges.Consume(ctx, tx, state); err != nil {
			return login.Entry{}, stale(err)
		}
		u, err := s.recognise(ctx, tx, c, t, who)
		options := login.Options{Method: string(name), CredentialID: s.settings.CredentialID(string(name)), AccountOnly: t.AccountOnly}
		return login.Entry{User: u, Options: options}, err
	})
	return arrival, err
}

func (s *Service) resume(
	ctx context.Context, c access.Caller, name credential.Provider, token string,
) (challenge.Challenge, loginState, error) {
	var t loginState
	state, err := s.challenges.Token(ctx, c.Realm.ID, challenge.SSOState, token)
	if err != nil {
		return state, t, stale(err)
	}
	if err := json.Unmarshal([]byte(state.Payload), &t); err != nil {
		return state, t, err
	}
	if t.Provider != name || t.Browser != challenges.Digest(c.DeviceID) {
		return state, loginState{}, errState
	}
	return state, t, nil
}

func stale(err error) error {
	if fault.Is(err, fault.KindMalformed) || fault.Is(err, fault.KindUnauthorized) {
		return errState
	}
	return err
}

// recognise finds the user behind an identity: by its link, else by an address that the provider
// vouches for, else, where the visitor came to sign up, by creating them.
func (s *Service) recognise(ctx context.Context, tx store.Repos, c access.Caller, t loginState, who ports.Assertion) (user.User, error) {
	if u, err := s.linked(ctx, tx, c, who); !fault.Missing(err) {
		return u, err
	}
	email, err := user.ExactEmail(who.Email)
	if err != nil || !who.Vouched {
		return user.User{}, unvouched(who)
	}
	var u user.User
	var created bool
	if t.Action == Login {
		u, err = users.LockByEmail(ctx, tx, c, email)
	} else {
		draft := user.User{Email: email, FirstName: text.Salvage(who.FirstName), LastName: text.Salvage(who.LastName)}
		u, created, err = s.users.FindOrCreate(ctx, tx, c, draft)
	}
	if err != nil {
		return u, fault.Replace(err, errNoAccount)
	}
	unproved := !u.EmailVerified
	if err := s.users.Claim(ctx, tx, c, &u, users.Newcomer); err != nil {
		return u, err
	}
	if created {
		err = tx.Identities().Create(ctx, s.identity(u, t.Provider, who))
	} else {
		err = s.linkByAddress(ctx, tx, c, u, t.Provider, who)
	}
	if err != nil || !unproved || t.Action == Login {
		return u, err
	}
	s.users.Agree(&u)
	return u, s.users.CreateOrgUnlessMember(ctx, tx, c, user.OrgDraft{Name: t.OrgName}, u)
}

// linkByAddress links an identity by its email address, unless the user unlinked it before. Only they can link it again.
func (s *Service) linkByAddress(
	ctx context.Context, tx store.Identity, c access.Caller, u user.User, name credential.Provider, who ports.Assertion,
) error {
	if unlinked, err := tx.Identities().WasUnlinked(ctx, u.ID, who.Issuer, who.Subject); err != nil {
		return err
	} else if unlinked {
		return errUnlinked
	}
	return s.link(ctx, tx, c, u, name, who)
}

func (s *Service) linked(ctx context.Context, tx store.Identity, c access.Caller, who ports.Assertion) (user.User, error) {
	identity, err := tx.Identities().BySubject(ctx, c.Realm.ID, who.Issuer, who.Subject)
	if err != nil {
		return user.User{}, err
	}
	u, err := tx.Users().Lock(ctx, c.Realm.ID, identity.UserID)
	if err != nil {
		return u, err
	}
	// The link may have been removed while this waited for the lock.
	if now, err := tx.Identities().BySubject(ctx, c.Realm.ID, who.Issuer, who.Subject); err != nil {
		return u, err
	} else if now.UserID != u.ID {
		return u, errRefused
	}
	return u, nil
}
