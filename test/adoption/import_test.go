package adoption

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
	"github.com/foyer-project/foyer/test/need"
)

// hashOf gives the bcrypt hash of harness.Password that the example file holds.
func hashOf(t *testing.T) string {
	return strings.Split(strings.Split(example(t, "users.csv"), "\n")[1], ",")[1]
}

func as(f *harness.Foyer, slug, email string) *harness.Client {
	c := f.ClientIn(slug)
	c.Email, c.Password = email, harness.Password
	return c
}

func sortedLines(text string) []string { return slices.Sorted(strings.Lines(text)) }

func TestImportedUsersSignInWithTheirRolesAndASecondRunChangesNothing(t *testing.T) {
	t.Parallel()
	need.EachDatabase(t, func(t *testing.T, database string) {
		f := harness.Start(t, harness.On(database))
		file := harness.InRepo(t, "docs/examples/users.csv")

		assert.Contains(t, f.Run("import", "users", file, "--dry-run").OK(), "Would import 3 users, 1 organization and 2 memberships.")
		require.Zero(t, f.Count("users"))
		assert.Equal(t, "Imported 3 users, 1 organization and 2 memberships.\nIgnored columns: none.\nUsers without a password: 1.\n",
			f.Run("import", "users", file).OK())

		books := as(f, "", "books@example.com").Login()
		assert.Equal(t, "Books, Payroll", books.User.LastName)
		assert.Equal(t, []string{"Café Münster", "accountant", "active"}, []string{
			books.Organization.Name, books.Organization.Role, books.Organization.Status,
		})
		assert.Equal(t, 1, f.Count("users WHERE password_hash LIKE '$argon2id$%'"), "the hash is upgraded")

		before, events := f.Run("export", "users").OK(), f.Count("events")
		assert.Contains(t, f.Run("import", "users", file).OK(), "Imported 0 users.\nHere already, and left unchanged: 3.")
		assert.Equal(t, before, f.Run("export", "users").OK())
		assert.Equal(t, events, f.Count("events"))
		assert.Zero(t, f.Count("mails"))
	})
}

func TestImportedHashesOfEveryKindSignIn(t *testing.T) {
	t.Parallel()
	f, bcrypt := harness.Start(t, harness.Set("PASSWORD_HASH", "argon2id")), hashOf(t)[3:]
	hashes := []string{
		"$2a" + bcrypt, "$2b" + bcrypt, "$2y" + bcrypt,
		"$argon2i$v=19$m=4096,t=3,p=1$c2l4dGVlbi1ieXRlLXNsdA$0oWtOt0Ob09jHd9es0hdMEDd79Ud9dgJ8Ukr5T1hNs4",
		"pbkdf2_sha256$10000$pepperpot$axQt8s7SVi7Mry45D6qcF9NY9Zj48plkcF7oahDZOJQ=",
	}
	file := "email;password_hash\n"
	for i, hash := range hashes {
		file += fmt.Sprintf("user%d@example.com;%s\n", i, hash)
	}
	assert.Contains(t, f.Run("import", "users", write(t, "users.csv", file)).OK(), "count as verified")
	for i := range hashes {
		user := as(f, "", fmt.Sprintf("user%d@example.com", i))
		user.TryLogin("not the password").Is(401)
		user.Login()
	}
	assert.Equal(t, len(hashes), f.Count("users WHERE password_hash LIKE '$argon2id$v=19$m=19456,t=2,p=1$%'"))
}

