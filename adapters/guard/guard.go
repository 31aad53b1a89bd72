// Package guard puts Foyer in front of a Go host app. It holds middleware for net/http, and
// fiberguard holds the same for Fiber. Neither pulls in cgo or Foyer's server.
//
//	g, err := guard.ByCheck(guard.Config{URL: "https://id.example.com"})
//	mux.Handle("POST /invoices", g.RequirePermission("invoice:create")(createInvoice))
//
// A Guard checks the host's own tokens and Foyer's cookie. Guard.SignIn adds login for a server-rendered app on any site, and
// Guard.Resource lets other people's apps call an API. Guard.WithKeys lets organization keys in. Guard.RequireFeature and
// Guard.Meter hold callers to their plan.
package guard

import (
	"context"
	"encoding/json"
	"errors"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"github.com/foyer-project/foyer/domain/realm"
)

// Config says where Foyer is.
type Config struct {
	// URL is Foyer's APP_URL.
	URL string
	// InternalURL, where set, is where the guard reaches Foyer instead.
	InternalURL string
	// Client defaults to one that gives up after five seconds.
	Client *http.Client
	// Roles maps each role to its permissions. ByKeySet needs it if ROLES_FILE adds any. Permissions that the file removes from a
	// built-in role are refused even without it.
	Roles map[string][]string
	// BackendKey is a backend key. Meter and ReportUsage need one with the scope usage. A Resource needs one of any scope
	// to learn the external ids, the metadata and the Schema behind a third party's token.
	BackendKey string
}

// Identity is who is asking.
type Identity struct {
	UserID string
	Email  string
	// Realm is "platform" for staff, or the id of the organization whose customer the user is.
	Realm string
	// OrgID, OrgType and Role are empty for a user who has no organization.
	OrgID string
	// OrgType is "tenant", or "business" for a customer's own organization.
	OrgType     string
	Role        string
	Permissions []string
	// AccountType is "retail" or "wholesale" for a customer.
	AccountType string
	// ClientID names the third party or the machine that calls a Resource, and is empty for the host's
	// own apps. Such a caller has no Role, only the Permissions that it was granted. A machine has no
	// user and no organization either.
	ClientID string
	// ImpersonatedBy is the id of the admin or the backend key that is logged in as the user, if one is.
	ImpersonatedBy string

	// Only ByCheck knows the rest. A limit of -1 is unlimited.
	AppName          string
	ImpersonatorName string
	Plan             string
	Limits           map[string]int64
	Features         []string
	Schema           string
	PaymentTerms     string
	PriceList        string
	// KeyID and KeyName are those of an organization key, which only WithKeys lets in. It has no user
	// and no Role.
	KeyID, KeyName string
	// These are what the host's backend attached to the user and to the organization. Each metadata is
	// a JSON object, to be read into a type of the host's own.
	ExternalID, OrgExternalID string
	Metadata, OrgMetadata     json.RawMessage `json:",omitempty"`
}

// Can reports whether the user holds a permission in their organization.
func (i Identity) Can(permission string) bool { return slices.Contains(i.Permissions, permission) }

// Refusal is why a request was refused, in the format of Foyer's API errors.
type Refusal struct {
	Status  int    `json:"-"`
	Message string `json:"error"`
	Code    string `json:"code"`
	// Cause is for the host app's log.
	Cause error `json:"-"`
}

func (r *Refusal) Error() string { return r.Message }

func unauthorized() *Refusal {
	return &Refusal{Status: http.StatusUnauthorized, Code: "UNAUTHORIZED", Message: "Sign in to continue."}
}

func forbidden(code, message string) *Refusal {
	return &Refusal{Status: http.StatusForbidden, Code: code, Message: message}
}

func notPermitted() *Refusal {
	return forbidden("INSUFFICIENT_PERMISSIONS", "Your role does not allow this.")
}

// unavailable is never a 401, which would make a client drop its session.
func unavailable(cause error) *Refusal {
	return &Refusal{
		Status: http.StatusServiceUnavailable, Code: "UNAVAILABLE", Message: "Sign-in is not available right now. Try again shortly.",
		Cause: cause,
	}
}

