package account_test

import (
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/application/account"
	"github.com/foyer-project/foyer/application/admin"
	"github.com/foyer-project/foyer/test/usecase"
)

func TestABadSignUpNamesEveryFieldAndChangesNothing(t *testing.T) {
	usecase.InBothRealms(t, func(t *testing.T, f *usecase.Foyer, d *usecase.Device) {
		users := f.Count("users")
		f.Try(f.Accounts.Register(f.Ctx, d.Caller(), account.Registration{
			Email: "user@", Password: "short", LastName: "a\x00", OrgName: strings.Repeat("a", 201), Country: "Atlantis", Currency: "gold",
		})).Rejects("email", "password", "firstName", "lastName", "orgName", "country", "currency")
		for _, weak := range []string{"password", "12345678", "qwertyuiop", strings.Repeat("xy7", 86)} {
			d.Register(weak, "").Rejects("password")
		}
		assert.Equal(t, users, f.Count("users"))
	})
}

func TestOfTwoRegistrationsFromOnePlaceNeitherPasswordCounts(t *testing.T) {
	f := usecase.Start(t)
	stranger, owner := f.Device(usecase.User), f.Device(usecase.User)
	stranger.Register(usecase.OtherPassword, "Squat").OK()
	f.Token(usecase.User, "/verify-email")
	owner.Register(usecase.Password, "Acme").OK()
	token := f.Token(usecase.User, "/verify-email")

	owner.Verify(account.Verification{Token: token}).Invalid("PASSWORD_REQUIRED")
	owner.Enter(owner.Verify(account.Verification{Token: token, Password: usecase.Password}))
	assert.Equal(t, "Acme", owner.Org.Name)
	stranger.TryLogin(usecase.OtherPassword).Unauthorized()
}

func TestTheOrganizationIsTheOneThatTheAddressesOwnerAskedForWhoeverRegisteredFirst(t *testing.T) {
	t.Parallel()
	for _, order := range [][]string{{"Acme", "Squat"}, {"Squat", "Acme"}} {
		for _, device := range []string{"the same device", "another device"} {
			t.Run(order[0]+" first, on "+device, func(t *testing.T) {
				f := usecase.Start(t)
				owner := f.Device(usecase.User)
				var token string
				for _, name := range order {
					if name == "Acme" {
						owner.Register(usecase.Password, name).OK()
					} else {
						owner.Elsewhere().Register(usecase.OtherPassword, name).OK()
					}
					token = f.Token(usecase.User, "/verify-email")
				}
				if device == "another device" {
					owner = owner.Elsewhere()
				}
				owner.Enter(owner.Verify(account.Verification{Token: token, Password: usecase.Password}))
				assert.Equal(t, "acme", owner.Org.Slug)
				assert.Equal(t, 1, f.Count("tenants"))
			})
		}
	}
}

func TestACodeLastsFifteenMinutesAndALinkADayAndANewerMailVoidsBoth(t *testing.T) {
	usecase.InBothRealms(t, func(t *testing.T, f *usecase.Foyer, d *usecase.Device) {
		byCode := func(code string) usecase.Attempt { return d.Verify(account.Verification{Code: code}) }
		byLink := func(token string) usecase.Attempt { return d.Verify(account.Verification{Token: token}) }
		resend := func() (code, token string) {
			f.Try(f.Accounts.ResendVerification(f.Ctx, d.Caller(), d.Email)).OK()
			return f.Secrets(d.Email, "/verify-email")
		}
		d.Register(usecase.Password, "").OK()
		oldCode, oldToken := f.Secrets(d.Email, "/verify-email")
		code, token := resend()
		byLink(oldToken).Malformed()
		if oldCode != code {
			byCode(oldCode).Malformed()
		}
		f.Clock.Advance(15 * time.Minute)
		byCode(code).Malformed()
		f.Clock.Advance(usecase.Day - 15*time.Minute)
		byLink(token).Malformed("TOKEN_EXPIRED")

		code, token = resend()
		for range 5 {
			byCode(usecase.Wrong(code)).Malformed()
		}
		byCode(code).Malformed()
		f.Clock.Advance(usecase.Day - time.Second)
		d.Enter(byLink(token))
	})
}

func TestSomebodyWhoSetTheAccountUpThemselvesLosesNothingByProvingIt(t *testing.T) {
	f := usecase.Start(t, usecase.Unverified)
	d := f.SignUp(usecase.User, "Acme")
	d.AddMember(usecase.Numbered(1), "viewer")
	secret, _ := d.EnrolTOTP()
	f.Try(f.Accounts.ResendVerification(f.Ctx, d.Caller(), d.Email)).OK()

	phone := d.Elsewhere()
	challenge := phone.Verify(account.Verification{Token: f.Token(d.Email, "/verify-email"), Password: d.Password}).Challenge()
	assert.Len(t, phone.Enter(phone.Finish(challenge, "TOTP", f.TOTP(secret))).Members(), 2)
}

func TestWhatIsPastedFromAMailClientOrAChatIsTaken(t *testing.T) {
	f := usecase.Start(t)
	d := f.Device("\u200buser@example.com\u00a0")
	d.Register(usecase.Password, "Acme").OK()
	code, _ := f.Secrets(usecase.User, "/verify-email")
	d.Email = "\u202aTest User <User@example.com>\u202c"
	d.Enter(d.Verify(account.Verification{Code: "\u2060" + code[:3] + "\u00a0" + code[3:] + "\n"}))
	for _, pasted := range []string{"mailto:user@example.com", "<user@example.com>,", "\ufeffuser@exam\u00adple.com", "“user@example.com”"} {
		d.Email = pasted
		assert.EqualValues(t, usecase.User, d.Login().User.Email, pasted)
	}
	offer, token := d.Invite("\"Owner, The\" <owner@example.com>", "viewer")
	assert.EqualValues(t, usecase.Owner, offer.Email)
	f.Device(usecase.Owner).Accept(" " + token + "\u200b\n").OK()
	d.TryInvite(usecase.Numbered(1)+", "+usecase.Numbered(2), "viewer", usecase.NoStepUp).Rejects("email")
	search := admin.UserQuery{Text: "Test <user@example.com>\u200e"}
	assert.Len(t, usecase.Must(f.Console().Users(f.Ctx, search, usecase.FirstPage))(t).Items, 1)
}
