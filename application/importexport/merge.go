package importexport

import (
	"cmp"
	"fmt"
	"slices"
)

// NoteSeveralApps is for a user who had more than the one authenticator that Foyer keeps.
const NoteSeveralApps = "with several authenticator apps, of which the first is kept"

// The other notes that merging leaves.
const (
	noteMerged       = "made of several accounts with one address, of which one's id and password are kept"
	noteUnproved     = "left without the password of an unverified account, since a verified one has the same address"
	noteDroppedHash  = "whose password hash was dropped"
	noteMailCodes    = "who get mailed codes in place of their second factor"
	noteExpiresLater = "whose account would have expired later, and stays open here"
	noteGuessedPhone = "whose phone number had no plus, and was read as beginning with its country code"
)

// merge makes one user of an address's entries. It refuses those that contradict an earlier one,
// since either could be right, and gives nil where no user is left.
func (r *userImport) merge(entries []entry) *person {
	entries = withoutDeleted(entries)
	// Those that say which account they belong to come first, so that the others can choose.
	slices.SortStableFunc(entries, func(a, b entry) int { return cmp.Compare(a.looseness(), b.looseness()) })
	p := &person{}
	var accounts []*account
	for i := range entries {
		if e := &entries[i]; !e.Refused {
			if cause := r.assign(p, &accounts, *e); cause != "" {
				e.Refused = true
				r.report.refuse(e.Position, cause)
			}
		}
	}
	if len(accounts) == 0 {
		return nil
	}
	if i := slices.IndexFunc(entries, accounts[0].dependsOn); i >= 0 {
		r.report.refuse(accounts[0].Position, fmt.Sprintf("This user cannot be imported without %s.", entries[i].In(r.files)))
		return nil
	}
	r.combine(p, accounts)
	if cause := r.secondFactor(p); cause != "" {
		r.report.refuse(p.Position, cause)
		return nil
	}
	return p
}

// withoutDeleted also drops what other files hold of a deleted user. In the same file, a live row
// beside a deleted one is somebody who registered again.
func withoutDeleted(entries []entry) []entry {
	gone := slices.DeleteFunc(slices.Clone(entries), func(e entry) bool { return !e.Deleted })
	again := func(d entry) bool {
		return slices.ContainsFunc(entries, func(e entry) bool { return e.File == d.File && !e.Deleted && !e.Supplement })
	}
	return slices.DeleteFunc(slices.Clone(entries), func(e entry) bool {
		return e.Deleted || slices.ContainsFunc(gone, func(d entry) bool {
			return d.File != e.File && (d.id() != "" && d.id() == e.id() || !differ(d.id(), e.id()) && !again(d))
		})
	})
}

// id is the external id where it surely tells one account from another.
func (e entry) id() string {
	if e.GuessedID {
		return ""
	}
	return e.ExternalID
}

func (e entry) looseness() int {
	switch {
	case e.Supplement:
		return 3
	case e.id() != "":
		return 0
	case e.Connection != "":
		return 1
	}
	return 2
}

// dependsOn reports whether the user cannot be imported without a refused entry: one from another file, a supplement, or one that
// disables the account or adds a second factor.
func (a *account) dependsOn(e entry) bool {
	guards := e.Disabled == yes && a.Disabled != yes ||
		(e.TOTP != "" || e.SecondFactor != "" || e.MailCodes == yes) && a.TOTP == "" && a.MailCodes != yes
	return e.Refused && (guards || e.File != a.File || e.Supplement)
}

