package httpserver

import (
	"errors"
	"io"
	"math"
	"net"
	"os"
	"time"

	"github.com/gofiber/fiber/v2"
	"github.com/valyala/fasthttp"
)

const (
	// MaxBody is the largest body that is read before a handler runs. A handler that takes more calls ReadBody.
	MaxBody = 64 << 10
	// prefetched is how much of a body fasthttp reads with the headers.
	prefetched = 8 << 10
	// neverRead is beyond every route's limit. Such a request is answered without waiting for any of its body.
	neverRead = 16 << 20
	// maxHostBody is the limit of the routes that a host adds.
	maxHostBody = 2 << 20

	chunked = -1
	// unreadBody marks a request whose body fasthttp was told to skip, and is still on the wire.
	unreadBody = "X-Foyer-Unread-Body"
)

// oversized stands in for a body that was not read. It is no JSON and no form, and it fails a check against MaxBody.
var oversized = make([]byte, MaxBody+1)

type intakeKey struct{}

// intake is a body that did not arrive with its headers.
type intake struct {
	stream io.Reader
	// length is what was announced, or chunked.
	length   int
	read     []byte
	complete bool
	// broken is set where reading failed, so that there is nothing more to wait for.
	broken bool
	// releases run when the request ends.
	releases []func()
}

// skipBody keeps fasthttp from reading a request's body. The connection ends with the answer.
func skipBody(h *fasthttp.RequestHeader) {
	if length := h.ContentLength(); length > 0 || length == chunked {
		h.Set(unreadBody, "true")
		h.SetConnectionClose()
	}
	h.SetContentLength(0)
	h.Del(fiber.HeaderExpect)
}

// takeIn reads a body of up to MaxBody, and leaves a larger one on the wire.
func (s *Server) takeIn(c *fiber.Ctx) error {
	request := c.Request()
	length := request.Header.ContentLength()
	if len(request.Header.Peek(unreadBody)) > 0 {
		length = math.MaxInt
	} else if length != chunked && length <= prefetched {
		if length > 0 {
			// This makes the stream a body that can be read more than once.
			request.Body()
		}
		return nil
	}
	in := &intake{stream: detach(request), length: length}
	c.Locals(intakeKey{}, in)
	request.SetBodyRaw(oversized)
	if length > MaxBody {
		return nil
	}
	if length == chunked {
		// Up to this size, a body does not count against a budget.
		if err := in.readUpTo(request, prefetched); in.complete || err != nil {
			return err
		}
	}
	if err := s.ReadBody(c, "", MaxBody); !errors.Is(err, ErrTooLarge) {
		return err
	}
	return nil
}

// detach takes the stream away from a request, whose Body would read all of it. Each of fasthttp's own ways to replace
// a body also recycles the stream.
func detach(request *fasthttp.Request) io.Reader {
	stream := request.BodyStream()
	var header fasthttp.RequestHeader
	request.Header.CopyTo(&header)
	*request = fasthttp.Request{}
	header.CopyTo(&request.Header)
	return stream
}

// ReadBody makes a body of up to limit bytes the request's Body, or returns ErrTooLarge. Call it after authentication, with the
// caller's id. If only the body can tell who sent it, pass an empty callerID: the body then counts against a separate budget, so
// that anonymous requests cannot block members' uploads.
func (s *Server) ReadBody(c *fiber.Ctx, callerID string, limit int) error {
	in, _ := c.Locals(intakeKey{}).(*intake)
	switch {
	case in == nil || in.complete:
		if len(c.Request().Body()) > limit {
			return ErrTooLarge
		}
		return nil
	case in.length > limit:
		return ErrTooLarge
	}
	size, budget := in.length, &s.admitted
	if size == chunked {
		size = limit
	}
	if callerID == "" {
		callerID, budget = s.ClientIP(c), &s.strangers
	}
	release, err := budget.reserve(callerID, size)
	if err != nil {
		return err
	}
	in.releases = append(in.releases, release)
	if err := in.readUpTo(c.Request(), size); in.complete || err != nil {
		return err
	}
	return ErrTooLarge
}

// ReadHostBody is the middleware before the routes that a host adds, which know nothing of ReadBody.
func (s *Server) ReadHostBody(c *fiber.Ctx) error {
	if err := s.ReadBody(c, "", maxHostBody); err != nil {
		return err
	}
	return c.Next()
}

// readUpTo reads one byte more than size, if there is one, to tell a body of that size from a longer one.
func (in *intake) readUpTo(request *fasthttp.Request, size int) error {
	buffer := append(make([]byte, 0, size+1), in.read...)
	for len(buffer) <= size {
		n, err := in.stream.Read(buffer[len(buffer) : size+1])
		buffer = buffer[:len(buffer)+n]
		if errors.Is(err, io.EOF) && (in.length == chunked || len(buffer) == in.length) {
			in.complete = true
			request.SetBodyRaw(buffer)
			return nil
		}
		if in.broken = err != nil; errors.Is(err, os.ErrDeadlineExceeded) {
			return fiber.ErrRequestTimeout
		} else if in.broken {
			return fiber.ErrBadRequest
		}
	}
	in.read = buffer
	return nil
}

// finishIntake frees what the body took, and ends a connection on which some of it is left.
func finishIntake(c *fiber.Ctx) {
	in, _ := c.Locals(intakeKey{}).(*intake)
	if in == nil {
		return
	}
	// An idle connection would hold on to the body.
	c.Request().SetBodyRaw(nil)
	for _, release := range in.releases {
		release()
	}
	if in.complete {
		return
	}
	c.Response().SetConnectionClose()
	if in.broken || c.Response().IsBodyStream() {
		return
	}
	// Closing on unread bytes would reset the connection, and the answer could be lost with it.
	var answer fasthttp.Response
	c.Response().CopyTo(&answer)
	answer.SkipBody = c.Context().IsHead()
	c.Context().HijackSetNoResponse(true)
	c.Context().Hijack(func(conn net.Conn) {
		// Whatever fails here, the connection is closed next.
		_ = conn.SetDeadline(time.Now().Add(readTimeout))
		_, _ = answer.WriteTo(conn)
		_, _ = io.Copy(io.Discard, conn)
	})
}
