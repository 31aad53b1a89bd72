package adoption

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/payments/stripe"
	"github.com/foyer-project/foyer/test/harness"
	"github.com/foyer-project/foyer/test/need"
)

func foyer(t *testing.T, dir string, settings map[string]string, args ...string) harness.Ran {
	return harness.Exec(t, harness.Command(dir, settings, harness.Binary(t), args...))
}

func TestServeNamesEveryWrongSettingAtOnceAndNoSecret(t *testing.T) {
	t.Parallel()
	wrong := map[string]string{
		"APP_URL": "http://id.example.com", "FOYER_SECRET": "hush-short", "JWT_SECRET": "hush", "JWT_ACCESS_EXPIRY": "soon", "SIGNUP": "closed",
		"TRUSTED_PROXIES": "10.0.0.0/33", "ALLOWED_ORIGINS": "*", "COOKIE_DOMAIN": "other.example", "DATABASE_URL": "mysql://me:hush@db",
		"TRIAL_DAYS": "-1",
		"PLANS_FILE": write(t, "plans.yaml", "- id: a\n  price: free\n"), "RATE_LIMITS": "maybe", "LISTEN_ADDR": ":http-alt",
		"BLOB_URL": "ftp://hush@x",
	}
	also := map[string]string{
		"STRIPE_SECRET_KEY": "sk_test_hush", "GOOGLE_CLIENT_SECRET": "hush", "WEBHOOK_URL": "https://app.example.com/events",
	}
	for name, value := range wrong {
		also[name] = value
	}
	said := foyer(t, t.TempDir(), also, "serve").Fails()
	for name := range wrong {
		assert.Contains(t, said, "\n  "+name+": ")
	}
	for _, want := range []string{
		"SMTP_URL or RESEND_API_KEY", "STRIPE_WEBHOOK_SECRET", "GOOGLE_CLIENT_ID", "WEBHOOK_SECRET", "plans.yaml: line 2",
	} {
		assert.Contains(t, said, want)
	}
	assert.NotContains(t, said, "hush")
}

func TestDevModeListensOnLoopbackOnly(t *testing.T) {
	t.Parallel()
	assert.Contains(t, foyer(t, t.TempDir(), map[string]string{"LISTEN_ADDR": "0.0.0.0:8080"}, "serve", "--dev").Fails(), "loopback only")
}

func TestDevModePrintsWhereToClickAndKeepsSessionsOverARestart(t *testing.T) {
	t.Parallel()
	f := harness.Start(t, harness.Dev(), harness.AsProcess(harness.Binary(t)), harness.Set("REQUIRE_EMAIL_VERIFICATION", "false"))
	c := f.Client()
	c.Enter(c.Register("owner@example.com", harness.Password, "Acme"))
	assert.Contains(t, f.Logs(), f.URL+"/pricing")
	f.Stop()
	f.StartAgain()
	c.Check().Is(200)
}

func TestEnvFileIsReadAndTheEnvironmentWins(t *testing.T) {
	t.Parallel()
	dir := filepath.Dir(write(t, ".env", "\ufeff# saved on Windows\r\nexport DATA_DIR=\"from file\"\r\n"))
	foyer(t, dir, nil, "migrate").OK()
	foyer(t, dir, map[string]string{"DATA_DIR": "from-environment"}, "migrate").OK()
	assert.FileExists(t, filepath.Join(dir, "from file", "foyer.db"))
	assert.FileExists(t, filepath.Join(dir, "from-environment", "foyer.db"))

	said := foyer(t, filepath.Dir(write(t, ".env", "A=1\nB=\"open\nFOYER_SECRET=hush\n")), nil, "migrate").Fails()
	assert.Contains(t, said, ".env: line 2")
	assert.NotContains(t, said, "hush")
}

func TestMistypedCommandsFailAndSayWhy(t *testing.T) {
	t.Parallel()
	for command, want := range map[string]string{
		"srve": "serve", "import": "needs one of", "import people x": "unknown command", "import users": "name one file",
		"import users missing.csv": "missing.csv", "export users --format xml": "csv", "export users": "there is no database",
		"backup copy.db": "there is no database", "keys rotate": "there is no database",
	} {
		dir := t.TempDir()
		assert.Contains(t, foyer(t, dir, nil, strings.Fields(command)...).Fails(), want, command)
		assert.NoDirExists(t, filepath.Join(dir, "data"), command)
	}
}

func TestDoctorPassesASoundSetupAndSaysHowToMendABrokenOne(t *testing.T) {
	t.Parallel()
	f := harness.Start(t, harness.WithSSO(), harness.Set("RATE_LIMITS", "on"))
	assert.Contains(t, f.Run("doctor").Fails(), f.WebhookURL(), "the endpoint is missing")
	f.Stripe.AddWebhookEndpoint(f.WebhookURL(), stripe.Events()...)
	said := f.Run("doctor").OK()
	for _, subject := range []string{
		"Settings", "Database", "Passkey origins", "SMTP", "starter", "enterprise", "Google", "Microsoft", "All checks passed.",
	} {
		assert.Contains(t, said, subject)
	}

	f.Mail.GoDown()
	f.Google.GoDown()
	said = f.RunWith(map[string]string{"STRIPE_STARTER_PRICE_ID": "price_gone", "WEBAUTHN_RP_ID": "example.com", "SIGNUP": "closed"},
		"doctor").Fails()
	assert.Contains(t, said, "5 problems found")
	assert.Equal(t, 5, strings.Count(said, "To fix: "))
}

