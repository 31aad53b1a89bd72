package compose_test

import (
	"html"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/mail/compose"
	"github.com/foyer-project/foyer/domain/email"
	"github.com/foyer-project/foyer/ports"
)

func sample(template email.Template) email.Message {
	return email.Message{
		Template: template, To: "reader@example.com", Brand: email.Brand{Name: "Blue Harbor"},
		Link: "https://app.example.com/go?token=abc&next=1", Code: "493817", Org: "Acme Ltd", Person: "Test Person", Detail: "the-detail",
		Date: "4 March 2027", Plan: "Hobby",
	}
}

func write(t *testing.T, overrideDir string, l email.Message) ports.Message {
	composer, err := compose.New(overrideDir)
	require.NoError(t, err)
	message, err := composer.Compose(l)
	require.NoError(t, err)
	return message
}

func overrides(t *testing.T, files map[string]string) string {
	dir := t.TempDir()
	require.NoError(t, os.Mkdir(filepath.Join(dir, "mail"), 0o700))
	for name, content := range files {
		require.NoError(t, os.WriteFile(filepath.Join(dir, "mail", name), []byte(content), 0o600))
	}
	return dir
}

func TestEveryLetterStatesItsFactsInBothPartsAndNoOthers(t *testing.T) {
	facts := map[email.Template]string{
		email.Activation: "Org Link", email.OrgReady: "Org Link", email.Verification: "Code Link", email.AccountExists: "Link",
		email.SignIn: "Code Link", email.SSONotice: "Org Detail Link",
		email.KeysPaused: "Org Person Detail Link", email.EmailProposed: "Org Detail Link",
		email.Welcome: "Link", email.Reset: "Link", email.PasswordChanged: "Link", email.EmailChange: "Link", email.EmailChanged: "Detail",
		email.AccountDeleted: "", email.SessionReuse: "Link", email.SecurityCode: "Code", email.SecurityNotice: "Detail Link",
		email.Invite: "Org Person Detail Link", email.PaymentFailed: "Org Date Plan Link", email.GraceEnding: "Org Date Plan Link",
		email.TrialEnding: "Org Date Plan Link", email.Suspended: "Org Link", email.AccessRestored: "Org Link",
		email.SubscriptionEnded: "Org Link",
		email.CheckoutFailed:    "Link", email.WholesaleApplied: "Org Person Detail Link", email.WholesaleApproved: "Detail Link",
		email.WholesaleRejected:  "Detail Link",
		email.WholesaleWithdrawn: "Detail Link", email.OwnerNotice: "Org Detail Link", email.CheckoutRefused: "",
		email.PaymentReturned: "Detail", email.RefundOwed: "Person Detail Link",
		email.GrantEnding: "Org Date Plan Detail Link", email.SeatsEnding: "Org Date Plan Detail Link",
		email.SeatsDeclined: "Org Link", email.PlanMoved: "Org Plan Detail Link", email.QuotaLow: "Org Detail Date Link",
		email.QuotaRefused: "Org Detail Date Link", email.QuotaExhausted: "Org Detail Date Link",
	}
	for _, template := range email.Templates() {
		require.Contains(t, facts, template)
		l := sample(template)
		message := write(t, "", l)
		assert.Equal(t, message, write(t, "", l))
		assert.Equal(t, [2]string{"reader@example.com", "Blue Harbor"}, [2]string{message.To, message.FromName})
		assert.NotEmpty(t, message.Subject)
		assert.NotContains(t, message.Subject, l.Code, "a subject shows on a locked screen")
		for fact, value := range map[string]string{
			"Org": l.Org, "Link": l.Link, "Code": l.Code, "Person": l.Person, "Detail": l.Detail, "Date": l.Date, "Plan": l.Plan,
		} {
			used := strings.Contains(facts[template], fact)
			assert.Equal(t, used, strings.Contains(message.Text, value), "%s in %s.txt", fact, template)
			assert.Equal(t, used, strings.Contains(message.HTML, html.EscapeString(value)), "%s in %s.html", fact, template)
		}
	}
}

func TestUsersTextStaysText(t *testing.T) {
	const hostile = "<script>{{.Link}}</script>\r\nBcc: other@example.net"
	for _, template := range email.Templates() {
		l := sample(template)
		l.Brand.Name, l.Org, l.Person, l.Detail = hostile, hostile, hostile, hostile
		message := write(t, "", l)
		assert.NotRegexp(t, "[\r\n]", message.Subject+message.FromName)
		assert.NotContains(t, message.Text, "\nBcc")
		assert.NotContains(t, message.HTML, "<script>")
		assert.Contains(t, message.HTML, "&lt;script&gt;{{.Link}}")
	}
}

func TestInitialsStandInForAMissingAvatar(t *testing.T) {
	l := sample(email.Invite)
	assert.Contains(t, write(t, "", l).HTML, ">BH<")
	l.Brand.AvatarURL = "https://app.example.com/avatars/a.png"
	page := write(t, "", l).HTML
	assert.Contains(t, page, `<img src="https://app.example.com/avatars/a.png"`)
	assert.NotContains(t, page, ">BH<")
}

func TestAnOverrideWinsAndLeavesTheRest(t *testing.T) {
	dir := overrides(t, map[string]string{
		"welcome.txt": "\ufeffSubject: Ahoy from {{.Brand.Name}}\r\n\r\nAll aboard.\r\n",
		"parts.html":  `{{define "button"}}<a class="own" href="{{.Link}}">{{.Label}}</a>{{end}}`,
		"notes.md":    "{{",
	})
	message := write(t, dir, sample(email.Welcome))
	assert.Equal(t, "Ahoy from Blue Harbor", message.Subject)
	assert.Contains(t, message.Text, "All aboard.")
	assert.Contains(t, message.HTML, `class="own"`)
	assert.Contains(t, message.HTML, "Welcome to Blue Harbor")
	assert.Equal(t, write(t, "", sample(email.Reset)), write(t, t.TempDir(), sample(email.Reset)))
}

func TestABrokenOverrideIsNamedAtTheStart(t *testing.T) {
	for _, c := range []struct{ file, content, cause string }{
		{"reset.html", "<p>\n{{.Link</p>", "mail/reset.html:2"},
		{"reset.txt", "Subject: x\n\n{{.Nothing}}", "mail/reset.txt:3"},
		{"reset.txt", "Hello", "mail/reset.txt:1"},
		{"rest.txt", "Subject: x", "mail/rest.txt"},
	} {
		_, err := compose.New(overrides(t, map[string]string{c.file: c.content}))
		assert.ErrorContains(t, err, c.cause)
	}
}
