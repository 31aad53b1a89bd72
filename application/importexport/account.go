package importexport

import "cmp"

// account is what the source holds under one id. Most sources allow an address only one.
type account struct {
	entry
	notes []string
}

// differ reports two values that are both given and not the same.
func differ[T comparable](a, b T) bool {
	var none T
	return a != none && b != none && a != b
}

// contradicts compares all fields within one file. Different files were exported at different times, so between them only the
// password and the authenticator are compared. A row with just a membership contradicts nothing.
func (a *account) contradicts(e entry) bool {
	if differ(a.Hash, e.Hash) || differ(a.TOTP, e.TOTP) && !e.Supplement {
		return true
	}
	return a.File == e.File && !e.Supplement && !e.bare() && (differ(a.First, e.First) || differ(a.Last, e.Last) || differ(a.Phone, e.Phone) ||
		differ(a.Verified, e.Verified) || differ(a.Disabled, e.Disabled) || differ(a.MailCodes, e.MailCodes))
}

func (d details) bare() bool {
	return d.Hash+d.First+d.Last+d.Phone+d.TOTP == "" && max(d.Verified, d.Disabled, d.MailCodes) != yes
}

// add merges an entry into the account. Where they disagree, the safer value wins.
func (a *account) add(e entry) {
	if differ(a.TOTP, e.TOTP) || differ(a.SpareTOTP, e.SpareTOTP) {
		a.notes = append(a.notes, NoteSeveralApps)
	}
	aboutAddress := e.Email == a.Email && e.Verified != unsaid
	if aboutAddress && (a.Verified == unsaid || e.Verified == no && (e.File != a.File || !e.bare())) {
		a.Verified = e.Verified
	}
	if a.ExternalID == "" || e.id() != "" && !e.Supplement {
		a.ExternalID, a.GuessedID = e.ExternalID, e.GuessedID
	}
	if e.Gap == "" && !e.Supplement {
		a.Gap = ""
	}
	a.Hash, a.Connection = cmp.Or(a.Hash, e.Hash), cmp.Or(a.Connection, e.Connection)
	a.Disabled = max(a.Disabled, e.Disabled)
	a.fill(e)
}

// fill takes the profile and the second factor where the account has none.
func (a *account) fill(e entry) {
	if a.First+a.Last == "" || a.First == e.First || a.Last == e.Last {
		a.First, a.Last = cmp.Or(a.First, e.First), cmp.Or(a.Last, e.Last)
	}
	a.Phone, a.TOTP, a.SpareTOTP = cmp.Or(a.Phone, e.Phone), cmp.Or(a.TOTP, e.TOTP), cmp.Or(a.SpareTOTP, e.SpareTOTP)
	a.Metadata, a.PrivateMetadata, a.TermsAgreedAt = cmp.Or(a.Metadata, e.Metadata), cmp.Or(a.PrivateMetadata, e.PrivateMetadata),
		cmp.Or(a.TermsAgreedAt, e.TermsAgreedAt)
	a.SecondFactor, a.MailCodes = cmp.Or(a.SecondFactor, e.SecondFactor), max(a.MailCodes, e.MailCodes)
}
