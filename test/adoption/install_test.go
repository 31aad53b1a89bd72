package adoption

import (
	"debug/buildinfo"
	"debug/elf"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
	"github.com/foyer-project/foyer/test/need"
)

func assertStatic(t *testing.T, binary string) {
	program, err := elf.Open(binary)
	require.NoError(t, err)
	defer program.Close()
	libraries, err := program.ImportedLibraries()
	require.NoError(t, err)
	assert.Empty(t, libraries)
	assert.Nil(t, program.Section(".interp"), "it needs no loader")
	// A static C library would still load its resolver at run time.
	built, err := buildinfo.ReadFile(binary)
	require.NoError(t, err)
	assert.Regexp(t, `-tags=.*netgo`, built.String())
}

func TestPackedAndInstalledBinariesRunTheMainJobFromAnEmptyFolder(t *testing.T) {
	t.Parallel()
	origin := need.Checkout(t, harness.InRepo(t, "."))
	need.Node(t)
	clone, installed, unpacked := t.TempDir(), t.TempDir(), t.TempDir()
	run := func(program string, args ...string) string {
		cmd := exec.Command(need.Tool(t, program), args...)
		cmd.Dir, cmd.Env = clone, append(os.Environ(), "GOBIN="+installed)
		return harness.Exec(t, cmd).OK()
	}
	run("git", "clone", "--quiet", "file://"+origin, ".")
	run("make", "install", "dist", "VERSION=1.2.3")
	archives, err := filepath.Glob(filepath.Join(clone, "dist", "foyer-1.2.3-*.tar.gz"))
	require.NoError(t, err)
	require.Len(t, archives, 1)
	run("tar", "-xzf", archives[0], "-C", unpacked, "--strip-components=1")
	require.NoError(t, os.RemoveAll(clone))

	assertLinksLeadSomewhere(t, unpacked)
	assert.Contains(t, text(t, filepath.Join(unpacked, "docs/examples/react/package.json")), `"file:../../../dist/foyer-sdk.tgz"`)
	assert.Contains(t, harness.Exec(t, exec.Command("tar", "-tzf", filepath.Join(unpacked, "dist/foyer-sdk.tgz"))).OK(),
		"package/dist/react/index.js")
	if runtime.GOOS == "linux" {
		assertStatic(t, filepath.Join(unpacked, "foyer"))
	}
	for _, dir := range []string{installed, unpacked} {
		binary := filepath.Join(dir, "foyer")
		assert.Equal(t, "foyer 1.2.3\n", harness.Exec(t, exec.Command(binary, "version")).OK())
		f := harness.Start(t, harness.AsProcess(binary), harness.Set("DATA_DIR", ""), harness.Set("DATABASE_URL", ""))
		assert.Contains(t, string(f.Client().Get("/pricing").Is(200).Body), "Professional")
		owner, _ := f.Buy("professional", "buyer@example.com", "Acme")
		assert.Equal(t, "active", harness.As[harness.Verdict](owner.NewDevice().Login().Check()).Organization.Status)
	}
}
