package harness

import (
	"bytes"
	"errors"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/foyer-project/foyer/test/need"
	"github.com/stretchr/testify/require"
)

var root = sync.OnceValues(func() (string, error) {
	module, err := exec.Command("go", "env", "GOMOD").Output()
	return filepath.Dir(strings.TrimSpace(string(module))), err
})

// InRepo gives the path of a file of the repository.
func InRepo(t testing.TB, path string) string {
	t.Helper()
	dir, err := root()
	require.NoError(t, err)
	return filepath.Join(dir, path)
}

// Each test package has its own copy, since packages are tested side by side.
var binary = sync.OnceValues(func() (string, error) {
	dir, err := root()
	if err != nil {
		return "", err
	}
	path := filepath.Join(dir, ".tools", filepath.Base(os.Args[0]), "foyer")
	build := exec.Command("go", "build", "-o", path, "./bootstrap/cmd/foyer")
	build.Dir = dir
	if out, err := build.CombinedOutput(); err != nil {
		return "", errors.Join(err, errors.New(string(out)))
	}
	return path, nil
})

// Binary builds the foyer command, once.
func Binary(t testing.TB) string {
	t.Helper()
	need.FullRun(t)
	path, err := binary()
	require.NoError(t, err)
	return path
}

// Ran is how a command ended.
type Ran struct {
	Code           int
	Stdout, Stderr string

	t testing.TB
}

// OK demands success, and gives the standard output.
func (r Ran) OK() string {
	r.t.Helper()
	require.Zero(r.t, r.Code, "%s%s", r.Stdout, r.Stderr)
	return r.Stdout
}

// Fails demands failure, and gives all that was printed.
func (r Ran) Fails() string {
	r.t.Helper()
	require.NotZero(r.t, r.Code, "%s%s", r.Stdout, r.Stderr)
	return r.Stdout + r.Stderr
}

// Exec runs a command to its end.
func Exec(t testing.TB, cmd *exec.Cmd) Ran {
	t.Helper()
	var stdout, stderr bytes.Buffer
	cmd.Stdout, cmd.Stderr = &stdout, &stderr
	if err := cmd.Run(); err != nil {
		require.ErrorAs(t, err, new(*exec.ExitError))
	}
	return Ran{Code: cmd.ProcessState.ExitCode(), Stdout: stdout.String(), Stderr: stderr.String(), t: t}
}

// Command prepares a program to run in a folder, with the settings as its whole environment.
func Command(dir string, settings map[string]string, program string, args ...string) *exec.Cmd {
	cmd := exec.Command(program, args...)
	cmd.Dir, cmd.Env = dir, []string{}
	for name, value := range settings {
		cmd.Env = append(cmd.Env, name+"="+value)
	}
	return cmd
}

// Run runs a foyer command with the installation's settings.
func (f *Foyer) Run(args ...string) Ran { return f.RunWith(nil, args...) }

// RunWith is Run with some settings changed.
func (f *Foyer) RunWith(changed map[string]string, args ...string) Ran {
	f.t.Helper()
	settings := f.environment()
	maps.Copy(settings, changed)
	return Exec(f.t, Command(f.t.TempDir(), settings, Binary(f.t), args...))
}

// RunBinary is Run with another build of Foyer.
func (f *Foyer) RunBinary(binary string, args ...string) Ran {
	f.t.Helper()
	return Exec(f.t, Command(f.t.TempDir(), f.environment(), binary, args...))
}
