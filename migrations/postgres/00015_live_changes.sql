-- +goose Up
-- The log of changes to what a check reads. A server keeps such answers until their subject turns up here.
CREATE TABLE live_changes (
    xid     xid8 NOT NULL DEFAULT pg_current_xact_id(),
    subject text NOT NULL
);
CREATE INDEX live_changes_xid ON live_changes (xid);
-- A table without a key refuses deletions where the database publishes all its tables for logical replication.
ALTER TABLE live_changes REPLICA IDENTITY FULL;

-- The trigger's argument names the column that holds the subject. Whoever may change a table needs no right to the log.
-- +goose StatementBegin
CREATE FUNCTION note_live_change() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
BEGIN
    -- The function's own setting ends this one on return. Naming the schema in each statement would have it planned each time.
    PERFORM set_config('search_path', quote_ident(TG_TABLE_SCHEMA) || ', pg_temp', true);
    IF TG_OP = 'TRUNCATE' THEN
        INSERT INTO live_changes (subject) VALUES ('*');
    ELSIF TG_ARGV[0] = 'user_id' THEN
        INSERT INTO live_changes (subject) SELECT user_id FROM changed;
    ELSE
        INSERT INTO live_changes (subject) SELECT id FROM changed;
    END IF;
    RETURN NULL;
END $$;
-- +goose StatementEnd
REVOKE ALL ON FUNCTION note_live_change() FROM PUBLIC;

-- The subjects of the transactions that a snapshot did not see, as a JSON list: those that had not begun, and those that
-- were still open. The table is emptied every hour, so statistics would often have it scanned whole. The upper bound
-- leaves out rows that a dump brought from another server.
-- +goose StatementBegin
CREATE FUNCTION live_changes_since(seen text, most integer) RETURNS text LANGUAGE plpgsql STABLE
SET enable_seqscan = off SET enable_bitmapscan = off SET plan_cache_mode = force_generic_plan AS $$
DECLARE
    first_unseen xid8 := pg_snapshot_xmax(seen::pg_snapshot);
    first_future xid8 := pg_snapshot_xmax(pg_current_snapshot());
    subjects text[] := ARRAY(
        SELECT subject FROM live_changes WHERE xid >= first_unseen AND xid < first_future
        UNION ALL
        SELECT subject FROM live_changes WHERE xid = ANY (ARRAY(SELECT pg_snapshot_xip(seen::pg_snapshot)))
        LIMIT most);
BEGIN
    IF cardinality(subjects) = most OR first_future < first_unseen THEN
        RETURN '["*"]';
    END IF;
    RETURN array_to_json(subjects);
END $$;
-- +goose StatementEnd

CREATE TRIGGER updated AFTER UPDATE ON users REFERENCING OLD TABLE AS changed EXECUTE FUNCTION note_live_change('id');
CREATE TRIGGER deleted AFTER DELETE ON users REFERENCING OLD TABLE AS changed EXECUTE FUNCTION note_live_change('id');
CREATE TRIGGER truncated AFTER TRUNCATE ON users EXECUTE FUNCTION note_live_change();

CREATE TRIGGER updated AFTER UPDATE ON sessions REFERENCING OLD TABLE AS changed EXECUTE FUNCTION note_live_change('id');
CREATE TRIGGER deleted AFTER DELETE ON sessions REFERENCING OLD TABLE AS changed EXECUTE FUNCTION note_live_change('id');
CREATE TRIGGER truncated AFTER TRUNCATE ON sessions EXECUTE FUNCTION note_live_change();

CREATE TRIGGER updated AFTER UPDATE ON tenants REFERENCING OLD TABLE AS changed EXECUTE FUNCTION note_live_change('id');
CREATE TRIGGER deleted AFTER DELETE ON tenants REFERENCING OLD TABLE AS changed EXECUTE FUNCTION note_live_change('id');
CREATE TRIGGER truncated AFTER TRUNCATE ON tenants EXECUTE FUNCTION note_live_change();

CREATE TRIGGER updated AFTER UPDATE ON memberships REFERENCING OLD TABLE AS changed EXECUTE FUNCTION note_live_change('user_id');
CREATE TRIGGER deleted AFTER DELETE ON memberships REFERENCING OLD TABLE AS changed EXECUTE FUNCTION note_live_change('user_id');
CREATE TRIGGER truncated AFTER TRUNCATE ON memberships EXECUTE FUNCTION note_live_change();

CREATE TRIGGER updated AFTER UPDATE ON oauth_apps REFERENCING OLD TABLE AS changed EXECUTE FUNCTION note_live_change('id');
CREATE TRIGGER deleted AFTER DELETE ON oauth_apps REFERENCING OLD TABLE AS changed EXECUTE FUNCTION note_live_change('id');
CREATE TRIGGER truncated AFTER TRUNCATE ON oauth_apps EXECUTE FUNCTION note_live_change();

CREATE TRIGGER updated AFTER UPDATE ON oauth_grants REFERENCING OLD TABLE AS changed EXECUTE FUNCTION note_live_change('id');
CREATE TRIGGER deleted AFTER DELETE ON oauth_grants REFERENCING OLD TABLE AS changed EXECUTE FUNCTION note_live_change('id');
CREATE TRIGGER truncated AFTER TRUNCATE ON oauth_grants EXECUTE FUNCTION note_live_change();

CREATE TRIGGER updated AFTER UPDATE ON api_keys REFERENCING OLD TABLE AS changed EXECUTE FUNCTION note_live_change('id');
CREATE TRIGGER deleted AFTER DELETE ON api_keys REFERENCING OLD TABLE AS changed EXECUTE FUNCTION note_live_change('id');
CREATE TRIGGER truncated AFTER TRUNCATE ON api_keys EXECUTE FUNCTION note_live_change();

CREATE TRIGGER updated AFTER UPDATE ON wholesale_applications REFERENCING OLD TABLE AS changed EXECUTE FUNCTION note_live_change('user_id');
CREATE TRIGGER deleted AFTER DELETE ON wholesale_applications REFERENCING OLD TABLE AS changed EXECUTE FUNCTION note_live_change('user_id');
CREATE TRIGGER truncated AFTER TRUNCATE ON wholesale_applications EXECUTE FUNCTION note_live_change();

-- Only the lack of a wholesale application is ever kept, so no other new row can outdate an answer.
CREATE TRIGGER inserted AFTER INSERT ON wholesale_applications REFERENCING NEW TABLE AS changed EXECUTE FUNCTION note_live_change('user_id');
