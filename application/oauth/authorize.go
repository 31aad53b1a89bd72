package oauth

import (
	"context"
	"encoding/json"
	"errors"
	"net/url"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/domain/apps"
	"github.com/foyer-project/foyer/domain/challenge"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/user"
)

// ContinuePath is the page that resumes a stored authorization request. Its token is the parameter "request".
const ContinuePath = "/oauth/continue"

var errRequestGone = fault.New(fault.KindMalformed, challenge.ErrExpired.Code,
	"This sign-in was begun too long ago. Go back to the app, and sign in from there.")

// Step is the next step of an authorization: a redirect, or a question for the user.
type Step struct {
	To       string
	Question *Question
	// Refusal is set if To carries an error to a self-registered app. The user must choose to go there, or Foyer would be an open
	// redirect for any site that registers.
	Refusal *fault.Error
}

// authorization is a request under way. The actor has no session where nobody is logged in.
type authorization struct {
	access.Actor
	app apps.App
	apps.Request
	// token identifies the stored request, and is empty until it has been stored.
	token string
}

// Authorize handles an app's authorization request. It returns an error only if that cannot be sent to the app.
func (s *Service) Authorize(ctx context.Context, a access.Actor, params url.Values) (Step, error) {
	if len(params["client_id"]) > 1 || len(params["redirect_uri"]) > 1 {
		return Step{}, apps.Single(params)
	}
	app, err := s.findApp(ctx, a.Caller, params.Get("client_id"))
	if err != nil {
		return Step{}, err
	}
	if !app.RedirectsTo(params.Get("redirect_uri"), a.Realm) {
		return Step{}, apps.ErrBadRedirect
	}
	z, now := authorization{Actor: a, app: app}, s.clock.Now()
	if z.Request, err = s.Offer(a.Realm).Request(app, params, a.Session.ID, now); err != nil {
		return s.refuse(z, err), nil
	}
	if hint := params.Get("id_token_hint"); hint != "" {
		id, err := s.tokens.ReadID(ctx, hint, a.Realm, now)
		if errors.Is(err, fault.ErrUnauthorized) {
			return s.refuse(z, apps.InvalidRequest("The id_token_hint was not issued here, or its key has been retired.")), nil
		}
		if z.UserID = id.UserID; err != nil {
			return Step{}, err
		}
	}
	return s.advance(ctx, z)
}

// Continue resumes a stored request.
func (s *Service) Continue(ctx context.Context, a access.Actor, token string) (Step, error) {
	z, err := s.resume(ctx, a, token)
	if err != nil {
		return Step{}, err
	}
	return s.advance(ctx, z)
}

// Allow records the user's consent, with the organization that they chose.
func (s *Service) Allow(ctx context.Context, a access.Actor, token, orgID string) (Step, error) {
	z, err := s.resume(ctx, a, token)
	if err != nil {
		return Step{}, err
	}
	if !z.MetBy(a.Session) {
		return s.advance(ctx, z)
	}
	q, err := s.question(ctx, a, z.app, z.Ask, orgID)
	if err != nil {
		return Step{}, err
	}
	draft, err := s.draft(a, q, orgID)
	if err != nil {
		return Step{}, err
	}
	if z.app.SelfRegistered() && !z.app.Used {
		if err := s.store.Apps().MarkUsed(ctx, z.app.ID); err != nil {
			return Step{}, fault.Replace(err, apps.ErrUnknownApp)
		}
	}
	return s.grantCode(ctx, z, apps.Code{Grant: draft})
}

// Deny records the user's refusal.
func (s *Service) Deny(ctx context.Context, a access.Actor, token string) (Step, error) {
	z, err := s.resume(ctx, a, token)
	return Step{To: s.refuse(z, apps.ErrDenied).To}, err
}

// resume loads a stored request and reloads its app, which may have been changed or deleted meanwhile.
func (s *Service) resume(ctx context.Context, a access.Actor, token string) (z authorization, err error) {
	z = authorization{Actor: a, token: token}
	if err := s.limitStranger(ctx, a); err != nil {
		return z, err
	}
	stored, err := s.challenges.Token(ctx, a.Realm.ID, challenge.Authorization, token)
	if fault.Is(err, fault.KindMalformed) {
		return z, errRequestGone
	}
	if err != nil {
		return z, err
	}
	if err := json.Unmarshal([]byte(stored.Payload), &z.Request); err != nil {
		return z, err
	}
	if z.app, err = s.known(ctx, a.Realm, z.ClientID); err != nil {
		return z, fault.Replace(err, apps.ErrUnknownApp)
	}
	if !z.app.RedirectsTo(z.RedirectURI, a.Realm) {
		return z, apps.ErrBadRedirect
	}
	return z, nil
}

