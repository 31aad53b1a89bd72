package adoption

import (
	"fmt"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/fake/smtpfake"
	"github.com/foyer-project/foyer/test/harness"
	"github.com/foyer-project/foyer/test/need"
)

// soundSetup is one that the doctor has nothing against.
func soundSetup(t *testing.T, options ...harness.Option) *harness.Foyer {
	return harness.Start(t, append([]harness.Option{harness.WithoutStripe(), harness.Set("RATE_LIMITS", "on")}, options...)...)
}

type waitingMail struct {
	Count     int
	LastError string
}

func awaitMail(f *harness.Foyer, to, state, answer string) {
	f.Eventually(fmt.Sprintf("the mail to %s is %s (%s)", to, state, answer), func() bool {
		return f.Count(fmt.Sprintf("mails WHERE recipient = '%s' AND state = '%s' AND last_error LIKE '%%%s%%'", to, state, answer)) > 0
	})
}

func TestAnActivationMailWaitsForTheSenderToBeVerifiedAndTheAdminIsShownWhy(t *testing.T) {
	t.Parallel()
	const answer = "Message rejected: Email address is not verified. " +
		"The following identities failed the check in region EU-WEST-1: hello@foyer.example"
	need.EachDatabase(t, func(t *testing.T, database string) {
		f := harness.Start(t, harness.On(database), harness.WithAdmin("admin@example.com", harness.Password))
		admin := f.SignInAdmin("admin@example.com", harness.Password).Browser()
		f.Idle()
		console := func() string { return string(admin.Get("/admin").Is(200).Body) }
		waiting := func() waitingMail {
			return harness.As[struct{ WaitingMail waitingMail }](f.Admin().Get("/api/admin/overview")).WaitingMail
		}

		f.Mail.Refuse(smtpfake.Body, "554 "+answer)
		f.Pay("starter", "buyer@example.com", "Acme")
		f.Stripe.DeliverAll(f.WebhookURL())
		f.Eventually("a first try", func() bool { return f.Count("mails WHERE attempts > 0 AND state = 'queued'") > 0 })
		require.Equal(t, 1, f.Count("mails WHERE state = 'queued'"))
		assert.Equal(t, 1, waiting().Count)
		assert.Contains(t, waiting().LastError, answer)
		assert.Contains(t, console(), answer)
		assert.Regexp(t, `WARN  Waiting mail\n.*1 since.*`+answer, f.Run("doctor").Stdout)

		f.Mail.Relent()
		f.Client().Activate(f.Token("buyer@example.com", "/activate")).Is(200)
		f.Idle()
		assert.Zero(t, waiting())
		assert.NotContains(t, console(), answer)
		assert.NotContains(t, f.Run("doctor").Stdout, "Waiting mail")
	})
}

func TestDoctorSendsOnlyWhenAskedAndThenShowsWhatTheRelaySaidLast(t *testing.T) {
	t.Parallel()
	f := soundSetup(t)
	assert.Contains(t, f.Run("doctor").OK(), "--send-to")
	assert.Contains(t, f.Run("doctor", "--send-to", "nobody").Fails(), "--send-to")
	assert.Contains(t, f.Run("doctor", "--send-to", "").Fails(), "--send-to")
	assert.Empty(t, f.Mail.Messages())

	f.Mail.Refuse(smtpfake.Body, "550 The from address does not match a verified Sender Identity.")
	assert.Contains(t, f.Run("doctor", "--send-to", "me@example.com").Fails(), "verified Sender Identity")
	f.Mail.Relent()
	assert.Contains(t, f.Run("doctor", "--send-to", "me@example.com").OK(), "ok    Test email to me@example.com")
	assert.Contains(t, f.Mail.Await(t, "me@example.com", "foyer doctor").Text, f.URL)
}

// startExim runs testdata/exim.conf, and gives the SMTP_URL and a way to read what it has taken.
func startExim(t *testing.T, f *harness.Foyer) (url string, spooled func() string) {
	exim, address := need.Tool(t, "exim4"), harness.FreeAddress(t)
	// Started by root, Exim works as a user of its own, who cannot enter a test's folder.
	dir, err := os.MkdirTemp("", "foyer-exim-")
	require.NoError(t, err)
	t.Cleanup(func() { assert.NoError(t, os.RemoveAll(dir)) })
	require.NoError(t, os.Chmod(dir, 0o777))
	_, port, _ := net.SplitHostPort(address)
	config := strings.NewReplacer("@DIR@", dir, "@PORT@", port).Replace(text(t, "testdata/exim.conf"))
	if os.Geteuid() != 0 {
		config = fmt.Sprintf("exim_user = %d\nexim_group = %d\n%s", os.Geteuid(), os.Getegid(), config)
	}
	require.NoError(t, os.WriteFile(filepath.Join(dir, "exim.conf"), []byte(config), 0o644))
	f.Background(exec.Command(exim, "-C", filepath.Join(dir, "exim.conf"), "-bdf"), address)
	return "smtp://" + address + "?starttls=off", func() (all string) {
		files, err := filepath.Glob(filepath.Join(dir, "spool", "input", "*-H"))
		require.NoError(t, err)
		for _, file := range files {
			all += text(t, file)
		}
		return all
	}
}

func TestEximTakesTheGreetingAndItsRefusalsAreSorted(t *testing.T) {
	t.Parallel()
	first := soundSetup(t, harness.Set("RATE_LIMIT_AUTH", "100"))
	url, spooled := startExim(t, first)
	first.Stop()
	register := func(f *harness.Foyer, address string) { f.Client().Register(address, harness.Password, "Acme").Is(202) }

	f := first.Replica(harness.Set("SMTP_URL", url), harness.Set("MAIL_FROM", "hello@unknown.example"))
	assert.Contains(t, f.Run("doctor").Fails(), "Sender verify failed")
	register(f, "reader@example.com")
	awaitMail(f, "reader@example.com", "queued", "Sender verify failed")
	f.Stop()

	f = f.Replica(harness.Set("MAIL_FROM", "hello@foyer.example"))
	awaitMail(f, "reader@example.com", "sent", "")
	assert.Contains(t, spooled(), "reader@example.com")
	register(f, "gone@example.com")
	awaitMail(f, "gone@example.com", "failed", "Unrouteable address")
	register(f, "reader@elsewhere.example")
	awaitMail(f, "reader@elsewhere.example", "queued", "relay not permitted")

	f.Run("doctor", "--send-to", "admin@example.com").OK()
	assert.Contains(t, spooled(), "admin@example.com")
	assert.Contains(t, f.RunWith(map[string]string{"SMTP_URL": url + "&ehlo=vm"}, "doctor").Fails(), "fully-qualified")
}
