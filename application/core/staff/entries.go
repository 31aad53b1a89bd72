package staff

import (
	"context"

	"github.com/foyer-project/foyer/application/core/users"
	"github.com/foyer-project/foyer/domain/directory"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/user"
)

// ErrAdmin refuses to add a platform admin to a directory.
var ErrAdmin = fault.New(fault.KindForbidden, "SCIM_PLATFORM_ADMIN", "The account is a platform admin's, whom no directory can add.")

// Place gives the locked account of a directory's entry, and makes one where the person has none. For an active entry it
// sets the account's name and address. p.UserID is the account so far, if any.
func (st *Staff) Place(ctx context.Context, p directory.Person) (user.User, error) {
	may, err := st.directoryPowers(ctx)
	if err != nil {
		return user.User{}, err
	}
	h, err := st.accountByID(ctx, p)
	if err == nil && h == nil {
		h, err = st.accountByAddress(ctx, p, "", may)
	} else if err == nil && p.Active && st.Domains.Cover(p.Email) {
		h, err = st.follow(ctx, h, p, may)
	}
	switch {
	case err != nil:
		return user.User{}, err
	case h.Admin && h.ID != p.UserID:
		return user.User{}, ErrAdmin
	case p.Active && (h.member || !MayBeStrangers(h.User)):
		err = st.setNames(ctx, h, p.Profile, may)
	}
	return h.User, err
}

// accountByID looks for an entry's account: the one whose SSO subject is the entry's id, else its current one, else the person's
// former one.
func (st *Staff) accountByID(ctx context.Context, p directory.Person) (*staffAccount, error) {
	current, err := st.byID(ctx, p.UserID)
	if err != nil {
		return nil, err
	}
	vouched, err := st.bySubject(ctx, p.PersonID)
	if err != nil {
		return nil, err
	}
	unlisted := st.manages(vouched) && (vouched.entry.ID == "" || vouched.entry.ID == p.ID || vouched.entry.Deleted())
	switch {
	case unlisted && (current == nil || !current.owner):
		return vouched, st.retireOldAccount(ctx, current, vouched)
	case current != nil && !current.member && current.Email != p.Email && MayBeStrangers(current.User):
		// A stranger may have registered it, and must not follow the entry to a new address.
		return nil, st.removeMember(ctx, current.User)
	case st.manages(current):
		return current, nil
	}
	earlier, err := st.tx.Directories().ByPersonID(ctx, st.orgID, p.PersonID)
	if err != nil || !earlier.Deleted() {
		return nil, fault.Replace(err, nil)
	}
	h, err := st.byID(ctx, earlier.UserID)
	if err != nil || !st.manages(h) {
		return nil, err
	}
	// Some providers use usernames as ids, and those can be reassigned.
	return h, st.dropLogins(ctx, h)
}

// retireOldAccount cleans up an entry's old account once its person turns out to have another.
func (st *Staff) retireOldAccount(ctx context.Context, old, theirs *staffAccount) error {
	switch {
	case old == nil || old.ID == theirs.ID || directory.Differ(old.subject, theirs.subject):
		return nil
	case old.unused():
		return st.s.users.Remove(ctx, st.tx, st.by, old.User)
	}
	return st.removeMember(ctx, old.User)
}

// accountByAddress finds or creates the account of a person whose ids match none. notID is an account known to be somebody else's.
func (st *Staff) accountByAddress(ctx context.Context, p directory.Person, notID string, may powers) (*staffAccount, error) {
	h, err := st.byEmail(ctx, p.Email)
	if err != nil {
		return nil, err
	}
	if h != nil {
		another, err := st.isAnother(ctx, h, p, "")
		switch {
		case err != nil:
			return nil, err
		case h.Admin:
			return nil, ErrAdmin
		case !another && h.ID != notID && h.entry.Deleted():
			// The deleted entry may have been another person's, so drop the account's credentials.
			return h, st.dropLogins(ctx, h)
		case !another && h.ID != notID:
			return h, nil
		case !p.Active:
			return st.createWithoutAddress(ctx, p.Email)
		}
		if err := st.release(ctx, h, may); err != nil {
			return nil, err
		}
	}
	if h, err = st.proposedTo(ctx, p); err != nil || (h != nil && h.ID != notID) {
		return h, err
	}
	record := users.Record{Email: new(string(p.Email)), FirstName: &p.GivenName, LastName: &p.FamilyName}
	u, err := st.s.users.Add(ctx, st.tx, st.s.site.Platform(), st.by, record, "")
	return &staffAccount{User: u}, err
}

