package jobs

import (
	"context"
	"encoding/json"

	"github.com/riverqueue/river"
	"github.com/riverqueue/river/rivertype"
	"github.com/riverqueue/rivercontrib/otelriver"
	"go.opentelemetry.io/otel/metric/noop"
	"go.opentelemetry.io/otel/propagation"
	"go.opentelemetry.io/otel/trace"
)

// Option changes a Queue or a Runner.
type Option func(*river.Config)

// Traced stores the trace of a job's cause with the job, and gives each attempt a span. The provider may be nil.
func Traced(provider trace.TracerProvider) Option {
	return func(config *river.Config) {
		if provider == nil {
			return
		}
		config.Middleware = []rivertype.Middleware{river.WorkerMiddlewareFunc(joinTrace), otelriver.NewMiddleware(&otelriver.MiddlewareConfig{
			TracerProvider: provider, MeterProvider: noop.NewMeterProvider(), EnableTracePropagation: true, EnableWorkSpanJobKindSuffix: true,
		})}
	}
}

// joinTrace puts a first attempt into the trace of its cause. A retry can come days later, so it keeps only River's link to that.
func joinTrace(ctx context.Context, job *rivertype.JobRow, work func(context.Context) error) error {
	var cause struct{ Traceparent, Tracestate string }
	if job.Attempt == 1 && json.Unmarshal(job.Metadata, &cause) == nil {
		ctx = propagation.TraceContext{}.Extract(ctx, propagation.MapCarrier{"traceparent": cause.Traceparent, "tracestate": cause.Tracestate})
	}
	return work(ctx)
}
