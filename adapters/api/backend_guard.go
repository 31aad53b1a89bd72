package api

import (
	"bytes"
	"cmp"
	"encoding/json"
	"net/http"

	"github.com/foyer-project/foyer/application/admin"
	"github.com/foyer-project/foyer/application/core/idempotency"
	"github.com/foyer-project/foyer/application/core/stepup"
	"github.com/foyer-project/foyer/domain/apikey"
)

const headerReplayed = "Idempotent-Replayed"

// Scope opens an admin route to backend keys with a scope. The default is apikey.Admin.
func (r Route) Scope(s apikey.Scope) Route {
	r.needs = s
	return r
}

// Idempotent hands the route's Idempotency-Key to its use case, as the console's Attempt.
func (r Route) Idempotent() Route {
	r.repeatable = true
	return r.Reads(idempotency.Header)
}

// Creates marks a POST that makes something.
func (r Route) Creates() Route { return r.Answers(http.StatusCreated).Idempotent() }

// Scoped names the scope that a backend key needs.
func Scoped(s apikey.Scope, routes ...Route) []Route {
	for i := range routes {
		routes[i].needs = s
	}
	return routes
}

func (a *API) admit(req *Request, r Route) (err error) {
	var stepUp *stepup.Credentials
	unread := req.readConfirmation()
	if r.changes() {
		stepUp = new(req.StepUp())
	}
	req.Console, err = a.admin.AdmitBearer(req.Context, req.Caller, a.credential(req), r.needs, stepUp)
	if err := cmp.Or(err, unread); err != nil {
		return err
	}
	if key := req.Get(idempotency.Header); r.repeatable && key != "" {
		req.Console, err = req.Console.Repeatable(key, r.method+" "+req.OriginalURL()+" "+canonical(req.JSONBody()))
	}
	return err
}

// canonical normalizes a body, so that a repeat may differ in whitespace, in key order, and in the refresh token, which rotates.
func canonical(body []byte) string {
	decoder := json.NewDecoder(bytes.NewReader(body))
	decoder.UseNumber()
	var value map[string]any
	if len(body) > maxJSON || decoder.Decode(&value) != nil {
		return string(body)
	}
	delete(value, "refreshToken")
	ordered, _ := json.Marshal(value)
	return string(ordered)
}

// InOrg hands a route the organization in its path.
func InOrg[In, Out any](handle func(*Request, admin.ManagedOrg, In) (Out, error)) func(*Request, In) (Out, error) {
	return func(r *Request, in In) (out Out, err error) {
		org, err := r.Console.Manage(r.Context, r.Query("realm"), r.Params("id"))
		if err != nil {
			return out, err
		}
		return handle(r, org, in)
	}
}
