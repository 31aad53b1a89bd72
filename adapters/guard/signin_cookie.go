package guard

import (
	"crypto/rand"
	"fmt"
	"net/http"
	"strings"
	"time"

	"github.com/foyer-project/foyer/domain/session"
)

const (
	// maxCookie is the largest cookie that browsers must keep. They silently drop a longer one.
	maxCookie = 4096
	// markLifetime outlasts the seven days for which Foyer keeps a login waiting.
	markLifetime = 8 * 24 * time.Hour
)

// tokens is the content of the app's cookie. The ID token is left out, since it would double the
// size of every request for the sake of logging out.
type tokens struct {
	Access  string `json:"a"`
	Refresh string `json:"r"`
	// Code is a digest of the authorization code that gave them.
	Code string `json:"c"`
}

// cookie is named after its purpose, so that apps on one host do not overwrite each other's.
// SameSite is Lax because Foyer, and any link, sends the browser here from another site.
func (s site) cookie(kind, purpose, path string, lifetime time.Duration) *http.Cookie {
	c := &http.Cookie{
		Name: "foyer_" + kind + "_" + digest(purpose)[:8], Path: path, MaxAge: int(lifetime.Seconds()),
		HttpOnly: true, SameSite: http.SameSiteLaxMode, Secure: strings.HasPrefix(s.home.origin, "https:"),
	}
	switch {
	case c.Secure && path == "/":
		// No other host of the domain can set a cookie of such a name.
		c.Name = "__Host-" + c.Name
	case c.Secure:
		c.Name = "__Secure-" + c.Name
	}
	return c
}

func (s site) tokensPurpose() string {
	return strings.Join([]string{"tokens", s.issuer(), s.config.ClientID, s.home.at(s.slug)}, " ")
}

// tokensCookie goes only to its own realm's paths, or a customer of many shops would send them all.
func (s site) tokensCookie() *http.Cookie {
	path := fill(s.home.path, s.slug)
	if path == "" {
		path = "/"
	}
	return s.cookie("app", s.tokensPurpose(), path, session.MaxAge)
}

func (s site) held(r *http.Request) (tokens, bool) {
	for _, c := range r.CookiesNamed(s.tokensCookie().Name) {
		if t, ok := unseal[tokens](s.sealer, s.tokensPurpose(), c.Value); ok {
			return t, true
		}
	}
	return tokens{}, false
}

func (s site) keep(w http.ResponseWriter, t tokens) *Refusal {
	c := s.tokensCookie()
	if c.Value = seal(s.sealer, s.tokensPurpose(), t); len(c.String()) >= maxCookie {
		return unavailable(fmt.Errorf("the tokens make a cookie of %d bytes, which no browser keeps", len(c.String())))
	}
	http.SetCookie(w, c)
	return nil
}

func (s site) forget(w http.ResponseWriter) {
	c := s.tokensCookie()
	c.MaxAge = -1
	http.SetCookie(w, c)
}

// markCookie holds a random value that ties each login under way to the browser that began it.
// One serves any number of tabs and realms, so abandoned logins leave nothing to pile up.
func (s site) markCookie() *http.Cookie {
	return s.cookie("signin", s.statePurpose(), "/", markLifetime)
}

func (s site) mark(r *http.Request) string { return requestOf(r).Cookie(s.markCookie().Name) }

// renewMark keeps the value that the browser has, on which its other tabs depend.
func (s site) renewMark(w http.ResponseWriter, r *http.Request) string {
	c := s.markCookie()
	if c.Value = rand.Text(); len(s.mark(r)) == len(c.Value) {
		c.Value = s.mark(r)
	}
	http.SetCookie(w, c)
	return c.Value
}
