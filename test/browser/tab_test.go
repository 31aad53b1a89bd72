package browser

import (
	"context"
	"encoding/json"
	"fmt"
	"os"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/input"
	cdplog "github.com/chromedp/cdproto/log"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
	"github.com/foyer-project/foyer/test/need"
)

// tab is a browser with cookies of its own. It finds things by their words, as a person does, and
// fails its test on any script error or breach of the content policy.
type tab struct {
	t   *testing.T
	ctx context.Context
	f   *harness.Foyer

	mu      sync.Mutex
	trouble []string
}

func newTab(t *testing.T, f *harness.Foyer) *tab {
	t.Helper()
	options := []chromedp.ExecAllocatorOption{
		chromedp.ExecPath(need.Chromium(t)), chromedp.WindowSize(1280, 900), chromedp.Flag("no-sandbox", os.Geteuid() == 0),
	}
	for _, flag := range []string{
		"headless", "disable-gpu", "disable-quic", "no-first-run", "disable-background-networking", "disable-component-update", "disable-sync",
	} {
		options = append(options, chromedp.Flag(flag, true))
	}
	allocator, stop := chromedp.NewExecAllocator(context.Background(), options...)
	b := &tab{t: t, f: f}
	ctx, closeTab := chromedp.NewContext(allocator, chromedp.WithListener(b.watch))
	b.ctx = ctx
	t.Cleanup(func() {
		closeTab()
		stop()
		b.mu.Lock()
		defer b.mu.Unlock()
		assert.Empty(t, b.trouble, "the browser's console")
	})
	require.NoError(t, chromedp.Do(ctx))
	return b
}

// another opens a second tab of the same browser. What it logs goes unseen.
func (b *tab) another() *tab {
	ctx, closeTab := chromedp.NewContext(b.ctx)
	b.t.Cleanup(closeTab)
	require.NoError(b.t, chromedp.Do(ctx))
	return &tab{t: b.t, f: b.f, ctx: ctx}
}

func (b *tab) watch(event any) {
	b.mu.Lock()
	defer b.mu.Unlock()
	switch e := event.(type) {
	case *runtime.EventExceptionThrown:
		b.trouble = append(b.trouble, fmt.Sprintf("%s %+v", e.ExceptionDetails.Text, e.ExceptionDetails.Exception))
	case *cdplog.EventEntryAdded:
		// A refused form is logged as a network error, and is none.
		if e.Entry.Level == "error" && (e.Entry.Source != "network" || strings.Contains(e.Entry.URL, "/assets/")) {
			b.trouble = append(b.trouble, e.Entry.URL+": "+e.Entry.Text)
		}
	}
}

func (b *tab) do(actions ...chromedp.Action[chromedp.Void]) {
	b.t.Helper()
	ctx, cancel := context.WithTimeout(b.ctx, harness.Patience)
	defer cancel()
	require.NoError(b.t, chromedp.Do(ctx, actions...))
}

func (b *tab) withoutScript() *tab {
	_, err := chromedp.Call(b.ctx, emulation.SetScriptExecutionDisabled, emulation.SetScriptExecutionDisabledParams{Value: true})
	require.NoError(b.t, err)
	return b
}

// await calls a function in the page until it gives something other than null. A failed call is
// tried again, since the page may just be changing.
func await[T any](b *tab, what, function string, args ...string) T {
	b.t.Helper()
	encoded, err := json.Marshal(append([]string{}, args...))
	require.NoError(b.t, err)
	script := fmt.Sprintf(`JSON.stringify(document.readyState === "complete" ? (%s)(...%s) ?? null : null)`, function, encoded)
	ctx, cancel := context.WithTimeout(b.ctx, harness.Patience)
	defer cancel()
	tick := time.NewTicker(20 * time.Millisecond)
	defer tick.Stop()
	for ; ctx.Err() == nil; <-tick.C {
		var result *T
		if answer, err := chromedp.Run(ctx, chromedp.Evaluate[string](script)); err == nil && json.Unmarshal([]byte(answer), &result) == nil &&
			result != nil {
			return *result
		}
	}
	page, _ := chromedp.Run(b.ctx, chromedp.Evaluate[string](`location.href + "\n" + document.body.innerText`))
	require.FailNow(b.t, "gave up waiting for "+what, "%q on %s", args, page)
	return *new(T)
}

