// Package resend sends mail through Resend's HTTP API.
package resend

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"regexp"
	"strings"
	"time"

	"github.com/foyer-project/foyer/adapters/internal/outbound"
	"github.com/foyer-project/foyer/adapters/mail/internal/sender"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports"
)

const maxAnswerBytes = 1 << 20

var ownField = regexp.MustCompile("`(to|subject|text|html)`")

// Config is how to reach a Resend account.
type Config struct {
	APIKey string
	// APIURL replaces https://api.resend.com where it is set.
	APIURL string
	From   string
}

// Mailer implements ports.Mailer and ports.Inspector.
type Mailer struct {
	key, url string
	from     sender.Sender
}

// New checks the settings.
func New(config Config) (*Mailer, error) {
	from, err := sender.Parse(config.From)
	m := &Mailer{strings.TrimSpace(config.APIKey), cmp.Or(strings.TrimRight(config.APIURL, "/"), "https://api.resend.com"), from}
	switch {
	case err != nil:
		return nil, err
	case m.key == "":
		return nil, errors.New("the Resend API key is empty")
	case !outbound.IsWebURL(m.url):
		return nil, errors.New("the Resend API URL must start with https:// or http://")
	}
	return m, nil
}

// Send posts a message with its id as the idempotency key.
func (m *Mailer) Send(ctx context.Context, message ports.Message) error {
	body, err := json.Marshal(struct {
		From    string   `json:"from"`
		To      []string `json:"to"`
		Subject string   `json:"subject"`
		Text    string   `json:"text"`
		HTML    string   `json:"html"`
	}{
		m.from.Named(message.FromName).String(), []string{message.To}, strings.Join(strings.Fields(message.Subject), " "), message.Text,
		message.HTML,
	})
	if err != nil {
		return err
	}
	a, err := m.call(ctx, http.MethodPost, "/emails", body, message.ID)
	switch {
	case err != nil:
		return fault.Unavailable("The mail provider", err)
	case a.ok():
		return nil
	case a.status == http.StatusConflict && a.Name == "invalid_idempotent_request":
		// Resend took this message before, and a template has changed since.
		return nil
	case a.aboutThisMail():
		return fmt.Errorf("%w: %w", ports.ErrPermanent, a.err())
	}
	failure := fault.Unavailable("The mail provider", a.err())
	failure.RetryAfter = a.retryAfter
	return failure
}

// answer has the members of an error and of the list of domains.
type answer struct {
	Name    string `json:"name"`
	Message string `json:"message"`
	Domains []struct {
		Name   string `json:"name"`
		Status string `json:"status"`
	} `json:"data"`

	status     int
	retryAfter time.Duration
}

func (a answer) ok() bool { return a.status/100 == 2 }

// aboutThisMail reports whether Resend refused this email's recipient or content. It uses the same statuses and names for problems
// with the sender, the key and the region, which the operator can fix while the email waits.
func (a answer) aboutThisMail() bool {
	return (a.status == http.StatusBadRequest || a.status == http.StatusUnprocessableEntity) && ownField.MatchString(a.Message)
}

func (a answer) err() error {
	return fmt.Errorf("status %d from Resend: %s", a.status, cmp.Or(a.Message, http.StatusText(a.status)))
}

func (m *Mailer) call(ctx context.Context, method, path string, body []byte, idempotencyKey string) (answer, error) {
	request, err := http.NewRequestWithContext(ctx, method, m.url+path, bytes.NewReader(body))
	if err != nil {
		return answer{}, err
	}
	request.Header.Set("Authorization", "Bearer "+m.key)
	request.Header.Set("Content-Type", "application/json")
	if idempotencyKey != "" {
		request.Header.Set("Idempotency-Key", idempotencyKey)
	}
	response, err := outbound.Do(request)
	if err != nil {
		return answer{}, err
	}
	defer response.Body.Close()
	a := answer{status: response.StatusCode, retryAfter: outbound.RetryAfter(response)}
	// A proxy's error page is no JSON, and its status says enough.
	_ = json.NewDecoder(io.LimitReader(response.Body, maxAnswerBytes)).Decode(&a)
	return a, nil
}
