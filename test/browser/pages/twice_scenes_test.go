package pages

import (
	"maps"
	"net/http"
	"strings"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/payments/sandbox"
	"github.com/foyer-project/foyer/application/core/challenges"
	"github.com/foyer-project/foyer/domain/challenge"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/test/harness"
)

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
