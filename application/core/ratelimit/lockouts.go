package ratelimit

import (
	"context"
	"strconv"
	"time"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// longestWindow is the longest window of any counter that can lock an account.
const longestWindow = 24 * time.Hour

// Lock is a part of an account that wrong guesses can lock.
type Lock string

// The locks.
const (
	PasswordLock     Lock = "password"
	SecondFactorLock Lock = "second_factor"
	// EmailCodeLock is on the codes that log in by email. The email's link works all the same.
	EmailCodeLock Lock = "email_code"
)

// Lockout is a lock that holds now.
type Lockout struct {
	Lock  Lock
	Until time.Time
}

// lockoutID is a digest, so an address that has no account is treated like any other, and is not stored.
func lockoutID(lock Lock, in realm.ID, subject string) string {
	return count(string(lock), ports.Rule{}, string(in), subject).key
}

func (lock Lock) idOf(u user.User) string {
	if lock == SecondFactorLock {
		return lockoutID(lock, u.Realm, u.ID)
	}
	return lockoutID(lock, u.Realm, string(u.Email))
}

// guessAt counts a guess at an account's secret against the IP address and the account's own counters. Lifting a lockout gives the
// account's counters new keys, because their IP addresses cannot be listed.
func (l *Limits) guessAt(ctx context.Context, id string, byIP counter, own ...counter) (Guess, error) {
	if l.config.Off {
		return func(bool) {}, nil
	}
	lockout, err := l.store.Lockouts().ByID(ctx, id)
	if err != nil && !fault.Missing(err) {
		return nil, err
	}
	for i := range own {
		own[i].lockoutID = id
		if !lockout.LiftedAt.IsZero() {
			own[i].key += ":" + strconv.FormatInt(lockout.LiftedAt.UnixMicro(), 36)
		}
	}
	// Skip the IP limit just after a lift: the guesses that caused the lockout may still fill it.
	if l.clock.Now().Sub(lockout.LiftedAt) >= byIP.rule.Window {
		own = append(own, byIP)
	}
	return l.guess(ctx, l.shared, byIP, own...)
}

func (l *Limits) noteLockout(ctx context.Context, id string, until time.Time) {
	// The limiter enforces the lockout. This only lets support see it.
	_ = l.store.Lockouts().Lock(ctx, id, until, l.clock.Now().Add(longestWindow))
}

// Lockouts lists what wrong guesses have locked of a user's account. A password may be locked only for the IP
// addresses that guessed, or only for unknown devices.
func (l *Limits) Lockouts(ctx context.Context, repos store.Identity, u user.User) (holding []Lockout, err error) {
	if l.config.Off {
		return nil, nil
	}
	for _, lock := range []Lock{PasswordLock, SecondFactorLock, EmailCodeLock} {
		lockout, err := repos.Lockouts().ByID(ctx, lock.idOf(u))
		if err != nil && !fault.Missing(err) {
			return nil, err
		}
		if lockout.LockedUntil.After(l.clock.Now()) {
			holding = append(holding, Lockout{Lock: lock, Until: lockout.LockedUntil})
		}
	}
	return holding, nil
}

// Lift forgets the wrong guesses at one of a user's secrets, from everywhere, once the transaction commits.
func (l *Limits) Lift(ctx context.Context, tx store.Identity, u user.User, lock Lock) error {
	if l.config.Off {
		return nil
	}
	id, now := lock.idOf(u), l.clock.Now()
	before, err := tx.Lockouts().ByID(ctx, id)
	if err != nil && !fault.Missing(err) {
		return err
	}
	// The time is part of the new counters' keys, so it must be later than the last, even if replicas' clocks differ.
	if !now.After(before.LiftedAt) {
		now = before.LiftedAt.Add(time.Microsecond)
	}
	return tx.Lockouts().Lift(ctx, id, now, now.Add(longestWindow))
}
