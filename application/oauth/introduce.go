package oauth

import (
	"context"
	"errors"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/apps"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports/store"
)

var errRegistrationClosed = fault.New(fault.KindForbidden, "access_denied",
	"Apps cannot register themselves here. Ask the operator for a client ID.")

// Register handles dynamic client registration (RFC 7591).
func (s *Service) Register(ctx context.Context, c access.Caller, i apps.Introduction) (Created, error) {
	if !s.settings.OpenRegistration {
		return Created{}, errRegistrationClosed
	}
	if err := s.limits.Introduction(ctx, c.IP); err != nil {
		return Created{}, err
	}
	a, err := i.Register()
	if err != nil {
		return Created{}, err
	}
	made := s.issue(a)
	return made, s.store.Apps().Create(ctx, made.App)
}

// findApp finds the app for a client ID. If that is the URL of a metadata document, it fetches the document on first use, and again
// once the copy is old.
func (s *Service) findApp(ctx context.Context, c access.Caller, clientID string) (apps.App, error) {
	stored, err := s.known(ctx, c.Realm, clientID)
	outdated := fault.Missing(err) || (err == nil && s.clock.Now().Sub(stored.UpdatedAt) > apps.DocumentLifetime)
	if !outdated || !s.settings.OpenRegistration || !apps.IsDocumentAddress(clientID) {
		return stored, fault.Replace(err, apps.ErrUnknownApp)
	}
	if err := s.limits.Introduction(ctx, c.IP); err != nil {
		return apps.App{}, err
	}
	introduction, err := s.documents.Read(ctx, clientID)
	if err != nil {
		return apps.App{}, err
	}
	read, err := introduction.Document(clientID)
	if err != nil {
		return apps.App{}, err
	}
	if stored.ID == "" {
		read = s.issue(read).App
		if err = s.store.Apps().Create(ctx, read); errors.Is(err, apps.ErrClientIDTaken) {
			return s.known(ctx, c.Realm, clientID)
		}
		return read, err
	}
	err = s.store.Tx(ctx, func(tx store.Repos) error {
		if stored, err = tx.Apps().Lock(ctx, stored.ID); err != nil {
			return fault.Replace(err, apps.ErrUnknownApp)
		}
		read.ID, read.Used, read.CreatedAt, read.UpdatedAt = stored.ID, stored.Used, stored.CreatedAt, s.clock.Now()
		return tx.Apps().Update(ctx, read)
	})
	return read, err
}
