package storetest

import (
	"github.com/foyer-project/foyer/domain/credential"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

func (c *contract) addAuthenticator() credential.Authenticator {
	a := credential.Authenticator{UserID: c.addUser().ID, SealedSecret: "sealed", LastStep: 7}
	c.ok(c.Factors().SaveAuthenticator(c.ctx, a))
	return a
}

func (c *contract) TestATimeStepIsAcceptedOnce() {
	a := c.addAuthenticator()
	c.Equal(1, c.winners(func() (bool, error) { return c.Factors().UseStep(c.ctx, a.UserID, 9) }))
	c.False(must(c.Factors().UseStep(c.ctx, a.UserID, 8)))
	c.EqualValues(9, must(c.Factors().Authenticator(c.ctx, a.UserID)).LastStep)
}

func (c *contract) TestRecoveryCodesWorkOnceAndAreReplacedAsASet() {
	u := c.addUser()
	c.winners(func() (bool, error) {
		return true, c.Factors().ReplaceRecoveryCodes(c.ctx, u.ID, []string{"shared", newID(), newID()})
	})
	c.False(must(c.Factors().UseRecoveryCode(c.ctx, c.addUser().ID, "shared")))
	c.Equal(1, c.winners(func() (bool, error) { return c.Factors().UseRecoveryCode(c.ctx, u.ID, "shared") }))
	c.Equal(2, must(c.Factors().RecoveryCodesLeft(c.ctx, u.ID)))

	c.ok(c.Factors().ReplaceRecoveryCodes(c.ctx, u.ID, nil))
	c.Zero(must(c.Factors().RecoveryCodesLeft(c.ctx, u.ID)))
}

func (c *contract) TestAPasskeyBelongsToOneUserOfARealm() {
	add := func(u user.User, credentialID string) (credential.Passkey, error) {
		p := filled[credential.Passkey]()
		p.Realm, p.UserID, p.CredentialID = u.Realm, u.ID, credentialID
		return p, c.Passkeys().Create(c.ctx, p)
	}
	u, other := c.addUser(), c.addUser()
	first, second, customers := must(add(u, "one")), must(add(u, "two")), must(add(c.addUser(inShop), "one"))
	c.ErrorIs(errOf(add(other, "one")), credential.ErrPasskeyTaken)

	first.Record, first.Name = "counted", ""
	c.ok(c.Passkeys().Update(c.ctx, first))
	c.Equal([]credential.Passkey{first, second}, must(c.Passkeys().OfUser(c.ctx, u.ID)))
	c.missing(c.Passkeys().Delete(c.ctx, other.ID, first.ID))
	c.ok(c.Passkeys().Delete(c.ctx, u.ID, first.ID))
	c.missing(errOf(c.Passkeys().ByCredentialID(c.ctx, u.Realm, "one")))
	c.ok(c.Passkeys().DeleteAll(c.ctx, u.ID))
	c.Empty(must(c.Passkeys().OfUser(c.ctx, u.ID)))
	c.Equal(customers, must(c.Passkeys().ByCredentialID(c.ctx, shop, "one")))
}

func (c *contract) TestAnIdentityBelongsToOneUserOfARealm() {
	link := func(u user.User, provider credential.Provider, subject string) (credential.Identity, error) {
		i := filled[credential.Identity]()
		i.Realm, i.UserID, i.Provider, i.Issuer, i.Subject = u.Realm, u.ID, provider, string(provider), subject
		return i, c.Identities().Create(c.ctx, i)
	}
	u, other := c.addUser(), c.addUser()
	google, azure := must(link(u, credential.Google, "one")), must(link(u, credential.Azure, "one"))
	customers := must(link(c.addUser(inShop), credential.Google, "one"))
	c.ErrorIs(errOf(link(other, credential.Google, "one")), credential.ErrIdentityTaken)
	c.ErrorIs(errOf(link(u, credential.Google, "two")), credential.ErrIdentityTaken)

	c.Equal([]credential.Identity{google, azure}, must(c.Identities().OfUser(c.ctx, u.ID)))
	c.missing(c.Identities().Unlink(c.ctx, other.ID, credential.Google))
	c.ok(c.Identities().Unlink(c.ctx, u.ID, credential.Google))
	unlinked := func(of user.User, i credential.Identity) bool {
		return must(c.Identities().WasUnlinked(c.ctx, of.ID, i.Issuer, i.Subject))
	}
	c.Equal([]bool{true, false, false}, []bool{unlinked(u, google), unlinked(u, azure), unlinked(other, google)})
	c.Equal([]credential.Identity{{UserID: u.ID, Issuer: google.Issuer, Subject: "one"}}, must(c.Identities().Unlinked(c.ctx, u.ID)))
	must(link(u, credential.Google, "one"))
	c.ok(c.Identities().Unlink(c.ctx, u.ID, credential.Google))
	c.missing(errOf(c.Identities().BySubject(c.ctx, u.Realm, google.Issuer, "one")))
	c.ok(c.Identities().DeleteAll(c.ctx, u.ID))
	c.Empty(must(c.Identities().OfUser(c.ctx, u.ID)))
	c.False(unlinked(u, google))
	c.Equal(customers, must(c.Identities().BySubject(c.ctx, shop, google.Issuer, "one")))
}

func (c *contract) TestAnAuthenticatorIsDeletedAndDeletingItAgainIsNoError() {
	deleted := c.addAuthenticator()
	for range 2 {
		c.ok(c.Factors().DeleteAuthenticator(c.ctx, deleted.UserID))
	}
	c.missing(errOf(c.Factors().Authenticator(c.ctx, deleted.UserID)))
}

func (c *contract) TestAnAuthenticatorIsReplacedAndResealed() {
	replaced, resealed := c.addAuthenticator(), c.addAuthenticator()
	replaced.SealedSecret, replaced.LastStep = "other", 0
	c.ok(c.Factors().SaveAuthenticator(c.ctx, replaced))
	c.ok(c.Secrets().Reseal(c.ctx, func(s store.Secret) (string, error) {
		if s == (store.Secret{Purpose: store.SealedTOTP, ID: resealed.UserID, Sealed: resealed.SealedSecret}) {
			return "fresh", nil
		}
		return s.Sealed, nil
	}))
	resealed.SealedSecret = "fresh"
	c.Equal(replaced, must(c.Factors().Authenticator(c.ctx, replaced.UserID)))
	c.Equal(resealed, must(c.Factors().Authenticator(c.ctx, resealed.UserID)))
}
