package store

import (
	"context"
	"time"

	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/webhook"
)

// Endpoints stores webhook endpoints.
type Endpoints interface {
	// Create does nothing where the id is taken.
	Create(ctx context.Context, e webhook.Endpoint) error
	ByID(ctx context.Context, id string) (webhook.Endpoint, error)
	Lock(ctx context.Context, id string) (webhook.Endpoint, error)
	// All gives them in order of their ids.
	All(ctx context.Context) ([]webhook.Endpoint, error)
	Update(ctx context.Context, e webhook.Endpoint) error
	// Delete leaves the deliveries, which Deliveries.DeleteOf removes.
	Delete(ctx context.Context, id string) error
}

// Deliveries stores what was or will be posted to each endpoint. Outside a transaction, what touches many rows works in batches.
type Deliveries interface {
	// Create does nothing where the endpoint has a delivery of that event.
	Create(ctx context.Context, d webhook.Delivery) error
	ByID(ctx context.Context, endpointID, id string) (webhook.Delivery, error)
	// List gives the newest first. An empty field of the filter does not narrow it.
	List(ctx context.Context, f DeliveryFilter, p page.Request) (page.Of[webhook.Delivery], error)
	// Next gives up to limit of an endpoint's that are Queued, or that are Retrying, in the order in which they are due.
	Next(ctx context.Context, endpointID string, state webhook.State, except []string, limit int) ([]webhook.Delivery, error)
	// Waiting counts an endpoint's that are Queued or Retrying.
	Waiting(ctx context.Context, endpointID string) (int, error)
	// Update does nothing where the delivery is gone.
	Update(ctx context.Context, d webhook.Delivery) error
	// Requeue makes some of an endpoint's Queued again, and counts them.
	Requeue(ctx context.Context, r Replay, now time.Time) (int, error)
	DeleteOf(ctx context.Context, endpointID string) error
	// Purge gives up those that have been retried for too long, and deletes those that ended long enough ago.
	Purge(ctx context.Context, now time.Time) error
}

// DeliveryFilter narrows a list of deliveries.
type DeliveryFilter struct {
	EndpointID string
	State      webhook.State
}

// Replay picks deliveries of an endpoint: the one with DeliveryID, or else all that are Retrying or Failed.
type Replay struct {
	EndpointID, DeliveryID string
	// DeliveredSince, where it is set, adds those that the endpoint took since then.
	DeliveredSince time.Time
}
