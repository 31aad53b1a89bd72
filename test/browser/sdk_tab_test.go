package browser

import (
	"context"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"testing"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
)

// startExample registers and runs the React or the Express example, for staff or for the customers
// of an organization. It gives the app's origin, which is on 127.0.0.1 and so on another site than Foyer.
func startExample(t *testing.T, f *harness.Foyer, name, customersOf string) string {
	t.Helper()
	address := harness.FreeAddress(t)
	origin := "http://" + address
	body := harness.Body{
		"type": map[string]string{"react": "spa", "express": "web"}[name], "redirectUris": []string{origin + "/callback"},
		"postLogoutUris": []string{origin + "/"},
	}
	settings := map[string]string{}
	if customersOf != "" {
		body["realm"], settings["VITE_FOYER_CUSTOMERS_OF"] = "customers", customersOf
	}
	app := f.AddApp(body)
	settings["VITE_FOYER_CLIENT_ID"], settings["FOYER_CLIENT_ID"], settings["FOYER_CLIENT_SECRET"] = app.ClientID, app.ClientID,
		app.ClientSecret
	f.Example(name, address, settings)
	return origin
}

// inReactApp opens a tab in which an operator has logged in to the React example.
func inReactApp(t *testing.T, f *harness.Foyer, app, email string) *tab {
	t.Helper()
	return newTab(t, f).withoutThirdPartyCookies().open(app+"/reports").at("/login").signIn(email, password).confirmApp().
		sees("Hello, " + email)
}

// confirmApp answers the page that asks about an app on loopback, which another program could pose as.
func (b *tab) confirmApp() *tab {
	b.t.Helper()
	return b.sees("Any program on this device").press("Continue")
}

func (b *tab) withoutThirdPartyCookies() *tab {
	_, err := chromedp.Call(b.ctx, network.SetCookieControls, network.SetCookieControlsParams{EnableThirdPartyCookieRestriction: true})
	require.NoError(b.t, err)
	return b
}

// sibling opens another tab of the same browser.
func (b *tab) sibling() *tab {
	b.t.Helper()
	ctx, closeTab := chromedp.NewContext(b.ctx, chromedp.WithListener(b.watch))
	b.t.Cleanup(closeTab)
	require.NoError(b.t, chromedp.Do(ctx))
	return (&tab{t: b.t, f: b.f, ctx: ctx}).withoutThirdPartyCookies()
}

func (b *tab) toFront() *tab {
	_, err := chromedp.Call(b.ctx, page.BringToFront, cdp.Empty{})
	require.NoError(b.t, err)
	return b
}

// run gives the value of an expression as a string. It may use await, and the React example's client as foyer.
func (b *tab) run(expression string, args ...any) string {
	b.t.Helper()
	ctx, cancel := context.WithTimeout(b.ctx, harness.Patience)
	defer cancel()
	script := `import("/src/foyer.ts").then(async ({ foyer }) => String(await (` + fmt.Sprintf(expression, args...) + `)))`
	value, err := chromedp.Run(ctx, chromedp.Evaluate[string](script, chromedp.EvalAwaitPromise))
	require.NoError(b.t, err)
	return value
}

func (b *tab) keys(keys ...string) *tab {
	b.t.Helper()
	for _, key := range keys {
		b.do(chromedp.KeyEvent(key))
	}
	return b
}

func (b *tab) openUserMenu() *tab {
	b.t.Helper()
	await[bool](b, "the user button", `() => (document.querySelector(".foyer-user-button > button").click(), true)`)
	return b
}

// focused waits until the focus is on something with a role and a name.
func (b *tab) focused(role, name string) *tab {
	b.t.Helper()
	await[bool](b, "the focus", `(role, name, e = document.activeElement) =>
		((e.role ?? e.localName) === role && (e.ariaLabel ?? e.innerText).includes(name)) || null`, role, name)
	return b
}

// audit is inspect, and then axe's rules of accessibility.
func (b *tab) audit(name string) *tab {
	b.t.Helper()
	axe, err := os.ReadFile(filepath.Join(harness.SDK(b.t), "node_modules/axe-core/axe.min.js"))
	require.NoError(b.t, err)
	quoted, err := json.Marshal(string(axe))
	require.NoError(b.t, err)
	b.inspect(name).run("(0, eval)(%s)", quoted)
	assert.Empty(b.t, b.run(`(await axe.run()).violations.map((v) => v.id + ": " + v.nodes[0].html)`), name)
	return b
}
