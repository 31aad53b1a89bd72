// Package keys issues, lists and deletes API keys of both kinds.
package keys

import (
	"context"

	"github.com/foyer-project/foyer/application/core/audit"
	"github.com/foyer-project/foyer/application/core/challenges"
	"github.com/foyer-project/foyer/domain/apikey"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// Service issues and deletes keys.
type Service struct {
	store  store.Store
	audit  *audit.Log
	clock  ports.Clock
	random ports.Random
}

// New returns a Service.
func New(store store.Store, audit *audit.Log, clock ports.Clock, random ports.Random) *Service {
	return &Service{store, audit, clock, random}
}

// Created is a new key with its secret, which is shown only now.
type Created struct {
	apikey.Key
	Plain string
}

// Issue generates a key's secret and stores the key. The caller must hold a lock against concurrent calls.
func (s *Service) Issue(ctx context.Context, tx store.Identity, by event.Origin, k apikey.Key) (Created, error) {
	others, err := tx.APIKeys().List(ctx, k.OrgID, page.Request{Limit: apikey.Max})
	if err != nil {
		return Created{}, err
	}
	if len(others.Items) >= apikey.Max {
		return Created{}, apikey.ErrTooMany
	}
	secret := k.Secret(s.random.Token())
	k.ID, k.Digest, k.MakerID = s.random.ID(), challenges.Digest(secret), by.ActorID
	if err := tx.APIKeys().Create(ctx, k); err != nil {
		return Created{}, err
	}
	return Created{Key: k, Plain: secret}, s.audit.Record(ctx, tx, by, event.OfKey(kindOf(k, event.BackendKeyCreated, event.OrgKeyCreated), k))
}

// Delete revokes a key, and ends the impersonation sessions that it started. An empty orgID means a backend key.
func (s *Service) Delete(ctx context.Context, tx store.Identity, by event.Origin, orgID, id string) error {
	k, err := tx.APIKeys().ByID(ctx, orgID, id)
	if err == nil {
		err = tx.APIKeys().Delete(ctx, id)
	}
	if err != nil {
		return fault.Replace(err, apikey.ErrNotFound)
	}
	if err := tx.Sessions().RevokeImpersonations(ctx, id, s.clock.Now()); err != nil {
		return err
	}
	return s.audit.Record(ctx, tx, by, event.OfKey(kindOf(k, event.BackendKeyDeleted, event.OrgKeyDeleted), k))
}

func kindOf(k apikey.Key, backend, org event.Type) event.Type {
	if k.OrgID == "" {
		return backend
	}
	return org
}
