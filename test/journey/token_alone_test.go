package journey

import (
	"maps"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/test/fake/githubfake"
	"github.com/foyer-project/foyer/test/harness"
)

const stepUpRequired = "STEP_UP_REQUIRED"

// Every logged-in change is in one of these lists, by its operation's id. A new one fails the walk until it is.
var (
	// An access token alone may do these. Some take more for a privileged role or a weaker policy, as tested below.
	everydayWork = strings.Fields(`acceptInvite acceptReceivedInvite approveWholesale changeRole claim
		completeOnboardingStep confirmLogin createOrg declineReceivedInvite deleteKey disconnectApp invite logout logoutEverywhere
		previewPlanChange registerPasskey rejectWholesale removeAvatar removeMember resendInvite revokeInvite revokeSession
		sendConfirmCode sendMfaCode setAvatar setUpTotp switchOrg updateCustomer updateOrg updateProfile`)
	// These outlast the token, and take proof of the client or a step-up. Each has an input that would otherwise do.
	lastingWork = map[string]body{
		"changePassword": {"newPassword": otherPassword}, "changeEmail": {"email": thiefEmail}, "deleteAccount": nil,
		"enableMfa": {"method": "TOTP"}, "disableMfa": nil, "renewRecoveryCodes": nil,
		"passkeyRegisterOptions": nil, "removePasskey": nil, "unlinkSso": nil,
		"startGoogle": {"action": "link"}, "startAzure": {"action": "link"}, "startOidc": {"action": "link"}, "startGithub": {"action": "link"},
		"giveSeat": {"from": "any"}, "deleteOrg": nil, "createKey": {"name": "CI", "permissions": []string{}}, "takeOverKey": nil,
		"addDomain": {"domain": "thief.example"}, "updateDomain": {"joinRole": "admin"}, "verifyDomain": nil, "removeDomain": nil,
		"saveConnection": {"enabled": false}, "removeConnection": nil, "confirmConnection": {"fingerprint": "any"}, "testConnection": nil,
		"createScimToken": nil, "deleteScimToken": nil,
		"createCheckout": {"planId": "starter", "orgId": "current"}, "openPortal": nil, "changePlan": {"planId": "starter"},
		"cancelSubscription": nil, "resumeSubscription": nil,
	}
)

// loggedInChanges lists the platform's routes that take a credential and change something.
func loggedInChanges(f *foyer) []apiRoute {
	return slices.DeleteFunc(routesOf(f, f.Client()), func(r apiRoute) bool { return r.method == "GET" || !f.TakesToken(r.name) })
}

func (r apiRoute) forAdmins() bool { return strings.HasPrefix(r.path, "/api/admin") }

// aimedAt fills the path for an organization, with one id for whatever else it names.
func (r apiRoute) aimedAt(orgID, id string) string {
	return pathParameter.ReplaceAllString(strings.Replace(r.path, "{org}", orgID, 1), id)
}

func TestEveryLoggedInChangeIsEverydayWorkOrRefusesAnAccessTokenAlone(t *testing.T) {
	f := start(t, append(withGitHub(githubfake.New(t)), harness.WithSSO(), harness.WithAdmin(adminEmail, otherPassword))...)
	owner, _ := f.Buy("professional", ownerEmail, "Acme")
	owner.ConnectSAML(nil)
	owner.ConnectDirectory()
	domain, admin := owner.AddDomain("acme.example", nil), signInAdmin(f)
	owner.EnrolMailCodes()
	secret := harness.As[harness.Factor](owner.Post("/api/auth/mfa/setup", nil)).Secret
	var everyday []apiRoute
	for _, route := range loggedInChanges(f) {
		id, path := f.Operation(route.name).OperationID, route.aimedAt("current", domain.ID)
		input, lasting := lastingWork[id]
		switch {
		case route.forAdmins():
			admin.Thief().Do(route.method, path, nil).Fails(403, stepUpRequired)
		case lasting:
			if id == "enableMfa" {
				input = body{"token": f.TOTP(secret)}
			}
			answer := owner.Thief().Do(route.method, path, input)
			assert.Equal(t, stepUpRequired, answer.Fault().Code, "%s", answer)
			assert.Subset(t, f.Inputs(route.name), []string{"password", "refreshToken"}, route.name)
		case assert.Contains(t, everydayWork, id, "does %s outlast an access token?", route.name):
			everyday = append(everyday, route)
		}
	}
	assert.ElementsMatch(t, everydayWork, pluck(everyday, func(r apiRoute) string { return f.Operation(r.name).OperationID }))
	for i, route := range everyday {
		answer := f.SignUp(numbered(i), "Globe").Thief().Do(route.method, route.aimedAt("current", "any"), nil)
		assert.NotEqual(t, stepUpRequired, answer.Fault().Code, "%s", answer)
	}
}

