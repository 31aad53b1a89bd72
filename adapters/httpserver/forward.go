package httpserver

import (
	"bytes"
	"cmp"
	"net/url"
	"regexp"
	"strings"

	"github.com/gofiber/fiber/v2"
	"github.com/valyala/fasthttp"

	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/domain/realm"
)

// ForwardPath is where a reverse proxy asks about a request for the host app. The method, the body and
// the forwarding headers that come there are that request's, so Foyer's rules for its own do not apply.
const ForwardPath = "/api/auth/forward"

var forwardTarget = regexp.MustCompile(`^(?:/org/[^/?]+)?` + ForwardPath + `([/?].*)?$`)

var dotSegment = regexp.MustCompile(`(?i)(/|\\|%2f|%5c)(\.|%2e){2}($|/|\\|;|#|%2f|%5c)`)

func isForward(target []byte) bool {
	return bytes.Contains(target, []byte(ForwardPath)) && forwardTarget.Match(target)
}

// reduceToGet turns a forwarded request into a plain GET before its body is read. The router knows only the common methods, and
// the body may be of any size, or be announced and never sent.
func reduceToGet(h *fasthttp.RequestHeader) {
	if !h.IsHead() {
		h.SetMethod(fiber.MethodGet)
	}
	skipBody(h)
}

// LoginURL is the login page, with returnTo set to the URL that the proxy says was requested. Any client can forge those headers, so
// the URL counts only on an allowed origin.
func (s *Server) LoginURL(c *fiber.Ctx, in realm.Realm) string {
	login := s.config.Site.Link(in, "/login")
	origin, target := originalAddress(c)
	if !s.config.Site.Trusts(origin) {
		s.config.Log.WarnContext(c.UserContext(), "a visitor cannot be sent back after signing in, since ALLOWED_ORIGINS lacks the origin",
			"origin", origin)
		return login
	}
	// Browsers leave a backslash in a query as it is, and Target refuses one.
	target = strings.ReplaceAll(target, `\`, "%5C")
	path, _, _ := strings.Cut(target, "?")
	for _, asMuchAsFits := range []string{target, path, "/"} {
		if returnTo, err := s.config.Site.Target(origin + asMuchAsFits); err == nil {
			return site.Onward(login, returnTo)
		}
	}
	return login
}

// HasDotSegment reports a forwarded path with ".." as a segment, in any spelling. No browser sends one. A proxy
// chooses its guard by where the path ends up, while the host app may route by how it begins.
func HasDotSegment(c *fiber.Ctx) bool {
	_, target := originalAddress(c)
	path, _, _ := strings.Cut(target, "?")
	return strings.ContainsAny(path, ".%") && dotSegment.MatchString(path)
}

// ProxysQuery gives the parameters that a proxy itself put in the address. Some proxies pass on the query of the page
// that they ask about, which is left out.
func ProxysQuery(c *fiber.Ctx) map[string]string {
	args := c.Request().URI().QueryArgs()
	if args.Len() == 0 {
		return nil
	}
	_, target := originalAddress(c)
	target, _, _ = strings.Cut(target, "#")
	_, query, _ := strings.Cut(target, "?")
	var page fasthttp.Args
	page.Parse(query)
	ofPage, own := map[[2]string]bool{}, map[string]string{}
	page.VisitAll(func(name, value []byte) { ofPage[[2]string{string(name), string(value)}] = true })
	args.VisitAll(func(name, value []byte) {
		if !ofPage[[2]string{string(name), string(value)}] {
			own[string(name)] = string(value)
		}
	})
	return own
}

// originalAddress reads X-Forwarded-*, or the X-Original-URL of ingress-nginx, or else takes the host of
// the request and what follows ForwardPath.
func originalAddress(c *fiber.Ctx) (origin, target string) {
	first := func(header string) string {
		value, _, _ := strings.Cut(c.Get(header), ",")
		return strings.TrimSpace(value)
	}
	scheme, host := cmp.Or(first(fiber.HeaderXForwardedProto), "http"), cmp.Or(first(fiber.HeaderXForwardedHost), string(c.Request().Host()))
	if target = c.Get("X-Forwarded-Uri"); target == "" {
		if whole, err := url.Parse(c.Get("X-Original-URL")); err == nil && whole.Host != "" {
			scheme, host, target = whole.Scheme, whole.Host, whole.RequestURI()
		} else if below := forwardTarget.FindStringSubmatch(c.OriginalURL()); below != nil {
			target = below[1]
		}
	}
	if !strings.HasPrefix(target, "/") {
		target = "/"
	}
	scheme = strings.ToLower(scheme)
	return scheme + "://" + strings.TrimSuffix(strings.ToLower(host), map[string]string{"http": ":80", "https": ":443"}[scheme]), target
}
