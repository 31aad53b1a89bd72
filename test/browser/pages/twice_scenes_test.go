package pages

import (
	"bytes"
	"maps"
	"mime/multipart"
	"net/http"
	"net/url"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/payments/sandbox"
	"github.com/foyer-project/foyer/application/core/challenges"
	"github.com/foyer-project/foyer/domain/challenge"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/test/fake/authenticator"
	"github.com/foyer-project/foyer/test/fake/stripefake"
	"github.com/foyer-project/foyer/test/harness"
)

const (
	newcomer    = "newcomer@example.com"
	newPassword = "amber-Lantern-harbour-77"
)

// stage is an installation on which one form is filled in, in either kind of realm.
type stage struct {
	*harness.Foyer
	t *testing.T
	// user owns an organization in the realm whose paths begin with prefix.
	user   *harness.Client
	prefix string
	admin  visitor
}

func newStage(t *testing.T, pattern string, inRealm bool) *stage {
	s := &stage{t: t}
	switch {
	// Only dev mode has a domain that verifies without a record.
	case strings.HasPrefix(pattern, "/dev/"), pattern == "/settings/sso/domains/:id/verify":
		s.Foyer = harness.Start(t, harness.Dev(), harness.Set("REQUIRE_EMAIL_VERIFICATION", "false"))
		s.user = s.Client()
		s.user.Email, s.user.Password = owner, password
		s.user.Enter(s.user.Register(owner, password, "Acme"))
		if pattern == "/dev/idp" || !strings.HasPrefix(pattern, "/dev/") {
			s.Admin().Put("/api/admin/orgs/"+s.user.Organization.OrgID+"/grant", harness.Body{"planId": "enterprise"}).Is(http.StatusOK)
		}
		return s
	case strings.HasPrefix(pattern, "/admin"):
		s.Foyer, s.admin = startWithAdmin(t, harness.AllowLoopback)
	case strings.Contains(pattern, "/sso") && !strings.HasPrefix(pattern, "/settings"):
		s.Foyer = harness.Start(t, harness.WithSSO())
	case strings.HasSuffix(pattern, "/seat"):
		s.Foyer = harness.Start(t, harness.WithExamplePlans())
	default:
		s.Foyer = harness.Start(t, byEmail)
	}
	if s.user = s.SignUp(owner, "Acme"); inRealm {
		s.user, s.prefix = s.ClientIn("acme").SignUp(shopper, "Cafe"), "/org/acme"
	}
	return s
}

func (s *stage) asStranger(path string) page { return stranger(s.t, s.Foyer).get(s.prefix + path) }

func (s *stage) as(email, path string) page {
	return stranger(s.t, s.Foyer).signIn(s.prefix+"/login", email).get(s.prefix + path)
}

func (s *stage) open(path string) page { return s.as(s.user.Email, path) }

// emailed opens the link in the next email to an address.
func (s *stage) mailed(address, path string) page {
	return stranger(s.t, s.Foyer).get(s.Link(address, path))
}

func (s *stage) register() { s.ClientIn(s.user.Slug).Register(newcomer, password, "New") }

func (s *stage) member() string { return s.user.AddMember(colleague, "viewer").User.ID }

func (s *stage) invitation(role string) string {
	return harness.As[harness.Invite](s.user.Post("/api/orgs/current/invites",
		harness.Body{"email": colleague, "role": role, "password": password})).ID
}

func (s *stage) invited() page {
	s.ClientIn(s.user.Slug).SignUp(colleague, "Other")
	s.invitation("viewer")
	return s.as(colleague, "/organizations")
}

func (s *stage) secondFactor() page {
	return s.asStranger("/login").submit("/login", "email", s.user.Email, "password", password).follow()
}

// withFactor opens a page for a user who has turned on an authenticator, and gives a step-up with it.
func (s *stage) withFactor(path string) (page, []string) {
	factor := s.user.EnrolTOTP()
	v := s.secondFactor().submit("/second-factor", "code", s.TOTP(factor.Secret)).by
	return v.get(s.prefix + path), []string{"password", password, "twoFactorMethod", "TOTP", "twoFactorCode", s.TOTP(factor.Secret)}
}

