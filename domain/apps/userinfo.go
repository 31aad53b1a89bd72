package apps

import (
	"strings"

	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/user"
)

// UserInfo is what an app is told of a user, in an ID token and by userinfo alike.
type UserInfo struct {
	UserID string
	// SessionID is the Foyer session for a first party. A third party gets its grant's id.
	SessionID string
	// Email is empty without the scope email, and the names without profile.
	Email               user.Email
	EmailVerified       bool
	FirstName, LastName string
	OrgID, OrgName      string
	Role                membership.Role
	// ImpersonatorID is set where somebody else acts as the user.
	ImpersonatorID string
}

// Tell returns the user's details that the scopes disclose.
func (s Scopes) Tell(u user.User) UserInfo {
	info := UserInfo{UserID: u.ID}
	if s.Has(Email) {
		info.Email, info.EmailVerified = u.Email, u.EmailVerified
	}
	if s.Has(Profile) {
		info.FirstName, info.LastName = u.FirstName, u.LastName
	}
	return info
}

// Claims gives the claims that have a value, by their names in OpenID Connect. Each is a string but email_verified and act.
func (i UserInfo) Claims() map[string]any {
	claims := map[string]any{}
	for name, value := range map[string]string{
		"sub": i.UserID, "sid": i.SessionID, "email": string(i.Email), "org_id": i.OrgID, "org_name": i.OrgName, "role": string(i.Role),
		"given_name": i.FirstName, "family_name": i.LastName, "name": strings.TrimSpace(i.FirstName + " " + i.LastName),
	} {
		if value != "" {
			claims[name] = value
		}
	}
	if i.Email != "" {
		claims["email_verified"] = i.EmailVerified
	}
	if i.ImpersonatorID != "" {
		claims["act"] = map[string]string{"sub": i.ImpersonatorID}
	}
	return claims
}
