package harness

import (
	"encoding/json"
	"fmt"
	"net/http"
	"net/url"
	"testing"

	"github.com/stretchr/testify/require"
)

// Response is an answer, read whole. Its checks end the test where they fail.
type Response struct {
	Status int
	Header http.Header
	Body   []byte

	t    testing.TB
	call string
}

func (r Response) String() string {
	return fmt.Sprintf("%s answered %d: %.600s", r.call, r.Status, r.Body)
}

// Is demands a status.
func (r Response) Is(status int) Response {
	r.t.Helper()
	require.Equal(r.t, status, r.Status, "%s", r)
	return r
}

// Fails demands a refusal with a status and a code.
func (r Response) Fails(status int, code string) Response {
	r.t.Helper()
	require.Equal(r.t, code, r.Is(status).Fault().Code, "%s", r)
	return r
}

// Rejects demands a 422 that gives a cause for each of the fields.
func (r Response) Rejects(fields ...string) Response {
	r.t.Helper()
	details := r.Is(http.StatusUnprocessableEntity).Fault().Details
	for _, field := range fields {
		require.NotEmpty(r.t, details[field], "no cause for %s: %s", field, r)
	}
	return r
}

// Fault reads a refusal. It is zero for any other answer.
func (r Response) Fault() (f Fault) {
	_ = json.Unmarshal(r.Body, &f)
	return f
}

// Cookie finds a cookie that the answer sets, or nil.
func (r Response) Cookie(name string) *http.Cookie {
	for _, cookie := range (&http.Response{Header: r.Header}).Cookies() {
		if cookie.Name == name {
			return cookie
		}
	}
	return nil
}

// Location demands a 302 and gives its target.
func (r Response) Location() *url.URL {
	r.t.Helper()
	to, err := url.Parse(r.Is(http.StatusFound).Header.Get("Location"))
	require.NoError(r.t, err)
	return to
}

// As demands success and decodes the body.
func As[T any](r Response) (v T) {
	r.t.Helper()
	require.Equal(r.t, 2, r.Status/100, "%s", r)
	require.NoError(r.t, json.Unmarshal(r.Body, &v), "%s", r)
	return v
}

// Items is As for one page of a list.
func Items[T any](r Response) []T {
	r.t.Helper()
	return As[List[T]](r).Items
}
