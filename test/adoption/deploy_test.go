package adoption

import (
	"encoding/json"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
	"github.com/foyer-project/foyer/test/need"
)

func deployed(t *testing.T, name string) string {
	t.Helper()
	return text(t, harness.InRepo(t, "docs/deploy/"+name))
}

func TestComposeReadsTheFileOfInitAndGivesFoyerAndCaddySettingsThatTheyTake(t *testing.T) {
	t.Parallel()
	compose, caddy := need.Tool(t, "docker-compose"), need.Tool(t, "caddy")
	dir := filepath.Dir(write(t, "compose.yaml", deployed(t, "compose.yaml")))
	foyer(t, dir, nil, "init", "--app-url", "https://id.example.com", "--smtp-url", "smtp://me:pa$SS@smtp.example.com", "--app-name",
		awkwardName).OK()
	resolve := func(settings map[string]string) harness.Ran {
		return harness.Exec(t, harness.Command(dir, settings, compose, "config", "--format", "json"))
	}
	assert.Contains(t, resolve(nil).Fails(), "POSTGRES_PASSWORD")

	var project struct {
		Services map[string]struct{ Environment map[string]string }
	}
	// Compose prints what it would read back, with each $ doubled.
	require.NoError(t, json.Unmarshal([]byte(strings.ReplaceAll(resolve(map[string]string{"POSTGRES_PASSWORD": "5ec2e7"}).OK(), "$$", "$")),
		&project))
	settings := project.Services["foyer"].Environment
	assert.Subset(t, settings, map[string]string{
		"APP_NAME": awkwardName, "SMTP_URL": "smtp://me:pa$SS@smtp.example.com", "LISTEN_ADDR": ":8080",
		"DATABASE_URL": "postgres://foyer:5ec2e7@postgres/foyer?sslmode=disable",
	})
	settings["DATABASE_URL"], settings["DATA_DIR"] = need.Postgres(t), t.TempDir()
	foyer(t, t.TempDir(), settings, "migrate").OK()

	settings = project.Services["caddy"].Environment
	settings["HOME"] = t.TempDir()
	run := func(command string) string {
		return harness.Exec(t, harness.Command(dir, settings, caddy, command, "--config", harness.InRepo(t, "docs/deploy/Caddyfile"))).OK()
	}
	run("validate")
	assert.Regexp(t, `":443".*"id.example.com".*"foyer:8080"`, run("adapt"))
}

func TestSystemdHasNothingAgainstTheUnit(t *testing.T) {
	t.Parallel()
	unit := write(t, "foyer.service", strings.Replace(deployed(t, "foyer.service"), "/usr/local/bin/foyer", harness.Binary(t), 1))
	ran := harness.Exec(t, exec.Command(need.Tool(t, "systemd-analyze"), "verify", unit))
	ran.OK()
	assert.NotContains(t, ran.Stderr, "foyer.service", "an unknown key is only a warning")
}

func TestTheDockerfileCopiesEveryFolderThatTheBinaryIsBuiltFrom(t *testing.T) {
	t.Parallel()
	list := exec.Command("go", "list", "-deps", "./bootstrap/cmd/foyer")
	list.Dir = harness.InRepo(t, ".")
	needed := matches(`(?m)^github.com/foyer-project/foyer/([^/\n]+)`, harness.Exec(t, list).OK())
	require.NotEmpty(t, needed)
	assert.Subset(t, matches(`(?m)^COPY (\w+) \w+$`, deployed(t, "Dockerfile")), needed)
}
