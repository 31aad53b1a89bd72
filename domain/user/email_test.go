package user_test

import (
	"flag"
	"net/mail"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/user"
)

// The seed is fixed so that a run can be repeated. -rapid.seed=0 picks a random one.
func init() { _ = flag.Set("rapid.seed", "1") }

func TestAddressesAreTrimmedLowercasedAndPutInIDNAForm(t *testing.T) {
	for typed, want := range map[string]user.Email{
		"  Name@Example.COM\n":       "name@example.com",
		"first.last+tag@example.com": "first.last+tag@example.com",
		"o'name@example.com":         "o'name@example.com",
		"name@BÜCHER.example":        "name@xn--bcher-kva.example",
		"name@xn--bcher-kva.example": "name@xn--bcher-kva.example",
		"RENE\u0301@example.com":     "ren\u00e9@example.com",
		"用户@例子.example":              "用户@xn--fsqu00a.example",
	} {
		got, err := user.ParseEmail(typed)
		require.NoError(t, err, typed)
		assert.Equal(t, want, got)
	}
}

func TestAPastedAddressIsTakenWhereItIsClearlyOne(t *testing.T) {
	for _, pasted := range []string{
		"\u200bname@example.com", "\ufeffname@example.com\u200e", "\u202aname@example.com\u202c", "na\u00adme@exam\u2060ple.com",
		"name\ufe0f@example.com", "\u3164name@example.com", "name@example.com\u200d", "name\uff20example.com", "\u00a0\u200b name@example.com ",
		"mailto:name@example.com", "<name@example.com>", "First Last <name@example.com>;", `"Last, First" <Name@Example.com>`,
		"name@example.com <mailto:name@example.com>", "“name@example.com”", "'name@example.com'", "name@example.com.", "name@example.com,",
	} {
		got, err := user.ParseEmail(pasted)
		require.NoError(t, err, "%q", pasted)
		assert.EqualValues(t, "name@example.com", got, "%q", pasted)
		exact, _ := user.ExactEmail(pasted)
		assert.NotEqual(t, got, exact, "%q", pasted)
	}
}

func TestWhatIsNoAddressIsRefusedOnItsField(t *testing.T) {
	for _, typed := range []string{
		"", " ", "name", "name@", "@example.com", "name@example", "a@b@example.com", "a b@example.com", ".a@example.com",
		"a..b@example.com", "a@example..com", `"a"@example.com`, "A <a@example.com>, B <b@example.com>", "b@example.com <a@example.com>",
		"b@example.com, A <a@example.com>", "A\r\nBcc: b <a@example.com>", "<>", "\u200b", "mailto:a@example.com,b@example.com",
		"a@example.com,b@example.com",
		"a@example.com\r\nBcc: b@example.com", "a\x00@example.com", "\xff@example.com", "a@[127.0.0.1]",
		strings.Repeat("a", 65) + "@example.com", "a@" + strings.Repeat("b", 64) + ".com", "a@" + strings.Repeat("bb.", 90) + "com",
	} {
		_, err := user.ParseEmail(typed)
		require.Error(t, err, "%q", typed)
		assert.NotEmpty(t, fault.From(err).Details["email"], "%q", typed)
	}
}

var (
	localParts = rapid.StringMatching(`[a-z0-9éñжλ]{1,8}([.+_-][a-z0-9]{1,8}){0,2}`)
	domains    = rapid.StringMatching(`([a-züд][a-z0-9]{0,8}\.){1,2}[a-z]{2,5}`)
	spaces     = rapid.StringMatching(`[ \t\n\x{a0}]{0,3}`)
)

func TestCaseAndSpaceNeverMakeAnotherAddress(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		plain := localParts.Draw(t, "local") + "@" + domains.Draw(t, "domain")
		sloppy := spaces.Draw(t, "before")
		for _, r := range plain {
			if letter := string(r); rapid.Bool().Draw(t, "upper") {
				sloppy += strings.ToUpper(letter)
			} else {
				sloppy += letter
			}
		}
		want, err := user.ParseEmail(plain)
		require.NoError(t, err)
		got, err := user.ParseEmail(sloppy + spaces.Draw(t, "after"))
		require.NoError(t, err)
		require.Equal(t, want, got)
	})
}

func TestDotsAndTagsAreKept(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		local := localParts.Draw(t, "local")
		got, err := user.ParseEmail(local + "@" + domains.Draw(t, "domain"))
		require.NoError(t, err)
		require.Equal(t, local, got.Local())
	})
}

func FuzzAcceptedAddressIsStableAndSafeInAHeader(f *testing.F) {
	for _, seed := range []string{
		"Name@Example.com", "İ@ß.example", "a+b@xn--bcher-kva.example", "a@b\u3002c", "a@b.c\r\nX: y", "a@xn--.com",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, typed string) {
		email, err := user.ParseEmail(typed)
		if err != nil {
			require.True(t, fault.Is(err, fault.KindInvalid))
			return
		}
		again, err := user.ParseEmail(string(email))
		require.NoError(t, err)
		require.Equal(t, email, again)
		inHeader, err := mail.ParseAddress(string(email))
		require.NoError(t, err)
		require.Equal(t, string(email), inHeader.Address)
	})
}
