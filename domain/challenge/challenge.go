// Package challenge models one-time links, codes and tokens.
package challenge

import (
	"time"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/realm"
)

// MaxAttempts is how many guesses a code or an MFA token allows.
const MaxAttempts = 5

// The faults of one-time secrets.
var (
	ErrInvalid = fault.New(fault.KindMalformed, "INVALID_TOKEN",
		"This link is not valid. It may be incomplete, or a newer one may have replaced it.")
	ErrExpired   = fault.New(fault.KindMalformed, "TOKEN_EXPIRED", "This link has expired.")
	ErrUsed      = fault.New(fault.KindMalformed, "TOKEN_USED", "This link has already been used.")
	ErrWrongCode = fault.New(fault.KindMalformed, "INVALID_CODE", "That code is not right, or is no longer valid.").On("code")
)

// Purpose is the one thing that a secret is good for.
type Purpose string

// The purposes.
const (
	Activation      Purpose = "activation"
	VerifyLink      Purpose = "verify_link"
	VerifyCode      Purpose = "verify_code"
	Reset           Purpose = "reset"
	EmailChange     Purpose = "email_change"
	MFA             Purpose = "hand_off"
	LoginCode       Purpose = "login_code"
	EnableCode      Purpose = "enable_code"
	StepUpCode      Purpose = "step_up_code"
	SSOState        Purpose = "sso_state"
	PasskeyRegister Purpose = "passkey_register"
	PasskeyLogin    Purpose = "passkey_login"
	Claim           Purpose = "claim"
	Impersonation   Purpose = "impersonation"
	// SignInLink and SignInCode are a first factor. LoginCode is a second.
	SignInLink Purpose = "sign_in_link"
	SignInCode Purpose = "sign_in_code"
	// ConfirmCode ends the confinement of a session that came by single sign-on.
	ConfirmCode Purpose = "confirm_code"
	// ConnectionTrip holds the state of a redirect to an organization's provider. ConnectionArrival holds a SAML response until the
	// browser returns with its cookies. ConnectionTest lets an owner start a test.
	ConnectionTrip    Purpose = "connection_trip"
	ConnectionArrival Purpose = "connection_arrival"
	ConnectionTest    Purpose = "connection_test"
	// Authorization holds an app's request while the user logs in, and AppCode what the user then granted.
	Authorization Purpose = "authorization"
	AppCode       Purpose = "app_code"
	// In the device flow, the device polls with DeviceCode and the user types UserCode. DeviceAnswer holds their decision.
	DeviceCode   Purpose = "device_code"
	UserCode     Purpose = "user_code"
	DeviceAnswer Purpose = "device_answer"
)

// UnderWay lists the purposes of flows that a user has started. Ending all of the user's sessions cancels these too.
func UnderWay() []Purpose {
	return []Purpose{MFA, LoginCode, EnableCode, StepUpCode, EmailChange, PasskeyRegister, SSOState, Impersonation, SignInLink, SignInCode}
}

// Lifetime is how long a secret of this purpose works.
func (p Purpose) Lifetime() time.Duration {
	switch p {
	case Claim:
		// An imported link was handed out with no end date.
		return 100 * 365 * 24 * time.Hour
	case Authorization:
		// It outlasts a checkout and then an activation link.
		return 7 * 24 * time.Hour
	case Activation:
		return 72 * time.Hour
	case VerifyLink, EmailChange:
		return 24 * time.Hour
	case Reset:
		return 45 * time.Minute
	case VerifyCode, SignInLink, SignInCode, ConnectionTrip:
		return 15 * time.Minute
	case LoginCode, EnableCode, StepUpCode, ConfirmCode, SSOState, DeviceCode, UserCode, DeviceAnswer:
		return 10 * time.Minute
	case AppCode:
		return time.Minute
	default:
		return 5 * time.Minute
	}
}

// Challenge is the stored side of a one-time secret. The secret itself is never kept.
type Challenge struct {
	ID      string
	Realm   realm.ID
	Purpose Purpose
	// Subject is the user, organization or login that the secret is about, or empty.
	Subject string
	// SessionID names the session that asked for the secret, where the secret ends with it.
	SessionID string
	Digest    string
	// Payload is what the flow needs in order to go on.
	Payload   string
	Attempts  int
	CreatedAt time.Time
	ExpiresAt time.Time
	UsedAt    time.Time
}

// Check returns an error if the secret is used or expired.
func (c Challenge) Check(now time.Time) error {
	switch {
	case !c.UsedAt.IsZero():
		return ErrUsed
	case !now.Before(c.ExpiresAt):
		return ErrExpired
	}
	return nil
}
