package journey

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
)

type wholesaleStatus struct{ Status, Reason string }

func customerPath(of *client) string { return "/api/orgs/current/customers/" + of.User.ID }

func apply(c *client) harness.Response {
	return c.Post("/api/wholesale/apply", body{"companyName": "Corner Cafe", "businessType": "cafe", "taxId": "12-345"})
}

func TestAPlainCustomerHasNoStaffPermissionAndABusinessOwnsOnlyItself(t *testing.T) {
	f := start(t)
	staff := f.SignUp(ownerEmail, "Roastery")
	plain, business := f.ClientIn("roastery").SignUp(userEmail, ""), f.ClientIn("roastery").SignUp(numbered(1), "Roastery")
	assert.Nil(t, verdict(plain).Organization)
	assert.Empty(t, verdict(plain).Permissions)
	plain.Get("/api/auth/check?permission=report:view").Is(403)
	assert.Contains(t, f.Mail.Await(t, userEmail, "Welcome").Subject, "Roastery")

	assert.Equal(t, []string{"business", "owner"}, []string{business.Organization.Type, business.Organization.Role})
	assert.NotEqual(t, staff.Organization.Slug, business.Organization.Slug)
	for _, permission := range []string{"billing:manage", "customer:manage"} {
		assert.NotContains(t, verdict(business).Permissions, permission)
		business.Get("/api/auth/check?permission=" + permission).Is(403)
	}
	for c, want := range map[*client][]string{
		staff: {"platform", "tenant"}, business: {staff.Organization.OrgID, "business"}, plain: {staff.Organization.OrgID, ""},
	} {
		header := c.Check().Header
		assert.Equal(t, want, []string{header.Get("X-Foyer-Realm"), header.Get("X-Foyer-Org-Type")})
	}
	business.Get("/api/orgs/" + staff.Organization.OrgID).Is(404)
	staff.Get("/api/orgs/" + business.Organization.OrgID).Is(404)
	for _, path := range []string{"/api/orgs/current/customers", "/api/billing/subscription", "/api/auth/activate", "/api/admin/users"} {
		business.Get(path).Is(404)
	}
	for _, slug := range []string{"unknown", business.Organization.Slug} {
		f.ClientIn(slug).Get("/api/public").Is(404)
		f.ClientIn(slug).Register(userEmail, password, "").Is(404)
	}
}

func TestACustomerAppliesIsRejectedAppliesAgainAndIsApproved(t *testing.T) {
	f := start(t, harness.WithWebhooks())
	staff := f.SignUp(ownerEmail, "Roastery")
	staff.AddMember(numbered(1), "admin")
	staff.AddMember(numbered(2), "accountant")
	c := f.ClientIn("roastery").SignUp(userEmail, "")
	status := func() wholesaleStatus { return harness.As[wholesaleStatus](c.Get("/api/wholesale/status")) }
	assert.Equal(t, "none", status().Status)
	assert.Equal(t, "retail", verdict(c).AccountType)

	c.Post("/api/wholesale/apply", body{}).Rejects("companyName", "businessType")
	apply(c).Is(200)
	apply(c).Is(409)
	assert.Equal(t, "pending", status().Status)
	for address, told := range map[string]int{ownerEmail: 1, numbered(1): 1, numbered(2): 0} {
		assert.Len(t, mails(f, address, "wholesale application"), told, address)
	}

	staff.Post(customerPath(c)+"/wholesale/reject", body{}).Rejects("reason")
	staff.Post(customerPath(c)+"/wholesale/reject", body{"reason": "Too far away"}).Is(200)
	assert.Equal(t, wholesaleStatus{"rejected", "Too far away"}, status())
	f.Mail.Await(t, userEmail, "Too far away")

	apply(c).Is(200)
	staff.Post(customerPath(c)+"/wholesale/approve", body{}).Rejects("paymentTerms", "priceList")
	staff.Post(customerPath(c)+"/wholesale/approve", body{"paymentTerms": "Net 30", "priceList": "Trade"}).Is(200)
	f.Mail.Await(t, userEmail, "Net 30")
	v := verdict(c)
	assert.Equal(t, []string{"wholesale", "Net 30", "Trade"}, []string{v.AccountType, v.PaymentTerms, v.PriceList})
	assert.Equal(t, "wholesale", claimsOf(t, c.Refresh().AccessToken)["accountType"])
	f.Idle()
	approved := f.Host.Events("wholesale.approved")
	require.Len(t, approved, 1)
	assert.Subset(t, approved[0].Data, map[string]string{
		"userId": c.User.ID, "realm": staff.Organization.OrgID, "accountType": "wholesale", "paymentTerms": "Net 30", "priceList": "Trade",
	})
}

func TestStaffSearchFilterAndDisableOnlyTheirOwnCustomers(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		staff, rival := f.SignUp(ownerEmail, "Roastery"), f.SignUp(userEmail, "Rival")
		first, second := f.ClientIn("roastery").SignUp(numbered(1), ""), f.ClientIn("roastery").SignUp(numbered(2), "")
		f.ClientIn("rival").SignUp(numbered(3), "")
		first.Put("/api/auth/profile", body{"lastName": "Ångström"}).Is(200)
		apply(second).Is(200)
		for query, want := range map[string][]string{
			"": {numbered(2), numbered(1)}, "q=USER2": {numbered(2)}, "q=%C3%A5NG": {numbered(1)}, "q=%25": {},
			"wholesale=pending": {numbered(2)}, "wholesale=none": {numbered(1)},
		} {
			found := harness.Items[harness.User](staff.Get("/api/orgs/current/customers?" + query))
			assert.Equal(t, want, pluck(found, func(u harness.User) string { return u.Email }), query)
		}
		staff.Get("/api/orgs/current/customers?wholesale=maybe").Rejects("wholesale")

		rival.Patch(customerPath(first), body{"disabled": true}).Is(404)
		staff.Patch(customerPath(rival), body{"disabled": true}).Is(404)
		staff.Patch(customerPath(first), body{}).Rejects("disabled")
		staff.Patch(customerPath(first), body{"disabled": true}).Is(200)
		first.Check().Is(401)
		first.TryLogin(password).Is(401)
		staff.Patch(customerPath(first), body{"disabled": false}).Is(200)
		first.Check().Is(401)
		first.Login()
	})
}

func TestARealmAndItsBusinessesFollowTheirOrganizationsStatus(t *testing.T) {
	f := start(t)
	staff, id := f.Buy("starter", ownerEmail, "Roastery")
	c := f.ClientIn("roastery").SignUp(userEmail, "Corner Cafe")
	f.Stripe.Cancel(id)
	f.Deliver()
	for _, r := range []harness.Response{
		c.Check(), c.Get("/api/orgs/current"), c.TryLogin(password), c.Post("/api/auth/refresh", nil), c.Register(numbered(1), password, ""),
	} {
		r.Fails(403, "ORG_SUSPENDED")
	}
	f.Stripe.Pay(subscribe(f, staff, "starter").ID, buyer)
	f.Deliver()
	c.Refresh().Get("/api/orgs/current").Is(200)

	staff.Delete("/api/orgs/current", body{"password": password}).Is(204)
	c.Check().Is(404)
	assert.NotEqual(t, "roastery", f.SignUp(numbered(2), "Roastery").Organization.Slug, "nobody inherits the customers' links")
}
