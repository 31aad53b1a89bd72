package admin

import (
	"cmp"
	"context"
	"crypto/subtle"
	"errors"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/challenges"
	"github.com/foyer-project/foyer/application/core/idempotency"
	"github.com/foyer-project/foyer/application/core/stepup"
	"github.com/foyer-project/foyer/domain/apikey"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
)

var errNotAdmin = fault.New(fault.KindForbidden, membership.ErrForbidden.Code, "Only a platform admin can do this.")

// Console holds the admin use cases. It can be obtained only by authenticating, so none of them can be called unchecked.
type Console struct {
	s       *Service
	by      event.Origin
	scopes  apikey.Scopes
	attempt *idempotency.Attempt
}

// Origin says who is at the console.
func (c Console) Origin() event.Origin { return c.by }

// Attempt is the request's idempotency key, or nil.
func (c Console) Attempt() *idempotency.Attempt { return c.attempt }

// Repeatable returns the console for a request with an idempotency key. Keys are scoped to the caller, so nobody can fetch a secret
// that was created for another.
func (c Console) Repeatable(key, request string) (_ Console, err error) {
	c.attempt, err = c.s.idempotency.Begin(c.callerID(), key, request)
	return c, err
}

// adminKeyID stands for ADMIN_API_KEY where an id is needed.
const adminKeyID = "admin-key"

func (c Console) callerID() string { return cmp.Or(c.by.ActorID, c.by.KeyID, adminKeyID) }

// Admit opens the console for a logged-in platform admin.
func (s *Service) Admit(a access.Actor) (Console, error) {
	if !a.User.Admin || !a.Realm.IsPlatform() {
		return Console{}, errNotAdmin
	}
	if err := s.gate.NeedAdminFactor(a); err != nil {
		return Console{}, err
	}
	return Console{s: s, by: a.As(a.User), scopes: apikey.AllScopes()}, nil
}

// AtCommandLine opens the console for somebody who has the database anyway.
func (s *Service) AtCommandLine() Console {
	return Console{s: s, by: event.Origin{ActorEmail: "command line"}, scopes: apikey.AllScopes()}
}

// AdmitBearer opens the console for a backend key with the scope, the admin key, or an admin's access token. Host apps see access
// tokens, so for a change one must come from the client that logged in, or with a step-up. stepUp is nil for a read.
func (s *Service) AdmitBearer(
	ctx context.Context, c access.Caller, cred access.Credential, scope apikey.Scope, stepUp *stepup.Credentials,
) (console Console, err error) {
	if apikey.IsBackendKey(cred.Token) && !s.isAdminKey(cred.Token) {
		return s.admitKey(ctx, c, cred.Token, scope)
	}
	refund, err := s.limits.AdminKey(ctx, c.IP)
	if err != nil {
		return Console{}, err
	}
	defer func() { refund.Unless(err, fault.ErrUnauthorized) }()
	if s.isAdminKey(cred.Token) {
		return Console{s: s, by: event.Origin{ActorEmail: "admin key", IP: c.IP}, scopes: apikey.AllScopes()}, nil
	}
	a, err := s.gate.Authenticate(ctx, c, cred)
	if err != nil {
		return Console{}, err
	}
	if console, err = s.Admit(a); err == nil && stepUp != nil {
		err = s.stepUp.NeedProof(ctx, a, *stepUp)
	}
	if err != nil {
		return Console{}, err
	}
	return console, nil
}

func (s *Service) isAdminKey(token string) bool {
	return s.config.APIKey != "" &&
		subtle.ConstantTimeCompare([]byte(challenges.Digest(token)), []byte(challenges.Digest(s.config.APIKey))) == 1
}

// admitKey counts only failures against the rate limit. Nobody guesses 256 bits, and a backend may make many calls at once.
func (s *Service) admitKey(ctx context.Context, c access.Caller, secret string, scope apikey.Scope) (Console, error) {
	live, err := s.gate.Key(ctx, c, secret)
	if errors.Is(err, fault.ErrUnauthorized) {
		_, limited := s.limits.AdminKey(ctx, c.IP)
		return Console{}, cmp.Or(limited, err)
	}
	key := live.Key
	if err := cmp.Or(err, key.Scopes.Need(scope)); err != nil {
		return Console{}, err
	}
	return Console{s: s, by: event.Origin{KeyID: key.ID, ActorEmail: "key " + key.Name, IP: c.IP}, scopes: key.Scopes}, nil
}
