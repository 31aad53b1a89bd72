package browser

import (
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
)

const flaws = `() => [
	...(document.documentElement.scrollWidth > document.documentElement.clientWidth ? ["it scrolls sideways"] : []),
	...(document.querySelectorAll("h1").length === 1 ? [] : ["it needs exactly one h1"]),
	...[...document.querySelectorAll("input, select")].filter((e) => e.checkVisibility() && !e.labels.length && !e.ariaLabel)
		.map((e) => e.name + " has no label"),
	...[...document.querySelectorAll("[id]")].filter((e) => document.getElementById(e.id) !== e).map((e) => e.id + " is not unique"),
]`

// inspect checks the open page on a desktop and a phone. Where FOYER_TEST_SCREENSHOTS names a
// folder, it also saves how each looks in light and dark.
func (b *tab) inspect(name string) *tab {
	b.t.Helper()
	for _, screen := range [][2]int64{{360, 740}, {1280, 800}} {
		b.do(chromedp.EmulateViewport(screen[0], screen[1]))
		assert.Empty(b.t, await[[]string](b, "the page", flaws), "%s at %d pixels", name, screen[0])
		if dir := os.Getenv("FOYER_TEST_SCREENSHOTS"); dir != "" {
			for _, scheme := range []string{"dark", "light"} {
				b.photograph(filepath.Join(dir, fmt.Sprintf("%s-%d-%s.png", name, screen[0], scheme)), scheme)
			}
		}
	}
	return b
}

func (b *tab) photograph(file, scheme string) {
	_, err := chromedp.Call(b.ctx, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Features: []*emulation.MediaFeature{
		{Name: "prefers-color-scheme", Value: scheme}, {Name: "prefers-reduced-motion", Value: "reduce"},
	}})
	require.NoError(b.t, err)
	picture, err := chromedp.Run(b.ctx, chromedp.FullScreenshot(100))
	require.NoError(b.t, err)
	require.NoError(b.t, os.WriteFile(file, picture, 0o600))
}

func (b *tab) tour(paths ...string) *tab {
	b.t.Helper()
	for _, path := range paths {
		b.open(path).at(path).inspect(strings.ReplaceAll(path[1:], "/", "-"))
	}
	return b
}

func TestEveryPageFitsAPhoneAndADesktop(t *testing.T) {
	f := harness.Start(t, withAdmin, harness.WithSSO())
	buyer, _ := f.Buy("professional", owner, "Acme")
	rename := func(c *harness.Client, first, last string) {
		c.Put("/api/auth/profile", harness.Body{"firstName": first, "lastName": last}).Is(http.StatusOK)
	}
	rename(buyer, "Acme", "Owner")
	rename(buyer.AddMember("finance@example.com", "accountant"), "Finance", "Team")
	rename(buyer.AddMember("support@example.com", "viewer"), "Support", "Desk")
	_, invitation := buyer.Invite(strings.Repeat("long", 15)+"@example.com", "admin")
	f.ClientIn("acme").SignUp(shopper, "Corner Café")
	checkout := f.Pay("starter", colleague, "Globe")
	f.Client().Post("/api/auth/reset/request", harness.Body{"email": owner})

	b := newTab(t, f).tour("/pricing", "/signup", "/forgot-password", "/verify-email", "/reset-password", "/nowhere", "/org/acme",
		"/org/acme/signup")
	b.open("/onboarding/pending?session_id="+checkout.ID).inspect("pending").open(f.Link(colleague, "/activate")).
		fill("Password", "four words").inspect("activate")
	b.open("/invite?token=" + invitation).inspect("invite").open(f.Link(owner, "/reset-password")).inspect("reset")

	b.open("/org/acme/login").signIn(shopper, password).tour("/org/acme/dashboard", "/org/acme/wholesale/apply")
	b.fill("Type of business", "Café").enter().inspect("wholesale-status")

	b.tour("/login").signIn(owner, password).tour("/dashboard", "/onboarding", "/organizations", "/organizations/new", "/organizations/claim",
		"/settings/organization", "/settings/organization/delete", "/settings/billing", "/settings/audit", "/settings/customers")
	b.press(shopper).inspect("customer").tour("/settings/members").click("Remove").inspect("confirmation")
	b.tour("/account/profile").fill("Phone", "12").enter().inspect("profile-error")
	b.tour("/account/profile/email", "/account/devices", "/account/security/passkeys/new", "/account/security").press("Set up app").
		inspect("totp")
	b.fill("Code from the app", f.TOTP(b.text("#secret"))).enter().inspect("recovery-codes").tour("/account/security/password")
	b.press("Sign out").signIn(owner, password).inspect("second-factor")

	b.open("/login").signInAsAdmin(f).inspect("no-organization").
		tour("/admin", "/admin/users", "/admin/mail", "/admin/jobs", "/admin/audit", "/admin/organizations")
	b.press("Acme").inspect("admin-organization").press(owner).inspect("admin-user")
	f.Clock.Advance(6 * time.Minute)
	b.fill("Reason", "A ticket").enter().inspect("admin-step-up").fill("Its code", f.TOTP(f.AdminSecret(admin))).enter().sees(owner)
}

func TestEveryDevPageFitsAPhoneAndADesktop(t *testing.T) {
	f := harness.Start(t, harness.Dev())
	f.Client().Register(owner, password, "Acme")
	b := newTab(t, f).open("/dev/mail").sees(owner).inspect("dev-mailbox").press("To " + owner).inspect("dev-mail")
	b.press("Open the link").fill("Choose your password", password).inspect("verify-elsewhere").press("Verify and continue").
		open("/settings/billing").inspect("billing-trial").press("Choose Starter").inspect("dev-checkout")
	b.press("Pay $29").press("Open billing portal").inspect("dev-portal").press("Fail with the grace over").press("Back to Foyer").
		inspect("billing-suspended")
	b.press("Dashboard").inspect("dashboard-suspended")

	b.do(chromedp.EmulateViewport(360, 740))
	b.click("Menu").inspect("menu").do(chromedp.EmulateViewport(360, 740))
	b.press("Devices").sees("This device")
}

func TestThePagesForALeaverFitAPhoneAndADesktop(t *testing.T) {
	const before, after = "it@staff.example", "it.new@staff.example"
	f := harness.Start(t)
	boss := f.SignUp(owner, "Acme")
	boss.AddDomain("staff.example", nil)
	leaver := boss.AddMember("leaver@example.com", "owner")
	leaver.AddKey("report:view")
	f.SignUp(before, "Consulting")
	d := leaver.ConnectDirectory()
	d.Replace(d.Add(before), harness.Staff{Email: after}).Is(http.StatusOK)
	boss.AddMember(colleague, "admin").AddKey("report:view", "invoice:create")
	boss.Delete("/api/orgs/current/members/"+leaver.User.ID, nil).Is(http.StatusNoContent)

	b := newTab(t, f).open("/login").signIn(owner, password).open("/settings/keys").sees("Paused").inspect("keys-paused")
	b.press("Take over").inspect("take-over").open("/settings/directory").sees("Replace the token").inspect("directory-paused")
	b.open("/settings/members").click("Remove").inspect("removal-with-keys")
	b.press("Take over their keys first, so that they go on working").inspect("take-over-and-remove")
	newTab(t, f).open("/login").signIn(before, password).open("/account/profile").sees(after).inspect("profile-proposal")
}
