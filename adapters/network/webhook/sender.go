// Package webhook tells the host app what happened, in requests that are signed to the Standard
// Webhooks specification.
package webhook

import (
	"bytes"
	"context"
	"encoding/base64"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"strconv"
	"strings"
	"time"

	standardwebhooks "github.com/standard-webhooks/standard-webhooks/libraries/go"

	"github.com/foyer-project/foyer/adapters/internal/outbound"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports"
)

// minKeyBytes is the least that the specification allows.
const minKeyBytes = 24

// Sender implements ports.EventSender.
type Sender struct {
	url    string
	signer *standardwebhooks.Webhook
}

// New takes the secret as the specification's libraries do: base64, with or without "whsec_" before it.
func New(url, secret string) (*Sender, error) {
	if !outbound.IsWebURL(url) {
		return nil, errors.New("the webhook URL must start with https:// or http://")
	}
	key, err := base64.StdEncoding.DecodeString(strings.TrimPrefix(secret, "whsec_"))
	if err != nil || len(key) < minKeyBytes {
		return nil, errors.New("the webhook secret must be 24 or more bytes in base64: make one with `echo whsec_$(openssl rand -base64 32)`")
	}
	signer, err := standardwebhooks.NewWebhookRaw(key)
	if err != nil {
		return nil, err
	}
	return &Sender{url, signer}, nil
}

// Send posts one event. The body is the same at each try, and the signature is made anew.
func (s *Sender) Send(ctx context.Context, e event.Event) error {
	request, err := s.request(ctx, e)
	if err != nil {
		return err
	}
	response, err := outbound.Do(request)
	if err != nil {
		return fault.Unavailable("The host app", err)
	}
	defer response.Body.Close()
	if response.StatusCode/100 == 2 {
		return nil
	}
	failure := fault.Unavailable("The host app", fmt.Errorf("it answered with status %d", response.StatusCode))
	failure.RetryAfter = outbound.RetryAfter(response)
	return failure
}

func (s *Sender) request(ctx context.Context, e event.Event) (*http.Request, error) {
	body, err := encode(e)
	if err != nil {
		return nil, fmt.Errorf("%w: %w", ports.ErrPermanent, err)
	}
	// The receiver compares this with its own clock, so it is the time of the try, not of the event.
	now := time.Now()
	signature, err := s.signer.Sign(e.ID, now, body)
	if err != nil {
		return nil, err
	}
	request, err := http.NewRequestWithContext(ctx, http.MethodPost, s.url, bytes.NewReader(body))
	if err != nil {
		return nil, err
	}
	request.Header.Set("Content-Type", "application/json")
	request.Header.Set(standardwebhooks.HeaderWebhookID, e.ID)
	request.Header.Set(standardwebhooks.HeaderWebhookTimestamp, strconv.FormatInt(now.Unix(), 10))
	request.Header.Set(standardwebhooks.HeaderWebhookSignature, signature)
	return request, nil
}

func encode(e event.Event) ([]byte, error) {
	return json.Marshal(struct {
		Type      event.Type   `json:"type"`
		Timestamp time.Time    `json:"timestamp"`
		Data      event.Detail `json:"data"`
	}{e.Type, e.At.UTC(), e.Data()})
}
