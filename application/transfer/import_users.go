package transfer

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
)

// ImportUsers adds a file's users, with their organizations and roles. It sends no mail, and no
// event for a user: the host app knows them already.
func (s *Service) ImportUsers(ctx context.Context, rows Rows, o Options) (report Report, err error) {
	in, err := s.realm(ctx, o.Realm)
	if err != nil {
		return report, err
	}
	r := &roll{places: places{s: s, in: in, bySlug: map[string]*place{}}, byEmail: map[user.Email]*person{}}
	if err := report.judge(rows, func(row Row) error { return r.take(ctx, row) }); err != nil {
		return report, err
	}
	report.Deleted, report.AssumedVerified = r.deleted, !r.statesVerification
	for batch := range slices.Chunk(r.people, batchSize) {
		if err := r.compare(ctx, batch, &report); err != nil {
			return report, err
		}
	}
	r.count(&report)
	if !report.mayWrite(o) {
		return report, nil
	}
	done := 0
	for batch := range slices.Chunk(r.people, batchSize) {
		err := s.Store.Tx(ctx, func(tx ports.Repos) error { return s.write(ctx, tx, in, batch, report.AssumedVerified) })
		if errors.Is(err, user.ErrEmailTaken) {
			err = errors.New("somebody registered one of the addresses meanwhile")
		}
		if err != nil {
			return report, fmt.Errorf("stopped at line %d; run the import again to go on: %w", batch[0].line, err)
		}
		done += len(batch)
		o.Progress(done, len(r.people))
	}
	return report, s.record(ctx, in, "users", report)
}

// compare finds who exists already, and drops the seats that they have.
func (r *roll) compare(ctx context.Context, batch []*person, report *Report) error {
	emails := make([]user.Email, len(batch))
	for i, p := range batch {
		emails[i] = p.email
	}
	existing, err := r.s.Store.Users().ByEmails(ctx, r.in, emails)
	if err != nil {
		return err
	}
	for _, u := range existing {
		p := r.byEmail[u.Email]
		wanted := p.seats
		p.id, p.seats = u.ID, nil
		for _, seat := range wanted {
			if seat.place.exists {
				if _, err := r.s.Store.Memberships().Get(ctx, seat.place.ID, u.ID); err == nil {
					continue
				} else if !fault.Missing(err) {
					return err
				}
			}
			if u.EmailVerified || u.PasswordHash == p.hash {
				p.seats = append(p.seats, seat)
				continue
			}
			report.Invalid = append(report.Invalid, InvalidRow{
				Line: seat.line, Cause: "email: Somebody registered this address here and has not verified it, so the role could go to a stranger.",
			})
		}
	}
	return nil
}

func (r *roll) count(report *Report) {
	var touched []*place
	seen := map[*place]bool{}
	for _, p := range r.people {
		if p.id == "" {
			report.Created++
		} else {
			report.Existing++
		}
		for _, seat := range p.seats {
			report.Memberships++
			seat.place.owned = seat.place.owned || seat.role == membership.Owner
			if !seen[seat.place] {
				seen[seat.place], touched = true, append(touched, seat.place)
			}
		}
	}
	for _, org := range touched {
		if org.exists {
			report.JoinedOrgs = append(report.JoinedOrgs, org.Slug)
			continue
		}
		if report.NewOrgs++; !org.owned {
			report.Ownerless = append(report.Ownerless, org.Slug)
		}
	}
	slices.SortStableFunc(report.Invalid, func(a, b InvalidRow) int { return a.Line - b.Line })
}

func (s *Service) write(ctx context.Context, tx ports.Repos, in realm.ID, batch []*person, assumeVerified bool) error {
	now := s.Clock.Now()
	var users []user.User
	var memberships []membership.Membership
	secrets := map[string]string{}
	for _, p := range batch {
		id := p.id
		if id == "" {
			id = s.Random.ID()
			users = append(users, user.User{
				ID: id, Realm: in, Email: p.email, PasswordHash: p.hash, FirstName: p.first, LastName: p.last, Phone: p.phone,
				EmailVerified: p.verified || assumeVerified, Welcomed: true, Disabled: p.disabled,
				TOTPEnabled: p.totp != "", MailCodesEnabled: p.mailCodes, CreatedAt: now,
			})
			if p.totp != "" {
				secrets[id] = p.totp
			}
		}
		for _, seat := range p.seats {
			if err := s.store(ctx, tx, seat.place); err != nil {
				return err
			}
			memberships = append(memberships, membership.Membership{OrgID: seat.place.ID, UserID: id, Role: seat.role, CreatedAt: now})
		}
	}
	if err := tx.Users().CreateAll(ctx, users); err != nil {
		return err
	}
	for id, secret := range secrets {
		if err := s.MFA.KeepSecret(ctx, tx, id, secret); err != nil {
			return err
		}
	}
	return tx.Memberships().CreateAll(ctx, memberships)
}
