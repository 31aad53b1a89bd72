package api

import (
	"encoding/json"
	"time"

	"github.com/foyer-project/foyer/adapters/httpserver"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/user"
)

// List is one page of a list.
type List[T any] struct {
	Items      []T     `json:"items"`
	NextCursor *string `json:"nextCursor"`
}

// ListOf fetches the page that the request asks for and shapes its items.
func ListOf[From, To any](r *Request, fetch func(page.Request) (page.Of[From], error), shape func(From) To) (List[To], error) {
	asked, err := httpserver.Page(r.Ctx)
	if err != nil {
		return List[To]{}, err
	}
	found, err := fetch(asked)
	return List[To]{Items: Each(found.Items, shape), NextCursor: OrNull(found.Next)}, err
}

// Each never gives nil, so that an empty list is [] and not null.
func Each[From, To any](items []From, shape func(From) To) []To {
	shaped := make([]To, len(items))
	for i, item := range items {
		shaped[i] = shape(item)
	}
	return shaped
}

// AsString converts a named string, for use with Each.
func AsString[S ~string](s S) string { return string(s) }

// OrNull makes an empty string null.
func OrNull(s string) *string {
	if s == "" {
		return nil
	}
	return &s
}

// TimeOrNull makes a zero time null.
func TimeOrNull(t time.Time) *time.Time {
	if t.IsZero() {
		return nil
	}
	return &t
}

// OrEmpty makes a nil map {} instead of null.
func OrEmpty[V any](m map[string]V) map[string]V {
	if m == nil {
		return map[string]V{}
	}
	return m
}

type AcceptedBody struct {
	Message string `json:"message"`
}

// UrlBody is spelt as the schema Url, which generated clients know.
type UrlBody struct {
	URL string `json:"url"`
}

type EmailInput struct {
	Email string `json:"email"`
	// Only the routes that email a link use these.
	Onward
	WayOut
}

type TokenInput struct {
	Token string `json:"token"`
}

type ContactChannelBody struct {
	Type  string `json:"type" enum:"EMAIL,PHONE"`
	Label string `json:"label"`
	Value string `json:"value"`
}

type UserBody struct {
	ID              string               `json:"id"`
	Email           string               `json:"email"`
	FirstName       string               `json:"firstName"`
	LastName        string               `json:"lastName"`
	Phone           *string              `json:"phone"`
	ContactChannels []ContactChannelBody `json:"contactChannels"`
	EmailVerified   bool                 `json:"emailVerified"`
	ExternalID      *string              `json:"externalId"`
	Metadata        json.RawMessage      `json:"metadata"`
}

func ShapeUser(u user.User) UserBody {
	return UserBody{
		ID: u.ID, Email: string(u.Email), FirstName: u.FirstName, LastName: u.LastName, Phone: OrNull(u.Phone), EmailVerified: u.EmailVerified,
		ExternalID: OrNull(u.ExternalID), Metadata: u.Metadata.JSON(),
		ContactChannels: Each(u.ContactChannels, func(c user.ContactChannel) ContactChannelBody {
			return ContactChannelBody{Type: string(c.Type), Label: c.Label, Value: c.Value}
		}),
	}
}