// assign adds an entry to its account, or returns why not. An entry that fits several goes to an unverified one, so that a password
// never inherits another account's verified address.
func (r *userImport) assign(p *person, accounts *[]*account, e entry) (cause string) {
	if e.GuessedPhone && r.nationalPhones {
		return string(Phone) + ": " + r.phoneAdvice()
	}
	earlier := slices.IndexFunc(p.Seats, func(s seat) bool { return s.Org == e.Org })
	if earlier >= 0 && p.Seats[earlier].Role != e.Role {
		return fmt.Sprintf("%s: %s gives this user another role in the same organization.", Role, r.cite(p.Seats[earlier].Position))
	}
	var own *account
	for _, a := range *accounts {
		same := e.id() != "" && e.id() == a.id()
		if same || !differ(e.id(), a.id()) && !differ(e.Connection, a.Connection) && (own == nil || a.Verified < own.Verified) {
			own = a
		}
	}
	switch {
	case own != nil && own.contradicts(e):
		return fmt.Sprintf("%s: %s has the same address with other details.", Email, r.cite(own.Position))
	case own != nil:
		r.report.GuessedIDsIgnored = r.report.GuessedIDsIgnored || own.GuessedID && e.GuessedID && differ(own.ExternalID, e.ExternalID)
		own.add(e)
	case e.Supplement:
		return fmt.Sprintf("%s: The user who has this id cannot be imported.", ExternalID)
	case len(*accounts) > 0 && (!e.SharesAddress || !(*accounts)[0].SharesAddress):
		return fmt.Sprintf("%s: %s has the same address with another id.", Email, r.cite((*accounts)[0].Position))
	default:
		own = &account{entry: e}
		*accounts = append(*accounts, own)
	}
	own.notes = append(own.notes, e.notes()...)
	p.statesVerification = p.statesVerification || r.statesVerification[e.File] || r.supplementsVerify
	if e.Org != "" && earlier < 0 {
		p.Seats = append(p.Seats, seat{Position: e.Position, Org: e.Org, Role: e.Role})
	}
	return ""
}

func (e entry) notes() (notes []string) {
	if e.Note != "" {
		notes = append(notes, e.Note)
	}
	if e.DroppedHash {
		notes = append(notes, noteDroppedHash)
	}
	if e.ExpiresLater {
		notes = append(notes, noteExpiresLater)
	}
	if e.GuessedPhone {
		notes = append(notes, noteGuessedPhone)
	}
	return notes
}

// combine makes one user of an address's accounts. Anybody can register another's address, so an unverified account gives nothing to
// a verified one. If any is disabled, so is the user.
func (r *userImport) combine(p *person, accounts []*account) {
	rank := func(a *account) (rank int) {
		if a.Verified == yes {
			rank += 2
		}
		if a.Hash != "" {
			rank++
		}
		return rank
	}
	slices.SortStableFunc(accounts, func(a, b *account) int { return rank(b) - rank(a) })
	main := accounts[0]
	for _, other := range accounts[1:] {
		main.notes = append(append(main.notes, other.notes...), noteMerged)
		main.Disabled = max(main.Disabled, other.Disabled)
		if main.Verified == yes && other.Verified != yes {
			if main.Hash == "" && other.Hash != "" {
				main.notes = append(main.notes, noteUnproved)
			}
			continue
		}
		main.fill(other.entry)
		// An account that only the list of hashes knows was linked to the other, whose id the app has.
		if main.Gap != "" && other.Gap == "" {
			main.ExternalID, main.Gap = cmp.Or(other.ExternalID, main.ExternalID), ""
		}
	}
	if main.Gap != "" {
		main.notes = append(main.notes, main.Gap)
	}
	slices.Sort(main.notes)
	p.Position, p.details, p.Email, p.GuessedID = main.Position, main.details, main.Email, main.GuessedID
	p.notes, p.secondFactor = slices.Compact(main.notes), main.SecondFactor
}

// secondFactor makes sure that a user who had a second factor still has one.
func (r *userImport) secondFactor(p *person) (cause string) {
	if p.secondFactor != "" {
		p.TOTP = cmp.Or(p.TOTP, p.SpareTOTP)
	}
	if p.SpareTOTP = ""; p.secondFactor == "" || p.TOTP != "" || p.MailCodes == yes {
		return ""
	}
	if !r.options.FallBackOnMailCodes {
		return p.secondFactor +
			": This user has a second factor, but the files hold no secret of an authenticator app that Foyer can use. " +
			"--fall-back-on-mail-codes gives them mailed codes instead."
	}
	p.MailCodes, p.notes = yes, append(p.notes, noteMailCodes)
	return ""
}
