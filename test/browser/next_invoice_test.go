package browser

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
)

func cents(t *testing.T, shown string) int64 {
	dollars, err := strconv.ParseFloat(strings.NewReplacer("$", "", ",", "").Replace(strings.TrimSpace(shown)), 64)
	require.NoError(t, err)
	return int64(math.Round(dollars * 100))
}

func TestTheNextInvoiceThatIsShownIsWhatTheSandboxThenCharges(t *testing.T) {
	f := harness.Start(t, harness.Dev(), harness.WithExamplePlans(), harness.Set("TRIAL_DAYS", "0"),
		func(f *harness.Foyer) { harness.Set("SMTP_URL", f.Mail.URL())(f) }, harness.Set("MAIL_FROM", "hello@foyer.example"))
	client := f.SignUp(owner, "Acme")
	b := signedInAs(t, f, owner).open("/settings/billing?interval=year").press("Choose Team").press("Pay $120").sees("Team plan")
	billing := func() *tab { f.Idle(); return b.open("/settings/billing").sees("Next invoice") }
	// comesTrue moves the sandbox's clock by a button, and gives what that charged.
	comesTrue := func(picture, button string) int64 {
		shown := cents(t, billing().inspect(picture).text("#next-invoice .total dd"))
		before := cents(t, b.press("Move the clock").text("#collected"))
		assert.Equal(t, shown, cents(t, b.press(button).text("#collected"))-before, picture)
		return shown
	}

	billing().press("Move the clock").press("Go halfway")
	for i := range 4 {
		client.AddMember(fmt.Sprintf("member%d@example.com", i), "viewer")
	}
	billing().sees("Invoices go to " + owner).sees("Remaining time on 5 × Team")
	assert.InDelta(t, 4*12000/2, comesTrue("next-invoice-seats", "Go to the invoice for seats"), 4)
	assert.EqualValues(t, 5*12000, comesTrue("next-invoice-renewal", "Renew"))

	b.open("/settings/billing?interval=month").press("Change to Business").sees("Credit for later invoices").inspect("next-invoice-change")
	b.press("Confirm the change").sees("From your credit of $401")
	for _, want := range []int64{0, 0, 19900 - 300} {
		assert.InDelta(t, want, comesTrue("next-invoice-credit", "Renew"), 1)
	}

	b.press("Ask for 3-D Secure").open("/settings/billing?interval=year").press("Pay by the year").press("and change").
		inspect("next-invoice-bank")
	billing().sees("waits for a payment of $1,791").sees("Keep paying by the month").inspect("next-invoice-waiting").
		press("Pay now").press("Confirm the payment")
	assert.EqualValues(t, 199000, comesTrue("next-invoice-upgraded", "Renew"))
}
