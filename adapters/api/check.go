package api

import (
	"reflect"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/session"
)

type checkBody struct {
	User         userBody         `json:"user"`
	Organization *orgBody         `json:"organization"`
	Permissions  []string         `json:"permissions"`
	Limits       map[string]int64 `json:"limits"`
	Features     []string         `json:"features"`
	Realm        string           `json:"realm"`
	AccountType  string           `json:"accountType,omitempty" enum:"retail,wholesale"`
	PaymentTerms string           `json:"paymentTerms,omitempty"`
	PriceList    string           `json:"priceList,omitempty"`
	// App is set for a third party's token.
	App            *callingAppBody `json:"app,omitempty"`
	ImpersonatedBy *namedBody      `json:"impersonatedBy,omitempty"`
}

// keyCheckBody is the answer to a key. It is a shape apart, so that user stays certain in the other.
type keyCheckBody struct {
	Key          namedBody        `json:"key"`
	Organization *orgBody         `json:"organization"`
	Permissions  []string         `json:"permissions"`
	Limits       map[string]int64 `json:"limits"`
	Features     []string         `json:"features"`
	Realm        string           `json:"realm"`
}

type namedBody struct {
	ID   string `json:"id"`
	Name string `json:"name"`
}

func impersonator(s session.Session) *namedBody {
	if !s.Impersonated() {
		return nil
	}
	return &namedBody{ID: s.ImpersonatorID, Name: s.ImpersonatorName}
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

func (a *API) checkRoute() route {
	r := on(maybeBearer, "GET /api/auth/check", "check", "Say who is asking, by access token or page cookie", a.check).
		asks(checkParameters...).reads(headerBackendKey).writesJSON(reflect.TypeFor[checkBody]()).isCheck()
	r.alsoNames = reflect.TypeFor[keyCheckBody]()
	return r
}

func (a *API) check(r *request, _ none) (raw, error) {
	q, acceptKeys, err := readQuestion(r)
	if err != nil {
		return raw{}, err
	}
	if q.ByBackend, err = a.byBackend(r, q); err != nil {
		return raw{}, err
	}
	if acceptKeys {
		if v, isKey, err := a.Gate.CheckKey(r.ctx, r.caller, r.token(), q); err != nil {
			return raw{}, err
		} else if isKey {
			return raw{}, sendCheck(r, new(a.shapeKeyCheck(r, v)))
		}
	}
	body, err := a.identify(r, q)
	if err != nil {
		return raw{}, err
	}
	return raw{}, sendCheck(r, &body)
}

// errBackendKey is no 401, which a host app would pass on as its user's logout.
var errBackendKey = fault.Invalid(headerBackendKey, "The header "+headerBackendKey+" holds no backend key that works.")

// byBackend reads the backend key only where a third party's token could count.
func (a *API) byBackend(r *request, q access.Question) (bool, error) {
	if q.Audience == "" {
		return false, nil
	}
	secret := r.Get(headerBackendKey)
	if secret == "" {
		return false, nil
	}
	known, err := a.Admin.IsBackend(r.ctx, r.caller, secret)
	if err == nil && !known {
		return false, errBackendKey
	}
	return known, err
}

func (a *API) shapeKeyCheck(r *request, v access.KeyVerdict) keyCheckBody {
	body := keyCheckBody{
		Key: namedBody{v.ID, v.Name}, Organization: a.orgOrNull(v.Org), Permissions: each(v.Permissions, asString),
		Limits: orEmpty(v.Limits), Features: each(v.Features, asString), Realm: string(r.caller.Realm.ID),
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
func (a *API) identify(r *request, q access.Question) (checkBody, error) {
	cred := access.Credential{Token: r.token()}
	if cred.Token == "" {
		cred.Cookies = a.Server.PageCookie(r.caller.Realm).All(r.Ctx)
	}
	v, err := a.Gate.Check(r.ctx, r.caller, cred, q)
	if err != nil {
		return checkBody{}, err
	}
	body := checkBody{
		User: shapeUser(v.User), Organization: a.orgOrNull(v.Org), Permissions: each(v.Permissions, asString),
		Limits: orEmpty(v.Limits), Features: each(v.Features, asString), Realm: string(v.Realm.ID), ImpersonatedBy: impersonator(v.Session),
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
