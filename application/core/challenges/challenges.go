// Package challenges issues and redeems one-time secrets.
//
// A token has 256 random bits and is stored as its SHA-256, which nobody can reverse. A code has six digits, so its plain hash could
// be searched; it is stored as a digest keyed with the installation's secret and salted with the challenge's id.
package challenges

import (
	"context"
	"crypto/sha256"
	"encoding/base64"

	"github.com/foyer-project/foyer/domain/challenge"
	"github.com/foyer-project/foyer/domain/credential"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/text"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

const codePurpose = "code"

// Service issues and redeems all one-time secrets.
type Service struct {
	store   store.Store
	keyring ports.Keyring
	clock   ports.Clock
	random  ports.Random

	sessionID string
}

// New returns a Service.
func New(store store.Store, keyring ports.Keyring, clock ports.Clock, random ports.Random) *Service {
	return &Service{store: store, keyring: keyring, clock: clock, random: random}
}

// Within gives a Service whose secrets work only for as long as a session does.
func (s *Service) Within(sessionID string) *Service {
	within := *s
	within.sessionID = sessionID
	return &within
}

// Digest is the stored form of a token. It ignores invisible characters picked up by copy and paste.
func Digest(token string) string {
	sum := sha256.Sum256([]byte(text.Pasted(token)))
	return base64.RawURLEncoding.EncodeToString(sum[:])
}

// IssueToken stores a challenge and returns its secret.
func (s *Service) IssueToken(
	ctx context.Context, tx store.Identity, in realm.ID, purpose challenge.Purpose, subject, payload string,
) (string, error) {
	token := s.random.Token()
	return token, s.Keep(ctx, tx, in, purpose, subject, payload, token)
}

// Keep stores a challenge whose secret was made elsewhere.
func (s *Service) Keep(
	ctx context.Context, tx store.Identity, in realm.ID, purpose challenge.Purpose, subject, payload, token string,
) error {
	c := s.draft(in, purpose, subject)
	c.Digest, c.Payload = Digest(token), payload
	return tx.Challenges().Create(ctx, c)
}

// IssueCode replaces the subject's code for a purpose, and returns the new one.
func (s *Service) IssueCode(
	ctx context.Context, tx store.Identity, in realm.ID, purpose challenge.Purpose, subject string,
) (string, error) {
	if err := tx.Challenges().Void(ctx, in, subject, purpose); err != nil {
		return "", err
	}
	code, c := s.random.Pick("0123456789", 6), s.draft(in, purpose, subject)
	c.Digest = s.keyring.Sign(codePurpose, c.ID, code)
	return code, tx.Challenges().Create(ctx, c)
}

func (s *Service) draft(in realm.ID, purpose challenge.Purpose, subject string) challenge.Challenge {
	now := s.clock.Now()
	return challenge.Challenge{
		ID: s.random.ID(), Realm: in, Purpose: purpose, Subject: subject, SessionID: s.sessionID,
		CreatedAt: now, ExpiresAt: now.Add(purpose.Lifetime()),
	}
}

// Token finds the challenge of a token that still works, and consumes nothing.
func (s *Service) Token(ctx context.Context, in realm.ID, purpose challenge.Purpose, token string) (challenge.Challenge, error) {
	c, err := s.store.Challenges().ByDigest(ctx, in, purpose, Digest(token))
	if err != nil {
		return c, fault.Replace(err, challenge.ErrInvalid)
	}
	if err := c.Check(s.clock.Now()); err != nil {
		return c, err
	}
	return c, s.checkSession(ctx, s.store, c)
}

// checkSession refuses a challenge whose session has ended.
func (s *Service) checkSession(ctx context.Context, repos store.Identity, c challenge.Challenge) error {
	if c.SessionID == "" {
		return nil
	}
	live, err := repos.Sessions().Live(ctx, c.Realm, c.SessionID, "")
	if err == nil && !live.Session.Alive(s.clock.Now()) {
		return challenge.ErrInvalid
	}
	return fault.Replace(err, challenge.ErrInvalid)
}

// Code counts an attempt, and returns the challenge if the code is right. It runs outside the caller's transaction, because a
// rollback would undo the count.
func (s *Service) Code(ctx context.Context, in realm.ID, purpose challenge.Purpose, subject, typed string) (challenge.Challenge, error) {
	c, err := s.store.Challenges().Latest(ctx, in, purpose, subject)
	if err != nil {
		return c, fault.Replace(err, challenge.ErrWrongCode)
	}
	allowed, err := s.store.Challenges().Attempt(ctx, c.ID, challenge.MaxAttempts)
	if err != nil {
		return c, err
	}
	if !allowed || c.Check(s.clock.Now()) != nil || !s.keyring.Signed(c.Digest, codePurpose, c.ID, credential.NormalizeCode(typed)) {
		return c, challenge.ErrWrongCode
	}
	return c, nil
}

// Consume marks a challenge as used. Only one of several concurrent transactions succeeds.
func (s *Service) Consume(ctx context.Context, tx store.Identity, c challenge.Challenge) error {
	if err := s.checkSession(ctx, tx, c); err != nil {
		return err
	}
	won, err := tx.Challenges().Consume(ctx, c.ID, s.clock.Now())
	if err == nil && !won {
		return challenge.ErrUsed
	}
	return err
}

// Redeem locks the challenge's user and consumes the challenge. It is invalid if the user is disabled or deleted.
func (s *Service) Redeem(ctx context.Context, tx store.Identity, c challenge.Challenge) (user.User, error) {
	u, err := tx.Users().Lock(ctx, c.Realm, c.Subject)
	if err != nil {
		return u, fault.Replace(err, challenge.ErrInvalid)
	}
	if u.Blocked() {
		return u, challenge.ErrInvalid
	}
	return u, s.Consume(ctx, tx, c)
}
