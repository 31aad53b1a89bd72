-- +goose Up

-- An organization's timeline shows what happened to its members' accounts, and must not read the rest of their events for that.
CREATE INDEX events_of_account ON events (user_id, id) WHERE user_id IS NOT NULL AND coalesce(org_id, '') = '';
