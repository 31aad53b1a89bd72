package polar

import (
	"encoding/base64"
	"encoding/json"
	"net/http"
	"strings"

	standardwebhooks "github.com/standard-webhooks/standard-webhooks/libraries/go"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/ports"
)

// Events lists what the webhook endpoint must be subscribed to.
func Events() []string {
	return []string{"checkout.updated", "checkout.expired", "subscription.created", "subscription.updated"}
}

// ReadEvent checks the signature, and takes the ids out of an event of any API version.
func (g *Gateway) ReadEvent(body []byte, header http.Header) (billing.Hint, error) {
	if err := g.verify(body, header); err != nil {
		return billing.Hint{}, ports.ErrBadEvent.Because(err)
	}
	var event struct {
		Type string          `json:"type"`
		Data json.RawMessage `json:"data"`
	}
	if json.Unmarshal(body, &event) != nil || event.Type == "" {
		return billing.Hint{}, ports.ErrBadEvent
	}
	var object struct {
		ID             string `json:"id"`
		Status         string `json:"status"`
		SubscriptionID string `json:"subscription_id"`
	}
	// Other kinds of object may use these names for other things. They are acknowledged all the same.
	_ = json.Unmarshal(event.Data, &object)
	hint := billing.Hint{EventID: header.Get("Webhook-Id"), Type: event.Type}
	switch kind, _, _ := strings.Cut(event.Type, "."); kind {
	case "checkout":
		// Each field that the buyer fills in is an event, and not worth a look.
		if object.Status != "open" && object.Status != "confirmed" {
			hint.CheckoutID = object.ID
		}
	case "subscription":
		hint.SubscriptionID = object.ID
	case "order":
		hint.SubscriptionID = object.SubscriptionID
	}
	return hint, nil
}

// verify accepts both of Polar's uses of a secret: an older endpoint signs with its characters, and a newer one with the bytes that
// they encode, as in Standard Webhooks.
func (g *Gateway) verify(body []byte, header http.Header) (err error) {
	keys := [][]byte{[]byte(g.config.WebhookSecret)}
	encoded := strings.TrimRight(strings.TrimPrefix(g.config.WebhookSecret, "whsec_"), "=")
	if decoded, err := base64.RawStdEncoding.DecodeString(encoded); err == nil && len(decoded) > 0 {
		keys = append(keys, decoded)
	}
	for _, key := range keys {
		var verifier *standardwebhooks.Webhook
		if verifier, err = standardwebhooks.NewWebhookRaw(key); err != nil {
			return err
		}
		if err = verifier.Verify(body, header); err == nil {
			return nil
		}
	}
	return err
}
