// Package adoption tests what a team does to put Foyer in front of its product and to run it:
// guards, the examples in docs, use as a library, import and export, and the commands.
package adoption

import (
	"bytes"
	"io"
	"net/http"
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
)

type answer struct {
	status   int
	body     string
	location string
	header   http.Header
}

// ask sends a request with headers, given as names and values in turn, and follows no redirect.
func ask(t *testing.T, method, url string, headers ...string) answer {
	t.Helper()
	return send(t, method, url, nil, headers...)
}

func send(t *testing.T, method, url string, content []byte, headers ...string) answer {
	t.Helper()
	request, err := http.NewRequestWithContext(t.Context(), method, url, bytes.NewReader(content))
	require.NoError(t, err)
	for i := 0; i < len(headers); i += 2 {
		if headers[i] == "Host" {
			request.Host = headers[i+1]
		}
		request.Header.Add(headers[i], headers[i+1])
	}
	response, err := (&http.Transport{DisableKeepAlives: true}).RoundTrip(request)
	require.NoError(t, err)
	defer response.Body.Close()
	body, err := io.ReadAll(response.Body)
	require.NoError(t, err)
	return answer{status: response.StatusCode, body: string(body), location: response.Header.Get("Location"), header: response.Header}
}

func bearer(c *harness.Client) []string { return []string{"Authorization", "Bearer " + c.AccessToken} }

// pageCookie logs in on the page, as a browser would.
func pageCookie(t *testing.T, c *harness.Client) []string {
	t.Helper()
	browser := c.NewDevice().With("Sec-Fetch-Site", "same-origin")
	form := "email=" + c.Email + "&password=" + c.Password
	cookie := browser.Send(http.MethodPost, "/login", "application/x-www-form-urlencoded", []byte(form)).Cookie("foyer_session")
	require.NotNil(t, cookie)
	return []string{"Cookie", cookie.Name + "=" + cookie.Value}
}

func write(t *testing.T, name, content string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	require.NoError(t, os.WriteFile(path, []byte(content), 0o600))
	return path
}

func example(t *testing.T, name string) string {
	t.Helper()
	return text(t, harness.InRepo(t, "docs/examples/"+name))
}
