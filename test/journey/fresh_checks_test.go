package journey

import (
	"fmt"
	"math/rand/v2"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
	"github.com/foyer-project/foyer/test/need"
)

// watch is a host app that goes on checking some callers, at two replicas.
type watch struct {
	*testing.T
	replicas [2]*foyer
	random   *rand.Rand
	callers  map[string]watched
}

type watched struct {
	c     *client
	query string
}

// anywhere sends a client to either replica.
func (w *watch) anywhere(c *client) *client { return c.At(w.replicas[w.random.IntN(2)]) }

func (w *watch) add(name string, c *client, query string) {
	w.callers[name] = watched{c, query}
	for _, f := range w.replicas {
		c.At(f).Get("/api/auth/check" + query).Is(200)
	}
}

func (w *watch) answers(f *foyer) map[string]string {
	all := map[string]string{}
	for name, caller := range w.callers {
		r := caller.c.At(f).Get("/api/auth/check" + caller.query)
		if all[name] = string(r.Body); r.Status != 200 {
			all[name] = fmt.Sprint(r.Status, " ", r.Fault().Code)
		}
	}
	return all
}

// sees makes a change while checks race it. The checks that begin afterwards must give another answer than before,
// and the same as once both replicas have been told to forget all.
func (w *watch) sees(what string, change func()) {
	w.Helper()
	before := w.answers(w.replicas[0])
	var racers sync.WaitGroup
	var changed atomic.Bool
	for _, f := range w.replicas {
		racers.Go(func() {
			for n := 0; n < 20 && !changed.Load(); n++ {
				w.answers(f)
			}
		})
	}
	func() {
		defer racers.Wait()
		defer changed.Store(true)
		change()
	}()
	kept := []map[string]string{w.answers(w.replicas[0]), w.answers(w.replicas[1])}
	_, err := w.replicas[0].SQL().Exec("INSERT INTO live_changes (subject) VALUES ('*')")
	require.NoError(w, err)
	for i, f := range w.replicas {
		require.Equal(w, w.answers(f), kept[i], "replica %d after: %s", i, what)
	}
	require.NotEqual(w, before, kept[0], "no check saw: %s", what)
}

func TestNoCheckOnEitherReplicaIsStaleAfterAnyKindOfChange(t *testing.T) {
	t.Parallel()
	var seeds atomic.Uint64
	need.EachConnection(t, func(t *testing.T, databaseURL string) {
		seed := seeds.Add(1)
		t.Log("seed", seed)
		f := start(t, harness.On(databaseURL), harness.Set("OAUTH_RESOURCES", checkedResource))
		w := &watch{T: t, replicas: [2]*foyer{f, f.Replica()}, random: rand.New(rand.NewPCG(seed, 0))}
		stories := []func(*watch, *foyer){ofUsers, ofSessions, ofSeats, ofOrganizations, ofPlans, ofCustomers, ofKeys, ofApps, ofEnforcedSSO}
		w.random.Shuffle(len(stories), func(i, j int) { stories[i], stories[j] = stories[j], stories[i] })
		for _, story := range append(stories, ofPayments) {
			w.callers = map[string]watched{}
			story(w, f)
		}
	})
}

const checkedResource = "https://mcp.example.com"

// creator gives an owner with an organization, whose token is watched.
func (w *watch) founder(f *foyer, name string) *client {
	owner := f.SignUp(name+"@example.com", name)
	w.add("owner", owner, "")
	return owner
}

// asHost is a call of the backend API that must succeed.
func (w *watch) asHost(method, path string, in body) func() {
	admin := w.anywhere(w.replicas[0].Admin())
	return func() {
		r := admin.Do(method, path, in)
		require.Less(w, r.Status, 300, r)
	}
}

