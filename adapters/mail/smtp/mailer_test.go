package smtp_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/mail/smtp"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/test/contract/mailertest"
	"github.com/foyer-project/foyer/test/fake/smtpfake"
)

const reader = "reader@example.com"

var login = smtpfake.WithAuth("user@example.com", "p@ss/hunter2")

func connect(t *testing.T, server *smtpfake.Server, url string) *smtp.Mailer {
	mailer, err := smtp.New(smtp.Config{URL: url, From: mailertest.From, Roots: server.Roots})
	require.NoError(t, err)
	return mailer
}

func TestKeepsTheMailerContractOverEachKindOfConnection(t *testing.T) {
	for name, options := range map[string][]smtpfake.Option{
		"open relay": nil, "login in plain text": {login}, "STARTTLS": {login, smtpfake.WithSTARTTLS()}, "TLS": {login, smtpfake.WithTLS()},
	} {
		t.Run(name, func(t *testing.T) {
			mailertest.Run(t, func(t *testing.T) mailertest.Subject {
				server := smtpfake.New(t, options...)
				return mailertest.Subject{Mailer: connect(t, server, server.URL()), Received: server.Messages, Remote: server}
			})
		})
	}
}

func TestMailWaitsWhileTheSetupIsWrongAndInspectionSaysSo(t *testing.T) {
	plain, secure := smtpfake.New(t, login), smtpfake.New(t, login, smtpfake.WithSTARTTLS())
	for name, mailer := range map[string]*smtp.Mailer{
		"wrong password":        connect(t, plain, strings.Replace(plain.URL(), "hunter2", "hunter3", 1)),
		"no STARTTLS on offer":  connect(t, plain, strings.TrimSuffix(plain.URL(), "?starttls=off")),
		"untrusted certificate": connect(t, plain, secure.URL()),
	} {
		err := mailer.Send(t.Context(), mailertest.Message(reader))
		assert.True(t, fault.Is(err, fault.KindUnavailable), "%s: %v", name, err)
		finding := mailer.Inspect(t.Context(), ports.Expectations{})[0]
		assert.NotEmpty(t, finding.Remedy, name)
		assert.NotContains(t, finding.Problem+err.Error(), "hunter", name)
	}
	noLogin := connect(t, plain, "smtp://"+plain.Addr+"?starttls=off")
	assert.True(t, fault.Is(noLogin.Send(t.Context(), mailertest.Message(reader)), fault.KindUnavailable))

	assert.Empty(t, connect(t, secure, secure.URL()).Inspect(t.Context(), ports.Expectations{})[0].Problem)
	assert.Empty(t, append(plain.Messages(), secure.Messages()...))
}

func TestAGreylistedMessageArrivesOnTheNextTry(t *testing.T) {
	server := smtpfake.New(t)
	mailer, message := connect(t, server, server.URL()), mailertest.Message(reader)
	server.Greylist(reader)
	assert.True(t, fault.Is(mailer.Send(t.Context(), message), fault.KindUnavailable))
	require.NoError(t, mailer.Send(t.Context(), message))
	arrived := server.Await(t, reader, "your secret")
	assert.Equal(t, "123456", arrived.Code())
	assert.Contains(t, arrived.Link("/activate"), "token=a=b")
}

func TestTroubleAfterDeliveryIsNoFailure(t *testing.T) {
	server := smtpfake.New(t, smtpfake.HangingUp())
	require.NoError(t, connect(t, server, server.URL()).Send(t.Context(), mailertest.Message(reader)))
	assert.Len(t, server.Messages(), 1)
}

func TestNamesAndAddressesOfAnyScriptArrive(t *testing.T) {
	server, message := smtpfake.New(t), mailertest.Message("grüße@example.com")
	message.FromName = "Müller, Söhne"
	require.NoError(t, connect(t, server, server.URL()).Send(t.Context(), message))
	assert.Contains(t, server.Await(t, message.To, "").From, message.FromName)
}

func TestBadSettingsAreNamedWithoutThePassword(t *testing.T) {
	for url, cause := range map[string]string{
		"localhost:587": "must look like", "smtp://user:hunter%@localhost": "percent-encoded",
		"smtp://user:hunter@localhost:99999": "port", "smtp://user:hunter@localhost?tls=no": "starttls=off",
	} {
		_, err := smtp.New(smtp.Config{URL: url, From: mailertest.From})
		require.ErrorContains(t, err, cause)
		assert.NotContains(t, err.Error(), "hunter")
	}
	_, err := smtp.New(smtp.Config{URL: "smtp://localhost", From: "nobody"})
	assert.ErrorContains(t, err, "sender")
}
