package smtp_test

import (
	"errors"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/test/contract/mailertest"
	"github.com/foyer-project/foyer/test/fake/smtpfake"
)

type replies map[smtpfake.Step][]string

func (r replies) assertFinal(t *testing.T, final bool) {
	server := smtpfake.New(t)
	mailer := connect(t, server, server.URL())
	for step, answers := range r {
		for _, reply := range answers {
			server.Refuse(step, reply)
			err := mailer.Send(t.Context(), mailertest.Message("sender.quota@example.com"))
			require.ErrorContains(t, err, reply[4:])
			assert.Equal(t, final, errors.Is(err, ports.ErrPermanent), "%s: %s", step, reply)
			server.Relent()
		}
	}
}

func TestARefusalThatIsAboutUsOrForNowLetsTheMailWait(t *testing.T) {
	replies{
		smtpfake.Sender: {
			"530 Authentication required",
			"553 5.1.2 The sender address <hello@sender.example.com> is not a valid RFC-5321 address.",
			"550 5.1.1 Mailbox unavailable",
			"550 5.2.251 Sender throttled due to continuous mailbox full errors.",
		},
		smtpfake.Recipient: {
			"504 5.5.2 <vm>: Helo command rejected: need fully-qualified hostname",
			"501 5.5.2 <a_b>: Helo command rejected: Invalid name",
			"550 5.1.0 <hello@sender.example.com>: Sender address rejected: User unknown in local recipient table",
			"550 5.1.8 <hello@sender.example.com>: Sender address rejected: Domain not found",
			"553 5.1.8 Domain of sender address hello@sender.example.com does not exist",
			"554 5.7.1 <reader@example.com>: Relay access denied",
			"554 5.7.1 <reader@example.com>: Recipient address rejected: You have exceeded your quota.",
			"550 Mailbox unavailable. Relaying denied",
			"553 sorry, that domain isn't in my list of allowed rcpthosts",
			"550 5.4.5 Daily SMTP relay limit exceeded for user.",
			"552 5.2.2 The email account that you tried to reach is over quota.",
			"450 4.1.1 <reader@example.com>: Recipient address rejected: User unknown",
			"550 Requested action not taken: mailbox unavailable. Mail send limit exceeded.",
			"550 Mailbox unavailable: daily quota exceeded",
			"550 Computer says no",
		},
		smtpfake.Body: {
			// Amazon SES
			"554 Message rejected: Email address is not verified. " +
				"The following identities failed the check in region EU-WEST-1: hello@sender.example.com",
			"554 Access denied: User arn:aws:iam::1:user/foyer is not authorized to perform ses:SendRawEmail",
			"554 Message rejected: Sending paused for this account.",
			"554 Transaction failed: Configuration set does not exist.",
			"454 Throttling failure: Daily message quota exceeded",
			// SendGrid
			"550 The from address does not match a verified Sender Identity.",
			"451 Authentication failed: Maximum credits exceeded",
			// Mailgun
			"421 Domain sandbox1.mailgun.org is not allowed to send: Sandbox subdomains are for test purposes only.",
			"550 5.7.1 Relaying denied",
			// Gmail
			"550 5.4.5 Daily user sending limit exceeded.",
			"550 5.7.26 Unauthenticated email is not accepted due to the domain's DMARC policy.",
			// Microsoft 365
			"554 5.2.252 SendAsDenied; a@example.com not allowed to send as hello@sender.example.com",
			"554 5.2.0 STOREDRV.Submission.Exception:SubmissionQuotaExceededException",
			"554 5.2.2 mailbox full; STOREDRV.Submission.Exception:QuotaExceededException",
			"550 5.2.255 Sender throttled due to continuous invalid recipients errors.",
			"550 5.1.8 Access denied, bad outbound sender",
			"550 5.1.90 Your message can't be sent because you've reached your daily limit for message recipients",
			// Resend
			"550 Invalid `from` field.",
		},
	}.assertFinal(t, false)
}

func TestARefusalOfTheRecipientOrOfTheMessageItselfIsFinal(t *testing.T) {
	replies{
		smtpfake.Recipient: {
			"550 5.1.1 <sender.quota@example.com>: Recipient address rejected: User unknown in relay recipient table",
			"550 5.1.1 The email account that you tried to reach does not exist.",
			"553 5.1.3 The recipient address is not a valid RFC 5321 address.",
			"556 5.1.10 Recipient address has null MX",
			"550 5.2.1 The email account that you tried to reach is inactive.",
			"550 5.4.1 Recipient address rejected: Access denied.",
			"553 5.6.7 Must declare SMTPUTF8 to send unicode address",
			"550 Requested action not taken: mailbox unavailable",
			"550 <sender.quota@example.com>: No such user here",
			"551 User does not exist",
			"501 Invalid RCPT TO address provided",
		},
		smtpfake.Body: {
			"552 5.3.4 Error: message file too big",
			"552 Message is too long.",
			"554 5.6.0 Mail message is malformed. Not accepted.",
			"554 Transaction failed: Invalid domain name: 'example..com'.",
			"554 Transaction failed: Local address contains control or whitespace",
			"550 Invalid `to` field.",
		},
	}.assertFinal(t, true)
}

func TestInspectionOffersTheSenderAndARecipientButNoMessage(t *testing.T) {
	server := smtpfake.New(t)
	mailer := connect(t, server, server.URL())
	for _, c := range []struct {
		at            smtpfake.Step
		reply         string
		problem, warn bool
	}{
		{at: smtpfake.Body, reply: "554 Nobody gets this far"},
		{at: smtpfake.Recipient, reply: "550 5.1.1 The sending address needs no mailbox"},
		{at: smtpfake.Sender, reply: "553 5.7.1 Sender address rejected: not owned by user", problem: true},
		{at: smtpfake.Recipient, reply: "504 5.5.2 Helo command rejected: need fully-qualified hostname", problem: true},
		{at: smtpfake.Recipient, reply: "451 4.7.1 Greylisted", problem: true, warn: true},
		{at: smtpfake.Recipient, reply: "550 Computer says no", problem: true, warn: true},
	} {
		server.Refuse(c.at, c.reply)
		findings := mailer.Inspect(t.Context(), ports.Expectations{})
		last := findings[len(findings)-1]
		if assert.Equal(t, []bool{c.problem, c.warn}, []bool{last.Problem != "", last.Warning}, c.reply) && c.problem {
			assert.Contains(t, last.Problem, c.reply[4:])
		}
		server.Relent()
	}
	assert.Empty(t, server.Messages())
}
