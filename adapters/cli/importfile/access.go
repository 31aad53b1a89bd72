package importfile

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/foyer-project/foyer/application/importexport"
)

// bearing is what a column means for who can log in.
type bearing int

const (
	none bearing = iota
	closes
	closesUntil
	expires
	opens
	deletes
	isStatus
	guards
	holdsSecret
	// These stand in an app's own metadata, where they could mean anything.
	mayClose
	mayOpen
	mayBeStatus
)

const (
	subject = `^(is|has|was)?(account|user|login|signin|access)?(is)?`
	closed  = `(disabled|blocked|banned|locked|lockedout|suspended|deactivated|inactive|closed|archived|frozen|` +
		`revoked|terminated|deprovisioned|spam|expired)`
	moment = `(at|on|date|dateutc|time|since|flag)?$`
	factor = `^(is|has|use|uses|require|requires)?(mfa|2fa|tfa|otp|totp|twofactor|twostep|multifactor)(auth|authentication)?`
)

// bearings knows columns by the words that apps use, since most tables of users have some of their own.
var bearings = []struct {
	bearing
	*regexp.Regexp
}{
	{closes, regexp.MustCompile(subject + closed + moment)},
	{closesUntil, regexp.MustCompile(subject + `(` + closed + `|lockout|lock|ban|suspension)(until|till|end|ends|expires)` + moment)},
	{expires, regexp.MustCompile(`^(account|user|access)(expires|expiry|expiration|validuntil)` + moment)},
	{opens, regexp.MustCompile(subject + `(active|enabled|activated|approved|canlogin|cansignin|nonlocked|nonexpired)(flag)?$`)},
	{opens, regexp.MustCompile(subject + `(activated|approved)(at|on)$`)},
	{deletes, regexp.MustCompile(subject + `(deleted|softdeleted|discarded|removed|trashed)` + moment)},
	{isStatus, regexp.MustCompile(`^((account|user|login)?status|(account|user|aasm|workflow)state|state)$`)},
	{guards, regexp.MustCompile(factor + `(enabled|active|enrolled|required|requiredforlogin|confirmedat|factors|info)?$`)},
	{holdsSecret, regexp.MustCompile(factor + `(secret|secretkey|key|seed)$`)},
}

// appMetadata lists the objects that only an app's server can write.
var appMetadata = []string{
	"appmetadata", "rawappmetadata", "customattributes", "customclaims", "publicmetadata", "privatemetadata", "flags",
}

func bearingOf(c *column) bearing {
	name, inMetadata := c.name, false
	for _, prefix := range appMetadata {
		if rest, inside := strings.CutPrefix(name, prefix); inside {
			name, inMetadata = rest, true
		}
	}
	for _, b := range bearings {
		switch {
		case !b.MatchString(name):
		case !inMetadata:
			return b.bearing
		case b.bearing == closes, b.bearing == closesUntil, b.bearing == deletes:
			return mayClose
		case b.bearing == opens:
			return mayOpen
		case b.bearing == isStatus:
			return mayBeStatus
		}
	}
	return none
}

var (
	openStatuses = []string{"", "active", "enabled", "approved", "confirmed", "verified", "activated", "normal", "ok"}
	closedStatus = regexp.MustCompile(`^` + closed + `$`)
	anyDate      = regexp.MustCompile(`^(\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4}|\d{10}$|\d{13}$|\{.*"\$date")`)
	// switchesFactor tells a column that turns a factor on from one that holds a policy, such as mfa_required.
	switchesFactor = regexp.MustCompile(`(enabled|active|enrolled|forlogin)$`)
	namesMoment    = regexp.MustCompile(`(at|on|date|dateutc|time|since)$`)
	// noMoment is what programs and people write where there is no time, in squashed form.
	noMoment = regexp.MustCompile(`^(|null|nil|none|na|nat|nan|never|undefined)$`)
)

// happened reads a cell that holds true or false, or the time at which something came true.
func happened(c cell) (set, ok bool) {
	if strings.HasPrefix(c.value, "0000-00-00") || strings.Contains(c.value, "0001-01-01") {
		return false, true
	}
	if set, ok = importexport.ParseFlag(c.value); ok {
		return set, true
	}
	holdsTimes := namesMoment.MatchString(c.name)
	set = anyDate.MatchString(c.value) || holdsTimes && strings.ContainsAny(c.value, "0123456789")
	return set, set || holdsTimes && noMoment.MatchString(squash(c.value))
}

// readAccess honours each column that bears on who can log in, or refuses the record by its name.
func (r *record) readAccess() {
	for _, c := range r.cells {
		if c.bearing == none {
			continue
		}
		if understood := r.honour(c); !understood {
			r.refuse(c,
				fmt.Sprintf("Foyer cannot tell whether %.40q lets this user sign in. "+
					"Put true or false in a column named disabled, and pass --ignore-column %q.",
					c.value, strings.TrimSpace(c.spelled)))
		}
	}
}

