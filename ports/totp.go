package ports

import "time"

// TOTP makes and checks the codes of authenticator apps: SHA-1, six digits, 30 seconds.
type TOTP interface {
	// Generate makes a secret. The issuer and the account are any text.
	Generate(issuer, account string) (TOTPSetup, error)
	// Describe gives the setup of a secret that Generate made.
	Describe(issuer, account, secret string) (TOTPSetup, error)
	// Match finds the time step, within one of now, at which the secret gives the code. An empty
	// secret matches nothing.
	Match(secret, code string, now time.Time) (step int64, ok bool)
}

// TOTPSetup is what an authenticator app needs.
type TOTPSetup struct {
	Secret        string
	URI           string
	QRCodeDataURL string
}
