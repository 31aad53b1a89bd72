package httpserver

import (
	"context"
	"errors"
	"math"
	"regexp"
	"strconv"

	"github.com/gofiber/fiber/v2"

	"github.com/foyer-project/foyer/domain/fault"
)

// ErrTooLarge refuses a body beyond a route's limit.
var ErrTooLarge = fault.New(fault.KindTooLarge, "PAYLOAD_TOO_LARGE",
	"The request is too large. JSON may have 64 KiB, a webhook 1 MiB and an image 5 MiB.")

var statuses = map[fault.Kind]int{
	fault.KindInternal:        fiber.StatusInternalServerError,
	fault.KindMalformed:       fiber.StatusBadRequest,
	fault.KindUnauthorized:    fiber.StatusUnauthorized,
	fault.KindForbidden:       fiber.StatusForbidden,
	fault.KindNotFound:        fiber.StatusNotFound,
	fault.KindConflict:        fiber.StatusConflict,
	fault.KindTooLarge:        fiber.StatusRequestEntityTooLarge,
	fault.KindInvalid:         fiber.StatusUnprocessableEntity,
	fault.KindRateLimited:     fiber.StatusTooManyRequests,
	fault.KindPaymentRequired: fiber.StatusPaymentRequired,
	fault.KindUnavailable:     fiber.StatusServiceUnavailable,
}

// apiPath decides only how an error is rendered, never who gets in.
var apiPath = regexp.MustCompile(`^(/org/[^/]+)?/api(/|$)|^/(readyz|metrics|avatars/|\.well-known/)`)

// ErrorBody is a fault in JSON.
type ErrorBody struct {
	Error   string            `json:"error"`
	Code    string            `json:"code"`
	Details map[string]string `json:"details,omitempty"`
}

// Refuse sets the status and headers for an error, logs it where it is Foyer's or a provider's
// doing, and returns the fault to show.
func (s *Server) Refuse(c *fiber.Ctx, err error) *fault.Error {
	f, status := classify(err)
	c.Status(status)
	if f.RetryAfter > 0 {
		c.Set(fiber.HeaderRetryAfter, strconv.Itoa(int(math.Ceil(f.RetryAfter.Seconds()))))
	}
	if status >= fiber.StatusInternalServerError && f != errBusy {
		s.config.Log.ErrorContext(c.UserContext(), "request failed", "path", c.Path(), "error", err)
	}
	return f
}

// RefuseJSON is Refuse that also writes the body.
func (s *Server) RefuseJSON(c *fiber.Ctx, err error) error {
	f := s.Refuse(c, err)
	if f.Kind == fault.KindUnauthorized {
		c.Set(fiber.HeaderWWWAuthenticate, "Bearer")
	}
	return c.JSON(ErrorBody{Error: f.Message, Code: f.Code, Details: f.Details})
}

func (s *Server) fail(c *fiber.Ctx, err error) error {
	if s.ErrorPage == nil || apiPath.MatchString(c.Path()) {
		return s.RefuseJSON(c, err)
	}
	return s.ErrorPage(c, s.Refuse(c, err))
}

func classify(err error) (*fault.Error, int) {
	f := fault.From(err)
	if e, ok := errors.AsType[*fiber.Error](err); ok && e.Code < fiber.StatusInternalServerError {
		switch e.Code {
		case fiber.StatusNotFound:
			return fault.New(fault.KindNotFound, fault.ErrNotFound.Code, "There is nothing at this address."), e.Code
		case fiber.StatusRequestEntityTooLarge:
			return ErrTooLarge, e.Code
		case fiber.StatusMethodNotAllowed:
			return fault.New(fault.KindMalformed, "METHOD_NOT_ALLOWED", "This address does not take that method."), e.Code
		default:
			// Fiber's own text can quote the request, cookies and all.
			return fault.New(fault.KindMalformed, "MALFORMED_REQUEST", "The request could not be read."), e.Code
		}
	}
	if f.Kind == fault.KindInternal && errors.Is(err, context.DeadlineExceeded) {
		f = fault.Unavailable("The service", err)
	}
	return f, statuses[f.Kind]
}
