package bootstrap

import (
	"strings"

	"github.com/foyer-project/foyer/adapters/payments/polar"
	"github.com/foyer-project/foyer/adapters/payments/sandbox"
	"github.com/foyer-project/foyer/bootstrap/internal/config"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/ports"
)

// billingMode says whether the gateway takes real, test or sandbox money, and is empty without a gateway. A host's own gateway
// counts as live.
func billingMode(o options, c config.Config, gateway ports.PaymentGateway, sandbox *sandbox.Sandbox) billing.Mode {
	switch {
	case gateway == nil:
		return ""
	case sandbox != nil:
		return billing.DevMode
	case o.gateway == nil && (strings.Contains(c.StripeSecretKey, "_test_") || strings.HasPrefix(c.PolarAPIURL, polar.SandboxURL)):
		return billing.TestMode
	}
	return billing.LiveMode
}
