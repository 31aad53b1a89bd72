package pages

import (
	"net/url"
	"time"

	"github.com/foyer-project/foyer/test/fake/stripefake"
	"github.com/foyer-project/foyer/test/harness"
)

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
