// Package need hands a test the services and tools that it cannot do without.
//
// When one is missing the test is skipped, with a message that says how to turn it on. With
// FOYER_TEST_REQUIRE_ALL=1 it fails instead, so that CI cannot pass by skipping. With -short, as under make test, all are skipped.
package need

import (
	"cmp"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/require"
)

// FullRun skips a test that make test leaves to make test-all, because it takes another program or real processes.
func FullRun(t testing.TB) {
	t.Helper()
	if testing.Short() {
		t.Skip("make test-all runs this")
	}
}

// Redis returns the URL in FOYER_TEST_REDIS_URL. The server is shared: use keys of your own.
func Redis(t testing.TB) string {
	t.Helper()
	return setting(t, "Redis", "FOYER_TEST_REDIS_URL", "redis://127.0.0.1:6379/0")
}

// Chromium returns the path of a browser, from FOYER_TEST_CHROMIUM or PATH.
func Chromium(t testing.TB) string {
	t.Helper()
	return program(t, "FOYER_TEST_CHROMIUM", "install Chromium", "chromium", "chromium-browser", "google-chrome")
}

// NodeModules returns the folder in FOYER_TEST_NODE_MODULES, which holds the packages of test/package.json.
func NodeModules(t testing.TB) string {
	t.Helper()
	return setting(t, "the npm packages of test/package.json", "FOYER_TEST_NODE_MODULES", "$PWD/test/node_modules after npm install in test")
}

// Node returns the path of a Node.js that can build the JavaScript SDK, which also takes npm.
func Node(t testing.TB) string {
	t.Helper()
	FullRun(t)
	var major, minor int
	path, _ := exec.LookPath("node")
	version, _ := exec.Command(path, "--version").Output()
	_, unread := fmt.Sscanf(string(version), "v%d.%d", &major, &minor)
	if _, noNpm := exec.LookPath("npm"); unread != nil || noNpm != nil || major*100+minor < 2019 {
		missing(t, "Node.js 20.19 or later, with npm", "install both and put them on PATH")
	}
	return path
}

// SimpleSAMLphp returns the folder of version 1.19, from FOYER_TEST_SIMPLESAMLPHP or where Debian puts it.
func SimpleSAMLphp(t testing.TB) string {
	t.Helper()
	FullRun(t)
	dir := cmp.Or(os.Getenv("FOYER_TEST_SIMPLESAMLPHP"), "/usr/share/simplesamlphp")
	if _, err := os.Stat(filepath.Join(dir, "www")); err != nil {
		missing(t, "SimpleSAMLphp", "install simplesamlphp, php-cli, php-xml and php-mbstring, or set FOYER_TEST_SIMPLESAMLPHP to its folder")
	}
	return dir
}

// Checkout returns dir if it is a git checkout.
func Checkout(t testing.TB, dir string) string {
	t.Helper()
	FullRun(t)
	if _, err := os.Stat(filepath.Join(dir, ".git")); err != nil {
		missing(t, "a git checkout", "clone the repository rather than unpacking it")
	}
	return dir
}

// Tool returns the path of a program on PATH.
func Tool(t testing.TB, name string) string {
	t.Helper()
	FullRun(t)
	path, err := exec.LookPath(name)
	if err != nil {
		missing(t, name, "install it and put it on PATH")
	}
	return path
}

func setting(t testing.TB, service, variable, example string) string {
	t.Helper()
	FullRun(t)
	value := os.Getenv(variable)
	if value == "" {
		missing(t, service, fmt.Sprintf("set %s, for example to %s", variable, example))
	}
	return value
}

// program prefers the path in variable. A wrong path there is a mistake, not a reason to skip.
func program(t testing.TB, variable, install string, names ...string) string {
	t.Helper()
	FullRun(t)
	if chosen := os.Getenv(variable); chosen != "" {
		path, err := exec.LookPath(chosen)
		require.NoError(t, err, "%s does not name a program", variable)
		return path
	}
	for _, name := range names {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	missing(t, names[0], fmt.Sprintf("%s and put it on PATH, or set %s to its path", install, variable))
	return ""
}

func missing(t testing.TB, service, remedy string) {
	t.Helper()
	if os.Getenv("FOYER_TEST_REQUIRE_ALL") == "1" {
		t.Fatalf("FOYER_TEST_REQUIRE_ALL=1, but %s is missing: %s", service, remedy)
	}
	message := fmt.Sprintf("SKIPPED the tests that need %s. To run them, %s", service, remedy)
	require.NoError(t, noteSkip(message))
	t.Skip(message)
}

// noteSkip appends to the file that `make test` prints last, since go test shows skips only with -v.
func noteSkip(message string) error {
	path := os.Getenv("FOYER_TEST_SKIP_LOG")
	if path == "" {
		return nil
	}
	file, err := os.OpenFile(path, os.O_APPEND|os.O_CREATE|os.O_WRONLY, 0o600)
	if err != nil {
		return err
	}
	if _, err := fmt.Fprintln(file, message); err != nil {
		_ = file.Close()
		return err
	}
	return file.Close()
}
