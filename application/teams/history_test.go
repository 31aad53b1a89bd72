package teams_test

import (
	"flag"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/test/usecase"
)

func TestMain(m *testing.M) {
	// Flags on the command line still win.
	_ = flag.Set("rapid.seed", "1")
	_ = flag.Set("rapid.checks", "12")
	m.Run()
}

// model is what the rules say of an organization, kept beside the real one.
type model struct {
	f        *usecase.Foyer
	roles    map[*usecase.Device]string
	disabled map[*usecase.Device]bool
	offers   []offer
	// people counts the addresses that all histories have used.
	people *int
}

type offer struct {
	by                 *usecase.Device
	email, role, token string
	void               bool
}

func (m *model) pick(t *rapid.T, keep func(*usecase.Device) bool) *usecase.Device {
	people := slices.SortedFunc(maps.Keys(m.roles), func(a, b *usecase.Device) int { return strings.Compare(a.User.ID, b.User.ID) })
	if people = slices.DeleteFunc(people, func(d *usecase.Device) bool { return !keep(d) }); len(people) == 0 {
		return nil
	}
	return people[rapid.IntRange(0, len(people)-1).Draw(t, "who")]
}

func (m *model) owns(d *usecase.Device) bool { return m.roles[d] == "owner" && !m.disabled[d] }

func (m *model) void(by *usecase.Device, roles ...string) {
	for i, o := range m.offers {
		m.offers[i].void = o.void || (o.by == by && slices.Contains(roles, o.role))
	}
}

func (m *model) accept(t *rapid.T) {
	o := m.offers[0]
	m.offers = m.offers[1:]
	d := m.f.Device(o.email)
	attempt := d.Accept(o.token)
	require.Equal(t, o.void, attempt.Err != nil, "%v", attempt.Err)
	if !o.void {
		m.roles[d.Enter(attempt)] = o.role
	}
}

func (m *model) step(t *rapid.T) {
	f, steps := m.f, []string{"invite", "invite", "accept", "accept", "disable", "enable", "log out", "remove"}
	owner, anybody := m.pick(t, m.owns), m.pick(t, func(*usecase.Device) bool { return true })
	switch step := rapid.SampledFrom(steps).Draw(t, "step"); {
	case step == "invite" && owner != nil:
		*m.people++
		o := offer{by: owner, email: usecase.Numbered(*m.people), role: rapid.SampledFrom([]string{"owner", "owner", "viewer"}).Draw(t, "role")}
		_, o.token = owner.Invite(o.email, o.role)
		m.offers = append(m.offers, o)
	case step == "accept" && len(m.offers) > 0:
		m.accept(t)
	case step == "disable":
		require.NoError(t, f.Console().SetDisabled(f.Ctx, anybody.Ref(), true))
		m.disabled[anybody] = true
		m.void(anybody, "owner", "viewer")
	case step == "enable" && m.disabled[anybody]:
		require.NoError(t, f.Console().SetDisabled(f.Ctx, anybody.Ref(), false))
		m.disabled[anybody.Login()] = false
	case step == "log out" && !m.disabled[anybody]:
		require.NoError(t, f.Console().SignOut(f.Ctx, anybody.Ref()))
		m.void(anybody.Login(), "owner")
	case step == "remove" && owner != nil:
		err := owner.Remove(anybody, usecase.NoStepUp).Err
		if m.roles[anybody] == "owner" && m.pick(t, func(d *usecase.Device) bool { return d != anybody && m.owns(d) }) == nil {
			require.Equal(t, "LAST_OWNER", fault.From(err).Code)
			return
		}
		require.NoError(t, err)
		delete(m.roles, anybody)
		m.void(anybody, "owner", "viewer")
	}
}

func TestInAnyHistoryOfATeamOnlyThoseCountWhoAreStillThere(t *testing.T) {
	usecase.OnBothDatabases(t, func(t *testing.T, f *usecase.Foyer) {
		people := 0
		rapid.Check(t, func(t *rapid.T) {
			people++
			founder := f.SignUp(usecase.Numbered(people), "Acme")
			m := &model{f: f, roles: map[*usecase.Device]string{founder: "owner"}, disabled: map[*usecase.Device]bool{}, people: &people}
			for range 16 {
				m.step(t)
			}
			for len(m.offers) > 0 {
				m.accept(t)
			}
		})
	}, usecase.SetFile("PLANS_FILE", "plans.yaml", "- {id: large, price: 10}"))
}
