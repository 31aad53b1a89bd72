// Package dns looks up the records with which organizations prove their domains.
package dns

import (
	"context"
	"errors"
	"net"
	"net/url"
	"slices"
	"strings"
	"time"

	"github.com/foyer-project/foyer/domain/fault"
)

const timeout = 5 * time.Second

// DemoDomain needs no record in dev mode.
const DemoDomain = "demo.example"

// Resolver implements ports.DNS.
type Resolver struct {
	net  *net.Resolver
	demo bool
}

// New asks a server, given as an IP address or a host with an optional port, or the system's where that is empty.
func New(server string, demo bool) (*Resolver, error) {
	if server == "" {
		return &Resolver{net.DefaultResolver, demo}, nil
	}
	if _, _, err := net.SplitHostPort(server); err != nil {
		server = net.JoinHostPort(strings.Trim(server, "[]"), "53")
	}
	if address, err := url.Parse("//" + server); err != nil || address.Host != server || address.Hostname() == "" || address.Port() == "" {
		return nil, errors.New("name a DNS server, such as 10.0.0.2 or 10.0.0.2:53")
	}
	return &Resolver{&net.Resolver{PreferGo: true, Dial: func(ctx context.Context, network, _ string) (net.Conn, error) {
		return new(net.Dialer).DialContext(ctx, network, server)
	}}, demo}, nil
}

// HasTXT implements ports.DNS. It overlooks the quotes that some control panels store with a value.
func (r *Resolver) HasTXT(ctx context.Context, name, value string) (bool, error) {
	if r.demo && strings.HasSuffix(name, "."+DemoDomain) {
		return true, nil
	}
	ctx, cancel := context.WithTimeout(ctx, timeout)
	defer cancel()
	// Without the last dot, the system's search domains would be tried too.
	records, err := r.net.LookupTXT(ctx, name+".")
	if failure, ok := errors.AsType[*net.DNSError](err); err != nil && (!ok || !failure.IsNotFound) {
		return false, fault.Unavailable("The domain's name server", err)
	}
	return slices.ContainsFunc(records, func(record string) bool { return strings.Trim(record, `" `) == value }), nil
}
