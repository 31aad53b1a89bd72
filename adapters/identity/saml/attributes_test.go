package saml

import (
	"slices"
	"testing"

	crewjam "github.com/crewjam/saml"
	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/domain/enterprise"
)

// asserted takes attributes as pairs of names and values.
func asserted(format crewjam.NameIDFormat, nameID string, pairs ...string) *crewjam.Assertion {
	var statement crewjam.AttributeStatement
	for pair := range slices.Chunk(pairs, 2) {
		statement.Attributes = append(statement.Attributes, crewjam.Attribute{Name: pair[0], Values: []crewjam.AttributeValue{{Value: pair[1]}}})
	}
	return &crewjam.Assertion{
		Subject:             &crewjam.Subject{NameID: &crewjam.NameID{Format: string(format), Value: nameID}},
		AttributeStatements: []crewjam.AttributeStatement{statement},
	}
}

func TestEachProvidersAttributesAreUnderstood(t *testing.T) {
	const (
		email  = "clerk@acme.example"
		object = "http://schemas.microsoft.com/identity/claims/objectidentifier"
		claims = "http://schemas.xmlsoap.org/ws/2005/05/identity/claims/"
	)
	for name, c := range map[string]struct {
		sent *crewjam.Assertion
		want enterprise.Claim
	}{
		"Entra": {
			asserted(crewjam.EmailAddressNameIDFormat, "clerk@acme.onmicrosoft.example", object, "o-1", claims+"emailaddress", email,
				claims+"givenname", "Test",
				"http://schemas.microsoft.com/ws/2008/06/identity/claims/groups", "g-1"),
			enterprise.Claim{Subject: "o-1", Email: email, FirstName: "Test", Groups: []string{"g-1"}},
		},
		"Entra, without a mailbox and with too many groups": {
			asserted(crewjam.EmailAddressNameIDFormat, email, object, "o-1", "http://schemas.microsoft.com/claims/groups.link",
				"https://graph.example"),
			enterprise.Claim{Subject: "o-1", Email: email, GroupsUnknown: true},
		},
		"Okta": {
			asserted(crewjam.PersistentNameIDFormat, "00u1", "email", "\n "+email+"\n", "lastName", "Clerk", "groups", "Everyone",
				"groups", "Finance"),
			enterprise.Claim{Subject: "00u1", Email: email, LastName: "Clerk", Groups: []string{"Everyone", "Finance"}},
		},
		"Google": {asserted(crewjam.EmailAddressNameIDFormat, email), enterprise.Claim{Subject: email, Email: email}},
		"AD FS": {
			asserted(crewjam.EmailAddressNameIDFormat, email, claims+"surname", "Clerk", "http://schemas.xmlsoap.org/claims/Group", "Domain Users"),
			enterprise.Claim{Subject: email, Email: email, LastName: "Clerk", Groups: []string{"Domain Users"}},
		},
		"a transient name": {
			asserted(crewjam.TransientNameIDFormat, "_random", "urn:oid:0.9.2342.19200300.100.1.3", email),
			enterprise.Claim{Subject: email, Email: email},
		},
	} {
		got := claimOf(c.sent)
		got.Attributes = nil
		assert.Equal(t, c.want, got, name)
	}
}