func (r *record) honour(c cell) (understood bool) {
	set, understood := happened(c)
	switch c.bearing {
	case mayClose:
		return understood && !set
	case mayOpen:
		return set || c.value == ""
	case mayBeStatus:
		return !closedStatus.MatchString(squash(c.value)) && squash(c.value) != "deleted"
	case closes:
		r.state(importexport.Disabled, set, c)
	case deletes:
		r.state(importexport.Deleted, set, c)
	case opens:
		r.state(importexport.Disabled, !set, c)
		understood = understood && c.value != ""
	case closesUntil, expires:
		understood = r.readDeadline(c)
	case isStatus:
		status := squash(c.value)
		r.state(importexport.Disabled, closedStatus.MatchString(status), c)
		r.state(importexport.Deleted, status == "deleted", c)
		understood = slices.Contains(openStatuses, status) || closedStatus.MatchString(status) || status == "deleted"
		if c.name == "state" {
			if r.watchState(c, understood); !understood {
				return true
			}
		}
	case guards:
		if (set || !understood && c.value != "[]" && c.value != "{}" && c.value != "none") &&
			(r.SecondFactor == "" || c.spelled < r.SecondFactor) {
			r.SecondFactor = c.spelled
		}
		understood = true
	case holdsSecret:
		r.readSecret(c)
		understood = true
	}
	c.top.used = true
	return understood
}

// watchState takes a bare "state" for part of a postal address, unless one of its values is a status.
// Then the others are statuses too, and may close an account. OK is also Oklahoma.
func (r *record) watchState(c cell, understood bool) {
	if !understood && c.strange == "" {
		c.strange = fmt.Sprintf("%.40q in line %d", c.value, r.Line)
	}
	c.holdsStatus = c.holdsStatus || understood && squash(c.value) != "" && squash(c.value) != "ok"
	if c.holdsStatus && c.strange != "" {
		r.reader.failure = fmt.Errorf(
			"the column %[1]q holds statuses, and Foyer cannot tell whether %[2]s lets a user sign in: put true or false in a column named "+
				"disabled, and pass --ignore-column %[1]q",
			strings.TrimSpace(c.spelled), c.strange)
	}
}

// state notes a flag. What one column sets, no other clears.
func (r *record) state(to importexport.Column, set bool, c cell) {
	if set || c.value != "" && r.Values[to] == "" && to == importexport.Disabled {
		r.Values[to] = strconv.FormatBool(set)
	}
}

// readSecret takes a secret as a second factor, unless another column says whether it is in use.
func (r *record) readSecret(c cell) {
	if c.value == "" {
		return
	}
	for _, other := range r.cells {
		if other.bearing == guards && other.value != "" && switchesFactor.MatchString(other.name) {
			r.Values[importexport.SpareTOTP] = c.value
			delete(r.Values, importexport.TOTPSecret)
			return
		}
	}
	if c.name != "totpsecret" {
		r.Values[importexport.SpareTOTP], r.SecondFactor = c.value, c.spelled
	}
}

// readDeadline takes the seconds or milliseconds since 1970 too.
func (r *record) readDeadline(c cell) (understood bool) {
	if set, ok := happened(c); ok && !set {
		return true
	}
	at, understood := importexport.ParseTime(c.value)
	if n, err := strconv.ParseInt(c.value, 10, 64); err == nil && anyDate.MatchString(c.value) {
		if at, understood = time.Unix(n, 0), true; len(c.value) > 10 {
			at = time.UnixMilli(n)
		}
	} else if c.value == "infinity" {
		at, understood = time.Date(9999, time.January, 1, 0, 0, 0, 0, time.UTC), true
	}
	to := importexport.BannedUntil
	if c.bearing == expires {
		to = importexport.ExpiresAt
	}
	// Times in this form sort as text.
	r.Values[to] = max(r.Values[to], at.UTC().Format(time.RFC3339))
	return understood
}

// verifiedNames has the names about the address first: Supabase's confirmed_at also counts a phone.
var verifiedNames = []string{
	"emailverified", "isemailverified", "emailisverified", "useremailverified", "hasverifiedemail", "verifiedemail",
	"emailconfirmed", "isemailconfirmed", "confirmedemail", "emailvalidated", "isemailvalidated",
	"emailverifiedat", "emailverifiedon", "emailverifieddate", "emailconfirmedat", "emailconfirmedon", "emailconfirmeddate",
	"emailvalidatedat",
	"verified", "isverified", "confirmed", "isconfirmed", "verifiedat", "verifiedon", "confirmedat", "confirmedon",
}

func (r *record) readVerified() {
	for _, name := range verifiedNames {
		if !r.has(name) {
			continue
		}
		c := r.take(name)
		set, ok := happened(c)
		if !ok {
			r.refuse(c, fmt.Sprintf("Use true, false or a date, not %.40q.", c.value))
		}
		if r.Values[importexport.EmailVerified] = strconv.FormatBool(set); c.value == "" && !namesMoment.MatchString(name) {
			r.Values[importexport.EmailVerified] = ""
		}
		return
	}
}
