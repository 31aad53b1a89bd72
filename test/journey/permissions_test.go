package journey

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
)

// orgRoute is a route that acts on one organization, with the least role that may call it.
type orgRoute struct {
	route, least string
	input        body
	// status is the answer for those who may. Where success would change what the next caller
	// finds, it is a refusal that comes only after the permission was granted.
	status int
}

var roleLadder = []string{"viewer", "accountant", "admin", "owner"}

var orgRoutes = []orgRoute{
	{"GET /api/orgs/{org}", "viewer", nil, 200},
	{"PUT /api/orgs/{org}", "admin", body{"name": "Renamed"}, 200},
	{"PUT /api/orgs/{org}/avatar", "owner", nil, 400},
	{"DELETE /api/orgs/{org}/avatar", "owner", nil, 204},
	{"GET /api/orgs/{org}/audit", "admin", nil, 200},
	{"GET /api/orgs/{org}/members", "viewer", nil, 200},
	{"PATCH /api/orgs/{org}/members/{userId}", "owner", body{"role": "accountant"}, 200},
	{"POST /api/orgs/{org}/members/{userId}/seat", "owner", body{"from": "nobody"}, 422},
	{"DELETE /api/orgs/{org}/members/{userId}", "owner", nil, 204},
	{"GET /api/orgs/{org}/invites", "admin", nil, 200},
	{"POST /api/orgs/{org}/invites", "admin", body{"email": ownerEmail, "role": "viewer"}, 409},
	{"POST /api/orgs/{org}/invites/{id}/resend", "admin", nil, 200},
	{"DELETE /api/orgs/{org}/invites/{id}", "admin", nil, 204},
	{"GET /api/orgs/{org}/keys", "admin", nil, 200},
	{"POST /api/orgs/{org}/keys", "admin", body{"name": "CI", "permissions": []string{"org:update"}}, 201},
	{"POST /api/orgs/{org}/keys/{id}/take-over", "admin", nil, 404},
	{"DELETE /api/orgs/{org}/keys/{id}", "admin", nil, 404},
	{"GET /api/orgs/{org}/domains", "owner", nil, 200},
	{"POST /api/orgs/{org}/domains", "owner", body{"domain": "acme.example"}, 201},
	{"PATCH /api/orgs/{org}/domains/{id}", "owner", body{"joinRole": "viewer"}, 404},
	{"POST /api/orgs/{org}/domains/{id}/verify", "owner", nil, 404},
	{"DELETE /api/orgs/{org}/domains/{id}", "owner", nil, 404},
	{"GET /api/orgs/{org}/sso", "owner", nil, 200},
	{"PUT /api/orgs/{org}/sso", "owner", body{"type": "saml"}, 422},
	{"DELETE /api/orgs/{org}/sso", "owner", nil, 404},
	{"POST /api/orgs/{org}/sso/confirm", "owner", body{"fingerprint": "any"}, 404},
	{"POST /api/orgs/{org}/sso/test", "owner", nil, 404},
	{"GET /api/orgs/{org}/sso/failures", "owner", nil, 200},
	{"GET /api/orgs/{org}/scim", "owner", nil, 200},
	{"POST /api/orgs/{org}/scim/token", "owner", nil, 201},
	{"DELETE /api/orgs/{org}/scim/token", "owner", nil, 204},
	{"GET /api/orgs/{org}/customers", "admin", nil, 200},
	{"PATCH /api/orgs/{org}/customers/{id}", "admin", body{"disabled": false}, 200},
	{"POST /api/orgs/{org}/customers/{id}/wholesale/approve", "admin", body{"paymentTerms": "Net 30", "priceList": "Trade"}, 409},
	{"POST /api/orgs/{org}/customers/{id}/wholesale/reject", "admin", body{"reason": "No"}, 409},
	{"DELETE /api/orgs/{org}", "owner", body{"password": password}, 204},
}

var platformOnly = regexp.MustCompile(`/(customers|domains|sso|scim)\b`)

