-- +goose Up

-- A migration that earlier releases cannot serve adds a row, with the last migration and the name of the oldest release that can.
CREATE TABLE oldest_release (
    migration integer PRIMARY KEY,
    name      text NOT NULL
);

-- Each restore from a backup. If the newest was a rehearsal, this installation sends nothing and charges nobody.
CREATE TABLE restores (
    id          text PRIMARY KEY,
    restored_at timestamptz NOT NULL,
    rehearsal   boolean NOT NULL
);

-- Every write begins with this call. A migration takes the same lock for itself, so no write straddles one.
-- +goose StatementBegin
CREATE FUNCTION admit_writer(lock_id bigint, newest_known integer) RETURNS void LANGUAGE plpgsql AS $$
BEGIN
    PERFORM pg_advisory_xact_lock_shared(lock_id);
    IF EXISTS (SELECT FROM oldest_release WHERE migration > newest_known) THEN
        RAISE 'this release of Foyer is too old for the database' USING ERRCODE = 'FO001';
    END IF;
END $$;
-- +goose StatementEnd

-- A server that answers checks from memory reads this table when the log says that everything has changed.
-- +goose StatementBegin
CREATE FUNCTION note_oldest_release() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    EXECUTE format('INSERT INTO %I.live_changes (subject) VALUES (''*'')', TG_TABLE_SCHEMA);
    RETURN NULL;
END $$;
-- +goose StatementEnd
CREATE TRIGGER inserted AFTER INSERT ON oldest_release EXECUTE FUNCTION note_oldest_release();
