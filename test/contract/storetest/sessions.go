package storetest

import (
	"errors"
	"sync"
	"time"

	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/session"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

func (c *contract) live(s session.Session, orgID string) store.Live {
	return must(c.Sessions().Live(c.ctx, s.Realm, s.ID, orgID))
}

func (c *contract) TestLiveGivesEveryFieldOfSessionUserAndSeat() {
	u, org := c.addUser(), c.addTenant()
	c.join(org, u, membership.Owner)
	s := c.addSession(u, func(s *session.Session) { s.OrgID, s.RevokedAt = org.ID, now })

	c.Equal(store.Live{Session: s, User: u, Org: store.UserOrg{Tenant: org, Role: membership.Owner}}, c.live(s, ""))
}

func (c *contract) TestLiveTellsEachFlagFromTheOthers() {
	u, org := c.addUser(), c.addTenant()
	c.join(org, u, membership.Owner)
	s := c.addSession(u)
	for _, flag := range []*bool{
		&u.EmailVerified, &u.Contested, &u.Welcomed, &u.Disabled, &u.Admin, &u.TOTPEnabled, &u.MailCodesEnabled,
		&org.RequireMFA, &org.AwaitingOwner, &org.SuspendedByAdmin,
	} {
		*flag = false
		c.ok(errors.Join(c.Users().Update(c.ctx, u), c.Tenants().Update(c.ctx, org)))
		c.Equal(u, c.live(s, org.ID).User)
		c.Equal(org, c.live(s, org.ID).Org.Tenant)
	}
}

func (c *contract) TestLiveSeatsOnlyAPresentMemberOfAPresentOrganization() {
	u, own, other, foreign := c.addUser(), c.addTenant(), c.addTenant(), c.addTenant()
	c.join(own, u, membership.Owner)
	c.join(other, u, "viewer")
	c.join(foreign, c.addUser(), membership.Owner)
	s := c.addSession(u, func(s *session.Session) { s.OrgID = own.ID })

	c.Equal(store.UserOrg{Tenant: other, Role: "viewer"}, c.live(s, other.ID).Org)
	c.Zero(c.live(s, foreign.ID).Org)
	c.Zero(c.live(c.addSession(u), "").Org)
	c.ok(c.Memberships().Delete(c.ctx, other.ID, u.ID))
	c.Zero(c.live(s, other.ID).Org)
	c.deleteTenant(own)
	c.Zero(c.live(s, "").Org)
}

func (c *contract) TestLiveFindsNoSessionOfAnotherRealmOrADeletedUser() {
	u := c.addUser()
	s := c.addSession(u)
	c.missing(errOf(c.Sessions().Live(c.ctx, shop, s.ID, "")))
	c.deleteUser(u)
	c.missing(errOf(c.Sessions().Live(c.ctx, u.Realm, s.ID, "")))
}

func (c *contract) TestOneOfRacingRotationsWinsAndWritesOnlyItsFields() {
	s := c.addSession(c.addUser())
	s.Counter++
	s.RotatedAt, s.LastSeenAt, s.ExpiresAt, s.IP = now, now.Add(time.Second), now.Add(time.Minute), "192.0.2.1"
	s.EarlierRotations = []time.Time{now.Add(-time.Second), now.Add(-time.Minute)}
	stale := s
	stale.Salt = "not written"

	c.Equal(1, c.winners(func() (bool, error) { return c.Sessions().Rotate(c.ctx, stale) }))
	c.Equal(s, c.live(s, "").Session)
}

func (c *contract) TestARekeyedOrRevokedSessionDoesNotRotate() {
	u := c.addUser()
	rekeyed, revoked := c.addSession(u), c.addSession(u, func(s *session.Session) { s.RevokedAt = now })
	stale := rekeyed
	rekeyed.Rekey("new salt")
	c.ok(c.Sessions().Rekey(c.ctx, rekeyed))

	for _, s := range []session.Session{stale, revoked} {
		s.Counter++
		c.False(must(c.Sessions().Rotate(c.ctx, s)))
	}
	c.Equal(rekeyed, c.live(rekeyed, "").Session)
}

func (c *contract) TestSmallWritesChangeOneSessionAndNeverShortenIt() {
	u, org := c.addUser(), c.addTenant()
	s, other := c.addSession(u), c.addSession(u)
	stale := s
	s.LastSeenAt, s.ExpiresAt, s.SingleFactor, stale.LastSeenAt = now, s.ExpiresAt.Add(time.Hour), false, now
	c.ok(errors.Join(c.Sessions().Touch(c.ctx, s), c.Sessions().Touch(c.ctx, stale), c.Sessions().MeetSecondFactor(c.ctx, s.ID)))
	for _, s.OrgID = range []string{org.ID, ""} {
		c.ok(c.Sessions().SetOrg(c.ctx, s.ID, s.OrgID))
		c.Equal([]session.Session{s, other}, must(c.Sessions().Alive(c.ctx, u.ID, now)))
	}
	c.missing(c.Sessions().SetOrg(c.ctx, "unknown", ""))
}

func (c *contract) TestRevokingEndsOnlyTheUsersOwnSessions() {
	u, stranger := c.addUser(), c.addUser()
	first, second, third, foreign := c.addSession(u), c.addSession(u), c.addSession(u), c.addSession(stranger)
	c.addSession(u, func(s *session.Session) { s.ExpiresAt = now })
	alive := func(of user.User) []session.Session { return must(c.Sessions().Alive(c.ctx, of.ID, now)) }

	c.Zero(must(c.Sessions().Revoke(c.ctx, u.ID, nil, now)))
	c.Equal(1, c.winners(func() (bool, error) {
		revoked, err := c.Sessions().Revoke(c.ctx, u.ID, []string{first.ID, foreign.ID}, now)
		return revoked > 0, err
	}))
	c.Equal([]session.Session{second, third}, alive(u))
	c.ok(c.Sessions().RevokeAll(c.ctx, u.ID, third.ID, now.Add(time.Second)))
	c.Equal([]session.Session{third}, alive(u))
	c.ok(c.Sessions().RevokeAll(c.ctx, u.ID, "", now))
	c.Empty(alive(u))
	c.Equal([]session.Session{foreign}, alive(stranger))
	c.Equal(now, c.live(first, "").Session.RevokedAt)
}

func (c *contract) TestADeviceStaysKnownAfterItsSessionEnds() {
	u := c.addUser()
	s := c.addSession(u, func(s *session.Session) { s.RevokedAt, s.ImpersonatorID = now, "" })
	c.True(must(c.Sessions().KnownDevice(c.ctx, u.ID, s.Device)))
	c.False(must(c.Sessions().KnownDevice(c.ctx, c.addUser().ID, s.Device)))
}

func (c *contract) TestSigningKeysAreListedByAgeReplacedAndDeleted() {
	older, newer := filled[store.SigningKey](), filled[store.SigningKey]()
	c.ok(errors.Join(c.SigningKeys().Save(c.ctx, newer), c.SigningKeys().Save(c.ctx, older)))
	older.Sealed = "resealed"
	c.ok(c.SigningKeys().Save(c.ctx, older))
	c.Equal([]store.SigningKey{older, newer}, must(c.SigningKeys().All(c.ctx)))

	c.ok(errors.Join(c.SigningKeys().Delete(c.ctx, older.ID), c.SigningKeys().Delete(c.ctx, "")))
	c.Equal([]store.SigningKey{newer}, must(c.SigningKeys().All(c.ctx)))
}

func (c *contract) TestLiveGivesEachOfManyCallersAtOnceTheirOwnAnswer() {
	org := c.addTenant()
	var callers sync.WaitGroup
	defer callers.Wait()
	for i := range racers {
		u := c.addUser()
		want := store.Live{User: u, Session: c.addSession(u)}
		if i%2 == 0 {
			c.join(org, u, "viewer")
			want.Org = store.UserOrg{Tenant: org, Role: "viewer"}
		}
		callers.Go(func() {
			for range 50 {
				got, err := c.Sessions().Live(c.ctx, u.Realm, want.Session.ID, org.ID)
				c.NoError(err)
				c.Equal(want, got)
				c.missing(errOf(c.Sessions().Live(c.ctx, shop, want.Session.ID, "\"\x00")))
			}
		})
	}
}

func (c *contract) TestADevicesLiveSessionsAreFoundWhoeverTheirUserIs() {
	first := c.addSession(c.addUser())
	on := func(edit func(*session.Session)) session.Session {
		return c.addSession(c.addUser(), func(s *session.Session) { s.Device = first.Device }, edit)
	}
	second := on(func(*session.Session) {})
	on(func(s *session.Session) { s.RevokedAt = now })
	on(func(s *session.Session) { s.ExpiresAt = now })
	on(func(s *session.Session) { s.Device = "" })
	c.Equal([]session.Session{first, second}, must(c.Sessions().OnDevice(c.ctx, realm.Platform, first.Device, now)))
	c.Empty(must(c.Sessions().OnDevice(c.ctx, shop, first.Device, now)))
	c.Empty(must(c.Sessions().OnDevice(c.ctx, realm.Platform, "", now)))
}

func (c *contract) TestConfirmingEndsTheConfinementOfOneSession() {
	u := c.addUser()
	s, other := c.addSession(u), c.addSession(u)
	s.Confirm("a passkey", now)
	c.ok(c.Sessions().Confirm(c.ctx, s))
	c.Equal([]session.Session{s, other}, must(c.Sessions().Alive(c.ctx, u.ID, now)))
}
