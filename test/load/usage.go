package main

import (
	"crypto/rand"
	"encoding/json"
	"errors"
	"fmt"
	"sync/atomic"

	"github.com/foyer-project/foyer/test/load/drive"
)

// usage has all connections count for one organization. It then kills the server, and demands that
// every count which was acknowledged is on record.
func (b bench) usage(s *server) error {
	owner, err := s.register(1)
	if err != nil {
		return err
	}
	org, conns := "/api/admin/orgs/"+owner[0].orgID, make([]*drive.Conn, connections)
	for i := range conns {
		conns[i] = drive.Dial(s.port)
	}
	if _, err := conns[0].Do("PUT", org+"/grant", `{"planId": "`+planID+`"}`, "Authorization", "Bearer "+s.secret); err != nil {
		return err
	}
	var made struct{ Key string }
	body, err := conns[0].Do("POST", "/api/admin/keys", `{"name": "load", "scopes": ["usage"]}`, "Authorization", "Bearer "+s.secret)
	if err := errors.Join(err, json.Unmarshal(body, &made)); err != nil {
		return err
	}
	backend := []string{"Authorization", "Bearer " + made.Key}
	var counted atomic.Int64
	for _, keyed := range []bool{false, true} {
		r, err := drive.Median(connections, b.length, func(i int) error {
			headers := backend
			if keyed {
				headers = append([]string{"Idempotency-Key", rand.Text()}, backend...)
			}
			_, err := conns[i].Do("POST", org+"/usage", `{"meter": "calls", "amount": 1}`, headers...)
			counted.Add(1)
			return err
		})
		if err != nil {
			return fmt.Errorf("usage: %w", err)
		}
		fmt.Fprintf(b.out, "usage of one organization, %s an Idempotency-Key: %.0f counts a second, p99 %s\n",
			map[bool]string{false: "without", true: "with"}[keyed], r.PerSecond, brief(r.P99))
	}
	return s.requireUsed(org, counted.Load())
}

func (s *server) requireUsed(org string, want int64) error {
	if err := s.cmd.Process.Kill(); err != nil {
		return err
	}
	if _, err := s.restart(); err != nil {
		return err
	}
	body, err := drive.Dial(s.port).Do("GET", org+"/usage", "", "Authorization", "Bearer "+s.secret)
	if err != nil {
		return err
	}
	var answer struct{ Items []struct{ Used int64 } }
	if err := json.Unmarshal(body, &answer); err != nil || len(answer.Items) != 1 || answer.Items[0].Used != want {
		return fmt.Errorf("%d counts were acknowledged, but after a kill the usage is %s", want, body)
	}
	return nil
}
