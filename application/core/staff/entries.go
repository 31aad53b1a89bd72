package staff

import (
	"context"

	"github.com/foyer-project/foyer/application/core/users"
	"github.com/foyer-project/foyer/domain/directory"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/user"
)

// ErrAdmin refuses to list a platform admin.
var ErrAdmin = fault.New(fault.KindForbidden, "SCIM_PLATFORM_ADMIN", "The account is a platform admin's, whom no directory can add.")

// Place gives the locked account of a directory's entry, and makes one where the person has none. For an active entry it
// sets the account's name and address. p.UserID is the account so far, if any.
func (r *Staff) Place(ctx context.Context, p directory.Person) (user.User, error) {
	may, err := r.directoryPowers(ctx)
	if err != nil {
		return user.User{}, err
	}
	h, err := r.accountByID(ctx, p)
	if err == nil && h == nil {
		h, err = r.accountByAddress(ctx, p, "", may)
	} else if err == nil && p.Active && r.Domains.Cover(p.Email) {
		h, err = r.follow(ctx, h, p, may)
	}
	switch {
	case err != nil:
		return user.User{}, err
	case h.Admin && h.ID != p.UserID:
		return user.User{}, ErrAdmin
	case p.Active && (h.member || !Doubtful(h.User)):
		err = r.setNames(ctx, h, p.Profile, may)
	}
	return h.User, err
}

// accountByID finds the account that SSO knows by the entry's id, or that the entry has, or that the person had before.
func (r *Staff) accountByID(ctx context.Context, p directory.Person) (*holder, error) {
	current, err := r.byID(ctx, p.UserID)
	if err != nil {
		return nil, err
	}
	vouched, err := r.bySubject(ctx, p.PersonID)
	if err != nil {
		return nil, err
	}
	unlisted := r.reaches(vouched) && (vouched.entry.ID == "" || vouched.entry.ID == p.ID || vouched.entry.Deleted())
	switch {
	case unlisted && (current == nil || !current.owner):
		return vouched, r.leave(ctx, current, vouched)
	case current != nil && !current.member && current.Email != p.Email && Doubtful(current.User):
		// A stranger may have registered it, and must not follow the entry to a new address.
		return nil, r.removeMember(ctx, current.User)
	case r.reaches(current):
		return current, nil
	}
	earlier, err := r.tx.Directories().ByPersonID(ctx, r.orgID, p.PersonID)
	if err != nil || !earlier.Deleted() {
		return nil, fault.Replace(err, nil)
	}
	h, err := r.byID(ctx, earlier.UserID)
	if err != nil || !r.reaches(h) {
		return nil, err
	}
	// Some providers' ids are nicknames, which a newcomer can have again.
	return h, r.dropLogins(ctx, h)
}

// leave settles the account that an entry had, now that the person turns out to have another.
func (r *Staff) leave(ctx context.Context, old, theirs *holder) error {
	switch {
	case old == nil || old.ID == theirs.ID || directory.Differ(old.subject, theirs.subject):
		return nil
	case old.unused():
		return r.s.users.Remove(ctx, r.tx, r.by, old.User)
	}
	return r.removeMember(ctx, old.User)
}

// accountByAddress finds or makes the account of a person whom no id finds. notID is an account that is known not to be theirs.
func (r *Staff) accountByAddress(ctx context.Context, p directory.Person, notID string, may powers) (*holder, error) {
	h, err := r.byEmail(ctx, p.Email)
	if err != nil {
		return nil, err
	}
	if h != nil {
		another, err := r.isAnother(ctx, h, p, "")
		switch {
		case err != nil:
			return nil, err
		case h.Admin:
			return nil, ErrAdmin
		case !another && h.ID != notID && h.entry.Deleted():
			// Nothing says whether the deleted entry was this person's, so nobody's credentials come back with the account.
			return h, r.dropLogins(ctx, h)
		case !another && h.ID != notID:
			return h, nil
		case !p.Active:
			return r.createWithoutAddress(ctx, p.Email)
		}
		if err := r.release(ctx, h, may); err != nil {
			return nil, err
		}
	}
	if h, err = r.proposedTo(ctx, p); err != nil || (h != nil && h.ID != notID) {
		return h, err
	}
	record := users.Record{Email: new(string(p.Email)), FirstName: &p.GivenName, LastName: &p.FamilyName}
	u, err := r.s.users.Add(ctx, r.tx, r.s.site.Platform(), r.by, record, "")
	return &holder{User: u}, err
}

