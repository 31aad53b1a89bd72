package importexport

import (
	"cmp"
	"context"
	"encoding/base32"
	"fmt"
	"regexp"
	"strings"
	"time"

	"github.com/foyer-project/foyer/domain/credential"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/metadata"
	"github.com/foyer-project/foyer/domain/text"
	"github.com/foyer-project/foyer/domain/user"
)

const maxExternalID = 255

// rounded is a long number as a spreadsheet saves it, with its last digits gone.
var rounded = regexp.MustCompile(`^\d[.,]\d+E\+\d+$`)

// answer is a flag that a record may leave unset.
type answer int8

const (
	unsaid answer = iota
	no
	yes
)

// details is what records say of a user.
type details struct {
	ExternalID      string          `json:",omitzero"`
	Hash            string          `json:",omitzero"`
	First           string          `json:",omitzero"`
	Last            string          `json:",omitzero"`
	Phone           string          `json:",omitzero"`
	TOTP            string          `json:",omitzero"`
	SpareTOTP       string          `json:",omitzero"`
	Verified        answer          `json:",omitzero"`
	Disabled        answer          `json:",omitzero"`
	MailCodes       answer          `json:",omitzero"`
	Metadata        metadata.Object `json:",omitzero"`
	PrivateMetadata metadata.Object `json:",omitzero"`
	TermsAgreedAt   time.Time       `json:",omitzero"`
}

// entry is a record that has been validated alone. It waits in the ledger for its user's other records.
type entry struct {
	Position
	details
	Remarks
	Email user.Email      `json:",omitzero"`
	Org   string          `json:",omitzero"`
	Role  membership.Role `json:",omitzero"`
	// Deleted and Refused entries are kept because they affect the user's other records.
	Deleted      bool `json:",omitzero"`
	Refused      bool `json:",omitzero"`
	GuessedPhone bool `json:",omitzero"`
	DroppedHash  bool `json:",omitzero"`
	ExpiresLater bool `json:",omitzero"`
}

// take validates a record and adds it to the ledger.
func (r *userImport) take(ctx context.Context, at Position, row Row) error {
	c := &cells{Row: row}
	email, emailErr := user.ParseExported(row.Values[Email])
	e := entry{Position: at, Remarks: row.Remarks, Email: email}
	e.ExternalID = r.externalID(c)
	switch {
	case row.NoPerson:
		r.report.NoPerson++
		e.Email, e.Deleted = "", true
	case c.flag(Deleted):
		r.report.Deleted++
		e.Deleted = true
	case row.Problem != "":
		if email == "" && e.ExternalID == "" && len(r.files) > 1 && r.options.SkipInvalid {
			return fmt.Errorf("line %d cannot be skipped, since it may close an account that another file holds: %s", at.Line, row.Problem)
		}
		// The unreadable part may have said that the account is disabled.
		e.Refused, e.Disabled = true, yes
		r.report.refuse(at, row.Problem)
	default:
		if !row.Supplement {
			c.check(Email, emailErr)
		}
		if err := r.read(ctx, c, &e); err != nil {
			return err
		}
	}
	return r.ledger.add(e)
}

func (r *userImport) read(ctx context.Context, c *cells, e *entry) error {
	if _, stated := c.Values[EmailVerified]; stated {
		r.statesVerification[e.File] = true
		r.supplementsVerify = r.supplementsVerify || e.Supplement
	}
	e.First, e.Last = c.name(FirstName), c.name(LastName)
	// Auth0 fills a missing name with the address.
	if e.First+e.Last == "" && !strings.Contains(c.Values[FullName], "@") {
		e.First, e.Last, _ = strings.Cut(c.name(FullName), " ")
	}
	e.Verified, e.Disabled, e.MailCodes = c.answer(EmailVerified), c.answer(Disabled), c.answer(MailCodes)
	if now, end := r.s.clock.Now(), c.time(ExpiresAt); c.time(BannedUntil).After(now) || !end.IsZero() && end.Before(now) {
		e.Disabled = yes
	} else if !end.IsZero() {
		e.ExpiresLater = true
	}
	e.TOTP, e.SpareTOTP = r.totpSecret(c, TOTPSecret), r.totpSecret(c, SpareTOTP)
	e.Metadata, e.PrivateMetadata, e.TermsAgreedAt = c.object(Metadata), c.object(PrivateMetadata), c.time(TermsAgreedAt)
	r.hash(c, e)
	r.phone(c, e)
	org, err := r.org(ctx, c, e)
	if err != nil {
		return err
	}
	if e.Refused = c.err() != nil; e.Refused {
		return r.report.note(e.Position, c.err())
	}
	if org != nil {
		r.keep(org)
		e.Org = org.slug
	}
	return nil
}

