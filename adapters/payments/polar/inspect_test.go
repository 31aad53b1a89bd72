package polar_test

import (
	"slices"
	"testing"

	"github.com/google/uuid"
	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/adapters/payments/polar"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/test/fake/polarfake"
)

const webhookURL = "https://auth.example.com/api/webhooks/payments"

func (s shop) withEndpoint() shop {
	s.server.AddEndpoint(polarfake.Endpoint{URL: webhookURL, Events: polar.Events()})
	return s
}

// problems writes each as a line, and leaves out what is well.
func (s shop) problems(plans ...billing.Offer) (lines string) {
	for _, f := range s.Inspect(s.t.Context(), ports.Expectations{Offers: plans, WebhookURL: webhookURL}) {
		if f.Problem != "" {
			assert.NotEmpty(s.t, f.Remedy)
			lines += map[bool]string{false: "FAIL ", true: "warn "}[f.Warning] + f.Subject + ": " + f.Problem + "\n"
		}
	}
	return lines
}

func doctorPassesWhatIsSound(t *testing.T) {
	s := open(t).withEndpoint()
	assert.Empty(t, s.problems(s.seats...))
	assert.Empty(t, s.problems(s.flat...))
	assert.Regexp(t, "^warn Polar plan changes: [^\n]*\n$", s.problems(slices.Concat(s.seats, s.flat)...))
	assert.Empty(t, s.server.Subscriptions())
}

func doctorComparesProducts(t *testing.T) {
	s := open(t).withEndpoint()
	for want, product := range map[string]polarfake.Product{
		"charges $12.50 per seat a month, but the plan shows $12 per seat a month": {Amount: 1250, Interval: "month", PerSeat: true},
		"charges $12 per seat a year, but":                                         {Amount: 1200, Interval: "year", PerSeat: true},
		"charges $12 a month, but":                                                 {Amount: 1200, Interval: "month"},
		"has no price in USD": {
			Amount: 1200, Interval: "month", PerSeat: true, Currency: "eur",
		},
		"is archived": {
			Amount: 1200, Interval: "month", PerSeat: true, Archived: true,
		},
		"is charged once": {Amount: 1200, PerSeat: true},
		"has tiers": {
			Amount: 1200, Interval: "month", PerSeat: true, AmountFromTen: 900,
		},
		"at least 3 seats": {Amount: 1200, Interval: "month", PerSeat: true, MinSeats: 3},
		"at most 5 seats":  {Amount: 1200, Interval: "month", PerSeat: true, MaxSeats: 5},
	} {
		plan := s.seats[0]
		plan.Price.ID = s.server.AddProduct(product)
		assert.Contains(t, s.problems(plan), "FAIL Polar product of team: ")
		assert.Contains(t, s.problems(plan), want)
	}
	for _, id := range []string{"price_of_stripe", uuid.NewString()} {
		assert.Contains(t, s.problems(billing.Offer{Price: billing.Price{ID: id}}), "Polar has no product")
	}
}

func doctorNamesWhatIsWrong(t *testing.T) {
	for want, settings := range map[string]polarfake.Settings{
		"FAIL Polar access token: It lacks subscriptions:write, members:read.": {Lacks: []string{"subscriptions:write", "members:read"}},
		"FAIL Polar checkout: The request failed: the access token lacks":      {Lacks: []string{"checkouts:write"}},
		"lacks the scope products:read":                                        {Lacks: []string{"products:read"}},
		"warn Polar webhook endpoint: It could not be checked":                 {Lacks: []string{"webhooks:read"}},
		"warn Polar organization: It allows one subscription":                  {OneSubscription: true},
		"FAIL Polar organization: Polar does not let it take payments":         {InReview: true},
	} {
		s := open(t).withEndpoint()
		s.server.Set(settings)
		assert.Contains(t, s.problems(s.flat...), want)
	}
	for want, endpoint := range map[string]polarfake.Endpoint{
		"No enabled endpoint":                {Events: polar.Events(), Disabled: true},
		"format is slack":                    {Events: polar.Events(), Format: "slack"},
		"does not get checkout.updated":      {Events: polar.Events()[1:]},
		"secret is not POLAR_WEBHOOK_SECRET": {Events: polar.Events(), Secret: "whsec_other"},
	} {
		s := open(t)
		endpoint.URL = webhookURL
		s.server.AddEndpoint(endpoint)
		assert.Contains(t, s.problems(s.flat...), want)
	}
	s := open(t)
	s.Gateway = s.connect(s.server.URL, "polar_oat_wrong")
	assert.Equal(t, "FAIL Polar access token: The request failed: the access token was refused by Polar\n", s.problems(s.flat...))
}
