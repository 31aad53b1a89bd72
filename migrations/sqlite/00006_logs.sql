-- +goose Up

-- The audit log has no foreign keys, because its entries outlive what they are about.
CREATE TABLE events (
    id          text NOT NULL PRIMARY KEY,
    realm       text NOT NULL,
    type        text NOT NULL,
    actor_id    text NOT NULL,
    actor_email text NOT NULL,
    org_id      text,
    user_id     text,
    ip          text NOT NULL,
    detail      text,
    created_at  timestamp
);
CREATE INDEX events_by_org ON events (org_id, id) WHERE org_id IS NOT NULL;
CREATE INDEX events_by_user ON events (user_id, id) WHERE user_id IS NOT NULL;

CREATE TABLE mails (
    id         text NOT NULL PRIMARY KEY,
    realm      text NOT NULL,
    recipient  text NOT NULL,
    template   text NOT NULL,
    sealed     text NOT NULL,
    state      text NOT NULL,
    attempts   integer NOT NULL,
    last_error text NOT NULL,
    created_at timestamp,
    sent_at    timestamp
);
CREATE INDEX mails_by_creation ON mails (created_at);
