package journey

import (
	"encoding/json"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/fake/authenticator"
	"github.com/foyer-project/foyer/test/harness"
)

type passkey struct {
	ID, DeviceName string
	LastUsedAt     time.Time
}

func passkeysOf(c *client) []passkey { return harness.Items[passkey](c.Get("/api/auth/passkeys")) }

func registerOptions(c *client) []byte {
	return c.Post("/api/auth/passkeys/register-options", nil).Is(200).Body
}

func loginOptions(c *client) []byte {
	return c.Post("/api/auth/passkeys/login-options", nil).Is(200).Body
}

func registerPasskey(c *client, response json.RawMessage) harness.Response {
	return c.Post("/api/auth/passkeys/register", body{"response": response, "deviceName": "Laptop"})
}

func addPasskey(t *testing.T, f *foyer, c *client) *authenticator.Authenticator {
	key := authenticator.New(t, f.URL)
	registerPasskey(c, key.Register(registerOptions(c))).Is(201)
	return key
}

func answerWith(c *client, response json.RawMessage) harness.Response {
	return c.Post("/api/auth/passkeys/login", body{"response": response})
}

func withPasskey(c *client, key *authenticator.Authenticator) harness.Response {
	return answerWith(c, key.Login(loginOptions(c)))
}

func TestAPasskeyIsNamedListedCountsAsBothFactorsAndIsRemoved(t *testing.T) {
	inBothRealms(t, func(t *testing.T, f *foyer, c *client) {
		key := addPasskey(t, f, c.SignUp(userEmail, ""))
		assert.True(t, key.Excluded(registerOptions(c)))
		factor, device := c.EnrolTOTP(), c.NewDevice()
		assert.Equal(t, c.User.ID, device.Enter(withPasskey(device, key)).User.ID)

		listed := passkeysOf(c)
		require.Len(t, listed, 1)
		assert.Equal(t, passkey{listed[0].ID, "Laptop", f.Clock.Now()}, listed[0])
		path := "/api/auth/passkeys/" + listed[0].ID
		f.ClientIn(c.Slug).SignUp(ownerEmail, "").Delete(path, body{"password": password}).Is(404)
		c.StepUp("TOTP", f.TOTP(factor.Secret)).Delete(path, nil).Is(204)
		withPasskey(device, key).Fails(401, "INVALID_CREDENTIALS")
	})
}

func TestASyncedPasskeyKeepsWorkingWhenItsFlagsChangeAndItsCounterStaysZero(t *testing.T) {
	f := start(t)
	c, key := f.SignUp(userEmail, "Acme"), authenticator.New(t, f.URL)
	key.Counter, key.CounterStep = 0, 0
	registerPasskey(c, key.Register(registerOptions(c))).Is(201)
	for _, flags := range [][2]bool{{false, false}, {true, false}, {true, true}, {false, false}} {
		key.BackupEligible, key.BackedUp = flags[0], flags[1]
		c.Enter(withPasskey(c, key))
	}
}

func TestLoginOptionsDoNotRevealWhetherAnAddressIsKnown(t *testing.T) {
	f := start(t)
	addPasskey(t, f, f.SignUp(userEmail, "Acme"))
	optionsFor := func(email string) body {
		options := harness.As[body](f.Client().Post("/api/auth/passkeys/login-options", body{"email": email}))
		require.NotEmpty(t, options["challenge"])
		delete(options, "challenge")
		return options
	}
	assert.Equal(t, optionsFor(ownerEmail), optionsFor(userEmail))
}

func TestAReplayedExpiredOrMisplacedPasskeyAnswerOpensNothing(t *testing.T) {
	f := start(t)
	c, visitor := f.SignUp(userEmail, "Acme"), f.Client()
	key := addPasskey(t, f, c)
	answer := key.Login(loginOptions(visitor))
	visitor.Post("/api/auth/passkeys/login", body{"response": answer, "challenge": "another"}).Is(400)
	answerWith(visitor, answer).Is(200)
	answerWith(visitor, answer).Is(400)

	creation := authenticator.New(t, f.URL).Register(registerOptions(c))
	registerPasskey(f.SignUp(ownerEmail, "Other"), creation).Is(400)
	for _, unfit := range []json.RawMessage{creation, []byte(`{}`), []byte(`"text"`), nil} {
		assert.Equal(t, 4, answerWith(visitor, unfit).Status/100)
	}
	late := key.Login(loginOptions(visitor))
	f.Clock.Advance(5 * time.Minute)
	answerWith(visitor, late).Is(400)
	registerPasskey(c, creation).Is(400)

	key.Origin = "https://other.example"
	withPasskey(visitor, key).Is(401)
	assert.Len(t, sessionsOf(c), 2)
}
