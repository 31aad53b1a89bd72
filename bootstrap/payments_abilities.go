package bootstrap

import (
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/ports"
)

func has[Ability any](gateway ports.PaymentGateway) bool {
	_, can := gateway.(Ability)
	return can
}

// inspectAbilities says what is off because the gateway lacks an optional interface.
func inspectAbilities(gateway ports.PaymentGateway, plans billing.Catalog) (findings []ports.Finding) {
	if gateway == nil {
		return nil
	}
	changes := has[ports.PlanChanger](gateway)
	for _, ability := range []struct {
		on                     bool
		subject, without, port string
	}{
		{changes, "Plan changes", "Owners are sent to the provider's portal to change plan.", "PlanChanger"},
		{
			!changes || has[ports.ChangePreviewer](gateway), "Change previews",
			"The amount shown before an upgrade is an estimate, without discounts or tax.", "ChangePreviewer",
		},
		{has[ports.Canceller](gateway), "Cancelling", "Owners are sent to the provider's portal to cancel and resume.", "Canceller"},
		{has[ports.InvoiceLister](gateway), "Invoices", "They are only in the provider's portal.", "InvoiceLister"},
		{has[ports.NextInvoiceReader](gateway), "Next invoice", "The billing page does not show it, nor any credit.", "NextInvoiceReader"},
		{has[ports.ProblemReader](gateway), "Disputes", "They show only at the provider, and a lost one ends no access.", "ProblemReader"},
		{
			!plans.SellsSeats() || has[ports.SeatSetter](gateway), "Seats", "The quantity of a perSeat plan stays as it was at the checkout.",
			"SeatSetter",
		},
	} {
		if !ability.on {
			findings = append(findings, warning(ability.subject, ability.without, "This needs a gateway that implements ports."+ability.port+"."))
		}
	}
	return findings
}
