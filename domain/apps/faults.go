package apps

import "github.com/foyer-project/foyer/domain/fault"

// The protocol's errors. Each code is the RFC's, and goes to the app as it is. A message keeps to
// ASCII without double quotes or backslashes, as error_description must.
var (
	ErrInvalidClient = fault.New(fault.KindUnauthorized, "invalid_client",
		"The client_id is not known here, or the client_secret is missing or wrong.")
	ErrInvalidGrant = InvalidGrant("The grant is not known, has expired or has been ended. Sign the user in again.")
	ErrInvalidToken = fault.New(fault.KindUnauthorized, "invalid_token", "The access token is not valid.")
	ErrNoOpenID     = fault.New(fault.KindForbidden, "insufficient_scope", "The access token lacks the scope openid.")
	ErrDenied       = refusal("access_denied", "The user said no.")
	ErrNotMember    = refusal("access_denied", "The user does not belong to that organization.")

	ErrLoginRequired       = refusal("login_required", "The user has to sign in.")
	ErrConsentRequired     = refusal("consent_required", "The user has to give consent.")
	ErrInteractionRequired = refusal("interaction_required", "The user has to choose an organization, or theirs is closed.")

	ErrPending       = refusal("authorization_pending", "The user has not answered yet.")
	ErrSlowDown      = refusal("slow_down", "Wait five seconds longer between requests.")
	ErrDeviceExpired = refusal("expired_token", "The device code has expired. Ask for a new one.")

	errInvalidTarget = refusal("invalid_target", "Name one resource, which must be listed in OAUTH_RESOURCES.")
)

// These are shown on a page, since there is no trusted redirect URI to send them to.
var (
	ErrUnknownApp  = refusal("invalid_client", "The app that sent you here is not registered. Its developer should check its client_id.")
	ErrBadRedirect = refusal("invalid_request",
		"The app that sent you here asked to return to an address that is not registered for it. Its developer should check its redirect URIs.")
	ErrBadLogoutRedirect = refusal("invalid_request",
		"The app that sent you here asked to return to an address that is not registered for it. "+
			"Its developer should check its post-logout URIs.")
)

func refusal(code, message string) *fault.Error { return fault.New(fault.KindMalformed, code, message) }

// InvalidRequest reports a parameter that is missing, repeated or malformed.
func InvalidRequest(why string) *fault.Error { return refusal("invalid_request", why) }

// InvalidGrant reports an unusable code or refresh token.
func InvalidGrant(why string) *fault.Error { return refusal("invalid_grant", why) }
