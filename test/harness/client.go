package harness

import (
	"bytes"
	"encoding/json"
	"io"
	"mime/multipart"
	"net/http"
	"net/http/cookiejar"
	"net/url"
	"strings"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// UserAgent is the browser that a new client claims to be.
const UserAgent = "Mozilla/5.0 (Macintosh; Intel Mac OS X 14.5; rv:128.0) Gecko/20100101 Firefox/128.0"

// OtherUserAgent is that of a client made by Elsewhere.
const OtherUserAgent = "Mozilla/5.0 (Linux; Android 14) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/126.0.0.0 Mobile Safari/537.36"

// Body is a request's JSON. Its values are untyped, so that a test can send wrong ones.
type Body map[string]any

// Client is one device in one realm. It follows no redirect. Its requests may be made from many
// goroutines, while its fields stay as they are.
type Client struct {
	// SignedIn is the last session that Enter took. Its AccessToken goes with every request.
	SignedIn
	// Email and Password are what Login logs in with.
	Email, Password string
	// Slug names the customer realm, and is empty for the platform.
	Slug string

	f      *Foyer
	jar    http.CookieJar
	header http.Header
}

// Client gives a visitor of the platform, with an empty cookie jar.
func (f *Foyer) Client() *Client { return f.ClientIn("") }

// ClientIn gives a visitor of the customer realm with a slug, or of the platform for none.
func (f *Foyer) ClientIn(slug string) *Client {
	jar, _ := cookiejar.New(nil)
	return &Client{f: f, Slug: slug, jar: jar, header: http.Header{"User-Agent": {UserAgent}}}
}

// NewDevice gives the same person on another device, not logged in.
func (c *Client) NewDevice() *Client {
	d := c.f.ClientIn(c.Slug)
	d.Email, d.Password, d.header = c.Email, c.Password, c.header
	return d
}

// Elsewhere gives the same person in another browser, which Foyer cannot take for this one.
func (c *Client) Elsewhere() *Client { return c.NewDevice().With("User-Agent", OtherUserAgent) }

// Thief gives somebody at the same IP address and with the same user agent, who has the client's access token and nothing more.
func (c *Client) Thief() *Client {
	d := c.NewDevice().Bearer(c.AccessToken)
	d.Password = ""
	return d
}

// With gives a copy that sends one more header. Like the other copies, it shares the cookie jar.
func (c *Client) With(name, value string) *Client {
	d := *c
	d.header = c.header.Clone()
	d.header.Set(name, value)
	return &d
}

// Bearer gives a copy that sends another access token, or none.
func (c *Client) Bearer(token string) *Client {
	d := *c
	d.AccessToken = token
	return &d
}

// In gives a copy whose requests go to another realm.
func (c *Client) In(slug string) *Client {
	d := *c
	d.Slug = slug
	return &d
}

// At gives a copy whose requests go to a replica, or whose failures go to a subtest.
func (c *Client) At(f *Foyer) *Client {
	d := *c
	d.f = f
	return &d
}

// URL places a path in the client's realm. A whole address stays as it is.
func (c *Client) URL(path string) string {
	switch {
	case !strings.HasPrefix(path, "/"):
		return path
	case c.Slug == "":
		return c.f.URL + path
	}
	return c.f.URL + "/org/" + c.Slug + path
}

// Cookie gives the value that the client would send to a path, or nothing.
func (c *Client) Cookie(path, name string) string {
	u, err := url.Parse(c.URL(path))
	require.NoError(c.f.t, err)
	for _, cookie := range c.jar.Cookies(u) {
		if cookie.Name == name {
			return cookie.Value
		}
	}
	return ""
}

// Get reads a path.
func (c *Client) Get(path string) Response { return c.Do(http.MethodGet, path, nil) }

// Post sends a body, which may be nil, as do Put, Patch and Delete.
func (c *Client) Post(path string, body Body) Response { return c.Do(http.MethodPost, path, body) }

// Put is Post with another method.
func (c *Client) Put(path string, body Body) Response { return c.Do(http.MethodPut, path, body) }

// Patch is Post with another method.
func (c *Client) Patch(path string, body Body) Response { return c.Do(http.MethodPatch, path, body) }

// Delete is Post with another method.
func (c *Client) Delete(path string, body Body) Response { return c.Do(http.MethodDelete, path, body) }

// Do sends JSON with any method.
func (c *Client) Do(method, path string, body Body) Response {
	if body == nil {
		return c.Send(method, path, "", nil)
	}
	encoded, err := json.Marshal(body)
	assert.NoError(c.f.t, err)
	return c.Send(method, path, "application/json", encoded)
}

// Upload puts a file in the multipart field "file".
func (c *Client) Upload(path string, file []byte) Response {
	var body bytes.Buffer
	form := multipart.NewWriter(&body)
	part, err := form.CreateFormFile("file", "picture.png")
	require.NoError(c.f.t, err)
	_, err = part.Write(file)
	require.NoError(c.f.t, err)
	require.NoError(c.f.t, form.Close())
	return c.Send(http.MethodPut, path, form.FormDataContentType(), body.Bytes())
}

// Send sends any bytes. It fails the test on a 500, and on an answer that breaks /openapi.json.
func (c *Client) Send(method, path, contentType string, body []byte) Response {
	t := c.f.t
	r := Response{t: t, call: method + " " + path}
	request, err := http.NewRequest(method, c.URL(path), bytes.NewReader(body))
	if !assert.NoError(t, err) {
		return r
	}
	request.Header = c.header.Clone()
	// An idle connection would hold up the server's shutdown.
	request.Close = true
	if contentType != "" {
		request.Header.Set("Content-Type", contentType)
	}
	if c.AccessToken != "" {
		request.Header.Set("Authorization", "Bearer "+c.AccessToken)
	}
	client := http.Client{
		Jar: c.jar, Timeout: Patience,
		CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
	}
	response, err := client.Do(request)
	if !assert.NoError(t, err) {
		return r
	}
	defer response.Body.Close()
	r.Status, r.Header = response.StatusCode, response.Header
	r.Body, err = io.ReadAll(response.Body)
	assert.NoError(t, err)
	assert.NotEqual(t, http.StatusInternalServerError, r.Status, "%s", r)
	assert.NoError(t, c.f.conforms(request, r), "%s", r)
	return r
}
