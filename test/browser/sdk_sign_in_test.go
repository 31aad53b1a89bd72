package browser

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/test/harness"
)

const deepLink = "/reports/2026?quarter=4&tag=a%26b"

func (b *tab) address() string { return await[string](b, "the address", `() => location.href`) }

// echoServer answers any site with the credentials that it was sent, and sets a cookie that is meant for all sites.
func echoServer(t *testing.T) string {
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Access-Control-Allow-Origin", r.Header.Get("Origin"))
		w.Header().Set("Access-Control-Allow-Credentials", "true")
		w.Header().Set("Access-Control-Allow-Headers", "Authorization")
		w.Header().Set("Set-Cookie", "tracker=1; SameSite=None; Secure")
		fmt.Fprintf(w, "cookie[%s] token[%s]", r.Header.Get("Cookie"), r.Header.Get("Authorization"))
	}))
	t.Cleanup(server.Close)
	return strings.Replace(server.URL, "127.0.0.1", "localhost", 1)
}

func TestAStrangerStartsAtADeepLinkOfTheReactAppPaysActivatesAndIsBackThere(t *testing.T) {
	f := harness.Start(t, harness.Set("SIGNUP", "paid"))
	app, echo := startExample(t, f, "react", ""), echoServer(t)
	b := newTab(t, f).withoutThirdPartyCookies().open(echo).open(echo).sees("cookie[tracker=1]")

	b.open(app + deepLink + "#totals").at("/login").press("Choose a plan").press("Choose Professional")
	b.fill("Email", owner).fill("Name", "Acme Owner").fill("Business name", "Acme").press("Pay").sees("Check your email")
	f.Deliver()
	mailed := b.sibling().open(f.Link(owner, "/activate")).fill("Password", password).enter().confirmApp().sees("Hello, " + owner).
		sees("in Acme")

	assert.Equal(t, app+deepLink+"#totals", mailed.address())
	mailed.sees("You are at " + deepLink).sees("You may create invoices").click("Show the team").sees("Team: " + owner)
	assert.Equal(t, "professional", mailed.run(`foyer.state.session.organization.plan`))
	assert.Contains(t, mailed.run(`(await fetch(%q, { credentials: "include" })).text()`, echo), "cookie[]",
		"third-party cookies must really be blocked")
}

func TestACustomerSignsUpAtTheReactAppAndOpensTheMailInAnotherBrowser(t *testing.T) {
	f := harness.Start(t)
	f.SignUp(owner, "Acme")
	app := startExample(t, f, "react", "acme")
	b := newTab(t, f).withoutThirdPartyCookies().open(app).sees("Example app")
	b.leave(func() { b.run(`void foyer.signIn({ signUp: true, returnTo: %q })`, deepLink) }).at("/org/acme/signup")
	b.fill("First name", "Corner").fill("Email address", shopper).fill("Business name", "Corner Café").fill("Password", password).enter().
		sees("Check your email")

	phone := newTab(t, f).withoutThirdPartyCookies().open(f.Link(shopper, "/org/acme/verify-email")).fill("Choose your password", password).
		press("Verify and continue")
	// This browser did not begin the login, so the app begins another, and an app on loopback is confirmed each time.
	phone.confirmApp().confirmApp().sees("Hello, " + shopper).sees("in Corner Café").click("Show the team").sees("Team: " + shopper)
	assert.Equal(t, app+deepLink, phone.address())
	assert.Equal(t, "retail", phone.run(`foyer.state.session.accountType`))
}

func TestASignInThatFailsSaysWhyAndDoesNotLoop(t *testing.T) {
	f := harness.Start(t)
	f.SignUp(owner, "Acme")
	globe := f.SignUp(colleague, "Globe").Organization
	app := startExample(t, f, "react", "")
	b := signedInAs(t, f, owner).open(app).sees("Example app")

	b.leave(func() { b.run(`void foyer.signIn({ organization: %q, returnTo: "/reports" })`, globe.OrgID) })
	b.sees("does not belong to that organization").at("/reports")
	b.open(app + "/callback?code=made-up&state=unknown.2.L3JlcG9ydHM").sees("did not keep the sign-in").at("/reports")
	b.press("Sign in").confirmApp().sees("Hello, " + owner).at("/reports")
}

func TestBothExamplesWorkWithTheAppThatDevModeRegistersAndShareASignOut(t *testing.T) {
	f := harness.Start(t, harness.Dev(), harness.AsProcess(harness.Binary(t)))
	react, express := harness.FreeAddress(t), harness.FreeAddress(t)
	f.Example("react", react, nil)
	f.Example("express", express, nil)

	b := newTab(t, f).withoutThirdPartyCookies().open("http://" + express + deepLink).at("/login").press("Sign up")
	b.fill("First name", "Acme").fill("Email address", owner).fill("Organization name", "Acme").fill("Password", password).enter()
	b.press("Open the mailbox").press("To " + owner).press("Open the link").sees("Verify your email address").press("Verify").
		sees("You are the owner")
	assert.Equal(t, "http://"+express+deepLink, b.address())

	b.open("http://" + react).press("Sign in").sees("Hello, " + owner)
	b.open("http://" + express).press("Sign out").at("/login")
	b.open("http://" + react + "/reports").at("/login")
}