func TestTheRefreshTokenOfTheHostsOwnAppIsProofButNotThatOfADeviceOrAThirdParty(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		owner, _ := f.Buy("starter", ownerEmail, "Acme")
		browser, app, replica := owner.Browser(), f.AddApp(nil), f.Replica()
		own := browser.Connect(app)
		portal := func(access, refresh string) harness.Response {
			return replica.Client().Bearer(access).Post("/api/billing/portal", body{"refreshToken": refresh})
		}
		portal(own.Access, "").Fails(403, stepUpRequired)
		portal(own.Access, own.Refresh).Is(200)
		portal(own.Access, owner.Browser().Connect(app).Refresh).Fails(403, stepUpRequired)
		portal(own.Access, browser.Connect(f.AddApp(body{"firstParty": false})).Refresh).Fails(403, stepUpRequired)

		codes := harness.As[struct {
			Device string `json:"device_code"`
			User   string `json:"user_code"`
		}](app.Call("/oauth/device", "scope", "openid"))
		browser.Submit("/device?user_code=" + codes.User)
		device := harness.As[harness.AppTokens](app.Call("/oauth/token",
			"grant_type", "urn:ietf:params:oauth:grant-type:device_code", "device_code", codes.Device))
		portal(device.Access, device.Refresh).Fails(403, stepUpRequired)

		next := harness.As[harness.AppTokens](app.Refresh(own.Refresh))
		f.Clock.Advance(6 * time.Minute)
		portal(next.Access, own.Refresh).Fails(403, stepUpRequired)
		portal(next.Access, next.Refresh).Is(200)
		f.Client().Bearer(next.Access).Post("/api/auth/passkeys/register-options", body{"refreshToken": next.Refresh}).Fails(403, stepUpRequired)
	})
}

func TestAnAdminsTokenChangesThingsWithItsRefreshTokenOrAStepUp(t *testing.T) {
	f := start(t, withAdmin...)
	admin := native(signInAdmin(f).NewDevice()).Login()
	script, input := admin.Thief(), func(more body) body {
		maps.Copy(more, body{"name": "Backend", "scopes": []string{"read"}})
		return more
	}
	script.Post("/api/admin/keys", input(body{"refreshToken": admin.RefreshToken})).Is(201)
	script.Post("/api/admin/keys", input(body{"password": otherPassword})).Fails(403, stepUpRequired)
	script.StepUp("RECOVERY", f.RecoveryCode(adminEmail)).Post("/api/admin/keys", input(body{})).Is(201)
}

func TestAStrangerOnTheBuyersNetworkCannotLockThemOutByRegisteringFirst(t *testing.T) {
	f := start(t, unverified)
	stranger := f.Client()
	stranger.Enter(stranger.Register(ownerEmail, otherPassword, "Squat")).EnrolTOTP()
	f.Pay("starter", ownerEmail, "Acme")
	f.Deliver()

	buyer := f.Client()
	buyer.Enter(buyer.Activate(f.Token(ownerEmail, "/activate")))
	assert.Equal(t, "Acme", verdict(buyer).Organization.Name)
	stranger.Check().Is(401)
}

func TestAPlatformAdminDoesNothingBeforeTheyHaveASecondFactor(t *testing.T) {
	f := start(t, withAdmin...)
	owner := f.SignUp(ownerEmail, "Acme")
	owner.EnrolTOTP()
	admin := f.Client()
	admin.Email, admin.Password = adminEmail, otherPassword
	earlier := admin.NewDevice().Login()
	admin.Login().Post(usersPath+"/"+owner.User.ID+"/impersonate", body{"reason": "Curious"}).Fails(403, "MFA_ENROLLMENT_REQUIRED")

	open := strings.Fields("getProfile listOrgs getMfaStatus setUpTotp enableMfa sendMfaCode logout confirmLogin sendConfirmCode")
	for _, route := range routesOf(f, admin) {
		operation := f.Operation(route.name)
		// A route that also serves strangers has no need of the token.
		forStrangers := slices.Contains([]string{"createCheckout", "acceptInvite"}, operation.OperationID) ||
			strings.HasSuffix(route.path, "/start")
		if f.TakesToken(route.name) && !forStrangers && !slices.Contains(open, operation.OperationID) {
			admin.Do(route.method, route.aimedAt(owner.Organization.OrgID, "any"), nil).Fails(403, "MFA_ENROLLMENT_REQUIRED")
		}
	}
	assert.Equal(t, "MFA_ENROLLMENT_REQUIRED", claimsOf(t, admin.AccessToken)["orgClosed"])

	admin.EnrolTOTP()
	admin.Impersonate(owner).Check().Is(200)
	earlier.Get(usersPath).Fails(403, "MFA_ENROLLMENT_REQUIRED")
}

func TestInDevModeAPlatformAdminNeedsNoSecondFactor(t *testing.T) {
	admin := start(t, harness.Dev(), harness.WithAdmin(adminEmail, otherPassword)).Client()
	admin.Email, admin.Password = adminEmail, otherPassword
	admin.Login().Get(usersPath).Is(200)
}
