package account_test

import (
	"strings"
	"testing"

	"github.com/foyer-project/foyer/test/usecase"
)

func TestAPasswordMadeOfTheSiteOrTheAddressIsRefused(t *testing.T) {
	f := usecase.Start(t, usecase.Set("APP_NAME", "Ledger Works"))
	owner := f.SignUp("bookkeeper@example.com", "Night Roastery")
	for _, password := range []string{"LedgerWorks2026!", "bookkeeper@example.com", "Bookkeeper-1"} {
		owner.NewDevice().Register(password, "").Rejects("password")
		f.Try(f.Accounts.ChangePassword(f.Ctx, owner.Actor(), usecase.Password, password, usecase.NoStepUp)).Rejects("newPassword")
	}
	f.Device("books.2026.1984@example.com").Register("books.2026.1984@example.com", "").Rejects("password")
	shopper := f.Device("shopper@example.com").In(owner.Org.Slug)
	shopper.Register("nightroastery1", "").Rejects("password")
	shopper.Register("night roastery on a hill", "").OK()
}

func TestTheCompositionPolicyDemandsBothCasesAndADigit(t *testing.T) {
	d := usecase.Start(t, usecase.Set("PASSWORD_POLICY", "composition")).Device(usecase.User)
	d.Register("violet kettle morning", "").Rejects("password")
	d.Register("Violet kettle morning 4", "").OK()
}

func TestALongPasswordOfAnyScriptIsNormalizedAndNeverTruncatedUnderEitherHash(t *testing.T) {
	t.Parallel()
	for _, hash := range []string{"argon2id", "bcrypt"} {
		t.Run(hash, func(t *testing.T) {
			d := usecase.Start(t, usecase.Set("PASSWORD_HASH", hash), usecase.Unverified).Device(usecase.User)
			long := strings.Repeat("длинный пароль 密码 ", 8)
			d.Enter(d.Register(long+"caf\u00e9", ""))
			d.TryLogin(long + "cafe").Unauthorized()
			d.Enter(d.TryLogin(long + "cafe\u0301"))
		})
	}
}
