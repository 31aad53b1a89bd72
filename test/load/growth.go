package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/foyer-project/foyer/ports/store"
	"github.com/foyer-project/foyer/test/load/drive"
)

const adminEmail = "admin@example.com"

func growthWorks() []work {
	works := []work{healthz, check, signIn}
	list := func(path string, bearer func(*visitor) string) {
		works = append(works, work{"GET " + path, func(v *visitor) error { return v.get(path, bearer(v), []byte(`"items"`)) }})
	}
	for _, path := range []string{
		"auth/sessions", "orgs", "orgs/current/members", "orgs/current/invites", "orgs/current/customers", "orgs/current/audit",
	} {
		list("/api/"+path+"?limit=1", func(v *visitor) string { return v.bearer })
	}
	for _, path := range []string{"users", "orgs", "audit", "mail", "events"} {
		list("/api/admin/"+path+"?limit=30", func(v *visitor) string { return v.adminKey })
	}
	for _, shown := range [][2]string{
		{"/admin", "Conversions"}, {"/admin/search?q=user7", "user7"}, {"/admin/search?q=seeded", "Seeded"},
		{"/admin/search?q=org-5", "org-5"}, {"/admin/search?q=nobody", "Nothing begins"},
	} {
		works = append(works, work{"GET " + shown[0], func(v *visitor) error {
			body, err := v.Do("GET", shown[0], "", "Cookie", v.adminCookie)
			if err == nil && !bytes.Contains(body, []byte(shown[1])) {
				return fmt.Errorf("the page lacks %q", shown[1])
			}
			return err
		}})
	}
	return works
}

// growth has a small and a large installation take turns, so that the machine's moods fall on both.
func (b bench) growth(small *server) (err error) {
	large, err := newServer(b.binary, b.database)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, large.remove()) }()
	small.schema, large.schema = "small", "large"
	few, err := small.populate(10_000)
	if err != nil {
		return err
	}
	many, err := large.populate(100_000)
	if err != nil {
		return err
	}
	fmt.Fprintln(b.out, "work, per second\t100,000 users\t1,000,000 users\ttime grows by")
	for _, w := range growthWorks() {
		r, err := drive.InTurns(connections, b.length/5, 7, w.by(few), w.by(many))
		if err != nil {
			return fmt.Errorf("%s: %w", w.name, err)
		}
		fmt.Fprintf(b.out, "%s\t%.0f\t%.0f\t%.2f\n", w.name, r[0].PerSecond, r[1].PerSecond, r[0].PerSecond/r[1].PerSecond)
	}
	return nil
}

// populate seeds organizations, starts the server, and gives visitors who are admins too.
func (s *server) populate(orgs int) ([]*visitor, error) {
	if strings.HasPrefix(s.database, "sqlite:") {
		s.schema = ""
	}
	if err := s.seed(func(ctx context.Context, store store.Store) error {
		_, err := seedOrgs(ctx, store, orgs, 1)
		return err
	}); err != nil {
		return nil, err
	}
	s.withAdmin = true
	if _, err := s.start(); err != nil {
		return nil, err
	}
	cookie, err := s.signInOnPages(adminEmail, s.secret)
	if err == nil {
		err = s.seed(enrolAdmin)
	}
	if err != nil {
		return nil, err
	}
	team, err := s.register(connections)
	for _, v := range team {
		v.adminKey, v.adminCookie = "Bearer "+s.secret, cookie
	}
	return team, err
}