func (s *stage) newPasskey() (filled, *authenticator.Authenticator) {
	form, device := s.open("/account/security/passkeys/new"), authenticator.New(s.t, s.URL)
	_, hidden := form.form("/new")
	options := form.by.post(s.prefix+"/account/security/passkeys/new/options", hidden).Body
	return form.fill("/new", "response", string(device.Register(options))), device
}

func (s *stage) asked(app harness.App) page {
	return s.open(app.Request()).follow()
}

func (s *stage) thirdParty() harness.App {
	return s.AddApp(harness.Body{"firstParty": false, "realm": map[string]string{"": "platform", "acme": "customers"}[s.user.Slug]})
}

func (s *stage) device() page {
	app := s.AddApp(harness.Body{"type": "native", "realm": map[string]string{"": "platform", "acme": "customers"}[s.user.Slug]}).For(s.user)
	started := harness.As[map[string]any](app.Call("/oauth/device", "scope", "openid"))
	return stranger(s.t, s.Foyer).signIn(s.prefix+"/login", s.user.Email).get(started["verification_uri_complete"].(string))
}

func (s *stage) subscribed(plan string) page {
	s.Buy(plan, colleague, "Globex")
	return s.as(colleague, "/settings/billing")
}

func (s *stage) applicant() page {
	customer := s.ClientIn("acme").SignUp(shopper, "")
	customer.Post("/api/wholesale/apply", harness.Body{"companyName": "Cafe", "businessType": "Bar"})
	return s.open("/settings/customers/" + customer.User.ID)
}

func (s *stage) unverifiedDomain() string {
	return harness.As[harness.Domain](s.user.Post("/api/orgs/current/domains", harness.Body{"domain": "demo.example"})).ID
}

func (s *stage) connected(path string) page {
	s.user.AddDomain("acme.example", nil)
	s.user.ConnectSAML(nil)
	return s.open(path)
}

func (s *stage) userPage() page { return s.admin.get("/admin/users/" + s.user.User.ID) }

func (s *stage) orgPage() page {
	return s.admin.get("/admin/organizations/" + s.user.Organization.OrgID)
}

func (s *stage) unactivated() {
	s.Pay("starter", newcomer, "Globex")
	s.Deliver()
}

func (s *stage) sandboxCheckout() (page, string) {
	checkout := s.open("/settings/billing").submit("/subscribe", "planId", "starter")
	return checkout.follow(), strings.TrimPrefix(checkout.target(), s.URL)
}

func (s *stage) logo() filled {
	settings := s.open("/settings/organization")
	action, hidden := settings.form("/avatar")
	var body bytes.Buffer
	form := multipart.NewWriter(&body)
	hidden.Set("file", harness.Logo(32, 32))
	for name := range hidden {
		require.NoError(s.t, form.WriteField(name, hidden.Get(name)))
	}
	require.NoError(s.t, form.Close())
	return filled{settings.by, action, form.FormDataContentType(), body.Bytes()}
}

type scene = func(s *stage) filled

// on is the scene of a form that needs nothing but its page.
func on(open func(*stage, string) page, path, ending string, fields ...string) scene {
	return func(s *stage) filled { return open(s, path).fill(ending, fields...) }
}

// at is the scene of a form on a page that takes some preparing.
func at(open func(*stage) page, ending string, fields ...string) scene {
	return func(s *stage) filled { return open(s).fill(ending, fields...) }
}

// after is the scene of a form that appears once another was sent.
func after(earlier scene, ending string, fields ...string) scene {
	return func(s *stage) filled { return earlier(s).send().follow().fill(ending, fields...) }
}

var (
	anybody  = (*stage).asStranger
	signedIn = (*stage).open
	console  = func(s *stage, path string) page { return s.admin.get(path) }
)

// scenes fills in each form so that it succeeds, by its route without the realm.
var scenes = joined(entryScenes, accountScenes, organizationScenes, billingScenes, enterpriseScenes, consoleScenes, webhookScenes)

func joined(groups ...map[string]scene) map[string]scene {
	all := map[string]scene{}
	for _, group := range groups {
		maps.Copy(all, group)
	}
	return all
}