// open takes a path on the site, or a whole address.
func (b *tab) open(address string) *tab {
	b.t.Helper()
	if strings.HasPrefix(address, "/") {
		address = b.f.URL + address
	}
	b.do(chromedp.Navigate(address))
	return b
}

func (b *tab) sees(words string) *tab {
	b.t.Helper()
	await[bool](b, "words", `(words) => document.body.innerText.includes(words) || null`, words)
	return b
}

func (b *tab) at(path string) *tab {
	b.t.Helper()
	await[bool](b, "a path", `(path) => location.pathname === path || null`, path)
	return b
}

func (b *tab) text(selector string) string {
	b.t.Helper()
	return await[string](b, "an element", `(selector) => document.querySelector(selector)?.innerText`, selector)
}

// fill types into the field with a label, in place of what it holds.
func (b *tab) fill(label, value string) *tab {
	b.t.Helper()
	await[bool](b, "a field", `(words) => {
		const field = [...document.querySelectorAll("label")].find((l) => l.textContent.replace(/optional$/, "").trim() === words)?.control;
		field?.focus();
		field?.select();
		return document.activeElement === field || null;
	}`, label)
	_, err := chromedp.Call(b.ctx, input.InsertText, input.InsertTextParams{Text: value})
	require.NoError(b.t, err)
	return b
}

// choose picks an option of the select with a label.
func (b *tab) choose(label, option string) *tab {
	b.t.Helper()
	await[string](b, "an option", `(words, option) => {
		const select = [...document.querySelectorAll("select")].find((s) => (s.ariaLabel ?? s.labels[0].firstChild.textContent.trim()) === words);
		select.focus();
		return select.value = [...select.options].find((o) => o.text === option).value;
	}`, label, option)
	return b
}

// click uses the mouse, on the last thing that has the words, once nothing covers it.
func (b *tab) click(words string) *tab {
	b.t.Helper()
	point := await[[2]float64](b, "something to click", `(words) => {
		const all = [...(document.querySelector(":popover-open") ?? document).querySelectorAll("a, button, summary, label")];
		const visible = all.filter((e) => e.checkVisibility());
		const target = visible.findLast((e) => e.innerText.trim() === words) ?? visible.findLast((e) => e.innerText.includes(words));
		target.scrollIntoView({ block: "center" });
		const box = target.getClientRects()[0], point = [box.x + box.width / 2, box.y + box.height / 2];
		return target.contains(document.elementFromPoint(...point)) ? point : null;
	}`, words)
	b.do(chromedp.MouseClickXY(point[0], point[1]))
	return b
}

// press is click for what leads to another page.
func (b *tab) press(words string) *tab {
	b.t.Helper()
	return b.leave(func() { b.click(words) })
}

func (b *tab) enter() *tab {
	b.t.Helper()
	return b.leave(func() { b.do(chromedp.KeyEvent("\r")) })
}

func (b *tab) leave(cause func()) *tab {
	b.t.Helper()
	await[bool](b, "the page", `() => document.left = true`)
	cause()
	await[bool](b, "the next page", `() => !document.left || null`)
	return b
}

// confirm presses a button that asks first, and says yes.
func (b *tab) confirm(words string) *tab {
	b.t.Helper()
	b.click(words).text(":popover-open")
	return b.press(words)
}

func (b *tab) signIn(email, password string) *tab {
	b.t.Helper()
	return b.fill("Email address", email).fill("Password", password).enter()
}

// signedInAs opens a tab in which an operator has logged in.
func signedInAs(t *testing.T, f *harness.Foyer, email string) *tab {
	t.Helper()
	home := "/dashboard"
	if email == admin {
		home = "/admin"
	}
	return newTab(t, f).open("/login").signIn(email, harness.Password).at(home)
}
