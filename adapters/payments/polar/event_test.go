package polar_test

import (
	"net/http"
	"strconv"
	"testing"
	"time"

	standardwebhooks "github.com/standard-webhooks/standard-webhooks/libraries/go"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/payments/polar"
	"github.com/foyer-project/foyer/ports"
)

func FuzzOnlyTheSignedBodyIsReadAndItNamesOneThingAtMost(f *testing.F) {
	const secret = "polar_whs_secret"
	gateway, err := polar.New(polar.Config{AccessToken: "unused", WebhookSecret: secret, APIURL: "http://127.0.0.1:1"})
	require.NoError(f, err)
	signer, err := standardwebhooks.NewWebhookRaw([]byte(secret))
	require.NoError(f, err)
	for _, seed := range []string{
		`{"type": "checkout.updated", "data": {"id": "c", "status": "succeeded", "subscription_id": "s"}}`,
		`{"type": "order.paid", "data": {"id": 1, "subscription_id": "s"}}`,
		`{"type": "subscription.updated", "data": null}`, `{"type": ""}`, `[]`,
	} {
		f.Add(seed, "v1,")
	}
	f.Fuzz(func(t *testing.T, body, forged string) {
		// The library judges the age by the real clock.
		now := time.Now()
		header := func(signature string) http.Header {
			return http.Header{"Webhook-Id": {"event"}, "Webhook-Timestamp": {strconv.FormatInt(now.Unix(), 10)}, "Webhook-Signature": {signature}}
		}
		signature, err := signer.Sign("event", now, []byte(body))
		require.NoError(t, err)
		_, err = gateway.ReadEvent([]byte(body), header(forged))
		require.ErrorIs(t, err, ports.ErrBadEvent)
		_, err = gateway.ReadEvent([]byte(body+" "), header(signature))
		require.ErrorIs(t, err, ports.ErrBadEvent)

		hint, err := gateway.ReadEvent([]byte(body), header(signature))
		if err != nil {
			require.ErrorIs(t, err, ports.ErrBadEvent)
			return
		}
		require.Equal(t, "event", hint.EventID)
		require.NotEmpty(t, hint.Type)
		require.True(t, hint.CheckoutID == "" || hint.SubscriptionID == "")
	})
}