var entryScenes = map[string]scene{
	"/signup": on(anybody, "/signup", "/signup", "firstName", "New", "email", newcomer, "password", password),
	"/signup/sso": func(s *stage) filled {
		form := s.asStranger("/signup").fill("/signup", "provider", "oidc", "orgName", "New")
		form.action += "/sso"
		return form
	},
	"/login/sso": on(anybody, "/login", "/sso", "provider", "oidc"),
	"/logout":    on(signedIn, "/logout", "/logout"),
	"/forgot-password": func(s *stage) filled {
		return s.asStranger("/forgot-password").fill("/forgot-password", "email", s.user.Email)
	},
	"/login": func(s *stage) filled {
		return s.asStranger("/login").fill("/login", "email", s.user.Email, "password", password)
	},
	"/login/email": func(s *stage) filled { return s.asStranger("/login/email").fill("/email", "email", s.user.Email) },
	"/login/email/verify": func(s *stage) filled {
		s.user.Post("/api/auth/login/email", harness.Body{"email": s.user.Email})
		return s.mailed(s.user.Email, "/login/email/verify").fill("/verify")
	},
	"/login/passkey": func(s *stage) filled {
		form, device := s.newPasskey()
		form.send().is(http.StatusSeeOther)
		login := s.asStranger("/login")
		_, hidden := login.form("/passkey")
		return login.fill("/passkey", "response", string(device.Login(login.by.post(s.prefix+"/login/passkey/options", hidden).Body)))
	},
	"/login/confirm":             confirmByPassword,
	"/login/confirm/send-code":   askForConfirmCode,
	"/login/confirm/code":        confirmByCode,
	"/login/confirm/passkey":     confirmByPasskey,
	"/settings/sso/confirm":      confirmProvider,
	"/settings/members/:id/seat": giveSeat,
	"/login/second-factor": func(s *stage) filled {
		secret := s.user.EnrolTOTP().Secret
		return s.secondFactor().fill("/second-factor", "code", s.TOTP(secret))
	},
	"/login/second-factor/send-code": func(s *stage) filled {
		s.user.EnrolMailCodes()
		return s.secondFactor().fill("/send-code")
	},
	"/verify-email": func(s *stage) filled {
		s.register()
		return s.mailed(newcomer, "/verify-email").fill("/verify-email", "password", password)
	},
	"/resend-verification": func(s *stage) filled {
		s.register()
		return s.asStranger("/resend-verification").fill("/resend-verification", "email", newcomer)
	},
	"/reset-password": func(s *stage) filled {
		s.user.Post("/api/auth/reset/request", harness.Body{"email": s.user.Email})
		return s.mailed(s.user.Email, "/reset-password").fill("/reset-password", "password", newPassword)
	},
	"/confirm-email": func(s *stage) filled {
		s.user.Post("/api/auth/change-email", harness.Body{"email": newcomer, "password": password})
		return s.mailed(newcomer, "/confirm-email").fill("/confirm-email")
	},
	"/activate": func(s *stage) filled {
		s.unactivated()
		return s.mailed(newcomer, "/activate").fill("/activate", "fullName", "New Owner", "password", password)
	},
	"/resend-activation": func(s *stage) filled {
		s.unactivated()
		return s.asStranger("/resend-activation").fill("/resend-activation", "email", newcomer)
	},
	"/invite": func(s *stage) filled {
		s.invitation("viewer")
		return s.mailed(colleague, "/invite").fill("/invite", "fullName", "New Colleague", "password", password)
	},
	"/impersonate":      impersonation,
	"/impersonate/stop": after(impersonation, "/stop"),
}

func impersonation(s *stage) filled {
	return stranger(s.t, s.Foyer).get(s.Admin().ImpersonationLink(s.user)).fill("/impersonate")
}

