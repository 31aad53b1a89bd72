package usecase

import (
	"maps"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/application/core/login"
	"github.com/foyer-project/foyer/domain/fault"
)

// Must gives a call's value, and ends the test on its error: Must(f.Teams.Get(ctx, actor, id))(t).
func Must[T any](value T, err error) func(testing.TB) T {
	return func(t testing.TB) T {
		t.Helper()
		require.NoError(t, err)
		return value
	}
}

// Pluck gives one field of each item.
func Pluck[T, V any](items []T, field func(T) V) []V {
	values := make([]V, len(items))
	for i, item := range items {
		values[i] = field(item)
	}
	return values
}

// Result is how a call ended. Its checks end the test where they fail.
type Result struct {
	Err error

	t *testing.T
}

// Try takes the results of a call, of which the last is its error.
func (f *Foyer) Try(results ...any) Result {
	r := Result{t: f.t}
	if last := results[len(results)-1]; last != nil {
		r.Err = last.(error)
	}
	return r
}

// OK demands success.
func (r Result) OK() {
	r.t.Helper()
	require.NoError(r.t, r.Err)
}

func (r Result) refused(kind fault.Kind, code []string) {
	r.t.Helper()
	require.Error(r.t, r.Err)
	refusal := fault.From(r.Err)
	require.Equal(r.t, kind, refusal.Kind, "%s: %v", refusal.Code, refusal)
	if len(code) > 0 {
		require.Equal(r.t, code[0], refusal.Code, "%v", refusal)
	}
}

// Malformed demands a refusal of that kind, with the code if one is given.
func (r Result) Malformed(code ...string) {
	r.t.Helper()
	r.refused(fault.KindMalformed, code)
}

// Unauthorized demands a refusal of that kind, with the code if one is given.
func (r Result) Unauthorized(code ...string) {
	r.t.Helper()
	r.refused(fault.KindUnauthorized, code)
}

// PaymentRequired demands a refusal of that kind, with the code if one is given.
func (r Result) PaymentRequired(code ...string) {
	r.t.Helper()
	r.refused(fault.KindPaymentRequired, code)
}

// Forbidden demands a refusal of that kind, with the code if one is given.
func (r Result) Forbidden(code ...string) {
	r.t.Helper()
	r.refused(fault.KindForbidden, code)
}

// NotFound demands a refusal of that kind, with the code if one is given.
func (r Result) NotFound(code ...string) {
	r.t.Helper()
	r.refused(fault.KindNotFound, code)
}

// Conflict demands a refusal of that kind, with the code if one is given.
func (r Result) Conflict(code ...string) {
	r.t.Helper()
	r.refused(fault.KindConflict, code)
}

// Invalid demands a refusal of that kind, with the code if one is given.
func (r Result) Invalid(code ...string) {
	r.t.Helper()
	r.refused(fault.KindInvalid, code)
}

// Rejects demands a refusal that gives a cause for each of the fields.
func (r Result) Rejects(fields ...string) {
	r.t.Helper()
	r.Invalid()
	require.Subset(r.t, slices.Collect(maps.Keys(fault.From(r.Err).Details)), fields)
}

// RateLimited demands that a limit refused the call, and gives the wait that it names.
func (r Result) RateLimited() time.Duration {
	r.t.Helper()
	r.refused(fault.KindRateLimited, []string{"RATE_LIMITED"})
	return fault.From(r.Err).RetryAfter
}

// Attempt is how a step of a login ended.
type Attempt struct {
	Result
	login.Outcome
}

// Attempt takes the results of a step of a login.
func (f *Foyer) Attempt(out login.Outcome, err error) Attempt { return Attempt{f.Try(err), out} }

// Challenge demands that the login asks for the second factor and opens nothing, and gives its token.
func (a Attempt) Challenge() string {
	a.t.Helper()
	a.OK()
	require.Nil(a.t, a.LoggedIn)
	require.NotNil(a.t, a.MFA)
	return a.MFA.Token
}