// createWithoutAddress is for a leaver who is listed only after their address has passed on.
func (r *Staff) createWithoutAddress(ctx context.Context, former user.Email) (*holder, error) {
	u, err := r.s.users.Create(ctx, r.tx, r.by.IP, user.User{Realm: realm.Platform, Email: former.ReleasedBy(r.s.random.ID())})
	return &holder{User: u}, err
}

// proposedTo finds an unlisted account for which SSO has named the entry's address.
func (r *Staff) proposedTo(ctx context.Context, p directory.Person) (*holder, error) {
	proposal, err := r.tx.Proposals().ByEmail(ctx, r.orgID, p.Email)
	if err != nil {
		return nil, fault.Replace(err, nil)
	}
	h, err := r.byID(ctx, proposal.UserID)
	if err != nil || h == nil || h.entry.ID != "" {
		return nil, err
	}
	if another, err := r.isAnother(ctx, h, p, ""); err != nil || another {
		return nil, err
	}
	return h, nil
}

// isAnother reports whether an account is known to be somebody else's than an entry's person, whose subject may be empty.
func (r *Staff) isAnother(ctx context.Context, h *holder, p directory.Person, subject string) (bool, error) {
	switch {
	case h.entry.ID != "" && h.entry.ID != p.ID && (!h.entry.Deleted() || h.entry.Email != p.Email),
		directory.Differ(h.entry.PersonID, p.PersonID),
		directory.Differ(string(h.proposed), string(p.Email)),
		directory.Differ(h.subject, subject):
		return true, nil
	}
	return r.differsFromSubject(ctx, p.PersonID, h.subject)
}

// follow brings an account to its entry's address, and gives the account that the entry then has.
func (r *Staff) follow(ctx context.Context, h *holder, p directory.Person, may powers) (*holder, error) {
	if h.Email == p.Email {
		return h, r.move(ctx, h, p.Email, true, may)
	}
	there, err := r.byEmail(ctx, p.Email)
	if err != nil {
		return nil, err
	} else if there == nil {
		return h, r.move(ctx, h, p.Email, true, may)
	}
	another, err := r.isAnother(ctx, there, p, h.subject)
	switch {
	case err != nil:
		return nil, err
	case !may.over(there):
		return h, r.move(ctx, h, p.Email, false, may)
	case another || (there.entry.ID != "" && there.entry.ID != p.ID):
	case h.unused():
		// The person has had an account at the new address all along.
		return there, r.leave(ctx, h, there)
	case there.shared || there.owner || there.subject != "":
		return h, r.move(ctx, h, p.Email, false, may)
	default:
		// It is their second account, as a login makes where the subject is the address and the directory is late.
		if err := r.removeMember(ctx, there.User); err != nil {
			return nil, err
		}
		there.member = false
	}
	if err := r.release(ctx, there, may); err != nil {
		return nil, err
	}
	return h, r.move(ctx, h, p.Email, true, may)
}

// Displace deals with an entry that was matched by its address to the account of p's person. It gives that entry with an
// account of its own, for the caller to save, or else a zero one.
func (r *Staff) Displace(ctx context.Context, p directory.Person) (directory.Person, user.User, error) {
	h, err := r.bySubject(ctx, p.PersonID)
	if err != nil || h == nil || h.entry.ID == "" || h.entry.ID == p.ID || h.entry.Deleted() {
		return directory.Person{}, user.User{}, err
	}
	if h.entry.PersonID == p.PersonID && (h.entry.Active || !p.Active) {
		// The person is listed twice, and the other entry has as good a claim.
		return directory.Person{}, user.User{}, nil
	}
	may, err := r.directoryPowers(ctx)
	var own *holder
	if err == nil && h.entry.Active {
		own, err = r.accountByAddress(ctx, h.entry, h.ID, may)
	} else if err == nil {
		own, err = r.createWithoutAddress(ctx, h.Email)
	}
	if err != nil {
		return directory.Person{}, user.User{}, err
	}
	h.entry.UserID = own.ID
	return h.entry, own.User, nil
}
