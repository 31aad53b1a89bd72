package scim

import (
	"cmp"
	"context"

	"github.com/foyer-project/foyer/application/core/staff"
	"github.com/foyer-project/foyer/domain/directory"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports/store"
)

var errForeign = directory.Invalid("The email address is on none of the organization's verified domains.")

// AddPerson adds a directory entry, creates an account if there is none, and makes an active person a member.
func (sy *Sync) AddPerson(ctx context.Context, profile directory.Profile) (p directory.Person, err error) {
	p = directory.Person{ID: sy.s.random.ID(), OrgID: sy.orgID, Profile: profile, CreatedAt: sy.s.clock.Now()}
	err = sy.withStaff(ctx, func(tx store.Repos, people *staff.Staff) error {
		return sy.save(ctx, tx, people, directory.Person{}, &p)
	})
	return p, err
}

// ChangePerson stores what change makes of a profile.
func (sy *Sync) ChangePerson(
	ctx context.Context, id string, change func(directory.Profile) (directory.Profile, error),
) (directory.Person, error) {
	return sy.revise(ctx, id, func(p *directory.Person) (err error) {
		p.Profile, err = change(p.Profile)
		return err
	})
}

// DeletePerson ends a membership as deactivating does, and forgets the profile.
func (sy *Sync) DeletePerson(ctx context.Context, id string) error {
	_, err := sy.revise(ctx, id, func(p *directory.Person) error {
		p.Delete(sy.s.clock.Now())
		return nil
	})
	return err
}

func (sy *Sync) withStaff(ctx context.Context, change func(store.Repos, *staff.Staff) error) error {
	return sy.s.store.Tx(ctx, func(tx store.Repos) error {
		people, err := sy.s.staff.Open(ctx, tx, sy.orgID, sy.by)
		if err != nil {
			return err
		}
		if err := change(tx, people); err != nil {
			return err
		}
		// The accounts must be locked before the organization, so the token is rechecked last.
		_, _, err = sy.lock(ctx, tx)
		return err
	})
}

func (sy *Sync) revise(ctx context.Context, id string, change func(*directory.Person) error) (p directory.Person, err error) {
	err = sy.withStaff(ctx, func(tx store.Repos, people *staff.Staff) error {
		before, err := tx.Directories().Person(ctx, sy.orgID, id)
		if err != nil {
			return fault.Replace(err, directory.ErrNoPerson)
		}
		p, sy.about = before, before.Email
		if err := change(&p); err != nil {
			return err
		}
		return sy.save(ctx, tx, people, before, &p)
	})
	return p, err
}

// save stores an entry. before is zero for a new one.
func (sy *Sync) save(ctx context.Context, tx store.Repos, people *staff.Staff, before directory.Person, p *directory.Person) error {
	if sy.about, p.UpdatedAt = cmp.Or(p.Email, sy.about), sy.s.clock.Now(); !p.Deleted() {
		if err := p.Check(); err != nil {
			return err
		}
	}
	if !p.Active && before.ID != "" {
		return deactivate(ctx, tx, people, before, *p)
	}
	if people.Directory.Paused {
		return directory.ErrPaused
	}
	if p.Email != before.Email && !people.Domains.Cover(p.Email) {
		return errForeign
	}
	reassigned := p.Reassigned(before)
	if p.PersonID = cmp.Or(p.ProviderID(), p.PersonID); reassigned {
		p.UserID = ""
	}
	if err := refuseDuplicate(ctx, tx, *p); err != nil {
		return err
	}
	displaced, err := sy.displace(ctx, tx, people, *p)
	if err != nil {
		return err
	}
	u, err := people.Place(ctx, *p)
	if err != nil {
		return err
	}
	if p.UserID = u.ID; u.ID != before.UserID && !people.Domains.Cover(p.Email) {
		return errForeign
	}
	org, d, err := sy.lock(ctx, tx)
	if err == nil && before.ID == "" {
		err = sy.makeRoom(ctx, tx, d)
	}
	if err != nil {
		return err
	}
	if err := tx.Directories().SavePerson(ctx, *p); err != nil {
		return err
	}
	if reassigned && u.ID != before.UserID {
		if err := sy.retire(ctx, tx, before); err != nil {
			return err
		}
	}
	switch {
	case !p.Active:
		return people.Deactivate(ctx, *p)
	case before.Active && before.UserID == u.ID:
		// A change of details brings back nobody who has left.
		return nil
	}
	if err := sy.admit(ctx, tx, org, people.Domains, *p, u); err != nil || !displaced {
		return err
	}
	// The account had the role of the other entry's groups.
	return sy.s.connections.FollowGroups(ctx, tx, org, sy.by, []string{p.ID})
}

// deactivate does not validate the address or change the account, so that nothing can block it.
func deactivate(ctx context.Context, tx store.Enterprise, people *staff.Staff, before, p directory.Person) error {
	if before.Email == "" {
		// The address has been reassigned, although the former employee's attributes may still name it.
		p.Email = ""
	}
	if !before.Active {
		before.Email = ""
	}
	if err := people.Deactivate(ctx, before); err != nil {
		return err
	}
	return tx.Directories().SavePerson(ctx, p)
}

// refuseDuplicate refuses an address that another active entry has.
func refuseDuplicate(ctx context.Context, tx store.Enterprise, p directory.Person) error {
	other, err := tx.Directories().ByAddress(ctx, p.OrgID, p.Email)
	if err == nil && other.ID != p.ID && other.Active {
		return directory.ErrPersonTaken
	}
	return fault.Replace(err, nil)
}

// displace gives an account of its own to an entry that has the account of p's person, and reports whether there was one.
func (sy *Sync) displace(ctx context.Context, tx store.Repos, people *staff.Staff, p directory.Person) (bool, error) {
	other, u, err := people.Displace(ctx, p)
	if err != nil || other.ID == "" {
		return false, err
	}
	org, _, err := sy.lock(ctx, tx)
	if err != nil {
		return false, err
	}
	if err := tx.Directories().SavePerson(ctx, other); err != nil || !other.Active {
		return true, err
	}
	return true, sy.admit(ctx, tx, org, people.Domains, other, u)
}

// retire keeps a deleted entry for a person whose entry was reassigned to another. The new person does not inherit their groups.
func (sy *Sync) retire(ctx context.Context, tx store.Enterprise, former directory.Person) error {
	if err := tx.Directories().LeaveGroups(ctx, former.ID); err != nil {
		return err
	}
	former.ID = sy.s.random.ID()
	former.Delete(sy.s.clock.Now())
	return tx.Directories().SavePerson(ctx, former)
}

func (sy *Sync) makeRoom(ctx context.Context, tx store.Enterprise, d directory.Directory) error {
	if d.Added >= directory.MaxPeople {
		all, err := tx.Directories().People(ctx, d.OrgID, directory.Query{})
		if d.Added = all.Total; err != nil || d.Added >= directory.MaxPeople {
			return cmp.Or[error](err, directory.ErrFull)
		}
	}
	d.Added++
	return tx.Directories().Save(ctx, d)
}
