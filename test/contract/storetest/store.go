package storetest

import (
	"context"
	"errors"
	"strings"
	"time"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/challenge"
	"github.com/foyer-project/foyer/domain/credential"
	"github.com/foyer-project/foyer/domain/email"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/invite"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/session"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

func (c *contract) TestATransactionCommitsAllOrNothing() {
	u, refusal := newUser(realm.Platform), errors.New("changed my mind")
	create := func(outcome error) error {
		return c.Tx(c.ctx, func(tx store.Repos) error {
			c.ok(tx.Users().Create(c.ctx, u))
			c.Equal(u, must(tx.Users().ByID(c.ctx, u.Realm, u.ID)))
			c.missing(errOf(c.Users().ByID(c.ctx, u.Realm, u.ID)))
			return outcome
		})
	}
	c.Same(refusal, create(refusal))
	c.missing(errOf(c.Users().ByID(c.ctx, u.Realm, u.ID)))
	c.ok(create(nil))
	c.Equal(u, must(c.Users().ByID(c.ctx, u.Realm, u.ID)))
}

func (c *contract) TestAPanicRollsBackAndFreesTheConnection() {
	u := newUser(realm.Platform)
	c.Panics(func() {
		_ = c.Tx(c.ctx, func(tx store.Repos) error {
			c.ok(tx.Users().Create(c.ctx, u))
			panic("bug")
		})
	})
	c.ok(c.Users().Create(c.ctx, u))
}

func (c *contract) TestANamedConflictLeavesTheTransactionUsable() {
	first, second, org := c.addUser(), c.addUser(), c.addTenant()
	member := c.join(org, first, membership.Owner)
	twin, clash, late := newUser(realm.Platform), newTenant(realm.Platform), newUser(realm.Platform)
	twin.Email, second.Email, clash.Slug = first.Email, first.Email, org.Slug

	c.ok(c.Tx(c.ctx, func(tx store.Repos) error {
		c.ErrorIs(tx.Users().Create(c.ctx, twin), user.ErrEmailTaken)
		c.ErrorIs(tx.Users().Update(c.ctx, second), user.ErrEmailTaken)
		c.ErrorIs(tx.Tenants().Create(c.ctx, clash), tenant.ErrSlugTaken)
		c.ErrorIs(tx.Memberships().Create(c.ctx, member), membership.ErrAlreadyMember)
		return tx.Users().Create(c.ctx, late)
	}))
	c.Equal(late, must(c.Users().ByID(c.ctx, late.Realm, late.ID)))
}

func (c *contract) TestLocksLoseNoUpdate() {
	u, org, checkout := c.addUser(), c.addTenant(), c.addCheckout()
	marks := strings.Repeat("+", racers)
	for _, mark := range []func(tx store.Repos) error{
		func(tx store.Repos) error {
			held, err := tx.Users().Lock(c.ctx, u.Realm, u.ID)
			held.Phone += "+"
			return errors.Join(err, tx.Users().Update(c.ctx, held))
		},
		func(tx store.Repos) error {
			held, err := tx.Tenants().Lock(c.ctx, org.Realm, org.ID)
			held.Name += "+"
			return errors.Join(err, tx.Tenants().Update(c.ctx, held))
		},
		func(tx store.Repos) error {
			held, err := tx.Checkouts().Lock(c.ctx, checkout.ID)
			held.PlanID += "+"
			return errors.Join(err, tx.Checkouts().Update(c.ctx, held))
		},
	} {
		c.winners(func() (bool, error) { return true, c.Tx(c.ctx, mark) })
	}
	c.Equal(u.Phone+marks, must(c.Users().ByID(c.ctx, u.Realm, u.ID)).Phone)
	c.Equal(org.Name+marks, must(c.Tenants().ByID(c.ctx, org.Realm, org.ID)).Name)
	c.Equal(checkout.PlanID+marks, must(c.Checkouts().ByID(c.ctx, checkout.ID)).PlanID)
}

func (c *contract) TestUpdateNeverInserts() {
	c.missing(c.Users().Update(c.ctx, newUser(realm.Platform)))
	c.missing(c.Tenants().Update(c.ctx, newTenant(realm.Platform)))
	c.missing(c.Memberships().Update(c.ctx, filled[membership.Membership]()))
	c.missing(c.Invites().Update(c.ctx, filled[invite.Invite]()))
	c.missing(c.Passkeys().Update(c.ctx, filled[credential.Passkey]()))
	c.missing(c.Checkouts().Update(c.ctx, filled[billing.Checkout]()))
	c.missing(c.Mails().Update(c.ctx, filled[email.Record]()))
}

func (c *contract) TestOddValuesFindNothing() {
	u, org := c.addUser(), c.addTenant()
	s, ch := c.addSession(u), c.addChallenge()
	c.missing(errOf(c.Users().ByID(c.ctx, "", u.ID)))
	for _, odd := range []func(string) string{
		func(string) string { return "" },
		func(string) string { return "' OR '1'='1" },
		func(real string) string { return real + "\x00" },
		func(real string) string { return real + "\xff" },
	} {
		c.missing(errOf(c.Users().ByID(c.ctx, u.Realm, odd(u.ID))))
		c.missing(errOf(c.Users().ByEmail(c.ctx, u.Realm, user.Email(odd(string(u.Email))))))
		c.missing(errOf(c.Tenants().BySlug(c.ctx, org.Realm, odd(org.Slug))))
		c.missing(errOf(c.Sessions().Live(c.ctx, u.Realm, odd(s.ID), odd(org.ID))))
		c.missing(errOf(c.Challenges().ByDigest(c.ctx, ch.Realm, ch.Purpose, odd(ch.Digest))))
		c.Zero(must(c.Sessions().Revoke(c.ctx, u.ID, []string{odd(s.ID)}, now)))
	}
}

func (c *contract) TestTimesAreKeptInUTCToTheMicrosecond() {
	auckland := time.FixedZone("Auckland", 13*3600)
	u := c.addUser(func(u *user.User) { u.CreatedAt = now.Add(999).In(auckland) })
	c.Equal(now, must(c.Users().ByID(c.ctx, u.Realm, u.ID)).CreatedAt)

	whole := now.Truncate(time.Second)
	c.addSession(u, func(s *session.Session) { s.ExpiresAt = whole })
	c.Len(must(c.Sessions().Alive(c.ctx, u.ID, whole.Add(-time.Microsecond).In(auckland))), 1)
	c.Empty(must(c.Sessions().Alive(c.ctx, u.ID, whole.Add(time.Microsecond))))
}

func (c *contract) TestATimeoutIsAnOutage() {
	late, cancel := context.WithDeadline(c.ctx, time.Time{})
	defer cancel()
	c.ok(c.Ping(c.ctx))
	for _, err := range []error{
		c.Ping(late),
		c.Tx(late, func(store.Repos) error { return nil }),
		c.Users().Create(late, newUser(realm.Platform)),
		errOf(c.Users().ByID(late, realm.Platform, "id")),
		errOf(c.Sessions().Live(late, realm.Platform, "id", "")),
	} {
		c.True(fault.Is(err, fault.KindUnavailable), "got %v", err)
	}
}

func (c *contract) TestPurgeDeletesWhatEndedBeforeItsTime() {
	u, org := c.addUser(), c.addTenant()
	for ended, gone := range map[time.Time]bool{now.Add(-time.Second): true, now: false} {
		sessions := []session.Session{
			c.addSession(u, func(s *session.Session) { s.ExpiresAt = ended }),
			c.addSession(u, func(s *session.Session) { s.RevokedAt = ended }),
		}
		challenges := []challenge.Challenge{
			c.addChallenge(func(ch *challenge.Challenge) { ch.ExpiresAt = ended }),
			c.addChallenge(func(ch *challenge.Challenge) { ch.UsedAt = ended }),
		}
		invites := []invite.Invite{
			c.addInvite(org, u, func(i *invite.Invite) { i.ExpiresAt = ended }),
			c.addInvite(org, u, func(i *invite.Invite) { i.AcceptedAt = ended }),
		}
		c.ok(c.Purge(c.ctx, now, time.Time{}))
		for i := range 2 {
			c.Equal(gone, fault.Missing(errOf(c.Sessions().Live(c.ctx, u.Realm, sessions[i].ID, ""))))
			c.Equal(gone, fault.Missing(errOf(c.Challenges().ByDigest(c.ctx, u.Realm, challenge.Reset, challenges[i].Digest))))
			c.Equal(gone, fault.Missing(errOf(c.Invites().ByID(c.ctx, org.ID, invites[i].ID))))
		}
	}
}

func (c *contract) TestPurgeDeletesOldLogsButNoPaidCheckout() {
	for created, gone := range map[time.Time]bool{now.Add(-time.Second): true, now: false} {
		mail, hint := c.addMail(created), filled[billing.Hint]()
		expired := c.addCheckout(func(ch *billing.Checkout) { ch.State, ch.CreatedAt = billing.CheckoutExpired, created })
		paid := c.addCheckout(func(ch *billing.Checkout) { ch.State, ch.CreatedAt = billing.CheckoutDone, created })
		must(c.Checkouts().RecordEvent(c.ctx, hint, created))

		c.ok(c.Purge(c.ctx, time.Time{}, now))
		c.Equal(gone, fault.Missing(errOf(c.Mails().ByID(c.ctx, mail.ID))))
		c.Equal(gone, fault.Missing(errOf(c.Checkouts().ByID(c.ctx, expired.ID))))
		c.Equal(gone, must(c.Checkouts().RecordEvent(c.ctx, hint, created)))
		c.Equal(paid, must(c.Checkouts().ByID(c.ctx, paid.ID)))
	}
}

func (c *contract) TestPurgeGoesOnUntilNothingIsLeft() {
	c.ok(c.Tx(c.ctx, func(tx store.Repos) error {
		for range 1100 {
			c.ok(tx.Mails().Create(c.ctx, email.Record{ID: newID(), CreatedAt: now}))
		}
		return nil
	}))
	c.ok(c.Purge(c.ctx, now, now.Add(time.Second)))
	c.Empty(must(c.Mails().List(c.ctx, allRows)).Items)
}
