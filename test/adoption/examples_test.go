package adoption

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
	"github.com/foyer-project/foyer/test/need"
)

func TestExampleHostAppRunsWithoutCgo(t *testing.T) {
	t.Parallel()
	f := harness.Start(t)
	owner := f.SignUp("owner@example.com", "Acme")
	viewer := owner.AddMember("viewer@example.com", "viewer")

	program, address := filepath.Join(t.TempDir(), "hostapp"), harness.FreeAddress(t)
	build := exec.Command("go", "build", "-o", program, "./docs/examples/hostapp")
	build.Dir, build.Env = harness.InRepo(t, "."), append(os.Environ(), "CGO_ENABLED=0")
	harness.Exec(t, build).OK()
	f.Background(exec.Command(program, "-foyer", f.URL, "-listen", address), address)

	host := "http://" + address
	assert.Contains(t, ask(t, "GET", host, pageCookie(t, owner)...).body, "Hello, owner@example.com. You are the owner")
	assert.Equal(t, 200, ask(t, "POST", host+"/invoices", bearer(owner)...).status)
	assert.Equal(t, 403, ask(t, "POST", host+"/invoices", bearer(viewer)...).status)
	assert.Equal(t, 403, ask(t, "GET", host+"/danger-zone", bearer(viewer)...).status)
	assert.Equal(t, 401, ask(t, "GET", host).status)
}

// nodeFolder gives a folder with a file in it and the npm packages at hand.
func nodeFolder(t *testing.T, name, content string) string {
	dir := filepath.Dir(write(t, name, content))
	require.NoError(t, os.Symlink(need.NodeModules(t), filepath.Join(dir, "node_modules")))
	require.NoError(t, os.WriteFile(filepath.Join(dir, "package.json"), []byte(`{"type": "module"}`), 0o600))
	return dir
}

func nodeProject(t *testing.T, name string) (run func(args ...string) harness.Ran, dir string) {
	node, dir := need.Tool(t, "node"), nodeFolder(t, name, example(t, name))
	return func(args ...string) harness.Ran { return harness.Exec(t, harness.Command(dir, nil, node, args...)) }, dir
}

func TestJoseVerifiesATokenFromTheKeySetAlone(t *testing.T) {
	t.Parallel()
	node, _ := nodeProject(t, "verify.mjs")
	f := harness.Start(t)
	owner := f.SignUp("owner@example.com", "Acme")
	customer := f.ClientIn(owner.Organization.Slug).SignUp("shopper@example.com", "")

	want := fmt.Sprintf(`{"userId": %q, "orgId": %q, "role": "owner"}`, owner.User.ID, owner.Organization.OrgID)
	assert.JSONEq(t, want, node("verify.mjs", f.URL, owner.AccessToken).OK())
	assert.Contains(t, node("verify.mjs", f.URL, customer.AccessToken).Fails(), `"aud"`)
}

func TestGeneratedTypeScriptClientTypeChecksAndRuns(t *testing.T) {
	t.Parallel()
	node, dir := nodeProject(t, "client.ts")
	f := harness.Start(t)
	f.SignUp("owner@example.com", "Acme")
	compile := func(file string) harness.Ran {
		return node("node_modules/typescript/bin/tsc", "--strict", "--module", "nodenext", "--target", "es2022", file)
	}

	node("node_modules/openapi-typescript/bin/cli.js", f.URL+"/openapi.json", "-o", "foyer.d.ts").OK()
	compile("client.ts").OK()
	call := fmt.Sprintf(`import("./client.js").then((m) => m.teamOf(%q, "owner@example.com", %q)).then((t) => console.log(t[0]))`, f.URL,
		harness.Password)
	assert.Equal(t, "owner@example.com (owner)\n", node("-e", call).OK())

	mistaken := strings.Replace(example(t, "client.ts"), "member.role", "member.rank", 1)
	require.NoError(t, os.WriteFile(filepath.Join(dir, "mistaken.ts"), []byte(mistaken), 0o600))
	assert.Contains(t, compile("mistaken.ts").Fails(), "rank")
}

func TestExamplePlansAndRolesLoad(t *testing.T) {
	t.Parallel()
	f := harness.Start(t, harness.SetFile("PLANS_FILE", "plans.yaml", example(t, "plans.yaml")),
		harness.SetFile("ROLES_FILE", "roles.yaml", example(t, "roles.yaml")))
	reader := f.SignUp("owner@example.com", "Acme").AddMember("reader@example.com", "reader")
	verdict := harness.As[harness.Verdict](reader.Check())
	assert.Equal(t, []string{"article:read"}, verdict.Permissions)
	assert.Equal(t, map[string]int{"seats": 5, "projects": 20}, verdict.Limits)
}
