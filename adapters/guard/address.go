package guard

import (
	"net/http"
	"net/url"
	"regexp"
	"slices"
	"strings"

	"github.com/foyer-project/foyer/domain/tenant"
)

const (
	slugMark = "{slug}"
	// maxReturn keeps the sealed state within the 4,096 bytes that Foyer takes.
	maxReturn = 2048
)

// address is one of an app's URLs. {slug} may appear in its host or in its path.
type address struct {
	origin, path string
	// host is nil where it has no slug. A proxy may then call the app by any name.
	host, below *regexp.Regexp
}

func parseAddress(raw string) (a address, ok bool) {
	u := webURL(strings.ReplaceAll(raw, slugMark, "slug"))
	if u == nil || u.User != nil || strings.ContainsAny(raw, "?#") || strings.Count(raw, slugMark) > 1 ||
		!strings.HasPrefix(raw, u.Scheme+"://") {
		return a, false
	}
	host, _, _ := strings.Cut(strings.TrimPrefix(raw, u.Scheme+"://"), "/")
	a.origin = u.Scheme + "://" + host
	a.path = strings.TrimPrefix(raw, a.origin)
	pattern := func(text string) string {
		return strings.Replace(regexp.QuoteMeta(text), regexp.QuoteMeta(slugMark), `(?P<slug>[a-z0-9-]+)`, 1)
	}
	if strings.Contains(host, slugMark) {
		a.host = regexp.MustCompile(`^` + pattern(strings.ToLower(strings.TrimSuffix(host, ":"+u.Port()))) + `(?::\d+)?$`)
	}
	a.below = regexp.MustCompile(`^` + pattern(a.path) + `(?P<rest>/.*)?$`)
	return a, strings.ReplaceAll(a.path, slugMark, "slug") == u.EscapedPath()
}

func (a address) slugged() bool { return strings.Contains(a.origin+a.path, slugMark) }

func (a address) at(slug string) string { return fill(a.origin+a.path, slug) }

func fill(text, slug string) string { return strings.ReplaceAll(text, slugMark, slug) }

// match reports whether a request is at the address or below it, and gives its slug and the rest of its path.
func (a address) match(host string, u *url.URL) (slug, rest string, ok bool) {
	inPath := a.below.FindStringSubmatch(u.EscapedPath())
	// With dot segments in the path, the host app's router might see a different realm from the guard.
	if inPath == nil || slices.ContainsFunc(strings.Split(u.Path, "/"), func(part string) bool { return part == ".." || part == "." }) {
		return "", "", false
	}
	if i := a.below.SubexpIndex("slug"); i >= 0 {
		slug = inPath[i]
	}
	if a.host != nil {
		if inHost := a.host.FindStringSubmatch(strings.ToLower(host)); inHost != nil {
			slug = inHost[1]
		}
	}
	return slug, inPath[len(inPath)-1], !a.slugged() || tenant.IsSlug(slug)
}

// asked is the address that the browser asked for, whatever a router has stripped from it since.
func asked(r *http.Request) *url.URL {
	if u, err := url.ParseRequestURI(r.RequestURI); err == nil {
		return u
	}
	return r.URL
}

// local gives a path to return to: the wanted one where that is a page of this site, or else its home.
func (s site) local(wanted string) string {
	home := fill(s.home.path, s.slug) + "/"
	u, err := url.Parse(wanted)
	if err != nil || !strings.HasPrefix(wanted, "/") || strings.HasPrefix(wanted, "//") {
		return home
	}
	host := webURL(s.origin()).Host
	slug, rest, within := s.home.match(host, u)
	_, below, toCallback := s.callback.match(host, u)
	if !within || (s.home.slugged() && slug != s.slug) || rest == loginPath || rest == logoutPath || (toCallback && below == "") {
		return home
	}
	// What is escaped here would grow in the state's JSON, or is not ASCII.
	u.RawQuery = unusual.ReplaceAllStringFunc(u.RawQuery, url.PathEscape)
	for _, path := range []string{u.String(), u.EscapedPath()} {
		if len(path) <= maxReturn {
			return path
		}
	}
	return home
}

var unusual = regexp.MustCompile(`[^!#-\[\]-~]`)
