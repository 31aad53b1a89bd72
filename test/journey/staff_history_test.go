package journey

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
)

// worker is one person at the provider, and what the test has learnt of them.
type worker struct {
	id, address string
	// entry is their SCIM id, and is empty until the directory lists them.
	entry                     string
	active, removed, consults bool
	userID                    string
}

// workforce plays a provider whose SCIM and SSO name people in one of the ways that real ones do.
type workforce struct {
	t            *testing.T
	f            *foyer
	random       *rand.Rand
	owner, other *client
	d            harness.Directory
	idp          *harness.IdP
	subject      func(*worker) string
	sharesIDs    bool
	people       []*worker
}

func (w *workforce) pick(keep func(*worker) bool) *worker {
	fit := slices.DeleteFunc(slices.Clone(w.people), func(p *worker) bool { return !keep(p) })
	if len(fit) == 0 {
		return nil
	}
	return fit[w.random.IntN(len(fit))]
}

// freeAddress draws from few addresses, so that most have had another holder.
func (w *workforce) freeAddress() string {
	for n := w.random.IntN(3); ; n++ {
		address := fmt.Sprintf("desk%d@%s", n, staffDomain)
		if w.pick(func(p *worker) bool { return p.active && p.address == address }) == nil {
			return address
		}
	}
}

func (w *workforce) sync(p *worker) {
	sent := listing{ExternalID: p.id, Email: p.address, Inactive: !p.active}
	if !p.active {
		sent.UserName = p.id + p.address
	}
	if p.entry == "" {
		p.entry = w.d.List(sent)
	} else {
		w.d.Replace(p.entry, sent).Is(200)
	}
}

func (w *workforce) logIn(p *worker) {
	c := w.f.Client()
	refusal := cause(w.idp.SignIn(c, person{Subject: w.subject(p), Email: p.address}))
	if p.removed || !p.active {
		require.Equal(w.t, ssoRefused, refusal, "%+v", p)
		return
	}
	require.Empty(w.t, refusal, "%+v: %v", p, ssoFailures(w.owner))
	id := verdict(c.Refresh()).User.ID
	require.Nil(w.t, w.pick(func(other *worker) bool { return other != p && other.userID == id }), "%+v has another's account", p)
	require.Contains(w.t, []string{"", id}, p.userID, "%+v has lost their account", p)
	p.userID = id
}

func (w *workforce) hire() {
	p := &worker{id: fmt.Sprintf("p%d", len(w.people)), address: w.freeAddress(), active: true}
	w.people = append(w.people, p)
	if w.sharesIDs && w.random.IntN(2) == 0 {
		// They log in, and are renamed, before the directory lists them.
		p.address = p.id + "@" + staffDomain
		w.logIn(p)
		p.address = w.freeAddress()
	}
	w.t.Logf("hire %+v", p)
	w.sync(p)
}

func (w *workforce) step() {
	isActive, isMember := func(p *worker) bool { return p.active }, func(p *worker) bool { return p.active && !p.removed && p.userID != "" }
	steps := []struct {
		name string
		fits func(*worker) bool
		do   func(*worker)
	}{
		{"log in", isActive, w.logIn},
		{"log in", isActive, w.logIn},
		{"rename", isActive, func(p *worker) { p.address = w.freeAddress(); w.sync(p) }},
		{"rename, and log in before the directory says so", func(p *worker) bool { return isMember(p) && w.subject(p) != p.address },
			func(p *worker) { p.address = w.freeAddress(); w.logIn(p); w.sync(p) }},
		{"update", func(p *worker) bool { return p.entry != "" }, w.sync},
		{"deactivate", isActive, func(p *worker) { p.active = false; w.sync(p) }},
		{"delete", func(p *worker) bool { return p.entry != "" }, func(p *worker) {
			w.d.Call("DELETE", "/Users/"+p.entry, "").Is(204)
			p.active, p.entry = false, ""
		}},
		{"rehire", func(p *worker) bool { return !p.active }, func(p *worker) { p.address = w.freeAddress(); p.active = true; w.sync(p) }},
		{"try to log in", func(p *worker) bool { return !p.active && p.userID != "" && w.subject(p) != p.address }, w.logIn},
		{"remove", isMember, func(p *worker) {
			w.owner.Delete("/api/orgs/current/members/"+p.userID, nil).Is(204)
			p.removed = true
		}},
		{"invite back", func(p *worker) bool { return p.active && p.removed }, func(p *worker) {
			w.owner.Post("/api/orgs/current/invites", body{"email": p.address, "role": "viewer"}).Is(201)
			p.removed = false
			w.logIn(p)
		}},
		{"join another organization", isMember, func(p *worker) {
			w.f.Admin().Put(orgsPath+"/"+w.other.Organization.OrgID+"/members/"+p.userID, body{"role": "viewer"}).Is(200)
			p.consults = true
		}},
	}
	next := steps[w.random.IntN(len(steps))]
	p := w.pick(next.fits)
	if p == nil || w.random.IntN(10) == 0 {
		w.hire()
		return
	}
	w.t.Logf("%s %+v", next.name, p)
	next.do(p)
}

func (w *workforce) requireAgreement() {
	want := []string{w.owner.User.ID}
	seats := len(members(w.owner))
	for _, p := range w.people {
		if p.active {
			w.logIn(p)
		}
		if !p.active || p.removed {
			continue
		}
		want = append(want, p.userID)
		if !p.consults {
			require.Equal(w.t, p.address, harness.As[harness.User](w.f.Admin().Get(usersPath+"/"+p.userID)).Email)
		}
	}
	require.Len(w.t, want, seats, "nobody had to log in to become a member")
	require.ElementsMatch(w.t, want, pluck(members(w.owner), func(m harness.Member) string { return m.UserID }))
}

func TestAnyHistoryOfSCIMAndSSOEndsWithTheProvidersActivePeopleEachInTheirOwnAccount(t *testing.T) {
	for name, subject := range map[string]func(*worker) string{
		"one id":      func(p *worker) string { return p.id },
		"two ids":     func(p *worker) string { return "sso-" + p.id },
		"the address": func(p *worker) string { return p.address },
	} {
		for seed := range uint64(3) {
			t.Run(fmt.Sprintf("%s, seed %d", name, seed), func(t *testing.T) {
				onBothDatabases(t, func(t *testing.T, f *foyer) {
					w := &workforce{t: t, f: f, random: rand.New(rand.NewPCG(seed, 1)), subject: subject, sharesIDs: name == "one id"}
					w.owner, w.d = withDirectory(f)
					w.idp, w.other = w.owner.ConnectSAML(nil), f.SignUp(ownerEmail, "Globex")
					for range 80 {
						w.step()
					}
					w.requireAgreement()
				}, harness.WithoutStripe())
			})
		}
	}
}
