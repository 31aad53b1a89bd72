package config

import (
	"reflect"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func problemsOf(values map[string]string) map[string]string {
	_, problems := Load(values, Tool)
	texts := map[string]string{}
	for _, p := range problems {
		texts[p.Setting] = p.Text
	}
	return texts
}

func TestANearMissOfASettingIsRefusedByName(t *testing.T) {
	for typed, meant := range map[string]string{
		"SIGN_UP": "SIGNUP", "FOYER_SIGNUP": "SIGNUP", "FOYER_SIGN_UP": "SIGNUP", "signup": "SIGNUP", "SINGUP": "SIGNUP",
		"EMAIL_SIGNIN": "EMAIL_SIGN_IN", "WEBHOOK_URLS": "WEBHOOK_URL", "DATABSE_URL": "DATABASE_URL", "FOYER_SECERT": "FOYER_SECRET",
		"TRUSTED_PROXY": "TRUSTED_PROXIES", "ROLE_FILE": "ROLES_FILE", "FOYER_LOG_LEVEL": "LOG_LEVEL",
		"REQUIRE_EMAILVERIFCATION": "REQUIRE_EMAIL_VERIFICATION",
	} {
		text := problemsOf(map[string]string{typed: "HUSH"})[typed]
		assert.Contains(t, text, meant, typed)
		assert.NotContains(t, text, "HUSH")
	}
	assert.Contains(t, problemsOf(map[string]string{"SIGNUP": "open", "FOYER_SIGNUP": "invite"}), "FOYER_SIGNUP")

	values, err := readDotEnv(t, "SIGN_UP=invite\n")
	require.NoError(t, err)
	assert.Contains(t, problemsOf(values), "SIGN_UP")
}

func TestOtherProgramsVariablesStayHarmless(t *testing.T) {
	values := map[string]string{
		"FOYER_APP_NAME": "Acme", "APP_NAME": "Acme", "SIGN_UP": "", "CUSTOMER": "the host's own", "CUSTOMERS": "on",
	}
	for name := range strings.FieldsSeq(`FOYER_PORT FOYER_PORT_8080_TCP FOYER_SERVICE_HOST FOYER_SERVICE_PORT FOYER_URL FOYER_BACKEND_KEY
		FOYER_CLIENT_ID FOYER_CLIENT_SECRET FOYER_CUSTOMERS_OF FOYER_VERSION FOYER_TEST_POSTGRES_URL REDIS_PORT DATABASE_PORT DATABASE_URI
		DATABASE_USER API_URL APP_ENV BLOG_URL SFTP_URL LOG_FILE LOGLEVEL DATADIR EMAIL_FROM RULES_FILE RATE_LIMIT GITLAB_CLIENT_ID
		GITHUB_BASE_REF GITHUB_API_URL SLACK_WEBHOOK_URL RO_DATABASE_URL ADMIN_EMAIL SECRET PATH HOME AWS_REGION AZURE_AUTHORITY_HOST`) {
		values[name] = "tcp://10.0.0.1:8080"
	}
	assert.Empty(t, problemsOf(values))
}

func TestAListIsRefusedWhereOneValueBelongs(t *testing.T) {
	key := strings.Repeat("k", MinSecret)
	for name, lists := range map[string][]string{
		"WEBHOOK_URL": {
			"https://a.example/in,https://b.example/in", "https://a.example/in https://b.example/in", `["https://a.example/in"]`,
			"https://a.example/in?k=1;https://b.example", "https://a.example/in, b.example/in", "https://a.example/in,b.example/in",
		},
		"POST_LOGIN_URL":        {"/home,/start"},
		"SMTP_URL":              {"smtp://a.example,smtp://b.example"},
		"STRIPE_WEBHOOK_SECRET": {"whsec_a,whsec_b"},
		"AZURE_TENANT_ID":       {"one two"},
		"GOOGLE_CLIENT_ID":      {"one,two"},
		"ADMIN_API_KEY":         {key + "," + key},
		"FOYER_SECRET_PREVIOUS": {key + " " + key},
		"DATA_DIR":              {"/one,/two"},
	} {
		for _, list := range lists {
			assert.Contains(t, problemsOf(map[string]string{name: list})[name], "one value", "%s=%s", name, list)
		}
	}
	assert.Empty(t, problemsOf(map[string]string{
		"APP_NAME": "Acme, Inc.", "MAIL_FROM": `"Acme, Inc." <mail@example.com>`,
		"WEBHOOK_URL":  "https://a.example/in?kinds=a,b&to=https://b.example",
		"DATABASE_URL": "postgres://me:a,b@one:5432,two:5432/foyer", "ADMIN_API_KEY": "a, b; " + key, "DATA_DIR": "/srv/Acme, Inc",
		"ALLOWED_ORIGINS": "https://a.example,https://b.example",
	}))
}

func TestEmailDiscoveryIsOffUnlessItIsAskedFor(t *testing.T) {
	c, _ := Load(nil, Tool)
	assert.False(t, c.Site.EmailDiscovery)
}

func TestEverySettingOfTypeListIsKnownAsOne(t *testing.T) {
	var lists []string
	for field := range reflect.TypeFor[Settings]().Fields() {
		if field.Type == reflect.TypeFor[List]() {
			lists = append(lists, field.Tag.Get("env"))
		}
	}
	assert.ElementsMatch(t, lists, listNames)
}
