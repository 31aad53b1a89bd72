package browser

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/test/harness"
)

// holdRefreshes counts a tab's requests for tokens, and keeps them back until the page's release() is called.
const holdRefreshes = `{
	const plain = fetch, released = new Promise((resolve) => (window.release = resolve));
	window.refreshes = 0;
	window.fetch = async (input, init) => {
		if (String(input).endsWith("/oauth/token")) await (window.refreshes++, released);
		return plain(input, init);
	};
}`

func TestTwoTabsRefreshOnce(t *testing.T) {
	f := harness.Start(t)
	f.SignUp(owner, "Acme")
	app := startExample(t, f, "react", "")
	first := inReactApp(t, f, app, owner)
	tabs := []*tab{first, first.sibling().open(app + "/invoices").sees("Hello, " + owner)}
	for _, b := range tabs {
		b.run(`(() => %s)()`, holdRefreshes)
	}

	f.Clock.Advance(16 * time.Minute)
	for _, b := range tabs {
		b.run(`void (window.call = foyer.fetch(foyer.issuer + "/api/orgs"))`)
	}
	f.Eventually("one tab waits for the other", func() bool {
		return first.run(`navigator.locks.query().then(({ held, pending }) => pending.some((p) => p.clientId !== held[0].clientId))`) == "true"
	})
	for _, b := range tabs {
		b.run(`release()`)
	}
	var refreshes []string
	for _, b := range tabs {
		assert.Equal(t, "200", b.run(`(await call).status`))
		refreshes = append(refreshes, b.run(`refreshes`))
	}
	assert.ElementsMatch(t, []string{"1", "0"}, refreshes)
	assert.Equal(t, tabs[0].run(`foyer.getToken()`), tabs[1].run(`foyer.getToken()`))
}

func TestSuspensionRemovalAndSigningOutHoldAtTheNextCheckInEachApp(t *testing.T) {
	f := harness.Start(t)
	boss := f.SignUp(owner, "Acme")
	member, org := boss.AddMember(colleague, "accountant"), "/api/admin/orgs/"+boss.Organization.OrgID
	react, express := startExample(t, f, "react", ""), startExample(t, f, "express", "")
	b := inReactApp(t, f, react, colleague).sees("You may create invoices")
	pages := b.sibling().open(express).sees("You are the accountant")
	b.toFront()

	boss.Patch("/api/orgs/current/members/"+member.User.ID, harness.Body{"role": "viewer"}).Is(200)
	b.run(`foyer.reload()`)
	b.sees("You may not create invoices")

	f.Admin().Post(org+"/suspend", nil).Is(200)
	assert.Equal(t, "403", b.run(`(await foyer.fetch(foyer.issuer + "/api/orgs/current/members")).status`))
	b.sees("not active").press("Continue").sees("An administrator suspended it")
	pages.open(express).sees("An administrator suspended it")
	f.Admin().Post(org+"/restore", nil).Is(200)
	pages.open(express).sees("You are the viewer")
	b.open(react + "/reports").sees("in Acme")

	boss.Delete("/api/orgs/current/members/"+member.User.ID, nil).Is(204)
	b.run(`foyer.reload()`)
	b.sees("You no longer belong").press("Continue").confirmApp().sees("in no organization")
	pages.open(express).sees("You are the guest")

	other, token := b.sibling().open(react+"/invoices").sees("Hello"), b.run(`foyer.getToken()`)
	b.toFront().openUserMenu().press("Sign out").at("/").sees("Example app")
	other.sees("You are signed out")
	f.Client().Bearer(token).Check().Fails(401, "UNAUTHORIZED")
	pages.open(express).at("/login")
}

func TestAnOutageSignsNobodyOutOfTheReactApp(t *testing.T) {
	f := harness.Start(t, harness.AsProcess(harness.Binary(t)))
	f.SignUp(owner, "Acme")
	app := startExample(t, f, "react", "")
	b := inReactApp(t, f, app, owner)

	f.Kill()
	assert.Equal(t, "signedIn", b.run(`foyer.reload().then(() => foyer.state.status)`))
	assert.Equal(t, "UNAVAILABLE",
		b.run(`(Date.now = ((now) => () => now() + 3600e3)(Date.now), foyer.getToken().catch((error) => error.code))`))
	b.open(app + "/reports").sees("not available right now")
	f.StartAgain()
	b.click("Try again").sees("Hello, " + owner)
}

func TestFetchSendsTheTokenOnlyToTheOriginsThatTheHostNames(t *testing.T) {
	f := harness.Start(t)
	f.SignUp(owner, "Acme")
	named, other := echoServer(t), echoServer(t)
	b := inReactApp(t, f, startExample(t, f, "react", ""), owner)
	token := b.run(`foyer.getToken()`)
	b.run(`window.naming = new foyer.constructor({ url: foyer.issuer, clientId: JSON.parse(atob(%q.split(".")[1].replaceAll("-", `+
		`"+").replaceAll("_", "/"))).client_id, apiOrigins: [%q] })`, token, named)

	assert.Contains(t, b.run(`(await naming.fetch(%q, { method: "POST", body: "x" })).text()`, named), "token[Bearer "+token+"]")
	assert.Contains(t, b.run(`(await naming.fetch(%q)).text()`, other), "token[]")
	assert.Contains(t, b.run(`(await foyer.fetch(%q)).text()`, named), "token[]")
}

// loseFirstRefresh lets a tab's next request for tokens reach Foyer, and drops the answer.
const loseFirstRefresh = `{
	const plain = fetch;
	window.fetch = async (input, init) => {
		const answer = await plain(input, init);
		if (String(input).endsWith("/oauth/token") && !window.lost) throw (window.lost = new TypeError("Failed to fetch"));
		return answer;
	};
}`

// switchBeforeRefusing stands for an API that refuses the first token, while the user moves to another organization.
const switchBeforeRefusing = `{
	const plain = fetch;
	window.posts = 0;
	window.fetch = async (input, init) => {
		if (input.url !== location.origin + "/invoices") return plain(input, init);
		if (++window.posts === 1) await foyer.switchOrganization(%q);
		return new Response(null, { status: 401 });
	};
}`

func TestFetchOutlivesALostRefreshButRepeatsNothingInAnotherOrganization(t *testing.T) {
	f := harness.Start(t)
	boss := f.SignUp(owner, "Acme")
	b := inReactApp(t, f, startExample(t, f, "react", ""), owner)
	globe := harness.As[harness.Org](boss.Post("/api/orgs", harness.Body{"name": "Globe"}).Is(201))

	b.run(`(() => %s)()`, loseFirstRefresh)
	f.Clock.Advance(16 * time.Minute)
	assert.Equal(t, "200,true", b.run(`[(await foyer.fetch(foyer.issuer + "/api/orgs")).status, !!window.lost]`))

	b.run(`(() => `+switchBeforeRefusing+`)()`, globe.OrgID)
	assert.Equal(t, "401,1", b.run(`[(await foyer.fetch("/invoices", { method: "POST", body: "{}" })).status, posts]`))
	b.sees("in Globe")
}
