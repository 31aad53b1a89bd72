package journey

import (
	"encoding/base64"
	"encoding/pem"
	"fmt"
	"net/http"
	"net/http/httptest"
	"regexp"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/beevik/etree"
	crewjam "github.com/crewjam/saml"
	dsig "github.com/russellhaering/goxmldsig"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/identity/saml/demo"
	"github.com/foyer-project/foyer/test/fake"
	"github.com/foyer-project/foyer/test/harness"
)

const (
	ssoPath    = "/api/orgs/current/sso"
	ssoRefused = "SSO_CONNECTION_REFUSED"
	itEmail    = "it@acme.example"
	employee   = "employee@acme.example"
)

type person = harness.Person

// enterprise founds an organization with the domain acme.example and a SAML provider.
func enterprise(f *foyer, settings body) (owner *client, idp *harness.IdP) {
	owner = f.SignUp(itEmail, "Acme")
	owner.AddDomain("acme.example", nil)
	return owner, owner.ConnectSAML(settings)
}

type ssoFailure struct{ Kind, Email, Cause string }

func ssoFailures(owner *client) []ssoFailure {
	return harness.Items[ssoFailure](owner.Get(ssoPath + "/failures"))
}

// rewritten changes a response after it was signed.
func rewritten(t *testing.T, response string, change func(root, assertion *etree.Element)) string {
	raw, err := base64.StdEncoding.DecodeString(response)
	require.NoError(t, err)
	document := etree.NewDocument()
	require.NoError(t, document.ReadFromBytes(raw))
	change(document.Root(), document.Root().SelectElement("Assertion"))
	raw, err = document.WriteToBytes()
	require.NoError(t, err)
	return base64.StdEncoding.EncodeToString(raw)
}

func unsign(e *etree.Element) *etree.Element {
	e.RemoveChild(e.SelectElement("Signature"))
	return e
}

// forge makes an element speak of the owner.
func forge(e *etree.Element) *etree.Element {
	for _, inner := range e.FindElements(".//*") {
		if inner.Text() == employee {
			inner.SetText(itEmail)
		}
	}
	return e
}

func TestSAMLMakesAMemberWithTheRoleOfTheirGroup(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		owner, idp := enterprise(f, body{"defaultRole": "viewer", "groupRoles": body{"Finance": "accountant", "IT": "admin"}})
		c, who := f.Client(), person{
			Subject: "4711", Email: "Employee@Acme.Example", FirstName: "Emp", LastName: "Loyee", Groups: []string{"Finance", "IT"},
		}
		link := harness.As[harness.Link](c.Post("/api/auth/sso/discover", body{"email": employee, "returnTo": "/account/profile"})).URL
		response := idp.Sign(idp.Ask(c, link), who)
		assert.Equal(t, f.URL+"/account/profile", idp.Deliver(c.At(f.Replica()), response).String())
		first := verdict(c.Refresh())
		assert.Equal(t, []string{employee, "Emp", "Loyee", "Acme", "admin"}, []string{
			first.User.Email, first.User.FirstName, first.User.LastName, first.Organization.Name, first.Organization.Role,
		})
		assert.True(t, first.User.EmailVerified)

		who.Email, who.Groups = "renamed@acme.example", nil
		idp.SignIn(f.Client(), who)
		assert.Equal(t, "viewer", verdict(c).Organization.Role, "the subject is the identity, and the role follows the groups")
		assert.Equal(t, who.Email, verdict(c).User.Email)
		assert.Equal(t, ssoRefused, cause(idp.SignIn(f.Client(), person{Subject: "4712", Email: who.Email})))
		assert.Contains(t, ssoFailures(owner)[0].Cause, "changed hands")
		assert.Equal(t, "owner", idp.Member(f, itEmail).Organization.Role)
		assert.Len(t, members(owner), 2)
		f.Mail.Await(t, itEmail, "The single sign-on of Acme can now sign you in")
	})
}

