// Package blob keeps small files, on disk or in an S3 bucket.
package blob

import (
	"regexp"

	"github.com/foyer-project/foyer/domain/fault"
)

const maxKeyBytes = 200

// keyShape admits no slash and no leading dot, so that no key leads out of its folder.
var keyShape = regexp.MustCompile(`^[a-z0-9][a-z0-9.-]*$`)

func valid(key string) bool { return len(key) <= maxKeyBytes && keyShape.MatchString(key) }

func unavailable(err error) error {
	if err == nil {
		return nil
	}
	return fault.Unavailable("File storage", err)
}
