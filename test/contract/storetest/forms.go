package storetest

import (
	"time"

	"github.com/foyer-project/foyer/ports/store"
)

func (c *contract) TestOneClaimOfAFormWinsUntilItExpires() {
	form := store.SentForm{ID: "form", CreatedAt: now, ExpiresAt: now.Add(time.Hour)}
	c.Equal(1, c.winners(func() (bool, error) { return c.SentForms().Claim(c.ctx, form) }))
	c.ok(c.SentForms().Answer(c.ctx, form.ID, "sealed"))
	c.Equal("sealed", must(c.SentForms().ByID(c.ctx, form.ID, now)).Answer)

	c.missing(errOf(c.SentForms().ByID(c.ctx, form.ID, form.ExpiresAt)))
	later := store.SentForm{ID: form.ID, CreatedAt: form.ExpiresAt, ExpiresAt: now.Add(2 * time.Hour)}
	c.True(must(c.SentForms().Claim(c.ctx, later)))
	c.Equal(later, must(c.SentForms().ByID(c.ctx, form.ID, later.CreatedAt)))

	c.ok(c.SentForms().Delete(c.ctx, form.ID))
	c.ok(c.SentForms().Delete(c.ctx, form.ID))
	c.True(must(c.SentForms().Claim(c.ctx, later)))
}

func (c *contract) TestAFormOutlivesItsAnswer() {
	form := store.SentForm{ID: "form", CreatedAt: now, ExpiresAt: now.Add(time.Hour)}
	must(c.SentForms().Claim(c.ctx, form))
	c.ok(c.SentForms().Answer(c.ctx, form.ID, "sealed"))

	c.ok(c.SentForms().EraseAnswers(c.ctx, now))
	c.NotEmpty(must(c.SentForms().ByID(c.ctx, form.ID, now)).Answer)
	c.ok(c.SentForms().EraseAnswers(c.ctx, now.Add(time.Second)))
	c.ok(c.SentForms().Purge(c.ctx, now.Add(time.Second)))
	form.Answered = true
	c.Equal(form, must(c.SentForms().ByID(c.ctx, form.ID, now)))

	c.ok(c.SentForms().Purge(c.ctx, form.ExpiresAt))
	c.missing(errOf(c.SentForms().ByID(c.ctx, form.ID, now)))
}

func (c *contract) TestALockoutOnlyGrowsUntilItIsLifted() {
	soon, later, expiry := now.Add(time.Minute), now.Add(time.Hour), now.Add(24*time.Hour)
	c.missing(errOf(c.Lockouts().ByID(c.ctx, "id")))
	c.ok(c.Lockouts().Lock(c.ctx, "id", later, expiry))
	c.ok(c.Lockouts().Lock(c.ctx, "id", soon, expiry))
	c.Equal(store.Lockout{ID: "id", LockedUntil: later, ExpiresAt: expiry}, must(c.Lockouts().ByID(c.ctx, "id")))

	c.ok(c.Lockouts().Lift(c.ctx, "id", now, expiry))
	c.Zero(must(c.Lockouts().ByID(c.ctx, "id")).LockedUntil)
	c.ok(c.Lockouts().Lock(c.ctx, "id", soon, expiry))
	c.Equal(store.Lockout{ID: "id", LockedUntil: soon, LiftedAt: now, ExpiresAt: expiry}, must(c.Lockouts().ByID(c.ctx, "id")))
}
