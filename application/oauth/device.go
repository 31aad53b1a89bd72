package oauth

import (
	"context"
	"encoding/json"
	"errors"
	"net/url"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/apps"
	"github.com/foyer-project/foyer/domain/challenge"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports/store"
)

// DevicePath is the page at which a user types a device's code.
const DevicePath = "/device"

// DeviceCodes start a device flow: the device keeps Device, and shows User.
type DeviceCodes struct{ Device, User string }

// StartDevice takes the request of a device that has no browser. Both challenges have one subject,
// which becomes the key to the user's answer.
func (s *Service) StartDevice(ctx context.Context, c Client, params url.Values) (codes DeviceCodes, err error) {
	if err := c.App.Permit(apps.DeviceFlow); err != nil {
		return codes, err
	}
	request := apps.DeviceRequest{ClientID: c.App.ClientID}
	if request.Ask, err = s.Offer(c.Realm).Ask(c.App, params); err != nil {
		return codes, err
	}
	if err := s.limits.Ceremony(ctx, c.IP); err != nil {
		return codes, err
	}
	payload, err := json.Marshal(request)
	if err != nil {
		return codes, err
	}
	subject := s.random.ID()
	codes.User = apps.UserCode(s.random.Pick(apps.UserCodeAlphabet, apps.UserCodeLength))
	err = s.store.Tx(ctx, func(tx store.Repos) error {
		if codes.Device, err = storePayload(ctx, s.challenges, tx, c.Realm, challenge.DeviceCode, subject, request); err != nil {
			return err
		}
		return s.challenges.Keep(ctx, tx, c.Realm.ID, challenge.UserCode, subject, string(payload), codes.User)
	})
	return codes, err
}

// DeviceQuestion says what the device behind a typed code asks for.
func (s *Service) DeviceQuestion(ctx context.Context, a access.Actor, typed string) (Question, error) {
	_, q, err := s.byUserCode(ctx, a, typed, "")
	return q, err
}

func (s *Service) byUserCode(
	ctx context.Context, a access.Actor, typed, chosenID string,
) (stored challenge.Challenge, q Question, err error) {
	refund, err := s.limits.Code(ctx, a.Realm.ID, "device:"+a.User.ID, a.IP)
	if err != nil {
		return stored, q, err
	}
	defer func() { refund.Unless(err, apps.ErrWrongUserCode) }()
	stored, err = s.challenges.Token(ctx, a.Realm.ID, challenge.UserCode, apps.UserCode(typed))
	if err != nil {
		return stored, q, wrongUserCode(err)
	}
	var request apps.DeviceRequest
	if err := json.Unmarshal([]byte(stored.Payload), &request); err != nil {
		return stored, q, err
	}
	app, err := s.known(ctx, a.Realm, request.ClientID)
	if err != nil {
		return stored, q, fault.Replace(err, apps.ErrWrongUserCode)
	}
	q, err = s.question(ctx, a, app, request.Ask, chosenID)
	return stored, q, err
}

func wrongUserCode(err error) error {
	if fault.Is(err, fault.KindMalformed) {
		return apps.ErrWrongUserCode
	}
	return err
}

// AnswerDevice records the user's consent, with the organization that they chose. A refusal is stored as a draft without a user.
func (s *Service) AnswerDevice(ctx context.Context, a access.Actor, typed string, allow bool, orgID string) error {
	stored, q, err := s.byUserCode(ctx, a, typed, orgID)
	var draft apps.Grant
	if err == nil && allow {
		draft, err = s.draft(a, q, orgID)
	}
	if err != nil {
		return err
	}
	answer, err := json.Marshal(draft)
	if err != nil {
		return err
	}
	return s.store.Tx(ctx, func(tx store.Repos) error {
		if err := s.challenges.Consume(ctx, tx, stored); err != nil {
			return wrongUserCode(err)
		}
		return s.challenges.Within(a.Session.ID).Keep(ctx, tx, a.Realm.ID, challenge.DeviceAnswer, a.User.ID, string(answer), stored.Subject)
	})
}

// PollDevice gives a device its tokens once the user has said yes.
func (s *Service) PollDevice(ctx context.Context, c Client, deviceCode string) (Tokens, error) {
	return limitGuesses(ctx, s, c, func() (Tokens, error) {
		waiting, request, err := loadPayload[apps.DeviceRequest](ctx, s.store, c.Realm, challenge.DeviceCode, deviceCode)
		if err != nil || request.ClientID != c.App.ClientID {
			return Tokens{}, orInvalidGrant(err)
		}
		if errors.Is(waiting.Check(s.clock.Now()), challenge.ErrExpired) {
			return Tokens{}, apps.ErrDeviceExpired
		}
		answer, draft, err := loadPayload[apps.Grant](ctx, s.store, c.Realm, challenge.DeviceAnswer, waiting.Subject)
		if errors.Is(err, errGuess) {
			return Tokens{}, s.unanswered(ctx, waiting)
		}
		if err != nil {
			return Tokens{}, err
		}
		if draft.UserID == "" {
			return Tokens{}, apps.ErrDenied
		}
		// Only the device code is consumed. The answer stays, so that a second use can be detected.
		waiting.SessionID, draft.ByDevice = answer.SessionID, true
		return s.redeem(ctx, c, waiting, apps.Code{Grant: draft})
	})
}

func (s *Service) unanswered(ctx context.Context, waiting challenge.Challenge) error {
	err := s.limits.DevicePoll(ctx, waiting.ID)
	switch {
	case err == nil:
		return apps.ErrPending
	case fault.Is(err, fault.KindRateLimited):
		return apps.ErrSlowDown
	}
	return err
}
