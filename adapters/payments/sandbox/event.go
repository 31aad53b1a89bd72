package sandbox

import (
	"context"
	"crypto/hmac"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"net/http"
	"time"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/ports"
)

const (
	maxEventAge     = 5 * time.Minute
	signatureHeader = "Sandbox-Signature"
)

// event travels as JSON, signed with the hex of its HMAC-SHA-256. The time is inside what is
// signed, so an old event cannot be made to look new.
type event struct {
	billing.Hint
	SentAt time.Time
}

// OnEvent sets who gets the events. Its error is returned by the method that made the change,
// and the change stands, as it does at a real provider whose webhook fails.
func (s *Sandbox) OnEvent(deliver func(ctx context.Context, body []byte, header http.Header) error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.deliver = deliver
}

// ReadEvent accepts the recent events of this very Sandbox.
func (s *Sandbox) ReadEvent(body []byte, header http.Header) (billing.Hint, error) {
	var e event
	signed := hmac.Equal([]byte(header.Get(signatureHeader)), []byte(s.sign(body)))
	if !signed || json.Unmarshal(body, &e) != nil || s.clock.Now().Sub(e.SentAt) > maxEventAge {
		return billing.Hint{}, ports.ErrBadEvent
	}
	return e.Hint, nil
}

func (s *Sandbox) announce(ctx context.Context, hint billing.Hint) error {
	s.mu.Lock()
	deliver := s.deliver
	s.mu.Unlock()
	if deliver == nil {
		return nil
	}
	hint.EventID = newID("evt")
	body, err := json.Marshal(event{hint, s.clock.Now()})
	if err != nil {
		return err
	}
	return deliver(ctx, body, http.Header{signatureHeader: {s.sign(body)}})
}

func (s *Sandbox) sign(body []byte) string {
	mac := hmac.New(sha256.New, s.key)
	mac.Write(body)
	return hex.EncodeToString(mac.Sum(nil))
}
