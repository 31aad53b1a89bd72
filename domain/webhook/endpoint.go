// Package webhook holds the endpoints that events are posted to, and the delivery of each event to each of them.
package webhook

import (
	"cmp"
	"fmt"
	"net/url"
	"slices"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
)

const (
	// MaxEndpoints is how many an admin can add, beside that of WEBHOOK_URL.
	MaxEndpoints = 20
	// SettingsID is the id of the endpoint of WEBHOOK_URL. It sorts after every UUID, so it is never a cursor.
	SettingsID = "settings"

	maxURL       = 2000
	maxPatterns  = 100
	longestPause = time.Minute
)

// The faults of endpoints.
var (
	ErrNoEndpoint = fault.New(fault.KindNotFound, "NOT_FOUND", "That webhook endpoint does not exist.")
	ErrTooMany    = fault.New(fault.KindConflict, "TOO_MANY_WEBHOOKS",
		fmt.Sprintf("There can be %d webhook endpoints. Delete one first.", MaxEndpoints))
	ErrFromSettings = fault.New(fault.KindConflict, "WEBHOOK_FROM_SETTINGS",
		"This endpoint comes from the settings. Change WEBHOOK_URL or WEBHOOK_SECRET, and restart.")
)

// Endpoint is an address that gets events.
type Endpoint struct {
	ID string
	// URL and Sealed are not stored for the endpoint of WEBHOOK_URL.
	URL    string
	Events Filter
	// Sealed holds its Secrets, encrypted. OverlapUntil is when the last of those that were replaced stops signing.
	Sealed       string
	OverlapUntil time.Time
	CreatedAt    time.Time

	// FailingSince and LastError are set while it takes nothing. It then gets one retry at a time, the next at ProbeAt.
	FailingSince time.Time
	LastError    string
	ProbeAt      time.Time
	// BusyUntil is set while a job posts to it, and WakeAt while a job is planned for its next retry.
	BusyUntil, WakeAt time.Time
}

// OfSettings is the endpoint of WEBHOOK_URL, before anything has been posted to it.
func OfSettings() Endpoint { return Endpoint{ID: SettingsID, Events: Filter{everything}} }

// FromSettings reports whether this is the endpoint of WEBHOOK_URL.
func (e Endpoint) FromSettings() bool { return e.ID == SettingsID }

// Failing reports whether the latest attempts have all failed.
func (e Endpoint) Failing() bool { return !e.FailingSince.IsZero() }

// Host is the part of the address that is safe to log. The rest may hold a token.
func (e Endpoint) Host() string {
	address, err := url.Parse(e.URL)
	if err != nil {
		return ""
	}
	return address.Host
}

// Details is what an admin sets. A nil field stays as it is.
type Details struct {
	URL    *string
	Events *[]string
}

// NewEndpoint makes one that takes every event, unless the details name some.
func NewEndpoint(id string, d Details, now time.Time) (Endpoint, error) {
	e := Endpoint{ID: id, Events: Filter{everything}, CreatedAt: now}
	d.URL = cmp.Or(d.URL, new(""))
	err := e.Change(d)
	return e, err
}

// Change takes on the details, or none of them. A new address starts with a clean record.
func (e *Endpoint) Change(d Details) (err error) {
	if e.FromSettings() {
		return ErrFromSettings
	}
	changed := *e
	if d.URL != nil {
		if changed.URL, err = parseURL(*d.URL); err != nil {
			return err
		}
	}
	if d.Events != nil {
		if changed.Events, err = ParseFilter(*d.Events); err != nil {
			return err
		}
	}
	if changed.URL != e.URL {
		changed.Recover()
	}
	*e = changed
	return nil
}

func parseURL(raw string) (string, error) {
	raw = strings.TrimSpace(raw)
	address, err := url.Parse(raw)
	switch {
	case len(raw) > maxURL:
		return "", fault.Invalid("url", fmt.Sprintf("Use at most %d characters.", maxURL))
	case err != nil || address.Scheme != "https" && address.Scheme != "http" || address.Hostname() == "" ||
		strings.ContainsFunc(raw, func(r rune) bool { return r == utf8.RuneError || r == '#' || unicode.IsSpace(r) || !unicode.IsPrint(r) }):
		return "", fault.Invalid("url", "Give one address that begins with https://, and has no spaces and no #.")
	case address.User != nil:
		return "", fault.Invalid("url", "Leave the user name and the password out. The signature shows that a request comes from here.")
	}
	return raw, nil
}

// Recover records that the endpoint has taken an event, or is worth trying as if it had.
func (e *Endpoint) Recover() { e.FailingSince, e.LastError, e.ProbeAt = time.Time{}, "", time.Time{} }

// Fail records a failed attempt. The pause before the next retry grows with the length of the outage.
func (e *Endpoint) Fail(reason string, now time.Time) {
	if !e.Failing() {
		e.FailingSince = now
	}
	e.LastError = reason
	e.ProbeAt = now.Add(min(max(now.Sub(e.FailingSince)/4, time.Second), longestPause))
}

// Filter holds types such as "user.created", and prefixes such as "user.*".
type Filter []string

const everything = "*"

// ParseFilter refuses an entry that matches no type, since a misspelt one would drop events in silence.
func ParseFilter(patterns []string) (Filter, error) {
	if len(patterns) == 0 || len(patterns) > maxPatterns {
		return nil, fault.Invalid("events", fmt.Sprintf("Name 1 to %d types or prefixes, such as user.*, or * for all events.", maxPatterns))
	}
	for _, pattern := range patterns {
		if !slices.ContainsFunc(event.PublishedTypes(), Filter{pattern}.Takes) {
			return nil, fault.Invalid("events",
				fmt.Sprintf("No event has the type %.60q. Use a type such as user.created, or a prefix such as user.*.", pattern))
		}
	}
	return slices.Compact(slices.Sorted(slices.Values(patterns))), nil
}

// Takes reports whether events of a type pass the filter.
func (f Filter) Takes(t event.Type) bool {
	return slices.ContainsFunc(f, func(pattern string) bool {
		prefix, open := strings.CutSuffix(pattern, everything)
		return pattern == string(t) || open && strings.HasPrefix(string(t), prefix)
	})
}

// String lists the entries with spaces between them.
func (f Filter) String() string { return strings.Join(f, " ") }
