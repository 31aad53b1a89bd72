-- +goose Up

-- Where events are posted. The row of WEBHOOK_URL has no address and no secret, which stay in the settings.
CREATE TABLE webhook_endpoints (
    id            text NOT NULL PRIMARY KEY,
    url           text NOT NULL,
    events        text,
    sealed        text NOT NULL,
    overlap_until timestamp,
    created_at    timestamp,
    failing_since timestamp,
    last_error    text NOT NULL,
    probe_at      timestamp,
    busy_until    timestamp,
    wake_at       timestamp
);

-- endpoint_id is no foreign key: deleting an endpoint must neither fail a change that races it, nor delete a million rows at once.
CREATE TABLE webhook_deliveries (
    id          text NOT NULL PRIMARY KEY,
    endpoint_id text NOT NULL,
    event_id    text NOT NULL REFERENCES events (id) ON DELETE CASCADE,
    event_type  text NOT NULL,
    state       text NOT NULL,
    attempts    integer NOT NULL,
    last_error  text NOT NULL,
    trace       text NOT NULL,
    queued_at   timestamp,
    due_at      timestamp,
    ended_at    timestamp,
    UNIQUE (event_id, endpoint_id)
);
CREATE INDEX webhook_deliveries_by_endpoint ON webhook_deliveries (endpoint_id, id);
CREATE INDEX webhook_deliveries_by_state ON webhook_deliveries (state, id);
CREATE INDEX webhook_deliveries_due ON webhook_deliveries (endpoint_id, state, due_at) WHERE due_at IS NOT NULL;

-- While an upgrade waits for its payment, the provider takes no more seats.
ALTER TABLE tenants ADD COLUMN upgrade_waits_until timestamp;
