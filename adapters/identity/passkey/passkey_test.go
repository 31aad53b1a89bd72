package passkey_test

import (
	"bytes"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/identity/passkey"
	"github.com/foyer-project/foyer/domain/credential"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/test/fake/authenticator"
)

const origin = "https://app.example.com"

var owner = ports.PasskeyOwner{UserID: "0190c1de-0000-7000-8000-000000000001", Site: "Acme", Name: "user@example.com"}

type world struct {
	*testing.T
	party  ports.WebAuthn
	device *authenticator.Authenticator
	stored credential.Passkey
}

func start(t *testing.T) *world {
	party, err := passkey.New(passkey.Config{RPID: "example.com", Origins: []string{origin}})
	require.NoError(t, err)
	return &world{T: t, party: party, device: authenticator.New(t, origin)}
}

func (w *world) begin(c ports.Ceremony, err error) ports.Ceremony {
	require.NoError(w, err)
	return c
}

func (w *world) register() (err error) {
	c := w.begin(w.party.BeginRegistration(owner))
	w.stored, err = w.party.FinishRegistration(owner, c.State, w.device.Register(c.Options))
	w.stored.UserID = owner.UserID
	return err
}

func (w *world) login() (verified bool, err error) {
	c := w.begin(w.party.BeginLogin())
	record, verified, err := w.party.FinishLogin(w.stored, c.State, w.device.Login(c.Options))
	if err == nil {
		w.stored.Record = record
	}
	return verified, err
}

func TestReportsTheUserVerificationOfEachSignIn(t *testing.T) {
	w := start(t)
	require.NoError(t, w.register())
	for _, w.device.UserVerified = range []bool{true, false, true} {
		verified, err := w.login()
		require.NoError(t, err)
		assert.Equal(t, w.device.UserVerified, verified)
	}
}

func TestOptionsAskForADiscoverableCredentialThatIsNew(t *testing.T) {
	w := start(t)
	require.NoError(t, w.register())
	holder := owner
	holder.Passkeys = []credential.Passkey{w.stored}
	options := w.begin(w.party.BeginRegistration(holder)).Options
	assert.True(t, w.device.Excluded(options))
	assert.Contains(t, string(options), `"residentKey":"required"`)
	assert.Contains(t, string(options), `"name":"Acme"`)
	assert.NotContains(t, string(w.begin(w.party.BeginLogin()).Options), "allowCredentials")
}

func TestASyncedPasskeyKeepsWorkingWhenItsFlagsChangeAndItsCounterStaysZero(t *testing.T) {
	w := start(t)
	w.device.CounterStep = 0
	require.NoError(t, w.register())
	for _, flags := range [][2]bool{{true, true}, {true, false}, {false, false}, {true, true}} {
		w.device.BackupEligible, w.device.BackedUp = flags[0], flags[1]
		_, err := w.login()
		require.NoError(t, err, flags)
	}
}

func TestRefusesAnAssertionThatDoesNotFit(t *testing.T) {
	for name, spoil := range map[string]func(*world){
		"the counter went back": func(w *world) { w.device.Counter = 2 },
		"another origin":        func(w *world) { w.device.Origin = "https://other.example.com" },
		"another user":          func(w *world) { w.stored.UserID = "somebody else" },
		"another credential":    func(w *world) { w.device.Register(w.begin(w.party.BeginRegistration(owner)).Options) },
	} {
		t.Run(name, func(t *testing.T) {
			w := start(t)
			require.NoError(t, w.register())
			w.device.Counter = 10
			_, err := w.login()
			require.NoError(t, err)
			spoil(w)
			_, err = w.login()
			assert.ErrorIs(t, err, ports.ErrBadPasskey)
		})
	}
}

func TestRefusesTheAnswerToAnotherCeremony(t *testing.T) {
	w := start(t)
	require.NoError(t, w.register())
	first, second := w.begin(w.party.BeginLogin()), w.begin(w.party.BeginLogin())
	_, _, err := w.party.FinishLogin(w.stored, second.State, w.device.Login(first.Options))
	assert.ErrorIs(t, err, ports.ErrBadPasskey)

	c := w.begin(w.party.BeginRegistration(owner))
	_, err = w.party.FinishRegistration(ports.PasskeyOwner{UserID: "somebody else"}, c.State, w.device.Register(c.Options))
	assert.ErrorIs(t, err, ports.ErrBadPasskey)
	w.device.Origin = "https://example.net"
	assert.ErrorIs(t, w.register(), ports.ErrBadPasskey)
}

func TestPeekReadsBothCeremoniesAndUnaskedExtensionsDoNoHarm(t *testing.T) {
	w := start(t)
	registration, login := w.begin(w.party.BeginRegistration(owner)), w.begin(w.party.BeginLogin())
	created := bytes.Replace(w.device.Register(registration.Options), []byte(`Results":{}`), []byte(`Results":{"credProps":{"rk":true}}`), 1)
	stored, err := w.party.FinishRegistration(owner, registration.State, created)
	require.NoError(t, err)
	for want, response := range map[string][]byte{registration.Challenge: created, login.Challenge: w.device.Login(login.Options)} {
		challenge, id, err := w.party.Peek(response)
		require.NoError(t, err)
		assert.Equal(t, [2]string{want, stored.CredentialID}, [2]string{challenge, id})
	}
}

func TestUnreadableResponsesAreBadPasskeys(t *testing.T) {
	w := start(t)
	require.NoError(t, w.register())
	state := w.begin(w.party.BeginLogin()).State
	for _, response := range []string{"", "null", "{}", "[1]", `{"rawId":"AA","response":{"clientDataJSON":"!"}}`} {
		_, _, peekErr := w.party.Peek([]byte(response))
		_, _, loginErr := w.party.FinishLogin(w.stored, state, []byte(response))
		_, registerErr := w.party.FinishRegistration(owner, state, []byte(response))
		for _, err := range []error{peekErr, loginErr, registerErr} {
			assert.ErrorIs(t, err, ports.ErrBadPasskey, response)
		}
	}
}

func TestASiteNeedsANameNotAnIPAddress(t *testing.T) {
	_, err := passkey.New(passkey.Config{RPID: "127.0.0.1", Origins: []string{"http://127.0.0.1:8080"}})
	assert.ErrorIs(t, err, passkey.ErrIPAddress)
	_, err = passkey.New(passkey.Config{RPID: "localhost", Origins: []string{"http://localhost:8080"}})
	assert.NoError(t, err)
}
