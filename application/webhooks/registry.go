package webhooks

import (
	"cmp"
	"context"
	"encoding/json"
	"net/url"
	"slices"
	"time"

	"github.com/foyer-project/foyer/application/core/idempotency"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/webhook"
	"github.com/foyer-project/foyer/ports/store"
)

// Admin is somebody who has been admitted to the console.
type Admin interface {
	Origin() event.Origin
	Attempt() *idempotency.Attempt
}

// Registry holds what an admin does to endpoints.
type Registry struct {
	s       *Service
	by      event.Origin
	attempt *idempotency.Attempt
}

// Registry opens the endpoints to an admin.
func (s *Service) Registry(a Admin) Registry { return Registry{s, a.Origin(), a.Attempt()} }

// Status is an endpoint as an admin sees it.
type Status struct {
	webhook.Endpoint
	// Waiting counts the deliveries that are queued or will be retried.
	Waiting int
	// Secret is set only when it has just been made.
	Secret string
}

func (s *Service) status(ctx context.Context, tx store.Common, e webhook.Endpoint) (Status, error) {
	if address, err := url.Parse(s.config.URL); e.FromSettings() && err == nil {
		// The settings are the operator's, and these parts may hold a password.
		address.User, address.RawQuery = nil, ""
		e.URL = address.String()
	}
	if e.Sealed = ""; !e.OverlapUntil.After(s.clock.Now()) {
		e.OverlapUntil = time.Time{}
	}
	waiting, err := tx.Deliveries().Waiting(ctx, e.ID)
	return Status{Endpoint: e, Waiting: waiting}, err
}

// find knows the endpoint of WEBHOOK_URL while that is set, and afterwards while deliveries to it are kept.
func (s *Service) find(ctx context.Context, id string) (webhook.Endpoint, error) {
	e, err := s.store.Endpoints().ByID(ctx, id)
	if id != webhook.SettingsID {
		return e, fault.Replace(err, webhook.ErrNoEndpoint)
	}
	if fault.Missing(err) {
		e, err = webhook.OfSettings(), nil
	}
	if err != nil || s.config.URL != "" {
		return e, err
	}
	kept, err := s.store.Deliveries().List(ctx, store.DeliveryFilter{EndpointID: id}, page.Request{Limit: 1})
	if err == nil && len(kept.Items) == 0 {
		err = webhook.ErrNoEndpoint
	}
	return e, err
}

func (s *Service) statuses(ctx context.Context) ([]Status, error) {
	endpoints, err := s.store.Endpoints().All(ctx)
	if err != nil {
		return nil, err
	}
	endpoints = slices.DeleteFunc(endpoints, webhook.Endpoint.FromSettings)
	if own, err := s.find(ctx, webhook.SettingsID); err == nil {
		endpoints = append(endpoints, own)
	} else if !fault.Missing(err) {
		return nil, err
	}
	all := make([]Status, len(endpoints))
	for i, e := range endpoints {
		if all[i], err = s.status(ctx, s.store, e); err != nil {
			return nil, err
		}
	}
	return all, nil
}

// List gives the oldest first, and that of WEBHOOK_URL last.
func (r Registry) List(ctx context.Context, p page.Request) (page.Of[Status], error) {
	all, err := r.s.statuses(ctx)
	return page.Slice(all, p, func(s Status) string { return s.ID }), err
}

// Get finds an endpoint.
func (r Registry) Get(ctx context.Context, id string) (Status, error) {
	e, err := r.s.find(ctx, id)
	if err != nil {
		return Status{}, err
	}
	return r.s.status(ctx, r.s.store, e)
}

// Create adds an endpoint, which gets the events from now on.
func (r Registry) Create(ctx context.Context, d webhook.Details) (Status, error) {
	e, err := webhook.NewEndpoint(r.s.random.ID(), d, r.s.clock.Now())
	if err := cmp.Or(err, r.s.sender.Admit(e.URL)); err != nil {
		return Status{}, err
	}
	secret, err := r.s.addSecret(&e, 0)
	if err != nil {
		return Status{}, err
	}
	return idempotency.Tx(ctx, r.s.store, r.attempt, func(tx store.Repos) (Status, error) {
		if err := tx.AdvisoryLock(ctx, "webhook endpoints"); err != nil {
			return Status{}, err
		}
		all, err := tx.Endpoints().All(ctx)
		if err != nil || len(slices.DeleteFunc(all, webhook.Endpoint.FromSettings)) >= webhook.MaxEndpoints {
			return Status{}, cmp.Or[error](err, webhook.ErrTooMany)
		}
		if err := tx.Endpoints().Create(ctx, e); err != nil {
			return Status{}, err
		}
		made, err := r.s.status(ctx, tx, e)
		made.Secret = secret
		return made, cmp.Or(err, r.s.audit.Record(ctx, tx, r.by, describe(event.WebhookCreated, e)))
	})
}

