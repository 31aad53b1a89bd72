package harness

import (
	"net/http"
	"time"
)

// Key is a backend key or an organization key. Only a new one has its secret.
type Key struct {
	ID, Key, Name, Hint string
	Permissions         []string
	LastUsedAt          time.Time
}

// Backend gives a client that holds a new backend key.
func (f *Foyer) Backend(scopes ...string) *Client {
	f.t.Helper()
	return f.Client().Bearer(As[Key](f.Admin().Post("/api/admin/keys", Body{"name": "Backend", "scopes": scopes})).Key)
}

// AddKey makes a key of the client's active organization, and gives a program that holds it.
func (c *Client) AddKey(permissions ...string) (*Client, Key) {
	c.f.t.Helper()
	key := As[Key](c.Post("/api/orgs/current/keys", Body{"name": "Program", "permissions": append([]string{}, permissions...)}).
		Is(http.StatusCreated))
	return c.f.ClientIn(c.Slug).Bearer(key.Key), key
}

// ImpersonationLink gives a link that logs in as a user.
func (c *Client) ImpersonationLink(u *Client) string {
	c.f.t.Helper()
	return As[Link](c.Post("/api/admin/users/"+u.User.ID+"/impersonate?realm="+u.Slug, Body{"reason": "Ticket 7"})).URL
}

// Impersonate gives a client on another device that is logged in as a user.
func (c *Client) Impersonate(u *Client) *Client {
	c.f.t.Helper()
	support := c.f.ClientIn(u.Slug)
	return support.Enter(support.Post("/api/auth/impersonate", Body{"token": TokenOf(c.ImpersonationLink(u))}))
}
