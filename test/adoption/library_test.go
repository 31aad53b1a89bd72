package adoption

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
)

func TestAnotherModuleUsesFoyerAsALibrary(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	require.NoError(t, os.CopyFS(dir, os.DirFS("testdata/host")))
	read := func(name string) string {
		content, err := os.ReadFile(harness.InRepo(t, name))
		require.NoError(t, err)
		return string(content)
	}
	// Foyer's own requirements spare the module a network.
	const foyer = "github.com/foyer-project/foyer"
	module := strings.Replace(read("go.mod"), "module "+foyer, "module example.com/host", 1) +
		"\nrequire " + foyer + " v0.0.0\nreplace " + foyer + " => " + harness.InRepo(t, ".") + "\n"
	require.NoError(t, os.WriteFile(filepath.Join(dir, "go.mod"), []byte(module), 0o600))
	require.NoError(t, os.WriteFile(filepath.Join(dir, "go.sum"), []byte(read("go.sum")), 0o600))

	test := exec.Command("go", "test", "-v", "-vet=off", ".")
	test.Dir = dir
	out := harness.Exec(t, test).OK()
	for _, name := range []string{"MailerContract", "BlobContract", "ProvisionerContract", "GatewayContract", "MainJobOnTheHostsAdapters"} {
		assert.Contains(t, out, "--- PASS: Test"+name)
	}
}
