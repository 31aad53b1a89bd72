package transfer

import (
	"cmp"
	"context"
	"encoding/base32"
	"fmt"
	"strings"

	"github.com/foyer-project/foyer/domain/credential"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/user"
)

// details is what a file says of a user. Each of their rows must say the same, or nothing.
type details struct {
	hash, first, last, phone, totp string
	verified, disabled, mailCodes  bool
}

type person struct {
	details
	line  int
	email user.Email
	// id is set for a user who exists already.
	id    string
	seats []seat
}

type seat struct {
	line  int
	place *place
	role  membership.Role
}

// roll gathers the people of a file.
type roll struct {
	places
	people  []*person
	byEmail map[user.Email]*person
	// statesVerification is set once a record has the column.
	statesVerification bool
	deleted            int
}

func (r *roll) take(ctx context.Context, row Row) error {
	c := &cells{Row: row}
	if c.flag(Deleted) {
		r.deleted++
		return nil
	}
	_, stated := row.Values[EmailVerified]
	r.statesVerification = r.statesVerification || stated
	email, err := user.ParseEmail(row.Values[Email])
	c.check(Email, err)
	d := r.s.details(c)
	wanted, err := r.seat(ctx, c)
	if err != nil {
		return err
	}
	p := r.byEmail[email]
	if p != nil {
		p.agree(c, d, wanted)
	}
	if err := c.err(); err != nil {
		return err
	}
	if p == nil {
		p = &person{details: d, line: row.Line, email: email}
		r.people, r.byEmail[email] = append(r.people, p), p
	}
	if wanted.place != nil && p.seatIn(wanted.place) == nil {
		r.keep(wanted.place)
		p.seats = append(p.seats, wanted)
	}
	return nil
}

func (p *person) seatIn(org *place) *seat {
	for i := range p.seats {
		if p.seats[i].place == org {
			return &p.seats[i]
		}
	}
	return nil
}

// agree refuses a further row that contradicts the first, since either could be the right one.
func (p *person) agree(c *cells, d details, wanted seat) {
	if d != (details{}) && d != p.details {
		c.refuse(Email, fmt.Sprintf("Line %d has the same address with other details.", p.line))
	}
	if earlier := p.seatIn(wanted.place); earlier != nil && earlier.role != wanted.role {
		c.refuse(Role, fmt.Sprintf("Line %d gives this user another role in the same organization.", earlier.line))
	}
}

func (s *Service) details(c *cells) details {
	d := details{
		hash: strings.Clone(c.Values[PasswordHash]), first: c.name(FirstName), last: c.name(LastName), totp: s.totpSecret(c),
		verified: c.flag(EmailVerified), disabled: c.flag(Disabled), mailCodes: c.flag(MailCodes),
	}
	if d.hash != "" {
		c.check(PasswordHash, s.Hasher.Readable(d.hash))
	}
	// Auth0 fills a missing name with the address.
	if d.first+d.last == "" && !strings.Contains(c.Values[FullName], "@") {
		d.first, d.last, _ = strings.Cut(c.name(FullName), " ")
	}
	if c.Values[BannedUntil] == "infinity" || c.time(BannedUntil).After(s.Clock.Now()) {
		d.disabled = true
	}
	if raw := c.Values[Phone]; raw != "" {
		// Supabase and spreadsheets both drop the plus.
		var ok bool
		if d.phone, ok = s.Phones.E164("+"+strings.TrimPrefix(raw, "+"), ""); !ok {
			c.refuse(Phone, "Write the number with its country code, such as +14155550132.")
		}
	}
	return d
}

// totpSecret refuses a secret that it cannot keep: dropping it would take a second factor away.
func (s *Service) totpSecret(c *cells) string {
	secret := strings.TrimRight(credential.NormalizeCode(c.Values[TOTPSecret]), "=")
	if secret == "" {
		return ""
	}
	if raw, err := base32.StdEncoding.WithPadding(base32.NoPadding).DecodeString(secret); err != nil || len(raw) < 10 {
		c.refuse(TOTPSecret, "Use the secret in base32, of at least 16 characters.")
	} else if !s.CanSeal {
		c.refuse(TOTPSecret, "Set FOYER_SECRET to the server's, with which this is encrypted.")
	}
	return secret
}

// seat ignores a role without an organization, such as Supabase's "authenticated". An organization
// without a role gets the least.
func (r *roll) seat(ctx context.Context, c *cells) (seat, error) {
	name := c.name(OrgName)
	called := cmp.Or(c.name(Org), name)
	if called == "" {
		return seat{}, nil
	}
	roles := r.s.Roles.Names()
	role, err := r.s.Roles.Parse(cmp.Or(c.Values[Role], string(roles[len(roles)-1])))
	c.check(Role, err)
	found, err := r.find(ctx, called)
	if err == nil && r.bySlug[found.Slug] == nil {
		found.Name = cmp.Or(name, called)
	}
	return seat{line: c.Line, place: found, role: role}, err
}
