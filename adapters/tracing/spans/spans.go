// Package spans adds queries and calls of other services to the trace in a context. Without one, it does nothing.
package spans

import (
	"context"
	"net/http"
	"strings"

	"go.opentelemetry.io/otel/attribute"
	"go.opentelemetry.io/otel/codes"
	"go.opentelemetry.io/otel/propagation"
	"go.opentelemetry.io/otel/trace"
)

// Scope names Foyer as the source of a span.
const Scope = "github.com/foyer-project/foyer"

// Span is work that is under way. The zero Span records nothing.
type Span struct{ span trace.Span }

// End finishes the span, as a failure if there is an error.
func (s Span) End(err error) {
	if s.span == nil {
		return
	}
	if err != nil {
		s.span.SetStatus(codes.Error, "")
	}
	s.span.End()
}

func start(ctx context.Context, name string, attributes ...attribute.KeyValue) Span {
	tracer := trace.SpanFromContext(ctx).TracerProvider().Tracer(Scope)
	_, span := tracer.Start(ctx, name, trace.WithSpanKind(trace.SpanKindClient), trace.WithAttributes(attributes...))
	return Span{span}
}

func recording(ctx context.Context) bool { return trace.SpanFromContext(ctx).IsRecording() }

// Query begins the span of a statement, whose text has placeholders and no values.
func Query(ctx context.Context, statement string) Span {
	if !recording(ctx) {
		return Span{}
	}
	verb, _, _ := strings.Cut(strings.TrimSpace(statement), " ")
	return start(ctx, verb, attribute.String("db.query.text", statement))
}

// Call begins the span of a call to a server that does not speak HTTP.
func Call(ctx context.Context, name, host string) Span {
	if !recording(ctx) {
		return Span{}
	}
	return start(ctx, name, attribute.String("server.address", host))
}

// Transport gives each request a span, and passes the trace on. The span has the host but not the rest of the URL,
// which can hold a secret or an address. That is why this is not otelhttp.
type Transport struct {
	// Base is http.DefaultTransport where it is nil.
	Base http.RoundTripper
}

// RoundTrip implements http.RoundTripper.
func (t Transport) RoundTrip(request *http.Request) (*http.Response, error) {
	ctx, base := request.Context(), t.Base
	if base == nil {
		base = http.DefaultTransport
	}
	if !recording(ctx) {
		return base.RoundTrip(request)
	}
	s := start(ctx, request.Method+" "+request.URL.Hostname(),
		attribute.String("http.request.method", request.Method), attribute.String("server.address", request.URL.Hostname()))
	request = request.Clone(ctx)
	propagation.TraceContext{}.Inject(trace.ContextWithSpan(ctx, s.span), propagation.HeaderCarrier(request.Header))
	response, err := base.RoundTrip(request)
	if err == nil {
		s.span.SetAttributes(attribute.Int("http.response.status_code", response.StatusCode))
		if response.StatusCode >= http.StatusBadRequest {
			s.span.SetStatus(codes.Error, "")
		}
	}
	s.End(err)
	return response, err
}

// Parent gives the traceparent of a context, to store with work that is done later. It is empty outside a trace.
func Parent(ctx context.Context) string {
	carrier := propagation.MapCarrier{}
	propagation.TraceContext{}.Inject(ctx, carrier)
	return carrier["traceparent"]
}

// Resume begins the span of work whose cause Parent gave. A retry can come days later, so it only links to that.
func Resume(ctx context.Context, name, parent string, retry bool) (context.Context, Span) {
	if parent == "" {
		return ctx, Span{}
	}
	tracer := trace.SpanFromContext(ctx).TracerProvider().Tracer(Scope)
	cause := propagation.TraceContext{}.Extract(ctx, propagation.MapCarrier{"traceparent": parent})
	if retry {
		ctx, span := tracer.Start(ctx, name, trace.WithLinks(trace.LinkFromContext(cause)))
		return ctx, Span{span}
	}
	ctx, span := tracer.Start(cause, name)
	return ctx, Span{span}
}
