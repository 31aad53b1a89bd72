package oauth

import (
	"context"
	"encoding/json"

	"github.com/foyer-project/foyer/application/core/challenges"
	"github.com/foyer-project/foyer/domain/apps"
	"github.com/foyer-project/foyer/domain/challenge"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/ports/store"
)

// storePayload stores a value behind a new token.
func storePayload[T any](
	ctx context.Context, p *challenges.Service, tx store.Identity, in realm.Realm, purpose challenge.Purpose, subject string, value T,
) (string, error) {
	payload, err := json.Marshal(value)
	if err != nil {
		return "", err
	}
	return p.IssueToken(ctx, tx, in.ID, purpose, subject, string(payload))
}

// loadPayload loads the challenge and the value behind an app's code, even if it is used or expired.
func loadPayload[T any](
	ctx context.Context, store store.Identity, in realm.Realm, purpose challenge.Purpose, code string,
) (c challenge.Challenge, value T, err error) {
	if c, err = store.Challenges().ByDigest(ctx, in.ID, purpose, challenges.Digest(code)); err != nil {
		return c, value, fault.Replace(err, apps.InvalidGrant("The code is not known.").Because(errGuess))
	}
	err = json.Unmarshal([]byte(c.Payload), &value)
	return c, value, err
}