// Request is the part of an HTTP request that a guard reads.
type Request struct {
	Method string
	Host   string
	// Header and Cookie give a value by name, or nothing.
	Header func(name string) string
	Cookie func(name string) string
}

func (r Request) token() string {
	scheme, token, _ := strings.Cut(r.Header("Authorization"), " ")
	if !strings.EqualFold(scheme, "Bearer") {
		return ""
	}
	return strings.TrimSpace(token)
}

// bearing builds a request with only a bearer token.
func bearing(token string) Request {
	return Request{Header: http.Header{"Authorization": {"Bearer " + token}}.Get, Cookie: func(string) string { return "" }}
}

// cookies gives each cookie of a name. A browser has several once COOKIE_DOMAIN has changed, and
// only Foyer can tell which is good.
func (r Request) cookies(name string) []*http.Cookie {
	all := (&http.Request{Header: http.Header{"Cookie": {r.Header("Cookie")}}}).CookiesNamed(name)
	if value := r.Cookie(name); len(all) < 2 && value != "" {
		return []*http.Cookie{{Name: name, Value: value}}
	}
	return slices.DeleteFunc(all, func(c *http.Cookie) bool { return c.Value == "" })
}

// Rule says whether a logged-in user may pass.
type Rule func(Identity) bool

// AnyUser lets every logged-in user pass, and no organization key.
func AnyUser(i Identity) bool { return i.KeyID == "" }

// AnyCaller lets everybody pass whom the guard knows, keys too.
func AnyCaller(Identity) bool { return true }

// HasRole lets those pass who hold one of the roles.
func HasRole(roles ...string) Rule {
	return func(i Identity) bool { return i.Role != "" && slices.Contains(roles, i.Role) }
}

// HasPermission lets those pass who hold the permission.
func HasPermission(permission string) Rule { return func(i Identity) bool { return i.Can(permission) } }

// Guard checks the requests of one realm: staff, unless CustomersOf made it.
type Guard struct {
	foyer *foyer
	judge judge
	in    customers
}

// judge identifies callers, by the live check or by the key set.
type judge interface {
	// identify takes the host's own credentials only.
	identify(ctx context.Context, in customers, r Request) (Identity, *Refusal)
	// identifyAt also takes the tokens that others were given for a resource.
	identifyAt(ctx context.Context, in customers, token string, resource ResourceConfig) (Identity, *Refusal)
}

// customers is zero for the platform realm.
type customers struct {
	set         bool
	slug, orgID string
}

// prefix is the path below which Foyer serves the realm.
func (in customers) prefix() string {
	if !in.set {
		return ""
	}
	return "/org/" + url.PathEscape(strings.ToLower(in.slug))
}

// astray reports whether the slug is empty or only dots, which would escape the realm once the path is cleaned.
func (in customers) astray() bool { return in.set && strings.Trim(in.slug, ".") == "" }

func (in customers) realm() string {
	if !in.set {
		return string(realm.Platform)
	}
	return in.orgID
}

// CustomersOf gives a guard for the customers of an organization. It shares this one's connections
// and keys, so it can be made for each request.
func (g *Guard) CustomersOf(slug, orgID string) *Guard {
	return &Guard{foyer: g.foyer, judge: g.judge, in: customers{set: true, slug: slug, orgID: orgID}}
}

// WithKeys gives a guard that also lets in organization keys, for a public API. A key passes a rule by its permissions. It needs
// ByCheck, since only Foyer can verify a key.
func (g *Guard) WithKeys() (*Guard, error) {
	if _, live := g.judge.(checker); !live {
		return nil, errors.New("guard: only Foyer can judge an organization key, so use ByCheck")
	}
	return &Guard{foyer: g.foyer, judge: checker{foyer: g.foyer, keys: true}, in: g.in}, nil
}

// Authorize is what the middleware calls. It suits any other framework too.
func (g *Guard) Authorize(ctx context.Context, r Request, rule Rule) (Identity, *Refusal) {
	who, refusal := g.judge.identify(ctx, g.in, r)
	if refusal == nil && !rule(who) {
		return Identity{}, notPermitted()
	}
	return who, refusal
}
