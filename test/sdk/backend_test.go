package sdk

import (
	"net/http"
	"net/http/httptest"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/test/harness"
)

// losingEverySecondAnswer gives an address at which Foyer does all that it is asked, but the first of each two answers is lost.
func losingEverySecondAnswer(t *testing.T, f *harness.Foyer) string {
	var requests atomic.Int64
	return lineTo(t, f, func(w http.ResponseWriter, r *http.Request, foyer http.Handler) {
		if strings.HasPrefix(r.URL.Path, "/api/admin/") && requests.Add(1)%2 == 1 {
			foyer.ServeHTTP(httptest.NewRecorder(), r)
			http.Error(w, "Bad gateway", http.StatusBadGateway)
			return
		}
		foyer.ServeHTTP(w, r)
	})
}

func TestTheBackendClientWorksAgainstFoyer(t *testing.T) {
	t.Parallel()
	harness.SDK(t)
	f := harness.Start(t, withPlans, harness.AllowLoopback)
	env := settings{"FOYER_URL": f.URL, "LOSSY_URL": losingEverySecondAnswer(t, f), "ADMIN_KEY": harness.AdminKey}
	assert.Regexp(t, `# pass [1-9]`, harness.Exec(t, harness.SDKScript(t, env, "--test-reporter=tap", "test/backend.test.ts")).OK())
}