func TestMigrateBringsExistingTenantsUpToDate(t *testing.T) {
	t.Parallel()
	need.EachDatabase(t, func(t *testing.T, database string) {
		f := harness.Start(t, harness.On(database))
		owner := f.SignUp("owner@example.com", "Acme")
		schemas := filepath.Dir(write(t, "001_notes.sql", "CREATE TABLE notes (body text);"))
		withStorage := map[string]string{"TENANT_SCHEMA_DIR": schemas}
		assert.Contains(t, f.RunWith(withStorage, "migrate").OK(), "The storage of 1 organization is up to date.")
		assert.Regexp(t, `^tenant_[a-z0-9]{12}$`, harness.As[harness.Verdict](owner.Check()).Organization.Schema)

		later := filepath.Join(schemas, "002_more.sql")
		require.NoError(t, os.WriteFile(later, []byte("\nINSERT INTO nowhere VALUES (1);"), 0o600))
		assert.Regexp(t, `002_more.sql\D+2`, f.RunWith(withStorage, "migrate").Fails())
		require.NoError(t, os.WriteFile(later, []byte("INSERT INTO notes VALUES ('needs the first file');"), 0o600))
		f.RunWith(withStorage, "migrate").OK()
	})
}

func TestChangingTheSecretAndRotatingKeysSignsNobodyOut(t *testing.T) {
	t.Parallel()
	const next = "Hs8Kd2Lq0Wm5Zx7Cv3Bn1Ty6Ru4Pe9Ao2Gf5Ji8"
	f := harness.Start(t)
	owner := f.SignUp("owner@example.com", "Acme")
	cookie, factor := pageCookie(t, owner), owner.EnrolTOTP()
	f.Stop()

	both := f.Replica(harness.Set("FOYER_SECRET", next), harness.Set("FOYER_SECRET_PREVIOUS", harness.Secret))
	assert.Contains(t, both.RunWith(map[string]string{"FOYER_SECRET": ""}, "keys", "rotate").Fails(), "set FOYER_SECRET")
	assert.Contains(t, both.Run("keys", "rotate").OK(), "stored secrets anew")
	owner = owner.At(both)
	oldToken := owner.AccessToken
	owner.Check().Is(200)
	assert.Equal(t, 200, ask(t, "GET", both.URL+"/api/auth/check", cookie...).status)
	f.Clock.Advance(2 * time.Minute)
	header := func(token string) string { return strings.Split(token, ".")[0] }
	assert.NotEqual(t, header(oldToken), header(owner.Refresh().AccessToken), "the new key signs")
	both.Stop()

	owner = owner.At(both.Replica(harness.Set("FOYER_SECRET_PREVIOUS", "")))
	owner.Bearer(oldToken).Check().Is(200)
	owner.Refresh().Check().Is(200)
	owner.StepUp("TOTP", f.TOTP(factor.Secret)).Post("/api/auth/mfa/recovery-codes", nil).Is(200)
}

func TestMetricsNeedTheAdminKeyAndCountByRoutePattern(t *testing.T) {
	t.Parallel()
	f := harness.Start(t)
	owner := f.SignUp("owner@example.com", "Acme")
	owner.Get("/api/orgs/" + owner.Organization.OrgID).Is(200)
	f.Client().Get("/metrics").Is(401)
	owner.Get("/metrics").Is(403)

	metrics := string(f.Admin().Get("/metrics").Is(200).Body)
	assert.Contains(t, metrics, `foyer_http_request_duration_seconds_count{method="GET",route="/api/orgs/:org",status="200"} 1`)
	assert.Contains(t, metrics, `foyer_organizations{status="trialing"} 1`)
	assert.Contains(t, metrics, "foyer_failed_jobs 0")
	assert.NotContains(t, metrics, owner.Organization.OrgID)
}

func TestRotatingKeysKeepsAQueuedEmailAndAnIdempotentAnswerReadable(t *testing.T) {
	need.FullRun(t)
	t.Parallel()
	f := harness.Start(t)
	create := func(at *harness.Foyer) harness.Response {
		return at.Admin().With("Idempotency-Key", "once").Post("/api/admin/users", harness.Body{"email": "new@example.com"}).Is(201)
	}
	first := create(f)
	f.Mail.GoDown()
	f.Pay("starter", "buyer@example.com", "Acme")
	f.Stripe.DeliverAll(f.WebhookURL())
	f.Eventually("the activation email waits", func() bool { return f.Count("mails WHERE attempts > 0") == 1 })
	f.Stop()

	next := harness.Set("FOYER_SECRET", "Hs8Kd2Lq0Wm5Zx7Cv3Bn1Ty6Ru4Pe9Ao2Gf5Ji8")
	both := f.Replica(next, harness.Set("FOYER_SECRET_PREVIOUS", harness.Secret))
	both.Run("keys", "rotate").OK()
	both.Stop()

	f.Mail.ComeBack()
	rotated := f.Replica(next)
	assert.JSONEq(t, string(first.Body), string(create(rotated).Body))
	rotated.Client().Activate(rotated.Token("buyer@example.com", "/activate")).Is(200)
}

func TestTheDoctorFailsWhereTheSQLiteDiskTakesNoMore(t *testing.T) {
	t.Parallel()
	f := harness.Start(t)
	f.Stop()
	// A limit on the size of a file stands in for a full disk, which only root could make.
	limited := filepath.Join(t.TempDir(), "foyer")
	script := fmt.Sprintf("#!/bin/sh\ntrap '' XFSZ; ulimit -f 2048; exec %q \"$@\"\n", harness.Binary(t))
	require.NoError(t, os.WriteFile(limited, []byte(script), 0o700))
	assert.Contains(t, f.RunBinary(limited, "doctor").Fails(), "Database disk")
	assert.NotContains(t, f.Run("doctor").Stdout, "Database disk")
}