func ofUsers(w *watch, f *foyer) {
	owner := w.founder(f, "users")
	member := owner.AddMember("leaver@example.com", "viewer")
	w.add("member", member, "")
	user := "/api/admin/users/" + owner.User.ID
	w.sees("a name", w.asHost("PATCH", user, body{"firstName": "Renamed"}))
	w.sees("metadata", w.asHost("PATCH", user, body{"metadata": body{"tier": "gold"}}))
	w.sees("a user's deletion", w.asHost("DELETE", "/api/admin/users/"+member.User.ID, nil))
	w.sees("disabling by the host's own SQL", func() {
		_, err := f.SQL().Exec("UPDATE users SET disabled = true WHERE id = $1", owner.User.ID)
		require.NoError(w, err)
	})
	w.sees("enabling", w.asHost("POST", user+"/enable", nil))
	w.add("owner", owner.Login(), "")
	w.sees("disabling", w.asHost("POST", user+"/disable", nil))
}

func ofSessions(w *watch, f *foyer) {
	owner := w.founder(f, "sessions")
	phone, support := owner.Elsewhere().Login(), f.Admin().Impersonate(owner)
	w.add("phone", phone, "")
	w.add("support", support, "")
	w.add("browser", owner.Browser().Bearer(""), "")
	w.sees("signing out", func() { w.anywhere(phone).Post("/api/auth/logout", nil).Is(204) })
	w.sees("the end of an impersonation", func() { w.anywhere(support).Post("/api/auth/logout", nil).Is(204) })
	w.sees("a new password", func() {
		w.anywhere(owner).Post("/api/auth/change-password", body{"currentPassword": password, "newPassword": otherPassword}).Is(200)
	})
	owner.Password = otherPassword
	w.add("owner", owner.Login(), "")
	w.sees("signing everybody out", w.asHost("POST", "/api/admin/sign-out-everybody", nil))
}

func ofSeats(w *watch, f *foyer) {
	owner, member := w.founder(f, "seats"), f.SignUp("guest@example.com", "Guest")
	seat := adminPath(owner, "/members/"+member.User.ID)
	w.asHost("PUT", seat, body{"role": "viewer"})()
	w.add("member", member, "?org="+owner.Organization.OrgID)
	w.sees("a role", w.asHost("PUT", seat, body{"role": "admin"}))
	w.sees("a removal", w.asHost("DELETE", seat, nil))
	w.sees("a return", w.asHost("PUT", seat, body{"role": "viewer"}))
	browser := member.Browser().Bearer("")
	w.add("browser", browser, "")
	w.sees("another active organization", func() {
		w.anywhere(browser).Submit("/organizations/switch", "orgId", owner.Organization.OrgID).Is(303)
	})
}

func ofOrganizations(w *watch, f *foyer) {
	owner := w.founder(f, "organizations")
	w.add("member", owner.AddMember("colleague@example.com", "viewer"), "")
	key, _ := owner.AddKey()
	w.add("key", key, "?accept=keys")
	w.sees("a name and metadata", w.asHost("PATCH", adminPath(owner, ""), body{"name": "Renamed", "metadata": body{"region": "eu"}}))
	w.sees("a suspension", w.asHost("POST", adminPath(owner, "/suspend"), nil))
	w.sees("its end", w.asHost("POST", adminPath(owner, "/restore"), nil))
	w.sees("a required second factor", w.asHost("PATCH", adminPath(owner, ""), body{"requireMfa": true}))
	w.sees("setting one up", func() { owner.EnrolTOTP() })
	w.sees("a deletion", w.asHost("DELETE", adminPath(owner, ""), nil))
}

func ofPlans(w *watch, f *foyer) {
	owner := w.founder(f, "plans")
	w.sees("a granted plan", w.asHost("PUT", adminPath(owner, "/grant"), body{"planId": "enterprise"}))
	w.sees("taking it back", w.asHost("DELETE", adminPath(owner, "/grant"), nil))
	w.sees("one that ends", w.asHost("PUT", adminPath(owner, "/grant"), body{"planId": "enterprise", "until": f.Clock.Now().Add(time.Minute)}))
	w.asHost("POST", adminPath(owner, "/trial"), body{"endsAt": f.Clock.Now().Add(2 * time.Minute)})()
	w.sees("the end of a grant", func() { f.Clock.Advance(time.Minute) })
	w.sees("the end of a trial", func() { f.Clock.Advance(time.Minute) })
}

