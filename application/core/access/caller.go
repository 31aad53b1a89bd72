// Package access answers who is asking, for which organization, and whether they may.
package access

import (
	"time"

	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/domain/client"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/session"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// Caller is where a request comes from, and which realm it is for.
type Caller struct {
	Realm     realm.Realm
	IP        string
	UserAgent string
	// DeviceID is the random value of the device cookie.
	DeviceID string
	// PageCookies are those that the browser holds in the realm. A login replaces their sessions.
	PageCookies []string
	// TokensInBody is set for a program that takes its tokens in the answer, and so can hold those of several users.
	TokensInBody bool
	// ReturnTo is where the person is on the way to, as Site.Target gives it, or empty. Whatever
	// takes them on a detour, such as an emailed link, carries it along.
	ReturnTo string
	// AccountOnly asks for a session although the person's organization or realm is closed. It lets
	// them leave, delete or start afresh, and passes no check.
	AccountOnly bool
	// RealmClosed is set on the few routes that a closed customer realm still answers.
	RealmClosed bool
	// Host is set where an admin or the host's backend does for a user what they would do themselves.
	Host *event.Origin
	// reads is set for a check, which changes nothing and so can do with one look at the state.
	reads store.LiveReads
}

// Client is the mark by which the caller is known again.
func (c Caller) Client() client.Mark { return client.MarkOf(c.DeviceID, c.UserAgent) }

// Onward makes a link carry what the caller is on the way to.
func (c Caller) Onward(link string) string {
	if c.AccountOnly {
		link = site.WithQuery(link, "accountOnly", "true")
	}
	return site.Onward(link, c.ReturnTo)
}

// Admitted refuses a caller whose realm is closed, unless they came for their account alone.
func (c Caller) Admitted() error {
	if c.RealmClosed && !c.AccountOnly {
		return tenant.ErrSuspended
	}
	return nil
}

// As is the origin of what a user does from here before they have a session.
func (c Caller) As(u user.User) event.Origin {
	if c.Host != nil {
		return *c.Host
	}
	return event.Origin{ActorID: u.ID, ActorEmail: string(u.Email), IP: c.IP}
}

// Credential is what a request presents. The access token counts, or else a page cookie.
type Credential struct {
	Token string
	// A browser has several cookies of one name once their domain has changed.
	Cookies []string
	// RefreshTokens authenticate nobody here, but show which client is calling.
	RefreshTokens []string
}

// Actor is a caller with a live session.
type Actor struct {
	Caller
	Session session.Session
	User    user.User
	// OrgID is the organization that the credential names, or empty.
	OrgID string
	// Org is that organization, or nil where there is none or the user no longer belongs to it.
	Org *Org
	// Until is when the access token that they presented expires, and zero for a page cookie.
	Until time.Time
	// Shown is all that they presented.
	Shown Credential
	// Proved is set where they showed a secret of the client that logged in. An access token alone is none.
	Proved bool
	// App is the app that holds their access token, or zero.
	App ports.AppClaims
}

// ByCookie reports whether the actor came with a page cookie rather than an access token.
func (a Actor) ByCookie() bool { return a.Until.IsZero() }

// NeedSecondFactor says why the actor's session does not count as having a second factor, if it does not.
func (a Actor) NeedSecondFactor() error {
	switch {
	case !a.User.HasSecondFactor():
		return tenant.ErrMFARequired
	case a.Session.SingleFactor:
		return tenant.ErrMFANotMet
	}
	return nil
}

// NeedSSO refuses a session that did not come through the connection which an organization enforces.
// Support is let through, in order to see what the user sees.
func (a Actor) NeedSSO(org Org) error {
	if org.RequiredSSO.Binds(a.User, org.Role) && a.Session.ConnectionID != org.RequiredSSO.ConnectionID && !a.Session.Impersonated() {
		return tenant.ErrSSORequired
	}
	return nil
}

// Origin is the origin of what the actor does.
func (a Actor) Origin() event.Origin {
	by := a.As(a.User)
	by.Impersonator = a.Session.ImpersonatorID
	if a.Org != nil {
		by.OrgID = a.Org.ID
	}
	return by
}

// Org is an organization as one of its members sees it now.
type Org struct {
	tenant.Tenant
	Role  membership.Role
	State tenant.Status
	Plan  tenant.Entitlement
}
