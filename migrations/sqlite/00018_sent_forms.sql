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