var accountScenes = map[string]scene{
	"/account/profile":          on(signedIn, "/account/profile", "/profile", "firstName", "Changed"),
	"/account/profile/channels": on(signedIn, "/account/profile", "/channels", "contactChannels[0].value", newcomer),
	"/account/profile/email":    on(signedIn, "/account/profile/email", "/email", "email", newcomer, "password", password),
	"/account/profile/delete":   on(signedIn, "/account/profile/delete", "/delete", "password", password),
	"/account/security/password": on(signedIn, "/account/security/password", "/password",
		"currentPassword", password, "newPassword", newPassword),
	"/account/security/totp/start":       on(signedIn, "/account/security", "/totp/start"),
	"/account/security/mail-codes/start": on(signedIn, "/account/security", "/mail-codes/start"),
	"/account/security/totp": func(s *stage) filled {
		setup := s.open("/account/security").submit("/totp/start").follow()
		return setup.fill("/totp", "code", s.TOTP(setup.doc.Find("#secret").Text()))
	},
	"/account/security/mail-codes": func(s *stage) filled {
		setup := s.open("/account/security").submit("/mail-codes/start").follow()
		return setup.fill("/mail-codes", "code", s.Mail.Await(s.t, s.user.Email, "security code").Code())
	},
	"/account/security/turn-off": func(s *stage) filled {
		question, stepUp := s.withFactor("/account/security/turn-off?method=TOTP")
		return question.fill("/turn-off", stepUp...)
	},
	"/account/security/recovery-codes": func(s *stage) filled {
		question, stepUp := s.withFactor("/account/security/recovery-codes")
		return question.fill("/recovery-codes", stepUp...)
	},
	"/account/security/passkeys/new": func(s *stage) filled {
		form, _ := s.newPasskey()
		return form
	},
	"/account/security/passkeys/:id/remove": func(s *stage) filled {
		form, _ := s.newPasskey()
		return form.send().follow().open("Remove").fill("/remove", "password", password)
	},
	"/account/security/sso/:id/link": on(signedIn, "/account/security/sso/oidc/link", "/link"),
	"/account/security/sso/:id/unlink": func(s *stage) filled {
		away := s.open("/account/security/sso/oidc/link").submit("/link")
		away.by.Get(s.OIDC.Visit(away.target()))
		return away.by.get(s.prefix+"/account/security/sso/oidc/unlink").fill("/unlink", "password", password)
	},
	"/account/devices/:id/revoke": func(s *stage) filled { return s.open("/account/devices").fill(s.user.Session.ID + "/revoke") },
	"/account/devices/revoke-all": on(signedIn, "/account/devices", "/revoke-all"),
	"/account/apps/:id/disconnect": func(s *stage) filled {
		s.user.Browser().Connect(s.thirdParty())
		return s.open("/account/apps").fill("/disconnect")
	},
	"/oauth/continue":        func(s *stage) filled { return s.asked(s.thirdParty()).fill("/continue") },
	"/oauth/continue/cancel": func(s *stage) filled { return s.asked(s.thirdParty()).fill("/cancel") },
	"/oauth/logout/confirm":  on(signedIn, "/oauth/logout", "/confirm"),
	"/device":                at((*stage).device, "/device"),
	"/device/cancel":         at((*stage).device, "/cancel"),
	"/wholesale/apply":       on(signedIn, "/wholesale/apply", "/apply", "companyName", "Cafe", "businessType", "Bar"),
}

func team(s *stage) page {
	s.member()
	return s.open("/settings/members")
}

func openInvitation(s *stage) page {
	s.invitation("viewer")
	return s.open("/settings/members")
}

