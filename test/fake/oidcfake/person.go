package oidcfake

import (
	"strings"

	"github.com/google/uuid"
)

// Person returns the claims of somebody whose address this provider vouches
// for, in the way of its brand. The same address always gets the same ids.
func (p *Provider) Person(email string) Claims {
	id := uuid.NewSHA1(uuid.NameSpaceURL, []byte(email)).String()
	claims := Claims{Subject: "sub-" + id, Email: email, Name: "Test Person"}
	if p.brand == microsoft {
		claims.TenantID, claims.ObjectID = Directory, id
		claims.PreferredUsername, claims.DomainOwnerVerified = email, true
		return claims
	}
	claims.EmailVerified, claims.GivenName, claims.FamilyName = true, "Test", "Person"
	if _, domain, _ := strings.Cut(email, "@"); p.brand == google && domain != "gmail.com" {
		claims.HostedDomain = domain
	}
	return claims
}
