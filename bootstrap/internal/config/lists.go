package config

import (
	"regexp"
	"slices"
	"strings"
)

var (
	// separated is the rule for an id, a key or a word, and so for every setting that no other rule names.
	separated = regexp.MustCompile(`[,;\s]|^\[.*\]$`)
	// A service's address can hold commas, in its password or between the hosts of a cluster.
	serviceURLs = regexp.MustCompile(`[,;|\s]["']?[a-zA-Z][a-zA-Z0-9+]*://|^\[`)
	webURLs     = regexp.MustCompile(serviceURLs.String() + `|\s|^[^?#]*[,;]`)
	paths       = regexp.MustCompile(`[,;]\s*\.{0,2}/|^\[.*\]$`)
	// A secret that the operator chose can hold anything, but is not two whole keys by chance.
	secrets = regexp.MustCompile(`^\[?"?[\w+/=-]{32,}("?[,;\s]+"?[\w+/=-]{32,})+"?\]?$`)
)

// listPattern returns what a list would look like in a single-valued setting, or nil if a list cannot be detected.
func listPattern(name string) *regexp.Regexp {
	switch name {
	case "APP_NAME", "OIDC_NAME", "FOYER_ADMIN_PASSWORD", "FOYER_SECRET":
		return nil
	case "MAIL_FROM", "SUPPORT_EMAIL", "FOYER_ADMIN_EMAIL", "BRAND_COLOR":
		// Their own parsers take commas and spaces, and refuse a second value.
		return nil
	case "FOYER_SECRET_PREVIOUS", "JWT_SECRET", "ADMIN_API_KEY", "WEBHOOK_SECRET", "OIDC_CLIENT_SECRET", "AWS_SECRET_ACCESS_KEY":
		return secrets
	case "DATABASE_URL", "REDIS_URL", "SMTP_URL", "BLOB_URL":
		return serviceURLs
	}
	switch {
	case slices.Contains(listNames, name):
		return nil
	case strings.HasSuffix(name, "_URL"):
		return webURLs
	case strings.HasSuffix(name, "_FILE"), strings.HasSuffix(name, "_DIR"):
		return paths
	}
	return separated
}

// refuseLists refuses several values in a setting that would read them as one.
func refuseLists(problems *Problems, given map[string]string) {
	for _, name := range settingNames {
		if list := listPattern(name); list != nil && list.MatchString(given[name]) {
			problems.Add(name, "this takes one value, and holds a list or a space")
		}
	}
}
