-- +goose Up
-- A form that was sent, so that a repeat acts no second time. Its encrypted answer is erased long before the row.
CREATE TABLE sent_forms (
    id         text NOT NULL PRIMARY KEY,
    answered   boolean NOT NULL,
    answer     text NOT NULL,
    created_at timestamp NOT NULL,
    expires_at timestamp NOT NULL
);
CREATE INDEX sent_forms_by_expiry ON sent_forms (expires_at);
CREATE INDEX sent_forms_with_answer ON sent_forms (created_at) WHERE answer <> '';

-- How many of the attempts are still being judged. That counts until held_until.
ALTER TABLE rate_limits ADD COLUMN held integer NOT NULL DEFAULT 0;
ALTER TABLE rate_limits ADD COLUMN held_until timestamp;

-- The id is a digest of what is locked and of whose it is.
CREATE TABLE lockouts (
    id           text NOT NULL PRIMARY KEY,
    locked_until timestamp,
    lifted_at    timestamp,
    expires_at   timestamp NOT NULL
);
CREATE INDEX lockouts_by_expiry ON lockouts (expires_at);
