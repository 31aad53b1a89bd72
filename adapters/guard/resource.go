package guard

import (
	"errors"
	"net/http"
	"slices"
	"strings"

	"github.com/foyer-project/foyer/domain/apps"
)

// ResourceConfig describes an API or an MCP server that other people's apps may call.
type ResourceConfig struct {
	// URL is its public address, which OAUTH_RESOURCES must list.
	URL string
	// Scopes are the permissions that a client is told to ask for at first.
	Scopes []string
	// Machines also lets in the tokens that machine apps get by client credentials.
	Machines bool
	// ClientID and ClientSecret are those of one of the host's own apps. ByCheck needs them for
	// Machines, whose tokens it introspects.
	ClientID, ClientSecret string
}

// Resource guards an OAuth resource server. It takes the access tokens that were issued for it, and
// the host's own. No cookie counts.
type Resource struct {
	guard  *Guard
	config ResourceConfig
	// metadataPath is below origin.
	origin, metadataPath string
}

// metadata is the document of RFC 9728.
type metadata struct {
	Resource      string   `json:"resource"`
	Issuers       []string `json:"authorization_servers"`
	Scopes        []string `json:"scopes_supported,omitempty"`
	BearerMethods []string `json:"bearer_methods_supported"`
}

// Resource gives a guard for a resource server in this guard's realm, which checks tokens the same way.
func (g *Guard) Resource(config ResourceConfig) (*Resource, error) {
	u := webURL(config.URL)
	_, live := g.judge.(checker)
	switch {
	case u == nil || u.User != nil || strings.ContainsAny(config.URL, `?#"\ `):
		return nil, errors.New("guard: give the resource's address as a URL without a query, such as https://mcp.example.com/mcp")
	case g.in.astray():
		return nil, errors.New("guard: give the slug of the organization whose customers call the resource")
	case slices.ContainsFunc(config.Scopes, func(scope string) bool { return scope == "" || strings.ContainsAny(scope, `"\ `) }):
		return nil, errors.New("guard: give each scope as one permission, such as report:view")
	case config.Machines && live && (config.ClientID == "" || config.ClientSecret == ""):
		return nil, errors.New("guard: ByCheck needs a ClientID and a ClientSecret to ask about the tokens of machines")
	}
	config.Scopes = slices.Clone(config.Scopes)
	return &Resource{
		guard: g, config: config, origin: u.Scheme + "://" + u.Host,
		metadataPath: "/.well-known/oauth-protected-resource" + strings.TrimSuffix(u.EscapedPath(), "/"),
	}, nil
}

// Routes serves the metadata by which a client finds Foyer, and passes every other request on.
func (s *Resource) Routes(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if strings.TrimSuffix(r.URL.EscapedPath(), "/") != s.metadataPath {
			next.ServeHTTP(w, r)
			return
		}
		// The document is public, and some clients run in a browser.
		w.Header().Set("Access-Control-Allow-Origin", "*")
		switch r.Method {
		case http.MethodGet, http.MethodHead:
			writeJSON(w, http.StatusOK, metadata{
				Resource: s.config.URL, Issuers: []string{s.guard.foyer.issuer(s.guard.in)}, Scopes: s.config.Scopes, BearerMethods: []string{"header"},
			})
		case http.MethodOptions:
			w.Header().Set("Access-Control-Allow-Headers", "*")
			w.WriteHeader(http.StatusNoContent)
		default:
			w.Header().Set("Allow", "GET, HEAD, OPTIONS")
			w.WriteHeader(http.StatusMethodNotAllowed)
		}
	})
}

// RequireUser lets every app pass that acts for a user, whatever it was granted. No machine does.
func (s *Resource) RequireUser(next http.Handler) http.Handler {
	return s.Require(func(who Identity) bool { return who.UserID != "" })(next)
}

// RequirePermission lets those pass who hold the permission, and tells an app that lacks it what to ask for.
func (s *Resource) RequirePermission(permission string) func(http.Handler) http.Handler {
	return s.require(HasPermission(permission), permission)
}

// Require lets those pass whom the rule accepts, and answers everybody else in JSON.
func (s *Resource) Require(rule Rule) func(http.Handler) http.Handler { return s.require(rule) }

func (s *Resource) require(rule Rule, needed ...string) func(http.Handler) http.Handler {
	scopes := apps.Scopes(s.config.Scopes).With(needed)
	return func(next http.Handler) http.Handler {
		return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			token := requestOf(r).token()
			if token == "" {
				s.challenge(w, "", scopes)
				writeJSON(w, http.StatusUnauthorized, unauthorized())
				return
			}
			who, refusal := s.guard.judge.identifyAt(r.Context(), s.guard.in, token, s.config)
			switch {
			case refusal != nil:
				if refusal.Status == http.StatusUnauthorized {
					s.challenge(w, "invalid_token", scopes)
				}
			case rule(who):
				admit(w, r, who, next)
				return
			case who.ClientID == "":
				refusal = notPermitted()
			default:
				refusal = forbidden("INSUFFICIENT_PERMISSIONS", "This app was not given the permission for this.")
				// A client asks for exactly the scopes named, so include those that it has. If it has them all, a challenge would only cause a
				// loop.
				if !apps.Scopes(who.Permissions).Covers(scopes) {
					s.challenge(w, "insufficient_scope", scopes.With(who.Permissions))
				}
			}
			writeJSON(w, refusal.Status, refusal)
		})
	}
}

// challenge tells a client where to get a token, and for what.
func (s *Resource) challenge(w http.ResponseWriter, problem string, scopes apps.Scopes) {
	value := "Bearer "
	if problem != "" {
		value += `error="` + problem + `", `
	}
	value += `resource_metadata="` + s.origin + s.metadataPath + `"`
	if len(scopes) > 0 {
		value += `, scope="` + scopes.String() + `"`
	}
	w.Header().Set("WWW-Authenticate", value)
}
