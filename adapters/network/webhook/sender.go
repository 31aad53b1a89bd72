// Package webhook tells the host app what happened, in requests that are signed to the Standard
// Webhooks specification.
package webhook

import (
	"bytes"
	"context"
	"crypto/tls"
	"encoding/base64"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/netip"
	"net/url"
	"strconv"
	"strings"
	"syscall"
	"time"

	standardwebhooks "github.com/standard-webhooks/standard-webhooks/libraries/go"

	"github.com/foyer-project/foyer/adapters/internal/outbound"
	"github.com/foyer-project/foyer/adapters/network/safefetch"
	"github.com/foyer-project/foyer/adapters/tracing/spans"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports"
)

const (
	// minKeyBytes is the least that the specification allows.
	minKeyBytes = 24
	// keptConnections is enough for all the requests that one endpoint gets at a time.
	keptConnections = 64
	// maxAnswer is how much of an answer is read, and dropped, so that its connection can be used again.
	maxAnswer = 16 << 10
)

// Sender implements ports.EventSender.
type Sender struct {
	guarded *safefetch.Posts
	trusted http.RoundTripper
}

// New makes a sender that reaches no private address outside the allowed ranges, unless the URL is the operator's.
func New(allowed []netip.Prefix) *Sender {
	trusted := &http.Transport{
		Proxy: http.ProxyFromEnvironment, MaxIdleConnsPerHost: keptConnections, IdleConnTimeout: 30 * time.Second,
		TLSHandshakeTimeout: 10 * time.Second,
	}
	return &Sender{safefetch.NewPosts(allowed, keptConnections), trusted}
}

// CheckSettings refuses a URL or a secret of the operator's that cannot work.
func CheckSettings(url, secret string) error {
	if !outbound.IsWebURL(url) {
		return errors.New("the webhook URL must start with https:// or http://")
	}
	_, err := signer(secret)
	return err
}

// signer takes a secret as the specification's libraries do: base64, with or without "whsec_" before it.
func signer(secret string) (*standardwebhooks.Webhook, error) {
	key, err := base64.StdEncoding.DecodeString(strings.TrimPrefix(secret, "whsec_"))
	if err != nil || len(key) < minKeyBytes {
		return nil, errors.New("the webhook secret must be 24 or more bytes in base64: make one with `echo whsec_$(openssl rand -base64 32)`")
	}
	return standardwebhooks.NewWebhookRaw(key)
}

// Admit implements ports.EventSender.
func (s *Sender) Admit(raw string) error {
	address, err := url.Parse(raw)
	if err == nil {
		err = s.guarded.Admit(address)
	}
	switch {
	case err == nil:
		return nil
	case errors.Is(err, safefetch.ErrPrivate):
		return fault.Invalid("url", "That is a private address. Use a public one, or add it to the setting OUTBOUND_ALLOW.")
	}
	return fault.Invalid("url", "Use https://. Plain HTTP goes only to addresses in the setting OUTBOUND_ALLOW.")
}

// Send posts one event. The signatures are made anew at each try.
func (s *Sender) Send(ctx context.Context, p ports.EventPost) (err error) {
	ctx, span := spans.Resume(ctx, "webhook "+string(p.Event.Type), p.Trace, p.Retry)
	defer func() { span.End(err) }()
	request, err := signedRequest(ctx, p)
	if err != nil {
		return fault.Unavailable("The host app", err)
	}
	var transport http.RoundTripper = s.guarded
	if p.Trusted {
		transport = s.trusted
	}
	response, err := outbound.DoOver(transport, request)
	if err != nil {
		return fault.Unavailable("The host app", reason(err))
	}
	defer response.Body.Close()
	_, _ = io.CopyN(io.Discard, response.Body, maxAnswer)
	if response.StatusCode/100 == 2 {
		return nil
	}
	failure := fault.Unavailable("The host app", fmt.Errorf("it answered with status %d", response.StatusCode))
	failure.RetryAfter = outbound.RetryAfter(response)
	return failure
}

// reason says why no answer came, in words that hold neither a private address nor anything that the other side sent.
func reason(err error) error {
	for _, known := range []error{safefetch.ErrPrivate, safefetch.ErrPlainHTTP, context.Canceled, syscall.ECONNREFUSED} {
		if errors.Is(err, known) {
			return known
		}
	}
	if _, is := errors.AsType[*tls.CertificateVerificationError](err); is {
		return errors.New("its certificate is not valid")
	}
	if _, is := errors.AsType[*net.DNSError](err); is {
		return errors.New("its host name was not found")
	}
	if failed, is := errors.AsType[net.Error](err); is && failed.Timeout() {
		return errors.New("it did not answer in time")
	}
	return errors.New("the connection failed before it answered")
}

func signedRequest(ctx context.Context, p ports.EventPost) (*http.Request, error) {
	body, err := encode(p.Event)
	if err != nil {
		return nil, err
	}
	// The receiver compares this with its own clock, so it is the time of the try, not of the event.
	now := time.Now()
	signatures := make([]string, len(p.Secrets))
	for i, secret := range p.Secrets {
		key, err := signer(secret)
		if err != nil {
			return nil, err
		}
		if signatures[i], err = key.Sign(p.Event.ID, now, body); err != nil {
			return nil, err
		}
	}
	request, err := http.NewRequestWithContext(ctx, http.MethodPost, p.URL, bytes.NewReader(body))
	if err != nil {
		return nil, errors.New("its URL is not valid")
	}
	request.Header.Set("Content-Type", "application/json")
	request.Header.Set(standardwebhooks.HeaderWebhookID, p.Event.ID)
	request.Header.Set(standardwebhooks.HeaderWebhookTimestamp, strconv.FormatInt(now.Unix(), 10))
	request.Header.Set(standardwebhooks.HeaderWebhookSignature, strings.Join(signatures, " "))
	// The receiver drops repeats, so net/http may send this again if a kept connection was closed. A nil value is not sent.
	request.Header["Idempotency-Key"] = nil
	return request, nil
}

func encode(e event.Event) ([]byte, error) {
	return json.Marshal(struct {
		Type      event.Type   `json:"type"`
		Timestamp time.Time    `json:"timestamp"`
		Data      event.Detail `json:"data"`
	}{e.Type, e.At.UTC(), e.Data()})
}
