package httpserver

import (
	"context"

	"github.com/gofiber/fiber/v2"
	"go.opentelemetry.io/otel/attribute"
	"go.opentelemetry.io/otel/codes"
	"go.opentelemetry.io/otel/propagation"
	"go.opentelemetry.io/otel/trace"
)

// startTrace begins a request's span, below the caller's. It names the route and never the path, which can hold an address.
func (s *Server) startTrace(ctx context.Context, c *fiber.Ctx) (_ context.Context, end func()) {
	caller := propagation.MapCarrier{"traceparent": c.Get("Traceparent"), "tracestate": c.Get("Tracestate")}
	ctx, span := s.config.Tracer.Start(propagation.TraceContext{}.Extract(ctx, caller), c.Method(), trace.WithSpanKind(trace.SpanKindServer))
	return ctx, func() {
		route, status := c.Route().Path, c.Response().StatusCode()
		span.SetName(c.Method() + " " + route)
		span.SetAttributes(attribute.String("http.request.method", c.Method()), attribute.String("http.route", route),
			attribute.Int("http.response.status_code", status))
		if status >= fiber.StatusInternalServerError {
			span.SetStatus(codes.Error, "")
		}
		span.End()
	}
}
