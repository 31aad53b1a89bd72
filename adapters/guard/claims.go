package guard

import (
	"github.com/golang-jwt/jwt/v5"

	"github.com/foyer-project/foyer/domain/apps"
	"github.com/foyer-project/foyer/domain/realm"
)

// The type in a token's header tells ID tokens from access tokens, which the same keys sign.
const (
	anyKind    = ""
	idKind     = "JWT"
	accessKind = "at+jwt"
)

// claims is what the guard reads of any token.
type claims struct {
	jwt.RegisteredClaims
	SessionID string   `json:"sid"`
	Email     string   `json:"email"`
	Realm     realm.ID `json:"realm"`
	OrgID     string   `json:"orgId"`
	Role      string   `json:"role"`
	// Withheld is what ROLES_FILE has taken from the built-in role.
	Withheld    []string `json:"withheld"`
	OrgClosed   string   `json:"orgClosed"`
	AccountType string   `json:"accountType"`
	ClientID    string   `json:"client_id"`
	Scope       string   `json:"scope"`
	Nonce       string   `json:"nonce"`
	// Actor is who impersonates the user, by RFC 8693.
	Actor struct {
		Subject string `json:"sub"`
	} `json:"act"`
}

// peek reads a token without verifying it, which is good only for choosing how to verify it.
func peek(token string) (c claims) {
	// An unreadable token has no claims, and fails either kind of verification.
	_, _, _ = jwt.NewParser().ParseUnverified(token, &c)
	return c
}

func (c claims) ofMachine() bool { return c.ClientID != "" && c.Subject == c.ClientID }

func (c claims) isFor(resource string) bool {
	return len(c.Audience) == 1 && apps.SameResource(c.Audience[0], resource)
}

// granted lists the scopes that are permissions.
func (c claims) granted() (permissions []string) {
	for _, p := range apps.ParseScopes(c.Scope).Permissions() {
		permissions = append(permissions, string(p))
	}
	return permissions
}

// user returns the identity without its permissions, which depend on whose token it is.
func (c claims) user(in customers) Identity {
	who := Identity{
		UserID: c.Subject, Email: c.Email, Realm: string(c.Realm), OrgID: c.OrgID, AccountType: c.AccountType, ImpersonatedBy: c.Actor.Subject,
	}
	if c.OrgID != "" {
		if who.OrgType = "tenant"; in.set {
			who.OrgType = "business"
		}
	}
	return who
}
