// Package transfer brings users and organizations in from another system, and takes them out.
//
// An import judges the whole file before it writes anything, then writes in short transactions so
// that a running server is not held up. What exists is never changed, so an import that was cut
// off is finished by running it again.
package transfer

import (
	"context"
	"fmt"
	"iter"
	"strconv"
	"strings"
	"time"

	"github.com/foyer-project/foyer/application/founding"
	"github.com/foyer-project/foyer/application/journal"
	"github.com/foyer-project/foyer/application/mfa"
	"github.com/foyer-project/foyer/application/proofs"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/ports"
)

const batchSize = 500

// Service holds the import and export use cases.
type Service struct {
	Store   ports.Store
	Founder *founding.Founder
	Journal *journal.Journal
	Proofs  *proofs.Proofs
	MFA     *mfa.Service
	Hasher  ports.PasswordHasher
	Phones  ports.PhoneParser
	Clock   ports.Clock
	Random  ports.Random
	Roles   membership.Roles
	Plans   billing.Catalog
	// CanSeal is false where the operator's secret is not at hand.
	CanSeal bool
}

// Row is one record of a file.
type Row struct {
	Line int
	// Values holds trimmed text, and no entry for a column that the record lacks.
	Values map[Column]string
	// Problem is set where the record could not be read.
	Problem string
}

// Rows gives a file's records. An error ends the import: the rest of the file cannot be trusted.
type Rows = iter.Seq2[Row, error]

// Options says how to import.
type Options struct {
	// Realm is the slug of the organization whose customers these are, or empty.
	Realm       string
	DryRun      bool
	SkipInvalid bool
	// Progress hears how many records are written.
	Progress func(done, total int)
}

// Report says what an import did or, on a dry run, would do.
type Report struct {
	Invalid []InvalidRow
	// Refused is set where invalid rows kept everything from being written.
	Refused bool
	// Created and Existing count what the file is about: users or organizations.
	Created  int
	Existing int
	// Deleted counts the users that the file marks as deleted, who are left out.
	Deleted     int
	Memberships int
	NewOrgs     int
	// JoinedOrgs names the organizations that existed and get members, and Ownerless those that
	// are made without an owner.
	JoinedOrgs []string
	Ownerless  []string
	// AssumedVerified is set where the file says nothing of verification.
	AssumedVerified bool
}

// InvalidRow names a record that cannot be imported.
type InvalidRow struct {
	Line  int
	Cause string
}

// judge takes each record, and notes those that take refuses for what they hold.
func (r *Report) judge(rows Rows, take func(Row) error) error {
	for row, err := range rows {
		if err != nil {
			return err
		}
		if row.Problem != "" {
			r.Invalid = append(r.Invalid, InvalidRow{Line: row.Line, Cause: row.Problem})
		} else if err := take(row); fault.Is(err, fault.KindInvalid) {
			r.Invalid = append(r.Invalid, InvalidRow{Line: row.Line, Cause: err.Error()})
		} else if err != nil {
			return err
		}
	}
	return nil
}

// mayWrite is asked once the whole file is judged.
func (r *Report) mayWrite(o Options) bool {
	r.Refused = len(r.Invalid) > 0 && !o.SkipInvalid
	return !r.Refused && !o.DryRun
}

func (s *Service) realm(ctx context.Context, slug string) (realm.ID, error) {
	if slug == "" {
		return realm.Platform, nil
	}
	t, err := s.Store.Tenants().BySlug(ctx, realm.Platform, strings.ToLower(slug))
	return realm.ID(t.ID), fault.Replace(err, fault.Invalid("realm", fmt.Sprintf("No organization has the slug %q.", slug)))
}

func (s *Service) record(ctx context.Context, in realm.ID, what string, r Report) error {
	if r.Created+r.Memberships == 0 {
		return nil
	}
	imported := event.Event{Type: event.Imported, Realm: in}.With(what, strconv.Itoa(r.Created))
	return s.Journal.Record(ctx, s.Store, event.Origin{}, imported)
}

func formatTime(t time.Time) string {
	if t.IsZero() {
		return ""
	}
	return t.Format(time.RFC3339)
}
