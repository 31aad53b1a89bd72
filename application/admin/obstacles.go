package admin

import (
	"cmp"
	"context"
	"errors"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

// Obstacles lists, as sentences, why the organization's members have no access.
func (m ManagedOrg) Obstacles() []string { return orgObstacles(m.Org) }

// ObstaclesOf lists further reasons why one member has no access.
func (m ManagedOrg) ObstaclesOf(u user.User) []string {
	found := m.c.accountObstacles(u)
	if m.Org.RequireMFA && !u.HasSecondFactor() {
		found = append(found, "The organization requires a second factor, and they have not set one up.")
	}
	return found
}

// Obstacles lists every reason why a user has no access.
func (c Console) Obstacles(ctx context.Context, p Profile) ([]string, error) {
	u, found := p.User, c.accountObstacles(p.User)
	passkeys, passkeysErr := c.s.store.Passkeys().OfUser(ctx, u.ID)
	identities, identitiesErr := c.s.store.Identities().OfUser(ctx, u.ID)
	for _, org := range p.Orgs {
		if org.RequiredSSO.Binds(u, org.Role) {
			found = append(found, org.Name+" lets them in only through its own single sign-on. Its page lists what failed there.")
		}
	}
	own, ownErr := c.s.connections.Discover(ctx, access.Caller{Realm: p.Realm, IP: c.by.IP}, string(u.Email))
	if !u.HasPassword() && own == "" && !c.s.site.EmailSignIn && len(passkeys)+len(identities) == 0 {
		found = append(found, "They have no password, passkey or single sign-on link. A reset link lets them choose a password.")
	}
	mails, mailsErr := c.s.store.Mails().Filter(ctx, store.MailFilter{Realm: u.Realm, User: &u}, page.Request{Limit: 1})
	if last := mails.Items; len(last) > 0 && last[0].LastError != "" {
		found = append(found, "The last mail to them did not go out: "+last[0].LastError)
	}
	if !p.Realm.IsPlatform() {
		if _, err := c.s.gate.CustomerRealm(ctx, access.Caller{}, p.Realm.Slug); errors.Is(err, tenant.ErrSuspended) {
			found = append(found, p.Realm.Name+", which keeps their account, is closed.")
		}
	}
	for _, org := range p.Orgs {
		for _, sentence := range orgObstacles(org) {
			found = append(found, org.Name+": "+sentence)
		}
		member := []store.Member{{User: u}}
		if err := c.s.seats.Mark(ctx, org.Tenant, member); err != nil {
			return nil, err
		} else if member[0].Unseated {
			found = append(found, org.Name+" has more members than seats, and they have none.")
		}
		if org.RequireMFA && !u.HasSecondFactor() {
			found = append(found, org.Name+" requires a second factor, and they have not set one up.")
		}
	}
	return found, cmp.Or(passkeysErr, identitiesErr, ownErr, mailsErr)
}

func (c Console) accountObstacles(u user.User) (found []string) {
	if u.Disabled {
		found = append(found, "The account is disabled.")
	}
	if !u.EmailVerified && c.s.site.RequireVerification {
		found = append(found, "The address is not verified, so signing in is refused.")
	}
	return found
}

func orgObstacles(org access.Org) (found []string) {
	if org.SuspendedByAdmin {
		found = append(found, "An admin has suspended it.")
	}
	if org.AwaitingOwner {
		found = append(found, "Its owner has not opened the activation link.")
	}
	const day = "2 Jan 2006"
	switch sub := org.Subscription; {
	case org.Plan.Standing.Usable():
	case org.Plan.Standing == tenant.Archived:
		found = append(found, "Its subscription has ended.")
	case !sub.GraceEndsAt.IsZero():
		found = append(found, "A payment failed, and the grace ended on "+sub.GraceEndsAt.Format(day)+".")
	case !sub.TrialEndsAt.IsZero():
		found = append(found, "Its trial ended on "+sub.TrialEndsAt.Format(day)+", and no plan was chosen.")
	case sub.Running():
		found = append(found, "Its subscription is paused.")
	default:
		found = append(found, "It has neither a trial nor a subscription.")
	}
	return found
}
