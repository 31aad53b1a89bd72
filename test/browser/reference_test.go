package browser

import (
	"fmt"
	"os"
	"path/filepath"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
)

// unfold opens every fold, and gives how far the page then sticks out of the window.
const unfold = `() => {
	document.querySelectorAll("details").forEach((fold) => fold.open = true);
	return [document.documentElement.scrollWidth - document.documentElement.clientWidth];
}`

// abridge leaves one of each kind of entry, which spares axe-core some 15,000 elements that repeat.
const abridge = `() => {
	document.querySelectorAll("article:not(#check, #forward, #register, #adminDeleteUser, #post-oauth-token, #object-User)")
		.forEach((e) => e.remove());
	return true;
}`

func TestTheAPIReferenceFitsAPhoneAndADesktopAndIsAccessible(t *testing.T) {
	a := newAuditor(t, harness.Start(t))
	for _, width := range []int64{360, 1280} {
		a.do(chromedp.EmulateViewport(width, 900))
		a.open("/docs").sees("Sign in with a password")
		if dir := os.Getenv("FOYER_TEST_SCREENSHOTS"); dir != "" {
			for _, id := range []string{"main", "login"} {
				await[bool](a.tab, id, `(id) => (document.getElementById(id).scrollIntoView(), true)`, id)
				picture, err := chromedp.Run(a.ctx, chromedp.CaptureScreenshot())
				require.NoError(t, err)
				require.NoError(t, os.WriteFile(filepath.Join(dir, fmt.Sprintf("reference-%s-%d.png", id, width)), picture, 0o600))
			}
		}
		assert.Equal(t, []int{0}, await[[]int](a.tab, "the page", unfold), "at %d", width)

		await[bool](a.tab, "the page", abridge)
		_, err := chromedp.Run(a.ctx, chromedp.Evaluate[bool](a.axe+"\n;true"))
		require.NoError(t, err)
		for _, scheme := range []string{"dark", "light"} {
			_, err := chromedp.Call(a.ctx, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Features: []*emulation.MediaFeature{
				{Name: "prefers-color-scheme", Value: scheme}, {Name: "prefers-reduced-motion", Value: "reduce"},
			}})
			require.NoError(t, err)
			assert.Empty(t, await[[]string](a.tab, "axe-core", audit, scheme), "at %d in %s", width, scheme)
		}
	}
}