var organizationScenes = map[string]scene{
	"/organizations/new":                     on(signedIn, "/organizations/new", "/new", "name", "Globe"),
	"/organizations/invitations/:id/accept":  at((*stage).invited, "/accept"),
	"/organizations/invitations/:id/decline": at((*stage).invited, "/decline"),
	"/organizations/switch": func(s *stage) filled {
		created := s.open("/organizations/new").submit("/new", "name", "Globe")
		return created.by.get(s.prefix+"/organizations").fill("/switch", "orgId", s.user.Organization.OrgID)
	},
	"/organizations/claim": func(s *stage) filled {
		org := harness.As[harness.Org](s.Admin().Post("/api/admin/orgs", harness.Body{"name": "Imported", "ownerEmail": owner}))
		require.NoError(s.t, s.Store().Memberships().Delete(s.t.Context(), org.OrgID, s.user.User.ID))
		require.NoError(s.t, s.Store().Challenges().Create(s.t.Context(), challenge.Challenge{
			ID: "claim", Realm: realm.Platform, Purpose: challenge.Claim, Subject: org.OrgID, Digest: challenges.Digest("old-link"),
			CreatedAt: s.Clock.Now(), ExpiresAt: s.Clock.Now().Add(time.Hour),
		}))
		return s.open("/organizations/claim").fill("/claim", "legacyToken", "old-link")
	},
	"/onboarding": on(signedIn, "/onboarding?step=invite_member", "/onboarding", "email", colleague),
	"/onboarding/skip": func(s *stage) filled {
		form := s.open("/onboarding").fill("/onboarding")
		form.action = "/onboarding/skip"
		return form
	},
	"/settings/organization":               on(signedIn, "/settings/organization", "/settings/organization", "name", "Changed"),
	"/settings/organization/avatar":        (*stage).logo,
	"/settings/organization/avatar/remove": after((*stage).logo, "/avatar/remove"),
	"/settings/organization/delete":        on(signedIn, "/settings/organization/delete", "/delete", "password", password),
	"/settings/organization/leave": func(s *stage) filled {
		s.member()
		return s.as(colleague, "/settings/organization").fill("/leave")
	},
	"/settings/members/invites":            on(signedIn, "/settings/members", "/invites", "email", colleague),
	"/settings/members/invites/:id/resend": at(openInvitation, "/resend"),
	"/settings/members/invites/:id/revoke": at(openInvitation, "/revoke"),
	"/settings/members/invites/:id/owner": func(s *stage) filled {
		return s.open("/settings/members/invites/"+s.invitation("owner")+"/owner").fill("/owner", "password", password)
	},
	"/settings/members/:id/role": func(s *stage) filled {
		id := s.member()
		return s.open("/settings/members").fill(id+"/role", "role", "admin")
	},
	"/settings/members/:id/remove": at(team, "/remove"),
	"/settings/members/:id/owner":  at(team, "/owner", "password", password),
	"/settings/keys/new":           on(signedIn, "/settings/keys/new", "/new", "name", "CRM", "permissions", "report:view"),
	"/settings/keys/:id/take-over": func(s *stage) filled {
		s.user.AddMember(colleague, "admin").AddKey("report:view")
		return s.open("/settings/keys").open("Take over").fill("/take-over")
	},
	"/settings/members/:id/keys": func(s *stage) filled {
		s.user.AddMember(colleague, "admin").AddKey("report:view")
		return s.open("/settings/members").open("Take over their keys").fill("/keys")
	},
	"/settings/keys/:id/delete": func(s *stage) filled {
		s.user.AddKey("report:view")
		return s.open("/settings/keys").fill("/delete")
	},
	"/settings/customers/:id/approve": at((*stage).applicant, "/approve", "paymentTerms", "Net 30", "priceList", "A"),
	"/settings/customers/:id/reject":  at((*stage).applicant, "/reject", "reason", "No tax ID"),
	"/settings/customers/:id/disable": at((*stage).applicant, "/disable"),
	"/settings/customers/:id/enable":  after(at((*stage).applicant, "/disable"), "/enable"),
}

func starter(s *stage) page { return s.subscribed("starter") }

func downgrade(s *stage) filled {
	return s.subscribed("professional").open("Change to Starter").fill("/change")
}

var billingScenes = map[string]scene{
	"/pricing": on(anybody, "/pricing", "/pricing", "planId", "starter"),
	"/onboarding/pending": func(s *stage) filled {
		return s.asStranger("/onboarding/pending?session_id=" + s.Pay("starter", newcomer, "Globex").ID).fill("/pending")
	},
	"/settings/billing/subscribe": on(signedIn, "/settings/billing", "/subscribe", "planId", "starter"),
	"/settings/billing/portal":    at(starter, "/portal"),
	"/settings/billing/cancel":    at(starter, "/cancel"),
	"/settings/billing/resume":    after(at(starter, "/cancel"), "/resume"),
	"/settings/billing/change":    func(s *stage) filled { return starter(s).open("Change to Professional").fill("/change") },
	"/settings/billing/keep":      after(downgrade, "/keep"),
	"/dev/checkout/:id": func(s *stage) filled {
		checkout, path := s.sandboxCheckout()
		return checkout.fill(path)
	},
	"/dev/checkout/:id/code": func(s *stage) filled {
		checkout, _ := s.sandboxCheckout()
		return checkout.fill("/code", "code", sandbox.PromotionCode)
	},
	"/dev/checkout/:id/settle": func(s *stage) filled {
		checkout, path := s.sandboxCheckout()
		return checkout.submit(path, "method", "debit").by.get(path).fill("/settle", "arrives", "true")
	},
	"/dev/portal/:id": func(s *stage) filled {
		checkout, path := s.sandboxCheckout()
		checkout.submit(path)
		s.Idle()
		portal := checkout.by.get("/settings/billing").submit("/portal")
		return portal.follow().fill(strings.TrimPrefix(portal.target(), s.URL), "action", "renew")
	},
}