func TestAFlawedAssertionOpensNoSessionAndTheOwnerLearnsWhy(t *testing.T) {
	f := start(t)
	owner, idp := enterprise(f, nil)
	who := person{Email: employee}
	type answer func(demo.Request) string
	before := func(edit func(*crewjam.IdpAuthnRequest)) answer {
		return func(r demo.Request) string { return idp.Sign(r, who, edit) }
	}
	after := func(change func(root, assertion *etree.Element)) answer {
		return func(r demo.Request) string { return rewritten(t, idp.Sign(r, who), change) }
	}
	for name, flaw := range map[string]struct {
		answer answer
		cause  string
	}{
		"unsigned":         {after(func(root, a *etree.Element) { unsign(root); unsign(a) }), "signature is missing"},
		"altered":          {after(func(root, _ *etree.Element) { forge(root) }), "signature is missing or does not match"},
		"altered, in part": {after(func(root, a *etree.Element) { unsign(root); forge(a) }), "signature is missing or does not match"},
		"wrapped in a forged assertion": {after(func(root, a *etree.Element) {
			forged := forge(unsign(a.Copy()))
			unsign(root).AddChild(forged)
			forged.AddChild(a)
		}), "signature is missing"},
		"wrapped in the signature": {after(func(root, a *etree.Element) {
			forged := forge(a.Copy())
			unsign(root).AddChild(forged)
			forged.SelectElement("Signature").CreateElement("ds:Object").AddChild(unsign(a))
		}), "signature"},
		"wrapped in a forged response": {after(func(root, _ *etree.Element) {
			real := root.Copy()
			forge(unsign(root.SelectElement("Assertion")))
			root.SelectElement("Signature").AddChild(unsign(real))
		}), "signature"},
		"by another key": {
			func(r demo.Request) string { return harness.NewIdP(t, f, idp.URL).Sign(r, who) }, "certificate that the metadata does not have",
		},
		"by SHA-1": {before(func(r *crewjam.IdpAuthnRequest) { r.IDP.SignatureMethod = dsig.RSASHA1SignatureMethod }), "SHA-256"},
		"expired": {
			before(func(r *crewjam.IdpAuthnRequest) { r.Assertion.Conditions.NotOnOrAfter = r.Now.Add(-time.Hour) }), "has expired",
		},
		"early": {
			before(func(r *crewjam.IdpAuthnRequest) { r.Assertion.Conditions.NotBefore = r.Now.Add(time.Hour) }), "not valid yet",
		},
		"by another issuer": {before(func(r *crewjam.IdpAuthnRequest) { r.Assertion.Issuer.Value = "https://other.example" }), "issuer"},
		"for another audience": {func(r demo.Request) string {
			r.EntityID = "https://other.example/saml"
			return idp.Sign(r, who)
		}, "The audience is wrong. It must be " + idp.Connection.EntityID},
		"for any audience": {before(func(r *crewjam.IdpAuthnRequest) { r.Assertion.Conditions.AudienceRestrictions = nil }), ""},
		"for another recipient": {before(func(r *crewjam.IdpAuthnRequest) {
			r.Assertion.Subject.SubjectConfirmations[0].SubjectConfirmationData.Recipient = "https://other.example/acs"
		}), "recipient"},
		"without a confirmation": {before(func(r *crewjam.IdpAuthnRequest) { r.Assertion.Subject.SubjectConfirmations = nil }), ""},
		"of another sign-in": {func(r demo.Request) string {
			return rewritten(t, idp.Sign(idp.Ask(f.Client(), idp.Connection.StartURL), who), func(root, _ *etree.Element) {
				unsign(root).CreateAttr("InResponseTo", r.ID)
			})
		}, "InResponseTo"},
		"too deep": {func(demo.Request) string {
			return base64.StdEncoding.EncodeToString([]byte(strings.Repeat("<a>", 5000)))
		}, "nested more than 32 deep"},
		"no base64": {func(demo.Request) string { return "<Response/>" }, "no SAMLResponse in base64"},
	} {
		c, reported := f.Client(), len(ssoFailures(owner))
		assert.Equal(t, ssoRefused, cause(idp.Deliver(c, flaw.answer(idp.Ask(c, idp.Connection.StartURL)))), name)
		c.Post("/api/auth/refresh", nil).Is(401)
		if failures := ssoFailures(owner); assert.Len(t, failures, reported+1, name) {
			assert.Contains(t, failures[0].Cause, flaw.cause, name)
		}
	}
	assert.Len(t, members(owner), 1)

	c := f.Client()
	idp.Deliver(c, after(func(root, _ *etree.Element) { unsign(root) })(idp.Ask(c, idp.Connection.StartURL)))
	assert.Equal(t, employee, verdict(c.Refresh()).User.Email, "a signed assertion in a bare response will do")
}

