package admin

import (
	"cmp"
	"context"
	"slices"

	"github.com/foyer-project/foyer/domain/email"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

// Moment is one entry of a timeline: an event, or else an email.
type Moment struct {
	Event *event.Event
	Mail  *email.Record
}

func (m Moment) id() string {
	if m.Mail != nil {
		return m.Mail.ID
	}
	return m.Event.ID
}

// topics maps each timeline topic to its event type prefixes. Email has none.
var topics = map[string][]string{
	"billing": {
		"subscription.", "billing.", "usage.", "admin.trial", "admin.plan", "admin.grant", "organization.suspended", "organization.restored",
	},
	"members": {"membership.", "invite.", "user.", "key."},
	"sign-ins": {
		"session.", "mfa.", "password.", "passkey.", "sso.", "domain.", "organization.sso", "organization.domain", "app.", "impersonation.",
	},
	"mail": nil,
}

// Timeline merges what happened in the organization, what happened to its members' accounts, and the emails to members and invitees,
// the newest first. An empty topic means all.
func (m ManagedOrg) Timeline(ctx context.Context, topic string, p page.Request) (page.Of[Moment], error) {
	return m.c.timeline(ctx, topic, p, store.MailFilter{Realm: m.Realm.ID, OrgOf: m.Org.ID}, store.EventFilter{OrgID: m.Org.ID},
		store.EventFilter{MembersOf: m.Org.ID})
}

// Timeline is ManagedOrg.Timeline for one user. It includes events about their address from before the account existed.
func (c Console) Timeline(ctx context.Context, u user.User, topic string, p page.Request) (page.Of[Moment], error) {
	return c.timeline(ctx, topic, p, store.MailFilter{Realm: u.Realm, User: &u}, store.EventFilter{UserID: u.ID},
		store.EventFilter{Address: u.Email, Realm: u.Realm})
}

// timeline pages all of its sources with one cursor, since all of their ids sort by time.
func (c Console) timeline(
	ctx context.Context, topic string, p page.Request, mail store.MailFilter, events ...store.EventFilter,
) (found page.Of[Moment], err error) {
	types, known := topics[topic]
	if !known && topic != "" {
		return found, fault.Invalid("topic", "Choose billing, members, sign-ins or mail.")
	}
	var all []Moment
	more := p
	more.Limit++
	if topic == "" || topic == "mail" {
		sent, err := c.s.store.Mails().Filter(ctx, mail, more)
		if err != nil {
			return found, err
		}
		for _, m := range sent.Items {
			m.Sealed = ""
			all = append(all, Moment{Mail: &m})
		}
	}
	for _, f := range events {
		if f.Topics = types; topic == "mail" {
			break
		}
		happened, err := c.s.store.Events().List(ctx, f, more)
		if err != nil {
			return found, err
		}
		for _, e := range happened.Items {
			all = append(all, Moment{Event: &e})
		}
	}
	slices.SortFunc(all, func(a, b Moment) int { return cmp.Compare(b.id(), a.id()) })
	return page.Cut(all, p, Moment.id), nil
}
