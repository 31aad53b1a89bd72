package login

import (
	"fmt"
	"regexp"
	"strings"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports"
)

var ErrDenied = fault.New(fault.KindForbidden, "SSO_DENIED",
	"The provider did not let your account sign in here. It is nothing you did: ask whoever manages that account, or use another way.")

// ownRefusal matches the ways in which providers say that the user pressed Cancel.
var ownRefusal = regexp.MustCompile(
	`(?i)cancel|declin|abort|(user|owner)\b.*\b(denied|rejected|did not (authorize|consent))|consent.denied`)

// Failure classifies a callback without a code (RFC 6749, 4.1.2.1). access_denied does not always mean that the user refused: Okta
// and Auth0 also send it, with a description, when one of their rules did.
func (a ProviderAnswer) Failure() error {
	cause := fmt.Errorf("the provider answered error=%.100q: %.500q", a.Error, a.Description)
	switch a.Error {
	case "access_denied", "consent_required", "login_required", "interaction_required", "account_selection_required":
		if ownRefusal.MatchString(a.Description) || a.Error == "access_denied" && (a.Description == "" || a.Description == a.Error) {
			return ErrCancelled
		}
		return ErrDenied.Because(cause)
	case "admin_policy_enforced", "org_internal":
		// These are Google's.
		return ErrDenied.Because(cause)
	case "server_error", "temporarily_unavailable":
		return ErrDown.Because(cause)
	}
	if strings.HasPrefix(a.Error, "user_cancel") {
		return ErrCancelled
	}
	return ports.ErrProviderSetup.Because(cause)
}
