package pages

import (
	"net/http"
	"net/url"
	"os"
	"path/filepath"
	"testing"

	"github.com/PuerkitoBio/goquery"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
)

const svgLogo = `<?xml version="1.0"?><svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 10 10"><circle cx="5" cy="5" r="5"/></svg>`

func (p page) attr(selector, name string) string { return p.doc.Find(selector).AttrOr(name, "") }

func TestAnSVGLogoIsOnPagesAndMailGetsThePNGBesideIt(t *testing.T) {
	svg := filepath.Join(t.TempDir(), "mark.svg")
	require.NoError(t, os.WriteFile(svg, []byte(svgLogo), 0o600))
	f := harness.Start(t, harness.Set("LOGO_FILE", svg), harness.Set("BRAND_COLOR", "0f766e"),
		harness.Set("SUPPORT_EMAIL", "help@example.com"))
	v := stranger(t, f)
	login := v.get("/login")
	for _, address := range []string{
		login.attr(".brand img", "src"), login.attr("link[rel=icon]", "href"), v.Get("/favicon.ico").Header.Get("Location"),
	} {
		logo := v.Get(address).Is(http.StatusOK)
		assert.Equal(t, svgLogo, string(logo.Body))
		assert.Contains(t, logo.Header.Get("Content-Security-Policy"), "default-src 'none'")
	}
	f.SignUp(owner, "Acme")
	assert.NotContains(t, f.Mail.Await(t, owner, "Welcome").HTML, "<img")

	f.Stop()
	require.NoError(t, os.WriteFile(filepath.Join(filepath.Dir(svg), "mark.png"), []byte(harness.Logo(160, 160)), 0o600))
	f = f.Replica()
	f.SignUp(colleague, "Globe")
	welcome := f.Mail.Await(t, colleague, "Welcome")
	assert.Contains(t, welcome.HTML, "/assets/brand/logo.png")
	assert.Contains(t, welcome.Text, "help@example.com")
	assert.Contains(t, f.Client().Get("/assets/brand/logo.png").Header.Get("Content-Type"), "image/png")

	f.ClientIn("acme").SignUp(shopper, "")
	theirs := f.Mail.Await(t, shopper, "Welcome")
	assert.Contains(t, theirs.HTML, "#0f766e")
	assert.NotRegexp(t, "logo.png|help@example.com", theirs.HTML, "a customer's mail is from the organization")
	assert.NotRegexp(t, "brand/logo.svg\"? alt|help@example.com", string(stranger(t, f).get("/org/acme/nowhere").Body))
	stranger(t, f).get("/nowhere").sees("Write to help@example.com")
}

func TestTheTermsAreLinkedWhereverSomebodyMakesAnAccountOrOpensACheckout(t *testing.T) {
	f := harness.Start(t, harness.Set("TERMS_URL", "https://example.com/terms"), harness.Set("PRIVACY_URL", "/privacy"))
	_, invitation := f.SignUp(owner, "Acme").Invite(shopper, "viewer")
	f.Pay("starter", colleague, "Globe")
	f.Deliver()
	for _, path := range []string{
		"/signup", "/pricing", "/org/acme/signup", "/invite?token=" + invitation, "/activate?token=" + f.Token(colleague, "/activate"),
	} {
		links := stranger(t, f).get(path).sees("you agree to the terms of service and the privacy policy").doc.Find(".agreement a")
		assert.Equal(t, []string{"https://example.com/terms", f.URL + "/privacy"},
			links.Map(func(_ int, a *goquery.Selection) string { return a.AttrOr("href", "") }), path)
	}
}

func TestTheSignUpFormAsksOnlyForTheFieldsThatAreListed(t *testing.T) {
	f := harness.Start(t, harness.Set("SIGNUP_FIELDS", "orgname, country"))
	form := stranger(t, f).get("/signup")
	asked := form.doc.Find("input:not([type=hidden]), select").
		Map(func(_ int, field *goquery.Selection) string { return field.AttrOr("name", "") })
	assert.Equal(t, []string{"email", "password", "orgName", "country"}, asked)
	form.submit("/signup", "email", owner, "password", password).follow().sees("Check your email")
}

func TestWithoutWholesaleNoPageSpeaksOfIt(t *testing.T) {
	f := harness.Start(t, harness.Set("WHOLESALE", "off"))
	f.SignUp(owner, "Acme")
	customer := f.ClientIn("acme").SignUp(shopper, "")
	assert.NotRegexp(t, "(?i)wholesale", stranger(t, f).get("/org/acme").says())
	v := operator(t, f, owner).signIn("/org/acme/login", shopper)
	for _, path := range []string{"/org/acme/dashboard", "/settings/customers", "/settings/customers/" + customer.User.ID} {
		assert.NotRegexp(t, "(?i)wholesale|retail|trade terms", string(v.get(path).is(http.StatusOK).Body), path)
	}
	v.get("/org/acme/wholesale/apply").is(http.StatusNotFound)
	assert.Regexp(t, "^\ufeffemail,first_name,last_name,phone,state,created_at\n"+shopper+"(,[^,]*){5}\n$",
		string(v.get("/settings/customers").submit("/export").Body))
}

func TestAccountPagesLeadBackToWhereTheUserCameFromInTheHostApp(t *testing.T) {
	const app, shop = "https://app.example.com", "https://shop.example.com"
	f := harness.Start(t, harness.Set("POST_LOGIN_URL", app+"/home"), harness.Set("ALLOWED_ORIGINS", app+","+shop))
	f.SignUp(owner, "Acme")
	f.ClientIn("acme").SignUp(shopper, "")
	v := operator(t, f, owner).signIn("/org/acme/login", shopper)
	back := func(v visitor, path, returnTo string) string {
		return v.get(path+"?returnTo="+url.QueryEscape(returnTo)).is(http.StatusOK).attr("a.host-app", "href")
	}
	for _, path := range []string{
		"/account/profile", "/account/security", "/account/devices", "/account/apps", "/settings/members", "/settings/billing",
	} {
		assert.Equal(t, app+"/home", back(v, path, "https://elsewhere.example/"), path)
	}
	assert.Equal(t, app+"/invoices/7", back(v, "/account/profile", app+"/invoices/7"))
	assert.Equal(t, app+"/invoices/7", back(v, "/account/devices", ""), "it is kept from page to page")

	assert.Empty(t, back(v.with("Referer", "https://elsewhere.example/"), "/org/acme/account/profile", ""),
		"a customer has no place in the staff's app")
	assert.Equal(t, shop+"/", back(v.with("Referer", shop+"/"), "/org/acme/account/profile", ""))
	assert.Equal(t, shop+"/", back(v, "/org/acme/account/security", ""))
}