// routesIn gives the rows that exist in a realm, and fails where /openapi.json has others.
func routesIn(t *testing.T, f *foyer, slug string) []orgRoute {
	rows, prefix := orgRoutes, " /api/orgs/"
	if slug != "" {
		prefix = " /org/{slug}/api/orgs/"
		rows = slices.DeleteFunc(slices.Clone(rows), func(r orgRoute) bool { return platformOnly.MatchString(r.route) })
	}
	require.ElementsMatch(t,
		slices.DeleteFunc(f.Routes(), func(route string) bool { return !strings.Contains(route, prefix) }),
		pluck(rows, func(r orgRoute) string { return strings.Replace(r.route, " /api/orgs/", prefix, 1) }))
	return rows
}

func TestEveryOrganizationRouteAsEveryRoleAsAnOutsiderAndAsNobody(t *testing.T) {
	inBothRealms(t, func(t *testing.T, f *foyer, c *client) {
		owner := c.SignUp(ownerEmail, "Acme")
		callers := []*client{
			owner.AddMember(numbered(1), "viewer"), owner.AddMember(numbered(2), "accountant"), owner.AddMember(numbered(3), "admin"), owner,
		}
		target, outsider := owner.AddMember(numbered(4), "viewer"), f.ClientIn(c.Slug).SignUp(numbered(5), "Other")
		customerID := "none"
		if c.Slug == "" {
			customerID = f.ClientIn(owner.Organization.Slug).SignUp(numbered(6), "").User.ID
		}
		invited := 10
		for _, row := range routesIn(t, f, c.Slug) {
			call := func(c *client, org string) harness.Response {
				id := customerID
				if strings.Contains(row.route, "/invites/") {
					invited++
					id = harness.As[harness.Invite](tryInvite(owner, numbered(invited), "viewer")).ID
				}
				method, path, _ := strings.Cut(row.route, " ")
				return c.Do(method, strings.NewReplacer("{org}", org, "{userId}", target.User.ID, "{id}", id).Replace(path), row.input)
			}
			org := owner.Organization.OrgID
			call(f.ClientIn(c.Slug), org).Fails(401, "UNAUTHORIZED")
			assert.Equal(t, call(outsider, "0190a000-0000-7000-8000-000000000000").Is(404).Body, call(outsider, org).Is(404).Body, row.route)
			if strings.Count(row.route, "{") == 2 {
				call(outsider, "current").Is(404)
			}
			for rank, caller := range callers {
				if rank < slices.Index(roleLadder, row.least) {
					call(caller, org).Fails(403, "INSUFFICIENT_PERMISSIONS")
				} else {
					call(caller, org).Is(row.status)
				}
			}
		}
		callers[0].Get("/api/orgs/current").Is(404)
	})
}

func TestASuspendedOrganizationAnswersOnlyRemovalAndDeletion(t *testing.T) {
	f := start(t)
	owner := f.SignUp(ownerEmail, "Acme")
	member := owner.AddMember(userEmail, "viewer")
	f.Clock.Advance(14 * day)
	owner.Login()
	for _, row := range routesIn(t, f, "") {
		method, path, _ := strings.Cut(row.route, " ")
		answer := owner.Do(method, strings.NewReplacer("{org}", "current", "{userId}", member.User.ID, "{id}", "any").Replace(path), row.input)
		switch row.route {
		case "DELETE /api/orgs/{org}/members/{userId}", "DELETE /api/orgs/{org}", "GET /api/orgs/{org}/keys", "DELETE /api/orgs/{org}/keys/{id}":
			answer.Is(row.status)
		default:
			answer.Fails(403, "ORG_SUSPENDED")
		}
	}
}

func TestOnlyOwnersPayAndOnlyMembersSwitchToAnOrganization(t *testing.T) {
	f := start(t)
	owner, _ := f.Buy("starter", ownerEmail, "Acme")
	admin, outsider := owner.AddMember(userEmail, "admin"), f.SignUp(numbered(1), "Other")
	assert.Equal(t, "starter", admin.Subscription().Plan)
	admin.Post("/api/billing/portal", nil).Fails(403, "INSUFFICIENT_PERMISSIONS")
	trySubscribe(admin, "starter").Fails(403, "INSUFFICIENT_PERMISSIONS")
	outsider.Organization = owner.Organization
	trySubscribe(outsider, "starter").Is(404)
	outsider.Post("/api/auth/switch-org", body{"orgId": owner.Organization.OrgID}).Is(404)
}
