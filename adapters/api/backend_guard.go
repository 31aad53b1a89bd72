package api

import (
	"bytes"
	"cmp"
	"encoding/json"
	"net/http"

	"github.com/foyer-project/foyer/application/core/idempotency"
	"github.com/foyer-project/foyer/application/core/stepup"
	"github.com/foyer-project/foyer/domain/apikey"
)

const headerReplayed = "Idempotent-Replayed"

// scope opens an admin route to the backend keys that have a scope. Without it, a route takes apikey.Admin.
func (r route) scope(s apikey.Scope) route {
	r.needs = s
	return r
}

// idempotent hands the route's Idempotency-Key to its use case, as the console's Attempt.
func (r route) idempotent() route {
	r.repeatable = true
	return r.reads(idempotency.Header)
}

// creates marks a POST that makes something.
func (r route) creates() route { return r.answers(http.StatusCreated).idempotent() }

func scoped(s apikey.Scope, routes ...route) []route {
	for i := range routes {
		routes[i].needs = s
	}
	return routes
}

func (a *API) admit(req *request, r route) (err error) {
	var stepUp *stepup.Credentials
	unread := req.readConfirmation()
	if r.changes() {
		stepUp = new(req.proof())
	}
	req.console, err = a.Admin.AdmitBearer(req.ctx, req.caller, a.credential(req), r.needs, stepUp)
	if err := cmp.Or(err, unread); err != nil {
		return err
	}
	if key := req.Get(idempotency.Header); r.repeatable && key != "" {
		req.console, err = req.console.Repeatable(key, r.method+" "+req.OriginalURL()+" "+canonical(req.body()))
	}
	return err
}

// canonical lets a repeat differ in spaces, in the order of keys, and in the refresh token, which rotates.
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
