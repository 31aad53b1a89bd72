package config

import (
	"fmt"
	"net/netip"
	"net/url"
	"strings"
)

// devDefaults let the example MCP server be tried with no setting.
var devDefaults = map[string]string{"OAUTH_OPEN_REGISTRATION": "true", "OAUTH_RESOURCES": "http://localhost:3003/mcp"}

func (c *Config) loadApps(problems *Problems) {
	for _, raw := range c.OAuthResources {
		u, err := url.Parse(raw)
		if err != nil || u.Hostname() == "" || u.User != nil || strings.ContainsAny(raw, "#* ") ||
			(u.Scheme != "https" && (u.Scheme != "http" || !Loopback(u.Hostname()))) {
			problems.Add("OAUTH_RESOURCES", fmt.Sprintf("%q is not an https address such as https://mcp.example.com/mcp", raw))
		}
	}
	c.Outbound = parseRanges(problems, "OUTBOUND_ALLOW", c.OutboundAllow)
	if c.Mode == Dev {
		c.Outbound = append(c.Outbound, netip.MustParsePrefix("127.0.0.0/8"), netip.MustParsePrefix("::1/128"))
	}
}
