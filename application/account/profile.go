package account

import (
	"context"
	"fmt"
	"strings"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/onboarding"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/text"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

var errPhone = fault.Invalid("phone", "Enter the phone number with its country code, such as +1 415 555 0132.")

// Profile is a change to a user's details, as it was typed. A nil field stays as it is.
type Profile struct {
	FirstName       *string
	LastName        *string
	Phone           *string
	ContactChannels *[]user.ContactChannel
}

// UpdateProfile changes the actor's details.
func (s *Service) UpdateProfile(ctx context.Context, a access.Actor, p Profile) (updated user.User, err error) {
	if err := s.gate.Reach(ctx, a, access.Personal); err != nil {
		return updated, err
	}
	err = s.gate.ChangeUser(ctx, a, func(tx store.Repos, u user.User) error {
		if err := s.apply(&u, p, a.Org); err != nil {
			return err
		}
		updated = u
		if err := tx.Users().Update(ctx, u); err != nil {
			return err
		}
		if err := s.audit.Record(ctx, tx, a.Origin(), event.OfUser(event.UserUpdated, u)); err != nil || a.Org == nil {
			return err
		}
		org, err := tx.Tenants().Lock(ctx, a.Realm.ID, a.Org.ID)
		if err != nil {
			return fault.Replace(err, nil)
		}
		return s.orgs.CompleteStep(ctx, tx, a.Origin(), org, onboarding.Profile)
	})
	return updated, err
}

func (s *Service) apply(u *user.User, p Profile, org *access.Org) (err error) {
	country := ""
	if org != nil {
		country = org.Country
	}
	wrong := fault.Fields{}
	if p.FirstName != nil {
		u.FirstName, err = text.Required("firstName", *p.FirstName, "your first name")
		wrong.Check("firstName", err)
	}
	if p.LastName != nil {
		u.LastName, err = text.Optional("lastName", *p.LastName)
		wrong.Check("lastName", err)
	}
	if p.Phone != nil {
		if u.Phone = text.Pasted(*p.Phone); u.Phone != "" {
			u.Phone, err = s.phone(u.Phone, country)
			wrong.Check("phone", err)
		}
	}
	if p.ContactChannels != nil {
		u.ContactChannels = s.channels(wrong, *p.ContactChannels, country)
	}
	return wrong.Err()
}

func (s *Service) phone(raw, country string) (string, error) {
	if number, ok := s.phones.E164(text.Pasted(raw), country); ok {
		return number, nil
	}
	return "", errPhone
}

func (s *Service) channels(wrong fault.Fields, typed []user.ContactChannel, country string) []user.ContactChannel {
	if len(typed) > user.MaxContactChannels {
		wrong["contactChannels"] = fmt.Sprintf("Keep at most %d contact channels.", user.MaxContactChannels)
		return nil
	}
	channels := make([]user.ContactChannel, len(typed))
	for i, c := range typed {
		field := fmt.Sprintf("contactChannels[%d].", i)
		var err error
		c.Label, err = text.Optional("label", c.Label)
		wrong.Check(field+"label", err)
		switch c.Type = user.ChannelType(strings.ToUpper(strings.TrimSpace(string(c.Type)))); c.Type {
		case user.ChannelEmail:
			email, err := user.ParseEmail(c.Value)
			wrong.Check(field+"value", err)
			c.Value = string(email)
		case user.ChannelPhone:
			c.Value, err = s.phone(c.Value, country)
			wrong.Check(field+"value", err)
		default:
			wrong[field+"type"] = "Use the type EMAIL or PHONE."
		}
		channels[i] = c
	}
	return channels
}

// Activity lists what happened to the actor's own account, the newest first.
func (s *Service) Activity(ctx context.Context, a access.Actor, p page.Request) (page.Of[event.Event], error) {
	return s.store.Events().List(ctx, store.EventFilter{UserID: a.User.ID}, p)
}
