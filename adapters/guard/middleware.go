package guard

import (
	"context"
	"encoding/json"
	"net/http"
)

type identityKey struct{}

// From gives the identity that a guard put into a request's context.
func From(ctx context.Context) (Identity, bool) {
	who, ok := ctx.Value(identityKey{}).(Identity)
	return who, ok
}

// NewContext puts an identity into a context, as a guard does. A host app's tests can use it too.
func NewContext(ctx context.Context, who Identity) context.Context {
	return context.WithValue(ctx, identityKey{}, who)
}

// RequireUser lets every logged-in user pass, unless their organization is closed to them.
func (g *Guard) RequireUser(next http.Handler) http.Handler { return g.Require(AnyUser)(next) }

// RequireRole lets those pass who hold one of the roles.
func (g *Guard) RequireRole(roles ...string) func(http.Handler) http.Handler {
	return g.Require(HasRole(roles...))
}

// RequirePermission lets those pass who hold the permission.
func (g *Guard) RequirePermission(permission string) func(http.Handler) http.Handler {
	return g.Require(HasPermission(permission))
}

// Require lets those pass whom the rule accepts, and answers everybody else in JSON.
func (g *Guard) Require(rule Rule) func(http.Handler) http.Handler {
	return func(next http.Handler) http.Handler {
		return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			who, refusal := g.Authorize(r.Context(), requestOf(r), rule)
			if refusal == nil {
				admit(w, r, who, next)
				return
			}
			refuseInJSON(w, refusal)
		})
	}
}

func refuseInJSON(w http.ResponseWriter, refusal *Refusal) {
	if refusal.Status == http.StatusUnauthorized {
		w.Header().Set("WWW-Authenticate", "Bearer")
	}
	writeJSON(w, refusal.Status, refusal)
}

func requestOf(r *http.Request) Request {
	return Request{Method: r.Method, Host: r.Host, Header: r.Header.Get, Cookie: func(name string) string {
		if cookie, err := r.Cookie(name); err == nil {
			return cookie.Value
		}
		return ""
	}}
}

func admit(w http.ResponseWriter, r *http.Request, who Identity, next http.Handler) {
	next.ServeHTTP(w, r.WithContext(NewContext(r.Context(), who)))
}

func writeJSON[Body *Refusal | metadata](w http.ResponseWriter, status int, body Body) {
	w.Header().Set("Content-Type", "application/json")
	w.WriteHeader(status)
	// Writing fails only where the client has gone.
	_ = json.NewEncoder(w).Encode(body)
}
