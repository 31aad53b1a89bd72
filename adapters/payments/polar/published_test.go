package polar_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"maps"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/payments/polar"
	"github.com/foyer-project/foyer/test/fake/polarfake"
	"github.com/foyer-project/foyer/test/need"
)

// recording keeps one of each different request, answer and event that a fake has seen.
type recording struct {
	exchanges map[string]polarfake.Exchange
	events    map[string]polarfake.Event
}

var (
	traffic = recording{map[string]polarfake.Exchange{}, map[string]polarfake.Event{}}

	// incidental is what differs between two messages of the same shape: ids, references and numbers.
	incidental = regexp.MustCompile(`[0-9a-f-]{36}|[A-Z2-7]{26}|[0-9.]+`)
)

func shapeOf(parts ...[]byte) string {
	return string(incidental.ReplaceAll(bytes.Join(parts, nil), nil))
}

func (r recording) keep(server *polarfake.Server) {
	for _, e := range server.Exchanges() {
		if e.Route != polarfake.ChargePreview {
			r.exchanges[shapeOf([]byte(e.Route+e.URL), e.Request, e.Answer)] = e
		}
	}
	for _, e := range server.Events() {
		r.events[shapeOf(e.Body)] = e
	}
}

// sdkMethods names the method of Polar's SDK for each route.
var sdkMethods = map[string]string{
	"POST /v1/checkouts/": "checkouts.create", "GET /v1/checkouts/{id}": "checkouts.get", "PATCH /v1/checkouts/{id}": "checkouts.update",
	"GET /v1/subscriptions/": "subscriptions.list", "GET /v1/subscriptions/{id}": "subscriptions.get",
	"PATCH /v1/subscriptions/{id}": "subscriptions.update", "DELETE /v1/subscriptions/{id}": "subscriptions.revoke",
	"GET /v1/customers/{id}": "customers.get", "PATCH /v1/customers/{id}": "customers.update",
	"GET /v1/customers/{id}/members": "customers.members.list",
	"POST /v1/customer-sessions/":    "customerSessions.create",
	"GET /v1/orders/":                "orders.list", "GET /v1/orders/{id}": "orders.get", "GET /v1/orders/{id}/invoice": "orders.invoice",
	"GET /v1/disputes/": "disputes.list", "GET /v1/disputes/{id}": "disputes.get",
	"GET /v1/products/{id}": "products.get", "GET /v1/organizations/": "organizations.list",
	"GET /v1/webhooks/endpoints": "webhooks.listWebhookEndpoints",
}

// fitsTheSDK writes the traffic as a program for the SDK that Polar generates from its OpenAPI
// description. The compiler holds each request, answer and event to its type. Running the program
// shows that the SDK asks at the same address, and accepts each signature.
func (r recording) fitsTheSDK(t *testing.T) {
	node, modules, dir := need.Node(t), need.NodeModules(t), t.TempDir()
	prelude, err := os.ReadFile("testdata/sdk.mts")
	require.NoError(t, err)
	program := bytes.NewBuffer(bytes.ReplaceAll(prelude, []byte("VERSION"), []byte(polar.APIVersion)))
	for _, e := range r.exchanges {
		method, _, _ := strings.Cut(e.Route, " ")
		// The description demands this field, which the later SDK has dropped.
		answer := strings.Replace(string(e.Answer), `"embed_hosts_enforced":false,`, "", 1)
		if e.Status >= 400 {
			answer = "undefined"
		}
		require.Contains(t, sdkMethods, e.Route)
		fmt.Fprintf(program, "await exchange(%q, %q, () => polar.%s(%s), %s);\n", method, e.URL, sdkMethods[e.Route],
			strings.Join(arguments(t, e), ", "), answer)
	}
	for _, e := range r.events {
		fmt.Fprintf(program, "await event(%s, %s, %s, %q);\n", e.Body, literal(t, string(e.Body)), literal(t, e.Header), polarfake.WebhookSecret)
	}
	require.NoError(t, os.WriteFile(filepath.Join(dir, "traffic.mts"), program.Bytes(), 0o600))
	require.NoError(t, os.Symlink(modules, filepath.Join(dir, "node_modules")))
	for _, args := range [][]string{
		{
			"node_modules/typescript/bin/tsc", "--strict", "--skipLibCheck", "--module", "nodenext", "--target", "es2022", "--typeRoots", "none",
			"traffic.mts",
		}, {"traffic.mjs"},
	} {
		cmd := exec.Command(node, args...)
		cmd.Dir = dir
		out, err := cmd.CombinedOutput()
		require.NoError(t, err, "%.4000s", out)
	}
	t.Logf("%d exchanges and %d events", len(r.exchanges), len(r.events))
}

func literal[T any](t *testing.T, value T) string {
	raw, err := json.Marshal(value)
	require.NoError(t, err)
	return string(raw)
}

// arguments are the id, the query and the body, as far as a request has them.
func arguments(t *testing.T, e polarfake.Exchange) (args []string) {
	address, err := url.Parse(e.URL)
	require.NoError(t, err)
	if strings.Contains(e.Route, "{id}") {
		args = append(args, strconv.Quote(strings.Split(address.Path, "/")[3]))
	}
	if query := parameters(t, address.Query()); len(query) > 0 {
		args = append(args, literal(t, query))
	}
	if len(e.Request) > 0 {
		args = append(args, string(e.Request))
	}
	return args
}

// parameters gives a query's values the types that they stand for.
func parameters(t *testing.T, query url.Values) map[string]json.RawMessage {
	typed := map[string]json.RawMessage{}
	for _, name := range slices.Sorted(maps.Keys(query)) {
		value := literal(t, query.Get(name))
		switch outer, key, nested := strings.Cut(strings.TrimSuffix(name, "]"), "["); {
		case nested:
			name, value = outer, literal(t, map[string]string{key: query.Get(name)})
		case name == "limit" || name == "page":
			value = query.Get(name)
		case name == "sorting" || len(query[name]) > 1:
			value = literal(t, query[name])
		}
		typed[name] = json.RawMessage(value)
	}
	return typed
}
