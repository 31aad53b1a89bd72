// Package scratch gives temporary files that may hold secrets.
package scratch

import (
	"errors"
	"fmt"
	"os"

	"github.com/foyer-project/foyer/ports"
)

// New makes a file in the system's temporary folder that only its owner can read. The file loses its
// name at once, so that not even a killed process leaves it behind.
func New() (ports.Scratch, error) {
	file, err := os.CreateTemp("", "foyer-")
	if err != nil {
		return nil, fmt.Errorf("make a temporary file (TMPDIR says where): %w", err)
	}
	if os.Remove(file.Name()) == nil {
		return file, nil
	}
	return named{file}, nil
}

// named is for Windows, which removes no file that is open.
type named struct{ *os.File }

func (n named) Close() error { return errors.Join(n.File.Close(), os.Remove(n.Name())) }
