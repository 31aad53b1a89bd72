package oauth

import (
	"context"
	"slices"
	"time"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/apps"
	"github.com/foyer-project/foyer/domain/challenge"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

var errNotConnected = fault.New(fault.KindNotFound, fault.ErrNotFound.Code, "That app is not connected to your account.")

// Connection is all that a user has granted to one app.
type Connection struct {
	App    apps.App
	Scopes apps.Scopes
	Orgs   []access.Org
	// LastUsedAt is when it last got a token.
	ConnectedAt, LastUsedAt time.Time
}

// Connections lists the apps that can act for the actor away from their browser: third parties, and the host's own on a device.
func (s *Service) Connections(ctx context.Context, a access.Actor, p page.Request) (found page.Of[Connection], err error) {
	grants, err := s.store.Grants().Connected(ctx, a.User.ID, s.clock.Now())
	if err != nil {
		return found, err
	}
	orgs, err := s.gate.OrgsOf(ctx, a)
	if err != nil {
		return found, err
	}
	firsts := page.Slice(slices.CompactFunc(slices.Clone(grants), func(a, b apps.Grant) bool { return a.AppID == b.AppID }), p,
		func(g apps.Grant) string { return g.AppID })
	found.Next = firsts.Next
	for _, first := range firsts.Items {
		app, err := s.store.Apps().ByID(ctx, first.AppID)
		if fault.Missing(err) {
			continue
		}
		if err != nil {
			return found, err
		}
		found.Items = append(found.Items, connection(app, to(grants, app.ID), orgs))
	}
	return found, nil
}

func to(grants []apps.Grant, appID string) []apps.Grant {
	return slices.DeleteFunc(slices.Clone(grants), func(g apps.Grant) bool { return g.AppID != appID })
}

func connection(app apps.App, grants []apps.Grant, orgs []access.Org) Connection {
	c := Connection{App: app, ConnectedAt: grants[0].CreatedAt}
	for _, g := range grants {
		if c.Scopes = c.Scopes.With(g.Scopes); g.RotatedAt.After(c.LastUsedAt) {
			c.LastUsedAt = g.RotatedAt
		}
	}
	c.Orgs = slices.DeleteFunc(slices.Clone(orgs), func(o access.Org) bool {
		return !slices.ContainsFunc(grants, func(g apps.Grant) bool { return g.OrgID == o.ID })
	})
	return c
}

// Disconnect revokes all of the actor's grants to an app, and its unused codes. No session ends.
func (s *Service) Disconnect(ctx context.Context, a access.Actor, appID string) error {
	return s.gate.ChangeUser(ctx, a, func(tx store.Repos, u user.User) error {
		all, err := tx.Grants().Connected(ctx, u.ID, s.clock.Now())
		if err != nil {
			return err
		}
		grants := to(all, appID)
		if len(grants) == 0 {
			return errNotConnected
		}
		app, err := tx.Apps().ByID(ctx, appID)
		if err != nil {
			return fault.Replace(err, errNotConnected)
		}
		ended := event.ConsentRevoked
		if app.FirstParty {
			ended = event.AppSignedOut
		}
		for _, g := range grants {
			if _, err := tx.Grants().Delete(ctx, g.ID); err != nil {
				return err
			}
			if err := s.audit.Record(ctx, tx, a.Origin(), event.OfGrant(ended, u, app, g)); err != nil {
				return err
			}
		}
		return tx.Challenges().Void(ctx, u.Realm, u.ID, challenge.AppCode, challenge.DeviceAnswer)
	})
}
