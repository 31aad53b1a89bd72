package pages

import (
	"bytes"
	"mime/multipart"
	"net/http"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/fake/authenticator"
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

// mailed opens the link in the next email to an address.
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
