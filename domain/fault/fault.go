// Package fault holds the one error type whose message is safe to show to a person.
package fault

import (
	"errors"
	"fmt"
	"math"
	"time"
)

// Kind is the class of a fault. Inbound adapters turn it into a status.
type Kind int

// The kinds of fault.
const (
	KindInternal Kind = iota
	KindMalformed
	KindUnauthorized
	KindForbidden
	KindNotFound
	KindConflict
	KindTooLarge
	KindInvalid
	KindRateLimited
	KindUnavailable
	KindPaymentRequired
)

// Error is a refusal that the caller can act on.
type Error struct {
	Kind    Kind
	Code    string
	Message string
	// Details maps an input field to what is wrong with it.
	Details map[string]string
	// RetryAfter is how long to wait before trying again, where that is known.
	RetryAfter time.Duration

	cause error
}

// Faults that many features share.
var (
	ErrNotFound     = New(KindNotFound, "NOT_FOUND", "That does not exist.")
	ErrUnauthorized = New(KindUnauthorized, "UNAUTHORIZED", "Sign in to continue.")
)

// New makes a fault.
func New(kind Kind, code, message string) *Error {
	return &Error{Kind: kind, Code: code, Message: message}
}

// Unavailable reports that something Foyer depends on, such as "The database", is down.
func Unavailable(what string, cause error) *Error {
	return New(KindUnavailable, "UNAVAILABLE", what+" is not available right now. Try again shortly.").Because(cause)
}

// RateLimited tells the caller how long to wait.
func RateLimited(wait time.Duration) *Error {
	amount, unit := math.Ceil(wait.Seconds()), "second"
	if wait > 90*time.Second {
		amount, unit = math.Ceil(wait.Minutes()), "minute"
	}
	if amount != 1 {
		unit += "s"
	}
	e := New(KindRateLimited, "RATE_LIMITED", fmt.Sprintf("Too many attempts. Try again in %.0f %s.", amount, unit))
	e.RetryAfter = wait
	return e
}

// Because returns a copy that carries a cause for the log. The cause is never shown.
func (e *Error) Because(cause error) *Error {
	c := *e
	c.cause = cause
	return &c
}

// On returns a copy that pins the message to an input field.
func (e *Error) On(field string) *Error {
	c := *e
	c.Details = map[string]string{field: e.Message}
	return &c
}

func (e *Error) Error() string {
	if e.cause != nil {
		return e.Message + " (" + e.cause.Error() + ")"
	}
	return e.Message
}

func (e *Error) Unwrap() error { return e.cause }

// Is matches by code, so that copies made by Because and On still equal their origin.
func (e *Error) Is(target error) bool {
	other, ok := target.(*Error)
	return ok && other.Code == e.Code
}

// From finds the fault in err. Any other error becomes an internal fault that tells nothing.
func From(err error) *Error {
	if e, ok := errors.AsType[*Error](err); ok {
		return e
	}
	return New(KindInternal, "INTERNAL", "Something went wrong on our side. Try again shortly.").Because(err)
}

// Is reports whether err is a fault of the given kind.
func Is(err error, kind Kind) bool {
	return err != nil && From(err).Kind == kind
}

// Missing reports whether err says that something does not exist.
func Missing(err error) bool { return Is(err, KindNotFound) }

// Replace swaps a not-found fault for another error, and leaves every other error alone, so that
// an outage is never mistaken for a wrong credential.
func Replace(err, whenMissing error) error {
	if Missing(err) {
		return whenMissing
	}
	return err
}
