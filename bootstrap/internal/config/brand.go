package config

import (
	"fmt"
	"net/url"
	"slices"
	"strings"

	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/user"
)

// loadBrand comes after the site and the roles, which it changes.
func (c *Config) loadBrand(problems *Problems) {
	c.Site.HasLogo = c.LogoFile != ""
	c.Site.TermsURL = c.document(problems, "TERMS_URL", c.TermsURL)
	c.Site.PrivacyURL = c.document(problems, "PRIVACY_URL", c.PrivacyURL)
	if c.SupportEmail != "" {
		email, err := user.ParseEmail(c.SupportEmail)
		if c.Site.SupportEmail = string(email); err != nil {
			problems.Add("SUPPORT_EMAIL", "use a bare address such as help@example.com")
		}
	}
	c.Site.SignupFields = signupFields(problems, c.SignupFields)
	c.Site.Customers, c.Site.Wholesale = bool(c.Customers), bool(c.Customers && c.Wholesale)
	if !c.Site.Customers {
		c.Roles = c.Roles.Without(membership.CustomerManage)
	}
}

// document takes an address, or a path on this site.
func (c *Config) document(problems *Problems, setting, raw string) string {
	if raw == "" {
		return ""
	}
	if strings.HasPrefix(raw, "/") && !strings.HasPrefix(raw, "//") {
		raw = c.AppURL + raw
	}
	u, err := url.Parse(raw)
	if err != nil || (u.Scheme != "http" && u.Scheme != "https") || u.Hostname() == "" || u.User != nil {
		problems.Add(setting, "use the page's address, such as https://example.com/legal")
		return ""
	}
	return u.String()
}

func signupFields(problems *Problems, names List) (fields []site.SignupField) {
	all := site.SignupFields()
	if len(names) == 0 {
		return all
	}
	for _, name := range names {
		i := slices.IndexFunc(all, func(f site.SignupField) bool { return strings.EqualFold(string(f), name) })
		switch {
		case i >= 0:
			fields = append(fields, all[i])
		// The form always has these two.
		case strings.EqualFold(name, "email"), strings.EqualFold(name, "password"):
		case strings.EqualFold(name, "none") && len(names) == 1:
		default:
			problems.Add("SIGNUP_FIELDS", fmt.Sprintf("%q is no field: list any of firstName,lastName,orgName,country,currency, or use none", name))
		}
	}
	return fields
}
