package importexport

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// person is a user as they will be written.
type person struct {
	Position
	details
	Email     user.Email
	GuessedID bool `json:",omitzero"`
	// UserID is set for a user who exists already.
	UserID string `json:",omitzero"`
	Seats  []seat `json:",omitzero"`

	// These are used only during validation.
	notes              []string
	secondFactor       string
	statesVerification bool
}

type seat struct {
	Position
	Org  string
	Role membership.Role
}

// userImport holds the state of a user import. Records go into the ledger one by one, come out grouped by user, and are spooled as people
// until all are validated, so that little is held in memory.
type userImport struct {
	places
	files   []File
	options Options
	report  *Report
	ledger  *ledger
	people  *spool[person]
	// joined lists the organizations that get a member.
	joined []*place
	// statesVerification is set for a file once one of its records has the column, and
	// supplementsVerify once a table of addresses has it.
	statesVerification []bool
	supplementsVerify  bool
	// nationalPhones is set once a number without a plus cannot begin with a country code.
	nationalPhones bool
	// clashes holds, by an entry's place in the ledger, a record that has its id with another address.
	clashes map[int64]Position
}

// ImportUsers adds the users of some files, merged by address, with their organizations and roles. It sends no email, and no event
// for a user: the host app knows them already.
func (s *Service) ImportUsers(ctx context.Context, files []File, o Options) (report Report, err error) {
	in, err := s.realm(ctx, o.Realm)
	if err != nil {
		return report, err
	}
	if o.Country, err = tenant.ParseCountry(o.Country); err != nil {
		return report, fmt.Errorf("--country: %w", err)
	}
	var room [2]ports.Scratch
	for i := range room {
		if room[i], err = s.scratch(); err != nil {
			return report, err
		}
		defer room[i].Close()
	}
	report.Notes, report.Unseated = map[string]int{}, map[string]int64{}
	r := &userImport{
		places: newPlaces(s, in, o), files: files, options: o, report: &report, statesVerification: make([]bool, len(files)),
		ledger: &ledger{entries: newSpool[entry](room[0])}, people: newSpool[person](room[1]), clashes: map[int64]Position{},
	}
	if err := r.validate(ctx); err != nil || !report.mayWrite(o) {
		return report, err
	}
	done := 0
	err = r.people.batches(commitEvery(report.Created+report.Existing), func(batch []person) error {
		err := s.store.Tx(ctx, func(tx store.Repos) error {
			for part := range slices.Chunk(batch, batchSize) {
				if err := r.write(ctx, tx, part); err != nil {
					return err
				}
			}
			return r.queueSeatUpdates(ctx, tx, batch)
		})
		if errors.Is(err, user.ErrEmailTaken) {
			err = errors.New("somebody took one of the addresses or ids meanwhile")
		}
		if err != nil {
			return fmt.Errorf("stopped at %s; run the import again to go on: %w", batch[0].In(files), err)
		}
		done += len(batch)
		o.Progress(done, report.Created+report.Existing)
		return nil
	})
	if err != nil {
		return report, err
	}
	return report, s.record(ctx, in, "users", report)
}

// commitEvery grows with the import. Addresses and ids come in no order, so in a large index each
// row of a small transaction would rewrite a page of its own. The cap keeps a running server's writes from waiting long.
func commitEvery(users int) int { return min(max(users/100, batchSize), 20*batchSize) }

func (r *userImport) validate(ctx context.Context) error {
	for i, file := range r.files {
		err := file.each(func(row Row) error { return errors.Join(ctx.Err(), r.take(ctx, Position{i, row.Line}, row)) })
		if err != nil {
			return err
		}
	}
	for group := range r.ledger.grouped(byID) {
		if err := r.link(group); err != nil {
			return err
		}
	}
	var batch []*person
	for group := range r.ledger.users() {
		entries, err := r.entries(group)
		if err != nil {
			return err
		}
		if p := r.merge(entries); p != nil {
			batch = append(batch, p)
		}
		if len(batch) == batchSize {
			if err := r.settle(ctx, batch); err != nil {
				return err
			}
			batch = nil
		}
	}
	err := r.settle(ctx, batch)
	if r.ledger = nil; err != nil {
		return err
	}
	return r.countOrgs(ctx)
}

// cite names a position at the beginning of a sentence.
func (r *userImport) cite(at Position) string { return "L" + strings.TrimPrefix(at.In(r.files), "l") }

func (r *userImport) write(ctx context.Context, tx store.Repos, batch []person) error {
	now := r.s.clock.Now()
	var users []user.User
	var memberships []membership.Membership
	secrets := map[string]string{}
	for _, p := range batch {
		if p.GuessedID && r.report.GuessedIDsIgnored {
			p.ExternalID = ""
		}
		if p.UserID == "" {
			p.UserID = r.s.random.ID()
			users = append(users, user.User{
				ID: p.UserID, Realm: r.in, Email: p.Email, ExternalID: p.ExternalID, PasswordHash: p.Hash, FirstName: p.First, LastName: p.Last,
				Metadata: p.Metadata, PrivateMetadata: p.PrivateMetadata, TermsAgreedAt: p.TermsAgreedAt,
				Phone: p.Phone, EmailVerified: p.Verified == yes, Welcomed: true, Disabled: p.Disabled == yes,
				TOTPEnabled: p.TOTP != "", MailCodesEnabled: p.MailCodes == yes, CreatedAt: now,
			})
			if p.TOTP != "" {
				secrets[p.UserID] = p.TOTP
			}
		}
		for _, seat := range p.Seats {
			org := r.bySlug[seat.Org]
			if err := r.s.savePlaces(ctx, tx, org, tenant.Tenant{Realm: r.in}); err != nil {
				return err
			}
			memberships = append(memberships, membership.Membership{OrgID: org.id, UserID: p.UserID, Role: seat.Role, CreatedAt: now})
		}
	}
	if err := tx.Users().CreateAll(ctx, users); err != nil {
		return err
	}
	for id, secret := range secrets {
		if err := r.s.stepUp.ImportTOTP(ctx, tx, id, secret); err != nil {
			return err
		}
	}
	return tx.Memberships().CreateAll(ctx, memberships)
}

// queueSeatUpdates queues a seat update for each existing organization that gained members in a batch.
func (r *userImport) queueSeatUpdates(ctx context.Context, tx store.Repos, batch []person) error {
	grown := map[string]bool{}
	for _, p := range batch {
		for _, seat := range p.Seats {
			if org := r.bySlug[seat.Org]; org.exists {
				grown[org.id] = true
			}
		}
	}
	for _, id := range slices.Sorted(maps.Keys(grown)) {
		if err := r.s.seats.Changed(ctx, tx, r.in, id, false); err != nil {
			return err
		}
	}
	return nil
}
