package webhook_test

import (
	"context"
	"encoding/base64"
	"io"
	"net/http"
	"strings"
	"testing"
	"time"

	standardwebhooks "github.com/standard-webhooks/standard-webhooks/libraries/go"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/network/webhook"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/test/fake"
)

var (
	secret = "whsec_" + base64.StdEncoding.EncodeToString([]byte(strings.Repeat("k", 32)))
	joined = event.Event{
		ID: "event-1", Realm: realm.Platform, Type: event.MemberAdded, OrgID: "org-1", UserID: "user-1", IP: "192.0.2.1",
		Detail: event.Detail{"role": "admin"}, At: time.Date(2020, 3, 4, 5, 6, 7, 0, time.UTC),
	}
)

func start(t *testing.T, handler http.HandlerFunc) *webhook.Sender {
	var host fake.Service
	host.Serve(t, handler)
	sender, err := webhook.New(host.URL+"/hook?key=hunter2", secret)
	require.NoError(t, err)
	return sender
}

func TestAnOldEventVerifiesWithTheStandardLibrary(t *testing.T) {
	verifier, err := standardwebhooks.NewWebhook(secret)
	require.NoError(t, err)
	received := make(chan string, 1)
	sender := start(t, func(w http.ResponseWriter, r *http.Request) {
		body, err := io.ReadAll(r.Body)
		assert.NoError(t, err)
		assert.NoError(t, verifier.Verify(body, r.Header))
		assert.Equal(t, "event-1", r.Header.Get("webhook-id"))
		received <- string(body)
		w.WriteHeader(http.StatusNoContent)
	})
	require.NoError(t, sender.Send(t.Context(), joined))
	assert.JSONEq(t, `{"type":"membership.created","timestamp":"2020-03-04T05:06:07Z",
		"data":{"role":"admin","realm":"platform","orgId":"org-1","userId":"user-1"}}`, <-received)
	assert.Len(t, joined.Detail, 1)
}

func TestAnyOtherAnswerIsRetriedAndNoRedirectIsFollowed(t *testing.T) {
	for _, status := range []int{
		http.StatusFound, http.StatusTemporaryRedirect, http.StatusNotFound, http.StatusTooManyRequests, http.StatusBadGateway,
	} {
		err := start(t, func(w http.ResponseWriter, r *http.Request) {
			assert.Equal(t, "/hook", r.URL.Path)
			w.Header().Set("Location", "/elsewhere")
			w.Header().Set("Retry-After", "120")
			w.WriteHeader(status)
		}).Send(t.Context(), joined)
		require.Error(t, err, status)
		assert.NotErrorIs(t, err, ports.ErrPermanent)
		assert.Equal(t, 2*time.Minute, fault.From(err).RetryAfter)
	}
}

func TestAFailureDoesNotQuoteTheURL(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	err := start(t, http.NotFound).Send(ctx, joined)
	require.ErrorIs(t, err, context.Canceled)
	assert.NotContains(t, err.Error(), "hunter2")
}

func TestBadSettingsAreNamed(t *testing.T) {
	_, err := webhook.New("app.example.com/hook", secret)
	assert.ErrorContains(t, err, "https://")
	for _, weak := range []string{"", "whsec_c2hvcnQ=", "not base64, however long it may be!"} {
		_, err = webhook.New("https://app.example.com/hook", weak)
		assert.ErrorContains(t, err, "openssl rand")
	}
}
