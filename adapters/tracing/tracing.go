// Package tracing sends OpenTelemetry traces. Only a request or a job begins one. Everything else adds its span to the trace
// in its context, and so needs no wiring, and does nothing while tracing is off.
package tracing

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"strings"

	"go.opentelemetry.io/otel/attribute"
	"go.opentelemetry.io/otel/exporters/otlp/otlptrace/otlptracegrpc"
	"go.opentelemetry.io/otel/exporters/otlp/otlptrace/otlptracehttp"
	"go.opentelemetry.io/otel/sdk/resource"
	sdktrace "go.opentelemetry.io/otel/sdk/trace"
)

// NewProvider reads the standard OTEL_ variables from the settings, and gives nil unless they name a receiver or the exporter otlp.
// It connects to nothing yet.
func NewProvider(ctx context.Context, settings map[string]string, version string) (*sdktrace.TracerProvider, error) {
	exporterName := strings.ToLower(settings["OTEL_TRACES_EXPORTER"])
	named := cmp.Or(exporterName, settings["OTEL_EXPORTER_OTLP_TRACES_ENDPOINT"], settings["OTEL_EXPORTER_OTLP_ENDPOINT"])
	switch {
	case named == "" || exporterName == "none" || strings.EqualFold(settings["OTEL_SDK_DISABLED"], "true"):
		return nil, nil
	case exporterName != "" && exporterName != "otlp":
		return nil, fmt.Errorf("OTEL_TRACES_EXPORTER is %q, and Foyer has only otlp and none", exporterName)
	}
	// The SDK reads the process's environment, where those of a .env file are not.
	for name, value := range settings {
		if strings.HasPrefix(name, "OTEL_") {
			if err := os.Setenv(name, value); err != nil {
				return nil, err
			}
		}
	}
	exporter, err := newExporter(ctx, cmp.Or(settings["OTEL_EXPORTER_OTLP_TRACES_PROTOCOL"], settings["OTEL_EXPORTER_OTLP_PROTOCOL"]))
	if err != nil {
		return nil, err
	}
	service, err := resource.New(ctx, resource.WithTelemetrySDK(),
		resource.WithAttributes(attribute.String("service.name", "foyer"), attribute.String("service.version", version)), resource.WithFromEnv())
	if err != nil {
		return nil, err
	}
	return sdktrace.NewTracerProvider(sdktrace.WithBatcher(withoutMessages{exporter}), sdktrace.WithResource(service)), nil
}

func newExporter(ctx context.Context, protocol string) (sdktrace.SpanExporter, error) {
	switch protocol {
	case "", "http/protobuf":
		return otlptracehttp.New(ctx)
	case "grpc":
		return otlptracegrpc.New(ctx)
	}
	return nil, fmt.Errorf("the protocol is %q, and Foyer speaks only http/protobuf and grpc", protocol)
}

// withoutMessages drops the text of every error, whoever recorded it, since a provider's answer may quote an address.
// The log has that text, under the same trace id.
type withoutMessages struct{ sdktrace.SpanExporter }

func (e withoutMessages) ExportSpans(ctx context.Context, spans []sdktrace.ReadOnlySpan) error {
	bare := make([]sdktrace.ReadOnlySpan, len(spans))
	for i, span := range spans {
		bare[i] = bareSpan{span}
	}
	return e.SpanExporter.ExportSpans(ctx, bare)
}

type bareSpan struct{ sdktrace.ReadOnlySpan }

func (s bareSpan) Status() sdktrace.Status {
	return sdktrace.Status{Code: s.ReadOnlySpan.Status().Code}
}
func (bareSpan) Events() []sdktrace.Event { return nil }
