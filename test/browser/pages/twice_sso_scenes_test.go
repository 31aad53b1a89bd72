package pages

import (
	"net/http"
	"net/url"

	"github.com/foyer-project/foyer/test/harness"
	"github.com/foyer-project/foyer/test/testdb"
)

// bySingleSignOn opens a page as somebody who came by the provider of another organization than their own.
func (s *stage) bySingleSignOn(path string) page {
	corp := s.SignUp("owner@corp.example", "Corp")
	corp.AddDomain("example.com", nil)
	v := stranger(s.t, s.Foyer)
	corp.ConnectSAML(nil).SignIn(v.Client, harness.Person{Subject: "consultant", Email: s.user.Email})
	return v.get(path)
}

func confirmByPassword(s *stage) filled {
	return s.bySingleSignOn("/login/confirm").fill("/confirm", "password", password)
}

func askForConfirmCode(s *stage) filled { return s.bySingleSignOn("/login/confirm").fill("/send-code") }

func confirmByCode(s *stage) filled {
	asked := askForConfirmCode(s).send().follow()
	s.Idle()
	mails := s.Mail.To(s.user.Email)
	return asked.fill("/code", "code", mails[len(mails)-1].Code())
}

func confirmByPasskey(s *stage) filled {
	form, device := s.newPasskey()
	form.send().is(http.StatusSeeOther)
	confirm := s.bySingleSignOn("/login/confirm")
	_, hidden := confirm.form("/passkey")
	return confirm.fill("/passkey", "response", string(device.Login(confirm.by.post("/login/passkey/options", hidden).Body)))
}

func confirmProvider(s *stage) filled {
	s.user.AddDomain("acme.example", nil)
	fingerprint := s.user.ConnectSAML(nil).Connection.Fingerprint
	testdb.Exec(s.t, s.SQL(), "UPDATE sso_connections SET speaks_for_owners = false")
	return s.open("/settings/sso/confirm?fingerprint="+url.QueryEscape(fingerprint)).fill("/confirm", "password", password)
}

func giveSeat(s *stage) filled {
	s.member()
	last := s.user.AddMember(newcomer, "viewer").User.ID
	s.Admin().Put("/api/admin/orgs/"+s.user.Organization.OrgID+"/grant", harness.Body{"planId": "free"}).Is(http.StatusOK)
	return s.open("/settings/members/" + last + "/seat").fill("/seat")
}
