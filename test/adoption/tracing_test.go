package adoption

import (
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/fake/smtpfake"
	"github.com/foyer-project/foyer/test/harness"
	"github.com/foyer-project/foyer/test/need"
)

const (
	hostsTrace = "4bf92f3577b34da6a3ce929d0e0e4736"
	hostsSpan  = "00f067aa0ba902b7"
)

// pathsOf gives each span of the host's trace as the names that lead to it.
func pathsOf(t *testing.T, received string) (paths []string) {
	type span struct{ TraceID, SpanID, ParentSpanID, Name string }
	spans := map[string]span{}
	for line := range strings.Lines(received) {
		var batch struct {
			ResourceSpans []struct{ ScopeSpans []struct{ Spans []span } }
		}
		require.NoError(t, json.Unmarshal([]byte(line), &batch))
		for _, resource := range batch.ResourceSpans {
			for _, scope := range resource.ScopeSpans {
				for _, s := range scope.Spans {
					if s.TraceID == hostsTrace {
						spans[s.SpanID] = s
					}
				}
			}
		}
	}
	for _, s := range spans {
		path := s.Name
		for s.ParentSpanID != hostsSpan {
			require.Contains(t, spans, s.ParentSpanID, "the parent of %s", path)
			s = spans[s.ParentSpanID]
			path = s.Name + " > " + path
		}
		paths = append(paths, path)
	}
	return paths
}

func TestOneTraceLeadsFromTheHostsRequestToTheEmailAndHoldsNoAddress(t *testing.T) {
	need.FullRun(t)
	t.Parallel()
	collector := filepath.Join(t.TempDir(), "collector")
	harness.Exec(t, exec.Command("go", "build", "-C", "testdata/collector", "-o", collector, ".")).OK()
	for _, protocol := range []string{"http/protobuf", "grpc"} {
		t.Run(protocol, func(t *testing.T) {
			file, address := filepath.Join(t.TempDir(), "spans"), map[string]string{}
			address["http/protobuf"], address["grpc"] = harness.FreeAddress(t), harness.FreeAddress(t)
			f := harness.Start(t, harness.AsProcess(harness.Binary(t)), harness.WithWebhooks(), func(f *harness.Foyer) {
				f.Background(exec.Command(collector, file, address["http/protobuf"], address["grpc"]), address["http/protobuf"])
			}, harness.Set("OTEL_EXPORTER_OTLP_ENDPOINT", "http://"+address[protocol]), harness.Set("OTEL_EXPORTER_OTLP_PROTOCOL", protocol))
			owner := f.SignUp("owner@example.com", "Acme")
			traced := owner.With("Traceparent", "00-"+hostsTrace+"-"+hostsSpan+"-01")
			_, token := traced.Invite("invited@example.com", "viewer")
			traced.Put("/api/orgs/current", harness.Body{"name": "Renamed"}).Is(200)
			traced.Post("/api/billing/create-checkout-session", harness.Body{"planId": "starter"}).Is(200)
			traced.Patch("/api/orgs/current/members/somebody@example.com", harness.Body{"role": "viewer"})
			f.Mail.Refuse(smtpfake.Recipient, "550 5.1.1 <unknown@example.com> does not exist")
			owner.Post("/api/orgs/current/invites", harness.Body{"email": "unknown@example.com", "role": "viewer"}).Is(201)
			f.Idle()
			f.Stop()

			received, err := os.ReadFile(file)
			require.NoError(t, err)
			const invite = "POST /api/orgs/:org/invites"
			assert.Subset(t, pathsOf(t, string(received)), []string{
				invite + " > SELECT", invite + " > INSERT", invite + " > river.insert_many > river.work/send_mail > SMTP send",
				"POST /api/billing/create-checkout-session > POST 127.0.0.1",
				"PUT /api/orgs/:org > webhook organization.updated > POST 127.0.0.1",
			})
			assert.Contains(t, f.Logs(), `"traceId":"`+hostsTrace+`"`)
			require.Contains(t, f.Logs(), "does not exist")
			for _, private := range []string{"example.com", token, owner.AccessToken, harness.Password, "sk_test"} {
				assert.NotContains(t, string(received), private)
			}
		})
	}
}

func TestAnExporterThatFoyerLacksStopsTheStart(t *testing.T) {
	t.Parallel()
	assert.Contains(t, foyer(t, t.TempDir(), map[string]string{"OTEL_TRACES_EXPORTER": "zipkin"}, "serve", "--dev").Fails(),
		"only otlp and none")
}
