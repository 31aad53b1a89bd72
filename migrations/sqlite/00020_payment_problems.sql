-- +goose Up

CREATE TABLE payment_problems (
    id              text NOT NULL PRIMARY KEY,
    kind            text NOT NULL,
    state           text NOT NULL,
    org_id          text NOT NULL,
    customer_id     text NOT NULL,
    subscription_id text NOT NULL,
    amount          bigint NOT NULL,
    currency        text NOT NULL,
    reason          text NOT NULL,
    settled         boolean NOT NULL,
    opened_at       timestamp,
    checked_at      timestamp,
    closed_at       timestamp
);
CREATE INDEX payment_problems_open ON payment_problems (subscription_id) WHERE state = 'open';

ALTER TABLE tenants ADD COLUMN dispute_lost_at timestamp;
ALTER TABLE tenants ADD COLUMN disputed_period_end timestamp;
