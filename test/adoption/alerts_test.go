package adoption

import (
	"os"
	"os/exec"
	"regexp"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
	"github.com/foyer-project/foyer/test/need"
)

func TestTheAlertRulesFireInPromtool(t *testing.T) {
	t.Parallel()
	promtool := need.Tool(t, "promtool")
	harness.Exec(t, exec.Command(promtool, "check", "rules", harness.InRepo(t, "docs/deploy/alerts.yaml"))).OK()
	harness.Exec(t, exec.Command(promtool, "test", "rules", "testdata/alerts_test.yaml")).OK()
}

func TestEachMetricInTheAlertRulesIsServed(t *testing.T) {
	t.Parallel()
	rules, err := os.ReadFile(harness.InRepo(t, "docs/deploy/alerts.yaml"))
	require.NoError(t, err)
	f := harness.Start(t)
	f.Client().Get("/healthz").Is(200)
	served := string(f.Admin().Get("/metrics").Is(200).Body)
	for _, name := range regexp.MustCompile(`foyer_\w+`).FindAllString(string(rules), -1) {
		assert.Regexp(t, `(?m)^`+name+`[ {]`, served)
	}
	assert.Contains(t, served, `foyer_jobs_waiting{queue="events"} 0`)
}
