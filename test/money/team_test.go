package money

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/foyer-project/foyer/test/harness"
)

type body = harness.Body

// team is an organization that does things, and tells its meter of each.
type team struct {
	meter
	h                         *history
	owner                     *harness.Client
	directory                 harness.Directory
	org, domain, subscription string
	// members and disabled are by their ids in the directory, without the owner.
	members, disabled []string
	joined, changes   int
	// failsAt is the renewal at which the card fails, and abandons is set where that is never paid.
	failsAt  time.Time
	abandons bool
	dispute  string
	disputed int64
	// settled is what had been collected before this subscription, or by its last dispute. Only a later payment is disputed.
	settled int64
	// closed is set where a dispute has ended the subscription ahead of its period.
	closed bool
	diary  strings.Builder
}

func (h *history) found(i int) *team {
	t := &team{h: h, domain: fmt.Sprintf("team%d.example", i), meter: meter{at: h.Clock.Now(), seats: 1}}
	email, p := "owner@"+t.domain, h.price("team", []int{1, 12}[i%2])
	if i%3 == 0 {
		t.owner = h.SignUp(email, "Acme")
		t.org = t.owner.Organization.OrgID
		t.subscribe(p)
		t.onTrial, t.end = true, t.at.Add(14*day)
	} else {
		t.owner, t.subscription = h.Subscribe(email, p.plan, p.interval())
		t.begin(p)
	}
	t.org = t.owner.Login().Organization.OrgID
	t.owner.AddDomain(t.domain, body{"joinRole": "viewer"})
	t.directory = t.owner.ConnectDirectory()
	return t
}

func (h *history) price(plan string, months int) price {
	cents := h.teamCents
	if plan == "business" {
		cents = cents * 5 / 2
	}
	if months == 12 {
		cents *= 10
	}
	return price{plan, months, cents}
}

func (p price) interval() string { return map[int]string{1: "month", 12: "year"}[p.months] }

func (t *team) note(what string) {
	t.h.happened[what]++
	fmt.Fprintf(&t.diary, "%s %s: %d seats of %v until %s\n", t.at.Format(time.DateTime), what, t.seats, t.price, t.end.Format(time.DateOnly))
}

func (t *team) signedIn() *harness.Client { return t.owner.At(t.h.front).Login() }

// free reports that the team is paid up, and waits for nothing.
func (t *team) free() bool { return t.running && !t.closed && t.failsAt.IsZero() }

func (t *team) act() {
	switch {
	case !t.failsAt.IsZero():
		t.answerFailure()
	case t.dispute != "":
		t.closeDispute()
	case !t.running:
		t.note("a new subscription")
		t.subscribe(t.h.price("team", []int{1, 1, 12}[t.h.random.IntN(3)]))
	case t.free():
		acts := []func(){
			t.join, t.join, t.joinMany, t.leave, t.leave, t.disable, t.enable, t.changePlan, t.changePlan, t.cancelOrResume, t.trouble,
		}
		for range 1 + t.h.random.IntN(2) {
			if t.free() && t.dispute == "" {
				acts[t.h.random.IntN(len(acts))]()
			}
		}
	}
}

func (t *team) subscribe(p price) {
	if t.subscription != "" {
		t.settled = t.h.Money(t.subscription).Collected
	}
	c := t.owner.At(t.h.front)
	c.Enter(c.Post("/api/auth/login", body{"email": c.Email, "password": c.Password, "accountOnly": true}))
	t.subscription = t.h.PayFor(c, body{"planId": p.plan, "interval": p.interval(), "orgId": t.org})
	t.closed = false
	t.begin(p)
}

func (t *team) seatsChanged(what string, by int64) {
	t.seats, t.changes = t.seats+by, t.changes+1
	t.note(what)
}

func (t *team) full() bool { return t.keptSeats > 0 && t.seats >= t.keptSeats }

func (t *team) join() {
	t.joined++
	email := fmt.Sprintf("staff%d@%s", t.joined, t.domain)
	if t.full() {
		t.note("a join that is refused")
		t.directory.TryAdd(email).Is(403)
		return
	}
	t.members = append(t.members, t.directory.Add(email))
	t.seatsChanged("a join", 1)
}

func (t *team) joinMany() {
	for range 4 {
		t.join()
	}
}

func (t *team) takeMember() (id string) {
	i := t.h.random.IntN(len(t.members))
	id = t.members[i]
	t.members = slices.Delete(t.members, i, i+1)
	return id
}

func (t *team) leave() {
	for i := t.h.random.IntN(3); i >= 0 && len(t.members) > 0; i-- {
		t.directory.SetActive(t.takeMember(), false).Is(200)
		t.seatsChanged("a leave", -1)
	}
}

func (t *team) disable() {
	if len(t.members) > 0 {
		id := t.takeMember()
		t.disabled = append(t.disabled, id)
		t.h.front.Admin().Post("/api/admin/users/"+t.userID(id)+"/disable", nil).Is(204)
		t.seatsChanged("a member disabled", -1)
	}
}

func (t *team) enable() {
	if len(t.disabled) > 0 && !t.full() {
		id := t.disabled[0]
		t.disabled, t.members = t.disabled[1:], append(t.members, id)
		t.h.front.Admin().Post("/api/admin/users/"+t.userID(id)+"/enable", nil).Is(204)
		t.seatsChanged("a member enabled", 1)
	}
}

func (t *team) userID(directoryID string) string {
	email := harness.As[harness.Resource](t.directory.Call("GET", "/Users/"+directoryID, "")).UserName
	return harness.Items[struct{ ID string }](t.h.Admin().Get("/api/admin/users?q=" + email))[0].ID
}

// changePlan changes either the plan or the interval. The larger of each holds at once, and the smaller from the period's end.
func (t *team) changePlan() {
	if t.ending || t.onTrial {
		return
	}
	to := t.h.price(t.price.plan, 13-t.price.months)
	if t.h.random.IntN(2) == 0 {
		to = t.h.price(map[string]string{"team": "business", "business": "team"}[t.price.plan], t.price.months)
	}
	t.signedIn().Post("/api/billing/change", body{"planId": to.plan, "interval": to.interval()}).Is(200)
	t.changes++
	switch {
	case to.months > t.price.months:
		t.begin(to)
		t.note("a change to yearly")
	case to.months == t.price.months && to.plan == "business":
		t.price, t.next = to, price{}
		t.note("an upgrade")
	default:
		t.next = to
		t.note("a downgrade")
	}
}

func (t *team) cancelOrResume() {
	if t.ending = !t.ending; !t.ending {
		t.signedIn().Post("/api/billing/resume", nil).Is(200)
		t.keptSeats = 0
		t.note("a resumption")
		return
	}
	t.signedIn().Post("/api/billing/cancel", nil).Is(200)
	if t.h.Polar != nil {
		// Polar changes nothing about a cancelled subscription, so a seat that is given up stays paid.
		t.keptSeats = t.seats
	}
	t.note("a cancellation")
}

func (t *team) windUp() {
	if t.dispute != "" {
		t.closeDispute()
	}
	if !t.failsAt.IsZero() {
		t.pay()
	}
	if t.free() && !t.ending {
		t.cancelOrResume()
	}
}
