package browser

import (
	"net/http"
	"testing"

	"github.com/foyer-project/foyer/test/harness"
)

func TestAnOwnerSignsInByEmailAndConnectsADirectory(t *testing.T) {
	f := harness.Start(t, harness.Set("EMAIL_SIGN_IN", "on"))
	f.SignUp(owner, "Acme").AddDomain("staff.example", nil)
	b := newTab(t, f).open("/login?returnTo=/settings/directory").inspect("email-login").fill("Email address", owner).
		press("Email me a code instead")
	b.sees("Check your email").inspect("email-code").fill("Code", f.Mail.Await(t, owner, "/login/email/verify").Code()).enter()
	b.press("Create a token").press("Create token").sees("shown only this once").inspect("directory-token")
	d := harness.Directory{Client: f.Client().Bearer(b.text("#scim-token"))}
	d.Add("ada@staff.example")
	d.TryAdd(shopper).Is(http.StatusBadRequest)
	b.open("/settings/directory").sees("Active users: 1").sees(shopper).inspect("directory")
}
