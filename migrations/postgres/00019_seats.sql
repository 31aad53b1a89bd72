-- +goose Up

-- Where a plan has too few seats, owners keep theirs, and then the members in this order.
ALTER TABLE memberships ADD COLUMN seat_order bigint NOT NULL DEFAULT 0;
UPDATE memberships SET seat_order = ranked.place
    FROM (SELECT org_id, user_id, row_number() OVER (PARTITION BY org_id ORDER BY created_at, user_id) AS place FROM memberships) ranked
    WHERE ranked.org_id = memberships.org_id AND ranked.user_id = memberships.user_id;
CREATE INDEX memberships_by_seat ON memberships (org_id, (role <> 'owner'), seat_order);

-- Only the server knows the plans, so it reviews each team that may be too large, and gives it time.
ALTER TABLE tenants ADD COLUMN seats_unreviewed boolean NOT NULL DEFAULT false;
ALTER TABLE tenants ADD COLUMN seat_grace_ends_at timestamptz;
ALTER TABLE tenants ADD COLUMN seats_fixed boolean NOT NULL DEFAULT false;
ALTER TABLE tenants ADD COLUMN warned_of timestamptz;
ALTER TABLE tenants ADD COLUMN warn_at timestamptz;
UPDATE tenants SET seats_unreviewed = true, warn_at = created_at WHERE realm = 'platform' AND deleted_at IS NULL
    AND (grant_ends_at IS NOT NULL OR id IN (SELECT org_id FROM memberships WHERE seat_order = 2));
CREATE INDEX tenants_to_warn ON tenants (warn_at) WHERE warn_at IS NOT NULL AND deleted_at IS NULL;

-- A check remembers that a member has a seat. These are the changes by which another can take it.
-- +goose StatementBegin
CREATE FUNCTION note_seat_change() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
BEGIN
    PERFORM set_config('search_path', quote_ident(TG_TABLE_SCHEMA) || ', pg_temp', true);
    IF TG_TABLE_NAME = 'users' THEN
        INSERT INTO live_changes (subject) SELECT 'seats:' || org_id FROM memberships WHERE user_id = new.id;
    ELSE
        INSERT INTO live_changes (subject) VALUES ('seats:' || new.org_id);
    END IF;
    RETURN NULL;
END $$;
-- +goose StatementEnd
REVOKE ALL ON FUNCTION note_seat_change() FROM PUBLIC;

CREATE TRIGGER owner_added AFTER INSERT ON memberships FOR EACH ROW WHEN (new.role = 'owner') EXECUTE FUNCTION note_seat_change();
CREATE TRIGGER reordered AFTER UPDATE ON memberships FOR EACH ROW
    WHEN (old.seat_order <> new.seat_order OR (old.role = 'owner') <> (new.role = 'owner')) EXECUTE FUNCTION note_seat_change();
CREATE TRIGGER enabled AFTER UPDATE ON users FOR EACH ROW WHEN (old.disabled AND NOT new.disabled) EXECUTE FUNCTION note_seat_change();
