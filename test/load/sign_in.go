package main

import (
	"errors"
	"fmt"
	"runtime"
	"runtime/debug"
	"time"

	"golang.org/x/crypto/argon2"

	"github.com/foyer-project/foyer/test/load/drive"
)

// signIns measures refreshing, and logging in beside the hash alone.
func (b bench) signIns(s *server) error {
	team, err := s.register(connections)
	if err != nil {
		return err
	}
	refreshed, err := drive.Median(connections, b.length, refresh.by(team))
	if err != nil {
		return fmt.Errorf("%s: %w", refresh.name, err)
	}
	r, err := drive.Alternate(b.length, 5, drive.Steps(connections, signIn.by(team)), hashAlone)
	if err != nil {
		return fmt.Errorf("%s: %w", signIn.name, err)
	}
	fmt.Fprintf(b.out, "work\tper second\tp99\n%s\t%.0f\t%s\n%s\t%.1f\t%s\nArgon2id alone\t%.1f\ta sign-in reaches %.2f of it\n\n",
		refresh.name, refreshed.PerSecond, brief(refreshed.P99), signIn.name, r[0].PerSecond, brief(r[0].P99), r[1].PerSecond,
		r[0].PerSecond/r[1].PerSecond)
	return b.burst(s, team[:4])
}

// hashAlone runs Argon2id with Foyer's costs on every core. A fixed heap, which one run warms, keeps Go from handing the
// memory back to the system between hashes.
func hashAlone(length time.Duration) (drive.Result, error) {
	defer debug.SetGCPercent(debug.SetGCPercent(-1))
	defer debug.SetMemoryLimit(debug.SetMemoryLimit(512 << 20))
	hashes := drive.Steps(runtime.NumCPU(), func(int) error {
		argon2.IDKey([]byte("violet-kettle-Morning-42"), make([]byte, 16), 2, 19<<10, 1, 32)
		return nil
	})
	if _, err := hashes(time.Second); err != nil {
		return drive.Result{}, err
	}
	return hashes(length)
}

// burst has 200 connections log in at once, while a few others go on checking.
func (b bench) burst(s *server, checkers []*visitor) error {
	crowd, err := s.register(200)
	if err != nil {
		return err
	}
	signedIn := make(chan error)
	go func() {
		_, err := drive.Run(len(crowd), b.length, signIn.by(crowd))
		signedIn <- err
	}()
	checks, err := drive.Run(len(checkers), b.length, check.by(checkers))
	if err := errors.Join(err, <-signedIn); err != nil {
		return err
	}
	fmt.Fprintf(b.out, "under 200 simultaneous sign-ins: peak memory %s; %.0f checks a second on %d connections, p99 %s\n",
		s.memory("VmHWM"), checks.PerSecond, len(checkers), brief(checks.P99))
	return nil
}
