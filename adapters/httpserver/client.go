package httpserver

import (
	"net/netip"
	"slices"
	"strings"

	"github.com/gofiber/fiber/v2"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/tenant"
)

// RealmPrefix is the route prefix of customer realms.
const RealmPrefix = "/org/:slug"

// Caller describes a request. On a route below RealmPrefix it finds the customer realm, with the
// faults of Gate.CustomerRealm.
func (s *Server) Caller(c *fiber.Ctx) (access.Caller, error) { return s.CallerIn(c, c.Params("slug")) }

// CallerByPath is Caller for a request that has matched no route, or none yet.
func (s *Server) CallerByPath(c *fiber.Ctx) (access.Caller, error) {
	var slug string
	if rest, inRealm := strings.CutPrefix(c.Path(), "/org/"); inRealm {
		slug, _, _ = strings.Cut(rest, "/")
	}
	return s.CallerIn(c, slug)
}

// CallerIn is Caller for the realm of a slug, or for the platform where that is empty.
func (s *Server) CallerIn(c *fiber.Ctx, slug string) (access.Caller, error) {
	caller, err := s.describe(c, access.Caller{}, slug)
	caller.PageCookies = s.PageCookie(caller.Realm).All(c)
	return caller, err
}

// CallerOfCheck is Caller with Gate.ForCheck, which finds the realm too.
func (s *Server) CallerOfCheck(c *fiber.Ctx) (access.Caller, error) {
	return s.describe(c, s.config.Gate.ForCheck(), c.Params("slug"))
}

func (s *Server) describe(c *fiber.Ctx, caller access.Caller, slug string) (_ access.Caller, err error) {
	caller.Realm, caller.IP, caller.UserAgent, caller.DeviceID = s.config.Site.Platform(), s.ClientIP(c), c.Get(fiber.HeaderUserAgent),
		c.Cookies(deviceCookie)
	switch {
	case slug == "":
	case !s.config.Site.Customers:
		err = tenant.ErrNotFound
	default:
		caller.Realm, err = s.config.Gate.CustomerRealm(c.UserContext(), caller, slug)
	}
	return caller, err
}

// ClientIP is the peer's address or, behind trusted proxies, the client's.
func (s *Server) ClientIP(c *fiber.Ctx) string {
	addr := peer(c)
	if !s.trusted(addr) {
		return addr.String()
	}
	var hops []string
	for _, line := range c.Request().Header.PeekAll(fiber.HeaderXForwardedFor) {
		hops = append(hops, string(line))
	}
	return forwardedClient(addr, strings.Join(hops, ","), s.trusted).String()
}

// forwardedClient walks from the right, since each proxy appends what it saw and everything left of the first untrusted address can
// be forged.
func forwardedClient(peer netip.Addr, header string, trusted func(netip.Addr) bool) netip.Addr {
	client := peer
	for _, hop := range slices.Backward(strings.Split(header, ",")) {
		addr, ok := parseHop(strings.TrimSpace(hop))
		if !ok || !trusted(client) {
			break
		}
		client = addr
	}
	return client
}

// parseHop also takes an address with a port, as some load balancers write it.
func parseHop(hop string) (netip.Addr, bool) {
	addr, err := netip.ParseAddr(strings.Trim(hop, "[]"))
	if err != nil {
		withPort, err := netip.ParseAddrPort(hop)
		if err != nil {
			return netip.Addr{}, false
		}
		addr = withPort.Addr()
	}
	return addr.Unmap().WithZone(""), true
}

func peer(c *fiber.Ctx) netip.Addr {
	addr, _ := netip.AddrFromSlice(c.Context().RemoteIP())
	return addr.Unmap()
}

func (s *Server) trusted(addr netip.Addr) bool {
	return slices.ContainsFunc(s.config.TrustedProxies, func(p netip.Prefix) bool { return p.Contains(addr) })
}
