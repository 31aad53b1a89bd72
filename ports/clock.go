package ports

import "time"

// Clock tells the time, in UTC and to the microsecond, which is what the databases keep.
type Clock interface {
	Now() time.Time
}

// Random makes values that nobody can guess.
type Random interface {
	// ID gives a UUIDv7. Those of one process ascend.
	ID() string
	// Token gives 256 bits that are safe in a URL.
	Token() string
	// Pick gives n characters drawn evenly from an ASCII alphabet.
	Pick(alphabet string, n int) string
}