func (s *Service) advance(ctx context.Context, z authorization) (Step, error) {
	if !z.MetBy(z.Session) {
		if z.Silent || z.AnsweredByAnother(z.Session) {
			return s.refuse(z, apps.ErrLoginRequired), nil
		}
		return s.detour(ctx, z, s.signInPage(z))
	}
	q, err := s.question(ctx, z.Actor, z.app, z.Ask, "")
	if errors.Is(err, apps.ErrNotMember) {
		return s.refuse(z, err), nil
	}
	if fault.Is(err, fault.KindForbidden) && z.Silent {
		return s.refuse(z, apps.ErrInteractionRequired), nil
	}
	if err != nil {
		return Step{}, err
	}
	draft, open, err := s.settled(ctx, z, q)
	switch {
	case err != nil:
		return Step{}, err
	case open == nil:
		return s.grantCode(ctx, z, apps.Code{Grant: draft, Unasked: true})
	case z.Silent:
		return s.refuse(z, open), nil
	case z.token == "":
		return s.detour(ctx, z, "")
	}
	q.RedirectURI = z.RedirectURI
	return Step{Question: &q}, nil
}

// settled returns the grant if the user need not be asked, or else the error that says why they must be.
func (s *Service) settled(ctx context.Context, z authorization, q Question) (draft apps.Grant, open *fault.Error, err error) {
	if q.Blocked() || len(q.Open) > 1 || z.AskOrg {
		return draft, apps.ErrInteractionRequired, nil
	}
	switch draft, err = s.draft(z.Actor, q, ""); {
	case err != nil:
		return draft, nil, err
	case z.app.CanBePosedAs(z.RedirectURI):
		return draft, apps.ErrConsentRequired, nil
	case z.app.FirstParty:
		return draft, nil, nil
	}
	earlier, err := s.store.Grants().Alike(ctx, draft)
	if z.AskConsent || !apps.Consented(draft, earlier, s.clock.Now()) {
		open = apps.ErrConsentRequired
	}
	return draft, open, err
}

func (s *Service) signInPage(z authorization) string {
	page := "/login"
	switch {
	case z.Session.ID != "":
		page = "/login?again=true"
	case z.SignUp && s.site.SignupOpen(z.Realm):
		page = "/signup"
	case z.SignUp && s.site.Signup == site.SignupPaid:
		page = "/pricing"
	}
	// Only a well-formed address is passed on, so an app cannot put a sentence on the page.
	email, _ := user.ParseEmail(z.LoginHint)
	return site.WithQuery(s.site.Link(z.Realm, page), "email", string(email))
}

// detour stores the request and redirects back to it, by way of page unless that is empty. The token is not secret: it allows no
// more than the app's own link.
func (s *Service) detour(ctx context.Context, z authorization, page string) (Step, error) {
	if z.token == "" {
		if err := s.limits.Authorization(ctx, z.IP); err != nil {
			return Step{}, err
		}
		var err error
		if z.token, err = storePayload(ctx, s.challenges, s.store, z.Realm, challenge.Authorization, "", z.Request); err != nil {
			return Step{}, err
		}
	}
	back := site.WithQuery(s.site.Link(z.Realm, ContinuePath), "request", z.token)
	if page == "" {
		return Step{To: back}, nil
	}
	return Step{To: site.Onward(page, back)}, nil
}

func (s *Service) grantCode(ctx context.Context, z authorization, c apps.Code) (Step, error) {
	if err := s.limits.Call(ctx, z.User.ID); err != nil {
		return Step{}, err
	}
	c.RedirectURI, c.Challenge, c.Nonce = z.RedirectURI, z.Challenge, z.Nonce
	code, err := storePayload(ctx, s.challenges.Within(z.Session.ID), s.store, z.Realm, challenge.AppCode, z.User.ID, c)
	return Step{To: z.Reply(s.Issuer(z.Realm), url.Values{"code": {code}})}, err
}

func (s *Service) refuse(z authorization, err error) Step {
	f := fault.From(err)
	step := Step{To: z.Reply(s.Issuer(z.Realm), url.Values{"error": {f.Code}, "error_description": {f.Message}})}
	if z.app.SelfRegistered() && !apps.Loopback(z.RedirectURI) {
		step.Refusal = f
	}
	return step
}
