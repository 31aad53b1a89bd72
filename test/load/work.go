package main

import (
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"sync"

	"github.com/foyer-project/foyer/test/load/drive"
)

// mailSink takes the welcome emails.
var mailSink = sync.OnceValue(func() string {
	return httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { fmt.Fprint(w, `{"id": "sent"}`) })).URL
})

// visitor is a user with a connection of their own.
type visitor struct {
	*drive.Conn
	// realm is the path prefix of a customer, and slug and orgID those of the organization which a user founded.
	realm, slug, orgID                string
	credentials, bearer, refreshToken string
	adminKey, adminCookie             string
	id                                []byte
}

type work struct {
	name string
	step func(*visitor) error
}

func (w work) by(visitors []*visitor) func(int) error {
	return func(i int) error { return w.step(visitors[i]) }
}

var (
	healthz = work{"/healthz", func(v *visitor) error { return v.get("/healthz", "", []byte(`"ok"`)) }}
	check   = work{"session check", func(v *visitor) error { return v.get(checkPath, v.bearer, v.id) }}
	signIn  = work{"password sign-in", func(v *visitor) error { return v.enter("/api/auth/login", v.credentials) }}
	refresh = work{"rotating refresh", func(v *visitor) error {
		return v.enter("/api/auth/refresh", `{"refreshToken": "`+v.refreshToken+`"}`)
	}}
)

func (v *visitor) get(path, bearer string, want []byte) error {
	return drive.Caller{Authorization: bearer, Expects: want}.Get(v.Conn, v.realm+path)
}

// enter demands new tokens, and the right user where the answer names one.
func (v *visitor) enter(path, request string) error {
	body, err := v.Do("POST", v.realm+path, request, "X-Token-Transport", "body")
	if err != nil {
		return err
	}
	var answer struct {
		AccessToken, RefreshToken string
		User                      struct{ ID string }
		Organization              struct{ Slug, OrgID string }
	}
	if err := json.Unmarshal(body, &answer); err != nil {
		return err
	}
	if v.id == nil {
		v.id, v.slug, v.orgID = []byte(answer.User.ID), answer.Organization.Slug, answer.Organization.OrgID
	}
	if answer.AccessToken == "" || answer.RefreshToken == "" || answer.RefreshToken == v.refreshToken ||
		(answer.User.ID != "" && answer.User.ID != string(v.id)) {
		return fmt.Errorf("%s did not give this user new tokens", path)
	}
	v.bearer, v.refreshToken = "Bearer "+answer.AccessToken, answer.RefreshToken
	return nil
}

// register signs up staff, each with an organization.
func (s *server) register(n int) ([]*visitor, error) { return s.registerIn("", n) }

func (s *server) registerIn(realm string, n int) ([]*visitor, error) {
	visitors := make([]*visitor, n)
	for i := range visitors {
		s.registered++
		visitors[i] = &visitor{Conn: drive.Dial(s.port), realm: realm, credentials: fmt.Sprintf(
			`{"email": "load-%s-%d@example.com", `+stepUp+`, "firstName": "Load", "lastName": "Driver"}`, s.port,
			s.registered)}
		if err := visitors[i].enter("/api/auth/register", visitors[i].credentials); err != nil {
			return nil, err
		}
		visitors[i].Close()
	}
	return visitors, nil
}

// signInOnPages gives a user's Cookie header.
func (s *server) signInOnPages(email, password string) (string, error) {
	form := url.Values{"email": {email}, "password": {password}}
	request, err := http.NewRequest(http.MethodPost, "http://127.0.0.1:"+s.port+"/login", strings.NewReader(form.Encode()))
	if err != nil {
		return "", err
	}
	request.Header.Set("Sec-Fetch-Site", "same-origin")
	answer, err := http.DefaultTransport.RoundTrip(request)
	if err != nil {
		return "", err
	}
	defer answer.Body.Close()
	for _, cookie := range answer.Cookies() {
		request.AddCookie(cookie)
	}
	return request.Header.Get("Cookie"), nil
}

// password is every visitor's, and stepUp is the field by which a sensitive change gives it.
const (
	password = "violet-kettle-Morning-42"
	stepUp   = `"password": "` + password + `"`
)
