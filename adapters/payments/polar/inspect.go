package polar

import (
	"context"
	"crypto/rand"
	"errors"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"github.com/google/uuid"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/ports"
)

// Inspect checks the token, the organization, each plan's product and the webhook endpoint, and
// opens a checkout, which nobody is sent to.
func (g *Gateway) Inspect(ctx context.Context, want ports.Expectations) []ports.Finding {
	token, usable := g.inspectToken(ctx)
	findings := []ports.Finding{token}
	if !usable {
		return findings
	}
	findings = append(findings, g.inspectOrganization(ctx, want.Offers)...)
	var sold billing.Offer
	for _, offer := range want.Offers {
		subject, problem := "Polar product of "+offer.ID, g.inspectProduct(ctx, offer)
		if len(offer.Prices) > 1 {
			subject += ", by the " + offer.Price.Interval
		}
		findings = append(findings, finding(subject, problem,
			"As its priceId, give the plan the id of a recurring product from the token's organization, with the amount, currency and interval "+
				"that the plan shows."))
		if problem == "" && sold.ID == "" {
			sold = offer
		}
	}
	if sold.ID != "" {
		_, _, err := g.CreateCheckout(ctx, ports.Order{Reference: rand.Text(), Offer: sold, SuccessURL: want.WebhookURL})
		findings = append(findings, finding("Polar checkout", failed(err), "Fix in Polar's dashboard what Polar names."))
	}
	return append(findings, g.inspectEndpoint(ctx, want.WebhookURL))
}

func finding(subject, problem, remedy string) ports.Finding {
	if problem == "" {
		remedy = ""
	}
	return ports.Finding{Subject: subject, Problem: problem, Remedy: remedy}
}

func warning(subject, problem, remedy string) ports.Finding {
	return ports.Finding{Subject: subject, Problem: problem, Remedy: remedy, Warning: true}
}

// failed is empty for no error.
func failed(err error) string {
	if err == nil {
		return ""
	}
	if cause := errors.Unwrap(err); cause != nil {
		err = cause
	}
	return "The request failed: " + err.Error()
}

// inspectToken tries each scope that serving needs on an object that does not exist, since a token
// cannot be asked for its scopes.
func (g *Gateway) inspectToken(ctx context.Context) (token ports.Finding, usable bool) {
	const subject = "Polar access token"
	nobody := uuid.NewString()
	var lacking []string
	for _, probe := range []struct {
		scope, method, path string
		body                any
	}{
		{"checkouts:write", http.MethodPatch, checkouts + nobody, struct{}{}},
		{"subscriptions:write", http.MethodPatch, subscriptions + nobody, noPendingUpdate{}},
		{"customers:write", http.MethodPatch, customers + nobody, struct{}{}},
		{"customer_sessions:write", http.MethodPost, "/v1/customer-sessions/", sessionRequest{CustomerID: nobody}},
		{"members:read", http.MethodGet, customers + nobody + "/members", nil},
		{"orders:read", http.MethodGet, orders + nobody, nil},
		{"disputes:read", http.MethodGet, disputes + nobody, nil},
	} {
		_, err := call[struct{}](ctx, g, probe.method, probe.path, probe.body)
		switch refused := refusalIn(err); {
		case refused.lacksScope():
			lacking = append(lacking, probe.scope)
		case err != nil && refused.name != "ResourceNotFound" && refused.status != http.StatusUnprocessableEntity:
			return finding(subject, failed(err),
				"Set POLAR_ACCESS_TOKEN to an organization access token. One from Polar's sandbox needs POLAR_API_URL="+SandboxURL+"."), false
		}
	}
	switch {
	case len(lacking) > 0:
		return finding(subject, "It lacks "+strings.Join(lacking, ", ")+".", "Add these scopes to the token in Polar's dashboard."), true
	case g.config.APIURL == SandboxURL:
		return warning(subject, "It is of Polar's sandbox, so no payment is real.",
			"To go live, unset POLAR_API_URL, and take the token, the products and the endpoint from polar.sh."), true
	}
	return ports.Finding{Subject: subject}, true
}

// unseen is a warning about a scope that only the doctor needs.
func unseen(subject, scope string, err error) ports.Finding {
	return warning(subject, "It could not be checked. "+failed(err), "Give the token the scope "+scope+".")
}

type organization struct {
	Capabilities struct {
		Payments bool `json:"checkout_payments"`
	} `json:"capabilities"`
	Subscriptions struct {
		Several bool `json:"allow_multiple_subscriptions"`
	} `json:"subscription_settings"`
}

func (g *Gateway) inspectOrganization(ctx context.Context, plans []billing.Offer) (findings []ports.Finding) {
	const subject = "Polar organization"
	switch found, err := list[organization](ctx, g, "/v1/organizations/", url.Values{"limit": {"1"}}); {
	case err != nil:
		findings = append(findings, unseen(subject, "organizations:read", err))
	case found.Pagination.Total != 1 || len(found.Items) != 1:
		findings = append(findings, finding(subject, "The token is not of exactly one organization.",
			"Use an organization access token, from the organization's settings."))
	case !found.Items[0].Capabilities.Payments:
		findings = append(findings, finding(subject, "Polar does not let it take payments yet.",
			"Finish the account's review in Polar's dashboard."))
	case !found.Items[0].Subscriptions.Several:
		findings = append(findings, warning(subject,
			"It allows one subscription for each email address, so nobody can pay for a second organization.",
			"Allow multiple subscriptions in the organization's settings at Polar."))
	default:
		findings = append(findings, ports.Finding{Subject: subject})
	}
	perSeat := func(offer billing.Offer) bool { return offer.PerSeat }
	if slices.ContainsFunc(plans, perSeat) && len(slices.DeleteFunc(slices.Clone(plans), perSeat)) > 0 {
		findings = append(findings, warning("Polar plan changes",
			"Some plans are per seat and others are not. Polar moves a subscription from a flat price to seats only at once, and never back.",
			"Sell all plans by the seat or none, or expect owners to cancel and subscribe again."))
	}
	return findings
}

type endpoint struct {
	URL     string   `json:"url"`
	Format  string   `json:"format"`
	Secret  string   `json:"secret"`
	Events  []string `json:"events"`
	Enabled bool     `json:"enabled"`
}

func (g *Gateway) inspectEndpoint(ctx context.Context, address string) ports.Finding {
	const subject = "Polar webhook endpoint"
	found, err := list[endpoint](ctx, g, "/v1/webhooks/endpoints", url.Values{"limit": {maxPage}})
	if err != nil {
		return unseen(subject, "webhooks:read", err)
	}
	problem := "No enabled endpoint points to " + address + "."
	for _, e := range found.Items {
		if e.URL != address || !e.Enabled {
			continue
		}
		switch lacking := slices.DeleteFunc(Events(), func(name string) bool { return slices.Contains(e.Events, name) }); {
		case e.Format != "raw":
			problem = "The endpoint's format is " + e.Format + "."
		case len(lacking) > 0:
			problem = "The endpoint does not get " + strings.Join(lacking, ", ") + "."
		case e.Secret != g.config.WebhookSecret:
			problem = "The endpoint's secret is not POLAR_WEBHOOK_SECRET."
		default:
			return ports.Finding{Subject: subject}
		}
	}
	return finding(subject, problem,
		"In Polar's dashboard, enable an endpoint at "+address+" with the format Raw for "+strings.Join(Events(), ", ")+
			", and put its secret in POLAR_WEBHOOK_SECRET.")
}
