-- +goose Up

-- Where events are posted. The row of WEBHOOK_URL has no address and no secret, which stay in the settings.
CREATE TABLE webhook_endpoints (
    id            text COLLATE "C" NOT NULL PRIMARY KEY,
    url           text NOT NULL,
    events        text,
    sealed        text NOT NULL,
    overlap_until timestamptz,
    created_at    timestamptz,
    failing_since timestamptz,
    last_error    text NOT NULL,
    probe_at      timestamptz,
    busy_until    timestamptz,
    wake_at       timestamptz
);

-- endpoint_id is no foreign key: deleting an endpoint must neither fail a change that races it, nor delete a million rows at once.
CREATE TABLE webhook_deliveries (
    id          text COLLATE "C" NOT NULL PRIMARY KEY,
    endpoint_id text COLLATE "C" NOT NULL,
    event_id    text COLLATE "C" NOT NULL REFERENCES events (id) ON DELETE CASCADE,
    event_type  text NOT NULL,
    state       text NOT NULL,
    attempts    integer NOT NULL,
    last_error  text NOT NULL,
    trace       text NOT NULL,
    queued_at   timestamptz,
    due_at      timestamptz,
    ended_at    timestamptz,
    UNIQUE (event_id, endpoint_id)
);
CREATE INDEX webhook_deliveries_by_endpoint ON webhook_deliveries (endpoint_id, id);
CREATE INDEX webhook_deliveries_by_state ON webhook_deliveries (state, id);
CREATE INDEX webhook_deliveries_due ON webhook_deliveries (endpoint_id, state, due_at) WHERE due_at IS NOT NULL;

-- While an upgrade waits for its payment, the provider takes no more seats.
ALTER TABLE tenants ADD COLUMN upgrade_waits_until timestamptz;
