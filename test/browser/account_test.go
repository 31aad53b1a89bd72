package browser

import (
	"net/http"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/test/harness"
)

func TestAnOwnerSignsUpInvitesChangesARoleAndRemoves(t *testing.T) {
	f := harness.Start(t)
	b := newTab(t, f).open("/signup").fill("First name", "Acme").fill("Last name", "Owner").fill("Email address", " Owner@Example.com ")
	b.fill("Password", password).choose("Country", "Japan").fill("Organization name", "Acme").enter()
	code := f.Mail.Await(t, owner, "/verify-email").Code()
	b.sees("Check your email").fill("Code", code[:3]+" "+code[3:]).enter().at("/onboarding").press("Finish later")
	b.press("Members").fill("Invite by email", colleague).choose("Role", "Accountant").press("Send invitation")

	other := newTab(t, f).open(f.Link(colleague, "/invite")).sees("Join Acme")
	other.fill("Your name", "Acme Colleague").fill("Password", password).enter().at("/dashboard").sees("Accountant")
	other.open("/settings/audit").sees("Your role does not allow this")

	b.press("Members").choose("Role of Acme Colleague", "Admin").press("Change").sees("now has the role admin")
	other.open("/settings/audit").sees("Accountant → Admin")

	b.confirm("Remove").sees("The member is removed")
	other.open("/settings/audit").sees("You are not in an organization")
}

func TestAForgottenPasswordIsResetOnAnotherDevice(t *testing.T) {
	const next = "amber-Lantern-harbour-77"
	f := harness.Start(t)
	f.SignUp(owner, "Acme")
	b := newTab(t, f).open("/login").press("Forgot password?").fill("Email address", owner).enter().sees("Check your email")
	link := f.Link(owner, "/reset-password")
	newTab(t, f).open(link).fill("New password", next).enter().at("/login").sees("Your password is changed")

	b.open(link).sees("Link already used").press("Sign in")
	b.signIn(owner, password).sees("is not right").signIn(owner, next).at("/dashboard")
}

func TestAScriptedLoadLeavesALinkWorking(t *testing.T) {
	f := harness.Start(t)
	f.Pay("starter", owner, "Acme")
	f.Deliver()
	f.Client().Register(colleague, password, "Other")
	activation, verification := f.Link(owner, "/activate"), f.Link(colleague, "/verify-email")

	scanner := newTab(t, f)
	for _, link := range []string{activation, verification} {
		f.Client().Send(http.MethodHead, link, "", nil).Is(http.StatusOK)
		assert.NotContains(t, scanner.open(link).text("h1"), "Link")
	}
	f.Client().Activate(harness.TokenOf(activation)).Is(http.StatusOK)
	f.Client().Post("/api/auth/verify-email", harness.Body{"token": harness.TokenOf(verification), "password": password}).Is(http.StatusOK)
}

func TestACustomerAppliesAndStaffApproveInTheSameBrowser(t *testing.T) {
	f := harness.Start(t)
	f.SignUp(owner, "Acme")
	b := signedInAs(t, f, owner).press("/org/acme").sees("Welcome to Acme").press("Create an account")
	b.fill("First name", "Acme Shopper").fill("Email address", shopper).fill("Password", password).fill("Business name", "Corner Café").enter()
	b.open(f.Link(shopper, "/org/acme/verify-email")).press("Verify and continue").at("/org/acme/dashboard").sees("Retail account")
	b.press("Apply for wholesale").fill("Type of business", "Café").enter().sees("under review")

	b.open(f.Mail.Await(t, owner, "/settings/customers/").Link("/settings/customers/")).sees("Corner Café")
	b.fill("Payment terms", "Net 30").fill("Price list", "Trade").enter().sees("The application is approved")

	b.open("/org/acme/wholesale/status").sees("Approved").sees("Net 30").press("Members").sees("Who works in Corner Café")
	b.press("Sign out").at("/org/acme/login").open("/dashboard").sees("Your public page")
}

func TestTheSwitcherMovesBetweenOrganizations(t *testing.T) {
	f := harness.Start(t)
	f.SignUp(owner, "Acme")
	b := signedInAs(t, f, owner).click("Acme\nOwner").press("Add an organization").press("Create an organization")
	b.fill("Organization name", "Globe").enter().sees("You are now the owner of Globe")
	b.click("Globe\nOwner").press("Acme\nOwner")
	assert.Equal(t, "Acme", b.text("h1"))
}

func TestAnAdminRunsThePlatformFromTheConsole(t *testing.T) {
	f := harness.Start(t, withAdmin)
	buyer, _ := f.Buy("starter", owner, "Acme")
	f.Mail.Reject(colleague)
	buyer.Post("/api/orgs/current/invites", harness.Body{"email": colleague, "role": "viewer"}).Is(http.StatusCreated)
	f.Idle()

	b := newTab(t, f).open("/login").signInAsAdmin(f).sees("Subscriptions by plan")
	b.press("Organizations").fill("Filter this list", "acm").enter().press("Acme").confirm("Suspend").sees("The organization is suspended")
	buyer.Check().Fails(http.StatusForbidden, "ORG_SUSPENDED")
	b.press("Restore")
	buyer.Check().Is(http.StatusOK)

	b.press(owner).confirm("Disable user").sees("The user is disabled")
	buyer.Check().Is(http.StatusUnauthorized)
	b.press("Enable user").press("Platform audit").sees("Account disabled")

	b.press("Mail log").sees(colleague).sees("Failed")
	f.Mail.Accept(colleague)
	b.press("Failed jobs").press("Retry now").sees("The job is queued again")
	f.Link(colleague, "/invite")
}

const admin = "admin@example.com"

var withAdmin = harness.WithAdmin(admin, password)

// signInAsAdmin fills the login form, and passes the second factor that an admin must have.
func (b *tab) signInAsAdmin(f *harness.Foyer) *tab {
	b.t.Helper()
	f.SignInAdmin(admin, password)
	return b.signIn(admin, password).press("Recovery code").fill("Recovery code", f.RecoveryCode(admin)).enter()
}
