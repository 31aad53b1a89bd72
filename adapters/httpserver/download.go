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

// errBrokeOff distinguishes a failure from the end of the file, since its cause may be io.EOF, as from a lost database connection.
var errBrokeOff = errors.New("the download broke off")

// Download sends what write produces while it does so, for as long as both sides make progress. write outlives the handler,
// so it must not use the request. A failure within the first block is returned. A later one breaks the connection, so that
// a part cannot pass for the whole.
func (s *Server) Download(c *fiber.Ctx, write func(context.Context, io.Writer) error) error {
	// For HEAD the server skips a stream but still writes its closing blank line, which corrupts the connection's next response.
	if c.Method() == fiber.MethodHead {
		return nil
	}
	ctx, cancel := context.WithCancel(context.WithoutCancel(c.UserContext()))
	from, to := io.Pipe()
	d := &download{
		blocks: bufio.NewReaderSize(from, downloadBlock), pipe: from, conn: c.Context().Conn(), stalled: time.AfterFunc(writeTimeout, cancel),
		cancel: cancel,
	}
	go func() { to.CloseWithError(produce(ctx, to, write)) }()
	if _, err := d.blocks.Peek(downloadBlock); errors.Is(err, errBrokeOff) {
		return errors.Join(err, d.Close())
	}
	d.failed = func(err error) { s.config.Log.ErrorContext(ctx, "download failed", "error", err) }
	return c.SendStream(d)
}

func produce(ctx context.Context, to io.Writer, write func(context.Context, io.Writer) error) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("%w: panic: %v\n%s", errBrokeOff, cause, debug.Stack())
		}
	}()
	if err := write(ctx, to); err != nil {
		return fmt.Errorf("%w: %w", errBrokeOff, err)
	}
	return nil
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
	if errors.Is(err, errBrokeOff) {
		d.failed(err)
		return n, errBrokeOff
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