// createWithoutAddress creates an account for a former employee who is first synced after their address was reassigned.
func (st *Staff) createWithoutAddress(ctx context.Context, former user.Email) (*staffAccount, error) {
	u, err := st.s.users.Create(ctx, st.tx, st.by.IP, user.User{Realm: realm.Platform, Email: former.ReleasedBy(st.s.random.ID())})
	return &staffAccount{User: u}, err
}

// proposedTo finds an unlisted account for which SSO has named the entry's address.
func (st *Staff) proposedTo(ctx context.Context, p directory.Person) (*staffAccount, error) {
	proposal, err := st.tx.Proposals().ByEmail(ctx, st.orgID, p.Email)
	if err != nil {
		return nil, fault.Replace(err, nil)
	}
	h, err := st.byID(ctx, proposal.UserID)
	if err != nil || h == nil || h.entry.ID != "" {
		return nil, err
	}
	if another, err := st.isAnother(ctx, h, p, ""); err != nil || another {
		return nil, err
	}
	return h, nil
}

// isAnother reports whether an account is known to belong to somebody other than p. subject may be empty.
func (st *Staff) isAnother(ctx context.Context, h *staffAccount, p directory.Person, subject string) (bool, error) {
	switch {
	case h.entry.ID != "" && h.entry.ID != p.ID && (!h.entry.Deleted() || h.entry.Email != p.Email),
		directory.Differ(h.entry.PersonID, p.PersonID),
		directory.Differ(string(h.proposed), string(p.Email)),
		directory.Differ(h.subject, subject):
		return true, nil
	}
	return st.differsFromSubject(ctx, p.PersonID, h.subject)
}

// follow moves an account to its entry's address, and returns the account that the entry ends up with.
func (st *Staff) follow(ctx context.Context, h *staffAccount, p directory.Person, may powers) (*staffAccount, error) {
	if h.Email == p.Email {
		return h, st.move(ctx, h, p.Email, true, may)
	}
	there, err := st.byEmail(ctx, p.Email)
	if err != nil {
		return nil, err
	} else if there == nil {
		return h, st.move(ctx, h, p.Email, true, may)
	}
	another, err := st.isAnother(ctx, there, p, h.subject)
	switch {
	case err != nil:
		return nil, err
	case !may.over(there):
		return h, st.move(ctx, h, p.Email, false, may)
	case another || (there.entry.ID != "" && there.entry.ID != p.ID):
	case h.unused():
		// The person has had an account at the new address all along.
		return there, st.retireOldAccount(ctx, h, there)
	case there.shared || there.owner || there.subject != "":
		return h, st.move(ctx, h, p.Email, false, may)
	default:
		// This is a duplicate account. A login creates one if the subject is the address and the directory has not synced yet.
		if err := st.removeMember(ctx, there.User); err != nil {
			return nil, err
		}
		there.member = false
	}
	if err := st.release(ctx, there, may); err != nil {
		return nil, err
	}
	return h, st.move(ctx, h, p.Email, true, may)
}

// Displace handles another entry that was wrongly matched, by address, to p's account. It returns that entry with an account of its
// own, for the caller to save, or a zero entry if there is none.
func (st *Staff) Displace(ctx context.Context, p directory.Person) (directory.Person, user.User, error) {
	h, err := st.bySubject(ctx, p.PersonID)
	if err != nil || h == nil || h.entry.ID == "" || h.entry.ID == p.ID || h.entry.Deleted() {
		return directory.Person{}, user.User{}, err
	}
	if h.entry.PersonID == p.PersonID && (h.entry.Active || !p.Active) {
		// The person is listed twice, and the other entry has as good a claim.
		return directory.Person{}, user.User{}, nil
	}
	may, err := st.directoryPowers(ctx)
	var own *staffAccount
	if err == nil && h.entry.Active {
		own, err = st.accountByAddress(ctx, h.entry, h.ID, may)
	} else if err == nil {
		own, err = st.createWithoutAddress(ctx, h.Email)
	}
	if err != nil {
		return directory.Person{}, user.User{}, err
	}
	h.entry.UserID = own.ID
	return h.entry, own.User, nil
}
