package resilience

import (
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/migrations"
	"github.com/foyer-project/foyer/test/harness"
	"github.com/foyer-project/foyer/test/need"
)

// ungatedRelease is the last release that does not ask whether it may serve a database.
const ungatedRelease = "ad31e7b17ef55a569cf34c7619cf647e34efec9c"

func runIn(t *testing.T, dir, program string, args ...string) {
	t.Helper()
	cmd := exec.Command(program, args...)
	cmd.Dir = dir
	harness.Exec(t, cmd).OK()
}

// buildRelease builds the binary of a commit.
func buildRelease(t *testing.T, commit string) string {
	repository, dir := need.Checkout(t, harness.InRepo(t, "")), t.TempDir()
	runIn(t, repository, "git", "archive", "-o", filepath.Join(dir, "source.tar"), commit)
	runIn(t, dir, "tar", "-xf", "source.tar")
	runIn(t, dir, "go", "build", "-ldflags=-w", "-o", "foyer", "./bootstrap/cmd/foyer")
	return filepath.Join(dir, "foyer")
}

// buildWithMigration builds today's code with one more migration, which is the same for both engines.
func buildWithMigration(t *testing.T, statements string) string {
	need.FullRun(t)
	dir := t.TempDir()
	file, replace := filepath.Join(dir, "next.sql"), map[string]string{}
	require.NoError(t, os.WriteFile(file, []byte("-- +goose Up\n"+statements), 0o600))
	for _, engine := range []string{"sqlite", "postgres"} {
		replace[harness.InRepo(t, fmt.Sprintf("migrations/%s/%05d_next.sql", engine, migrations.Newest()+1))] = file
	}
	overlay, err := json.Marshal(map[string]map[string]string{"Replace": replace})
	require.NoError(t, err)
	require.NoError(t, os.WriteFile(filepath.Join(dir, "overlay.json"), overlay, 0o600))
	runIn(t, harness.InRepo(t, ""), "go", "build", "-ldflags=-w", "-overlay", filepath.Join(dir, "overlay.json"),
		"-o", filepath.Join(dir, "foyer"), "./bootstrap/cmd/foyer")
	return filepath.Join(dir, "foyer")
}
