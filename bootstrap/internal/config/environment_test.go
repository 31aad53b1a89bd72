package config

import (
	"os"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func readDotEnv(t *testing.T, text string) (map[string]string, error) {
	t.Chdir(t.TempDir())
	require.NoError(t, os.WriteFile(".env", []byte(text), 0o600))
	return Environment()
}

func TestAValueIsReadAsItWasMeant(t *testing.T) {
	t.Setenv("FROM_OUTSIDE", "outer")
	for line, want := range map[string]string{
		`APP_NAME=$FROM_OUTSIDE/${FROM_OUTSIDE}s`: "outer/outers",
		`APP_NAME={"a":$EARLIER}`:                 `{"a":1}`,
		`APP_NAME= # the name on pages`:           "",
		`APP_NAME=Acme # see #4 # and #5`:         "Acme",
		`APP_NAME="say \"when\""`:                 `say "when"`,
		`APP_NAME="C:\\foyer\\"`:                  `C:\foyer\`,
		`APP_NAME=$(HUSH)`:                        "$(HUSH)",
	} {
		values, err := readDotEnv(t, "EARLIER=1\n"+line+"\nLATER=\"2\"\n")
		if assert.NoError(t, err, line) {
			assert.Equal(t, []string{want, "2"}, []string{values["APP_NAME"], values["LATER"]}, line)
		}
	}
}

func TestQuotesCommentsAndReferencesAreReadAsInOtherDotEnvFiles(t *testing.T) {
	const text = `# a comment
  export A = one two  # and another
B: yaml
C="$A/${B} \$A \n \q" # expanded
D='$A \n it\'s # kept'
E=a#b
F=\$A $A ${B}x $lower ${lower} 5$ C:\dir
G="two
lines"
H=
I= #fff
J="1" K='2'
host.app=x=y
exported=Grüße
B=again
L=$H$B`
	want := map[string]string{
		"A": "one two", "B": "again", "C": "one two/yaml $A \n q", "D": `$A \n it\'s # kept`, "E": "a#b",
		"F": `$A one two yamlx $lower ${lower} 5$ C:\dir`, "G": "two\nlines", "H": "", "I": "#fff", "J": "1", "K": "2",
		"host.app": "x=y", "exported": "Grüße", "L": "again",
	}
	got, err := readDotEnv(t, text)
	require.NoError(t, err)
	assert.Subset(t, got, want)
}

func TestASettingThatWouldLoseAPieceIsRefusedByNameAndLine(t *testing.T) {
	for text, want := range map[string]string{
		"\nFOYER_ADMIN_PASSWORD=tidal$HUSH7-lamp":            "FOYER_ADMIN_PASSWORD: line 2",
		`GOOGLE_CLIENT_SECRET="tidal$Hush"`:                  "GOOGLE_CLIENT_SECRET: line 1",
		"PASS=a$HUSH\nDATABASE_URL=postgres://me:${PASS}@db": "DATABASE_URL: line 1",
		"APP_URL=https://${DOMAIN}\nDOMAIN=example.com":      "${DOMAIN}",
		"PORT=80\nLISTEN_ADDR=:${PORT:-8080}":                "LISTEN_ADDR: line 2",
		"A=\"two\nlines\"\nFOYER_SECRET=$2a$10$HUSH":         "FOYER_SECRET: line 3",
		"A=1\nHUSH":             ".env: line 2",
		"A=1\nB='it''s HUSH'":   ".env: line 2",
		"set FOYER_SECRET=HUSH": "FOYER_SECRET: line 1",
		"A=1\nB=\"open\nFOYER_SECRET=HUSH\nAPP_NAME=\"Acme Inc\"": ".env: line 2",
	} {
		_, err := readDotEnv(t, text)
		if assert.ErrorContains(t, err, want, text) {
			assert.NotContains(t, err.Error(), "HUSH")
		}
	}
}

func TestWhatFoyerDoesNotUseStopsNothing(t *testing.T) {
	t.Setenv("FOYER_SECRET", "from the environment")
	values, err := readDotEnv(t, "HOST_APP_HASH=$2a$NOBODY\nFOYER_SECRET=a$NOBODY\nAPP_NAME=$NOBODY\nAPP_NAME=Acme\n")
	require.NoError(t, err)
	assert.Subset(t, values, map[string]string{"HOST_APP_HASH": "$2a$NOBODY", "FOYER_SECRET": "from the environment", "APP_NAME": "Acme"})
}
