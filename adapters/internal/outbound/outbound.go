// Package outbound holds what the adapters that post to other services have in common.
package outbound

import (
	"errors"
	"net/http"
	"net/url"
	"strconv"
	"time"

	"github.com/foyer-project/foyer/adapters/tracing/spans"
)

const (
	timeout       = 15 * time.Second
	maxRetryAfter = 24 * time.Hour
)

// Do sends a request within a time limit. It follows no redirect, which would carry the body and
// its credentials elsewhere, and its errors leave out the URL, which may hold a secret.
func Do(request *http.Request) (*http.Response, error) { return DoOver(nil, request) }

// DoOver is Do on a transport of the caller's.
func DoOver(transport http.RoundTripper, request *http.Request) (*http.Response, error) {
	request.Header.Set("User-Agent", "Foyer")
	client := http.Client{
		Transport: spans.Transport{Base: transport}, Timeout: timeout, CheckRedirect: func(*http.Request, []*http.Request) error {
			return http.ErrUseLastResponse
		},
	}
	response, err := client.Do(request)
	if failed, ok := errors.AsType[*url.Error](err); ok {
		return nil, failed.Err
	}
	return response, err
}

// RetryAfter is how long the answer asks to wait, up to a day, or zero.
func RetryAfter(response *http.Response) time.Duration {
	header := response.Header.Get("Retry-After")
	var wait time.Duration
	if seconds, err := strconv.ParseInt(header, 10, 32); err == nil {
		wait = time.Duration(seconds) * time.Second
	} else if at, err := http.ParseTime(header); err == nil {
		wait = time.Until(at)
	}
	return min(max(wait, 0), maxRetryAfter)
}

// IsWebURL reports whether raw is an absolute http or https URL.
func IsWebURL(raw string) bool {
	u, err := url.Parse(raw)
	return err == nil && (u.Scheme == "http" || u.Scheme == "https") && u.Hostname() != ""
}
