package webhook

import (
	"fmt"
	"time"

	"github.com/foyer-project/foyer/domain/fault"
)

const (
	// DefaultOverlapHours is how long a replaced secret goes on signing, unless the admin says otherwise.
	DefaultOverlapHours = 24
	maxOverlapHours     = 7 * 24
	maxSecrets          = 5
)

var errTooManySecrets = fault.New(fault.KindConflict, "TOO_MANY_SECRETS",
	fmt.Sprintf("This endpoint has %d secrets that still sign. Wait until one ends, or rotate with no overlap.", maxSecrets))

// Secret signs an endpoint's requests. Until is zero for the present one.
type Secret struct {
	Value string
	Until time.Time `json:",omitzero"`
}

// Secrets are those of one endpoint, the newest first. A request has a signature from each, so a receiver can switch at any moment.
type Secrets []Secret

// Rotate puts a new secret first, and ends every other within the overlap. None is dropped before its time, since the
// receiver may still have the oldest.
func (s Secrets) Rotate(value string, overlapHours int, now time.Time) (Secrets, error) {
	if overlapHours < 0 || overlapHours > maxOverlapHours {
		return nil, fault.Invalid("overlapHours", fmt.Sprintf("Use 0 to %d hours.", maxOverlapHours))
	}
	rotated, end := Secrets{{Value: value}}, now.Add(time.Duration(overlapHours)*time.Hour)
	for _, old := range s {
		if old.Until.IsZero() || old.Until.After(end) {
			old.Until = end
		}
		if old.Until.After(now) {
			rotated = append(rotated, old)
		}
	}
	if len(rotated) > maxSecrets {
		return nil, errTooManySecrets
	}
	return rotated, nil
}

// OverlapUntil is when only the present secret is left, or zero where it is alone.
func (s Secrets) OverlapUntil() time.Time {
	if len(s) < 2 {
		return time.Time{}
	}
	return s[1].Until
}

// Signing gives the values of those that have not ended.
func (s Secrets) Signing(now time.Time) (values []string) {
	for _, secret := range s {
		if secret.Until.IsZero() || secret.Until.After(now) {
			values = append(values, secret.Value)
		}
	}
	return values
}
