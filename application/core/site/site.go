// Package site knows Foyer's public address, so that no link is ever built from a request.
package site

import (
	"net/url"
	"slices"
	"strings"

	"github.com/foyer-project/foyer/domain/email"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/user"
)

// Signup says how newcomers get an account in the platform realm.
type Signup string

// The sign-up modes.
const (
	SignupOpen   Signup = "open"
	SignupPaid   Signup = "paid"
	SignupInvite Signup = "invite"
)

// The faults of the site's policy.
var (
	ErrSignupClosed = fault.New(fault.KindForbidden, "SIGNUP_CLOSED",
		"Signing up is not open here. Choose a plan if there is one, or ask for an invitation.")
	ErrForeignTarget = fault.Invalid("returnTo", "Use a path on this site, or an address on one of the allowed origins.")
)

// Site is the installation as the public sees it.
type Site struct {
	// URL is an origin, without a trailing slash.
	URL            string
	Name           string
	AllowedOrigins []string
	// PostLoginURL is the host app, or empty.
	PostLoginURL        string
	Signup              Signup
	RequireVerification bool
	EmailDiscovery      bool
	// EmailSignIn is set where an emailed code or link logs in, so that an account needs no password.
	EmailSignIn bool
	// SignupFields is what the sign-up form asks besides the address and the password.
	SignupFields []SignupField
	// HasLogo is set where the host has given its own.
	HasLogo bool
	// TermsURL, PrivacyURL and SupportEmail are the host's, and each may be empty.
	TermsURL, PrivacyURL, SupportEmail string
	// Customers is set where organizations have customer realms, and Wholesale where their customers
	// can also apply for trade terms. Switching either off keeps what is stored.
	Customers, Wholesale bool
	// Dev is set in dev mode.
	Dev bool
	// Version is that of this build of Foyer.
	Version string
}

// Platform returns the staff realm.
func (s Site) Platform() realm.Realm { return realm.Realm{ID: realm.Platform, Name: s.Name} }

// SignupOpen reports whether anybody may register. Customers always may.
func (s Site) SignupOpen(in realm.Realm) bool { return !in.IsPlatform() || s.Signup == SignupOpen }

// Link is the address of a page in a realm.
func (s Site) Link(in realm.Realm, path string) string { return s.URL + in.Path(path) }

// TokenLink is the address of a page that takes a one-time token.
func (s Site) TokenLink(in realm.Realm, path, token string) string {
	return s.Link(in, path) + "?token=" + url.QueryEscape(token)
}

// Onward adds returnTo to a link, unless it is empty.
func Onward(link, returnTo string) string { return WithQuery(link, "returnTo", returnTo) }

// WithQuery adds a parameter to an address that has no fragment, unless the value is empty.
func WithQuery(address, name, value string) string {
	if value == "" {
		return address
	}
	separator := "?"
	if strings.Contains(address, "?") {
		separator = "&"
	}
	return address + separator + name + "=" + url.QueryEscape(value)
}

// Home is where a user lands after logging in.
func (s Site) Home(in realm.Realm) string {
	if in.IsPlatform() && s.PostLoginURL != "" {
		return s.PostLoginURL
	}
	return s.Link(in, "/dashboard")
}

// AvatarURL is where a stored avatar is served, or empty for none.
func (s Site) AvatarURL(key string) string {
	if key == "" {
		return ""
	}
	return s.URL + "/avatars/" + key
}

// Brand is the identity at the head of an email.
func (s Site) Brand(name, avatarKey string) email.Brand {
	return email.Brand{Name: name, AvatarURL: s.AvatarURL(avatarKey)}
}

// InviterBrand returns the brand for an invitation email, normally the organization's. Staff invitations use the host's if the host
// has a logo and the organization has none.
func (s Site) InviterBrand(in realm.ID, name, avatarKey string) email.Brand {
	if in == realm.Platform && s.HasLogo && avatarKey == "" {
		name = s.Name
	}
	return s.Brand(name, avatarKey)
}

// Trusts reports whether an origin is this site or an allowed origin.
func (s Site) Trusts(origin string) bool {
	return origin == s.URL || slices.Contains(s.AllowedOrigins, origin)
}

// Target turns a path or an address that came with a request into a safe place to redirect to.
// An empty one stays empty.
func (s Site) Target(raw string) (string, error) {
	if raw == "" {
		return "", nil
	}
	// Browsers read a backslash as a slash, where url.Parse does not.
	if len(raw) > 2048 || strings.Contains(raw, `\`) || strings.HasPrefix(raw, "//") {
		return "", ErrForeignTarget
	}
	if strings.HasPrefix(raw, "/") {
		raw = s.URL + raw
	}
	u, err := url.Parse(raw)
	if err != nil || u.User != nil || !s.Trusts(u.Scheme+"://"+strings.ToLower(u.Host)) {
		return "", ErrForeignTarget
	}
	return u.String(), nil
}

// HomeOf is Home, except that platform admins land in the console.
func (s Site) HomeOf(in realm.Realm, u user.User) string {
	if u.Admin {
		return s.Link(in, "/admin")
	}
	return s.Home(in)
}
