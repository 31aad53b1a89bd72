package importexport

import (
	"fmt"
	"slices"
)

// link attaches the supplements among one id's records to their user, and notes an id that two addresses claim.
func (r *userImport) link(group []ref) error {
	holds := func(e ref) bool { return e.address != key{} && !e.absent }
	isSupplement := func(e ref) bool { return e.supplement }
	holder := slices.IndexFunc(group, holds)
	if holder < 0 {
		return r.refuseStrays(group)
	}
	rival := slices.IndexFunc(group, func(e ref) bool { return holds(e) && e.address != group[holder].address })
	if rival >= 0 && slices.ContainsFunc(group, func(e ref) bool { return e.guessed }) {
		if r.report.GuessedIDsIgnored = true; !slices.ContainsFunc(group, isSupplement) {
			group = slices.DeleteFunc(slices.Clone(group), func(e ref) bool { return e.guessed })
			return r.link(group)
		}
	}
	for i, e := range group {
		// A record whose address is missing or wrong still bears on the user who has its id.
		if e.supplement || e.address == (key{}) && !e.guessed {
			group[i].address = group[holder].address
		} else if rival >= 0 && holds(e) {
			other := group[holder]
			if e.address == other.address {
				other = group[rival]
			}
			claim, err := r.ledger.entries.get(other.span())
			if err != nil {
				return err
			}
			r.clashes[e.at] = claim.Position
		}
	}
	return nil
}

// refuseStrays refuses supplements whose id matches no record. Those of a skipped user are skipped with the user.
func (r *userImport) refuseStrays(group []ref) error {
	if slices.ContainsFunc(group, func(e ref) bool { return !e.supplement }) {
		return nil
	}
	strays, err := r.entries(group)
	for _, e := range strays {
		if !e.Refused {
			r.report.refuse(e.Position, fmt.Sprintf("No user has the id %.60q. Name the file of users in the same command.", e.ExternalID))
		}
	}
	return err
}

func (r *userImport) entries(group []ref) ([]entry, error) {
	entries := make([]entry, len(group))
	for i, at := range group {
		e, err := r.ledger.entries.get(at.span())
		if err != nil {
			return nil, err
		}
		if other, clashes := r.clashes[at.at]; clashes && !e.Refused {
			e.Refused = true
			r.report.refuse(e.Position, fmt.Sprintf("%s: %s has the same id with another address.", ExternalID, r.cite(other)))
		}
		entries[i] = e
	}
	return entries, nil
}
