-- +goose Up

-- When the provider is next told of an organization's seats. One more row paces all organizations together.
CREATE TABLE seat_updates (
    id        text PRIMARY KEY,
    due_at    timestamp,
    has_turn  boolean NOT NULL DEFAULT false,
    sent_at   timestamp,
    rested_at timestamp,
    declined  boolean NOT NULL DEFAULT false
);

-- When the sweep next reads the subscription. It reads each once after this upgrade.
ALTER TABLE tenants ADD COLUMN sync_at timestamp;
ALTER TABLE tenants ADD COLUMN renews_often boolean NOT NULL DEFAULT false;
DROP INDEX tenants_running;
CREATE INDEX tenants_to_sync ON tenants (sync_at)
    WHERE provider_id <> '' AND standing <> 'archived' AND deleted_at IS NULL;
