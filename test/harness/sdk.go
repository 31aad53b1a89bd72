package harness

import (
	"encoding/json"
	"errors"
	"io/fs"
	"maps"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"sync"
	"syscall"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/need"
)

const sdkFolder = "adapters/sdk-js"

var sdk = sync.OnceValue(func() error { return runMake("examples") })

func runMake(target string) error {
	dir, err := root()
	if err != nil {
		return err
	}
	if err := errors.Join(noteSources(filepath.Join(dir, sdkFolder)), noteSources(filepath.Join(dir, "docs/examples"))); err != nil {
		return err
	}
	// Packages are tested side by side, and make must not run twice at once.
	lock, err := os.Open(filepath.Join(dir, "Makefile"))
	if err != nil {
		return err
	}
	defer lock.Close()
	if err := syscall.Flock(int(lock.Fd()), syscall.LOCK_EX); err != nil {
		return err
	}
	if out, err := exec.Command("make", "-C", dir, target).CombinedOutput(); err != nil {
		return errors.Join(err, errors.New(string(out)))
	}
	return nil
}

// noteSources looks at each source file, since go test keeps a result until a file changes that the test itself looked at.
func noteSources(dir string) error {
	return filepath.WalkDir(dir, func(path string, entry fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		if entry.Name() == "node_modules" || entry.Name() == "dist" {
			return fs.SkipDir
		}
		_, err = os.Stat(path)
		return err
	})
}

// SDK builds the JavaScript SDK's tarball and installs it in the examples, once. It gives the SDK's folder.
func SDK(t testing.TB) string {
	t.Helper()
	need.Node(t)
	require.NoError(t, sdk())
	return InRepo(t, sdkFolder)
}

// SDKScript prepares one of the TypeScript programs in the SDK's folder. It builds nothing, since the
// SDK may not compile until its types have been generated anew.
func SDKScript(t testing.TB, settings map[string]string, args ...string) *exec.Cmd {
	t.Helper()
	node := need.Node(t)
	require.NoError(t, runMake(sdkFolder+"/node_modules/.installed"))
	return Command(InRepo(t, sdkFolder), settings, node, append([]string{"--import", "tsx"}, args...)...)
}

// Example runs the start script of an app in docs/examples against this Foyer, until the test ends.
func (f *Foyer) Example(name, address string, settings map[string]string) {
	f.t.Helper()
	_, port, _ := net.SplitHostPort(address)
	env := map[string]string{"PORT": port}
	maps.Copy(env, settings)
	f.Background(f.example(name, env), address)
}

// Worker is Example for one that serves nothing. The test can also kill it earlier.
func (f *Foyer) Worker(name string, settings map[string]string) (kill func()) {
	f.t.Helper()
	p := f.launch(f.example(name, settings))
	kill = func() { p.end(syscall.SIGKILL) }
	f.t.Cleanup(kill)
	return kill
}

func (f *Foyer) example(name string, settings map[string]string) *exec.Cmd {
	f.t.Helper()
	SDK(f.t)
	dir := InRepo(f.t, "docs/examples/"+name)
	raw, err := os.ReadFile(filepath.Join(dir, "package.json"))
	require.NoError(f.t, err)
	var manifest struct{ Scripts struct{ Start string } }
	require.NoError(f.t, json.Unmarshal(raw, &manifest))

	env := map[string]string{
		"PATH": filepath.Join(dir, "node_modules/.bin") + ":" + os.Getenv("PATH"), "FOYER_URL": f.URL, "VITE_FOYER_URL": f.URL,
	}
	maps.Copy(env, settings)
	// Below npm, the server might outlive the signal that ends it.
	return Command(dir, env, "/bin/sh", "-c", "exec "+manifest.Scripts.Start)
}
