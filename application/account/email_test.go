package account_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/application/account"
	"github.com/foyer-project/foyer/test/usecase"
)

func TestAProvedChangeOfAddressWinsOverARegistration(t *testing.T) {
	usecase.OnBothDatabases(t, func(t *testing.T, f *usecase.Foyer) {
		d, stranger := f.SignUp(usecase.Owner, "Acme"), f.Device(usecase.User)
		token := d.AskToMove(usecase.User)
		stranger.Register(usecase.OtherPassword, "Squat").OK()

		f.Try(f.Accounts.ConfirmEmailChange(f.Ctx, d.Caller(), token)).OK()
		assert.EqualValues(t, usecase.User, d.Verdict().User.Email)
		stranger.Verify(account.Verification{Token: f.Token(usecase.User, "/verify-email")}).Malformed()
		stranger.TryLogin(usecase.OtherPassword).Unauthorized()
	})
}

func TestAChangeOfAddressEndsWithTheDeviceThatIsSignedOut(t *testing.T) {
	f := usecase.Start(t)
	thief := f.SignUp(usecase.User, "Acme")
	token := thief.AskToMove("thief@example.com")
	f.Try(f.Logins.Revoke(f.Ctx, thief.NewDevice().Login().Actor(), thief.Session.ID)).OK()
	f.Try(f.Accounts.ConfirmEmailChange(f.Ctx, thief.NewDevice().Caller(), token)).Malformed("INVALID_TOKEN")
}
