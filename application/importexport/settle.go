package importexport

import (
	"context"
	"fmt"

	"github.com/foyer-project/foyer/domain/directory"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/user"
)

const noteLacking = "here already without the password or the second factor that the files give them"

// settle compares people with the existing users, counts them, and spools them for writing.
func (r *userImport) settle(ctx context.Context, batch []*person) error {
	byEmail, byID, err := r.existing(ctx, batch)
	if err != nil {
		return err
	}
	for _, p := range batch {
		u, exists := byEmail[p.Email]
		holder, taken := byID[p.ExternalID]
		switch {
		case exists && p.Disabled == yes && !u.Disabled:
			r.report.refuse(p.Position,
				fmt.Sprintf("%s: This account is closed in the file but open here, and an import changes no user. Disable %s in the console.",
					Disabled, p.Email))
			continue
		case exists:
			if err := r.keepExisting(ctx, p, u); err != nil {
				return err
			}
		case taken && !p.GuessedID:
			r.report.refuse(p.Position, fmt.Sprintf("%s: It is that of the user %s.", ExternalID, holder))
			continue
		case r.refuseForeignSeats(p):
			continue
		default:
			r.report.GuessedIDsIgnored = r.report.GuessedIDsIgnored || taken
			r.countNew(p)
		}
		r.countSeats(p, u.Disabled || p.Disabled == yes)
		if _, err := r.people.put(*p); err != nil {
			return err
		}
	}
	return nil
}

func (r *userImport) existing(
	ctx context.Context, batch []*person,
) (byEmail map[user.Email]user.User, byID map[string]user.Email, err error) {
	emails, ids := make([]user.Email, len(batch)), make([]string, len(batch))
	for i, p := range batch {
		emails[i], ids[i] = p.Email, p.ExternalID
	}
	users, err := r.s.store.Users().ByEmails(ctx, r.in, emails)
	if err != nil {
		return nil, nil, err
	}
	holders, err := r.s.store.Users().ByExternalIDs(ctx, r.in, ids)
	byEmail, byID = map[user.Email]user.User{}, map[string]user.Email{}
	for _, u := range users {
		byEmail[u.Email] = u
	}
	for _, u := range holders {
		byID[u.ExternalID] = u.Email
	}
	return byEmail, byID, err
}

// keepExisting drops the memberships that a user has already.
func (r *userImport) keepExisting(ctx context.Context, p *person, u user.User) error {
	r.report.Existing++
	if p.Hash != "" && !u.HasPassword() || (p.TOTP != "" || p.MailCodes == yes) && !u.HasSecondFactor() {
		r.report.Notes[noteLacking]++
	}
	wanted := p.Seats
	p.UserID, p.Seats = u.ID, nil
	for _, seat := range wanted {
		org, removed := r.bySlug[seat.Org], false
		if org.exists {
			_, err := r.s.store.Memberships().Get(ctx, org.id, u.ID)
			if err == nil {
				continue
			} else if fault.Missing(err) {
				removed, err = r.s.store.Removals().Has(ctx, directory.Removal{OrgID: org.id, UserID: u.ID})
			}
			if err != nil {
				return err
			}
		}
		switch {
		case org.foreign:
			r.report.refuse(seat.Position, "org: "+org.whyForeign())
		case removed:
			r.report.refuse(seat.Position, fmt.Sprintf("org: This user was removed from %s. An invitation lets them back in.", org.slug))
		case !u.EmailVerified && u.PasswordHash != p.Hash:
			r.report.refuse(seat.Position,
				"email: Somebody registered this address here and has not verified it, so the role could go to a stranger.")
		case !p.GuessedID && directory.Differ(u.ExternalID, p.ExternalID):
			r.report.refuse(seat.Position, "external_id: The user who has this address here has another id, so the role could go to a stranger.")
		default:
			p.Seats = append(p.Seats, seat)
		}
	}
	return nil
}

// refuseForeignSeats reports whether a new user would join an organization that may be a stranger's.
func (r *userImport) refuseForeignSeats(p *person) (refused bool) {
	for _, seat := range p.Seats {
		if org := r.bySlug[seat.Org]; org.foreign {
			r.report.refuse(seat.Position, "org: "+org.whyForeign())
			refused = true
		}
	}
	return refused
}

func (r *userImport) countNew(p *person) {
	r.report.Created++
	if !p.statesVerification {
		p.Verified, r.report.AssumedVerified = yes, true
	}
	if p.Disabled == yes {
		r.report.Disabled++
	}
	if p.Hash == "" {
		r.report.WithoutPassword++
	}
	for _, note := range p.notes {
		r.report.Notes[note]++
	}
}

func (r *userImport) countSeats(p *person, disabled bool) {
	for _, seat := range p.Seats {
		r.report.Memberships++
		org := r.bySlug[seat.Org]
		if !org.joined {
			r.joined = append(r.joined, org)
		}
		org.joined, org.owned = true, org.owned || seat.Role == membership.Owner
		if !disabled {
			org.newcomers++
		}
	}
}

func (r *userImport) countOrgs(ctx context.Context) error {
	for _, org := range r.joined {
		if org.exists {
			r.report.JoinedOrgs = append(r.report.JoinedOrgs, org.slug)
			if err := r.reportSeats(ctx, org); err != nil {
				return err
			}
			continue
		}
		if r.report.NewOrgs++; !org.owned {
			r.report.Ownerless = append(r.report.Ownerless, org.slug)
		}
	}
	return nil
}

// reportSeats reports how the new members affect an existing organization's seats and bill. An import never skips anybody for lack of
// a seat.
func (r *userImport) reportSeats(ctx context.Context, joined *place) error {
	if r.in != realm.Platform || joined.newcomers == 0 {
		return nil
	}
	org, err := r.s.store.Tenants().ByID(ctx, r.in, joined.id)
	if err != nil {
		return err
	}
	count, err := r.s.seats.CountWith(ctx, org, int(joined.newcomers))
	if count.Unseated > 0 {
		r.report.Unseated[org.Slug] = count.Unseated
	}
	if org.Subscription.PerSeat && org.Subscription.Held() {
		r.report.Charged = append(r.report.Charged, org.Slug)
	}
	return err
}
