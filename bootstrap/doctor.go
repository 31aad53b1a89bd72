package bootstrap

import (
	"context"
	"errors"
	"slices"
	"strings"
	"time"

	"go.uber.org/fx"

	"github.com/foyer-project/foyer/bootstrap/internal/config"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
)

const doctorTimeout = time.Minute

// Doctor validates the settings as production would, and contacts each external service that they name.
func (r runtime) Doctor(ctx context.Context, sendTo user.Email) []ports.Finding {
	ctx, cancel := context.WithTimeout(ctx, doctorTimeout)
	defer cancel()
	o := gather(r.opts)
	o.mode = config.Production
	app, err := load(o)
	if err != nil {
		problems, _ := errors.AsType[config.Problems](err)
		return settingFindings(problems)
	}
	defer app.opened.close()
	doctor := &doctorChecks{sendTo: sendTo}
	expect := fx.Invoke(func(c config.Config, plans billing.Catalog, gateway ports.PaymentGateway) {
		doctor.want = ports.Expectations{Offers: plans.Offers(), WebhookURL: paymentWebhookURL(c, gateway)}
	})
	// Wiring a server, without starting it, reads the page overrides. Wrong settings stop it before that.
	err = app.wire(o, allAdapters(), fx.Supply(doctor), expect, stage(func(m module) fx.Option { return m.doctor }), allUseCases(), serving())
	if err != nil && len(app.problems) == 0 {
		return []ports.Finding{{Subject: "Settings", Problem: err.Error(), Remedy: "Fix this, then run the doctor again."}}
	}
	findings := slices.Concat(settingFindings(app.problems), cautions(app.config))
	for _, check := range doctor.checks {
		findings = append(findings, check(ctx)...)
	}
	return findings
}

// doctorChecks gathers what the modules want the doctor to look at.
type doctorChecks struct {
	// sendTo is empty unless the operator asked for a test email.
	sendTo user.Email
	want   ports.Expectations
	checks []func(context.Context) []ports.Finding
}

func (c *doctorChecks) add(check func(context.Context) []ports.Finding) {
	c.checks = append(c.checks, check)
}

// inspect adds an adapter's own check, if it has one.
func (c *doctorChecks) inspect(adapter any) {
	if inspector, ok := adapter.(ports.Inspector); ok {
		c.add(func(ctx context.Context) []ports.Finding { return inspector.Inspect(ctx, c.want) })
	}
}

func settingFindings(problems config.Problems) []ports.Finding {
	if len(problems) == 0 {
		return []ports.Finding{{Subject: "Settings"}}
	}
	findings := make([]ports.Finding, len(problems))
	for i, problem := range problems {
		findings[i] = ports.Finding{Subject: problem.Setting, Problem: "This setting is missing or wrong.", Remedy: problem.Text}
	}
	return findings
}

// cautions lists the settings with which Foyer starts but should not go live.
func cautions(c config.Config) (findings []ports.Finding) {
	if !c.RateLimits {
		findings = append(findings, ports.Finding{
			Subject: "RATE_LIMITS", Problem: "Rate limits are off, so passwords and codes can be guessed without end.",
			Remedy: "Unset it outside benchmarks.",
		})
	}
	if c.EmailSignIn && c.EmailDiscovery {
		findings = append(findings, warning("EMAIL_SIGN_IN",
			"Signing in by email tells nobody whether an address has an account, but /api/auth/check-email does.",
			"Unset EMAIL_DISCOVERY, unless your own sign-in form needs that route."))
	}
	if c.AdminAPIKey != "" && len(c.AdminAPIKey) < config.MinSecret {
		findings = append(findings, ports.Finding{
			Subject: "ADMIN_API_KEY", Problem: "The key is short.", Remedy: "Use at least 32 random characters.",
		})
	}
	if strings.HasPrefix(c.AppURL, "https://") && len(c.Proxies) == 0 {
		findings = append(findings, ports.Finding{
			Subject: "TRUSTED_PROXIES", Problem: "HTTPS ends at a proxy that is not trusted, so all visitors share one rate limit.",
			Remedy: "Set it to the proxy's address or range.",
		})
	}
	return findings
}

func finding(subject string, err error, remedy string) ports.Finding {
	if err == nil {
		return ports.Finding{Subject: subject}
	}
	return ports.Finding{Subject: subject, Problem: err.Error(), Remedy: remedy}
}

func warning(subject, problem, remedy string) ports.Finding {
	return ports.Finding{Subject: subject, Problem: problem, Remedy: remedy, Warning: true}
}
