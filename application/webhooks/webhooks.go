// Package webhooks keeps the endpoints that events are posted to, and posts to each without holding up another.
package webhooks

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"log/slog"

	"github.com/foyer-project/foyer/application/core/audit"
	"github.com/foyer-project/foyer/application/core/outbox"
	"github.com/foyer-project/foyer/application/core/ratelimit"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/webhook"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// Config holds the operator's own endpoint. Both are empty where there is none.
type Config struct{ URL, Secret string }

// Service delivers events, and opens the endpoints to admins.
type Service struct {
	store   store.Store
	audit   *audit.Log
	outbox  *outbox.Outbox
	limits  *ratelimit.Limits
	sender  ports.EventSender
	keyring ports.Keyring
	random  ports.Random
	clock   ports.Clock
	log     *slog.Logger
	config  Config
}

// New returns a Service.
func New(
	store store.Store, audit *audit.Log, outbox *outbox.Outbox, limits *ratelimit.Limits, sender ports.EventSender, keyring ports.Keyring,
	random ports.Random, clock ports.Clock, log *slog.Logger, config Config,
) *Service {
	return &Service{store, audit, outbox, limits, sender, keyring, random, clock, log, config}
}

var (
	errUnset      = errors.New("WEBHOOK_URL is no longer set")
	errUnreadable = errors.New("its secret was encrypted under another FOYER_SECRET")
)

// Adopt is the job that an earlier release queued for an event. It makes that a delivery to WEBHOOK_URL.
func (s *Service) Adopt(ctx context.Context, eventID string) error {
	if s.config.URL == "" {
		return fmt.Errorf("%w: %w", errUnset, ports.ErrPermanent)
	}
	e, err := s.store.Events().ByID(ctx, eventID)
	if err != nil {
		return fault.Replace(err, fmt.Errorf("the event is no longer in the audit log: %w", ports.ErrPermanent))
	}
	return s.store.Tx(ctx, func(tx store.Repos) error { return s.outbox.Post(ctx, tx, e, webhook.SettingsID) })
}

// CleanUp ends and deletes old deliveries. It also wakes each endpoint with some that wait, in case its job was lost.
// It runs at start too, when a backup or a crash may have left an endpoint marked as busy.
func (s *Service) CleanUp(ctx context.Context) error {
	purgeErr := s.store.Deliveries().Purge(ctx, s.clock.Now())
	all, err := s.statuses(ctx)
	for _, endpoint := range all {
		if endpoint.Waiting > 0 {
			err = errors.Join(err, wake(ctx, s.store, webhook.Wake{EndpointID: endpoint.ID, At: endpoint.BusyUntil}))
		}
	}
	return errors.Join(purgeErr, err)
}

func wake(ctx context.Context, tx store.Common, w webhook.Wake) error {
	return tx.Enqueue(ctx, ports.Job{Kind: ports.JobDeliverWebhooks, Subject: w.String(), NotBefore: w.At})
}

// lock gives an endpoint as it is stored. That of WEBHOOK_URL gets its row here.
func lock(ctx context.Context, tx store.Common, id string) (webhook.Endpoint, error) {
	endpoint, err := tx.Endpoints().Lock(ctx, id)
	if id != webhook.SettingsID || !fault.Missing(err) {
		return endpoint, fault.Replace(err, webhook.ErrNoEndpoint)
	}
	if err := tx.Endpoints().Create(ctx, webhook.OfSettings()); err != nil {
		return endpoint, err
	}
	return tx.Endpoints().Lock(ctx, id)
}

// addressed gives a post to an endpoint, as yet without its event.
func (s *Service) addressed(e webhook.Endpoint) (ports.EventPost, error) {
	if !e.FromSettings() {
		secrets, err := s.open(e)
		return ports.EventPost{URL: e.URL, Secrets: secrets.Signing(s.clock.Now())}, err
	}
	if s.config.URL == "" {
		return ports.EventPost{}, errUnset
	}
	return ports.EventPost{URL: s.config.URL, Secrets: []string{s.config.Secret}, Trusted: true}, nil
}

func (s *Service) open(e webhook.Endpoint) (secrets webhook.Secrets, err error) {
	plain, err := s.keyring.Open(store.SealedWebhook, e.Sealed)
	if err != nil || json.Unmarshal(plain, &secrets) != nil {
		return nil, errUnreadable
	}
	return secrets, nil
}

// reasonOf gives an admin the cause of a failed attempt, without the sentence that a fault has for users.
func reasonOf(err error) string {
	if f, ok := errors.AsType[*fault.Error](err); ok && f.Unwrap() != nil {
		err = f.Unwrap()
	}
	return err.Error()
}
