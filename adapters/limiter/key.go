// Package limiter counts attempts: in one process's memory, in the database, or in Redis.
package limiter

import (
	"crypto/sha256"
	"encoding/base64"
)

// digest gives every key the same size, whatever a client typed into it, and keeps addresses out of plain sight.
func digest(key string) string {
	sum := sha256.Sum256([]byte(key))
	return base64.RawURLEncoding.EncodeToString(sum[:18])
}
