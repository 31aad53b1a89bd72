package storetest

import (
	"reflect"
	"time"

	"github.com/google/uuid"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/challenge"
	"github.com/foyer-project/foyer/domain/email"
	"github.com/foyer-project/foyer/domain/invite"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/session"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/user"
)

func newID() string { return uuid.Must(uuid.NewV7()).String() }

// filled gives every field a value of its own, so that a field which is dropped or mixed up with
// another shows, also one that is added later.
func filled[T any]() T {
	var value T
	fill(reflect.ValueOf(&value).Elem(), 1)
	return value
}

func fill(v reflect.Value, n int) {
	switch {
	case v.Type() == reflect.TypeFor[time.Time]():
		v.Set(reflect.ValueOf(now.Add(time.Duration(n) * time.Hour)))
	case v.Kind() == reflect.Struct:
		for i := range v.NumField() {
			fill(v.Field(i), n+i)
		}
	case v.Kind() == reflect.Pointer:
		v.Set(reflect.New(v.Type().Elem()))
		fill(v.Elem(), n)
	case v.Kind() == reflect.Slice:
		v.Set(reflect.MakeSlice(v.Type(), 1, 1))
		fill(v.Index(0), n)
	case v.Kind() == reflect.String:
		v.SetString(newID())
	case v.Kind() == reflect.Bool:
		v.SetBool(true)
	case v.CanInt():
		v.SetInt(int64(n))
	}
}

func newUser(in realm.ID) user.User {
	u := filled[user.User]()
	u.Realm, u.DeletedAt = in, time.Time{}
	return u
}

func newTenant(in realm.ID) tenant.Tenant {
	t := filled[tenant.Tenant]()
	t.Realm, t.DeletedAt = in, time.Time{}
	return t
}

func edited[T any](value T, edits []func(*T)) T {
	for _, edit := range edits {
		edit(&value)
	}
	return value
}

func (c *contract) addUser(edits ...func(*user.User)) user.User {
	u := edited(newUser(realm.Platform), edits)
	c.ok(c.Users().Create(c.ctx, u))
	return u
}

func inShop(u *user.User) { u.Realm = shop }

func (c *contract) deleteUser(u user.User) {
	u.Delete(now)
	c.ok(c.Users().Update(c.ctx, u))
}

func (c *contract) addTenant(edits ...func(*tenant.Tenant)) tenant.Tenant {
	t := edited(newTenant(realm.Platform), edits)
	c.ok(c.Tenants().Create(c.ctx, t))
	return t
}

func (c *contract) deleteTenant(t tenant.Tenant) {
	t.DeletedAt = now
	c.ok(c.Tenants().Update(c.ctx, t))
}

func (c *contract) join(t tenant.Tenant, u user.User, role membership.Role) membership.Membership {
	m := membership.Membership{OrgID: t.ID, UserID: u.ID, Role: role, CreatedAt: now}
	c.ok(c.Memberships().Create(c.ctx, m))
	return m
}

func (c *contract) addSession(u user.User, edits ...func(*session.Session)) session.Session {
	s := filled[session.Session]()
	s.Realm, s.UserID, s.OrgID, s.RevokedAt = u.Realm, u.ID, "", time.Time{}
	s = edited(s, edits)
	c.ok(c.Sessions().Create(c.ctx, s))
	return s
}

func (c *contract) addChallenge(edits ...func(*challenge.Challenge)) challenge.Challenge {
	ch := filled[challenge.Challenge]()
	ch.Realm, ch.Purpose, ch.Subject, ch.Attempts, ch.UsedAt = realm.Platform, challenge.Reset, "subject", 0, time.Time{}
	ch = edited(ch, edits)
	c.ok(c.Challenges().Create(c.ctx, ch))
	return ch
}

func (c *contract) addInvite(t tenant.Tenant, from user.User, edits ...func(*invite.Invite)) invite.Invite {
	i := filled[invite.Invite]()
	i.Realm, i.OrgID, i.InviterID, i.AcceptedAt = t.Realm, t.ID, from.ID, time.Time{}
	i = edited(i, edits)
	c.ok(c.Invites().Create(c.ctx, i))
	return i
}

func (c *contract) addCheckout(edits ...func(*billing.Checkout)) billing.Checkout {
	ch := filled[billing.Checkout]()
	ch.OrgID, ch.UserID = "", ""
	ch = edited(ch, edits)
	c.ok(c.Checkouts().Create(c.ctx, ch))
	return ch
}

func (c *contract) addMail(at time.Time) email.Record {
	m := filled[email.Record]()
	m.CreatedAt = at
	c.ok(c.Mails().Create(c.ctx, m))
	return m
}
