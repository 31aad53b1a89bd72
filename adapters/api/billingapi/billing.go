// Package billingapi has the routes for plans, checkout, subscriptions, usage and the payment provider's webhooks.
package billingapi

import (
	"net/http"

	"github.com/foyer-project/foyer/adapters/api"
	"github.com/foyer-project/foyer/adapters/httpserver"
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/members"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/application/payments"
	"github.com/foyer-project/foyer/application/teams"
	"github.com/foyer-project/foyer/domain/billing"
)

const maxWebhook = 1 << 20

// billingRoutes serve plans, subscriptions and onboarding.
type billingRoutes struct {
	*api.API
	gate     *access.Gate
	server   *httpserver.Server
	members  *members.Service
	payments *payments.Service
	teams    *teams.Service
	site     site.Site
	plans    billing.Catalog
}

// MountBilling adds the routes.
func MountBilling(
	core *api.API, gate *access.Gate, server *httpserver.Server, members *members.Service, payments *payments.Service, teams *teams.Service,
	site site.Site, plans billing.Catalog,
) {
	a := &billingRoutes{core, gate, server, members, payments, teams, site, plans}
	a.AddToPlatform("Billing", append(a.billingRoutes(), a.subscriptionRoutes()...))
}

func (a *billingRoutes) billingRoutes() []api.Route {
	return []api.Route{
		api.On(api.Anyone, "GET /api/billing/plans", "listPlans", "List the plans", a.listPlans),
		api.On(api.MaybeBearer, "POST /api/billing/create-checkout-session", "createCheckout", "Open a checkout", a.createCheckout).
			Within(access.Work),
		api.On(api.Anyone, "GET /api/billing/status", "getCheckoutStatus", "Say how far a checkout has got", a.checkoutStatus).Asks("session_id"),
		api.On(api.Anyone, "POST /api/webhooks/stripe", "receiveStripeEvent", "Take an event from Stripe", a.receiveEvent).
			Reads("Stripe-Signature"),
		api.On(api.Anyone, "POST /api/webhooks/payments", "receivePaymentEvent",
			"Take an event from any payment provider, signed in headers of its own", a.receiveEvent),
		api.On(api.Bearer, "POST /api/billing/portal", "openPortal", "Open the billing portal for the active organization", a.portal).
			Within(access.Work),
		api.On(api.Bearer, "GET /api/onboarding/progress", "getOnboarding", "Read the active organization's first steps", a.onboarding).
			Within(access.Work),
		api.On(api.Bearer, "PATCH /api/onboarding/progress", "completeOnboardingStep", "Tick off a step", a.completeStep).Everyday().
			Within(access.Work).ForSupport(),
	}
}

type checkoutInput struct {
	PlanID       string `json:"planId"`
	Interval     string `json:"interval,omitempty" enum:"day,week,month,year"`
	Email        string `json:"email,omitempty"`
	BusinessName string `json:"businessName,omitempty"`
	OrgID        string `json:"orgId,omitempty"`
	ReturnTo     string `json:"returnTo,omitempty"`
}

func (a *billingRoutes) createCheckout(r *api.Request, in checkoutInput) (body api.UrlBody, err error) {
	if r.Caller.ReturnTo, err = a.site.Target(in.ReturnTo); err != nil {
		return body, err
	}
	choice := payments.Choice{PlanID: in.PlanID, Interval: in.Interval}
	if in.OrgID == "" {
		body.URL, err = a.payments.Buy(r.Context, r.Caller, choice, in.Email, in.BusinessName)
	} else if err = a.Authenticate(r); err == nil {
		body.URL, err = a.payments.Subscribe(r.Context, r.Actor, in.OrgID, choice)
	}
	return body, err
}

type checkoutStatusBody struct {
	Status string `json:"status" enum:"not_configured,pending,provisioning,active"`
	// Payment tells the kinds of pending apart.
	Payment string `json:"payment,omitempty" enum:"open,processing,failed,expired,refused"`
}

func (a *billingRoutes) checkoutStatus(r *api.Request, _ api.None) (checkoutStatusBody, error) {
	progress, err := a.payments.Progress(r.Context, r.Query("session_id"))
	body := checkoutStatusBody{Status: progress.Status}
	if body.Status == "pending" {
		body.Payment = string(progress.Checkout.State)
	}
	return body, err
}

type receivedBody struct {
	Received bool `json:"received"`
}

func (a *billingRoutes) receiveEvent(r *api.Request, _ api.None) (receivedBody, error) {
	if err := a.server.ReadBody(r.Ctx, "", maxWebhook); err != nil {
		return receivedBody{}, err
	}
	header := http.Header{}
	r.Request().Header.VisitAll(func(name, value []byte) { header.Add(string(name), string(value)) })
	return receivedBody{Received: true}, a.payments.Receive(r.Context, r.Request().Body(), header)
}

func (a *billingRoutes) portal(r *api.Request, _ api.None) (api.UrlBody, error) {
	url, err := a.payments.Portal(r.Context, r.Actor)
	return api.UrlBody{URL: url}, err
}

func (a *billingRoutes) onboarding(r *api.Request, _ api.None) (api.OnboardingBody, error) {
	return api.ShapeOnboarding(a.members.Onboarding(r.Context, r.Actor))
}

func (a *billingRoutes) completeStep(r *api.Request, in api.StepInput) (api.OnboardingBody, error) {
	return api.ShapeOnboarding(a.teams.CompleteStep(r.Context, r.Actor, in.Step))
}
