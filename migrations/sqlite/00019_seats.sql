-- +goose Up

-- Where a plan has too few seats, owners keep theirs, and then the members in this order.
ALTER TABLE memberships ADD COLUMN seat_order bigint NOT NULL DEFAULT 0;
UPDATE memberships SET seat_order = ranked.place
    FROM (SELECT org_id, user_id, row_number() OVER (PARTITION BY org_id ORDER BY created_at, user_id) AS place FROM memberships) ranked
    WHERE ranked.org_id = memberships.org_id AND ranked.user_id = memberships.user_id;
CREATE INDEX memberships_by_seat ON memberships (org_id, (role <> 'owner'), seat_order);

-- Only the server knows the plans, so it reviews each team that may be too large, and gives it time.
ALTER TABLE tenants ADD COLUMN seats_unreviewed boolean NOT NULL DEFAULT false;
ALTER TABLE tenants ADD COLUMN seat_grace_ends_at timestamp;
ALTER TABLE tenants ADD COLUMN seats_fixed boolean NOT NULL DEFAULT false;
ALTER TABLE tenants ADD COLUMN warned_of timestamp;
ALTER TABLE tenants ADD COLUMN warn_at timestamp;
UPDATE tenants SET seats_unreviewed = true, warn_at = created_at WHERE realm = 'platform' AND deleted_at IS NULL
    AND (grant_ends_at IS NOT NULL OR id IN (SELECT org_id FROM memberships WHERE seat_order = 2));
CREATE INDEX tenants_to_warn ON tenants (warn_at) WHERE warn_at IS NOT NULL AND deleted_at IS NULL;

-- A check remembers that a member has a seat. These are the changes by which another can take it.
-- +goose StatementBegin
CREATE TRIGGER seats_owner_added AFTER INSERT ON memberships WHEN new.role = 'owner'
BEGIN INSERT INTO live_changes (subject) VALUES ('seats:' || new.org_id); END;
CREATE TRIGGER seats_reordered AFTER UPDATE ON memberships
WHEN old.seat_order <> new.seat_order OR (old.role = 'owner') <> (new.role = 'owner')
BEGIN INSERT INTO live_changes (subject) VALUES ('seats:' || new.org_id); END;
CREATE TRIGGER seats_user_enabled AFTER UPDATE ON users WHEN old.disabled AND NOT new.disabled
BEGIN INSERT INTO live_changes (subject) SELECT 'seats:' || org_id FROM memberships WHERE user_id = new.id; END;
-- +goose StatementEnd
