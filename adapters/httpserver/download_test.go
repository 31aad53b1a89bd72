package httpserver_test

import (
	"context"
	"io"
	"log/slog"
	"net"
	"net/http"
	"strings"
	"testing"

	"github.com/gofiber/fiber/v2"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/httpserver"
	"github.com/foyer-project/foyer/domain/fault"
)

var manyBlocks = strings.Repeat("0123456789", 20_000)

func serveDownload(t *testing.T, write func(context.Context, io.Writer) error) (address string) {
	server := httpserver.New(httpserver.Config{Log: slog.New(slog.DiscardHandler)})
	server.App.Get("/api/file", func(c *fiber.Ctx) error { return server.Download(c, write) })
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	require.NoError(t, err)
	server.Serve(listener)
	t.Cleanup(func() { assert.NoError(t, server.Shutdown(context.Background())) })
	return listener.Addr().String()
}

func download(t *testing.T, write func(context.Context, io.Writer) error) *http.Response {
	answer, err := http.Get("http://" + serveDownload(t, write) + "/api/file")
	require.NoError(t, err)
	return answer
}

func TestADownloadArrivesWhileItIsWrittenAndOutlivesItsHandler(t *testing.T) {
	arrived := make(chan struct{})
	answer := download(t, func(ctx context.Context, w io.Writer) error {
		_, _ = io.WriteString(w, manyBlocks)
		<-arrived
		_, _ = io.WriteString(w, "end")
		return ctx.Err()
	})
	defer answer.Body.Close()
	_, err := io.ReadFull(answer.Body, make([]byte, len(manyBlocks)))
	require.NoError(t, err)
	close(arrived)
	rest, err := io.ReadAll(answer.Body)
	require.NoError(t, err)
	assert.Equal(t, "end", string(rest))
}

func TestADownloadThatFailsCannotPassForWhole(t *testing.T) {
	for name, fail := range map[string]func() error{
		"an outage": func() error { return fault.Unavailable("The database", io.EOF) }, "a bug": func() error { panic("bug") },
	} {
		for _, written := range []string{"a little", manyBlocks} {
			answer := download(t, func(_ context.Context, w io.Writer) error {
				_, _ = io.WriteString(w, written)
				return fail()
			})
			_, err := io.ReadAll(answer.Body)
			require.NoError(t, answer.Body.Close())
			if written == manyBlocks {
				assert.ErrorIs(t, err, io.ErrUnexpectedEOF, name)
			} else {
				assert.GreaterOrEqual(t, answer.StatusCode, 500, name)
			}
		}
	}
}

func TestADownloadStopsWhenItsClientLeaves(t *testing.T) {
	stopped := make(chan error)
	answer := download(t, func(_ context.Context, w io.Writer) (err error) {
		for err == nil {
			_, err = io.WriteString(w, manyBlocks)
		}
		stopped <- err
		return err
	})
	require.NoError(t, answer.Body.Close())
	assert.ErrorIs(t, <-stopped, io.ErrClosedPipe)
}

func TestNothingFollowsTheHeadOfADownload(t *testing.T) {
	conn, err := net.Dial("tcp", serveDownload(t, func(_ context.Context, w io.Writer) error {
		_, err := io.WriteString(w, manyBlocks)
		return err
	}))
	require.NoError(t, err)
	defer conn.Close()
	_, err = io.WriteString(conn, "HEAD /api/file HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n")
	require.NoError(t, err)
	answer, err := io.ReadAll(conn)
	require.NoError(t, err)
	head, rest, _ := strings.Cut(string(answer), "\r\n\r\n")
	assert.Contains(t, head, "200 OK")
	assert.NotContains(t, head, "Content-Length")
	assert.Empty(t, rest)
}
