package webhook_test

import (
	"context"
	"encoding/base64"
	"io"
	"net/http"
	"net/netip"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	standardwebhooks "github.com/standard-webhooks/standard-webhooks/libraries/go"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/network/safefetch"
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

type receiver struct{ url string }

func (r receiver) Send(ctx context.Context, e event.Event) error {
	return webhook.New(nil).Send(ctx, ports.EventPost{Event: e, URL: r.url, Secrets: []string{secret}, Trusted: true})
}

func start(t *testing.T, handler http.HandlerFunc) receiver {
	var host fake.Service
	host.Serve(t, handler)
	return receiver{host.URL + "/hook?key=hunter2"}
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
	err := webhook.CheckSettings("app.example.com/hook", secret)
	assert.ErrorContains(t, err, "https://")
	for _, weak := range []string{"", "whsec_c2hvcnQ=", "not base64, however long it may be!"} {
		err = webhook.CheckSettings("https://app.example.com/hook", weak)
		assert.ErrorContains(t, err, "openssl rand")
	}
}

func TestAnAdminsURLReachesAPrivateAddressOnlyWhereThatIsAllowed(t *testing.T) {
	var requests atomic.Int32
	own := start(t, func(http.ResponseWriter, *http.Request) { requests.Add(1) })
	post := ports.EventPost{Event: joined, URL: own.url, Secrets: []string{secret}}
	err := webhook.New(nil).Send(t.Context(), post)
	require.ErrorIs(t, err, safefetch.ErrPrivate)
	assert.NotContains(t, err.Error(), "127.0.0.1")
	assert.Zero(t, requests.Load())
	require.NoError(t, webhook.New([]netip.Prefix{netip.MustParsePrefix("127.0.0.1/32")}).Send(t.Context(), post))
	assert.EqualValues(t, 1, requests.Load())
}

// Admit only reads the address, and connects to nothing.
func TestAnAddressThatCouldNeverBePostedToIsRefusedAtOnce(t *testing.T) {
	closed, open := webhook.New(nil), webhook.New([]netip.Prefix{netip.MustParsePrefix("10.1.0.0/16")})
	for _, private := range []string{"https://10.1.2.3/", "https://LOCALHOST/", "https://[::1]/", "https://[::ffff:10.1.2.3]/"} {
		assert.ErrorContains(t, closed.Admit(private), "private", private)
	}
	assert.ErrorContains(t, closed.Admit("http://app.invalid/"), "https://")
	assert.NoError(t, closed.Admit("https://app.invalid/"))
	assert.NoError(t, open.Admit("http://10.1.2.3:3000/"))
	assert.Error(t, open.Admit("http://10.2.2.3:3000/"))
}
