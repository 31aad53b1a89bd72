package bootstrap

import (
	"errors"
	"io"
	"slices"
	"sync"
)

// resources holds the connections that adapters open. fx's own hooks run only in a started app, and the doctor's app, or one with
// wrong settings, is never started.
type resources struct {
	open    []io.Closer
	closing sync.Once
}

func (r *resources) add(c io.Closer) { r.open = append(r.open, c) }

func (r *resources) close() (err error) {
	r.closing.Do(func() {
		for _, c := range slices.Backward(r.open) {
			err = errors.Join(err, c.Close())
		}
	})
	return err
}
