package account_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/application/account"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/enterprise"
	"github.com/foyer-project/foyer/test/usecase"
)

func TestTheExportShowsWhatBelongsToAnAddressOnlyOnceItIsProved(t *testing.T) {
	f := usecase.Start(t, usecase.Unverified)
	d := f.SignUp(usecase.User, "Acme")
	purchase := billing.Checkout{ID: "1", UserID: d.User.ID, BusinessName: "Bought", CreatedAt: f.Clock.Now()}
	require.NoError(t, f.Store.Checkouts().Create(f.Ctx, purchase))
	report := enterprise.Report{ID: "1", OrgID: d.Org.ID, Email: usecase.User, Claim: &enterprise.Claim{Subject: "Tested"}, At: f.Clock.Now()}
	require.NoError(t, f.Store.Reports().Add(f.Ctx, report))
	export := func() string {
		var file strings.Builder
		require.NoError(t, usecase.Must(f.Accounts.Export(f.Ctx, d.Actor(), account.ForPeople))(t)(f.Ctx, &file))
		return file.String()
	}
	assert.NotRegexp(t, "Bought|Tested", export())

	f.Try(f.Accounts.ResendVerification(f.Ctx, d.Caller(), d.Email)).OK()
	d.Enter(d.Verify(account.Verification{Token: f.Token(d.Email, "/verify-email")}))
	assert.Regexp(t, "(?s)Tested.*Bought", export())
}
