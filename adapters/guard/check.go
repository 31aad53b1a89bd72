package guard

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"strings"

	"github.com/foyer-project/foyer/domain/apikey"
)

const maxAnswer = 1 << 20

// ByCheck asks Foyer at every request, so that a logout, a removal or a suspension takes effect at once. It takes an access token,
// or the page cookie where COOKIE_DOMAIN brings that to the host app.
func ByCheck(config Config) (*Guard, error) {
	f, err := reach(config)
	if err != nil {
		return nil, err
	}
	return &Guard{foyer: f, judge: checker{foyer: f}}, nil
}

type checker struct {
	*foyer
	keys bool
}

func (c checker) identify(ctx context.Context, in customers, r Request) (Identity, *Refusal) {
	return c.check(ctx, in, r, url.Values{})
}

func (c checker) identifyAt(ctx context.Context, in customers, token string, resource ResourceConfig) (Identity, *Refusal) {
	if resource.Machines && peek(token).ofMachine() {
		return c.introspect(ctx, in, token, resource)
	}
	return c.check(ctx, in, bearing(token), url.Values{"audience": {resource.URL}})
}

func (c checker) check(ctx context.Context, in customers, r Request, query url.Values) (Identity, *Refusal) {
	if in.astray() {
		return Identity{}, unauthorized()
	}
	cookie := "foyer_session"
	if in.set {
		cookie = "foyer_customer"
	}
	// For any other token, the parameter would let in machines, which have no organization.
	if c.keys && apikey.IsOrgKey(r.token()) {
		query.Set("accept", "keys")
	}
	ask, err := http.NewRequestWithContext(ctx, http.MethodGet, c.InternalURL+in.prefix()+"/api/auth/check", nil)
	if err != nil {
		return Identity{}, unavailable(err)
	}
	ask.URL.RawQuery = query.Encode()
	if query.Has("audience") && c.BackendKey != "" {
		ask.Header.Set("X-Foyer-Backend-Key", c.BackendKey)
	}
	// A Client that traces its requests replaces this with a span of its own.
	if parent := r.Header("Traceparent"); parent != "" {
		ask.Header.Set("Traceparent", parent)
	}
	switch token, cookies := r.token(), r.cookies(cookie); {
	case token != "":
		ask.Header.Set("Authorization", "Bearer "+token)
	case len(cookies) == 0:
		return Identity{}, unauthorized()
	case crossSite(r):
		return Identity{}, forged()
	default:
		for _, c := range cookies {
			ask.AddCookie(c)
		}
	}
	answer, err := c.Client.Do(ask)
	if err != nil {
		return Identity{}, unavailable(err)
	}
	defer answer.Body.Close()
	return readVerdict(answer)
}

func forged() *Refusal { return forbidden("CSRF_REJECTED", "This request came from another site.") }

// crossSite reports whether a browser sent a state-changing request on behalf of another site.
func crossSite(r Request) bool {
	if r.Method == http.MethodGet || r.Method == http.MethodHead || r.Method == http.MethodOptions {
		return false
	}
	if site := r.Header("Sec-Fetch-Site"); site != "" {
		return site != "same-origin" && site != "none"
	}
	origin := r.Header("Origin")
	return origin != "" && !strings.HasSuffix(origin, "://"+r.Host)
}

// attached is what the host's backend keeps on a user or an organization.
type attached struct {
	ExternalID string
	Metadata   json.RawMessage
}

type verdict struct {
	User struct {
		ID, Email string
		attached
	}
	Organization struct {
		OrgID, Type, Role, Plan, Schema string
		attached
	}
	App                   struct{ ClientID, Name string }
	Key, ImpersonatedBy   struct{ ID, Name string }
	Permissions, Features []string
	Limits                map[string]int64

	Realm, AccountType, PaymentTerms, PriceList string
}

func readVerdict(answer *http.Response) (Identity, *Refusal) {
	v, refusal := read[verdict](answer)
	if refusal != nil {
		return Identity{}, refusal
	}
	if v.User.ID == "" && v.Key.ID == "" {
		return Identity{}, unavailable(errors.New("the check named nobody"))
	}
	org := v.Organization
	who := Identity{
		UserID: v.User.ID, Email: v.User.Email, ExternalID: v.User.ExternalID, Metadata: v.User.Metadata, Realm: v.Realm,
		OrgID: org.OrgID, OrgType: org.Type, Role: org.Role, Plan: org.Plan, Schema: org.Schema, OrgExternalID: org.ExternalID,
		OrgMetadata: org.Metadata,
		Permissions: v.Permissions, Limits: v.Limits, Features: v.Features, AccountType: v.AccountType, PaymentTerms: v.PaymentTerms,
		PriceList: v.PriceList,
		KeyID:     v.Key.ID, KeyName: v.Key.Name, ImpersonatedBy: v.ImpersonatedBy.ID, ImpersonatorName: v.ImpersonatedBy.Name,
	}
	if v.App.ClientID != "" {
		who.ClientID, who.AppName, who.Role = v.App.ClientID, v.App.Name, ""
	}
	return who, nil
}

// read decodes a response of the JSON API. One that is not in Foyer's format came from a proxy, and counts as an outage.
func read[Body any](answer *http.Response) (body Body, refusal *Refusal) {
	raw, err := io.ReadAll(io.LimitReader(answer.Body, maxAnswer))
	refusal = &Refusal{Status: answer.StatusCode}
	switch status := answer.StatusCode; {
	case err != nil:
		return body, unavailable(err)
	case status == http.StatusOK && json.Unmarshal(raw, &body) == nil:
		return body, nil
	case status >= http.StatusBadRequest && status < http.StatusInternalServerError && json.Unmarshal(raw, refusal) == nil &&
		refusal.Code != "":
		return body, refusal
	}
	return body, unavailable(fmt.Errorf("the answer of Foyer was %s", answer.Status))
}

// introspect is the live check of a machine's token, which the check itself refuses.
func (c checker) introspect(ctx context.Context, in customers, token string, resource ResourceConfig) (Identity, *Refusal) {
	body, err := c.post(ctx, in, "/oauth/introspect", resource.ClientID, resource.ClientSecret, url.Values{"token": {token}})
	var state struct {
		claims
		Active bool `json:"active"`
	}
	if err == nil {
		err = json.Unmarshal(body, &state)
	}
	switch {
	case err != nil:
		return Identity{}, unavailable(err)
	case !state.Active || !state.ofMachine() || !state.isFor(resource.URL):
		return Identity{}, unauthorized()
	}
	return Identity{Realm: in.realm(), ClientID: state.ClientID, Permissions: state.granted()}, nil
}
