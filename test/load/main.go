// Command load measures a foyer binary on loopback. `make bench` runs it, and docs/performance.md
// holds the method and the figures.
package main

import (
	"errors"
	"flag"
	"fmt"
	"log"
	"os"
	"slices"
	"text/tabwriter"
	"time"
)

const connections = 32

type bench struct {
	binary, database string
	length           time.Duration
	wrk              bool
	out              *tabwriter.Writer
}

func main() {
	b := bench{out: tabwriter.NewWriter(os.Stdout, 0, 0, 2, ' ', 0)}
	flag.StringVar(&b.binary, "foyer", "bin/foyer", "the binary to measure")
	flag.StringVar(&b.database, "database", "", "an empty PostgreSQL database; without one, SQLite in a temporary folder")
	flag.DurationVar(&b.length, "for", 4*time.Second, "the length of each run")
	flag.BoolVar(&b.wrk, "wrk", false, "have wrk make the checks")
	only := flag.String("only", "", "measure one `part`: idle, checks, sign-in, tokens, export or usage")
	usage := flag.Bool("usage", false, "the same as -only usage")
	growth := flag.Bool("growth", false, "compare 100,000 users with 1,000,000 instead")
	rows := flag.Int("import", 0, "compare an import of this many `rows` with one of a tenth instead")
	perOrg := flag.Int("org-size", usersPerOrg, "the users in each organization of -import")
	synced := flag.Int("scim", 0, "compare a SCIM sync of this many `users` with one of a tenth instead")
	flag.Parse()

	s, err := newServer(b.binary, b.database)
	if err != nil {
		log.Fatal(err)
	}
	switch {
	case *growth:
		err = b.growth(s)
	case *synced > 0:
		err = b.scim(s, *synced)
	case *rows > 0:
		err = b.importing(s, *rows, max(*perOrg, 1))
	case *usage:
		err = b.speed(s, "usage")
	default:
		err = b.speed(s, *only)
	}
	if err := errors.Join(err, s.remove(), b.out.Flush()); err != nil {
		log.Fatal(err)
	}
}

type part struct {
	name    string
	measure func(*server) error
}

// speed runs one part or all, each on a server that has just started.
func (b bench) speed(s *server, only string) error {
	parts := []part{
		{"idle", b.idle}, {"checks", b.checks}, {"sign-in", b.signIns}, {"tokens", b.tokens}, {"usage", b.usage}, {"export", b.export},
	}
	if parts = slices.DeleteFunc(parts, func(p part) bool { return only != "" && p.name != only }); len(parts) == 0 {
		return fmt.Errorf("there is no part %q; -help lists them", only)
	}
	for _, p := range parts {
		if _, err := s.restart(); err != nil {
			return err
		}
		if err := errors.Join(p.measure(s), b.out.Flush()); err != nil {
			return fmt.Errorf("%s: %w", p.name, err)
		}
	}
	return nil
}

func (b bench) idle(s *server) (err error) {
	starts := make([]time.Duration, 5)
	for i := range starts {
		if starts[i], err = s.restart(); err != nil {
			return err
		}
	}
	var private, resident mebibytes
	for second := range 45 {
		if time.Sleep(time.Second); second >= 4 {
			private, resident = max(private, s.memory("RssAnon")), max(resident, s.memory("VmRSS"))
		}
	}
	fmt.Fprintf(b.out,
		"start, median of five: %s\nidle memory, the most from 5 to 45 seconds after a start: %s private, %s with the program's own pages\n\n",
		slices.Sorted(slices.Values(starts))[2].Round(time.Millisecond), private, resident)
	return nil
}

func brief(d time.Duration) time.Duration { return d.Round(10 * time.Microsecond) }