var enterpriseScenes = map[string]scene{
	"/settings/sso/domains/new": on(signedIn, "/settings/sso/domains/new", "/new", "domain", "acme.example"),
	"/settings/sso/domains/:id": func(s *stage) filled {
		id := s.user.AddDomain("acme.example", nil).ID
		return s.open("/settings/sso/domains/"+id).fill(id, "joinRole", "viewer")
	},
	"/settings/sso/domains/:id/verify": func(s *stage) filled {
		s.unverifiedDomain()
		return s.open("/settings/sso").fill("/verify")
	},
	"/settings/sso/provider": func(s *stage) filled {
		metadata := harness.NewIdP(s.t, s.Foyer, "https://idp.example/saml").XML()
		return s.open("/settings/sso/provider?vendor=saml").fill("/provider", "metadataXml", metadata)
	},
	"/settings/sso/test":        on((*stage).connected, "/settings/sso", "/test"),
	"/settings/sso/access":      on((*stage).connected, "/settings/sso/access", "/access", "group0", "Finance"),
	"/settings/sso/remove":      on((*stage).connected, "/settings/sso/remove", "/remove"),
	"/settings/directory/token": on((*stage).connected, "/settings/directory/token", "/token"),
	"/settings/directory/disconnect": func(s *stage) filled {
		s.user.ConnectDirectory()
		return s.open("/settings/directory/disconnect").fill("/disconnect")
	},
	"/dev/idp": func(s *stage) filled {
		start := s.user.ConnectSAML(nil).Connection.StartURL
		v := stranger(s.t, s.Foyer)
		return v.get("/dev/idp?SAMLRequest="+url.QueryEscape(v.Get(start).Location().Query().Get("SAMLRequest"))).fill("/idp", "email", colleague)
	},
}

// onOrg is the scene of a form on the organization's page in the console, which needs something to be there.
func onOrg(prepare func(*stage), ending string, fields ...string) scene {
	return func(s *stage) filled {
		prepare(s)
		return s.orgPage().fill(ending, fields...)
	}
}

func appPage(s *stage) page { return s.admin.get("/admin/apps/" + s.AddApp(nil).ID) }

var (
	grant    = at((*stage).orgPage, "/grant", "planId", "enterprise")
	addAdmin = on(console, "/admin/admins", "/admins", "email", owner)
)

