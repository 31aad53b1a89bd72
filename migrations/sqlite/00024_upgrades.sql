-- +goose Up

-- A migration that earlier releases cannot serve adds a row, with the last migration and the name of the oldest release that can.
CREATE TABLE oldest_release (
    migration integer PRIMARY KEY,
    name      text NOT NULL
);

-- Each restore from a backup. If the newest was a rehearsal, this installation sends nothing and charges nobody.
CREATE TABLE restores (
    id          text PRIMARY KEY,
    restored_at timestamp NOT NULL,
    rehearsal   boolean NOT NULL
);