func TestAForgedAssertionBesideASignedOneIsNeverBelieved(t *testing.T) {
	f := start(t)
	_, idp := enterprise(f, nil)
	for _, place := range []int{0, 1} {
		c := f.Client()
		idp.Deliver(c, rewritten(t, idp.Sign(idp.Ask(c, idp.Connection.StartURL), person{Email: employee}), func(root, a *etree.Element) {
			unsign(root).InsertChildAt(a.Index()+place, forge(unsign(a.Copy())))
		}))
		assert.NotContains(t, string(c.Get("/account/profile").Body), itEmail)
	}

	c := f.Client()
	split := rewritten(t, idp.Sign(idp.Ask(c, idp.Connection.StartURL), person{Email: itEmail + ".other.example"}),
		func(root, _ *etree.Element) {
			for _, e := range root.FindElements(".//*") {
				if strings.HasPrefix(e.Text(), itEmail) {
					e.SetText(itEmail)
					e.CreateComment("which a signature overlooks")
					e.CreateText(".other.example")
				}
			}
		})
	assert.Equal(t, ssoRefused, cause(idp.Deliver(c, split)))
}

func TestAnAssertionWorksOnceOnAnyReplicaAndOnlyInItsBrowser(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		_, idp := enterprise(f, nil)
		c, replicas := f.Client(), []*foyer{f, f.Replica()}
		signed := func() string { return idp.Sign(idp.Ask(c, idp.Connection.StartURL), person{Email: employee}) }

		response := signed()
		landed := harness.AtOnce(6, func(i int) harness.Response {
			return harness.Response{Body: []byte(cause(idp.Deliver(c.At(replicas[i%2]), response)))}
		})
		causes := pluck(landed, func(r harness.Response) string { return string(r.Body) })
		assert.ElementsMatch(t, append(slices.Repeat([]string{"SSO_STATE_INVALID"}, 5), ""), causes)
		assert.Len(t, sessionsOf(c.Refresh()), 1)

		assert.Equal(t, "SSO_STATE_INVALID", cause(idp.Deliver(f.Client(), signed())), "planted in another browser")
		late := signed()
		f.Clock.Advance(time.Hour)
		assert.Equal(t, "SSO_STATE_INVALID", cause(idp.Deliver(c, late)))
	})
}

func TestASignInThatTheProviderBeganOnlyStartsAFreshOne(t *testing.T) {
	f := start(t)
	owner, idp := enterprise(f, nil)
	c := f.Client()
	to := idp.Deliver(c, idp.Sign(demo.Request{EntityID: idp.Connection.EntityID, ACS: idp.Connection.ACSURL}, person{Email: employee}))
	assert.Equal(t, idp.Connection.StartURL, to.String())
	assert.Len(t, members(owner), 1)
}

