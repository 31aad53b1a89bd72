package guard

import (
	"cmp"
	"errors"
	"net/http"
	"strings"

	"golang.org/x/sync/singleflight"
)

// The routes below an app's URL.
const (
	loginPath  = "/login"
	logoutPath = "/logout"
)

// SignInConfig describes a server-rendered app, which is registered at Foyer as a first party.
type SignInConfig struct {
	// URL is the app's public address. With {slug} in its host or path, as in
	// https://{slug}.example.com, the app serves the customers of every organization.
	URL string
	// ClientSecret is empty for an app that has none.
	ClientID, ClientSecret string
	// Secrets encrypt the cookie, and must be the same on every replica. Each has 32 random characters
	// or more. The first encrypts, and the others only open what they encrypted earlier.
	Secrets []string
	// RedirectURI defaults to URL/callback, and must have URL's host.
	RedirectURI string
	// PostLogoutURI defaults to URL with a closing slash.
	PostLogoutURI string
	// Refuse answers a request that may not pass and is not sent to log in. The default shows a
	// browser a short page, gives JSON to others, and logs the cause with slog.
	Refuse func(http.ResponseWriter, *http.Request, *Refusal)
}

// SignIn signs an app's users in by OpenID Connect, and keeps their tokens in a cookie of its own.
// So the app can be on any site. It stores nothing, and can run on any number of replicas.
type SignIn struct {
	guard          *Guard
	config         SignInConfig
	home, callback address
	sealer         sealer
	refreshing     singleflight.Group
}

// SignIn gives login middleware that checks each request as this guard does. It serves this guard's realm, unless the URL has
// {slug}.
func (g *Guard) SignIn(config SignInConfig) (*SignIn, error) {
	config.URL = strings.TrimRight(config.URL, "/")
	config.PostLogoutURI = cmp.Or(config.PostLogoutURI, config.URL+"/")
	home, ok := parseAddress(config.URL)
	callback, reached := parseAddress(cmp.Or(config.RedirectURI, config.URL+"/callback"))
	switch {
	case !ok:
		return nil, errors.New("guard: give the app's address as a URL, such as https://app.example.com or https://{slug}.example.com")
	case !reached || callback.origin != home.origin || callback.path == "" || (callback.slugged() && !home.slugged()):
		return nil, errors.New("guard: give RedirectURI as a path on the app's own host, where its cookie can be set")
	case webURL(fill(config.PostLogoutURI, "slug")) == nil:
		return nil, errors.New("guard: give PostLogoutURI as a URL")
	case config.ClientID == "":
		return nil, errors.New("guard: give the ClientID that `foyer apps add` printed")
	case g.in.astray() || (g.in.set && home.slugged()):
		return nil, errors.New("guard: name the customers' organization either by CustomersOf or by {slug} in the URL")
	}
	sealer, err := newSealer(config.Secrets)
	if err != nil {
		return nil, err
	}
	return &SignIn{guard: g, config: config, home: home, callback: callback, sealer: sealer}, nil
}

// site is the app as one realm's users see it.
type site struct {
	*SignIn
	customers
}

func (s *SignIn) siteOf(slug string) site {
	if s.home.slugged() {
		return site{s, customers{set: true, slug: slug}}
	}
	return site{s, s.guard.in}
}

func (s site) origin() string { return fill(s.home.origin, s.slug) }

func (s site) issuer() string { return s.guard.foyer.issuer(s.customers) }

// Routes serves the redirect URI, GET URL/login and POST URL/logout, and passes every other request
// on. Wrap the whole app in it.
func (s *SignIn) Routes(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		u := asked(r)
		if slug, rest, ok := s.callback.match(r.Host, u); ok && rest == "" {
			s.only(http.MethodGet, w, r, s.siteOf(slug).finish)
			return
		}
		switch slug, rest, ok := s.home.match(r.Host, u); {
		case ok && rest == loginPath:
			s.only(http.MethodGet, w, r, s.siteOf(slug).login)
		case ok && rest == logoutPath:
			s.only(http.MethodPost, w, r, s.siteOf(slug).logout)
		default:
			next.ServeHTTP(w, r)
		}
	})
}

func (s *SignIn) only(method string, w http.ResponseWriter, r *http.Request, serve http.HandlerFunc) {
	if r.Method == method {
		serve(w, r)
		return
	}
	w.Header().Set("Allow", method)
	s.refuse(w, r, &Refusal{Status: http.StatusMethodNotAllowed, Code: "METHOD_NOT_ALLOWED", Message: "This address takes only " +
		method + "."}, "")
}

// RequireUser lets every logged-in user pass, and sends other browsers to log in.
func (s *SignIn) RequireUser(next http.Handler) http.Handler { return s.Require(AnyUser)(next) }

// Require is RequireUser for those whom the rule accepts. Other users get 403.
func (s *SignIn) Require(rule Rule) func(http.Handler) http.Handler {
	return func(next http.Handler) http.Handler { return s.protect(rule, next, false) }
}

// Optional lets everybody pass. From finds an identity only for a user who is logged in.
func (s *SignIn) Optional(next http.Handler) http.Handler { return s.protect(AnyUser, next, true) }

func (s *SignIn) protect(rule Rule, next http.Handler, optional bool) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		slug, _, ok := s.home.match(r.Host, asked(r))
		if !ok {
			if optional {
				next.ServeHTTP(w, r)
			} else {
				s.refuse(w, r, &Refusal{Status: http.StatusNotFound, Code: "NOT_FOUND", Message: "There is nothing at this address."}, "")
			}
			return
		}
		w.Header().Add("Vary", "Cookie")
		s.siteOf(slug).serve(w, r, rule, next, optional)
	})
}

func (s site) serve(w http.ResponseWriter, r *http.Request, rule Rule, next http.Handler, optional bool) {
	held, signedIn := s.held(r)
	if signedIn && riding(r) {
		s.refuse(w, r, forged(), "")
		return
	}
	who, refusal, renewed := Identity{}, unauthorized(), false
	if signedIn {
		// A page that is somebody's own, or that sets their cookie, must reach no cache.
		w.Header().Set("Cache-Control", "no-store")
		who, renewed, refusal = s.resume(r.Context(), w, held)
	}
	switch {
	case refusal == nil && renewed && repeatable(r):
		// Until the browser has the new cookie it holds a spent refresh token, which ends the grant if it
		// is used after Foyer's grace. So the cookie must not wait for a slow handler.
		redirect(w, s.origin()+asked(r).RequestURI(), http.StatusTemporaryRedirect)
	case refusal == nil && rule(who):
		admit(w, r, who, next)
	case refusal == nil:
		s.refuse(w, r, notPermitted(), "")
	case refusal.Status != http.StatusUnauthorized && refusal.Status != http.StatusForbidden:
		s.refuse(w, r, refusal, "")
	case optional:
		next.ServeHTTP(w, r)
	default:
		s.turnAway(w, r, refusal)
	}
}

// riding reports whether another site caused a state-changing request or a WebSocket.
func riding(r *http.Request) bool {
	request := requestOf(r)
	if strings.EqualFold(r.Header.Get("Upgrade"), "websocket") {
		request.Method = http.MethodPost
	}
	return crossSite(request)
}

// repeatable leaves out WebSockets, which follow no redirect, and uploads, whose connection a
// server closes if it has not read them.
func repeatable(r *http.Request) bool {
	const maxBody = 128 << 10
	return r.Header.Get("Upgrade") == "" && r.ContentLength >= 0 && r.ContentLength <= maxBody
}
