package guard

import (
	"crypto/rand"
	"crypto/subtle"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"golang.org/x/oauth2"
)

// attempt is a login under way. It travels sealed, as the state, so the deep link comes back even
// to another browser. The PKCE verifier and the nonce are derived from it and the browser's mark,
// so only the browser that began it can finish it.
type attempt struct {
	Slug   string `json:"s,omitempty"`
	Return string `json:"p"`
	Salt   string `json:"x"`
	Nonce  string `json:"n"`
	// Again is set on the one attempt that follows a failed one.
	Again bool `json:"a,omitempty"`
}

func (a attempt) nonce(mark string) string    { return digest("nonce", a.Salt, mark) }
func (a attempt) verifier(mark string) string { return digest("verifier", a.Salt, mark) }

// statePurpose is the same in every realm, since they may share a redirect URI.
func (s *SignIn) statePurpose() string {
	return strings.Join([]string{"state", s.guard.foyer.issuer(s.guard.in), s.config.ClientID, s.config.URL}, " ")
}

// login serves the login link. It starts a login even for a logged-in user, so that they can change account or organization.
func (s site) login(w http.ResponseWriter, r *http.Request) {
	query, hints := asked(r).Query(), url.Values{}
	for _, name := range []string{"screen_hint", "login_hint", "organization"} {
		if value := query.Get(name); value != "" {
			hints.Set(name, value)
		}
	}
	if prompt := query.Get("prompt"); slices.Contains([]string{"login", "create", "select_account"}, prompt) {
		hints.Set("prompt", prompt)
	}
	// Another site's link must not move the user to another organization unasked.
	if hints.Has("organization") && r.Header.Get("Sec-Fetch-Site") != "same-origin" {
		hints.Set("prompt", strings.TrimSpace(strings.TrimPrefix(hints.Get("prompt"), "select_account")+" select_account"))
	}
	s.begin(w, r, attempt{Return: query.Get("returnTo")}, hints)
}

// turnAway redirects a page load to Foyer. A form or a script is not redirected, since its request would be lost.
func (s site) turnAway(w http.ResponseWriter, r *http.Request, refusal *Refusal) {
	hints := url.Values{}
	// This makes Foyer always show its page, which says what to do. So there is no loop, and a user with another organization is not
	// silently moved to it.
	if refusal.Status == http.StatusForbidden {
		hints.Set("prompt", "select_account")
	}
	if r.Method == http.MethodGet && navigating(r) {
		s.begin(w, r, attempt{Return: asked(r).RequestURI()}, hints)
		return
	}
	if from, ok := strings.CutPrefix(r.Referer(), s.origin()); ok {
		hints.Set("returnTo", s.local(from))
	}
	s.refuse(w, r, refusal, s.loginLink(hints))
}

func (s site) loginLink(query url.Values) string {
	return strings.TrimSuffix(s.home.at(s.slug)+loginPath+"?"+query.Encode(), "?")
}

func (s site) begin(w http.ResponseWriter, r *http.Request, a attempt, hints url.Values) {
	mark := s.renewMark(w, r)
	a.Slug, a.Return, a.Salt = s.slug, s.local(a.Return), rand.Text()
	a.Nonce = a.nonce(mark)
	options := []oauth2.AuthCodeOption{oauth2.S256ChallengeOption(a.verifier(mark)), oauth2.SetAuthURLParam("nonce", a.Nonce)}
	for name := range hints {
		options = append(options, oauth2.SetAuthURLParam(name, hints.Get(name)))
	}
	redirect(w, s.client().AuthCodeURL(seal(s.sealer, s.statePurpose(), a), options...), http.StatusSeeOther)
}

// finish serves the redirect URI. The site has no slug if the realms share one URI.
func (s site) finish(w http.ResponseWriter, r *http.Request) {
	answer := asked(r).Query()
	a, ok := unseal[attempt](s.sealer, s.statePurpose(), answer.Get("state"))
	if !ok || (s.callback.slugged() && a.Slug != s.slug) {
		// Restarting the login would loop for ever between replicas whose secrets differ.
		s.refuse(w, r, failed("This sign-in was not begun here. Go back to the app, and sign in from there.", nil), "")
		return
	}
	s = s.siteOf(a.Slug)
	refusal, mayRepeat := s.redeem(w, r, a, answer)
	switch {
	case refusal == nil:
		redirect(w, s.origin()+s.local(a.Return), http.StatusSeeOther)
	case mayRepeat && !a.Again:
		s.begin(w, r, attempt{Return: a.Return, Again: true}, nil)
	default:
		s.refuse(w, r, refusal, s.loginLink(url.Values{"returnTo": {a.Return}}))
	}
}

