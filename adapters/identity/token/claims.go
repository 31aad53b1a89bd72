package token

import (
	"time"

	"github.com/golang-jwt/jwt/v5"

	"github.com/foyer-project/foyer/domain/apps"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
)

// claims is the body of every access token. There is no "nbf", and "iat" is not checked, so a fresh token verifies on a clock that
// is behind.
type claims struct {
	jwt.RegisteredClaims
	// Audience hides the embedded one, which would be written as a list.
	Audience  string `json:"aud"`
	SessionID string `json:"sid,omitempty"`
	Epoch     int64  `json:"epoch"`
	Email     string `json:"email,omitempty"`
	OrgID     string `json:"orgId,omitempty"`
	Role      string `json:"role,omitempty"`
	// Withheld keeps a guard that knows only the built-in roles from granting more than the check.
	Withheld    []membership.Permission `json:"withheld,omitempty"`
	OrgClosed   string                  `json:"orgClosed,omitempty"`
	Realm       string                  `json:"realm"`
	AccountType string                  `json:"accountType,omitempty"`
	ClientID    string                  `json:"client_id,omitempty"`
	GrantID     string                  `json:"gid,omitempty"`
	Scope       string                  `json:"scope,omitempty"`
	Actor       actor                   `json:"act,omitzero"`
}

// actor is who acts as the subject, by RFC 8693.
type actor struct {
	Subject string `json:"sub"`
}

func writeClaims(c ports.Claims, issuer, audience string, now time.Time, lifetime time.Duration) claims {
	return claims{
		RegisteredClaims: jwt.RegisteredClaims{
			Issuer: issuer, Subject: c.UserID, IssuedAt: jwt.NewNumericDate(now), ExpiresAt: jwt.NewNumericDate(now.Add(lifetime)),
		},
		Audience: audience, SessionID: c.SessionID, Epoch: c.Epoch, Email: string(c.Email),
		OrgID: c.OrgID, Role: string(c.Role), OrgClosed: c.OrgClosed, Realm: string(c.Realm), AccountType: c.AccountType,
		ClientID: c.App.ClientID, GrantID: c.App.GrantID, Scope: c.App.Scopes.String(), Actor: actor{c.ImpersonatorID},
	}
}

// read leaves a missing time zero, so a token without an expiry counts as expired.
func (c claims) read() ports.Claims {
	return ports.Claims{
		Realm: realm.ID(c.Realm), UserID: c.Subject, SessionID: c.SessionID, Epoch: c.Epoch, Email: user.Email(c.Email),
		OrgID: c.OrgID, Role: membership.Role(c.Role), OrgClosed: c.OrgClosed, AccountType: c.AccountType,
		Until: instant(c.ExpiresAt), IssuedAt: instant(c.IssuedAt), ImpersonatorID: c.Actor.Subject,
		App: ports.AppClaims{ClientID: c.ClientID, GrantID: c.GrantID, Scopes: apps.ParseScopes(c.Scope)},
	}
}

func instant(date *jwt.NumericDate) time.Time {
	if date == nil {
		return time.Time{}
	}
	return date.Time
}
