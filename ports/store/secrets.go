package store

import "context"

// The purposes for which values are encrypted at rest. Each has one column, and a key of its own.
const (
	SealedSigningKey = "signing key"
	SealedAppKey     = "app signing key"
	SealedTOTP       = "totp"
	SealedConnection = "connection"
	SealedEmail      = "mail"
	SealedReceipt    = "receipt"
	SealedFormAnswer = "form answer"
	SealedWebhook    = "webhook"
)

// Secrets reaches every value that is encrypted at rest, whichever repository holds it.
type Secrets interface {
	// Reseal visits each, and stores what is returned unless the value has changed meanwhile. It stops at an error.
	Reseal(ctx context.Context, reseal func(Secret) (sealed string, err error)) error
}

// Secret is an encrypted value, with the id of its row.
type Secret struct{ Purpose, ID, Sealed string }
