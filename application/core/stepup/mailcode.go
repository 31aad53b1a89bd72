package stepup

import "github.com/foyer-project/foyer/domain/challenge"

// Errand is what a mailed code is for. A sign-in's code has its hand-off token as the subject, so
// that it finishes no other sign-in.
type Errand struct {
	Purpose challenge.Purpose
	Subject string
}
