package journey

import (
	"database/sql"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/fake/oidcfake"
	"github.com/foyer-project/foyer/test/fake/stripefake"
	"github.com/foyer-project/foyer/test/harness"
)

// dump gives every value of every table as text.
func dump(t *testing.T, f *foyer) string {
	listing := "SELECT table_name FROM information_schema.tables WHERE table_schema = current_schema()"
	if strings.HasPrefix(f.DatabaseURL, "sqlite:") {
		listing = "SELECT name FROM sqlite_master WHERE type = 'table'"
	}
	var all []string
	for _, table := range cells(t, f, listing) {
		all = append(all, cells(t, f, "SELECT * FROM "+table)...)
	}
	return strings.Join(all, "\n")
}

func cells(t *testing.T, f *foyer, query string) (values []string) {
	rows, err := f.SQL().Query(query)
	require.NoError(t, err)
	defer rows.Close()
	columns, err := rows.Columns()
	require.NoError(t, err)
	for rows.Next() {
		require.NoError(t, rows.Scan(pluck(columns, func(string) any { return collector{&values} })...))
	}
	require.NoError(t, rows.Err())
	return values
}

type collector struct{ into *[]string }

func (c collector) Scan(value any) error {
	var text sql.NullString
	err := text.Scan(value)
	*c.into = append(*c.into, text.String)
	return err
}

func TestNoSecretIsInTheLogsOrTheDatabase(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		owner, _ := f.Buy("starter", ownerEmail, "Acme")
		owner.AddMember(numbered(1), "viewer")
		c := native(f.Client()).SignUp(userEmail, "Other")
		browser := c.NewDevice()
		viaOIDC(f, browser, nil)
		c.TryLogin(otherPassword).Is(401)
		factor := c.EnrolTOTP()
		secrets := append(factor.RecoveryCodes, factor.Secret, password, otherPassword, c.AccessToken, c.RefreshToken,
			mfaChallenge(t, c.TryLogin(password)),
			browser.Cookie("/", "foyer_session"), harness.Secret, harness.AdminKey, harness.WebhookSecret,
			stripefake.SecretKey, stripefake.WebhookSecret, oidcfake.ClientSecret)

		f.Idle()
		f.Mail.GoDown()
		c.Post("/api/auth/reset/request", body{"email": userEmail}).Is(202)
		awaitFailure(f, "send_mail")
		whileQueued := dump(t, f)
		f.Mail.ComeBack()
		f.Idle()
		assert.Zero(t, f.Count("mails WHERE sealed <> ''"), "a sent mail leaves nothing to decrypt")

		var codes []string
		for _, mail := range f.Mail.Messages() {
			if link := mail.Link("token="); link != "" {
				f.Client().Get(link)
				secrets = append(secrets, harness.TokenOf(link))
			}
			if code := mail.Code(); code != "" {
				codes = append(codes, code)
			}
		}
		require.NotEmpty(t, codes)
		for place, text := range map[string]string{"logs": f.Logs(), "database": dump(t, f), "database with a queued mail": whileQueued} {
			require.Contains(t, text, map[bool]string{true: "requestId", false: userEmail}[place == "logs"])
			for _, secret := range secrets {
				assert.False(t, strings.Contains(text, secret), "%q is in the %s", secret, place)
			}
			for _, code := range codes {
				// Six digits also occur by chance, in times and ids.
				assert.False(t, regexp.MustCompile(`[\s"=]`+code+`[\s"&]`).MatchString(text), "%q is in the %s", code, place)
			}
		}
	}, harness.WithSSO(), harness.WithWebhooks())
}
