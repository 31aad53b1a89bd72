package browser

import (
	"bufio"
	"context"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
)

// startAssistant runs the MCP SDK's client. It gives the address for consent, and a way to call tools.
func startAssistant(t *testing.T, server string) (consentAt string, call func(tool, arguments string) string) {
	client := harness.SDKScript(t, map[string]string{"MCP_URL": server}, "test/mcp-client.ts")
	client.Stderr = os.Stderr
	in, err := client.StdinPipe()
	require.NoError(t, err)
	out, err := client.StdoutPipe()
	require.NoError(t, err)
	require.NoError(t, client.Start())
	ctx, cancel := context.WithTimeout(context.Background(), 3*harness.Patience)
	// Killing fails only where the client has ended already, and Wait then reports the signal.
	context.AfterFunc(ctx, func() { _ = client.Process.Kill() })
	t.Cleanup(func() {
		cancel()
		_ = client.Wait()
	})

	lines := bufio.NewScanner(out)
	next := func() string {
		require.True(t, lines.Scan(), "the client ended")
		return lines.Text()
	}
	return next(), func(tool, arguments string) string {
		_, err := fmt.Fprintf(in, `{"name": %q, "arguments": %s}`+"\n", tool, arguments)
		require.NoError(t, err)
		return next()
	}
}

func TestTheMCPSDKsClientRegistersGetsConsentAndCallsAToolOfTheExampleServer(t *testing.T) {
	address := strings.Replace(harness.FreeAddress(t), "127.0.0.1", "localhost", 1)
	resource := "http://" + address + "/mcp"
	f := harness.Start(t, harness.AsProcess(harness.Binary(t)), harness.Set("OAUTH_OPEN_REGISTRATION", "true"),
		harness.Set("OAUTH_RESOURCES", resource))
	f.Example("mcp", address, nil)
	boss := f.SignUp(owner, "Acme")
	member := boss.AddMember(colleague, "accountant")

	consentAt, call := startAssistant(t, resource)
	b := newTab(t, f).open(consentAt).signIn(colleague, password).sees("Allow Test assistant").sees("invoice:create").sees(resource)
	b.press("Allow").sees("Back at the assistant")
	assert.Contains(t, call("whoami", "{}"), "Test assistant acts for "+colleague)
	assert.Contains(t, call("create_invoice", `{"amount": 12}`), "Invoiced 12 in "+boss.Organization.OrgID)

	boss.Patch("/api/orgs/current/members/"+member.User.ID, harness.Body{"role": "viewer"}).Is(200)
	assert.Contains(t, call("create_invoice", `{"amount": 12}`), "not found")
	boss.Delete("/api/orgs/current/members/"+member.User.ID, nil).Is(204)
	assert.Contains(t, call("whoami", "{}"), "Unauthorized")
}