func TestBadRowsAreNamedAndNothingIsWrittenUnlessTheyAreSkipped(t *testing.T) {
	t.Parallel()
	f := harness.Start(t)
	file := write(t, "users.csv", strings.Join([]string{
		"email,password_hash,first_name,email_verified,org,role",
		"good@example.com,,Good,true,Acme,viewer",
		"not an address,,,true,Lost,owner",
		"plain@example.com,hunter2hunter2,,true,,",
		"",
		"maybe@example.com,,,perhaps,,",
		"boss@example.com,,,true,Acme,boss",
		"GOOD@example.com,,Other,true,,",
		"good@example.com,,Good,true,acme,owner",
	}, "\n"))

	said := f.Run("import", "users", file).Fails()
	for _, want := range []string{
		"line 3: email:", "line 4: password_hash:", "line 6: email_verified:", "line 7: role:", "line 8: email: Line 2", "line 9: role: Line 2",
		"6 bad rows, so nothing was written",
	} {
		assert.Contains(t, said, want)
	}
	assert.NotContains(t, said, "hunter2")
	assert.Zero(t, f.Count("users")+f.Count("tenants"))

	assert.Equal(t,
		"Imported 1 user, 1 organization and 1 membership.\nSkipped as invalid: 6.\nOrganizations without an owner: acme.\nIgnored columns: "+
			"none.\nUsers without a password: 1.\n",
		f.Run("import", "users", file, "--skip-invalid").OK())
}

func TestNamesThatShareASlugStayApartAtEveryRun(t *testing.T) {
	t.Parallel()
	f := harness.Start(t)
	file := write(t, "users.csv",
		"email,org,role\na@example.com,A & B,owner\nb@example.com,A and B,owner\nc@example.com,🙂,owner\nd@example.com,🙃,owner\n")
	for range 2 {
		f.Run("import", "users", file).OK()
		assert.Equal(t, []int{4, 4}, []int{f.Count("tenants"), f.Count("memberships")})
	}
}

func TestImportGivesNoRoleToAStrangerWhoRegisteredTheAddressFirst(t *testing.T) {
	t.Parallel()
	f := harness.Start(t)
	f.Client().Register("owner@example.com", "a stranger's password", "").Is(202)
	assert.Contains(t, f.Run("import", "users", harness.InRepo(t, "docs/examples/users.csv")).Fails(), "line 2: email: Somebody registered")
}

func TestImportIntoACustomerRealm(t *testing.T) {
	t.Parallel()
	f := harness.Start(t)
	slug, file := f.SignUp("staff@example.com", "Roastery").Organization.Slug, harness.InRepo(t, "docs/examples/users.csv")
	assert.Contains(t, f.Run("import", "users", file, "--realm", "nowhere").Fails(), `No organization has the slug "nowhere"`)

	f.Run("import", "users", file, "--realm", slug).OK()
	assert.Equal(t, "business", as(f, slug, "owner@example.com").Login().Organization.Type)
	as(f, "", "owner@example.com").TryLogin(harness.Password).Is(401)
	assert.Len(t, sortedLines(f.Run("export", "users", "--realm", slug).OK()), 4)
}

func TestExportRoundTripsWithSecondFactorsAndSubscriptions(t *testing.T) {
	t.Parallel()
	from := harness.Start(t)
	owner, _ := from.Buy("professional", "owner@example.com", "=Acme, \"Ünïcode\"")
	owner.Put("/api/auth/profile", harness.Body{"firstName": "'t", "lastName": "@Home", "phone": "+1 415 555 0132"}).Is(200)
	owner.Post("/api/orgs", harness.Body{"name": "Second", "country": "jp"}).Is(201)
	owner.AddMember("viewer@example.com", "viewer")
	factor := owner.EnrolTOTP()
	assert.Contains(t, from.Run("export", "orgs").OK(), `"'=Acme`, "a spreadsheet runs no formula")

	for _, format := range []string{"csv", "json"} {
		to := harness.Start(t, harness.WithoutStripe())
		for _, kind := range []string{"orgs", "users"} {
			to.Run("import", kind, write(t, kind, from.Run("export", kind, "--format", format).OK())).OK()
			assert.Equal(t, sortedLines(from.Run("export", kind).OK()), sortedLines(to.Run("export", kind).OK()), "%s as %s", kind, format)
		}
		moved := as(to, "", "owner@example.com")
		demand := harness.As[harness.Outcome](moved.TryLogin(harness.Password))
		require.True(t, demand.MFARequired)
		moved.Enter(moved.Post("/api/auth/mfa/verify", harness.Body{"mfaToken": demand.MFAToken, "token": to.TOTP(factor.Secret)}))
		assert.Len(t, moved.Organizations, 2)
	}
}

