package apps

import (
	"fmt"
	"net/netip"
	"net/url"
	"regexp"
	"slices"
	"strings"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/text"
)

const (
	slugMark  = "{slug}"
	maxURIs   = 20
	maxURILen = 2000
)

var (
	// plainURI leaves out what browsers and url.Parse read differently.
	plainURI = regexp.MustCompile(`^[A-Za-z0-9\-._~:/?\[\]@!$&'()+,;=%]+$`)
	// ownedHost allows {slug} only in a subdomain. Otherwise an organization could pick a slug and buy that domain.
	ownedHost = regexp.MustCompile(`^https?://[^/?]*\{slug\}[^/?.]*\.(localhost|[^/?.{]+\.[^/?{]+)(:\d+)?([/?]|$)`)
	slugHost  = regexp.MustCompile(`^[^/]*//[^/?]*\{slug\}`)
	port      = regexp.MustCompile(`^(https?://(?:\[[^\]]+\]|[^/?:]+)):\d+`)

	// browserSchemes run or show something in the browser rather than reach an app.
	browserSchemes = []string{
		"about", "blob", "data", "file", "filesystem", "ftp", "intent", "javascript", "vbscript", "view-source", "ws", "wss",
	}
)

func (a App) vetAll(raw []string) (uris []string, err error) {
	for _, uri := range raw {
		if uri = text.Pasted(uri); uri == "" || slices.Contains(uris, uri) {
			continue
		}
		if why := a.flaw(uri); why != "" {
			return nil, fault.Invalid("uri", fmt.Sprintf("%s %s.", text.Salvage(uri), why))
		}
		if uris = append(uris, uri); len(uris) > maxURIs {
			return nil, fault.Invalid("uri", fmt.Sprintf("Give at most %d URIs.", maxURIs))
		}
	}
	return uris, nil
}

// flaw returns why the app cannot register a URI, or "".
func (a App) flaw(uri string) string {
	filled := strings.ReplaceAll(uri, slugMark, "slug")
	u, err := url.Parse(filled)
	switch {
	case a.Type == Machine:
		return "is of no use, since a machine app redirects nobody"
	case strings.Contains(uri, "*"):
		return "has a wildcard, but URIs are matched exactly"
	case strings.Contains(uri, "#"):
		return "must have no fragment"
	case err != nil || !u.IsAbs() || u.User != nil || len(uri) > maxURILen || !plainURI.MatchString(filled) ||
		!strings.HasPrefix(uri, u.Scheme+":"):
		return "is not a whole address such as https://app.example.com/callback"
	case filled != uri && (a.Audience != Customers || a.SelfRegistered()):
		return "has {slug}, which only an app for the realm customers may have"
	case filled != uri && (strings.Contains(u.Scheme, "slug") || (slugHost.MatchString(uri) && !ownedHost.MatchString(uri))):
		return "must have {slug} in its path, or below a domain of yours such as {slug}.example.com"
	case isWeb(u) && u.Hostname() == "":
		return "has no host"
	case u.Scheme == "http" && !loopback(u):
		return "must use https, unless it is on localhost"
	case !isWeb(u) && (slices.Contains(browserSchemes, u.Scheme) || (a.Type != Native && !a.SelfRegistered())):
		return "must use https, or a scheme of its own if the app is native"
	}
	return ""
}

func isWeb(u *url.URL) bool { return u.Scheme == "http" || u.Scheme == "https" }

func loopback(u *url.URL) bool {
	host := u.Hostname()
	addr, err := netip.ParseAddr(host)
	return isWeb(u) && (host == "localhost" || strings.HasSuffix(host, ".localhost") || (err == nil && addr.IsLoopback()))
}

// OnDevice reports an address that leads to a program on the user's own device, where any other
// program could listen too.
func OnDevice(uri string) bool {
	u, err := url.Parse(uri)
	return err == nil && (loopback(u) || !isWeb(u))
}

// Destination describes a redirect URI to the user. That is its host or, for a custom scheme, everything but the query, since some
// such schemes forward to a web site.
func Destination(uri string) string {
	u, err := url.Parse(uri)
	if err != nil {
		return uri
	}
	if isWeb(u) {
		return u.Host
	}
	whole, _, _ := strings.Cut(uri, "?")
	return whole
}

// Loopback reports a web address on the user's own device.
func Loopback(uri string) bool {
	u, err := url.Parse(uri)
	return err == nil && loopback(u)
}

// RedirectsTo reports whether uri is one of the app's redirect URIs in a realm.
func (a App) RedirectsTo(uri string, in realm.Realm) bool { return matches(a.RedirectURIs, uri, in) }

// LeavesTo reports whether uri is one of the app's post-logout URIs in a realm.
func (a App) LeavesTo(uri string, in realm.Realm) bool { return matches(a.PostLogoutURIs, uri, in) }

// matches compares exactly, but for the port on loopback, which a program picks as it starts.
func matches(registered []string, uri string, in realm.Realm) bool {
	return slices.ContainsFunc(registered, func(pattern string) bool {
		return portless(strings.ReplaceAll(pattern, slugMark, in.Slug)) == portless(uri)
	})
}

func portless(uri string) string {
	if u, err := url.Parse(uri); err == nil && loopback(u) {
		return port.ReplaceAllString(uri, "$1")
	}
	return uri
}

// RunsAt reports whether the host's own browser app is served from an origin, in a realm.
func (a App) RunsAt(origin string, in realm.Realm) bool {
	return a.FirstParty && a.Type == SPA && a.Serves(in.ID) && slices.ContainsFunc(a.RedirectURIs, func(pattern string) bool {
		u, err := url.Parse(strings.ReplaceAll(pattern, slugMark, in.Slug))
		return err == nil && portless(u.Scheme+"://"+strings.ToLower(u.Host)) == portless(origin)
	})
}

// Answer adds parameters to a redirect URI, keeping its existing query.
func Answer(uri string, values url.Values) string {
	if len(values) == 0 {
		return uri
	}
	if strings.Contains(uri, "?") {
		return uri + "&" + values.Encode()
	}
	return uri + "?" + values.Encode()
}
