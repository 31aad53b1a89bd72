package bootstrap

import (
	"log/slog"

	"go.uber.org/fx"

	"github.com/foyer-project/foyer/adapters/api/billingapi"
	"github.com/foyer-project/foyer/adapters/payments/sandbox"
	"github.com/foyer-project/foyer/adapters/payments/stripe"
	billingpages "github.com/foyer-project/foyer/adapters/web/billing"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/application/payments"
	"github.com/foyer-project/foyer/bootstrap/internal/config"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/ports"
)

var paymentsModule = module{
	adapters:   fx.Options(pick[ports.PaymentGateway](pickGateway), pick[billing.Mode](billingMode)),
	doctor:     fx.Invoke(inspectPayments),
	useCases:   fx.Provide(payments.New, newBilling),
	background: fx.Invoke(followSubscriptions),
	routes:     fx.Invoke(billingapi.MountBilling),
	pages:      fx.Invoke(billingpages.Mount),
}

// pickGateway also decides which plans are on sale, and at which prices. The gateway is nil if nothing is charged. The sandbox is
// nil unless it is the gateway.
func pickGateway(
	o options, c config.Config, clock ports.Clock, log *slog.Logger, problems *configErrors,
) (ports.PaymentGateway, *sandbox.Sandbox, billing.Catalog) {
	switch {
	case o.gateway != nil:
		return o.gateway, nil, pricedByID(c.Plans)
	case c.PolarAccessToken != "":
		return pickPolar(c, clock, log, problems), nil, plansAtPolar(c, problems)
	case c.StripeSecretKey != "":
		return pickStripe(c, clock, log, problems), nil, plansAtStripe(c, problems)
	case c.Mode == config.Dev:
		if sandbox, err := sandbox.New(c.AppURL, c.DataDir, clock); problems.made("DATA_DIR", err) {
			return sandbox, sandbox, plansInSandbox(c)
		}
	case c.Mode == config.Production && c.Site.Signup == site.SignupPaid:
		log.Warn("SIGNUP is paid but STRIPE_SECRET_KEY is not set, nor POLAR_ACCESS_TOKEN, so only invitations let anybody in")
	}
	return nil, nil, c.Plans
}

func pickStripe(c config.Config, clock ports.Clock, log *slog.Logger, problems *configErrors) ports.PaymentGateway {
	if c.StripeWebhookSecret == "" {
		problems.add("STRIPE_WEBHOOK_SECRET", "set the signing secret of the endpoint "+paymentWebhookURL(c, (*stripe.Gateway)(nil)))
		return nil
	}
	gateway, err := stripe.New(stripe.Config{
		SecretKey: c.StripeSecretKey, WebhookSecret: c.StripeWebhookSecret, APIURL: c.StripeAPIURL, IntroCouponID: c.IntroCouponID,
		AutomaticTax: bool(c.StripeAutomaticTax), PromotionCodes: bool(c.StripePromotionCodes), Logger: log, Clock: clock,
	})
	if !problems.made("STRIPE_SECRET_KEY, STRIPE_API_URL", err) {
		return nil
	}
	return gateway
}

// paymentWebhookURL is where the gateway's provider is told to send its events. Both addresses take any provider's.
func paymentWebhookURL(c config.Config, gateway ports.PaymentGateway) string {
	if _, isStripe := gateway.(*stripe.Gateway); isStripe {
		return c.AppURL + "/api/webhooks/stripe"
	}
	return c.AppURL + "/api/webhooks/payments"
}

func followSubscriptions(life fx.Lifecycle, work *workload, service *payments.Service, sandbox *sandbox.Sandbox) {
	// Only a server remembers the plans: a command may be run with other settings, or none.
	life.Append(fx.StartHook(service.RememberPlans))
	work.handle(ports.JobSettleCheckout, service.Settle)
	work.handle(ports.JobSyncSubscription, service.Sync)
	work.handle(ports.JobCancelSubscription, service.CancelWithSeats)
	work.handle(ports.JobSyncSeats, service.UpdateSeats)
	work.handle(ports.JobMoveBillingAddress, service.MoveBillingAddress)
	work.handle(ports.JobHandOverInvoices, service.HandOverInvoices)
	work.handle(ports.JobFindPurchases, service.FindPurchases)
	work.handle(ports.JobSyncProblem, service.SyncProblem)
	work.every(payments.FindProblemsEvery, ports.JobFindProblems, service.FindProblems)
	work.every(payments.SweepEvery, ports.JobSweep, service.Sweep)
	if sandbox != nil {
		sandbox.OnEvent(service.Receive)
	}
}

func newBilling(c config.Config, gateway ports.PaymentGateway) site.Billing {
	return site.Billing{Charging: gateway != nil, Trial: c.TrialDays.Days(), TrialsPerUser: int(c.TrialsPerUser), Grace: c.GraceDays.Days()}
}
