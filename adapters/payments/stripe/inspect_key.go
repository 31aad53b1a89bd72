package stripe

import (
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"strings"

	stripego "github.com/stripe/stripe-go/v79"
	"github.com/stripe/stripe-go/v79/charge"
	"github.com/stripe/stripe-go/v79/paymentintent"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports"
)

// nothing is the suffix of an id that no object has. Updating that object tests a write permission and changes nothing.
const nothing = "_foyer_doctor_no_such_object"

// probe is a request that needs one permission of a restricted key.
type probe struct {
	// permission is worded as in Stripe's dashboard.
	permission string
	without    string
	optional   bool
	try        func() error
}

func (g *Gateway) probes(ctx context.Context) []probe {
	one := stripego.ListParams{Context: ctx, Limit: new(int64(1)), Single: true}
	return []probe{
		{"Checkout Sessions: write", "no payment is noticed", false, func() error {
			return translate(g.checkouts().List(&stripego.CheckoutSessionListParams{ListParams: one}).Err())
		}},
		{"Subscriptions: write", "no payment gives access", false, func() error {
			return translate(g.subscriptions().List(&stripego.SubscriptionListParams{ListParams: one}).Err())
		}},
		{"Subscriptions: write", "a deleted organization goes on being charged", false, func() error {
			_, err := g.subscriptions().Cancel("sub"+nothing, &stripego.SubscriptionCancelParams{Params: stripego.Params{Context: ctx}})
			return translate(err)
		}},
		{"Invoices: read", "a failed renewal has no date and no upgrade can be made", false, func() error {
			return translate(g.invoices().List(&stripego.InvoiceListParams{ListParams: one}).Err())
		}},
		{"PaymentIntents: read", "a bank debit that bounces is not noticed", false, func() error {
			return translate(paymentintent.Client{B: g.backend, Key: g.config.SecretKey}.List(&stripego.PaymentIntentListParams{ListParams: one}).
				Err())
		}},
		{"Disputes: read", "a disputed payment is not noticed", false, func() error {
			return translate(g.disputes().List(&stripego.DisputeListParams{ListParams: one}).Err())
		}},
		{"Customer portal: write", "no owner can pay an invoice or change their card", false, func() error {
			_, err := g.PortalURL(ctx, "cus"+nothing, "")
			return err
		}},
		{"Customers: write", "invoices go on to an owner's old address", true, func() error {
			return g.SetCustomerEmail(ctx, "cus"+nothing, "nobody@example.com")
		}},
		{"Charges: read", "a refund stays listed as owed after it is made", true, func() error {
			return translate(charge.Client{B: g.backend, Key: g.config.SecretKey}.List(&stripego.ChargeListParams{ListParams: one}).Err())
		}},
	}
}

// inspectKey gives a finding for each permission that the key lacks, and reports whether Stripe
// takes the key at all.
func (g *Gateway) inspectKey(ctx context.Context) (findings []ports.Finding, usable bool) {
	const subject = "Stripe key"
	lacking := map[string]bool{}
	for _, p := range g.probes(ctx) {
		err := p.try()
		switch {
		case errors.Is(err, errForbidden):
			if !lacking[p.permission] {
				findings = append(findings, ports.Finding{
					Subject: subject, Problem: reason(err) + ", so " + p.without + ".", Warning: p.optional,
					Remedy: "In Stripe's dashboard, give the restricted key the permission " + p.permission + ".",
				})
			}
			lacking[p.permission] = true
		case errors.Is(err, errKeyRefused):
			return []ports.Finding{
				{Subject: subject, Problem: reason(err), Remedy: "Set STRIPE_SECRET_KEY to a secret or restricted key from Stripe's dashboard."},
			}, false
		case err != nil && !fault.Missing(err) && !errors.Is(err, ports.ErrRefused):
			return []ports.Finding{
				{Subject: subject, Problem: reason(err), Remedy: "Check that this machine reaches Stripe, and STRIPE_API_URL if it is set."},
			}, false
		}
	}
	if len(findings) == 0 {
		findings = append(findings, ports.Finding{Subject: subject})
	}
	return findings, true
}

// inspectCheckout does what a purchase does, as far as that goes without a buyer.
func (g *Gateway) inspectCheckout(ctx context.Context, offer billing.Offer, webhookURL string) string {
	home, _, _ := strings.Cut(webhookURL, "/api/")
	id, _, err := g.CreateCheckout(ctx, ports.Order{
		Reference: "doctor-" + rand.Text(), Offer: offer, Introductory: true, SuccessURL: home, CancelURL: home,
	})
	if err != nil {
		return "Opening one failed. " + reason(err)
	}
	_, readErr := g.checkout(ctx, id, firstPayment)
	if err := g.ExpireCheckout(ctx, id); err != nil {
		return "Expiring " + id + " failed. " + reason(err)
	}
	if readErr != nil {
		return "Reading one failed. " + reason(readErr)
	}
	return ""
}

// reason formats an error from the gateway's own methods, with the cause that an operator needs.
func reason(err error) string { return failedBecause + cmp.Or(errors.Unwrap(err), err).Error() }
