package adoption

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/payments/stripe"
	"github.com/foyer-project/foyer/test/fake/smtpfake"
	"github.com/foyer-project/foyer/test/fake/stripefake"
	"github.com/foyer-project/foyer/test/harness"
)

// awkwardName has all that a .env file gives a meaning to.
const awkwardName = `O'Neil & "Söhne" \n $HOME ${X} #1 \`

func answering(t *testing.T, dir string, answers []string, flags ...string) harness.Ran {
	cmd := harness.Command(dir, nil, harness.Binary(t), append([]string{"init"}, flags...)...)
	cmd.Stdin = strings.NewReader(strings.Join(answers, "\r\n"))
	return harness.Exec(t, cmd)
}

func written(t *testing.T, dir, setting string) string {
	t.Helper()
	values := matches(`(?m)^`+setting+`=(.+)$`, text(t, filepath.Join(dir, ".env")))
	require.Len(t, values, 1, setting)
	return values[0]
}

func TestInitLeadsToAnInstallationThatTheDoctorAcceptsAndTheAdminCanEnter(t *testing.T) {
	t.Parallel()
	dir, mail, address := t.TempDir(), smtpfake.New(t, smtpfake.WithAuth("me", "pa$S#1")), harness.FreeAddress(t)
	flags := []string{
		"init", "--app-url", "https://id.example.com", "--smtp-url", mail.URL(), "--admin-email", "admin@example.com", "--app-name", awkwardName,
		"--listen-addr", address,
	}
	said := foyer(t, dir, nil, flags...).OK()
	info, err := os.Stat(filepath.Join(dir, ".env"))
	require.NoError(t, err)
	assert.Equal(t, os.FileMode(0o600), info.Mode())
	assert.NoDirExists(t, filepath.Join(dir, "data"))
	assert.Regexp(t, `\n# .+\nFOYER_SECRET=`, text(t, filepath.Join(dir, ".env")))

	other := t.TempDir()
	foyer(t, other, nil, flags...).OK()
	for _, secret := range []string{"FOYER_SECRET", "ADMIN_API_KEY", "FOYER_ADMIN_PASSWORD"} {
		assert.NotEqual(t, written(t, other, secret), written(t, dir, secret))
		assert.NotContains(t, said, written(t, dir, secret))
	}

	assert.NotContains(t, foyer(t, dir, nil, "doctor").OK(), "WARN")
	f := harness.Start(t)
	f.Background(harness.Command(dir, nil, harness.Binary(t), "serve"), address)
	admin := harness.As[harness.SignedIn](f.Client().Post("http://"+address+"/api/auth/login", harness.Body{
		"email": "admin@example.com", "password": written(t, dir, "FOYER_ADMIN_PASSWORD"),
	}))
	f.Client().Bearer(admin.AccessToken).Get("http://"+address+"/api/admin/overview").Fails(403, "MFA_ENROLLMENT_REQUIRED")
	described := harness.As[struct{ Info struct{ Title string } }](f.Client().Get("http://" + address + "/openapi.json"))
	assert.Equal(t, awkwardName+" API", described.Info.Title)
}

func TestInitAsksForWhatIsMissingAndAgainForWhatIsWrong(t *testing.T) {
	t.Parallel()
	dir, mail, payments := t.TempDir(), smtpfake.New(t), stripefake.New(t)
	said := answering(t, dir, []string{
		"id.example.com", "", "", mail.URL(), "hello@example.com", " admin@example.com ", "https://app.example.com/home", "example.org",
		stripefake.SecretKey, stripefake.WebhookSecret, "", stripefake.PriceStarter, "", "",
		"https://id.example.com", "example.com",
	}).OK()
	assert.Contains(t, said, "APP_URL: use a scheme and a host")
	assert.NotContains(t, said, "RESEND_API_KEY")
	for setting, want := range map[string]string{
		"APP_URL": "https://id.example.com", "APP_NAME": "Foyer", "FOYER_ADMIN_EMAIL": "admin@example.com",
		"ALLOWED_ORIGINS": "https://app.example.com", "COOKIE_DOMAIN": "example.com",
	} {
		assert.Equal(t, want, written(t, dir, setting))
	}
	payments.AddWebhookEndpoint("https://id.example.com/api/webhooks/stripe", stripe.Events()...)
	assert.Contains(t, foyer(t, dir, map[string]string{"STRIPE_API_URL": payments.URL}, "doctor").OK(), "starter")
}

func TestInitWritesNothingThatAServerWouldRefuse(t *testing.T) {
	t.Parallel()
	const sound = "--app-url https://id.example.com --resend-api-key re_hush "
	for flags, want := range map[string]string{
		"":                                 "APP_URL: set the public address",
		"--app-url https://id.example.com": "SMTP_URL or RESEND_API_KEY",
		"--app-url http://id.example.com --resend-api-key re_hush":           "APP_URL: use https",
		sound + "--database-url mysql://me:hush@db":                          "DATABASE_URL",
		sound + "--stripe-secret-key sk_test_hush":                           "STRIPE_WEBHOOK_SECRET",
		sound + "--admin-email nobody":                                       "FOYER_ADMIN_EMAIL",
		sound + "--app-name a\nSIGNUP=open":                                  "APP_NAME: use one line",
		sound + "--data-dir " + filepath.Dir(write(t, "dev-secret", "hush")): "dev mode's data",
	} {
		dir := t.TempDir()
		said := answering(t, dir, nil, strings.FieldsFunc(flags, func(r rune) bool { return r == ' ' })...).Fails()
		assert.Contains(t, said, want)
		assert.NotContains(t, said, "hush")
		assert.NoFileExists(t, filepath.Join(dir, ".env"))
	}
}

func TestInitOverwritesNothing(t *testing.T) {
	t.Parallel()
	flags := []string{"init", "--app-url", "https://id.example.com", "--resend-api-key", "re_key"}
	present := write(t, ".env", "not even \"valid")
	assert.Contains(t, foyer(t, filepath.Dir(present), nil, flags...).Fails(), "overwrites nothing")
	assert.Equal(t, "not even \"valid", text(t, present))

	dir := t.TempDir()
	require.NoError(t, os.Symlink("elsewhere", filepath.Join(dir, ".env")))
	assert.Contains(t, foyer(t, dir, nil, flags...).Fails(), "overwrites nothing")
	assert.NoFileExists(t, filepath.Join(dir, "elsewhere"))
}
