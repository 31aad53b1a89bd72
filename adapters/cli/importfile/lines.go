package importfile

import (
	"fmt"
	"io"
)

const (
	// maxRecord bounds one user or organization.
	maxRecord = 1 << 20
	// maxValue bounds what stands beside the records in a JSON file, such as the clients of a Keycloak realm.
	maxValue = 16 << 20
)

// tooLong is the error for the record that begins at a line.
type tooLong int

func (line tooLong) Error() string {
	return fmt.Sprintf("line %d: the record that begins here is over 1 MiB; check for a missing quote or line break", int(line))
}

// lineCounter tells the line of an offset, for offsets that are asked for in order. It refuses to read far beyond the last of those.
type lineCounter struct {
	r          io.Reader
	most       int64
	read, last int64
	ahead      []int64
	passed     int
}

func (l *lineCounter) Read(p []byte) (int, error) {
	if l.read-l.last > l.most {
		return 0, tooLong(l.passed + 1)
	}
	n, err := l.r.Read(p[:min(len(p), 64<<10)])
	for i, c := range p[:n] {
		if c == '\n' {
			l.ahead = append(l.ahead, l.read+int64(i))
		}
	}
	l.read += int64(n)
	return n, err
}

func (l *lineCounter) at(offset int64) int {
	for len(l.ahead) > 0 && l.ahead[0] < offset {
		l.ahead, l.passed = l.ahead[1:], l.passed+1
	}
	l.last = offset
	return l.passed + 1
}
