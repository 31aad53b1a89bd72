package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"time"

	"github.com/foyer-project/foyer/test/load/drive"
)

const (
	checkPath = "/api/auth/check"
	// rounds are many and short, since the machine's speed drifts by more than the checks differ.
	rounds = 7
)

// probe is a GET that many callers make.
type probe struct {
	name, path string
	callers    []drive.Caller
}

func probeOf(name, path string, visitors []*visitor) probe {
	p := probe{name: name, path: path}
	for _, v := range visitors {
		p.callers = append(p.callers, drive.Caller{Authorization: v.bearer, Expects: v.id})
	}
	return p
}

// checks measures each kind of check as a share of /healthz: alone, beside writes, and on one connection.
func (b bench) checks(s *server) error {
	probes, err := s.probes()
	if err != nil {
		return err
	}
	others, err := s.register(connections)
	if err != nil {
		return err
	}
	quiet, err := b.inTurns(s, connections, probes)
	if err != nil {
		return err
	}
	stop := s.keepWriting(others)
	busy, err := b.inTurns(s, connections, probes)
	written, failure := stop()
	if err := errors.Join(err, failure); err != nil {
		return err
	}
	fmt.Fprintf(b.out, "work\tper second\tp99\tof /healthz\tbeside %.0f writes a second\tof /healthz\n", written)
	for i, p := range probes {
		fmt.Fprintf(b.out, "%s\t%.0f\t%s\t%.2f\t%.0f\t%.2f\n",
			p.name, quiet[i].PerSecond, brief(quiet[i].P99), quiet[i].PerSecond/quiet[0].PerSecond, busy[i].PerSecond,
			busy[i].PerSecond/busy[0].PerSecond)
	}
	alone, err := b.inTurns(s, 1, probes[:3])
	if err != nil {
		return err
	}
	fmt.Fprintln(b.out, "\non one connection\tmedian\tp99")
	for i, r := range alone {
		fmt.Fprintf(b.out, "%s\t%s\t%s\n", probes[i].name, r.Median.Round(time.Microsecond), r.P99.Round(time.Microsecond))
	}
	fmt.Fprintf(b.out, "\nprivate memory with %d active sessions: %s\n\n", crowdSize, s.memory("RssAnon"))
	return nil
}

func (b bench) inTurns(s *server, n int, probes []probe) ([]drive.Result, error) {
	loads := make([]drive.Load, len(probes))
	for i, p := range probes {
		var err error
		if loads[i], err = b.gets(s, n, p); err != nil {
			return nil, fmt.Errorf("%s: %w", p.name, err)
		}
	}
	return drive.Alternate(b.length/4, rounds, loads...)
}

// gets validates each caller's answer once, which also has the server see each token before it is measured.
func (b bench) gets(s *server, n int, p probe) (drive.Load, error) {
	conn := drive.Dial(s.port)
	defer conn.Close()
	for _, caller := range p.callers {
		if err := caller.Get(conn, p.path); err != nil {
			return nil, err
		}
	}
	if b.wrk {
		return drive.Wrk(s.dir, s.port, p.path, n, p.callers)
	}
	return drive.Gets(s.port, p.path, n, p.callers), nil
}

// probes sets up every kind of caller. Each organization has a plan, and it and its owner have metadata.
func (s *server) probes() ([]probe, error) {
	team, err := s.register(connections)
	if err != nil {
		return nil, err
	}
	keys := make([]*visitor, len(team))
	for i, owner := range team {
		if keys[i], err = s.equip(owner); err != nil {
			return nil, err
		}
	}
	realm := "/org/" + team[0].slug
	shoppers, err := s.registerIn(realm, connections)
	if err != nil {
		return nil, err
	}
	apps, err := s.addApps(team)
	if err != nil {
		return nil, err
	}
	crowd, err := s.crowd()
	return []probe{
		{"/healthz", "/healthz", []drive.Caller{{Expects: []byte(`"ok"`)}}},
		probeOf("a session's check", checkPath, team),
		probeOf("a customer's", realm+checkPath, shoppers),
		probeOf("an organization key's", checkPath+"?accept=keys", keys),
		probeOf("a first party's", checkPath+"?audience="+resource, apps.own),
		probeOf("a third party's", checkPath+"?audience="+resource, apps.other),
		probeOf("a machine's", checkPath+"?accept=keys", apps.machines),
		{fmt.Sprintf("one of %d sessions", crowdSize), checkPath, crowd},
	}, err
}

// equip gives an owner's organization a plan and a key.
func (s *server) equip(owner *visitor) (key *visitor, err error) {
	const metadata = `{"metadata": {"tier": "gold", "region": "eu"}}`
	org := "/api/admin/orgs/" + owner.orgID
	if err := errors.Join(
		s.asBackend(owner, "PUT", org+"/grant", `{"planId": "`+planID+`"}`),
		s.asBackend(owner, "PATCH", org, metadata),
		s.asBackend(owner, "PATCH", "/api/admin/users/"+string(owner.id), metadata),
	); err != nil {
		return nil, err
	}
	body, err := owner.Do("POST", "/api/orgs/current/keys", `{"name": "Load", "permissions": ["report:view"], `+stepUp+`}`,
		"Authorization", owner.bearer)
	if err != nil {
		return nil, err
	}
	var made struct{ ID, Key string }
	err = json.Unmarshal(body, &made)
	return &visitor{bearer: "Bearer " + made.Key, id: []byte(made.ID)}, err
}

func (s *server) asBackend(on *visitor, method, path, body string) error {
	_, err := on.Do(method, path, body, "Authorization", "Bearer "+s.secret)
	return err
}
