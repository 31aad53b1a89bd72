package staff

import (
	"cmp"
	"context"
	"errors"
	"strings"

	"github.com/foyer-project/foyer/domain/directory"
	"github.com/foyer-project/foyer/domain/enterprise"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/user"
)

// The reasons for refusing an SSO login. Only owners see them.
var (
	ErrDeactivated = enterprise.Refusal("The directory has deactivated or deleted this person. Assign them to the app there again.")
	errLeftOver    = enterprise.Refusal("The directory has deactivated or deleted this person under their new address.")
	errTwin        = enterprise.Refusal("A member with this address logged in before as another user of the provider. If the address has " +
		"changed hands, remove that member first. If the provider has changed its ids, remove the connection and connect it again.")
	errBehind = enterprise.Refusal("The directory does not list this person at this address yet. Have it sync, and try again.")
)

// LeftOver reports whether Recognize removed a member before it returned err. The caller must then still commit.
func LeftOver(err error) bool { return err != nil && fault.From(err).Message == errLeftOver.Message }

// Recognize returns the locked account for an SSO login, or a zero user if a new account is needed. It updates the account's address
// to the directory's, or to the login's if no directory lists the person.
func (st *Staff) Recognize(ctx context.Context, subject string, email user.Email) (user.User, error) {
	if named, err := user.ExactEmail(subject); err == nil && named == email {
		// A subject that is just the email address is not a stable id.
		subject = ""
	}
	h, err := st.accountOfSubject(ctx, subject)
	if err == nil && h != nil && !h.Admin && !h.Blocked() {
		h, err = st.findEntry(ctx, h, subject, email)
	}
	if err == nil && h == nil {
		h, err = st.accountOfAddress(ctx, subject, email)
	}
	if err != nil || h == nil {
		return user.User{}, err
	}
	switch listed := st.Directory.Connected() && h.entry.ID != ""; {
	case h.Admin || h.Blocked() || !st.Domains.Cover(h.Email):
	case !listed:
		err = st.followLogin(ctx, h, email)
	case h.entry.Active && st.Domains.Cover(h.entry.Email):
		err = st.followLogin(ctx, h, h.entry.Email)
	}
	return h.User, err
}

func (st *Staff) accountOfSubject(ctx context.Context, subject string) (*staffAccount, error) {
	if subject == "" {
		return nil, nil
	}
	// Usernames can be reassigned like addresses, and the directory knows who has this one now.
	entry, err := st.activeByUserName(ctx, subject)
	if err != nil {
		return nil, err
	}
	var h *staffAccount
	if entry.ID == "" {
		if h, err = st.bySubject(ctx, subject); err != nil {
			return nil, err
		}
	}
	if h == nil && entry.ID == "" {
		if entry, err = st.tx.Directories().ByPersonID(ctx, st.orgID, subject); err != nil {
			return nil, fault.Replace(err, nil)
		}
	}
	if h == nil {
		if h, err = st.byID(ctx, entry.UserID); err != nil || h == nil || isTwin(h, subject) {
			return nil, err
		}
	}
	if deactivated := h.entry.ID != "" && !h.entry.Active; !st.manages(h) && !deactivated && !h.Blocked() {
		return nil, nil
	}
	return h, nil
}

func (st *Staff) activeByUserName(ctx context.Context, name string) (directory.Person, error) {
	if !st.Directory.Connected() || !strings.Contains(name, "@") {
		return directory.Person{}, nil
	}
	terms := []directory.Term{{Field: directory.ByName, Value: name}}
	found, err := st.tx.Directories().People(ctx, st.orgID, directory.Query{Any: [][]directory.Term{terms}, Limit: 1})
	if err != nil || len(found.Items) == 0 || !found.Items[0].Active {
		return directory.Person{}, err
	}
	return found.Items[0], nil
}

// isTwin reports whether an account has logged in as another user of the provider.
func isTwin(h *staffAccount, subject string) bool {
	if subject == "" {
		return h.subject != "" && !strings.Contains(h.subject, "@")
	}
	return directory.Differ(h.subject, subject)
}