func TestOldDashboardTokenMakesAnOwnerOnceAndSignsNobodyIn(t *testing.T) {
	t.Parallel()
	const token = "old-dashboard-link-secret-7f3a"
	f, file := harness.Start(t), harness.InRepo(t, "docs/examples/orgs.csv")
	assert.Equal(t, "Imported 2 organizations.\nIgnored columns: none.\n", f.Run("import", "orgs", file).OK())
	claim := func(c *harness.Client, token string) harness.Response {
		return c.Post("/api/auth/claim", harness.Body{"legacyToken": token})
	}

	claim(f.Client(), token).Is(401)
	f.Client().Bearer(token).Check().Is(401)
	first, second := f.SignUp("first@example.com", "One"), f.SignUp("second@example.com", "Two")
	claim(first, token+"x").Fails(400, "INVALID_TOKEN")
	claimed := harness.As[harness.Org](claim(first, token))
	assert.Equal(t, []string{"acme", "owner", "professional"}, []string{claimed.Slug, claimed.Role, claimed.Plan})

	assert.Contains(t, f.Run("import", "orgs", file).OK(), "left unchanged: 2")
	claim(second, token).Is(400)
	assert.NotContains(t, f.Run("export", "orgs").OK(), token)
	assert.Zero(t, f.Count("challenges WHERE digest = '"+token+"'"))
}

func TestDisablingAnOwnerDoesNotReviveAnOldDashboardToken(t *testing.T) {
	t.Parallel()
	f := harness.Start(t)
	f.Run("import", "orgs", harness.InRepo(t, "docs/examples/orgs.csv")).OK()
	f.Run("import", "users", write(t, "users.csv", "email,org,role,disabled\nowner@example.com,acme,owner,true")).OK()
	f.SignUp("former@example.com", "Own").Post("/api/auth/claim", harness.Body{"legacyToken": "old-dashboard-link-secret-7f3a"}).Is(400)
}

func TestAMailboxAloneDoesNotRemoveAnImportedSecondFactor(t *testing.T) {
	t.Parallel()
	f := harness.Start(t)
	f.Run("import", "users", write(t, "users.csv",
		"email,email_verified,totp_secret\nuser@example.com,false,JBSWY3DPEHPK3PXPJBSWY3DPEHPK3PXP")).OK()
	c := as(f, "", "user@example.com")
	c.Post("/api/auth/reset/request", harness.Body{"email": c.Email}).Is(202)
	c.Post("/api/auth/reset/confirm", harness.Body{"token": f.Token(c.Email, "/reset-password"), "password": harness.Password}).Is(204)
	assert.True(t, harness.As[harness.Outcome](c.TryLogin(harness.Password)).MFARequired)
}

func TestOnlyAVerifiedUserClaims(t *testing.T) {
	t.Parallel()
	f := harness.Start(t, harness.Set("REQUIRE_EMAIL_VERIFICATION", "false"))
	f.Run("import", "orgs", harness.InRepo(t, "docs/examples/orgs.csv")).OK()
	c := f.Client()
	c.Enter(c.Register("new@example.com", harness.Password, ""))
	c.Post("/api/auth/claim", harness.Body{"legacyToken": "old-dashboard-link-secret-7f3a"}).Fails(403, "EMAIL_NOT_VERIFIED")
}

func TestImportedOrganizationFollowsItsSubscription(t *testing.T) {
	t.Parallel()
	elsewhere := harness.Start(t)
	paid := elsewhere.Pay("enterprise", "buyer@example.com", "Acme")
	f := harness.Start(t, harness.Set("STRIPE_API_URL", elsewhere.Stripe.URL))
	f.Run("import", "orgs", write(t, "orgs.csv", "Name,Stripe Subscription ID\nAcme,"+paid.SubscriptionID)).OK()

	f.Sweep()
	assert.Contains(t, f.Run("export", "orgs").OK(), "enterprise,active,"+paid.CustomerID)
	assert.Contains(t, f.Run("import", "orgs", write(t, "orgs.csv", "name,stripe_subscription_id\nOther,"+paid.SubscriptionID)).Fails(),
		"line 2: stripe_subscription_id: It is that of the organization acme.")
}
