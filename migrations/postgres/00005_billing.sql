-- +goose Up

CREATE TABLE checkouts (
    id            text COLLATE "C" NOT NULL PRIMARY KEY,
    plan_id       text NOT NULL,
    email         text NOT NULL,
    business_name text NOT NULL,
    upgrade       boolean NOT NULL,
    org_id        text COLLATE "C" REFERENCES tenants (id),
    user_id       text COLLATE "C" REFERENCES users (id),
    state         text NOT NULL,
    created_at    timestamptz,
    check_at      timestamptz
);
CREATE INDEX checkouts_due ON checkouts (check_at) WHERE check_at IS NOT NULL;
CREATE INDEX checkouts_unsettled ON checkouts (org_id) WHERE check_at IS NOT NULL;
CREATE INDEX checkouts_expired ON checkouts (created_at) WHERE state = 'expired';

CREATE TABLE provider_events (
    id         text COLLATE "C" NOT NULL PRIMARY KEY,
    type       text NOT NULL,
    created_at timestamptz NOT NULL
);
CREATE INDEX provider_events_by_creation ON provider_events (created_at);
