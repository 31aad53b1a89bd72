package journey

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestAnAddressThatADirectoryAssignedOpensNoInvitationWithoutItsLink(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		_, d := withDirectory(f)
		id, c := d.List(listing{ExternalID: "1", Email: ada}), withPassword(f, ada)
		offer, token := f.SignUp(userEmail, "Globe").Invite(ben, "admin")
		d.Replace(id, listing{ExternalID: "1", Email: ben}).Is(200)

		c.Post("/api/auth/invites/"+offer.ID+"/accept", nil).Is(404)
		assert.NotContains(t, string(c.Get("/api/auth/invites").Is(200).Body), "Globe")
		assert.NotContains(t, string(c.Get("/api/auth/export").Is(200).Body), "Globe")

		// The link shows that they read the address's mail.
		c.Post("/api/invites/accept", body{"token": token}).Is(200)
		next, _ := f.SignUp("next@example.com", "Initech").Invite(ben, "admin")
		c.Post("/api/auth/invites/"+next.ID+"/accept", nil).Is(200)
	})
}

func TestAnAddressThatALoginAssignedOpensNoInvitationWithoutItsLink(t *testing.T) {
	f := start(t)
	_, idp := enterprise(f, nil)
	signInAs(t, f, idp, person{Subject: "u-1", Email: "mine@acme.example"})
	c := withPassword(f, "mine@acme.example")
	offer, _ := f.SignUp(userEmail, "Globe").Invite(employee, "admin")
	for range 2 {
		signInAs(t, f, idp, person{Subject: "u-1", Email: employee})
	}
	assert.Equal(t, employee, verdict(c).User.Email)
	c.Post("/api/auth/invites/"+offer.ID+"/accept", nil).Is(404)
}
