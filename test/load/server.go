package main

import (
	"cmp"
	"crypto/rand"
	"errors"
	"fmt"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"time"

	"github.com/foyer-project/foyer/test/load/drive"
)

// The one plan has a quota that no run reaches, so that every count is judged and none refused.
const (
	planID = "team"
	plans  = "- {id: " + planID + ", price: 1, limits: {seats: 50, projects: 20}, features: [api, sso], quotas: {calls: 1000000000}}"
)

// server is Foyer in production mode, with the rate limits off.
type server struct {
	binary, dir, database, port, secret string
	cmd                                 *exec.Cmd
	schema                              string
	withAdmin                           bool
	registered                          int
}

func newServer(binary, database string) (*server, error) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		return nil, err
	}
	s := &server{binary: binary, port: strconv.Itoa(listener.Addr().(*net.TCPAddr).Port), secret: rand.Text() + rand.Text()}
	if s.dir, err = os.MkdirTemp("", "foyer-load-"); err == nil {
		err = os.WriteFile(filepath.Join(s.dir, "plans.yaml"), []byte(plans), 0o600)
	}
	s.database = cmp.Or(database, "sqlite:"+filepath.Join(s.dir, "foyer.db"))
	return s, errors.Join(err, listener.Close())
}

// start gives the time from launching the process until /readyz answers.
func (s *server) start() (time.Duration, error) {
	binary, err := filepath.Abs(s.binary)
	if err != nil {
		return 0, err
	}
	s.cmd = exec.Command(binary, "serve")
	s.cmd.Dir, s.cmd.Stderr = s.dir, os.Stderr
	s.cmd.Env = []string{
		"LISTEN_ADDR=127.0.0.1:" + s.port, "DATABASE_URL=" + s.database, "FOYER_SECRET=" + s.secret, "ADMIN_API_KEY=" + s.secret,
		"PLANS_FILE=plans.yaml", "OAUTH_RESOURCES=" + resource, "RATE_LIMITS=off", "LOG_LEVEL=error", "REQUIRE_EMAIL_VERIFICATION=false",
		"RESEND_API_KEY=unused", "RESEND_API_URL=" + mailSink(),
	}
	if s.schema != "" {
		s.cmd.Env = append(s.cmd.Env, "DATABASE_SCHEMA="+s.schema)
	}
	if s.withAdmin {
		s.cmd.Env = append(s.cmd.Env, "FOYER_ADMIN_EMAIL="+adminEmail, "FOYER_ADMIN_PASSWORD="+s.secret)
	}
	began := time.Now()
	if err := s.cmd.Start(); err != nil {
		return 0, err
	}
	conn := drive.Dial(s.port)
	defer conn.Close()
	for ; time.Since(began) < 30*time.Second; time.Sleep(time.Millisecond) {
		if _, err = conn.Do("GET", "/readyz", ""); err == nil {
			return time.Since(began), nil
		}
	}
	return 0, fmt.Errorf("the server did not start: %w", err)
}

func (s *server) stop() {
	if s.cmd != nil && s.cmd.Process != nil {
		// How it ends is not what is measured.
		_, _ = s.cmd.Process.Signal(os.Interrupt), s.cmd.Wait()
	}
	s.cmd = nil
}

func (s *server) restart() (time.Duration, error) {
	s.stop()
	return s.start()
}

func (s *server) remove() error {
	s.stop()
	return os.RemoveAll(s.dir)
}

// mebibytes is zero where it is not known.
type mebibytes float64

func (m mebibytes) String() string {
	if m == 0 {
		return "unknown"
	}
	return fmt.Sprintf("%.1f MiB", float64(m))
}

// memory reads a figure of the process from Linux.
func (s *server) memory(name string) mebibytes {
	status, _ := os.ReadFile(fmt.Sprintf("/proc/%d/status", s.cmd.Process.Pid))
	found := regexp.MustCompile(name + `:\s+(\d+) kB`).FindSubmatch(status)
	if found == nil {
		return 0
	}
	kib, _ := strconv.ParseFloat(string(found[1]), 64)
	return mebibytes(kib / 1024)
}
