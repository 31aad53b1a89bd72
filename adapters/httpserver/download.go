package httpserver

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"runtime/debug"
	"time"

	"github.com/gofiber/fiber/v2"
)

// downloadBlock is all of a download that is in memory at once.
const downloadBlock = 32 << 10

// Download sends what write produces while it does so, for as long as both sides make progress. write outlives the handler,
// so it must not use the request. A failure within the first block is returned. A later one breaks the connection, so that
// a part cannot pass for the whole.
func (s *Server) Download(c *fiber.Ctx, write func(context.Context, io.Writer) error) error {
	ctx, cancel := context.WithCancel(context.WithoutCancel(c.UserContext()))
	from, to := io.Pipe()
	d := &download{blocks: bufio.NewReaderSize(from, downloadBlock), pipe: from, conn: c.Context().Conn(), stalled: time.AfterFunc(writeTimeout, cancel), cancel: cancel}
	go func() { to.CloseWithError(produce(ctx, to, write)) }()
	if _, err := d.blocks.Peek(downloadBlock); err != nil && !errors.Is(err, io.EOF) {
		return errors.Join(err, d.Close())
	}
	d.failed = func(err error) { s.config.Log.ErrorContext(ctx, "a download broke off", "error", err) }
	return c.SendStream(d)
}

func produce(ctx context.Context, to io.Writer, write func(context.Context, io.Writer) error) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("panic: %v\n%s", cause, debug.Stack())
		}
	}()
	return write(ctx, to)
}

// download is read and closed by the server, once the handler has returned.
type download struct {
	blocks  *bufio.Reader
	pipe    io.Closer
	conn    net.Conn
	stalled *time.Timer
	cancel  context.CancelFunc
	failed  func(error)
}

func (d *download) Read(p []byte) (int, error) {
	d.stalled.Reset(writeTimeout)
	n, err := d.blocks.Read(p)
	if err != nil && !errors.Is(err, io.EOF) {
		d.failed(err)
		return n, err
	}
	// Where this fails the connection is gone, which the next write finds.
	_ = d.conn.SetWriteDeadline(time.Now().Add(writeTimeout))
	return n, err
}

func (d *download) Close() error {
	d.stalled.Stop()
	d.cancel()
	return d.pipe.Close()
}
