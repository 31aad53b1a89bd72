package importexport

import (
	"cmp"
	"slices"
	"unique"

	"github.com/foyer-project/foyer/domain/fault"
)

// Report says what an import did or, on a dry run, would do.
type Report struct {
	Invalid []InvalidRow
	// Refused is set where invalid rows kept everything from being written.
	Refused bool
	// Created and Existing count users or organizations, whichever is being imported.
	Created  int
	Existing int
	// Disabled and WithoutPassword count among the users who are created.
	Disabled        int
	WithoutPassword int
	// Deleted and NoPerson count the records skipped for those reasons.
	Deleted     int
	NoPerson    int
	Memberships int
	NewOrgs     int
	// JoinedOrgs names the organizations that existed and get members, and Ownerless those that
	// are made without an owner.
	JoinedOrgs []string
	Ownerless  []string
	// Unseated counts, by slug, the members for whom those organizations then have no seat. Charged names those that pay by the seat.
	Unseated map[string]int64
	Charged  []string
	// AssumedVerified is set where a file says nothing of verification.
	AssumedVerified bool
	// GuessedIDsIgnored is set if the column assumed to hold user ids turned out not to.
	GuessedIDsIgnored bool
	// Notes counts the users to whom each remark applies.
	Notes map[string]int
}

// InvalidRow names a record that cannot be imported.
type InvalidRow struct {
	Position
	Cause string
}

// refuse records an invalid row. It interns the cause, which a million rows may share.
func (r *Report) refuse(at Position, cause string) {
	r.Invalid = append(r.Invalid, InvalidRow{at, unique.Make(cause).Value()})
}

// note records a validation error, and returns any other.
func (r *Report) note(at Position, err error) error {
	if !fault.Is(err, fault.KindInvalid) {
		return err
	}
	r.refuse(at, err.Error())
	return nil
}

// mayWrite is called once everything is validated.
func (r *Report) mayWrite(o Options) bool {
	slices.SortStableFunc(r.Invalid, func(a, b InvalidRow) int { return cmp.Or(a.File-b.File, a.Line-b.Line) })
	r.Refused = len(r.Invalid) > 0 && !o.SkipInvalid
	return !r.Refused && !o.DryRun
}
