package event

import (
	"maps"
	"strconv"
	"time"

	"github.com/foyer-project/foyer/domain/apps"
	"github.com/foyer-project/foyer/domain/invite"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/domain/wholesale"
)

// Origin says who did something, and from where. The zero Origin is Foyer itself.
type Origin struct {
	ActorID    string
	ActorEmail string
	IP         string
	// OrgID is the actor's active organization. An event that names none is filed there.
	OrgID string
	// KeyID is the backend key that did it, whose name stands in for ActorEmail.
	KeyID string
	// Impersonator names whoever did it in the actor's name.
	Impersonator string
}

// OfUser describes something that happened to a user.
func OfUser(t Type, u user.User) Event {
	return Event{Type: t, Realm: u.Realm, UserID: u.ID, Detail: Detail{
		"email": string(u.Email), "firstName": u.FirstName, "lastName": u.LastName, "state": string(u.State()),
	}}.With("externalId", u.ExternalID)
}

// OfOrg describes something that happened to an organization.
func OfOrg(t Type, o tenant.Tenant, now time.Time) Event {
	e := Event{Type: t, Realm: o.Realm, OrgID: o.ID, Detail: Detail{"name": o.Name, "slug": o.Slug, "status": string(o.Status(now))}}
	if has := o.Entitlement(now); !o.IsBusiness() {
		e = e.With("plan", has.PlanID).With("planSource", string(has.Source)).With("paid", strconv.FormatBool(o.Subscription.Paid(now)))
	}
	return e.With("schema", o.StorageName).With("externalId", o.ExternalID)
}

// OfMember describes something that happened to a user's membership.
func OfMember(t Type, m membership.Membership, u user.User) Event {
	return Event{Type: t, Realm: u.Realm, OrgID: m.OrgID, UserID: u.ID, Detail: Detail{"email": string(u.Email), "role": string(m.Role)}}.
		With("userExternalId", u.ExternalID)
}

// OfInvite describes something that happened to an invitation.
func OfInvite(t Type, offer invite.Invite) Event {
	return Event{Type: t, Realm: offer.Realm, OrgID: offer.OrgID, Detail: Detail{"email": string(offer.Email), "role": string(offer.Role)}}
}

// With adds a detail, unless it is empty.
func (e Event) With(name, value string) Event {
	if value != "" {
		detail := Detail{name: value}
		maps.Insert(detail, maps.All(e.Detail))
		e.Detail = detail
	}
	return e
}

// WithTime adds a time, unless it is zero.
func (e Event) WithTime(name string, t time.Time) Event {
	if t.IsZero() {
		return e
	}
	return e.With(name, t.Format(time.RFC3339))
}

// In files the event in an organization's audit log.
func (e Event) In(orgID string) Event {
	e.OrgID = orgID
	return e
}

// OfWholesale is an event about a customer's application, in the organization that they buy from.
func OfWholesale(t Type, u user.User, w wholesale.Application) Event {
	return OfUser(t, u).In(string(u.Realm)).
		With("accountType", w.AccountType()).With("companyName", w.CompanyName).With("businessType", w.BusinessType).
		With("paymentTerms", w.PaymentTerms).With("priceList", w.PriceList).With("reason", w.Reason)
}

// OfApp describes something that an admin did to an app.
func OfApp(t Type, a apps.App) Event {
	return Event{Type: t, Realm: realm.Platform, Detail: Detail{"app": a.Name, "clientId": a.ClientID}}
}

// OfGrant describes something that happened between a user and an app.
func OfGrant(t Type, u user.User, a apps.App, g apps.Grant) Event {
	return OfUser(t, u).In(g.OrgID).With("app", a.Name).With("clientId", a.ClientID).With("scope", g.Scopes.String()).
		With("resource", g.Resource)
}