// addSecret gives an endpoint a new secret. Those that can no longer be decrypted are dropped, so this also repairs it.
func (s *Service) addSecret(e *webhook.Endpoint, overlapHours int) (string, error) {
	// The libraries of Standard Webhooks take this prefix and plain base64.
	secret := "whsec_" + s.random.Pick("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789", 44)
	secrets, _ := s.open(*e)
	secrets, err := secrets.Rotate(secret, overlapHours, s.clock.Now())
	if err != nil {
		return "", err
	}
	plain, err := json.Marshal(secrets)
	e.Sealed, e.OverlapUntil = s.keyring.Seal(store.SealedWebhook, plain), secrets.OverlapUntil()
	return secret, err
}

// Update changes an endpoint. What waits for it goes to the new address, whatever its type.
func (r Registry) Update(ctx context.Context, id string, d webhook.Details) (Status, error) {
	return r.change(ctx, id, event.WebhookUpdated, func(tx store.Repos, e *webhook.Endpoint) (string, error) {
		before := e.URL
		if err := e.Change(d); err != nil || e.URL == before {
			return "", err
		}
		return "", cmp.Or(r.s.sender.Admit(e.URL), wake(ctx, tx, webhook.Wake{EndpointID: e.ID}))
	})
}

// RotateSecret makes a new secret. The old one signs beside it for some hours.
func (r Registry) RotateSecret(ctx context.Context, id string, overlapHours int) (Status, error) {
	return r.change(ctx, id, event.WebhookSecretRotated, func(_ store.Repos, e *webhook.Endpoint) (string, error) {
		return r.s.addSecret(e, overlapHours)
	})
}

func (r Registry) change(
	ctx context.Context, id string, t event.Type, change func(store.Repos, *webhook.Endpoint) (secret string, err error),
) (Status, error) {
	if e, err := r.s.find(ctx, id); err != nil || e.FromSettings() {
		return Status{}, cmp.Or[error](err, webhook.ErrFromSettings)
	}
	return idempotency.Tx(ctx, r.s.store, r.attempt, func(tx store.Repos) (Status, error) {
		e, err := lock(ctx, tx, id)
		if err != nil {
			return Status{}, err
		}
		secret, err := change(tx, &e)
		if err != nil {
			return Status{}, err
		}
		if err := tx.Endpoints().Update(ctx, e); err != nil {
			return Status{}, err
		}
		changed, err := r.s.status(ctx, tx, e)
		changed.Secret = secret
		return changed, cmp.Or(err, r.s.audit.Record(ctx, tx, r.by, describe(t, e)))
	})
}

// Delete removes an endpoint, with what waits for it. That of WEBHOOK_URL can go once the setting has.
func (r Registry) Delete(ctx context.Context, id string) error {
	e, err := r.s.find(ctx, id)
	switch {
	case err != nil:
		return err
	case e.FromSettings() && r.s.config.URL != "":
		return webhook.ErrFromSettings
	case e.FromSettings():
		// The job below would take this one for an endpoint that has no row yet.
		if err := r.s.store.Deliveries().DeleteOf(ctx, id); err != nil {
			return err
		}
	}
	return r.s.store.Tx(ctx, func(tx store.Repos) error {
		if _, err := lock(ctx, tx, id); err != nil {
			return err
		}
		// A job that finds its endpoint gone deletes the deliveries.
		return cmp.Or(tx.Endpoints().Delete(ctx, id), wake(ctx, tx, webhook.Wake{EndpointID: id}),
			r.s.audit.Record(ctx, tx, r.by, describe(event.WebhookDeleted, e)))
	})
}

func describe(t event.Type, e webhook.Endpoint) event.Event {
	return event.Event{Type: t, Realm: realm.Platform}.With("endpointId", e.ID).With("host", e.Host()).With("events", e.Events.String())
}