// redeem exchanges the code and sets the cookie. mayRepeat is set if a new attempt would succeed silently: an emailed link was
// opened in another browser, or the code expired.
func (s site) redeem(w http.ResponseWriter, r *http.Request, a attempt, answer url.Values) (_ *Refusal, mayRepeat bool) {
	mark, code := s.mark(r), answer.Get("code")
	held, _ := s.held(r)
	switch problem := answer.Get("error"); {
	case answer.Get("iss") != s.issuer():
		return failed(didNotWork, fmt.Errorf("the answer came from %q, not from %s", answer.Get("iss"), s.issuer())), false
	case problem == "access_denied":
		return forbidden("SIGN_IN_CANCELLED", "You were not signed in."), false
	case problem != "" || code == "":
		return failed(didNotWork, fmt.Errorf("the authorization ended with %q: %q", problem, answer.Get("error_description"))), false
	case mark == "" || subtle.ConstantTimeCompare([]byte(a.nonce(mark)), []byte(a.Nonce)) != 1:
		return failed("Signing in needs cookies. Allow them for this site, and try again.", nil), true
	case held.Code == digest(code):
		// The page was loaded twice. A second use of the code would end the grant.
		return nil, false
	}
	got, err := s.client().Exchange(s.backChannel(r.Context()), code, oauth2.VerifierOption(a.verifier(mark)))
	if err != nil {
		refusal := tokenRefusal(err)
		return refusal, refusal.Status != http.StatusServiceUnavailable
	}
	id, refusal := s.guard.foyer.appKeys.verify(r.Context(), idToken(got), idKind, s.issuer())
	if refusal == nil && (id.Nonce != a.Nonce || !slices.Equal(id.Audience, []string{s.config.ClientID})) {
		refusal = unauthorized()
	}
	if refusal == nil {
		// A token that the next page would refuse must stop here, or the browser would loop for ever.
		_, refusal = s.identify(r.Context(), got.AccessToken)
	}
	switch {
	case refusal == nil:
		return s.keep(w, tokens{Access: got.AccessToken, Refresh: got.RefreshToken, Code: digest(code)}), false
	case refusal.Status == http.StatusUnauthorized:
		return failed(didNotWork, errTokensRefused), false
	}
	return refusal, false
}

const didNotWork = "Signing in did not work."

var errTokensRefused = errors.New(
	"new tokens were refused: the app must be a first party, its clock must be right, and ByKeySet does not work with JWT_SECRET")

func failed(message string, cause error) *Refusal {
	return &Refusal{Status: http.StatusBadRequest, Code: "SIGN_IN_FAILED", Message: message, Cause: cause}
}

// logout drops the cookie whatever Foyer says, and sends the browser there to end the session too.
func (s site) logout(w http.ResponseWriter, r *http.Request) {
	if crossSite(requestOf(r)) {
		s.refuse(w, r, forged(), "")
		return
	}
	query := url.Values{"client_id": {s.config.ClientID}, "post_logout_redirect_uri": {fill(s.config.PostLogoutURI, s.slug)}}
	if held, ok := s.held(r); ok {
		// With an ID token Foyer logs out at once, and without one it asks first.
		if got, err := s.refresh(r.Context(), held); err == nil {
			query.Set("id_token_hint", idToken(got))
		}
		// This ends a copy of the cookie even if the browser never gets to Foyer. Where it fails, the end of the session does.
		_, _ = s.guard.foyer.post(r.Context(), s.customers, "/oauth/revoke", s.config.ClientID, s.config.ClientSecret,
			url.Values{"token": {held.Refresh}})
	}
	s.forget(w)
	redirect(w, s.issuer()+"/oauth/logout?"+query.Encode(), http.StatusSeeOther)
}
