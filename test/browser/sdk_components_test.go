package browser

import (
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/test/harness"
)

func TestTheReactMenusWorkByKeyboardAndSwitchEveryTab(t *testing.T) {
	f := harness.Start(t)
	boss := f.SignUp(owner, "Acme")
	boss.Put("/api/auth/profile", harness.Body{"firstName": "Acme", "lastName": "Owner"}).Is(200)
	app := startExample(t, f, "react", "")
	b := inReactApp(t, f, app, owner)
	other := b.sibling().open(app + "/invoices").sees("in Acme")
	create := func(name string) string {
		return harness.As[harness.Org](boss.Post("/api/orgs", harness.Body{"name": name}).Is(201)).OrgID
	}
	create("Globe Trading")
	create("The " + strings.Repeat("Very ", 12) + "Long Company")
	f.Admin().Post("/api/admin/orgs/"+create("Lapsed")+"/suspend", nil).Is(200)

	b.toFront().audit("react").keys(kb.Tab).focused("button", "Organization: Acme")
	b.keys(kb.ArrowDown).focused("menuitemradio", "Acme").sees("Globe Trading").audit("react-switcher")
	assert.Equal(t, "true,false,false,false", b.run(`[...document.querySelectorAll("[role=menuitemradio]")].map((e) => e.ariaChecked)`))
	b.keys(kb.ArrowUp).focused("menuitem", "Manage organizations").keys(kb.Home).focused("menuitemradio", "Acme")
	b.keys("g").focused("menuitemradio", "Globe Trading").keys(" ").focused("button", "Organization: Globe Trading").sees("in Globe Trading")
	other.sees("in Globe Trading")

	b.keys(kb.Enter).focused("menuitemradio", "Globe Trading").keys(kb.Tab).focused("button", "Account: Acme Owner")
	b.keys(kb.Enter).focused("menuitem", "Manage account").audit("react-user").keys(kb.End).focused("menuitem", "Sign out")
	b.keys(kb.Escape).focused("button", "Account: Acme Owner").keys(kb.Enter).focused("menuitem", "Manage account")
	b.do(chromedp.MouseClickXY(5, 500))
	await[bool](b, "the menu to close", `() => !document.querySelector("[role=menu], [aria-expanded=true]") || null`)

	b.click("Globe Trading").press("Lapsed").sees("An administrator suspended it")
	assert.Equal(t, "Globe Trading", other.run(`foyer.reload().then(() => foyer.state.session.organization.name)`),
		"a refused switch keeps the session")
	b.open(app).openUserMenu().press("Manage account").at("/account/profile")
}

func TestTheReactMenusTakeTheHostsStylesAndStayOnTheScreen(t *testing.T) {
	f := harness.Start(t)
	boss := f.SignUp(owner, "Acme")
	b := inReactApp(t, f, startExample(t, f, "react", ""), owner)
	b.run(`document.head.insertAdjacentHTML("beforeend", "<style>" +
		"header { position: fixed; left: 0; bottom: 0; font-family: serif; --foyer-surface: rgb(255, 250, 230); --foyer-text: black }" +
		".foyer-organization-switcher { order: 1 }</style>")`)

	b.keys(kb.Tab, kb.Tab, kb.Enter).focused("menuitem", "Manage account").audit("react-corner")
	assert.Equal(t, "serif,rgb(255, 250, 230)",
		b.run(`[getComputedStyle(document.activeElement).fontFamily, getComputedStyle(document.querySelector(".foyer-popup")).backgroundColor]`))
	assert.Equal(t, "true", b.run(
		`((box) => box.left >= 0 && box.top >= 0 && box.bottom <= innerHeight)(document.querySelector(".foyer-popup").getBoundingClientRect())`))

	f.Admin().Post("/api/admin/orgs/"+boss.Organization.OrgID+"/suspend", nil).Is(200)
	b.keys(kb.Escape).run(`foyer.reload()`)
	assert.Contains(t, b.text("[role=alert]"), "not active")
}
