package oauth

import (
	"context"
	"errors"
	"net/url"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/apps"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports/store"
)

var errRaced = errors.New("another request rotated the grant first")

// Refresh trades a refresh token for its successor and a new access token. A first party may name
// another of the user's organizations, to which its grant then moves.
func (s *Service) Refresh(ctx context.Context, c Client, params url.Values) (Tokens, error) {
	return limitGuesses(ctx, s, c, func() (Tokens, error) {
		for {
			// After a lost race the token is no longer current, so the next round ends.
			if tokens, err := s.refresh(ctx, c, params); !errors.Is(err, errRaced) {
				return tokens, err
			}
		}
	})
}

func (s *Service) refresh(ctx context.Context, c Client, params url.Values) (Tokens, error) {
	g, presented, err := s.byRefreshToken(ctx, c.Caller, params.Get("refresh_token"))
	if err != nil || !c.App.Upholds(g) {
		return Tokens{}, orInvalidGrant(err)
	}
	rotated, err := g.Rotate(presented, s.clock.Now(), s.policy)
	if errors.Is(err, apps.ErrReuse) {
		return Tokens{}, s.revokeReused(ctx, c, g, "The refresh token was used before, so its grant has been ended. Sign the user in again.")
	}
	if err != nil {
		return Tokens{}, err
	}
	// Limit per grant, so that no app uses up another's allowance, and after the reuse check, so that the limit cannot hide a theft.
	if err := s.limits.Refresh(ctx, g.ID); err != nil {
		return Tokens{}, err
	}
	offer := s.Offer(c.Realm)
	if err := g.Target(offer, params); err != nil {
		return Tokens{}, err
	}
	scopes, err := g.Narrow(offer, apps.ParseScopes(params.Get("scope")))
	if err != nil {
		return Tokens{}, err
	}
	moved, err := g.Move(params.Get("organization"))
	if err != nil {
		return Tokens{}, err
	}
	holder, err := s.checkGrant(ctx, c, g, scopes)
	if err != nil {
		return Tokens{}, err
	}
	// Create the tokens first. If that failed after the write, the app would be left with a spent token.
	tokens, err := s.mint(ctx, holder, g, "")
	if err != nil || (!rotated && !moved) {
		return tokens, err
	}
	return tokens, s.store.Tx(ctx, func(tx store.Repos) error { return s.renew(ctx, tx, holder, g, rotated, moved) })
}

// renew also keeps a first party's session going, as a refresh of the session itself would.
func (s *Service) renew(ctx context.Context, tx store.Repos, holder access.Verdict, g apps.Grant, rotated, moved bool) error {
	// Update the session first, in the same order as EndAll, to avoid a deadlock.
	if g.FirstParty() && holder.Session.Use(s.clock.Now(), s.policy, true) {
		if err := tx.Sessions().Touch(ctx, holder.Session); err != nil {
			return fault.Replace(err, apps.ErrInvalidGrant)
		}
	}
	if rotated {
		if won, err := tx.Grants().Rotate(ctx, g); err != nil {
			return err
		} else if !won {
			return errRaced
		}
	}
	if moved {
		return fault.Replace(tx.Grants().SetOrg(ctx, g.ID, g.OrgID), apps.ErrInvalidGrant)
	}
	return nil
}

// byRefreshToken finds the grant of a genuine token, current or not, or fault.ErrNotFound.
func (s *Service) byRefreshToken(ctx context.Context, c access.Caller, token string) (g apps.Grant, counter int64, err error) {
	id, counter, ok := s.tokens.ReadRefresh(token)
	if !ok {
		return g, 0, fault.ErrNotFound
	}
	if g, err = s.store.Grants().ByID(ctx, c.Realm.ID, id); err == nil && (!s.tokens.GenuineRefresh(token, g) || !g.Alive(s.clock.Now())) {
		err = fault.ErrNotFound
	}
	return g, counter, err
}

// orInvalidGrant lets an outage through, which must not make an app drop its tokens.
func orInvalidGrant(err error) error {
	if err == nil || fault.Missing(err) {
		return apps.ErrInvalidGrant.Because(errGuess)
	}
	return err
}
