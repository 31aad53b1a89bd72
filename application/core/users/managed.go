package users

import (
	"cmp"
	"context"
	"errors"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/metadata"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/text"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

// Record holds the user fields that the host sets. A nil field stays as it is.
type Record struct {
	Email, FirstName, LastName *string
	Password, PasswordHash     *string
	EmailVerified              *bool
	metadata.Change
}

// applyRecord validates a record and writes it to a user, except for the password and EmailVerified.
func (s *Service) applyRecord(in realm.Realm, u *user.User, r Record) (err error) {
	wrong := fault.Fields{}
	// A released address is not valid input, but a host may send back the one that it read.
	if (r.Email != nil && *r.Email != string(u.Email)) || u.Email == "" {
		u.Email, err = user.ParseEmail(*cmp.Or(r.Email, new("")))
		wrong.Check("email", err)
	}
	if r.FirstName != nil {
		u.FirstName, err = text.Optional("firstName", *r.FirstName)
		wrong.Check("firstName", err)
	}
	if r.LastName != nil {
		u.LastName, err = text.Optional("lastName", *r.LastName)
		wrong.Check("lastName", err)
	}
	switch {
	case r.Password != nil && r.PasswordHash != nil:
		wrong["passwordHash"] = "Send either password or passwordHash."
	case r.Password != nil:
		wrong.Check("password", s.CheckPassword(in, u.Email, *r.Password))
	case r.PasswordHash != nil:
		wrong.Check("passwordHash", s.hasher.Readable(*r.PasswordHash))
	}
	r.Apply(wrong, &u.ExternalID, &u.Metadata, &u.PrivateMetadata)
	return wrong.Err()
}

// Prepare validates a record against a user, zero for a new one, and returns its password hash, if any. It is a separate step
// because hashing must not run in a transaction.
func (s *Service) Prepare(ctx context.Context, in realm.Realm, u user.User, r Record) (hash string, err error) {
	switch err := s.applyRecord(in, &u, r); {
	case err != nil:
		return "", err
	case r.Password != nil:
		return s.hasher.Hash(ctx, *r.Password)
	case r.PasswordHash != nil:
		return *r.PasswordHash, nil
	}
	return "", nil
}

// Add creates a user from a prepared record. As in an import, no email is sent.
func (s *Service) Add(ctx context.Context, tx store.Identity, in realm.Realm, by event.Origin, r Record, hash string) (user.User, error) {
	verified := r.EmailVerified != nil && *r.EmailVerified
	u := user.User{ID: s.random.ID(), Realm: in.ID, PasswordHash: hash, EmailVerified: verified, Welcomed: verified, CreatedAt: s.clock.Now()}
	if err := s.applyRecord(in, &u, r); err != nil {
		return u, err
	}
	if err := tx.Users().Create(ctx, u); err != nil {
		return u, nameConflict(ctx, tx, u, err)
	}
	return u, s.audit.Record(ctx, tx, by, event.OfUser(event.UserCreated, u))
}

// nameConflict tells a taken external id from a taken address, which the store reports alike.
func nameConflict(ctx context.Context, tx store.Identity, u user.User, err error) error {
	if !errors.Is(err, user.ErrEmailTaken) {
		return err
	}
	holder, lookup := tx.Users().ByEmail(ctx, u.Realm, u.Email)
	if fault.Missing(lookup) || (lookup == nil && holder.ID == u.ID) {
		return metadata.ErrExternalIDTaken
	}
	return cmp.Or(lookup, err)
}

// Update applies a prepared record to a locked user. A new address is unverified unless the record says otherwise. A new password
// ends every session, as does an unverified address if login requires verification.
func (s *Service) Update(ctx context.Context, tx store.Repos, in realm.Realm, by event.Origin, u *user.User, r Record, hash string) error {
	before := *u
	if err := s.applyRecord(in, u, r); err != nil {
		return err
	}
	moved := u.Email != before.Email
	verified := *cmp.Or(r.EmailVerified, new(before.EmailVerified && !moved))
	if u.Admin && !verified {
		return fault.Invalid("emailVerified", "An admin's address must stay verified. Send emailVerified: true.")
	}
	if !verified {
		u.Unverify()
	}
	if err := tx.Users().Update(ctx, *u); err != nil {
		return nameConflict(ctx, tx, *u, err)
	}
	c := access.Caller{Realm: in, IP: by.IP, Host: &by}
	if moved {
		if err := s.move(ctx, tx, c, before, *u, verified); err != nil {
			return err
		}
	}
	if verified && !u.EmailVerified {
		if err := s.verifyForHost(ctx, tx, c, u); err != nil {
			return err
		}
	}
	if before.EmailVerified && !verified && s.site.RequireVerification {
		if err := s.login.EndAll(ctx, tx, *u, ""); err != nil {
			return err
		}
	}
	if hash != "" {
		if err := s.SetPassword(ctx, tx, in, by, event.PasswordSet, u, hash, ""); err != nil {
			return err
		}
	}
	if u.FirstName == before.FirstName && u.LastName == before.LastName && u.ExternalID == before.ExternalID &&
		u.Metadata == before.Metadata && u.PrivateMetadata == before.PrivateMetadata && (verified || !before.EmailVerified || moved) {
		return nil
	}
	return s.audit.Record(ctx, tx, by, event.OfUser(event.UserUpdated, *u))
}

func (s *Service) move(ctx context.Context, tx store.Repos, c access.Caller, before, u user.User, verified bool) error {
	if err := RefuseWhileAwaited(ctx, tx, u); errors.Is(err, errAwaitingProof) {
		return fault.New(fault.KindConflict, errAwaitingProof.Code,
			"An organization is waiting for this address. Correct the address there, which moves the invoices too.").On("email")
	} else if err != nil {
		return err
	}
	if err := s.LeaveAddress(ctx, tx, before, u); err != nil {
		return err
	}
	if err := s.AnnounceAddress(ctx, tx, c, before, u); err != nil || verified || u.Blocked() {
		return err
	}
	return s.SendVerification(ctx, tx, c, u)
}

// verifyForHost verifies an address on the host's word. If two people registered it, the stored password may be the wrong person's, so the
// user must set a new one.
func (s *Service) verifyForHost(ctx context.Context, tx store.Repos, c access.Caller, u *user.User) error {
	if u.Contested {
		return s.Claim(ctx, tx, c, u, Asserter)
	}
	return s.Confirm(ctx, tx, c, u)
}

// Remove deletes a locked user for the host, by the rules of Delete. No email is sent.
func (s *Service) Remove(ctx context.Context, tx store.Repos, by event.Origin, u user.User) error {
	return s.LeaveAndErase(ctx, tx, by, u, false)
}