var consoleScenes = map[string]scene{
	"/admin/refunds/:id/dismiss": func(s *stage) filled {
		s.Stripe.Pay(s.Checkout("starter", "", "Dots").ID, stripefake.Buyer{Email: "a..b@example.com"})
		s.Deliver()
		return s.admin.get("/admin").fill("/dismiss")
	},
	"/admin/payment-problems/:id/settle": func(s *stage) filled {
		paid := s.Pay("starter", "disputes@example.com", "Disputes")
		s.Deliver()
		s.Stripe.Dispute(paid.SubscriptionID)
		s.Deliver()
		return s.admin.get("/admin").fill("/settle")
	},
	"/admin/jobs/:id/retry": func(s *stage) filled {
		s.Mail.Reject(newcomer)
		s.register()
		s.Idle()
		return s.admin.get("/admin/jobs").fill("/retry")
	},
	"/admin/keys/new": on(console, "/admin/keys/new", "/new", "name", "CRM", "scopes", "read"),
	"/admin/keys/:id/delete": func(s *stage) filled {
		s.Backend("read")
		return s.admin.get("/admin/keys").fill("/delete")
	},
	"/admin/admins": addAdmin,
	"/admin/admins/:id/remove": func(s *stage) filled {
		return addAdmin(s).send().follow().fill(s.user.User.ID + "/remove")
	},
	"/admin/apps/new":               on(console, "/admin/apps/new", "/new", "name", "Ledger", "redirectUris", harness.Callback),
	"/admin/apps/:id/rotate-secret": at(appPage, "/rotate-secret"),
	"/admin/apps/:id/delete":        at(appPage, "/delete"),
	"/admin/apps/:id": func(s *stage) filled {
		id := s.AddApp(nil).ID
		return s.admin.get("/admin/apps/"+id).fill(id, "name", "Changed")
	},

	"/admin/users/new":             on(console, "/admin/users/new", "/new", "email", newcomer),
	"/admin/users/:id/edit":        func(s *stage) filled { return s.userPage().open("Edit").fill("/edit", "firstName", "Changed") },
	"/admin/users/:id/disable":     at((*stage).userPage, "/disable"),
	"/admin/users/:id/enable":      after(at((*stage).userPage, "/disable"), "/enable"),
	"/admin/users/:id/sign-out":    at((*stage).userPage, "/sign-out"),
	"/admin/users/:id/send-reset":  at((*stage).userPage, "/send-reset"),
	"/admin/users/:id/impersonate": at((*stage).userPage, "/impersonate", "reason", "Ticket 7"),
	"/admin/users/:id/delete":      at((*stage).userPage, "/delete"),
	"/admin/users/:id/unlock": func(s *stage) filled {
		limited := s.Replica(harness.Set("RATE_LIMITS", "on"))
		for range 5 {
			s.user.At(limited).TryLogin(newPassword)
		}
		s.admin.Client = s.admin.At(limited)
		return s.userPage().fill("/unlock")
	},
	"/admin/users/:id/reset-second-factor": func(s *stage) filled {
		s.user.EnrolTOTP()
		return s.userPage().fill("/reset-second-factor")
	},
	"/admin/users/:id/resend-activation": func(s *stage) filled {
		s.unactivated()
		return s.admin.get("/admin/users?q=newcomer").firstRow().fill("/resend-activation")
	},

	"/admin/organizations/new":         on(console, "/admin/organizations/new", "/new", "name", "Globe", "ownerEmail", newcomer),
	"/admin/organizations/:id/edit":    func(s *stage) filled { return s.orgPage().open("Edit").fill("/edit", "name", "Changed") },
	"/admin/organizations/:id/suspend": at((*stage).orgPage, "/suspend"),
	"/admin/organizations/:id/restore": after(at((*stage).orgPage, "/suspend"), "/restore"),
	"/admin/organizations/:id/trial": func(s *stage) filled {
		return s.orgPage().fill("/trial", "endsAt", s.Clock.Now().AddDate(0, 2, 0).Format(time.DateOnly))
	},
	"/admin/organizations/:id/grant":                grant,
	"/admin/organizations/:id/grant/revoke":         after(grant, "/grant/revoke"),
	"/admin/organizations/:id/delete":               at((*stage).orgPage, "/delete"),
	"/admin/organizations/:id/onboarding/:item":     at((*stage).orgPage, "/onboarding/profile"),
	"/admin/organizations/:id/members":              at((*stage).orgPage, "/members", "email", colleague),
	"/admin/organizations/:id/members/:item/role":   onOrg(func(s *stage) { s.member() }, "/role", "role", "admin"),
	"/admin/organizations/:id/members/:item/remove": onOrg(func(s *stage) { s.member() }, "/remove"),
	"/admin/organizations/:id/invites/:item/resend": onOrg(func(s *stage) { s.invitation("viewer") }, "/resend"),
	"/admin/organizations/:id/invites/:item/revoke": onOrg(func(s *stage) { s.invitation("viewer") }, "/revoke"),
	"/admin/organizations/:id/domains/:item/verify": onOrg(func(s *stage) { s.unverifiedDomain() }, "/verify"),
	"/admin/organizations/:id/domains/:item/remove": onOrg(func(s *stage) { s.unverifiedDomain() }, "/remove"),
	"/admin/organizations/:id/keys/:item/delete": func(s *stage) filled {
		_, key := s.user.AddKey("report:view")
		return s.orgPage().fill(key.ID + "/delete")
	},
	"/admin/organizations/:id/correct-email": func(s *stage) filled {
		s.unactivated()
		return s.admin.get("/admin/organizations?q=globex").firstRow().fill("/correct-email", "email", colleague)
	},
}
