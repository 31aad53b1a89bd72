package journey

import (
	"maps"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/test/harness"
)

func agreedAt(t *testing.T, f *foyer, email string) time.Time {
	u, err := f.Store().Users().ByEmail(t.Context(), realm.Platform, user.Email(email))
	require.NoError(t, err)
	return u.TermsAgreedAt
}

func TestTheTimeOfAgreementIsKeptForEveryWayToMakeOnesOwnAccount(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		owner := f.SignUp(ownerEmail, "Acme")
		for i, join := range []func(email string){
			func(email string) { f.Client().Register(email, password, "") },
			func(email string) { owner.AddMember(email, "viewer") },
			func(email string) { f.Pay("starter", email, "Globe"); f.Deliver() },
			func(string) { f.Client().Activate(f.Token(numbered(2), "/activate")).Is(200) },
			func(email string) {
				f.OIDC.SignInAs(f.OIDC.Person(email))
				via(f.Client(), f.OIDC, "oidc", body{"action": "register"})
			},
		} {
			// The buyer agrees at the checkout, and again when they activate.
			email := numbered([]int{0, 1, 2, 2, 3}[i])
			f.Clock.Advance(time.Minute)
			join(email)
			assert.WithinDuration(t, f.Clock.Now(), agreedAt(t, f, email), time.Second, "way %d", i)
		}
		first := agreedAt(t, f, ownerEmail)
		owner.Login()
		f.Client().Register(ownerEmail, password, "")
		assert.Equal(t, first, agreedAt(t, f, ownerEmail), "neither a sign-in nor a stranger's form is an agreement")
		assert.Zero(t, agreedAt(t, f, "root@example.com"), "the host made this account")

		f.Client().Register(userEmail, password, "")
		f.OIDC.SignInAs(f.OIDC.Person(userEmail))
		via(f.Client().Elsewhere(), f.OIDC, "oidc", body{"action": "login"})
		assert.Zero(t, agreedAt(t, f, userEmail), "a stranger's agreement does not bind the address's owner")
	}, harness.WithSSO(), harness.Set("TERMS_URL", "https://example.com/terms"), harness.WithAdmin("root@example.com", password))
}

func TestWithoutTermsNobodyAgrees(t *testing.T) {
	f := start(t)
	f.SignUp(ownerEmail, "Acme")
	assert.Zero(t, agreedAt(t, f, ownerEmail))
}

func describedPaths(f *foyer) string {
	described := harness.As[struct{ Paths map[string]struct{} }](f.Client().Get("/openapi.json"))
	return strings.Join(slices.Collect(maps.Keys(described.Paths)), " ")
}

func TestWholesaleAndCustomersAreSwitchedOffAndOnAgainWithNothingLost(t *testing.T) {
	f := start(t)
	staff := f.SignUp(ownerEmail, "Roastery")
	c := f.ClientIn("roastery").SignUp(userEmail, "")
	apply(c).Is(200)
	staff.Post(customerPath(c)+"/wholesale/approve", body{"paymentTerms": "Net 30", "priceList": "Trade"}).Is(200)
	status := func(c *client, method, path string) int {
		return c.Send(method, path, "application/json", []byte("{}")).Status
	}

	retail := f.Replica(harness.Set("WHOLESALE", "off"))
	assert.Equal(t, "retail", verdict(c.At(retail)).AccountType)
	assert.NotContains(t, string(c.At(retail).Check().Body), "Net 30")
	assert.Equal(t, "retail", claimsOf(t, c.At(retail).Login().AccessToken)["accountType"])
	assert.Equal(t, 404, status(c.At(retail), "POST", "/api/wholesale/apply"))
	assert.Equal(t, 404, status(staff.At(retail), "POST", customerPath(c)+"/wholesale/reject"))
	assert.NotContains(t, string(staff.At(retail).Get("/api/orgs/current/customers").Is(200).Body), "Net 30")
	staff.At(retail).Get("/api/orgs/current/customers?wholesale=approved").Rejects("wholesale")
	assert.NotContains(t, describedPaths(retail), "wholesale")
	assert.Contains(t, describedPaths(retail), "/org/{slug}/api/auth/login")

	alone := f.Replica(harness.Set("CUSTOMERS", "off"))
	for _, path := range []string{
		"/api/auth/check", "/api/auth/forward", "/api/public", "/login", "/.well-known/openid-configuration", "/oauth/jwks", "/",
	} {
		assert.Equal(t, 404, c.At(alone).Get(path).Status, path)
	}
	assert.Equal(t, 404, staff.At(alone).Get("/api/orgs/current/customers").Status)
	assert.NotContains(t, verdict(staff.At(alone)).Permissions, "customer:manage")
	assert.NotRegexp(t, "customer|wholesale|/org/", describedPaths(alone))
	alone.Admin().Post("/api/admin/apps",
		body{"name": "Shop", "type": "spa", "realm": "customers", "redirectUris": []string{"https://example.com/"}}).Rejects("realm")
	alone.CleanUp()

	assert.Equal(t, "wholesale", verdict(c.Login()).AccountType)
	assert.Contains(t, verdict(staff.Login()).Permissions, "customer:manage")
}

func TestAFirstNameIsNeededOnlyWhereTheFormAsksForOne(t *testing.T) {
	f := start(t)
	form := body{"email": userEmail, "password": password, "firstName": ""}
	f.Client().Post("/api/auth/register", form).Rejects("firstName")
	f.Replica(harness.Set("SIGNUP_FIELDS", "none")).Client().Post("/api/auth/register", form).Is(202)
}
