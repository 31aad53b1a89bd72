package browser

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/chromedp"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
)

// startStorefront runs the Go example as it comes, on 127.0.0.1, which is another site than Foyer's localhost.
func startStorefront(t *testing.T, f *harness.Foyer) (origin string) {
	program, address := filepath.Join(t.TempDir(), "storefront"), harness.FreeAddress(t)
	build := exec.Command("go", "build", "-o", program, "./docs/examples/storefront")
	build.Dir, build.Env = harness.InRepo(t, "."), append(os.Environ(), "CGO_ENABLED=0")
	harness.Exec(t, build).OK()
	f.Background(exec.Command(program, "-foyer", f.URL, "-listen", address), address)
	return "http://" + address
}

// shopperTab opens a further tab of a browser, in which third-party cookies are blocked.
func shopperTab(of *tab) *tab {
	ctx, closeTab := chromedp.NewContext(of.ctx, chromedp.WithListener(of.watch))
	of.t.Cleanup(closeTab)
	require.NoError(of.t, chromedp.Do(ctx))
	_, err := chromedp.Call(ctx, network.SetCookieControls, network.SetCookieControlsParams{EnableThirdPartyCookieRestriction: true})
	require.NoError(of.t, err)
	return &tab{t: of.t, f: of.f, ctx: ctx}
}

func TestACustomerStartsAtADeepLinkOfTheStorefrontSignsUpAndIsBackThere(t *testing.T) {
	// Dev mode registers the example's app. Its mail goes to the test's server, as it does wherever one is set.
	f := harness.Start(t, harness.Dev(), func(f *harness.Foyer) {
		harness.Set("SMTP_URL", f.Mail.URL())(f)
		harness.Set("MAIL_FROM", "hello@foyer.example")(f)
	})
	f.SignUp(owner, "Acme")
	f.SignUp(colleague, "Globe")
	shop := startStorefront(t, f)
	link := shop + "/acme/orders/42?gift=caf%C3%A9&note=a%26b"
	signUp := func(b *tab, email string) {
		b.open(link).at("/org/acme/login").press("Sign up")
		b.fill("First name", "Acme Shopper").fill("Email address", email).fill("Password", password).enter().sees("Check your email")
	}
	isBack := func(b *tab, email string) {
		b.sees("Order 42 at acme").sees("Hello, " + email + ". You pay retail prices.")
		assert.Equal(t, link, await[string](b, "the address", `() => location.href`))
	}

	browser := newTab(t, f)
	signUp(shopperTab(browser), shopper)
	b := shopperTab(browser).open(f.Link(shopper, "/org/acme/verify-email")).press("Verify and continue")
	isBack(b, shopper)
	assert.Empty(t, await[string](b, "the cookies that a script sees", `() => document.cookie`))
	assertNoThirdPartyCookies(b, link)

	f.Clock.Advance(time.Hour)
	isBack(b.open(link), shopper)
	b.open(shop + "/globe/orders/1").at("/org/globe/login")
	b.open(link).press("Sign out").sees("Each organization has a shop").press("/acme/").sees("to see your orders")

	signUp(b, "second@example.com")
	another := shopperTab(newTab(t, f)).open(f.Link("second@example.com", "/org/acme/verify-email"))
	isBack(another.fill("Choose your password", password).press("Verify and continue"), "second@example.com")
}

// assertNoThirdPartyCookies has a page call Foyer's site, which has set a cookie that is meant for all sites.
func assertNoThirdPartyCookies(b *tab, page string) {
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Access-Control-Allow-Origin", r.Header.Get("Origin"))
		w.Header().Set("Access-Control-Allow-Credentials", "true")
		w.Header().Set("Set-Cookie", "everywhere=1; SameSite=None; Secure")
		fmt.Fprint(w, "sent: ", len(r.CookiesNamed("everywhere")))
	}))
	b.t.Cleanup(server.Close)
	elsewhere := strings.Replace(server.URL, "127.0.0.1", "localhost", 1)
	b.open(elsewhere).open(elsewhere).sees("sent: 1").open(page)
	assert.Equal(b.t, "sent: 0", await[string](b, "an answer", `(address) => {
		const request = new XMLHttpRequest();
		request.open("GET", address, false);
		request.withCredentials = true;
		request.send();
		return request.responseText;
	}`, elsewhere))
}
