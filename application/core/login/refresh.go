package login

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/email"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/session"
	"github.com/foyer-project/foyer/ports/store"
)

// Refresh trades a refresh token for its successor and a new access token. A browser may have
// sent several, of which the newest that is still good counts.
func (s *Service) Refresh(ctx context.Context, c access.Caller, shown ...string) (Tokens, error) {
	live, presented, err := s.byRefreshToken(ctx, c, shown)
	if err != nil {
		return Tokens{}, err
	}
	if err := s.limits.Refresh(ctx, live.User.ID); err != nil {
		return Tokens{}, err
	}
	for {
		rotated, err := live.Session.Rotate(presented, s.clock.Now(), s.policy)
		if errors.Is(err, session.ErrReuse) {
			return Tokens{}, s.punishReuse(ctx, c, live)
		}
		if err != nil {
			return Tokens{}, err
		}
		// Create the tokens first. If that failed after the write, the client would be left with a spent token.
		tokens, err := s.renew(ctx, c, live)
		if err != nil || !rotated {
			return tokens, err
		}
		live.Session.IP = c.IP
		if won, err := s.store.Sessions().Rotate(ctx, live.Session); err != nil || won {
			return tokens, err
		}
		// Another request got there first. The token is no longer current, so the next round ends.
		if live, presented, err = s.byRefreshToken(ctx, c, shown); err != nil {
			return Tokens{}, err
		}
	}
}

// renew issues tokens. If the session's organization is gone, it moves the session to another.
func (s *Service) renew(ctx context.Context, c access.Caller, live store.Live) (Tokens, error) {
	if live.Org.Role != "" {
		return s.tokens(ctx, access.Actor{Caller: c, Session: live.Session, User: live.User, Org: new(s.gate.View(live.Org))})
	}
	in, err := s.Reissue(ctx, c, live.User, live.Session, "")
	return in.Tokens, err
}

func (s *Service) byRefreshToken(ctx context.Context, c access.Caller, shown []string) (store.Live, int64, error) {
	type candidate struct {
		token, sessionID string
		counter          int64
	}
	var candidates []candidate
	for _, token := range shown {
		if id, counter, ok := s.sessionTokens.ReadRefresh(token); ok {
			candidates = append(candidates, candidate{token, id, counter})
		}
	}
	slices.SortFunc(candidates, func(a, b candidate) int {
		return cmp.Or(cmp.Compare(b.sessionID, a.sessionID), cmp.Compare(b.counter, a.counter))
	})
	for _, k := range candidates {
		live, err := s.store.Sessions().Live(ctx, c.Realm.ID, k.sessionID, "")
		if err != nil && !fault.Missing(err) {
			return live, 0, err
		}
		if err == nil && !live.User.Blocked() && s.gate.Alive(live.Session) && s.sessionTokens.GenuineRefresh(k.token, live.Session) {
			return live, k.counter, nil
		}
	}
	return store.Live{}, 0, fault.ErrUnauthorized
}

// punishReuse ends all of the user's sessions, because two clients hold this one and Foyer cannot tell which is the thief. Only the
// first replay does this; later ones are just refused. For an impersonation, only that session ends.
func (s *Service) punishReuse(ctx context.Context, c access.Caller, live store.Live) error {
	err := s.store.Tx(ctx, func(tx store.Repos) error {
		u, err := tx.Users().Lock(ctx, c.Realm.ID, live.User.ID)
		if err != nil {
			return fault.Replace(err, fault.ErrUnauthorized)
		}
		if ended, err := tx.Sessions().Revoke(ctx, u.ID, []string{live.Session.ID}, s.clock.Now()); err != nil || ended == 0 ||
			live.Session.Impersonated() {
			return err
		}
		if err := s.EndAll(ctx, tx, u, ""); err != nil {
			return err
		}
		if err := s.audit.Record(ctx, tx, event.Origin{IP: c.IP}, event.OfUser(event.RefreshReused, u).In(live.Org.Tenant.ID)); err != nil {
			return err
		}
		return s.outbox.Mail(ctx, tx, c.Realm, email.Message{Template: email.SessionReuse, To: u.Email, Link: s.site.Link(c.Realm, "/login")})
	})
	if err != nil {
		return err
	}
	return session.ErrReuse
}
