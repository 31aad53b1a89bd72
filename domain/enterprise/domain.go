// Package enterprise holds an organization's SSO setup: its verified domains and the connection to its identity provider.
package enterprise

import (
	"fmt"
	"net/netip"
	"slices"
	"strings"
	"time"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/text"
	"github.com/foyer-project/foyer/domain/user"
)

const (
	// Feature is the plan feature for SSO. If no plan lists it, every plan includes SSO.
	Feature = "sso"
	// MaxDomains is how many an organization has at most.
	MaxDomains = 50
)

// The faults of a domain.
var (
	ErrLastDomain = fault.New(fault.KindConflict, "LAST_DOMAIN",
		"Single sign-on is required on this domain and on no other. Stop requiring it first, which lets passwords work again.")
	ErrNothingToEnforce = fault.New(fault.KindConflict, "NO_DOMAIN", "Verify a domain before you require single sign-on.").On("enforce")
	ErrNoDomain         = fault.New(fault.KindNotFound, "NOT_FOUND", "That domain is not among the organization's.")
	ErrDomainListed     = fault.New(fault.KindConflict, "DOMAIN_EXISTS", "That domain is on the list already.").On("domain")
	ErrDomainTaken      = fault.New(fault.KindConflict, "DOMAIN_TAKEN",
		"Another organization has verified this domain. It must remove it first; support can help.")
	ErrTooManyDomains = fault.New(fault.KindConflict, "TOO_MANY_DOMAINS",
		fmt.Sprintf("There are %d domains already. Remove one first.", MaxDomains))
)

// Domain is an email domain that an organization says is its own. It covers no subdomain.
type Domain struct {
	ID    string
	OrgID string
	Name  string
	// Token goes into the DNS. It is no secret.
	Token string
	// JoinRole is the role offered to anybody with a verified address on the domain, or empty.
	JoinRole   membership.Role
	CreatedAt  time.Time
	VerifiedAt time.Time
}

// ParseDomain gives a domain in the form that addresses have it. It may be pasted as a web address, or with an @.
func ParseDomain(raw string) (string, error) {
	name := strings.ToLower(text.Pasted(raw))
	for _, prefix := range []string{"https://", "http://", "@"} {
		name = strings.TrimPrefix(name, prefix)
	}
	email, err := user.ExactEmail("a@" + strings.TrimRight(name, "/."))
	if _, isNumber := netip.ParseAddr(email.Domain()); err != nil || isNumber == nil {
		return "", fault.Invalid("domain", "Enter the part of your addresses after the @, such as example.com.")
	}
	return email.Domain(), nil
}

// Verified reports whether the organization has proved that the domain is its own.
func (d Domain) Verified() bool { return !d.VerifiedAt.IsZero() }

// RecordName is where the TXT record goes.
func (d Domain) RecordName() string { return "_sso-verification." + d.Name }

// RecordValue is what it must say.
func (d Domain) RecordValue() string { return "sso-verification=" + d.Token }

// Domains is all of one organization's.
type Domains []Domain

// Verified returns the names of the verified domains.
func (all Domains) Verified() (names []string) {
	for _, d := range all {
		if d.Verified() {
			names = append(names, d.Name)
		}
	}
	return names
}

// Cover reports whether an address is on a verified domain.
func (all Domains) Cover(email user.Email) bool {
	return slices.Contains(all.Verified(), email.Domain())
}
