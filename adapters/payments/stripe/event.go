package stripe

import (
	"cmp"
	"encoding/json"
	"net/http"
	"strings"

	"github.com/stripe/stripe-go/v79/webhook"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/ports"
)

// event is the little that Foyer reads of one. The library's own types know a single API version,
// while an endpoint sends the version that it was created with.
type event struct {
	ID   string `json:"id"`
	Type string `json:"type"`
	Data struct {
		Object json.RawMessage `json:"object"`
	} `json:"data"`
}

type eventObject struct {
	ID string `json:"id"`
	// An invoice names its subscription here before version 2025-03-31, and under Parent since.
	Subscription string `json:"subscription"`
	Parent       struct {
		Details struct {
			Subscription string `json:"subscription"`
		} `json:"subscription_details"`
	} `json:"parent"`
}

// ReadEvent checks the signature and takes the ids out of an event of any API version.
func (g *Gateway) ReadEvent(body []byte, header http.Header) (billing.Hint, error) {
	if err := webhook.ValidatePayload(body, header.Get("Stripe-Signature"), g.config.WebhookSecret); err != nil {
		return billing.Hint{}, ports.ErrBadEvent.Because(err)
	}
	var e event
	if json.Unmarshal(body, &e) != nil || e.ID == "" || e.Type == "" {
		return billing.Hint{}, ports.ErrBadEvent
	}
	hint := billing.Hint{EventID: e.ID, Type: e.Type}
	var object eventObject
	// Other kinds of object may use these names for other things. They are acknowledged all the same.
	_ = json.Unmarshal(e.Data.Object, &object)
	switch {
	case strings.HasPrefix(e.Type, "checkout.session."):
		hint.CheckoutID = object.ID
	case strings.HasPrefix(e.Type, "customer.subscription."):
		hint.SubscriptionID = object.ID
	case strings.HasPrefix(e.Type, "charge.dispute."), e.Type == "invoice.finalization_failed":
		hint.ProblemID = object.ID
	case strings.HasPrefix(e.Type, "invoice."):
		hint.SubscriptionID = cmp.Or(object.Subscription, object.Parent.Details.Subscription)
	}
	return hint, nil
}
