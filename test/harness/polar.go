package harness

import (
	"fmt"

	"github.com/foyer-project/foyer/test/fake/polarfake"
)

const plansAtPolar = `plans:
  - { id: team, name: Team, price: 12, perSeat: true, priceId: %s }
  - { id: business, name: Business, price: 30, perSeat: true, priceId: %s, features: [sso] }
`

// OnPolar sells two plans by the seat at a fake Polar, in place of Stripe. It changes only settings.
func OnPolar(provider *polarfake.Server) Option {
	team := provider.AddProduct(polarfake.Product{Name: "Team", Amount: 1200, Interval: "month", PerSeat: true})
	business := provider.AddProduct(polarfake.Product{Name: "Business", Amount: 3000, Interval: "month", PerSeat: true})
	return func(f *Foyer) {
		WithoutStripe()(f)
		SetFile("PLANS_FILE", "plans.yaml", fmt.Sprintf(plansAtPolar, team, business))(f)
		f.settings["POLAR_ACCESS_TOKEN"], f.settings["POLAR_WEBHOOK_SECRET"], f.settings["POLAR_API_URL"] = polarfake.AccessToken,
			polarfake.WebhookSecret, provider.URL
	}
}
