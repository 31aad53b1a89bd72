package customers_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/test/usecase"
)

func TestStaffCorrectAndWithdrawTermsAndEverybodyHearsOfIt(t *testing.T) {
	f := usecase.Start(t)
	staff := f.SignUp(usecase.Owner, "Roastery").Actor()
	d := f.Device(usecase.User).In("roastery").SignUp("")
	f.Try(f.Customers.Apply(f.Ctx, d.Actor(), "Corner Cafe", "cafe", "12-345")).OK()
	for _, terms := range []string{"Net 300", "Net 45"} {
		f.Try(f.Customers.Approve(f.Ctx, staff, access.Current, d.User.ID, "", terms, "Trade")).OK()
		f.Read(d.Email, terms)
		assert.Equal(t, terms, d.Verdict().Wholesale.PaymentTerms)
	}

	f.Try(f.Customers.Reject(f.Ctx, staff, access.Current, d.User.ID, "", "Meant for another cafe")).OK()
	assert.Contains(t, f.Read(d.Email, "Meant for another cafe").Subject, "wholesale")
	terms := d.Verdict().Wholesale
	assert.Equal(t, []string{"retail", "", ""}, []string{terms.AccountType(), terms.PaymentTerms, terms.PriceList})
	assert.Equal(t, []string{"wholesale Net 300", "wholesale Net 45", "retail "},
		usecase.Pluck(f.Published("wholesale.approved", "wholesale.rejected"), func(e event.Event) string {
			return e.Detail["accountType"] + " " + e.Detail["paymentTerms"]
		}))
}
