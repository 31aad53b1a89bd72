// Package httpserver holds what the JSON API and the pages share: the server and its limits,
// the client's address, cookies, origins, logs, and the status of each fault.
package httpserver

import (
	"context"
	"log/slog"
	"net/netip"
	"net/url"
	"time"

	"github.com/gofiber/fiber/v2"
	"github.com/valyala/fasthttp"
	"go.opentelemetry.io/otel/trace"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/ports"
)

const (
	readTimeout  = 10 * time.Second
	writeTimeout = 30 * time.Second
)

// Config holds what the server needs.
type Config struct {
	Site site.Site
	// Dev leaves out Secure and HSTS, unless the site is on HTTPS, and answers only to loopback names.
	Dev            bool
	TrustedProxies []netip.Prefix
	CookieDomain   string
	Gate           *access.Gate
	Random         ports.Random
	Log            *slog.Logger
	// Tracer is nil where tracing is off.
	Tracer trace.Tracer
}

// Server is the Fiber app with Foyer's rules in front of every route.
type Server struct {
	App *fiber.App
	// ErrorPage renders a fault for a request that is not the API's. The status is already set.
	ErrorPage func(c *fiber.Ctx, err error) error
	// AppRunsAt reports whether one of the host's own browser apps is served from an origin.
	AppRunsAt func(ctx context.Context, in realm.Realm, origin string) (bool, error)

	config Config
	// host is the site's, without a port.
	host    string
	secure  bool
	metrics *metrics
	// Authenticated and anonymous callers have separate budgets for bodies.
	admitted, strangers budget
	// serving ends when a shutdown begins.
	serving context.Context
	stop    context.CancelFunc
}

// New makes a server without routes.
func New(config Config) *Server {
	s := &Server{config: config, secure: !config.Dev || isHTTPS(config.Site.URL), metrics: newMetrics()}
	s.serving, s.stop = context.WithCancel(context.Background())
	if address, err := url.Parse(config.Site.URL); err == nil {
		s.host = address.Hostname()
	}
	s.App = fiber.New(fiber.Config{
		// Request strings outlive their request, in caches and rate limiters.
		Immutable:                    true,
		CaseSensitive:                true,
		DisableStartupMessage:        true,
		DisablePreParseMultipartForm: true,
		// A body is read by takeIn and ReadBody, which have the limits.
		StreamRequestBody: true,
		BodyLimit:         neverRead,
		ReadBufferSize:    16 << 10,
		ReadTimeout:       readTimeout,
		WriteTimeout:      writeTimeout,
		IdleTimeout:       75 * time.Second,
		ErrorHandler:      s.fail,
	})
	s.App.Server().HeaderReceived = func(h *fasthttp.RequestHeader) fasthttp.RequestConfig {
		if isForward(h.RequestURI()) {
			reduceToGet(h)
		} else if h.ContentLength() > neverRead {
			skipBody(h)
		}
		return fasthttp.RequestConfig{}
	}
	s.App.Use(s.serve)
	return s
}
