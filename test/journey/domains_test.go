package journey

import (
	"fmt"
	"net"
	"path"
	"strings"
	"sync"
	"testing"

	"github.com/miekg/dns"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
)

const domainsPath = "/api/orgs/current/domains"

// nameServer answers with the TXT records that it is given, and fails for broken.example.
func nameServer(t *testing.T) (address string, records *sync.Map) {
	socket, err := net.ListenPacket("udp", "127.0.0.1:0")
	require.NoError(t, err)
	records = new(sync.Map)
	server := &dns.Server{PacketConn: socket, Handler: dns.HandlerFunc(func(w dns.ResponseWriter, asked *dns.Msg) {
		name, answer := asked.Question[0].Name, new(dns.Msg).SetRcode(asked, dns.RcodeNameError)
		answer.Authoritative = true
		if value, ok := records.Load(strings.TrimSuffix(name, ".")); ok {
			header := dns.RR_Header{Name: name, Rrtype: dns.TypeTXT, Class: dns.ClassINET}
			answer.Rcode, answer.Answer = dns.RcodeSuccess, []dns.RR{
				&dns.TXT{Hdr: header, Txt: []string{"v=spf1 -all"}}, &dns.TXT{Hdr: header, Txt: []string{fmt.Sprint(value)}},
			}
		} else if strings.HasSuffix(name, ".broken.example.") {
			answer.Rcode = dns.RcodeServerFailure
		}
		_ = w.WriteMsg(answer)
	})}
	go func() { _ = server.ActivateAndServe() }()
	t.Cleanup(func() { _ = socket.Close() })
	return socket.LocalAddr().String(), records
}

func TestADomainIsProvedByItsRecordForOneOrganizationAtATime(t *testing.T) {
	address, records := nameServer(t)
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		name := strings.ToLower(path.Base(t.Name())) + ".example"
		add := func(c *client, name string) harness.Domain {
			return harness.As[harness.Domain](c.Post(domainsPath, body{"domain": name}))
		}
		verify := func(c *client, d harness.Domain) harness.Response { return c.Post(domainsPath+"/"+d.ID+"/verify", nil) }
		owner, rival := f.SignUp(ownerEmail, "Acme"), f.SignUp(userEmail, "Globex")
		ours, theirs := add(owner, " "+strings.ToUpper(name)+". "), add(rival, name)
		assert.Equal(t, name, ours.Domain)
		owner.Post(domainsPath, body{"domain": name}).Is(409)
		for _, bad := range []string{"", "com", "*.acme.example", "127.0.0.1", "a b.example"} {
			owner.Post(domainsPath, body{"domain": bad}).Rejects("domain")
		}
		owner.Post(domainsPath, body{"domain": "other.example", "joinRole": "owner"}).Rejects("joinRole")

		verify(owner, ours).Fails(409, "DOMAIN_NOT_PROVED")
		verify(owner, add(owner, "broken.example")).Is(503)
		records.Store(ours.Record.Name, ours.Record.Value)
		verify(rival, theirs).Fails(409, "DOMAIN_NOT_PROVED")
		verify(rival, ours).Is(404)
		assert.True(t, harness.As[harness.Domain](verify(owner, ours)).Verified)

		records.Store(theirs.Record.Name, theirs.Record.Value)
		verify(rival, theirs).Fails(409, "DOMAIN_TAKEN")
		f.Admin().Delete("/api/admin/orgs/"+owner.Organization.OrgID+"/domains/"+ours.ID, nil).Is(204)
		verify(rival, theirs).Is(200)
		assert.Subset(t, auditTypes(owner.Get("/api/orgs/current/audit")),
			[]string{"organization.domain_verified", "organization.domain_removed"})
	}, harness.Set("DNS_RESOLVER", address))
}

func TestWhoeverHasProvedAnAddressOnTheDomainIsOfferedToJoin(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		owner := f.SignUp(itEmail, "Acme")
		d := owner.AddDomain("acme.example", body{"joinRole": "accountant"})
		unproved := f.Replica(unverified).Client()
		unproved.Enter(unproved.Register("unproved@acme.example", password, ""))
		c, shy := f.SignUp(employee, ""), f.SignUp("shy@acme.example", "")
		offers := received(c)
		require.Len(t, offers, 1)
		accept := "/api/auth/invites/" + offers[0].ID + "/accept"

		for _, stranger := range []*client{unproved, f.SignUp(userEmail, ""), f.ClientIn(owner.Organization.Slug).SignUp(employee, "")} {
			assert.NotContains(t, string(stranger.Get("/api/auth/invites").Body), offers[0].ID)
			assert.Contains(t, []int{403, 404}, stranger.Post(accept, nil).Status)
		}
		assert.Equal(t, "accountant", c.Enter(c.Post(accept, nil)).Organization.Role)
		assert.Empty(t, received(c))

		owner.Delete(memberPath(c), nil).Is(204)
		assert.Empty(t, received(c.Login()), "who was removed does not come back by themselves")
		c.Post(accept, nil).Is(404)
		owner.Patch(domainsPath+"/"+d.ID, body{"joinRole": nil}).Is(200)
		shy.Post(accept, nil).Is(404)
	})
}
