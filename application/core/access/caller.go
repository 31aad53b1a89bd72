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
	// TokensInBody is set for a client that receives its tokens in the response body, and so may hold several users' tokens.
	TokensInBody bool
	// ReturnTo is where to send the user afterwards, as validated by Site.Target, or empty. Emailed links and other detours preserve
	// it.
	ReturnTo string
	// AccountOnly asks for a session even though the user's organization or realm is closed. With it they can leave, delete their
	// account or start again, but they fail the check.
	AccountOnly bool
	// RealmClosed is set on the few routes that a closed customer realm still answers.
	RealmClosed bool
	// Host is set when an admin or the host's backend acts on the user's behalf.
	Host *event.Origin
	// reads is set for the check, which is read-only and so can use cached state.
	reads store.LiveReads
}

// Client returns the fingerprint that identifies the caller's device.
func (c Caller) Client() client.Mark { return client.MarkOf(c.DeviceID, c.UserAgent) }

// Onward adds the caller's ReturnTo and AccountOnly to a link.
func (c Caller) Onward(link string) string {
	if c.AccountOnly {
		link = site.WithQuery(link, "accountOnly", "true")
	}
	return site.Onward(link, c.ReturnTo)
}

// Admitted refuses a caller whose realm is closed, unless AccountOnly is set.
func (c Caller) Admitted() error {
	if c.RealmClosed && !c.AccountOnly {
		return tenant.ErrSuspended
	}
	return nil
}

// As returns the audit origin for a user who has no session yet.
func (c Caller) As(u user.User) event.Origin {
	if c.Host != nil {
		return *c.Host
	}
	return event.Origin{ActorID: u.ID, ActorEmail: string(u.Email), IP: c.IP}
}

// Credential is what a request presents. An access token takes precedence over page cookies.
type Credential struct {
	Token string
	// A browser has several cookies of one name once their domain has changed.
	Cookies []string
	// RefreshTokens do not authenticate the request. They only identify the client.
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
	// Shown is everything that the request presented.
	Shown Credential
	// Proved is set if the request includes a secret of the client that logged in. An access token does not count.
	Proved bool
	// App is the app that holds their access token, or zero.
	App ports.AppClaims
}

// ByCookie reports whether the actor came with a page cookie rather than an access token.
func (a Actor) ByCookie() bool { return a.Until.IsZero() }

// NeedSecondFactor returns an error unless the actor's session used a second factor.
func (a Actor) NeedSecondFactor() error {
	switch {
	case !a.User.HasSecondFactor():
		return tenant.ErrMFARequired
	case a.Session.SingleFactor:
		return tenant.ErrMFANotMet
	}
	return nil
}

// NeedSSO refuses a session that did not use the SSO connection that the organization requires. Impersonated sessions are exempt, so
// that support sees what the user sees.
func (a Actor) NeedSSO(org Org) error {
	if org.RequiredSSO.Binds(a.User, org.Role) && a.Session.ConnectionID != org.RequiredSSO.ConnectionID && !a.Session.Impersonated() {
		return tenant.ErrSSORequired
	}
	return nil
}

// Origin returns the audit origin for the actor's actions.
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
