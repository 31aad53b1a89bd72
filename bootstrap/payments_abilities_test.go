package bootstrap

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/adapters/payments/sandbox"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/ports"
)

func TestTheDoctorNamesWhatAGatewayCannotDo(t *testing.T) {
	off := func(gateway ports.PaymentGateway, plan billing.Plan) (subjects []string) {
		for _, finding := range inspectAbilities(gateway, billing.Catalog{plan}) {
			assert.True(t, finding.Warning, "a released gateway must not begin to fail the doctor")
			subjects = append(subjects, finding.Subject)
		}
		return subjects
	}
	full, bySeat := &sandbox.Sandbox{}, billing.Plan{PerSeat: true}
	released := struct{ ports.PaymentGateway }{full}
	assert.Empty(t, off(full, bySeat))
	assert.Equal(t, []string{"Plan changes", "Cancelling", "Invoices", "Next invoice", "Disputes"}, off(released, billing.Plan{}))
	assert.Contains(t, off(released, bySeat), "Seats")
}
