package bootstrap

import (
	"log/slog"

	"github.com/foyer-project/foyer/adapters/payments/polar"
	"github.com/foyer-project/foyer/bootstrap/internal/config"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/ports"
)

func pickPolar(c config.Config, clock ports.Clock, log *slog.Logger, problems *configErrors) ports.PaymentGateway {
	if c.StripeSecretKey != "" {
		problems.add("POLAR_ACCESS_TOKEN, STRIPE_SECRET_KEY", "set only one of them, since Foyer sells through one provider")
		return nil
	}
	if c.PolarWebhookSecret == "" {
		problems.add("POLAR_WEBHOOK_SECRET", "set the secret of the endpoint "+paymentWebhookURL(c, nil))
		return nil
	}
	gateway, err := polar.New(polar.Config{
		AccessToken: c.PolarAccessToken, WebhookSecret: c.PolarWebhookSecret, APIURL: c.PolarAPIURL, Logger: log, Clock: clock,
	})
	if !problems.made("POLAR_ACCESS_TOKEN, POLAR_WEBHOOK_SECRET, POLAR_API_URL", err) {
		return nil
	}
	return gateway
}

func plansAtPolar(c config.Config, problems *configErrors) billing.Catalog {
	if c.PlansFile == "" {
		problems.add("PLANS_FILE", "set it to a file that gives each plan the id of its product at Polar, as priceId")
		return c.Plans
	}
	return plansAt("Polar", c, problems)
}
