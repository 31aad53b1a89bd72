// Command collector is the OpenTelemetry Collector's OTLP receiver. It appends each batch of spans to a file, as a line of JSON.
//
//	collector FILE HTTP_ADDRESS GRPC_ADDRESS
package main

import (
	"context"
	"log"
	"os"

	"go.opentelemetry.io/collector/component/componenttest"
	"go.opentelemetry.io/collector/confmap"
	"go.opentelemetry.io/collector/consumer"
	"go.opentelemetry.io/collector/pdata/ptrace"
	"go.opentelemetry.io/collector/receiver/otlpreceiver"
	"go.opentelemetry.io/collector/receiver/receivertest"
)

func main() {
	file := must(os.OpenFile(os.Args[1], os.O_CREATE|os.O_APPEND|os.O_WRONLY, 0o600))
	write := must(consumer.NewTraces(func(_ context.Context, traces ptrace.Traces) error {
		_, err := file.Write(append(must(new(ptrace.JSONMarshaler).MarshalTraces(traces)), '\n'))
		return err
	}))
	factory := otlpreceiver.NewFactory()
	config := factory.CreateDefaultConfig()
	endpoints := map[string]any{"protocols::http::endpoint": os.Args[2], "protocols::grpc::endpoint": os.Args[3]}
	if err := confmap.NewFromStringMap(endpoints).Unmarshal(config); err != nil {
		log.Fatal(err)
	}
	receiver := must(factory.CreateTraces(context.Background(), receivertest.NewNopSettings(factory.Type()), config, write))
	if err := receiver.Start(context.Background(), componenttest.NewNopHost()); err != nil {
		log.Fatal(err)
	}
	select {}
}

func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}
