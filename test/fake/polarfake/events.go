package polarfake

import (
	"bytes"
	"cmp"
	"crypto/hmac"
	"crypto/sha256"
	"encoding/base64"
	"fmt"
	"net/http"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/google/uuid"
	"github.com/stretchr/testify/assert"
)

// Event is a webhook request.
type Event struct {
	Type   string
	Body   []byte
	Header http.Header
}

// Endpoint is where events are sent.
type Endpoint struct {
	record
	URL    string
	Events []string
	// Format is raw, and Secret is WebhookSecret, unless they are set.
	Format, Secret string
	Disabled       bool
}

// AddEndpoint registers one.
func (s *Server) AddEndpoint(e Endpoint) {
	s.mu.Lock()
	defer s.mu.Unlock()
	e.record, e.Format, e.Secret = s.newRecord(), cmp.Or(e.Format, "raw"), cmp.Or(e.Secret, WebhookSecret)
	s.endpoints = append(s.endpoints, &e)
}

func (s *Server) emit(kind string, data object) {
	key := []byte(WebhookSecret)
	if !s.settings.OldSignatures {
		key, _ = base64.StdEncoding.DecodeString(strings.TrimPrefix(WebhookSecret, "whsec_"))
	}
	body := s.encode(object{"type": kind, "timestamp": s.now(), "api_version": version, "data": data})
	s.events = append(s.events, Event{Type: kind, Body: body, Header: Sign(key, body, time.Now())})
}

// Sign gives the headers of an event with a new id. It uses no library, so that the one which the
// gateway verifies with is a second opinion.
func Sign(key, body []byte, at time.Time) http.Header {
	id, seconds, mac := uuid.NewString(), strconv.FormatInt(at.Unix(), 10), hmac.New(sha256.New, key)
	fmt.Fprintf(mac, "%s.%s.%s", id, seconds, body)
	return http.Header{
		"Webhook-Id": {id}, "Webhook-Timestamp": {seconds}, "Webhook-Signature": {"v1," + base64.StdEncoding.EncodeToString(mac.Sum(nil))},
	}
}

// Events lists all that there have been.
func (s *Server) Events() []Event {
	s.mu.Lock()
	defer s.mu.Unlock()
	return slices.Clone(s.events)
}

// TakeEvents returns the events since the last call.
func (s *Server) TakeEvents() []Event {
	s.mu.Lock()
	defer s.mu.Unlock()
	fresh := slices.Clone(s.events[s.taken:])
	s.taken = len(s.events)
	return fresh
}

// Deliver takes the events, and sends each to the endpoints that want it, which must accept it.
func (s *Server) Deliver() (count int) {
	s.t.Helper()
	events := s.TakeEvents()
	s.mu.Lock()
	endpoints := slices.Clone(s.endpoints)
	s.mu.Unlock()
	for _, event := range events {
		for _, e := range endpoints {
			if !e.Disabled && slices.Contains(e.Events, event.Type) {
				assert.NoError(s.t, send(e.URL, event))
			}
		}
	}
	return len(events)
}

func send(url string, event Event) error {
	request, err := http.NewRequest(http.MethodPost, url, bytes.NewReader(event.Body))
	if err != nil {
		return err
	}
	request.Close, request.Header = true, event.Header.Clone()
	request.Header.Set("Content-Type", "application/json")
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return err
	}
	defer response.Body.Close()
	if response.StatusCode/100 != 2 {
		return fmt.Errorf("%s answered %s with %s", url, event.Type, response.Status)
	}
	return nil
}
