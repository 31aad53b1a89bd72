package sso

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/challenges"
	"github.com/foyer-project/foyer/application/core/login"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/domain/challenge"
	"github.com/foyer-project/foyer/domain/enterprise"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

var (
	errState = fault.New(fault.KindMalformed, "SSO_STATE_INVALID", "The sign-in timed out, was used already, or began in another browser.")
	errOwner = fault.New(fault.KindForbidden, "SSO_NOT_CONFIRMED", "This provider cannot sign an owner in until an owner has confirmed it. "+
		"Sign in another way, or choose “Forgot password?”, and confirm it in the settings of single sign-on.")
)

// Arrival is the result of an SSO login or test, with as much of its purpose as is known.
type Arrival struct {
	login.Outcome
	ReturnTo string
	// Results is set for a test. It is the page that shows how that went.
	Results string
}

func (s *Service) arrival(orgID string, t loginState) Arrival {
	if t.Test {
		return Arrival{Results: s.connections.SettingsOf(orgID) + "#test"}
	}
	return Arrival{ReturnTo: t.ReturnTo}
}

// Explain returns the message for an error code from a callback's redirect, or "" if the code is not this package's.
func Explain(code string) string {
	switch code {
	case enterprise.ErrRefused.Code:
		return enterprise.ErrRefused.Message
	case errOwner.Code:
		return errOwner.Message
	case "SEAT_LIMIT_REACHED":
		return "Every seat of your organization's plan is taken. Ask an owner to make room."
	}
	return ""
}

// Post handles a SAML response, and returns where to redirect the browser. The POST is cross-site and so has no cookies; the
// redirect brings them.
func (s *Service) Post(ctx context.Context, c access.Caller, orgID, response, relayState string) (string, Arrival, error) {
	var t loginState
	to, err := s.post(ctx, c, orgID, response, relayState, &t)
	return to, s.arrival(orgID, t), s.reportFailure(ctx, orgID, t, "", err)
}

func (s *Service) post(ctx context.Context, c access.Caller, orgID, response, relayState string, t *loginState) (string, error) {
	if err := s.limits.Ceremony(ctx, c.IP); err != nil {
		return "", err
	}
	connection, p, err := s.load(ctx, orgID, enterprise.SAML)
	if err != nil {
		return "", err
	}
	state, unreadable := s.saml.StateOf(response)
	var stored challenge.Challenge
	stored, *t, err = s.resume(ctx, connection, challenge.ConnectionTrip, cmp.Or(state, relayState))
	switch {
	case unreadable != nil:
		return "", unreadable
	case state == "" && errors.Is(err, challenge.ErrInvalid):
		// This is IdP-initiated, so nothing ties it to the browser and it may have been planted. Start a new login.
		returnTo, _ := s.site.Target(relayState)
		return site.Onward(p.Start, returnTo), nil
	case err != nil:
		return "", stale(err)
	}
	claim, err := s.saml.Verify(p, response, cmp.Or(state, relayState), s.clock.Now())
	if err != nil {
		return "", err
	}
	next := s.random.Token()
	t.Claim, t.Fingerprint = &claim, connection.Provider.Fingerprint()
	// The assertion answers only this state, so consuming the state makes it single-use across replicas.
	return site.WithQuery(p.Callback, "state", next), s.store.Tx(ctx, func(tx store.Repos) error {
		if err := s.challenges.Consume(ctx, tx, stored); err != nil {
			return stale(err)
		}
		return s.keep(ctx, tx, challenge.ConnectionArrival, next, *t)
	})
}

// Callback finishes a SAML or OIDC login.
func (s *Service) Callback(ctx context.Context, c access.Caller, orgID string, answer login.ProviderAnswer) (Arrival, error) {
	var t loginState
	out, err := s.callback(ctx, c, orgID, answer, &t)
	arrival := s.arrival(orgID, t)
	arrival.Outcome = out
	var who user.Email
	if t.Claim != nil {
		who, _ = user.ExactEmail(t.Claim.Email)
	}
	return arrival, s.reportFailure(ctx, orgID, t, who, err)
}

func (s *Service) callback(
	ctx context.Context, c access.Caller, orgID string, answer login.ProviderAnswer, t *loginState,
) (out login.Outcome, err error) {
	if _, err := s.limits.Lookup(ctx, c.IP); err != nil {
		return out, err
	}
	connection, p, err := s.load(ctx, orgID, "")
	if err != nil {
		return out, err
	}
	purpose := challenge.ConnectionTrip
	if p.Provider.Protocol == enterprise.SAML {
		purpose = challenge.ConnectionArrival
	}
	stored, begun, err := s.resume(ctx, connection, purpose, answer.State)
	if err != nil || begun.Browser != challenges.Digest(c.DeviceID) {
		return out, cmp.Or[error](stale(err), errState)
	}
	if *t = begun; purpose == challenge.ConnectionTrip {
		if answer.Error != "" || answer.Code == "" {
			return out, enterprise.Refusal("The provider answered with the error %.60q. See whether the person is assigned to the app there.",
				answer.Error)
		}
		claim, err := s.oidc.Exchange(ctx, p, ports.SSOAttempt{State: answer.State, Nonce: t.Nonce, Verifier: t.Verifier}, answer.Code)
		if err != nil {
			return out, err
		}
		t.Claim = &claim
	} else if t.Fingerprint != connection.Provider.Fingerprint() {
		// An owner's approval of the present keys says nothing of those that signed the answer.
		return out, errOff
	}
	if err := s.challenges.Consume(ctx, s.store, stored); err != nil {
		return out, stale(err)
	}
	if t.Test {
		return out, s.passTest(ctx, c, connection, *t.Claim)
	}
	out, err = s.login.Finish(ctx, c, func(tx store.Repos) (login.Entry, error) {
		return s.admit(ctx, tx, c, connection, *t.Claim)
	})
	return out, s.removeLeftOver(ctx, c, orgID, *t.Claim, err)
}

func stale(err error) error {
	if fault.Is(err, fault.KindMalformed) {
		return errState
	}
	return err
}

// reportFailure reports a failure to the owners if they could fix it or be asked about it, and returns it.
func (s *Service) reportFailure(ctx context.Context, orgID string, t loginState, who user.Email, err error) error {
	if err == nil || !slices.Contains([]fault.Kind{fault.KindMalformed, fault.KindForbidden, fault.KindConflict}, fault.From(err).Kind) {
		return err
	}
	r := enterprise.Report{OrgID: orgID, Kind: enterprise.FailedSignIn, Email: who, Cause: fault.From(err).Message}
	if t.Test {
		r.Kind, r.Claim = enterprise.Test, t.Claim
	}
	return cmp.Or(s.connections.Report(ctx, r), err)
}