func TestAConnectionSpeaksOnlyForItsOwnDomainsAndForNoAdmin(t *testing.T) {
	f := start(t)
	owner, idp := enterprise(f, nil)
	rival := f.SignUp("it@globex.example", "Globex")
	rival.AddDomain("globex.example", nil)
	rivals := rival.ConnectSAML(nil)
	owner.Post("/api/orgs/current/domains", body{"domain": "unproved.example"}).Is(201)
	f.Admin().Post("/api/admin/admins", body{"email": "root@acme.example"}).Is(201)
	disableUser(f, idp.Member(f, "gone@acme.example").User.ID)

	for email, why := range map[string]string{
		rival.Email: "none of the organization's verified domains", "new@unproved.example": "none of the", "new@sub.acme.example": "none of the",
		"root@acme.example": "platform admin", "gone@acme.example": "disabled", "nobody": "No email address",
	} {
		assert.Equal(t, ssoRefused, cause(idp.SignIn(f.Client(), person{Email: email})), email)
		assert.Contains(t, ssoFailures(owner)[0].Cause, why)
	}
	assert.Empty(t, ssoFailures(rival))

	c := f.Client()
	assert.Equal(t, ssoRefused, cause(idp.Deliver(c, rivals.Sign(idp.Ask(c, idp.Connection.StartURL), person{Email: employee}))))
	assert.Equal(t, "SSO_STATE_INVALID",
		cause(rivals.Deliver(c, rivals.Sign(idp.Ask(c, idp.Connection.StartURL), person{Email: rival.Email}))))

	promoted := idp.Member(f, employee)
	f.Admin().Post("/api/admin/admins", body{"email": employee}).Is(201)
	assert.Equal(t, ssoRefused, cause(idp.SignIn(f.Client(), person{Email: employee})), "also for a subject that it knew")
	assert.NotEqual(t, 200, promoted.Get(usersPath).Status, "nor does a session that it opened before reach the admin API")
}

func TestAnEncryptedAssertionIsRead(t *testing.T) {
	f := start(t)
	_, idp := enterprise(f, nil)
	block, _ := pem.Decode(f.Client().Get(strings.TrimSuffix(idp.Connection.ACSURL, "acs") + "certificate").Is(200).Body)
	require.NotNil(t, block)
	c := f.Client()
	idp.SignIn(c, person{Email: employee}, func(r *crewjam.IdpAuthnRequest) {
		data := crewjam.X509Data{X509Certificates: []crewjam.X509Certificate{{Data: base64.StdEncoding.EncodeToString(block.Bytes)}}}
		r.SPSSODescriptor.KeyDescriptors = []crewjam.KeyDescriptor{{Use: "encryption", KeyInfo: crewjam.KeyInfo{X509Data: data}}}
	})
	assert.Equal(t, employee, verdict(c.Refresh()).User.Email)
}

func TestCertificatesOverlapInARolloverAndOwnersHearBeforeTheLastEnds(t *testing.T) {
	f := start(t, harness.WithoutStripe(), harness.Set("OUTBOUND_ALLOW", "127.0.0.0/8"))
	owner, old := enterprise(f, nil)
	var served atomic.Value
	served.Store(old.XML())
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { _, _ = fmt.Fprint(w, served.Load()) }))
	t.Cleanup(server.Close)
	owner.Put(ssoPath, body{"metadataUrl": server.URL}).Is(200)
	pass := func(days time.Duration) {
		f.Clock.Advance(days * day)
		f.CleanUp()
		f.Idle()
	}
	warnings := func() int {
		return len(slices.DeleteFunc(mails(f, itEmail, ""), func(m fake.Mail) bool {
			return !strings.Contains(m.Text, "last signing certificate")
		}))
	}
	pass(300)
	assert.Zero(t, warnings())
	pass(40)
	pass(1)
	assert.Equal(t, 1, warnings())

	next := harness.NewIdP(t, f, old.URL)
	next.Connection = old.Connection
	key := regexp.MustCompile(`(?s)<KeyDescriptor use="signing">.*?</KeyDescriptor>`)
	served.Store(key.ReplaceAllString(old.XML(), "${0}"+key.FindString(next.XML())))
	pass(1)
	assert.Equal(t, old.Member(f, employee).User.ID, next.Member(f, employee).User.ID)

	served.Store("<html>Sorry</html>")
	pass(30)
	assert.Equal(t, ssoRefused, cause(old.SignIn(f.Client(), person{Email: employee})))
	next.Member(f, employee)
	failures := ssoFailures(owner.Login())
	assert.Contains(t, failures[0].Cause, "certificate has ended")
	assert.Contains(t, failures[1].Cause, "the old stays in use")
	assert.Equal(t, 1, warnings())
}
