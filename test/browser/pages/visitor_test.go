package pages

import (
	"bytes"
	"mime/multipart"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"testing"

	"github.com/PuerkitoBio/goquery"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
)

const (
	owner     = "owner@example.com"
	colleague = "colleague@example.com"
	shopper   = "shopper@example.com"
	password  = harness.Password
)

// visitor reads pages and sends their forms. It names no origin, so it lives by the form token.
type visitor struct {
	*harness.Client
	t *testing.T
}

type page struct {
	harness.Response
	doc *goquery.Document
	by  visitor
}

func stranger(t *testing.T, f *harness.Foyer) visitor { return visitor{f.Client(), t} }

// signIn takes the path of a realm's login page.
func (v visitor) signIn(path, email string) visitor {
	v.t.Helper()
	v.FinishOnPage(email, v.get(path).submit(path, "email", email, "password", password).Response).Is(http.StatusSeeOther)
	return v
}

func operator(t *testing.T, f *harness.Foyer, email string) visitor {
	t.Helper()
	return stranger(t, f).signIn("/login", email)
}

func (v visitor) with(header, value string) visitor { return visitor{v.With(header, value), v.t} }

func (v visitor) read(r harness.Response) page {
	v.t.Helper()
	doc, err := goquery.NewDocumentFromReader(bytes.NewReader(r.Body))
	require.NoError(v.t, err)
	return page{Response: r, doc: doc, by: v}
}

func (v visitor) get(path string) page { return v.read(v.Get(path)) }

// upload sends a file with the form of a page whose action has some text in it.
func (v visitor) upload(path, inAction string, file []byte) page {
	action, hidden := v.get(path).form(inAction)
	var body bytes.Buffer
	form := multipart.NewWriter(&body)
	for name := range hidden {
		require.NoError(v.t, form.WriteField(name, hidden.Get(name)))
	}
	part, err := form.CreateFormFile("file", "upload")
	require.NoError(v.t, err)
	_, err = part.Write(file)
	require.NoError(v.t, err)
	require.NoError(v.t, form.Close())
	return v.read(v.Send(http.MethodPost, action, form.FormDataContentType(), body.Bytes()))
}

func (v visitor) post(path string, form url.Values) page {
	return v.read(v.Send(http.MethodPost, path, "application/x-www-form-urlencoded", []byte(form.Encode())))
}

// form finds the last form whose action's path has an ending, and gives its action and hidden fields.
func (p page) form(ending string) (action string, values url.Values) {
	p.by.t.Helper()
	form := p.doc.Find("form[method=post]").FilterFunction(func(_ int, s *goquery.Selection) bool {
		path, _, _ := strings.Cut(s.AttrOr("action", ""), "?")
		return strings.HasSuffix(path, ending)
	}).Last()
	require.Equal(p.by.t, 1, form.Length(), "no form for %s in: %s", ending, p.says())
	values = url.Values{}
	for _, input := range form.Find("input[type=hidden]").EachIter() {
		values.Set(input.AttrOr("name", ""), input.AttrOr("value", ""))
	}
	return form.AttrOr("action", ""), values
}

// submit sends a form with pairs of names and values.
func (p page) submit(ending string, fields ...string) page {
	p.by.t.Helper()
	action, values := p.form(ending)
	for pair := range slices.Chunk(fields, 2) {
		values.Set(pair[0], pair[1])
	}
	return p.by.post(action, values)
}

func (p page) is(status int) page {
	p.by.t.Helper()
	require.Equal(p.by.t, status, p.Status, p.says())
	return p
}

func (p page) target() string {
	p.by.t.Helper()
	return p.is(http.StatusSeeOther).Header.Get("Location")
}

func (p page) follow() page {
	p.by.t.Helper()
	return p.by.get(p.target())
}

// open follows the last link that has the words.
func (p page) open(words string) page {
	p.by.t.Helper()
	address, found := p.doc.Find(`a:contains("` + words + `")`).Last().Attr("href")
	require.True(p.by.t, found, "no link %q in: %s", words, p.says())
	return p.by.get(address)
}

func (p page) says() string { return strings.Join(strings.Fields(p.doc.Find("body").Text()), " ") }

func (p page) sees(words string) page {
	p.by.t.Helper()
	require.Contains(p.by.t, p.says(), words)
	return p
}

func (p page) field(name string) *goquery.Selection { return p.doc.Find(`[name="` + name + `"]`) }

// errorAt gives the error that a field names as its description.
func (p page) errorAt(name string) string {
	return p.doc.Find(`.error[id="` + p.field(name).AttrOr("aria-describedby", "") + `"]`).Text()
}

// platformAdmin is operator for an admin, who gets the second factor that they must have.
func platformAdmin(t *testing.T, f *harness.Foyer, email string) visitor {
	t.Helper()
	f.SignInAdmin(email, password).Post("/api/auth/logout", nil).Is(http.StatusNoContent)
	return operator(t, f, email)
}

// stepUpOf fills the step-up part for an admin.
func stepUpOf(f *harness.Foyer, email string) []string {
	return []string{"twoFactorMethod", "RECOVERY", "twoFactorCode", f.RecoveryCode(email)}
}
