package stepup

import "github.com/foyer-project/foyer/domain/challenge"

// CodePurpose is what a mailed code is for. A sign-in's code has its MFA token as the subject, so
// that it finishes no other sign-in.
type CodePurpose struct {
	Purpose challenge.Purpose
	Subject string
}
