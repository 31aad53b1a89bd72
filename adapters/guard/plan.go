package guard

import (
	"errors"
	"log/slog"
	"net/http"
	"slices"
)

// Has reports whether the plan of the caller's organization lists a feature. Only ByCheck knows.
func (i Identity) Has(feature string) bool { return slices.Contains(i.Features, feature) }

// RequireFeature lets those pass whose organization's plan has all the features. It needs ByCheck.
func (g *Guard) RequireFeature(features ...string) func(http.Handler) http.Handler {
	return func(next http.Handler) http.Handler { return g.Require(AnyCaller)(Feature(features...)(next)) }
}

// Feature is RequireFeature for a handler that is behind a Guard, a SignIn or a Resource already.
func Feature(features ...string) func(http.Handler) http.Handler {
	return behindGuard(func(_ *http.Request, who Identity) *Refusal {
		// The check always sends a list, if only an empty one.
		if who.Features == nil && who.UserID != "" {
			return misconfigured(errors.New("a token does not say what the plan has, so features need ByCheck"))
		}
		for _, feature := range features {
			if !who.Has(feature) {
				return forbidden("FEATURE_NOT_IN_PLAN", "Your plan does not include this. An owner can change the plan on the billing page.")
			}
		}
		return nil
	})
}

// behindGuard makes middleware that checks a caller whom a guard has let in.
func behindGuard(judge func(*http.Request, Identity) *Refusal) func(http.Handler) http.Handler {
	return func(next http.Handler) http.Handler {
		return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			var refusal *Refusal
			if who, known := From(r.Context()); known {
				refusal = judge(r, who)
			} else {
				refusal = unauthorized()
			}
			if refusal == nil {
				next.ServeHTTP(w, r)
				return
			}
			if refusal.Cause != nil {
				slog.ErrorContext(r.Context(), "guard: a request was refused", "error", refusal.Cause)
			}
			refuseInJSON(w, refusal)
		})
	}
}

// misconfigured is for a mistake of the host's, which the caller can do nothing about.
func misconfigured(cause error) *Refusal {
	return &Refusal{Status: http.StatusInternalServerError, Code: "INTERNAL", Message: "Something went wrong on our side.", Cause: cause}
}
