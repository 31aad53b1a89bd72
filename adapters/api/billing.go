package api

import (
	"net/http"
	"time"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/members"
	"github.com/foyer-project/foyer/application/payments"
	"github.com/foyer-project/foyer/application/teams"
	"github.com/foyer-project/foyer/domain/billing"
)

const maxWebhook = 1 << 20

// BillingRoutes sell plans, follow subscriptions and lead through onboarding.
type BillingRoutes struct {
	Team  *members.Service
	Plans billing.Catalog
	*API
	Payments *payments.Service
	Teams    *teams.Service
}

// Mount adds the routes.
func (a *BillingRoutes) Mount() {
	a.addToPlatform("Billing", append(a.billingRoutes(), a.subscriptionRoutes()...))
}

func (a *BillingRoutes) billingRoutes() []route {
	return []route{
		on(anyone, "GET /api/billing/plans", "listPlans", "List the plans", a.listPlans),
		on(maybeBearer, "POST /api/billing/create-checkout-session", "createCheckout", "Open a checkout", a.createCheckout).within(access.Work),
		on(anyone, "GET /api/billing/status", "getCheckoutStatus", "Say how far a checkout has got", a.checkoutStatus).asks("session_id"),
		on(anyone, "POST /api/webhooks/stripe", "receiveStripeEvent", "Take an event from Stripe", a.receiveEvent).reads("Stripe-Signature"),
		on(anyone, "POST /api/webhooks/payments", "receivePaymentEvent", "Take an event from any payment provider, signed in headers of its own", a.receiveEvent),
		on(bearer, "POST /api/billing/portal", "openPortal", "Open the billing portal for the active organization", a.portal).within(access.Work),
		on(bearer, "GET /api/onboarding/progress", "getOnboarding", "Read the active organization's first steps", a.onboarding).within(access.Work),
		on(bearer, "PATCH /api/onboarding/progress", "completeOnboardingStep", "Tick off a step", a.completeStep).everyday().within(access.Work).forSupport(),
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

func (a *BillingRoutes) createCheckout(r *request, in checkoutInput) (body urlBody, err error) {
	if r.caller.ReturnTo, err = a.Site.Target(in.ReturnTo); err != nil {
		return body, err
	}
	choice := payments.Choice{PlanID: in.PlanID, Interval: in.Interval}
	if in.OrgID == "" {
		body.URL, err = a.Payments.Buy(r.ctx, r.caller, choice, in.Email, in.BusinessName)
	} else if err = a.authenticate(r); err == nil {
		body.URL, err = a.Payments.Subscribe(r.ctx, r.actor, in.OrgID, choice)
	}
	return body, err
}

type checkoutStatusBody struct {
	Status string `json:"status" enum:"not_configured,pending,provisioning,active"`
	// Payment tells the kinds of pending apart.
	Payment string `json:"payment,omitempty" enum:"open,processing,failed,expired,refused"`
}

func (a *BillingRoutes) checkoutStatus(r *request, _ none) (checkoutStatusBody, error) {
	progress, err := a.Payments.Progress(r.ctx, r.Query("session_id"))
	body := checkoutStatusBody{Status: progress.Status}
	if body.Status == "pending" {
		body.Payment = string(progress.Checkout.State)
	}
	return body, err
}

type receivedBody struct {
	Received bool `json:"received"`
}

func (a *BillingRoutes) receiveEvent(r *request, _ none) (receivedBody, error) {
	if err := a.Server.ReadBody(r.Ctx, "", maxWebhook); err != nil {
		return receivedBody{}, err
	}
	header := http.Header{}
	r.Request().Header.VisitAll(func(name, value []byte) { header.Add(string(name), string(value)) })
	return receivedBody{Received: true}, a.Payments.Receive(r.ctx, r.Request().Body(), header)
}

func (a *BillingRoutes) portal(r *request, _ none) (urlBody, error) {
	url, err := a.Payments.Portal(r.ctx, r.actor)
	return urlBody{URL: url}, err
}

type onboardingBody struct {
	CompletedSteps []string   `json:"completedSteps"`
	RequiredSteps  []string   `json:"requiredSteps"`
	CompletedAt    *time.Time `json:"completedAt"`
}

func shapeOnboarding(o members.Onboarding, err error) (onboardingBody, error) {
	return onboardingBody{CompletedSteps: each(o.Completed, asString), RequiredSteps: each(o.Required, asString), CompletedAt: timeOrNull(o.CompletedAt)}, err
}

func (a *BillingRoutes) onboarding(r *request, _ none) (onboardingBody, error) {
	return shapeOnboarding(a.Team.Onboarding(r.ctx, r.actor))
}

type stepInput struct {
	Step string `json:"step"`
}

func (a *BillingRoutes) completeStep(r *request, in stepInput) (onboardingBody, error) {
	return shapeOnboarding(a.Teams.CompleteStep(r.ctx, r.actor, in.Step))
}