func ofCustomers(w *watch, f *foyer) {
	staff := f.SignUp("shop@example.com", "Shop")
	customer := f.ClientIn(staff.Organization.Slug).SignUp(userEmail, "")
	w.add("customer", customer, "")
	require.Less(w, apply(customer).Status, 300)
	w.sees("trade terms", func() {
		w.anywhere(staff).Post(customerPath(customer)+"/wholesale/approve", body{"paymentTerms": "Net 30", "priceList": "Trade"}).Is(200)
	})
	w.sees("closing the realm", w.asHost("POST", adminPath(staff, "/suspend"), nil))
	w.sees("opening it", w.asHost("POST", adminPath(staff, "/restore"), nil))
	w.sees("disabling a customer", func() { w.anywhere(staff).Patch(customerPath(customer), body{"disabled": true}).Is(200) })
	w.sees("deleting the realm", w.asHost("DELETE", adminPath(staff, ""), nil))
}

func ofKeys(w *watch, f *foyer) {
	owner := w.founder(f, "keys")
	program, key := owner.AddKey("report:view")
	brief := harness.As[harness.Key](owner.Post("/api/orgs/current/keys", body{
		"name": "Brief", "permissions": []string{}, "expiresAt": f.Clock.Now().Add(time.Minute),
	}))
	w.add("key", program, "?accept=keys")
	w.add("brief key", f.Client().Bearer(brief.Key), "?accept=keys")
	w.sees("a key's deletion", func() { w.anywhere(owner).Delete("/api/orgs/current/keys/"+key.ID, nil).Is(204) })
	w.sees("a key's expiry", func() { f.Clock.Advance(time.Minute) })
}

func ofApps(w *watch, f *foyer) {
	owner := w.founder(f, "apps")
	own, third, machine := f.AddApp(nil), f.AddApp(body{"firstParty": false}), f.AddApp(body{"type": "machine"})
	browser := owner.Browser()
	ownTokens := browser.Connect(own)
	w.add("first party", f.Client().Bearer(ownTokens.Access), "")
	w.add("third party", f.Client().Bearer(browser.Connect(third, "resource", checkedResource).Access), "?audience="+checkedResource)
	w.add("machine", f.Client().Bearer(harness.As[harness.AppTokens](machine.Call("/oauth/token", "grant_type", "client_credentials")).Access),
		"?accept=keys")
	w.sees("a third party's name", w.asHost("PATCH", "/api/admin/apps/"+third.ID, body{"name": "Renamed"}))
	w.sees("a machine's name", w.asHost("PATCH", "/api/admin/apps/"+machine.ID, body{"name": "Renamed"}))
	w.sees("a revoked token", func() { own.Call("/oauth/revoke", "token", ownTokens.Refresh).Is(200) })
	w.sees("a disconnected app", func() { w.anywhere(owner).Delete("/api/auth/apps/"+third.ID, nil).Is(204) })
	w.sees("a deleted app", w.asHost("DELETE", "/api/admin/apps/"+machine.ID, nil))
}

func ofEnforcedSSO(w *watch, f *foyer) {
	owner, idp := enterprise(f, nil)
	w.add("member", owner.AddMember(employee, "admin"), "")
	w.sees("enforced SSO", func() { enforceSSO(owner, idp) })
	w.sees("its end", func() { w.anywhere(owner).Put(ssoPath, body{"enforce": false}).Is(200) })
}

// ofPayments comes last, since it moves the clock by days.
func ofPayments(w *watch, f *foyer) {
	owner, subscription := f.Buy("starter", "buyer@example.com", "Buyer")
	w.add("browser", owner.Browser().Bearer(""), "")
	w.sees("a failed payment", func() {
		f.Stripe.FailRenewal(subscription)
		f.Deliver()
	})
	for range 6 {
		f.Clock.Advance(day)
		w.answers(f)
	}
	w.sees("the end of the grace", func() { f.Clock.Advance(day) })
	w.sees("a payment", func() {
		f.Stripe.Recover(subscription)
		f.Deliver()
	})
}
