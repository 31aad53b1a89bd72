package bootstrap

import (
	"context"
	"time"

	"go.opentelemetry.io/otel/trace"

	"github.com/foyer-project/foyer/adapters/tracing"
)

// flushTimeout keeps a receiver that is down from holding up the exit.
const flushTimeout = 2 * time.Second

var tracingModule = module{adapters: pick[trace.TracerProvider](pickTracing)}

// pickTracing gives nil where tracing is off.
func pickTracing(o options, problems *configErrors, opened *resources) trace.TracerProvider {
	// An error here has stopped the start already.
	settings, _ := o.values()
	provider, err := tracing.NewProvider(context.Background(), settings, Version)
	if !problems.made("OTEL_*", err) || provider == nil {
		return nil
	}
	opened.add(closer(func() {
		ctx, cancel := context.WithTimeout(context.Background(), flushTimeout)
		defer cancel()
		// Spans that are lost are no reason to fail.
		_ = provider.Shutdown(ctx)
	}))
	return provider
}

type closer func()

func (c closer) Close() error {
	c()
	return nil
}
