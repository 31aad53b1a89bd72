package login

import "github.com/foyer-project/foyer/domain/fault"

var ErrCancelled = fault.New(fault.KindMalformed, "SSO_CANCELLED",
	"The sign-in was cancelled at the provider. Try again, or use another way.")

var ErrDown = fault.New(fault.KindUnavailable, "UNAVAILABLE",
	"Signing in that way is not possible right now. It is nothing you did: try again shortly, or use another way.")

// ProviderAnswer is what the provider sent back with the browser.
type ProviderAnswer struct {
	State string
	Code  string
	Error string
	// Description is only ever logged.
	Description string
}
