// Package checkapi has the check that host apps and proxies make before each request.
package checkapi

import (
	"log/slog"
	"reflect"

	"github.com/foyer-project/foyer/adapters/api"
	"github.com/foyer-project/foyer/adapters/httpserver"
	"github.com/foyer-project/foyer/application/admin"
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/domain/fault"
)

// CheckBody is the answer to a check.
type CheckBody struct {
	User         api.UserBody     `json:"user"`
	Organization *api.OrgBody     `json:"organization"`
	Permissions  []string         `json:"permissions"`
	Limits       map[string]int64 `json:"limits"`
	Features     []string         `json:"features"`
	Realm        string           `json:"realm"`
	AccountType  string           `json:"accountType,omitempty" enum:"retail,wholesale"`
	PaymentTerms string           `json:"paymentTerms,omitempty"`
	PriceList    string           `json:"priceList,omitempty"`
	// App is set for a third party's token.
	App            *callingAppBody `json:"app,omitempty"`
	ImpersonatedBy *api.NamedBody  `json:"impersonatedBy,omitempty"`
}

// keyCheckBody is the check's response for a key. It is a separate type so that user is never null in CheckBody.
type keyCheckBody struct {
	Key          api.NamedBody    `json:"key"`
	Organization *api.OrgBody     `json:"organization"`
	Permissions  []string         `json:"permissions"`
	Limits       map[string]int64 `json:"limits"`
	Features     []string         `json:"features"`
	Realm        string           `json:"realm"`
}

type callingAppBody struct {
	ClientID string `json:"clientId"`
	Name     string `json:"name"`
}

const headerBackendKey = "X-Foyer-Backend-Key"

// identityHeaders are all that identify can set.
var identityHeaders = []string{
	"X-Foyer-User-Id", "X-Foyer-Email", "X-Foyer-Realm", "X-Foyer-Org-Id", "X-Foyer-Org-Type", "X-Foyer-Role", "X-Foyer-Account-Type",
	"X-Foyer-Impersonated-By",
}

// checkRoutes answer the host app and its proxies.
type checkRoutes struct {
	*api.API
	gate   *access.Gate
	server *httpserver.Server
	admin  *admin.Service
	log    *slog.Logger
	site   site.Site
}

// Mount adds the routes.
func Mount(core *api.API, gate *access.Gate, server *httpserver.Server, admin *admin.Service, log *slog.Logger, site site.Site) {
	a := &checkRoutes{core, gate, server, admin, log, site}
	a.AddToEveryRealm("Sessions", []api.Route{a.checkRoute(), a.forwardRoute()})
}

func (a *checkRoutes) checkRoute() api.Route {
	r := api.On(api.MaybeBearer, "GET /api/auth/check", "check", "Say who is asking, by access token or page cookie", a.check).
		Asks(checkParameters...).Reads(headerBackendKey).WritesJSON(reflect.TypeFor[CheckBody]()).IsCheck()
	r.AlsoNames = reflect.TypeFor[keyCheckBody]()
	return r
}

func (a *checkRoutes) check(r *api.Request, _ api.None) (api.Raw, error) {
	q, acceptKeys, err := readQuestion(r)
	if err != nil {
		return api.Raw{}, err
	}
	if q.ByBackend, err = a.byBackend(r, q); err != nil {
		return api.Raw{}, err
	}
	if acceptKeys {
		if v, isKey, err := a.gate.CheckKey(r.Context, r.Caller, r.BearerToken(), q); err != nil {
			return api.Raw{}, err
		} else if isKey {
			return api.Raw{}, sendCheck(r, new(a.shapeKeyCheck(r, v)))
		}
	}
	body, err := a.identify(r, q)
	if err != nil {
		return api.Raw{}, err
	}
	return api.Raw{}, sendCheck(r, &body)
}

// errBackendKey is not a 401, which a host app would take to mean that its user is logged out.
var errBackendKey = fault.Invalid(headerBackendKey, "The header "+headerBackendKey+" holds no backend key that works.")

// byBackend reads the backend key only where a third party's token could count.
func (a *checkRoutes) byBackend(r *api.Request, q access.Question) (bool, error) {
	if q.Audience == "" {
		return false, nil
	}
	secret := r.Get(headerBackendKey)
	if secret == "" {
		return false, nil
	}
	known, err := a.admin.IsBackend(r.Context, r.Caller, secret)
	if err == nil && !known {
		return false, errBackendKey
	}
	return known, err
}

func (a *checkRoutes) shapeKeyCheck(r *api.Request, v access.KeyVerdict) keyCheckBody {
	body := keyCheckBody{
		Key: api.NamedBody{ID: v.ID, Name: v.Name}, Organization: a.OrgOrNull(v.Org), Permissions: api.Each(v.Permissions, api.AsString),
		Limits: api.OrEmpty(v.Limits), Features: api.Each(v.Features, api.AsString), Realm: string(r.Caller.Realm.ID),
	}
	r.Set("X-Foyer-Key-Id", v.ID)
	r.Set("X-Foyer-Realm", body.Realm)
	if v.Org != nil {
		r.Set("X-Foyer-Org-Type", body.Organization.Type)
		r.Set("X-Foyer-Org-Id", v.Org.ID)
	}
	return body
}

// identify makes the check, and sets the identity headers that have a value.
func (a *checkRoutes) identify(r *api.Request, q access.Question) (CheckBody, error) {
	cred := access.Credential{Token: r.BearerToken()}
	if cred.Token == "" {
		cred.Cookies = a.server.PageCookie(r.Caller.Realm).All(r.Ctx)
	}
	v, err := a.gate.Check(r.Context, r.Caller, cred, q)
	if err != nil {
		return CheckBody{}, err
	}
	body := CheckBody{
		User: api.ShapeUser(v.User), Organization: a.OrgOrNull(v.Org), Permissions: api.Each(v.Permissions, api.AsString),
		Limits: api.OrEmpty(v.Limits), Features: api.Each(v.Features, api.AsString), Realm: string(v.Realm.ID),
		ImpersonatedBy: api.Impersonator(v.Session),
	}
	r.Set("X-Foyer-User-Id", v.User.ID)
	r.Set("X-Foyer-Email", string(v.User.Email))
	r.Set("X-Foyer-Realm", body.Realm)
	if v.Org != nil {
		r.Set("X-Foyer-Org-Type", body.Organization.Type)
		r.Set("X-Foyer-Org-Id", v.Org.ID)
		r.Set("X-Foyer-Role", string(v.Org.Role))
	}
	if v.Session.Impersonated() {
		r.Set("X-Foyer-Impersonated-By", v.Session.ImpersonatorID)
	}
	if v.ThirdParty != "" {
		body.App = &callingAppBody{ClientID: v.App.ClientID, Name: v.ThirdParty}
	}
	if w := v.Wholesale; w != nil {
		body.AccountType, body.PaymentTerms, body.PriceList = w.AccountType(), w.PaymentTerms, w.PriceList
		r.Set("X-Foyer-Account-Type", body.AccountType)
	}
	return body, nil
}