// findEntry ties an account that only SSO knows to the entry under which the directory lists its person. It gives nil where
// the person has another account now.
func (st *Staff) findEntry(ctx context.Context, h *staffAccount, subject string, email user.Email) (*staffAccount, error) {
	if !st.Directory.Connected() || (h.entry.ID != "" && !h.entry.Deleted()) {
		return h, nil
	}
	entry, err := st.tx.Directories().ByPersonID(ctx, st.orgID, subject)
	if fault.Missing(err) || (err == nil && entry.ID == h.entry.ID) {
		entry, err = st.tx.Directories().ByAddress(ctx, st.orgID, email)
	}
	if err != nil || entry.ID == h.entry.ID {
		return h, fault.Replace(err, nil)
	}
	listed, err := st.byID(ctx, entry.UserID)
	if err != nil {
		return nil, err
	}
	another, err := st.differsFromSubject(ctx, entry.PersonID, subject)
	switch {
	case err != nil, another, directory.Differ(h.entry.PersonID, entry.PersonID), listed != nil && isTwin(listed, subject):
		return h, err
	case !entry.Active && h.entry.ID == "":
		return nil, cmp.Or[error](st.removeMember(ctx, h.User), errLeftOver)
	case !entry.Active:
		return h, nil
	case listed == nil || listed.unused():
		if err := st.retireOldAccount(ctx, listed, h); err != nil {
			return nil, err
		}
		entry.UserID, h.entry = h.ID, entry
		return h, st.tx.Directories().SavePerson(ctx, entry)
	case h.entry.Deleted() && !h.member:
		return nil, nil
	}
	return h, nil
}

// accountOfAddress finds the account for a login whose subject is unknown.
func (st *Staff) accountOfAddress(ctx context.Context, subject string, email user.Email) (*staffAccount, error) {
	entry, err := st.tx.Directories().ByAddress(ctx, st.orgID, email)
	if fault.Missing(err) || (err == nil && !entry.Active) {
		entry, err = st.activeByUserName(ctx, string(email))
	}
	if err != nil {
		return nil, err
	}
	if st.Directory.Connected() && entry.Active {
		if h, err := st.accountOfEntry(ctx, entry, subject); err != nil || h != nil {
			return h, err
		}
	}
	h, err := st.byEmail(ctx, email)
	if err != nil || h == nil || h.Admin {
		return h, err
	}
	another, err := st.differsFromSubject(ctx, h.entry.PersonID, subject)
	another = another || isTwin(h, subject)
	moved := h.proposed != "" || (st.Directory.Connected() && h.entry.Active && h.entry.Email != email)
	switch {
	case err != nil:
		return nil, err
	case another && subject != "" && (moved || !h.member):
		if err := st.release(ctx, h, powers{}); !errors.Is(err, ErrAddressHeld) {
			return nil, err
		}
		return nil, errTwin
	case another && h.member:
		return nil, errTwin
	case moved:
		return nil, errBehind
	}
	return h, nil
}

// accountOfEntry gives nil where the entry's account is gone.
func (st *Staff) accountOfEntry(ctx context.Context, entry directory.Person, subject string) (*staffAccount, error) {
	if another, err := st.differsFromSubject(ctx, entry.PersonID, subject); err != nil || another {
		return nil, cmp.Or[error](err, errBehind)
	}
	h, err := st.byID(ctx, entry.UserID)
	switch {
	case err != nil || !st.manages(h):
		return nil, err
	case !isTwin(h, subject):
		return h, nil
	case h.member || subject == "":
		return nil, errTwin
	}
	// The entry was matched by its address to the account of somebody who has left.
	if h, err = st.accountByAddress(ctx, entry, h.ID, powers{}); err != nil {
		return nil, err
	}
	entry.UserID = h.ID
	h.entry = entry
	return h, st.tx.Directories().SavePerson(ctx, entry)
}

// followLogin moves an account to the address in its SSO login. It takes the address from another account only if that person has
// left, because some providers let users edit their own.
func (st *Staff) followLogin(ctx context.Context, h *staffAccount, to user.Email) error {
	if h.Email == to {
		return st.move(ctx, h, to, true, powers{})
	}
	listed, err := st.tx.Directories().ByAddress(ctx, st.orgID, to)
	if fault.Replace(err, nil) != nil {
		return err
	}
	if st.Directory.Connected() && listed.Active && listed.UserID != h.ID {
		// The proposal lets a deactivation of that entry reach this account too.
		return st.move(ctx, h, to, false, powers{})
	}
	there, err := st.byEmail(ctx, to)
	if err != nil {
		return err
	}
	if there != nil && !there.member && (there.entry.ID != "" || there.subject != "") && (powers{}).over(there) {
		if err := st.release(ctx, there, powers{}); err != nil {
			return err
		}
		there = nil
	}
	return st.move(ctx, h, to, there == nil, powers{})
}

// MayBeOwner reports whether a login may act as an owner in the account that Recognize returned. It may if the provider itself
// identifies the account, by its address or by a known subject. Otherwise the match came from the directory, which can map any login
// to any account, so the directory needs power over owners.
func (st *Staff) MayBeOwner(ctx context.Context, u user.User, subject string, email user.Email) (bool, error) {
	if u.Email == email || st.Directory.OrgID == "" {
		return true, nil
	}
	known, err := st.tx.Connections().SubjectOf(ctx, st.connection(), u.ID)
	if fault.Replace(err, nil) != nil {
		return false, err
	}
	if known != "" && known == subject && !strings.EqualFold(subject, string(email)) {
		return true, nil
	}
	may, err := st.directoryPowers(ctx)
	return may.overOwners, err
}
