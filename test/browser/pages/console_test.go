package pages

import (
	"net/http"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/test/harness"
)

func startWithAdmin(t *testing.T, more ...harness.Option) (*harness.Foyer, visitor) {
	const admin = "admin@example.com"
	f := harness.Start(t, append(more, harness.WithAdmin(admin, password))...)
	return f, platformAdmin(t, f, admin)
}

// firstRow follows the first link in a page's table.
func (p page) firstRow() page { return p.by.get(p.doc.Find("td a").AttrOr("href", "/none")) }

func TestTheOverviewCountsAndNamesAnUnknownPrice(t *testing.T) {
	f, admin := startWithAdmin(t)
	_, subscription := f.Buy("professional", owner, "Acme")
	f.Stripe.ChangePrice(subscription, "price_legacy")
	f.Deliver()
	overview := admin.get("/admin").sees("No plan has the price price_legacy").sees("Professional1")
	assert.Equal(t, "Sign-ups in the last 30 days: 2; "+f.Clock.Now().Format("2 Jan")+": 2",
		overview.doc.Find(".chart").AttrOr("aria-label", ""))
}

func TestAnAdminHelpsABuyerAndACustomer(t *testing.T) {
	f, admin := startWithAdmin(t)
	f.Pay("starter", colleague, "Globex")
	f.Deliver()
	lost := f.Link(colleague, "/activate")
	admin.get("/admin/users?q=colleague").firstRow().submit("/resend-activation").follow().sees("A new activation link")
	assert.NotEqual(t, lost, f.Link(colleague, "/activate"))
	admin.get("/admin/organizations?q=globex").firstRow().submit("/correct-email", "email", "right@example.com").follow().
		sees("right@example.com")

	f.SignUp(owner, "Acme")
	customer := f.ClientIn("acme").SignUp(shopper, "")
	customer.EnrolTOTP()
	detail := admin.get("/admin/users?realm=acme").firstRow().submit("/reset-second-factor").follow().sees("The second factors are removed")
	customer.Login().Check().Is(http.StatusOK)
	detail.submit("/sign-out").follow().sees("Signed in on 0 devices")
}

func TestTheSandboxPlaysASubscriptionsWholeLife(t *testing.T) {
	f := harness.Start(t, harness.Dev(), harness.Set("REQUIRE_EMAIL_VERIFICATION", "false"))
	v := stranger(t, f)
	v.get("/signup").submit("/signup", "firstName", "Acme", "email", owner, "password", password).follow().sees("Step 1 of 4")
	v.get("/pricing").sees("go to billing")
	subscribe := func() (checkout page, path string) {
		address := v.get("/settings/billing").submit("/subscribe", "planId", "starter").target()
		return v.get(address), strings.TrimPrefix(address, f.URL)
	}

	checkout, path := subscribe()
	checkout.submit(path, "method", "debit").follow().sees("Please do not pay again")
	v.get("/settings/billing").submit("/subscribe", "planId", "starter").is(http.StatusConflict).sees("no need to pay again")
	v.get(path).submit("/settle", "arrives", "false").follow().sees("The payment failed")

	checkout, path = subscribe()
	address := checkout.submit(path).follow().follow().sees("Your subscription is active").submit("/portal").target()
	for _, step := range [][2]string{
		{"renew", "Renews on"}, {"cancel-later", "Cancels on"}, {"resume", "Renews on"}, {"cancel-now", "The subscription has ended"},
	} {
		v.get(address).submit(strings.TrimPrefix(address, f.URL), "action", step[0]).follow().is(http.StatusOK)
		v.get("/settings/billing").sees(step[1])
	}
	v.get("/settings/billing").sees("Choose Enterprise")
}

func TestTheConsoleShowsALockoutAndLiftsIt(t *testing.T) {
	f, admin := startWithAdmin(t, harness.Set("RATE_LIMITS", "on"))
	user := f.SignUp(owner, "Acme")
	for range 5 {
		user.TryLogin(newPassword).Is(http.StatusUnauthorized)
	}
	user.TryLogin(password).Is(http.StatusTooManyRequests)

	lifted := admin.get("/admin/users/" + user.User.ID).sees("Locked out").sees("The password is locked until").submit("/unlock").follow()

	assert.NotContains(t, lifted.sees("Lockout lifted").says(), "Locked out")
	user.Login()
}
