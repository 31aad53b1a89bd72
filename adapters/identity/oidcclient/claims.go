package oidcclient

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/coreos/go-oidc/v3/oidc"
	"golang.org/x/oauth2"

	"github.com/foyer-project/foyer/ports"
)

var errOtherSubject = errors.New("the user info is about another subject")

type claims struct {
	profile
	Issuer          string `json:"iss"`
	Subject         string `json:"sub"`
	AuthorizedParty string `json:"azp"`
	// HostedDomain is Google's.
	HostedDomain string `json:"hd"`
	// The rest are Microsoft's.
	Directory           string `json:"tid"`
	ObjectID            string `json:"oid"`
	DomainOwnerVerified flag   `json:"xms_edov"`
}

type profile struct {
	Email         string `json:"email"`
	EmailVerified *flag  `json:"email_verified"`
	Name          string `json:"name"`
	GivenName     string `json:"given_name"`
	FamilyName    string `json:"family_name"`
	groupClaims
}

// flag is a boolean that some providers write as a string or a number.
type flag bool

func (f *flag) UnmarshalJSON(raw []byte) error {
	value := strings.Trim(string(raw), `"`)
	*f = flag(value == "1" || strings.EqualFold(value, "true"))
	return nil
}

func (p profile) verified() bool { return p.EmailVerified != nil && bool(*p.EmailVerified) }

// thin reports whether email or email_verified is missing. An explicit false is not looked up again.
func (p profile) thin() bool { return p.Email == "" || p.EmailVerified == nil }

// complete asks for the profile, which a provider is free to leave out of the ID token.
func (c *claims) complete(ctx context.Context, provider *oidc.Provider, accessToken string) error {
	info, err := provider.UserInfo(ctx, oauth2.StaticTokenSource(&oauth2.Token{AccessToken: accessToken}))
	if err != nil {
		return fmt.Errorf("ask for the user info: %w", err)
	}
	if info.Subject != c.Subject {
		return errOtherSubject
	}
	// The token's email_verified must not carry over to a different address from the user info.
	fuller := c.profile
	fuller.EmailVerified = nil
	if err := info.Claims(&fuller); err != nil {
		return fmt.Errorf("read the user info: %w", err)
	}
	if fuller.EmailVerified == nil && fuller.Email == c.Email {
		fuller.EmailVerified = c.EmailVerified
	}
	c.profile = fuller
	return nil
}

func (c claims) assertion(issuer, subject string, vouched bool) ports.Assertion {
	a := ports.Assertion{
		Issuer: issuer, Subject: subject, Email: c.Email, Vouched: vouched && c.Email != "", FirstName: c.GivenName, LastName: c.FamilyName,
	}
	if a.FirstName == "" && a.LastName == "" {
		a.FirstName, a.LastName, _ = strings.Cut(strings.TrimSpace(c.Name), " ")
	}
	return a
}

func wrongIssuer(c claims) error { return fmt.Errorf("the ID token is from the issuer %q", c.Issuer) }

// identifyStandard trusts the provider's email_verified, since the host chose this provider.
func identifyStandard(issuer string, c claims) (ports.Assertion, error) {
	if c.Issuer != issuer {
		return ports.Assertion{}, wrongIssuer(c)
	}
	return c.assertion(issuer, c.Subject, c.verified()), nil
}

// identifyGoogle vouches only for mailboxes that Google hosts. Any other address was verified once,
// when the account was made, and may have changed hands since.
func identifyGoogle(issuer string, c claims) (ports.Assertion, error) {
	// Google writes its issuer with or without the scheme.
	if c.Issuer != issuer && "https://"+c.Issuer != issuer {
		return ports.Assertion{}, wrongIssuer(c)
	}
	hosted := c.HostedDomain != "" || strings.HasSuffix(strings.ToLower(c.Email), "@gmail.com")
	return c.assertion(issuer, c.Subject, c.verified() && hosted), nil
}

// personalDirectory holds all personal Microsoft accounts.
const personalDirectory = "9188040d-6c67-4c5b-b112-36a304b66dad"

type microsoft struct{ authority, directory string }

func (m microsoft) issuer(directory string) string { return m.authority + "/" + directory + "/v2.0" }

// identify checks the issuer against the token's own directory. All directories share their keys,
// and the shared endpoints announce an issuer with {tenantid} in place of one. The address counts
// only with xms_edov, since a directory's admin can set it to anything.
func (m microsoft) identify(discovered string, c claims) (ports.Assertion, error) {
	switch {
	case c.Directory == "" || c.ObjectID == "":
		return ports.Assertion{}, errors.New("the ID token lacks tid or oid")
	case c.Issuer != m.issuer(c.Directory):
		return ports.Assertion{}, wrongIssuer(c)
	case c.Issuer != strings.Replace(discovered, "{tenantid}", c.Directory, 1),
		m.directory == "organizations" && c.Directory == personalDirectory:
		return ports.Assertion{}, fmt.Errorf("the directory %q is not admitted", c.Directory)
	}
	return c.assertion(c.Issuer, c.ObjectID, bool(c.DomainOwnerVerified)), nil
}
