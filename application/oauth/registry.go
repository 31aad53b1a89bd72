package oauth

import (
	"cmp"
	"context"
	"time"

	"github.com/foyer-project/foyer/application/core/challenges"
	"github.com/foyer-project/foyer/application/core/idempotency"
	"github.com/foyer-project/foyer/domain/apps"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/ports/store"
)

// Admin is somebody who has been admitted to the console, or has the command line.
type Admin interface {
	Origin() event.Origin
	Attempt() *idempotency.Attempt
}

// Registry holds what an admin does to apps.
type Registry struct {
	s       *Service
	by      event.Origin
	attempt *idempotency.Attempt
}

// Registry opens the apps to an admin.
func (s *Service) Registry(a Admin) Registry {
	return Registry{s: s, by: a.Origin(), attempt: a.Attempt()}
}

// Created is an app with its secret, which is not kept. A public app has none.
type Created struct {
	apps.App
	Secret string
}

// issue gives a new app its ids and its secret.
func (s *Service) issue(a apps.App) Created {
	a.ID, a.CreatedAt, a.UpdatedAt = s.random.ID(), s.clock.Now(), s.clock.Now()
	a.ClientID = cmp.Or(a.ClientID, "app_"+s.random.Pick("abcdefghijklmnopqrstuvwxyz0123456789", 24))
	return s.withNewSecret(a)
}

func (s *Service) withNewSecret(a apps.App) Created {
	made := Created{App: a}
	if a.Confidential() {
		made.Secret = "foyer_cs_" + s.random.Token()
		made.SecretDigest = challenges.Digest(made.Secret)
	}
	return made
}

// Create registers an app.
func (r Registry) Create(ctx context.Context, d apps.Details) (Created, error) {
	a, err := apps.NewApp(d, r.s.roles)
	if err != nil {
		return Created{}, err
	}
	if a.Audience == apps.Customers && !r.s.site.Customers {
		return Created{}, fault.Invalid("realm", "Choose the realm platform, since CUSTOMERS is off.")
	}
	made := r.s.issue(a)
	return idempotency.Tx(ctx, r.s.store, r.attempt, func(tx store.Repos) (Created, error) {
		if err := tx.Apps().Create(ctx, made.App); err != nil {
			return made, err
		}
		return made, r.s.audit.Record(ctx, tx, r.by, event.OfApp(event.AppCreated, made.App))
	})
}

// List gives the apps that registered themselves, or all the others.
func (r Registry) List(ctx context.Context, selfRegistered bool, p page.Request) (page.Of[apps.App], error) {
	return r.s.store.Apps().List(ctx, selfRegistered, p)
}

// Get finds an app by its id or its client ID.
func (r Registry) Get(ctx context.Context, id string) (apps.App, error) {
	a, err := r.s.store.Apps().ByID(ctx, id)
	if fault.Missing(err) {
		a, err = r.s.store.Apps().ByClientID(ctx, id)
	}
	return a, fault.Replace(err, apps.ErrNoApp)
}

// Update changes an app. Changing FirstParty or reducing its scopes revokes all of its grants.
func (r Registry) Update(ctx context.Context, id string, d apps.Details) (apps.App, error) {
	return r.change(ctx, id, event.AppUpdated, func(tx store.Repos, a *apps.App) error {
		before := *a
		if err := a.Change(d, r.s.roles); err != nil {
			return err
		}
		if !a.Inherits(before) {
			if err := tx.Grants().DeleteOfApp(ctx, a.ID, time.Time{}); err != nil {
				return err
			}
		}
		return tx.Apps().Update(ctx, *a)
	})
}

// RotateSecret replaces an app's secret at once. Its users stay logged in, since their refresh
// tokens are of no use without the new one. A machine's tokens came from the old one alone, and end.
func (r Registry) RotateSecret(ctx context.Context, id string) (made Created, err error) {
	_, err = r.change(ctx, id, event.AppSecretRotated, func(tx store.Repos, a *apps.App) error {
		if made = r.s.withNewSecret(*a); made.Secret == "" {
			return apps.ErrNoSecret
		}
		if a.Type == apps.Machine {
			if err := tx.Grants().DeleteOfApp(ctx, a.ID, time.Time{}); err != nil {
				return err
			}
		}
		return tx.Apps().Update(ctx, made.App)
	})
	return made, err
}

// Delete removes an app, and ends all of its tokens.
func (r Registry) Delete(ctx context.Context, id string) (apps.App, error) {
	return r.change(ctx, id, event.AppDeleted, func(tx store.Repos, a *apps.App) error { return tx.Apps().Delete(ctx, a.ID) })
}

func (r Registry) change(ctx context.Context, id string, t event.Type, change func(store.Repos, *apps.App) error) (apps.App, error) {
	a, err := r.Get(ctx, id)
	if err != nil {
		return a, err
	}
	err = r.s.store.Tx(ctx, func(tx store.Repos) error {
		if a, err = tx.Apps().Lock(ctx, a.ID); err != nil {
			return fault.Replace(err, apps.ErrNoApp)
		}
		a.UpdatedAt = r.s.clock.Now()
		if err := change(tx, &a); err != nil {
			return err
		}
		return r.s.audit.Record(ctx, tx, r.by, event.OfApp(t, a))
	})
	return a, err
}
