package sso

import (
	"cmp"
	"context"
	"encoding/json"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/challenges"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/domain/challenge"
	"github.com/foyer-project/foyer/domain/enterprise"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// Intent is what a browser brings to the start of a login.
type Intent struct {
	Hint, ReturnTo string
	Again          bool
	// TestToken is set for an owner's test, which logs nobody in.
	TestToken string
}

// loginState is stored in the state's challenge until the browser returns.
type loginState struct {
	ConnectionID string `json:"connectionId"`
	ReturnTo     string `json:"returnTo,omitempty"`
	Nonce        string `json:"nonce"`
	Verifier     string `json:"verifier"`
	// Browser is the digest of the device cookie, so that nobody can finish their own login in somebody else's browser.
	Browser string `json:"browser"`
	Test    bool   `json:"test,omitempty"`
	// Claim is set once a SAML provider has answered.
	Claim *enterprise.Claim `json:"claim,omitempty"`
	// Fingerprint is that of the provider whose keys verified the claim.
	Fingerprint string `json:"fingerprint,omitempty"`
}

// Offered reports whether any organization has SSO enabled.
func (s *Service) Offered(ctx context.Context, c access.Caller) (bool, error) {
	if !c.Realm.IsPlatform() {
		return false, nil
	}
	return s.store.Connections().AnyEnabled(ctx)
}

// TestLink gives the link with which an owner tries the connection, also while it is off.
func (s *Service) TestLink(ctx context.Context, a access.Actor, orgID string) (string, error) {
	setup, err := s.Setup(ctx, a, orgID)
	if err != nil || setup.Connection == nil {
		return "", cmp.Or[error](err, enterprise.ErrNoConnection)
	}
	token, err := s.challenges.Within(a.Session.ID).IssueToken(ctx, s.store, realm.Platform, challenge.ConnectionTest, setup.Connection.ID, "")
	return site.WithQuery(setup.Start, "test", token), err
}

// Start returns the provider's login URL. With an error, the Arrival says where to show it.
func (s *Service) Start(ctx context.Context, c access.Caller, orgID string, intent Intent) (string, Arrival, error) {
	t := loginState{Nonce: s.random.Token(), Verifier: s.random.Token(), Browser: challenges.Digest(c.DeviceID)}
	// An address on a foreign site is dropped rather than refused, since a provider may have put it there.
	t.ReturnTo, _ = s.site.Target(intent.ReturnTo)
	to, err := s.start(ctx, c, orgID, intent, &t)
	return to, s.arrival(orgID, t), s.reportFailure(ctx, orgID, t, "", err)
}

func (s *Service) start(ctx context.Context, c access.Caller, orgID string, intent Intent, t *loginState) (to string, err error) {
	if err := s.limits.Ceremony(ctx, c.IP); err != nil {
		return "", err
	}
	connection, p, err := s.load(ctx, orgID, "")
	if err != nil {
		return "", err
	}
	if t.ConnectionID = connection.ID; intent.TestToken != "" {
		if err := s.useTestToken(ctx, connection, intent.TestToken); err != nil {
			return "", err
		}
		t.Test = true
	} else if !connection.Enabled {
		return "", enterprise.ErrNoConnection
	}
	d := ports.Departure{SSOAttempt: ports.SSOAttempt{State: s.random.Token(), Nonce: t.Nonce, Verifier: t.Verifier}, Again: intent.Again}
	d.Hint, _ = user.ParseEmail(intent.Hint)
	if p.Provider.Protocol == enterprise.SAML {
		to, err = s.saml.AuthURL(p, d, s.clock.Now())
	} else {
		to, err = s.oidc.AuthURL(ctx, p, d)
	}
	if err != nil {
		return "", err
	}
	return to, s.keep(ctx, s.store, challenge.ConnectionTrip, d.State, *t)
}

func (s *Service) useTestToken(ctx context.Context, c enterprise.Connection, token string) error {
	stored, err := s.challenges.Token(ctx, realm.Platform, challenge.ConnectionTest, token)
	if err == nil && stored.Subject != c.ID {
		err = challenge.ErrInvalid
	}
	if err == nil {
		err = s.challenges.Consume(ctx, s.store, stored)
	}
	return stale(err)
}

func (s *Service) keep(ctx context.Context, repos store.Identity, purpose challenge.Purpose, state string, t loginState) error {
	payload, err := json.Marshal(t)
	if err != nil {
		return err
	}
	return s.challenges.Keep(ctx, repos, realm.Platform, purpose, t.ConnectionID, string(payload), state)
}

// resume loads a connection's pending login by its state.
func (s *Service) resume(
	ctx context.Context, c enterprise.Connection, purpose challenge.Purpose, state string,
) (stored challenge.Challenge, t loginState, err error) {
	if stored, err = s.challenges.Token(ctx, realm.Platform, purpose, state); err != nil {
		return stored, t, err
	}
	if stored.Subject != c.ID {
		return stored, t, challenge.ErrInvalid
	}
	err = json.Unmarshal([]byte(stored.Payload), &t)
	return stored, t, err
}
