package storetest

import (
	"github.com/foyer-project/foyer/domain/challenge"
)

func (c *contract) TestAChallengeIsBoundToItsRealmAndPurpose() {
	ch := c.addChallenge(func(ch *challenge.Challenge) { ch.Attempts, ch.UsedAt = 3, now })
	c.Equal(ch, must(c.Challenges().ByDigest(c.ctx, ch.Realm, ch.Purpose, ch.Digest)))
	c.missing(errOf(c.Challenges().ByDigest(c.ctx, shop, ch.Purpose, ch.Digest)))
	c.missing(errOf(c.Challenges().ByDigest(c.ctx, ch.Realm, challenge.Activation, ch.Digest)))
}

func (c *contract) TestAChallengeIsConsumedOnce() {
	older, newer := c.addChallenge(), c.addChallenge()
	latest := func() challenge.Challenge {
		return must(c.Challenges().Latest(c.ctx, older.Realm, older.Purpose, older.Subject))
	}
	c.Equal(newer, latest())

	c.Equal(1, c.winners(func() (bool, error) { return c.Challenges().Consume(c.ctx, newer.ID, now) }))
	c.Equal(older, latest())
	c.Equal(now, must(c.Challenges().ByDigest(c.ctx, newer.Realm, newer.Purpose, newer.Digest)).UsedAt)
	c.False(must(c.Challenges().Attempt(c.ctx, newer.ID, challenge.MaxAttempts)))
	c.False(must(c.Challenges().Consume(c.ctx, "unknown", now)))
}

func (c *contract) TestGuessesCannotOutrunTheirCount() {
	ch := c.addChallenge()
	c.Equal(challenge.MaxAttempts, c.winners(func() (bool, error) {
		return c.Challenges().Attempt(c.ctx, ch.ID, challenge.MaxAttempts)
	}))
}

func (c *contract) TestVoidDeletesOnlyTheSubjectsUnusedChallenges() {
	reset, code := c.addChallenge(), c.addChallenge(func(ch *challenge.Challenge) { ch.Purpose = challenge.VerifyCode })
	spared := []challenge.Challenge{
		c.addChallenge(func(ch *challenge.Challenge) { ch.UsedAt = now }),
		c.addChallenge(func(ch *challenge.Challenge) { ch.Subject = "other" }),
		c.addChallenge(func(ch *challenge.Challenge) { ch.Realm = shop }),
	}
	find := func(ch challenge.Challenge) error {
		return errOf(c.Challenges().ByDigest(c.ctx, ch.Realm, ch.Purpose, ch.Digest))
	}

	c.ok(c.Challenges().Void(c.ctx, reset.Realm, reset.Subject, challenge.Reset, challenge.Activation))
	c.missing(find(reset))
	c.ok(find(code))
	c.ok(c.Challenges().Void(c.ctx, reset.Realm, reset.Subject))
	c.missing(find(code))
	for _, ch := range spared {
		c.ok(find(ch))
	}

	c.ok(c.Challenges().VoidEverybodys(c.ctx, challenge.MFA))
	c.ok(find(spared[1]))
	c.ok(c.Challenges().VoidEverybodys(c.ctx, challenge.Reset))
	c.ok(find(spared[0]))
	c.missing(find(spared[1]))
	c.missing(find(spared[2]))
}
