package config

import (
	"cmp"
	"errors"
	"fmt"
	"net"
	"net/netip"
	"net/url"
	"strconv"
	"strings"

	"github.com/foyer-project/foyer/application/core/site"
)

func (c *Config) loadAddresses(problems *Problems) {
	port := c.loadListenAddr(problems)
	app, err := parseOrigin(cmp.Or(c.AppURL, "http://localhost:"+port))
	if err != nil {
		problems.Check("APP_URL", err)
		app = &url.URL{Scheme: "http", Host: "localhost"}
	}
	if c.AppURL, c.Host = app.String(), app.Hostname(); c.Mode == Production && app.Scheme != "https" && !Loopback(c.Host) {
		problems.Add("APP_URL", "use https, since passwords and cookies travel to this address")
	}
	c.Site = site.Site{
		URL: c.AppURL, Name: c.AppName, RequireVerification: bool(c.RequireVerification), EmailDiscovery: bool(c.EmailDiscovery),
		Signup: site.Signup(oneOf(problems, "SIGNUP", c.Signup, "open", "paid", "invite")), EmailSignIn: bool(c.EmailSignIn),
	}
	for _, raw := range c.AllowedOrigins {
		if origin, err := parseOrigin(raw); err != nil {
			problems.Check("ALLOWED_ORIGINS", err)
		} else {
			c.Site.AllowedOrigins = append(c.Site.AllowedOrigins, origin.String())
		}
	}
	c.loadPostLoginURL(problems)
	c.CookieDomain = strings.ToLower(strings.TrimPrefix(c.CookieDomain, "."))
	if c.CookieDomain != "" && !strings.HasSuffix("."+c.Host, "."+c.CookieDomain) {
		problems.Add("COOKIE_DOMAIN", "use "+c.Host+" or a domain above it, or browsers will drop the cookies")
	}
	c.Proxies = parseRanges(problems, "TRUSTED_PROXIES", c.TrustedProxies)
}

func parseRanges(problems *Problems, setting string, list List) (ranges []netip.Prefix) {
	for _, raw := range list {
		prefix, err := netip.ParsePrefix(raw)
		if addr, addrErr := netip.ParseAddr(raw); addrErr == nil {
			prefix, err = addr.Unmap().Prefix(addr.Unmap().BitLen())
		}
		if err != nil {
			problems.Add(setting, fmt.Sprintf("%q is neither an address nor a range such as 10.0.0.0/8", raw))
		}
		ranges = append(ranges, prefix)
	}
	return ranges
}

func (c *Config) loadListenAddr(problems *Problems) (port string) {
	if !strings.Contains(c.ListenAddr, ":") {
		c.ListenAddr = ":" + c.ListenAddr
	}
	host, port, err := net.SplitHostPort(c.ListenAddr)
	if _, portErr := strconv.ParseUint(port, 10, 16); err != nil || portErr != nil {
		problems.Add("LISTEN_ADDR", "use a port such as :8080, or a host and port such as 127.0.0.1:8080")
		return "8080"
	}
	if c.Mode == Dev {
		c.ListenAddr = net.JoinHostPort(cmp.Or(host, "127.0.0.1"), port)
		if host != "" && !Loopback(host) {
			problems.Add("LISTEN_ADDR", "dev mode shows every mail to every visitor, so it listens on loopback only")
		}
	}
	return port
}

func (c *Config) loadPostLoginURL(problems *Problems) {
	if c.PostLoginURL == "" {
		return
	}
	if strings.HasPrefix(c.PostLoginURL, "/") {
		c.PostLoginURL = c.AppURL + c.PostLoginURL
	}
	u, err := url.Parse(c.PostLoginURL)
	if err != nil || (u.Scheme != "http" && u.Scheme != "https") || u.Host == "" {
		problems.Add("POST_LOGIN_URL", "use the host app's address, such as https://app.example.com/home")
		return
	}
	c.Site.PostLoginURL = u.String()
}

// parseOrigin gives an origin as a browser writes it in the Origin header.
func parseOrigin(raw string) (*url.URL, error) {
	u, err := url.Parse(strings.TrimRight(raw, "/"))
	if err != nil || (u.Scheme != "http" && u.Scheme != "https") || u.Hostname() == "" || strings.Contains(u.Host, "*") ||
		u.User != nil || u.Path != "" || u.RawQuery != "" || u.Fragment != "" {
		return nil, errors.New("use a scheme and a host with no path and no wildcard, such as https://app.example.com")
	}
	defaultPort := map[string]string{"http": ":80", "https": ":443"}[u.Scheme]
	return &url.URL{Scheme: u.Scheme, Host: strings.TrimSuffix(strings.ToLower(u.Host), defaultPort)}, nil
}

// Loopback reports whether a host name means this machine.
func Loopback(host string) bool {
	return host == "localhost" || strings.HasSuffix(host, ".localhost") || net.ParseIP(host).IsLoopback()
}