func (r *userImport) externalID(c *cells) string {
	id, err := text.Line(string(ExternalID), c.Values[ExternalID], maxExternalID)
	switch {
	case err == nil && !rounded.MatchString(id):
		return id
	case c.GuessedID:
		r.report.GuessedIDsIgnored = true
	case err == nil:
		c.refuse(ExternalID, fmt.Sprintf("A spreadsheet has rounded this to %s. Use the file as it was exported.", id))
	default:
		c.check(ExternalID, err)
	}
	return ""
}

func (r *userImport) hash(c *cells, e *entry) {
	hash, cause := c.Values[PasswordHash], c.UnknownHash
	if hash != "" && cause == "" {
		if err := r.s.hasher.Readable(hash); err != nil {
			cause = err.Error()
		}
	}
	switch {
	case cause == "":
		e.Hash = hash
	case r.options.DropUnknownHashes:
		e.DroppedHash = true
	default:
		c.refuse(PasswordHash, cause+" --drop-unknown-hashes imports the user without it.")
	}
}

// phone parses a number without a plus by the import's country. With no country, it assumes that a spreadsheet dropped the plus, but
// only if that works for every such number.
func (r *userImport) phone(c *cells, e *entry) {
	raw, ok := c.Values[Phone], false
	switch dialled := strings.TrimLeft(raw, "( "); {
	case raw == "":
		return
	case rounded.MatchString(raw):
	case r.options.Country != "" || strings.HasPrefix(dialled, "+") || strings.HasPrefix(dialled, "00"):
		e.Phone, ok = r.s.phones.E164(raw, r.options.Country)
	default:
		e.Phone, ok = r.s.phones.WithoutPlus(raw)
		e.GuessedPhone, r.nationalPhones = ok, r.nationalPhones || !ok
	}
	if !ok {
		c.refuse(Phone, r.phoneAdvice())
	}
}

func (r *userImport) phoneAdvice() string {
	if r.options.Country != "" {
		return fmt.Sprintf("This is no number of %s. Write it with its country code, such as +14155550132.", r.options.Country)
	}
	return "Write the number with its country code, such as +14155550132, or pass --country."
}

// totpSecret refuses a secret that it cannot keep: dropping it would take a second factor away.
func (r *userImport) totpSecret(c *cells, column Column) string {
	secret := strings.TrimRight(credential.NormalizeCode(c.Values[column]), "=")
	if secret == "" {
		return ""
	}
	raw, err := base32.StdEncoding.WithPadding(base32.NoPadding).DecodeString(secret)
	switch usable := err == nil && len(raw) >= 10; {
	case !usable && column == SpareTOTP:
		// If the user depends on it, their second factor is named as one that cannot be kept.
		return ""
	case !usable:
		c.refuse(TOTPSecret, "Use the secret in base32, of at least 16 characters.")
	case !r.s.config.CanSeal:
		c.refuse(TOTPSecret, "Set FOYER_SECRET to the server's, with which this is encrypted.")
	}
	return secret
}

// org ignores a role without an organization, such as Supabase's "authenticated". An organization without a role gets the lowest.
func (r *userImport) org(ctx context.Context, c *cells, e *entry) (*place, error) {
	name := c.name(OrgName)
	called := cmp.Or(c.name(Org), name)
	if called == "" {
		return nil, nil
	}
	roles := r.s.roles.Names()
	role, err := r.s.roles.Parse(cmp.Or(c.Values[Role], string(roles[len(roles)-1])))
	c.check(Role, err)
	found, err := r.find(ctx, called)
	if e.Role = role; err == nil && r.bySlug[found.slug] == nil {
		found.name = cmp.Or(name, called)
	}
	return found, err
}
