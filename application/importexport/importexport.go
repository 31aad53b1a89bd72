// Package importexport brings users and organizations in from another system, and takes them out.
//
// An import validates all its files before it writes anything, then writes in short transactions so that a running server is not
// held up. What exists is never changed, so an import that was cut off is finished by running it again.
package importexport

import (
	"context"
	"fmt"
	"strconv"
	"strings"
	"time"

	"github.com/foyer-project/foyer/application/core/audit"
	"github.com/foyer-project/foyer/application/core/challenges"
	"github.com/foyer-project/foyer/application/core/orgs"
	"github.com/foyer-project/foyer/application/core/seats"
	"github.com/foyer-project/foyer/application/core/stepup"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

const batchSize = 500

// Config holds the settings for import and export.
type Config struct {
	// CanSeal is false if the installation's secret is not set.
	CanSeal bool
}

// Service holds the import and export use cases.
type Service struct {
	store      store.Store
	stepUp     *stepup.Service
	orgs       *orgs.Service
	seats      *seats.Service
	audit      *audit.Log
	challenges *challenges.Service
	slugger    ports.Slugger
	hasher     ports.PasswordHasher
	phones     ports.PhoneParser
	// scratch opens a temporary file, which holds a user import between validation and writing.
	scratch func() (ports.Scratch, error)
	clock   ports.Clock
	random  ports.Random
	roles   membership.Roles
	plans   billing.Catalog
	config  Config
}

// New returns a Service.
func New(
	store store.Store, stepUp *stepup.Service, orgs *orgs.Service, seats *seats.Service, audit *audit.Log, challenges *challenges.Service,
	slugger ports.Slugger, hasher ports.PasswordHasher, phones ports.PhoneParser, scratch func() (ports.Scratch, error), clock ports.Clock,
	random ports.Random, roles membership.Roles, plans billing.Catalog, config Config,
) *Service {
	return &Service{store, stepUp, orgs, seats, audit, challenges, slugger, hasher, phones, scratch, clock, random, roles, plans, config}
}

// Options says how to import.
type Options struct {
	// Realm is the slug of the organization whose customers these are, or empty.
	Realm       string
	DryRun      bool
	SkipInvalid bool
	// Join lists the slugs of existing organizations that the files refer to, although no import created them.
	Join []string
	// Country is assumed for phone numbers without a country code.
	Country string
	// DropUnknownHashes imports a user with an unusable hash as having no password.
	DropUnknownHashes bool
	// FallBackOnMailCodes gives emailed codes to a user whose second factor cannot be kept.
	FallBackOnMailCodes bool
	// Progress is called with the number of records written.
	Progress func(done, total int)
}

func (s *Service) realm(ctx context.Context, slug string) (realm.ID, error) {
	if slug == "" {
		return realm.Platform, nil
	}
	t, err := s.store.Tenants().BySlug(ctx, realm.Platform, strings.ToLower(slug))
	return realm.ID(t.ID), fault.Replace(err, fault.Invalid("realm", fmt.Sprintf("No organization has the slug %q.", slug)))
}

func (s *Service) record(ctx context.Context, in realm.ID, what string, r Report) error {
	if r.Created+r.Memberships == 0 {
		return nil
	}
	imported := event.Event{Type: event.Imported, Realm: in}.With(what, strconv.Itoa(r.Created))
	return s.audit.Record(ctx, s.store, event.Origin{}, imported)
}

func formatTime(t time.Time) string {
	if t.IsZero() {
		return ""
	}
	return t.Format(time.RFC3339)
}
