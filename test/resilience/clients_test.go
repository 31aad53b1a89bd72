package resilience

import (
	"bufio"
	"fmt"
	"io"
	"net"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
)

const loginHead = "POST /api/auth/login HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\n"

func send(t *testing.T, f *harness.Foyer, text string) net.Conn {
	conn, err := net.Dial("tcp", strings.Replace(f.URL, "http://localhost", "127.0.0.1", 1))
	require.NoError(t, err)
	t.Cleanup(func() { _ = conn.Close() })
	require.NoError(t, conn.SetDeadline(time.Now().Add(harness.Patience)))
	_, err = io.WriteString(conn, text)
	require.NoError(t, err)
	return conn
}

func status(t *testing.T, conn net.Conn) int {
	response, err := http.ReadResponse(bufio.NewReader(conn), nil)
	require.NoError(t, err)
	require.NoError(t, response.Body.Close())
	return response.StatusCode
}

func TestSlowClientsAreCutOffWhileOthersAreServed(t *testing.T) {
	t.Parallel()
	f := harness.Start(t)
	slow := []net.Conn{send(t, f, ""), send(t, f, loginHead), send(t, f, loginHead+"Content-Length: 100\r\n\r\n{")}
	f.Client().Get("/healthz").Is(200)
	for _, conn := range slow {
		_, err := io.ReadAll(conn)
		assert.NoError(t, err, "the server closes the connection")
	}
}

func TestOversizedRequestsAreRefusedBeforeTheyAreRead(t *testing.T) {
	t.Parallel()
	f := harness.Start(t)
	assert.Equal(t, 413, status(t, send(t, f, loginHead+"Content-Length: 1000000000\r\n\r\n")))
	assert.Equal(t, 413, status(t, send(t, f, loginHead+"Transfer-Encoding: chunked\r\n\r\nfffffff\r\n"+strings.Repeat(" ", 65<<10))))
	assert.Equal(t, 431, status(t, send(t, f, loginHead+"Cookie: "+strings.Repeat("a", 16<<10-len(loginHead)-len("Cookie: ")))))
}

func TestAStopLetsARequestThatIsUnderWayFinish(t *testing.T) {
	t.Parallel()
	f := harness.Start(t, harness.AsProcess(harness.Binary(t)))
	owner := f.SignUp("owner@example.com", "Acme")
	body := fmt.Sprintf(`{"email": %q, "password": %q}`, owner.Email, owner.Password)
	conn := send(t, f, loginHead+fmt.Sprintf("Expect: 100-continue\r\nContent-Length: %d\r\n\r\n", len(body)))
	require.Equal(t, 100, status(t, conn))

	stopped := make(chan struct{})
	go func() {
		defer close(stopped)
		f.Stop()
	}()
	f.Eventually("the server is stopping", func() bool { return strings.Contains(f.Logs(), `"stopping"`) })
	_, err := io.WriteString(conn, body)
	require.NoError(t, err)
	assert.Equal(t, 200, status(t, conn))
	<-stopped
}
