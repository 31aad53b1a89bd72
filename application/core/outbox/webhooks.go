package outbox

import (
	"context"
	"slices"

	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/webhook"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// Publish queues an event for each endpoint that takes its type. toSettings says whether WEBHOOK_URL is set.
func (o *Outbox) Publish(ctx context.Context, tx store.Common, e event.Event, toSettings bool) error {
	endpoints, err := tx.Endpoints().All(ctx)
	if err != nil {
		return err
	}
	if endpoints = slices.DeleteFunc(endpoints, webhook.Endpoint.FromSettings); toSettings {
		endpoints = append(endpoints, webhook.OfSettings())
	}
	for _, endpoint := range endpoints {
		if !endpoint.Events.Takes(e.Type) {
			continue
		}
		if err := o.Post(ctx, tx, e, endpoint.ID); err != nil {
			return err
		}
	}
	return nil
}

// Post queues an event for one endpoint.
func (o *Outbox) Post(ctx context.Context, tx store.Common, e event.Event, endpointID string) error {
	if err := tx.Deliveries().Create(ctx, webhook.NewDelivery(o.random.ID(), endpointID, e, o.clock.Now())); err != nil {
		return err
	}
	return tx.Enqueue(ctx, ports.Job{Kind: ports.JobDeliverWebhooks, Subject: endpointID})
}
