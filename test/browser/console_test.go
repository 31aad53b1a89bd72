package browser

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/test/harness"
)

func TestSupportFindsAndImpersonatesAUserOnAPhoneWithoutJavaScript(t *testing.T) {
	f := harness.Start(t, withAdmin)
	member := f.SignUp(owner, "Acme").AddMember(colleague, "viewer")
	member.TryLogin("not-the-password")
	b := newTab(t, f).withoutScript()
	b.do(chromedp.EmulateViewport(375, 760))
	fits := func(name string) {
		assert.LessOrEqual(t, await[int](b, "the width", `() => document.documentElement.scrollWidth`), 375, "%s is wider than the phone", name)
		if dir := os.Getenv("FOYER_TEST_SCREENSHOTS"); dir != "" {
			b.photograph(filepath.Join(dir, "phone-"+name+".png"), "light")
		}
	}

	b.open("/login").signInAsAdmin(f).at("/admin")
	fits("overview")
	b.fill("Find a user or an organization", "acm").enter().press("Acme").sees("Wrong password")
	fits("organization")
	b.press(colleague).fill("Reason", "Ticket 7").enter().press("Start impersonating").at("/dashboard").sees("is impersonating " + colleague)
	fits("impersonating")
	b.press("Stop").sees("no longer signed in as").sees("Support signed in as a user").confirm("Disable user").sees("The account is disabled")
	fits("user")
}
