package smtp

import (
	"errors"
	"net/textproto"
	"regexp"
)

// step is what a server was answering.
type step string

const (
	senderStep    step = "the sender"
	recipientStep step = "the recipient"
	messageStep   step = "the message"
)

// refusal is a failure after the login.
type refusal struct {
	step  step
	cause error
}

func (r refusal) Error() string { return string(r.step) + " was not taken: " + r.cause.Error() }

func (r refusal) Unwrap() error { return r.cause }

// blame is what an SMTP error is about. An email is given up only if it is itself at fault: a needless wait costs a few retries, but
// a wrongly dropped email can leave a buyer unable to log in.
type blame int

const (
	// unclear also covers what a server says will pass.
	unclear blame = iota
	// setup is the sender, the account, a quota, the login or the greeting.
	setup
	// thisMail is its recipient, size or form.
	thisMail
)

var (
	// An address says nothing of the cause, whatever words it is made of.
	quotedAddress = regexp.MustCompile(`\S+@\S+`)
	// The command and the status are not enough. Postfix and Exim report problems with the greeting and the sender only at the
	// recipient's command, and say "user unknown" of a sender too.
	setupWords = regexp.MustCompile(
		`(?i)\b(sender|helo|ehlo|relaying|relay ` +
			`(access|not)|from\W+(address|field|header)|authenticat\w+|quota|(send|sending|rate|daily|hourly) limit)\b`)
	// Of RFC 3463: the sender's address, and security or policy.
	setupStatus = regexp.MustCompile(`^5\.(1\.[78]|7\.\d+)\b`)
	// Of RFC 3463 and 7505: the recipient's address, a closed mailbox, the size, and the content. A full
	// mailbox is left out: it can be emptied, and at Microsoft 365 it is the sender's.
	mailStatus = regexp.MustCompile(`^5\.(1\.([12346]|10)|2\.[13]|3\.4|6\.\d+)\b`)
	// For servers that give no such status, or a vague one: Amazon SES, SendGrid, Exim, Resend and Microsoft 365.
	mailWords = regexp.MustCompile(`(?i)no such (user|mailbox|recipient)|(user|recipient) (is )?(unknown|not found|does not exist)|` +
		`unknown (user|recipient)|mailbox (unavailable|not found)|unrouteable address|invalid (rcpt|recipient\b|domain name|.to. field)|` +
		`illegal address|local address contains|message (is )?too (long|big|large)|^5\.4\.1 recipient address rejected`)
)

func blameFor(err error) blame {
	const authenticationRequired = 530
	refused, _ := errors.AsType[refusal](err)
	reply, answered := errors.AsType[*textproto.Error](refused.cause)
	if !answered || reply.Code < 500 {
		return unclear
	}
	switch words := quotedAddress.ReplaceAllString(reply.Msg, ""); {
	case refused.step == senderStep, reply.Code == authenticationRequired, setupStatus.MatchString(words), setupWords.MatchString(words):
		return setup
	case mailStatus.MatchString(words), mailWords.MatchString(words):
		return thisMail
	}
	return unclear
}
