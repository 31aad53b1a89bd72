package main

import (
	"crypto/rand"
	"encoding/json"
	"errors"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"time"

	"github.com/foyer-project/foyer/adapters/identity/saml/demo"
	"github.com/foyer-project/foyer/adapters/system"
	"github.com/foyer-project/foyer/test/load/drive"
)

const (
	// seated has a limit that no run reaches, so that every newcomer is counted against it.
	seated = "- {id: seated, free: true, limits: {seats: 100000}}"
	// turn is how many users one side syncs before the other goes on.
	turn = 50
)

// provider is a directory on its first sync.
type provider struct {
	*drive.Conn
	bearer, group string
	took          time.Duration
}

// scim compares one sync of some users with ten of a tenth as many, each into a new database. The
// two sides take turns, so that whatever else the machine does slows both alike.
func (b bench) scim(large *server, users int) error {
	if users%(10*turn) != 0 {
		return fmt.Errorf("-scim takes a multiple of %d", 10*turn)
	}
	whole, err := large.connect("large")
	if err != nil {
		return err
	}
	var tenths time.Duration
	for i := range 10 {
		small, err := newServer(b.binary, b.database)
		if err != nil {
			return err
		}
		tenth, err := small.connect(fmt.Sprintf("small%d", i))
		for done := 0; done < users/10 && err == nil; done += turn {
			err = errors.Join(whole.timed(whole.push), tenth.timed(tenth.push))
		}
		if err == nil {
			err = tenth.timed(func() error { return tenth.readBack(users / 10) })
			tenths += tenth.took
		}
		if err := errors.Join(err, small.remove()); err != nil {
			return err
		}
	}
	if err := whole.timed(func() error { return whole.readBack(users) }); err != nil {
		return err
	}
	fmt.Fprintf(b.out, "users\ttime\n%d, mean of ten\t%.2f s\n%d\t%.2f s\ngrows by\t%.1f\n",
		users/10, tenths.Seconds()/10, users, whole.took.Seconds(), 10*whole.took.Seconds()/tenths.Seconds())
	return nil
}

// connect starts the server, with an organization that has a domain, a token and a group that gives a role.
func (s *server) connect(schema string) (*provider, error) {
	if !strings.HasPrefix(s.database, "sqlite:") {
		s.schema = schema
	}
	if err := os.WriteFile(filepath.Join(s.dir, "plans.yaml"), []byte(seated), 0o600); err != nil {
		return nil, err
	}
	if _, err := s.start(); err != nil {
		return nil, err
	}
	owners, err := s.register(1)
	if err != nil {
		return nil, err
	}
	idp := demo.Provider{URL: "https://idp.example", Clock: system.Clock{}, Pair: sync.OnceValues(func() (string, error) {
		return demo.NewPair(time.Now().Add(-time.Hour), time.Now().AddDate(1, 0, 0))
	})}
	metadata, err := idp.Metadata()
	owner := owners[0]
	var made struct{ ID, Token string }
	step := func(bearer, method, path, body string) {
		if err == nil {
			err = call(owner.Conn, bearer, method, path, body, &made)
		}
	}
	step(owner.bearer, "POST", "/api/orgs/current/domains", `{"domain": "staff.example", `+stepUp+`}`)
	step("Bearer "+s.secret, "POST", "/api/admin/orgs/"+owner.orgID+"/domains/"+made.ID+"/verify", "")
	step(owner.bearer, "PUT", "/api/orgs/current/sso",
		fmt.Sprintf(`{"type": "saml", "metadataXml": %q, "groupRoles": {"Staff": "accountant"}, `+stepUp+`}`, metadata))
	step(owner.bearer, "POST", "/api/orgs/current/scim/token", "{"+stepUp+"}")
	step("Bearer "+made.Token, "POST", "/scim/v2/Groups", `{"displayName": "Staff"}`)
	return &provider{Conn: owner.Conn, bearer: "Bearer " + made.Token, group: "/scim/v2/Groups/" + made.ID}, err
}

func call[T any](conn *drive.Conn, bearer, method, path, body string, answer *T) error {
	said, err := conn.Do(method, path, body, "Authorization", bearer)
	if err != nil || len(said) == 0 {
		return err
	}
	return json.Unmarshal(said, answer)
}

func (p *provider) timed(work func() error) error {
	began := time.Now()
	defer func() { p.took += time.Since(began) }()
	return work()
}

// push does for each user what Entra does: it looks for them, adds them, and puts them in a group.
func (p *provider) push() error {
	for range turn {
		var answer struct{ ID string }
		name := rand.Text()[:12] + "@staff.example"
		if err := call(p.Conn, p.bearer, "GET", "/scim/v2/Users?filter="+url.QueryEscape(`userName eq "`+name+`"`), "", &answer); err != nil {
			return err
		}
		user := fmt.Sprintf(`{"userName": %q, "externalId": %q, "name": {"givenName": "Load", "familyName": "Driver"}, "emails": [{"type": `+
			`"work", "value": %[1]q}]}`, name, rand.Text())
		if err := call(p.Conn, p.bearer, "POST", "/scim/v2/Users", user, &answer); err != nil {
			return err
		}
		if err := call(p.Conn, p.bearer, "PATCH", p.group,
			`{"Operations": [{"op": "Add", "path": "members", "value": [{"value": "`+answer.ID+`"}]}]}`, &answer); err != nil {
			return err
		}
	}
	return nil
}

// readBack pages through all users as Okta's import does, and demands each of them there and in the group.
func (p *provider) readBack(users int) error {
	listed := map[string]bool{}
	for start := 1; start <= users; start += 100 {
		var page struct{ Resources []struct{ ID string } }
		if err := call(p.Conn, p.bearer, "GET", fmt.Sprintf("/scim/v2/Users?startIndex=%d&count=100", start), "", &page); err != nil {
			return err
		}
		for _, each := range page.Resources {
			listed[each.ID] = true
		}
	}
	var group struct{ Members []struct{} }
	if err := call(p.Conn, p.bearer, "GET", p.group, "", &group); err != nil || len(listed) != users || len(group.Members) != users {
		return errors.Join(fmt.Errorf("of %d users, %d are listed and %d in the group", users, len(listed), len(group.Members)), err)
	}
	return nil
}
