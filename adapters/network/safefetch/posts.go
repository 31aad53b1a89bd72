package safefetch

import (
	"errors"
	"net"
	"net/http"
	"net/netip"
	"net/url"
	"strings"
	"syscall"
	"time"
)

// The reasons for which Admit refuses an address.
var (
	ErrPrivate   = errors.New("its host is a private address that is not in OUTBOUND_ALLOW")
	ErrPlainHTTP = errors.New("plain HTTP goes only to addresses in OUTBOUND_ALLOW")
)

// Posts is a transport for many requests to an address that an admin supplied. It speaks HTTPS to public addresses,
// and either protocol to the allowed ranges. Like Client, it judges the address that is being dialled, and uses no proxy.
type Posts struct {
	allowed       []netip.Prefix
	secure, plain http.RoundTripper
}

// NewPosts makes a transport that keeps up to idle connections to each host.
func NewPosts(allowed []netip.Prefix, idle int) *Posts {
	p := &Posts{allowed: allowed}
	transport := func(scheme string) http.RoundTripper {
		dialer := net.Dialer{Control: func(_, address string, _ syscall.RawConn) error { return p.judge(scheme, address) }}
		return &http.Transport{
			DialContext: dialer.DialContext, MaxIdleConnsPerHost: idle, IdleConnTimeout: 30 * time.Second, MaxResponseHeaderBytes: 32 << 10,
			TLSHandshakeTimeout: 10 * time.Second,
		}
	}
	p.secure, p.plain = transport("https"), transport("http")
	return p
}

// RoundTrip implements http.RoundTripper.
func (p *Posts) RoundTrip(request *http.Request) (*http.Response, error) {
	if request.URL.Scheme == "https" {
		return p.secure.RoundTrip(request)
	}
	return p.plain.RoundTrip(request)
}

// Admit refuses an address of which it is plain, without asking the DNS, that RoundTrip would refuse it.
func (p *Posts) Admit(address *url.URL) error {
	host := address.Hostname()
	if strings.EqualFold(host, "localhost") {
		host = "127.0.0.1"
	}
	if ip, err := netip.ParseAddr(host); err == nil {
		return p.judge(address.Scheme, netip.AddrPortFrom(ip, 443).String())
	}
	if address.Scheme != "https" && len(p.allowed) == 0 {
		return ErrPlainHTTP
	}
	return nil
}

func (p *Posts) judge(scheme, address string) error {
	network := "tcp4"
	if strings.HasPrefix(address, "[") {
		network = "tcp6"
	}
	switch {
	case listed(p.allowed, address):
		return nil
	case public.Safe(network, address, nil) != nil:
		return ErrPrivate
	case scheme != "https":
		return ErrPlainHTTP
	}
	return nil
}
