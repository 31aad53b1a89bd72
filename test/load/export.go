package main

import (
	"bufio"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"strings"
	"time"

	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/ports/store"
)

// export downloads the CSV of an organization's customers, and again once there are ten times as many.
func (b bench) export(s *server) error {
	const batch = orgsPerBatch * usersPerOrg
	owner, err := s.register(1)
	if err != nil {
		return err
	}
	var account struct{ Email, Password string }
	if err := json.Unmarshal([]byte(owner[0].credentials), &account); err != nil {
		return err
	}
	cookie, err := s.signInOnPages(account.Email, account.Password)
	if err != nil {
		return err
	}
	fmt.Fprintln(b.out, "\ncustomers exported\ttime\tpeak private memory")
	seeded := 0
	for _, customers := range []int{20_000, 200_000} {
		if err := s.seed(func(ctx context.Context, store store.Store) (err error) {
			for ; seeded < customers && err == nil; seeded += batch {
				_, err = seedUsers(ctx, store, realm.ID(owner[0].orgID), seeded)
			}
			return err
		}); err != nil {
			return err
		}
		if _, err := s.restart(); err != nil {
			return err
		}
		began := time.Now()
		lines, peak, err := s.download("/settings/customers/export", "orgId="+owner[0].orgID, cookie)
		if err != nil || lines != customers+1 {
			return errors.Join(fmt.Errorf("the export of %d customers has %d lines", customers, lines), err)
		}
		fmt.Fprintf(b.out, "%d\t%.1f s\t%s\n", customers, time.Since(began).Seconds(), peak)
	}
	return nil
}

// download counts the lines of a file, and looks at the server's memory after every thousand.
func (s *server) download(path, form, cookie string) (lines int, peak mebibytes, err error) {
	request, err := http.NewRequest(http.MethodPost, "http://127.0.0.1:"+s.port+path, strings.NewReader(form))
	if err != nil {
		return 0, 0, err
	}
	request.Header = http.Header{"Cookie": {cookie}, "Sec-Fetch-Site": {"same-origin"}}
	answer, err := http.DefaultTransport.RoundTrip(request)
	if err != nil {
		return 0, 0, err
	}
	defer answer.Body.Close()
	if answer.StatusCode != http.StatusOK {
		return 0, 0, fmt.Errorf("%s answered %s", path, answer.Status)
	}
	file := bufio.NewScanner(answer.Body)
	for ; file.Scan(); lines++ {
		if lines%1000 == 0 {
			peak = max(peak, s.memory("RssAnon"))
		}
	}
	return lines, peak, file.Err()
}
