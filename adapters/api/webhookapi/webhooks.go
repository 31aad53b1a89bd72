// Package webhookapi has the routes that manage webhook endpoints and their deliveries.
package webhookapi

import (
	"cmp"
	"time"

	"github.com/foyer-project/foyer/adapters/api"
	"github.com/foyer-project/foyer/application/webhooks"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/webhook"
)

type routes struct{ webhooks *webhooks.Service }

// Mount adds the routes. An endpoint gets everybody's data, and its URL may hold a token, so even reading one takes the scope admin.
func Mount(core *api.API, webhooks *webhooks.Service) {
	a := routes{webhooks}
	core.AddToPlatform("Admin", []api.Route{
		api.On(api.AdminOnly, "POST /api/admin/webhooks", "adminCreateWebhook", "Add a webhook endpoint", a.create).Creates(),
		api.On(api.AdminOnly, "GET /api/admin/webhooks", "adminListWebhooks", "List the webhook endpoints", a.list).Paged(),
		api.On(api.AdminOnly, "GET /api/admin/webhooks/{id}", "adminGetWebhook", "Read a webhook endpoint", a.get),
		api.On(api.AdminOnly, "PATCH /api/admin/webhooks/{id}", "adminUpdateWebhook", "Change a webhook endpoint", a.update),
		api.On(api.AdminOnly, "DELETE /api/admin/webhooks/{id}", "adminDeleteWebhook", "Delete a webhook endpoint", a.delete),
		api.On(api.AdminOnly, "POST /api/admin/webhooks/{id}/rotate-secret", "adminRotateWebhookSecret", "Replace an endpoint's secret",
			a.rotateSecret).Idempotent(),
		api.On(api.AdminOnly, "POST /api/admin/webhooks/{id}/test", "adminTestWebhook", "Post a test event to an endpoint", a.test),
		api.On(api.AdminOnly, "GET /api/admin/webhooks/{id}/deliveries", "adminListDeliveries", "List an endpoint's deliveries",
			a.deliveries).Asks("state").Paged(),
		api.On(api.AdminOnly, "POST /api/admin/webhooks/{id}/replay", "adminReplayWebhook", "Send an endpoint's deliveries again", a.replay),
		api.On(api.AdminOnly, "POST /api/admin/webhooks/{id}/deliveries/{deliveryId}/replay", "adminReplayDelivery", "Send one delivery again",
			a.replayOne),
	})
}

type webhookBody struct {
	ID           string    `json:"id"`
	URL          string    `json:"url"`
	Events       []string  `json:"events"`
	Secret       string    `json:"secret,omitempty"`
	OverlapUntil time.Time `json:"overlapUntil,omitzero"`
	Waiting      int       `json:"waiting"`
	FailingSince time.Time `json:"failingSince,omitzero"`
	LastError    string    `json:"lastError,omitempty"`
	CreatedAt    time.Time `json:"createdAt,omitzero"`
}

func shapeWebhook(s webhooks.Status) webhookBody {
	return webhookBody{
		ID: s.ID, URL: s.URL, Events: s.Events, Secret: s.Secret, OverlapUntil: s.OverlapUntil, Waiting: s.Waiting,
		FailingSince: s.FailingSince, LastError: s.LastError, CreatedAt: s.CreatedAt,
	}
}

func shaped(s webhooks.Status, err error) (webhookBody, error) { return shapeWebhook(s), err }

type newWebhookInput struct {
	URL    string    `json:"url"`
	Events *[]string `json:"events,omitempty"`
}

func (a routes) create(r *api.Request, in newWebhookInput) (webhookBody, error) {
	return shaped(a.webhooks.Registry(r.Console).Create(r.Context, webhook.Details{URL: &in.URL, Events: in.Events}))
}

func (a routes) list(r *api.Request, _ api.None) (api.List[webhookBody], error) {
	return api.ListOf(r, func(p page.Request) (page.Of[webhooks.Status], error) {
		return a.webhooks.Registry(r.Console).List(r.Context, p)
	}, shapeWebhook)
}

func (a routes) get(r *api.Request, _ api.None) (webhookBody, error) {
	return shaped(a.webhooks.Registry(r.Console).Get(r.Context, r.Params("id")))
}

type webhookInput struct {
	URL    *string   `json:"url,omitempty"`
	Events *[]string `json:"events,omitempty"`
}

func (a routes) update(r *api.Request, in webhookInput) (webhookBody, error) {
	return shaped(a.webhooks.Registry(r.Console).Update(r.Context, r.Params("id"), webhook.Details(in)))
}

func (a routes) delete(r *api.Request, _ api.None) (api.None, error) {
	return api.None{}, a.webhooks.Registry(r.Console).Delete(r.Context, r.Params("id"))
}

type webhookRotationInput struct {
	OverlapHours *int `json:"overlapHours,omitempty"`
}

func (a routes) rotateSecret(r *api.Request, in webhookRotationInput) (webhookBody, error) {
	overlap := cmp.Or(in.OverlapHours, new(webhook.DefaultOverlapHours))
	return shaped(a.webhooks.Registry(r.Console).RotateSecret(r.Context, r.Params("id"), *overlap))
}

type webhookTestBody struct {
	Delivered bool   `json:"delivered"`
	Failure   string `json:"failure,omitempty"`
}

func (a routes) test(r *api.Request, _ api.None) (webhookTestBody, error) {
	failure, err := a.webhooks.Registry(r.Console).Test(r.Context, r.Params("id"))
	return webhookTestBody{failure == "", failure}, err
}

type deliveryBody struct {
	ID        string    `json:"id"`
	EventID   string    `json:"eventId"`
	Type      string    `json:"type"`
	State     string    `json:"state" enum:"queued,retrying,delivered,failed"`
	Attempts  int       `json:"attempts"`
	LastError string    `json:"lastError,omitempty"`
	QueuedAt  time.Time `json:"queuedAt"`
	DueAt     time.Time `json:"dueAt,omitzero"`
	EndedAt   time.Time `json:"endedAt,omitzero"`
}

func (a routes) deliveries(r *api.Request, _ api.None) (api.List[deliveryBody], error) {
	return api.ListOf(r, func(p page.Request) (page.Of[webhook.Delivery], error) {
		return a.webhooks.Registry(r.Console).Deliveries(r.Context, r.Params("id"), r.Query("state"), p)
	}, func(d webhook.Delivery) deliveryBody {
		return deliveryBody{d.ID, d.EventID, string(d.EventType), string(d.State), d.Attempts, d.LastError, d.QueuedAt, d.DueAt, d.EndedAt}
	})
}

type replayInput struct {
	Since string `json:"since,omitempty"`
}

type replayBody struct {
	Queued int `json:"queued"`
}

func (a routes) replay(r *api.Request, in replayInput) (replayBody, error) {
	since, err := api.Instant("since", in.Since)
	if err != nil {
		return replayBody{}, err
	}
	queued, err := a.webhooks.Registry(r.Console).Replay(r.Context, r.Params("id"), since)
	return replayBody{queued}, err
}

func (a routes) replayOne(r *api.Request, _ api.None) (api.None, error) {
	return api.None{}, a.webhooks.Registry(r.Console).ReplayOne(r.Context, r.Params("id"), r.Params("deliveryId"))
}
