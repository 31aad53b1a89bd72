package pages

import (
	"maps"
	"net/http"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
)

// filled is a form that is ready to be sent.
type filled struct {
	by                  visitor
	action, contentType string
	body                []byte
}

// fill is submit without the sending. Its fields hold what a browser would send of them, unless the pairs replace that.
func (p page) fill(ending string, fields ...string) filled {
	p.by.t.Helper()
	action, values := p.form(ending)
	for _, control := range p.doc.Find(`form[action="` + action + `"]`).Last().Find("input, select, textarea").EachIter() {
		name, kind := control.AttrOr("name", ""), control.AttrOr("type", "")
		switch {
		case name == "", (kind == "checkbox" || kind == "radio") && !control.Is("[checked]"):
		case control.Is("select") && control.Find("[selected]").Length() > 0:
			values.Set(name, control.Find("[selected]").AttrOr("value", ""))
		case control.Is("select"):
			values.Set(name, control.Find("option").AttrOr("value", ""))
		case control.Is("textarea"):
			values.Set(name, strings.ReplaceAll(control.Text(), "\n", "\r\n"))
		case kind != "file":
			values.Set(name, control.AttrOr("value", ""))
		}
	}
	for pair := range slices.Chunk(fields, 2) {
		values.Set(pair[0], pair[1])
	}
	return filled{p.by, action, "application/x-www-form-urlencoded", []byte(values.Encode())}
}

func (form filled) send() page { return form.sendAs(form.by) }

// sendAs says where the form was sent from, as a browser does.
func (form filled) sendAs(v visitor) page {
	v.t.Helper()
	return v.read(v.With("Sec-Fetch-Site", "same-origin").Send(http.MethodPost, form.path(), form.contentType, form.body))
}

func (form filled) path() string {
	address, err := url.Parse(form.action)
	require.NoError(form.by.t, err)
	return address.RequestURI()
}

// frozen gives the browser as it is now, to send a form to a replica. A second click comes from such a one, since the
// browser drops the first answer with its cookies.
func (form filled) frozen(at *harness.Foyer) visitor {
	var cookies []string
	for _, name := range []string{"foyer_device", "foyer_session", "foyer_customer", "foyer_mfa", "foyer_customer_mfa", "foyer_resume"} {
		if value := form.by.Cookie(form.path(), name); value != "" {
			cookies = append(cookies, name+"="+value)
		}
	}
	return visitor{at.Client().With("Cookie", strings.Join(cookies, "; ")), form.by.t}
}

// traces counts the rows that any change leaves at least one of.
func traces(f *harness.Foyer) map[string]int {
	f.Idle()
	counts := map[string]int{}
	for _, table := range []string{
		"events", "mails", "challenges", "sessions", "users", "tenants", "invites", "api_keys", "checkouts", "oauth_grants",
	} {
		counts[table] = f.Count(table)
	}
	return counts
}

// repeatable lists the forms that are carried out each time, and says why that does no harm.
var repeatable = map[string]string{
	"/account/profile/export":                "a download, which changes nothing",
	"/settings/customers/export":             "a download, which changes nothing",
	"/login/passkey/options":                 "sent by a script, and only prepares a form",
	"/account/security/passkeys/new/options": "sent by a script, and only prepares a form",
	"/oauth/authorize":                       "only leads to the page of the same address",
	"/oauth/logout":                          "only leads to the page of the same address",
}

func TestEveryFormThatIsSentTwiceActsOnceAndAnswersAlike(t *testing.T) {
	routes := map[string][]string{}
	harness.Start(t, harness.Dev(), byEmail, pageRoutes(routes)).Stop()
	unused := maps.Clone(scenes)
	for _, route := range routes[http.MethodPost] {
		pattern, inRealm := strings.CutPrefix(route, "/org/acme")
		delete(unused, pattern)
		if repeatable[pattern] != "" {
			continue
		}
		t.Run(route, func(t *testing.T) {
			require.NotNil(t, scenes[pattern], "add a scene that fills this form in, or list it as repeatable")
			t.Parallel()
			s := newStage(t, pattern, inRealm)
			form := scenes[pattern](s)
			require.Regexp(t, "^"+regexp.MustCompile(`:\w+`).ReplaceAllString(route, "[^/]+")+`(\?|$)`, form.path())
			secondClick := form.frozen(s.Foyer)

			first := form.send()
			require.Less(t, first.Status, http.StatusBadRequest, first.says())
			after := traces(s.Foyer)

			for name, again := range map[string]visitor{"a second click": secondClick, "a reload": form.by} {
				answer := form.sendAs(again)
				assert.Equal(t, []any{first.Status, first.Header.Get("Location"), string(first.Body)},
					[]any{answer.Status, answer.Header.Get("Location"), string(answer.Body)}, name)
				assert.Equal(t, after, traces(s.Foyer), name)
			}
		})
	}
	assert.Empty(t, slices.Collect(maps.Keys(unused)), "these scenes have no form")
}
