package api

import (
	"encoding/json"
	"time"

	"github.com/foyer-project/foyer/adapters/httpserver"
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/user"
)

type list[T any] struct {
	Items      []T     `json:"items"`
	NextCursor *string `json:"nextCursor"`
}

// listOf fetches the page that the request asks for and shapes its items.
func listOf[From, To any](r *request, fetch func(page.Request) (page.Of[From], error), shape func(From) To) (list[To], error) {
	asked, err := httpserver.Page(r.Ctx)
	if err != nil {
		return list[To]{}, err
	}
	found, err := fetch(asked)
	return list[To]{Items: each(found.Items, shape), NextCursor: orNull(found.Next)}, err
}

// each never gives nil, so that an empty list is [] and not null.
func each[From, To any](items []From, shape func(From) To) []To {
	shaped := make([]To, len(items))
	for i, item := range items {
		shaped[i] = shape(item)
	}
	return shaped
}

func asString[S ~string](s S) string { return string(s) }

func orNull(s string) *string {
	if s == "" {
		return nil
	}
	return &s
}

func timeOrNull(t time.Time) *time.Time {
	if t.IsZero() {
		return nil
	}
	return &t
}

func orEmpty[V any](m map[string]V) map[string]V {
	if m == nil {
		return map[string]V{}
	}
	return m
}

type acceptedBody struct {
	Message string `json:"message"`
}

type urlBody struct {
	URL string `json:"url"`
}

type emailInput struct {
	Email string `json:"email"`
	// Only the routes that mail a link have a use for these.
	onward
	wayOut
}

type tokenInput struct {
	Token string `json:"token"`
}

type contactChannelBody struct {
	Type  string `json:"type" enum:"EMAIL,PHONE"`
	Label string `json:"label"`
	Value string `json:"value"`
}

type userBody struct {
	ID              string               `json:"id"`
	Email           string               `json:"email"`
	FirstName       string               `json:"firstName"`
	LastName        string               `json:"lastName"`
	Phone           *string              `json:"phone"`
	ContactChannels []contactChannelBody `json:"contactChannels"`
	EmailVerified   bool                 `json:"emailVerified"`
	ExternalID      *string              `json:"externalId"`
	Metadata        json.RawMessage      `json:"metadata"`
}

func shapeUser(u user.User) userBody {
	return userBody{
		ID: u.ID, Email: string(u.Email), FirstName: u.FirstName, LastName: u.LastName, Phone: orNull(u.Phone), EmailVerified: u.EmailVerified,
		ExternalID: orNull(u.ExternalID), Metadata: u.Metadata.JSON(),
		ContactChannels: each(u.ContactChannels, func(c user.ContactChannel) contactChannelBody {
			return contactChannelBody{Type: string(c.Type), Label: c.Label, Value: c.Value}
		}),
	}
}

type orgBody struct {
	OrgID      string          `json:"orgId"`
	Name       string          `json:"name"`
	Slug       string          `json:"slug"`
	Type       string          `json:"type" enum:"tenant,business"`
	Status     string          `json:"status" enum:"pending,trialing,active,past_due,suspended,archived"`
	Plan       *string         `json:"plan"`
	Role       string          `json:"role"`
	AvatarURL  *string         `json:"avatarUrl"`
	Country    *string         `json:"country"`
	Currency   *string         `json:"currency"`
	RequireMFA bool            `json:"requireMfa"`
	Schema     string          `json:"schema,omitempty"`
	ExternalID *string         `json:"externalId"`
	Metadata   json.RawMessage `json:"metadata"`
}

func (a *API) shapeOrg(o access.Org) orgBody {
	body := orgBody{
		OrgID: o.ID, Name: o.Name, Slug: o.Slug, Type: "tenant", Status: string(o.State), Plan: orNull(o.Plan.PlanID),
		Role: string(o.Role), AvatarURL: orNull(a.Site.AvatarURL(o.AvatarKey)), Country: orNull(o.Country),
		Currency: orNull(o.Currency), RequireMFA: o.RequireMFA, Schema: o.StorageName, ExternalID: orNull(o.ExternalID), Metadata: o.Metadata.JSON(),
	}
	if o.IsBusiness() {
		body.Type = "business"
	}
	return body
}

func (a *API) orgOrNull(o *access.Org) *orgBody {
	if o == nil {
		return nil
	}
	return new(a.shapeOrg(*o))
}

func (a *API) org(o access.Org, err error) (orgBody, error) { return a.shapeOrg(o), err }

type auditEventBody struct {
	ID         string            `json:"id"`
	Type       string            `json:"type"`
	ActorID    *string           `json:"actorId"`
	ActorEmail *string           `json:"actorEmail"`
	OrgID      *string           `json:"orgId"`
	UserID     *string           `json:"userId"`
	IP         *string           `json:"ip"`
	Details    map[string]string `json:"details"`
	CreatedAt  time.Time         `json:"createdAt"`
}

func shapeEvent(e event.Event) auditEventBody {
	return auditEventBody{
		ID: e.ID, Type: string(e.Type), ActorID: orNull(e.ActorID), ActorEmail: orNull(e.ActorEmail), OrgID: orNull(e.OrgID),
		UserID: orNull(e.UserID), IP: orNull(e.IP), Details: orEmpty(e.Detail), CreatedAt: e.At,
	}
}
