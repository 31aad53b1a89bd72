// Package safefetch reads documents at addresses that somebody else supplied, without letting them
// reach into the network that Foyer runs in.
package safefetch

import (
	"context"
	"crypto/tls"
	"crypto/x509"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/netip"
	"net/url"
	"slices"
	"syscall"
	"time"

	"code.dny.dev/ssrf"

	"github.com/foyer-project/foyer/adapters/tracing/spans"
)

const timeout = 5 * time.Second

// A refused, unknown or silent address gets the same error, so that nobody can map a private network.
var (
	errUnreachable = errors.New("its host is not a public address that answers")
	errNotHTTPS    = errors.New("its address does not begin with https://")
	errCertificate = errors.New("its certificate is not valid")
)

// Client fetches over HTTPS, from public addresses only.
type Client struct {
	http http.Client
	// local lets plain HTTP through to a loopback address, which must still be an allowed one.
	local bool
}

// New makes a client that also reaches the allowed ranges. roots is nil for the system's.
//
// It checks the IP address as it is dialled, so DNS rebinding cannot get round it. It uses no proxy, which would dial in its place,
// and follows no redirect.
func New(allowed []netip.Prefix, roots *x509.CertPool) *Client {
	dialer := net.Dialer{Control: func(network, address string, _ syscall.RawConn) error { return judge(allowed, network, address) }}
	return &Client{http: http.Client{
		Timeout:       timeout,
		CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
		Transport: spans.Transport{Base: &http.Transport{
			DialContext: dialer.DialContext, DisableKeepAlives: true, MaxResponseHeaderBytes: 32 << 10, TLSClientConfig: &tls.Config{RootCAs: roots},
		}},
	}}
}

// WithLocalHTTP gives a client for identity providers, which on a developer's machine have no certificate.
func (c *Client) WithLocalHTTP() *Client { return &Client{http: c.http, local: true} }

func (c *Client) secure(address *url.URL) bool {
	return address.Scheme == "https" || (c.local && loopbackHTTP(address))
}

// loopbackHTTP reports an http address that stays on the machine which opens it.
func loopbackHTTP(address *url.URL) bool {
	ip, err := netip.ParseAddr(address.Hostname())
	return address.Scheme == "http" && (address.Hostname() == "localhost" || (err == nil && ip.IsLoopback()))
}

// ForBrowser reports whether a provider's address is one that a browser may be sent to.
func ForBrowser(raw string) bool {
	address, err := url.Parse(raw)
	return err == nil && address.Host != "" && (address.Scheme == "https" || loopbackHTTP(address))
}

// maxAnswer bounds what a library reads through RoundTrip.
const maxAnswer = 1 << 20

// RoundTrip applies the same rules for a library that makes its own requests, with its own timeout.
func (c *Client) RoundTrip(request *http.Request) (*http.Response, error) {
	if !c.secure(request.URL) {
		return nil, errNotHTTPS
	}
	response, err := c.http.Transport.RoundTrip(request)
	if err != nil {
		return nil, unreached(err)
	}
	if response.StatusCode/100 == 3 {
		return nil, errors.Join(errors.New("its server answered with a redirect"), response.Body.Close())
	}
	response.Body = http.MaxBytesReader(nil, response.Body, maxAnswer)
	return response, nil
}

func unreached(err error) error {
	if _, bad := errors.AsType[*tls.CertificateVerificationError](err); bad {
		return errCertificate
	}
	return errUnreachable
}

var public = ssrf.New(ssrf.WithAnyPort())

func listed(allowed []netip.Prefix, address string) bool {
	peer, err := netip.ParseAddrPort(address)
	return err == nil && slices.ContainsFunc(allowed, func(p netip.Prefix) bool { return p.Contains(peer.Addr().Unmap()) })
}

func judge(allowed []netip.Prefix, network, address string) error {
	if listed(allowed, address) {
		return nil
	}
	return public.Safe(network, address, nil)
}

// Fetch gives a document of at most limit bytes. Its error is safe to show, and completes a sentence about the document.
func (c *Client) Fetch(ctx context.Context, address, mediaType string, limit int64) ([]byte, error) {
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, address, nil)
	if err != nil || !c.secure(request.URL) {
		return nil, errNotHTTPS
	}
	request.Header.Set("Accept", mediaType)
	request.Header.Set("User-Agent", "Foyer")
	response, err := c.http.Do(request)
	if err != nil {
		return nil, unreached(err)
	}
	defer response.Body.Close()
	if response.StatusCode != http.StatusOK {
		return nil, fmt.Errorf("its server answered with the status %d", response.StatusCode)
	}
	body, err := io.ReadAll(io.LimitReader(response.Body, limit+1))
	switch {
	case err != nil:
		return nil, errors.New("its server did not send all of it in time")
	case int64(len(body)) > limit:
		return nil, fmt.Errorf("it has more than %d KiB", limit>>10)
	}
	return body, nil
}
