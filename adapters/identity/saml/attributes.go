package saml

import (
	"cmp"
	"strings"

	crewjam "github.com/crewjam/saml"

	"github.com/foyer-project/foyer/domain/enterprise"
	"github.com/foyer-project/foyer/domain/text"
)

// The names that providers give to attributes, in lower case, the preferred one first.
var (
	emailNames = []string{"email", soap + "emailaddress", "urn:oid:0.9.2342.19200300.100.1.3", "mail", "emailaddress", "user.email"}
	firstNames = []string{"firstname", soap + "givenname", "urn:oid:2.5.4.42", "givenname", "first_name", "given_name", "user.firstname"}
	lastNames  = []string{"lastname", soap + "surname", "urn:oid:2.5.4.4", "sn", "surname", "last_name", "family_name", "user.lastname"}
	groupNames = []string{
		"groups", microsoft + "ws/2008/06/identity/claims/groups", "http://schemas.xmlsoap.org/claims/group",
		microsoft + "ws/2008/06/identity/claims/role",
		"urn:oid:1.3.6.1.4.1.5923.1.5.1.1", "memberof", "member", "group",
	}
)

const (
	soap      = "http://schemas.xmlsoap.org/ws/2005/05/identity/claims/"
	microsoft = "http://schemas.microsoft.com/"
	maxListed = 50
)

type attributes map[string][]string

func (a attributes) first(names ...string) string {
	for _, name := range names {
		if len(a[name]) > 0 {
			return a[name][0]
		}
	}
	return ""
}

func claimOf(assertion *crewjam.Assertion) (c enterprise.Claim) {
	got := attributes{}
	for _, statement := range assertion.AttributeStatements {
		for _, attribute := range statement.Attributes {
			if len(c.Attributes) < maxListed {
				c.Attributes = append(c.Attributes, text.SalvageLine(attribute.Name, 200))
			}
			for _, v := range attribute.Values {
				if name, value := strings.ToLower(attribute.Name), strings.TrimSpace(v.Value); value != "" {
					got[name] = append(got[name], value)
				}
			}
		}
	}
	var name string
	if id := assertion.Subject.NameID; id != nil && id.Format != string(crewjam.TransientNameIDFormat) {
		name = strings.TrimSpace(id.Value)
	}
	// Entra leaves the address out for a user without a mailbox, and has their login name as the Name ID.
	c.Email = cmp.Or(got.first(emailNames...), name)
	// Entra's Name ID changes with a person's name, and a transient one at each login.
	c.Subject = cmp.Or(got.first(microsoft+"identity/claims/objectidentifier"), name, strings.ToLower(c.Email))
	c.FirstName, c.LastName = got.first(firstNames...), got.first(lastNames...)
	for _, name := range groupNames {
		c.Groups = append(c.Groups, got[name]...)
	}
	c.GroupsUnknown = got.first(microsoft+"claims/groups.link") != ""
	return c
}
