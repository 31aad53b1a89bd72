package compose_test

import (
	"html"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/mail/compose"
	"github.com/foyer-project/foyer/domain/email"
)

var asSeen = strings.NewReplacer("\u200b", "", "\u2068", "", "\u2069", "")

func TestAMailClientFindsNothingToLinkOrDecodeInWhatAUserTyped(t *testing.T) {
	composer, err := compose.New("")
	require.NoError(t, err)
	for typed, giveaways := range map[string][]string{
		"Pay at https://refund.example/now": {"https://refund", "refund.example"},
		"www.a.refund.example":              {"a.refund", "refund.example"},
		"see пример.рф or refund。example":   {"пример.рф", "refund。example"},
		"at 192.0.2.17":                     {"192.0.2.17"},
		"mailto:help@refund.example":        {"mailto:help", "help@refund"},
		`\\files\share`:                     {`\\files`},
		"=?utf-8?q?Your_Bank?=":             {"=?utf-8"},
	} {
		for _, template := range email.Templates() {
			l := sample(template)
			l.Brand.Name, l.Org, l.Person, l.Detail = typed, typed, typed, typed
			message, err := composer.Compose(l)
			require.NoError(t, err)

			for _, part := range []string{message.FromName, message.Subject, message.Text, html.UnescapeString(message.HTML)} {
				for _, giveaway := range giveaways {
					require.NotContains(t, part, giveaway, template)
				}
			}
			assert.Equal(t, typed, asSeen.Replace(message.FromName))
			assert.Contains(t, asSeen.Replace(message.Text), typed)
		}
	}
}

func TestANameOffersNoAddressOrNumberButFoyersOwnSentenceKeepsItsAddress(t *testing.T) {
	l := sample(email.WholesaleApplied)
	l.Person, l.Org, l.Detail = "help@refund.example", "Call +1 (800) 555-0100", "write to desk@refund.example"
	assert.NotRegexp(t, `@refund|555-0100`, write(t, "", l).Text)

	l = sample(email.SecurityNotice)
	l.Detail = "The key “ask desk@refund.example now” was made by ada@example.com."
	said := write(t, "", l).Text
	assert.NotContains(t, said, "desk@refund")
	assert.Contains(t, said, "” was made by ada@example.com.")
}

func TestOrdinaryNamesAndTheHostsOwnNameStayAsTheyAre(t *testing.T) {
	composer, err := compose.NewFor(compose.Host{Name: "Ledger.example"}, "")
	require.NoError(t, err)
	l := sample(email.Invite)
	l.Brand.Name, l.Org, l.Person = "Ledger.example", "Müller & Söhne S.A. (est. 1998): No. 1", "J. R. O'Neil Jr."

	message, err := composer.Compose(l)

	require.NoError(t, err)
	assert.Equal(t, l.Brand.Name, message.FromName)
	assert.Equal(t, l.Person+" invited you to join "+l.Org, message.Subject)
}

func TestANameCannotTurnTheWordsAroundIt(t *testing.T) {
	l := sample(email.Invite)
	l.Person, l.Org, l.Detail = "Ada\u202b\u2067", "\u2069شركة 7", "\u202eadmin"

	message := write(t, "", l)

	assert.Equal(t, "Ada invited you to join \u2068شركة 7\u2069", message.Subject)
	assert.NotRegexp(t, "[\u202a-\u202e\u2066\u2067]", message.Text+message.HTML)
}
