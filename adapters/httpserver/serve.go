package httpserver

import (
	"context"
	"fmt"
	"log/slog"
	"net"
	"runtime/debug"
	"strings"
	"time"

	"github.com/gofiber/fiber/v2"

	"github.com/foyer-project/foyer/domain/fault"
)

// requestTimeout turns a database or a provider that hangs into a 503.
const requestTimeout = 25 * time.Second

var (
	errForeignHost = fault.New(fault.KindForbidden, "FOREIGN_HOST", "Dev mode answers only at localhost or APP_URL.")
	errEncoded     = fault.New(fault.KindMalformed, "MALFORMED_REQUEST", "Send the body without a Content-Encoding.")
)

// serve wraps every request.
func (s *Server) serve(c *fiber.Ctx) error {
	began := time.Now()
	id := requestID(c)
	// Not the request's own context, which is cancelled as soon as a shutdown begins.
	ctx, cancel := context.WithTimeout(context.WithValue(context.Background(), requestIDKey{}, id), requestTimeout)
	defer cancel()
	if s.config.Tracer != nil {
		var end func()
		ctx, end = s.startTrace(ctx, c)
		defer end()
	}
	c.SetUserContext(ctx)
	c.Set(fiber.HeaderXRequestID, id)
	c.Set(fiber.HeaderXContentTypeOptions, "nosniff")
	c.Set(fiber.HeaderCacheControl, "no-store")
	if s.secure {
		c.Set(fiber.HeaderStrictTransportSecurity, "max-age=31536000")
	}
	forwarded := isForward(c.Request().URI().PathOriginal())
	if err := s.route(c, forwarded); err != nil {
		if err := s.fail(c, err); err != nil {
			s.config.Log.ErrorContext(ctx, "error page failed", "error", err)
			c.Status(fiber.StatusInternalServerError).Response().SetBodyString("Something went wrong on our side.")
		}
	}
	if forwarded {
		// A proxy may hand the answer to a browser as the host app's own.
		c.Response().Header.Del(fiber.HeaderStrictTransportSecurity)
	}
	escapeHeaders(c)
	finishIntake(c)
	s.observe(c, time.Since(began))
	return nil
}

func (s *Server) route(c *fiber.Ctx, forwarded bool) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("panic: %v\n%s", cause, debug.Stack())
		}
	}()
	if err := s.takeIn(c); err != nil {
		return err
	}
	switch {
	case s.config.Dev && !s.localHost(string(c.Request().Host())):
		return errForeignHost
	case forwarded:
	case s.arrivedInPlain(c):
		return c.Redirect(s.config.Site.URL+string(c.Request().URI().RequestURI()), fiber.StatusPermanentRedirect)
	case len(c.Request().Header.ContentEncoding()) > 0:
		return errEncoded
	case s.crossOrigin(c):
		return c.SendStatus(fiber.StatusNoContent)
	}
	return c.Next()
}

// localHost keeps a web page from reaching the dev mailbox through a name that it points at loopback.
func (s *Server) localHost(host string) bool {
	if strings.HasSuffix(s.config.Site.URL, "//"+host) {
		return true
	}
	if name, _, err := net.SplitHostPort(host); err == nil {
		host = name
	}
	return host == "localhost" || strings.HasSuffix(host, ".localhost") || net.ParseIP(strings.Trim(host, "[]")).IsLoopback()
}

func (s *Server) arrivedInPlain(c *fiber.Ctx) bool {
	return strings.EqualFold(c.Get(fiber.HeaderXForwardedProto), "http") && isHTTPS(s.config.Site.URL) && s.trusted(peer(c))
}

func isHTTPS(url string) bool { return strings.HasPrefix(url, "https://") }

// observe logs the path but never the query, which can hold a token.
func (s *Server) observe(c *fiber.Ctx, took time.Duration) {
	status, route := c.Response().StatusCode(), c.Route().Path
	s.metrics.observe(c.Method(), route, status, took)
	level := slog.LevelInfo
	if status < 400 && (route == "/healthz" || route == "/readyz" || strings.HasSuffix(route, "/auth/check") ||
		strings.Contains(route, ForwardPath) || strings.HasPrefix(route, "/assets/")) {
		level = slog.LevelDebug
	}
	if ctx := c.UserContext(); s.config.Log.Enabled(ctx, level) {
		s.config.Log.LogAttrs(ctx, level, "request", slog.String("method", c.Method()), slog.String("path", c.Path()),
			slog.Int("status", status), slog.Float64("ms", float64(took.Microseconds())/1000), slog.String("ip", s.ClientIP(c)))
	}
}
