-- +goose Up

-- A connection counts as an owner's where the audit log shows that only today's owners have ever saved it.
-- A log that no longer reaches back to before the connection shows nothing.
ALTER TABLE sso_connections ADD COLUMN speaks_for_owners boolean NOT NULL DEFAULT false;
UPDATE sso_connections SET speaks_for_owners = true WHERE NOT EXISTS (
    SELECT 1 FROM events e WHERE e.org_id = sso_connections.org_id AND e.type = 'organization.sso_updated'
    AND NOT EXISTS (SELECT 1 FROM memberships m WHERE m.org_id = e.org_id AND m.user_id = e.actor_id AND m.role = 'owner'))
AND EXISTS (SELECT 1 FROM events e WHERE e.org_id = sso_connections.org_id AND e.created_at <= sso_connections.created_at);

-- What a provider vouched for is confined to its organization, and ends where that provider is gone or switched off.
ALTER TABLE sessions DROP COLUMN agent;
ALTER TABLE sessions ADD COLUMN confined_to text NOT NULL DEFAULT '';
ALTER TABLE sessions ADD COLUMN speaks_for_owners boolean NOT NULL DEFAULT false;
ALTER TABLE sessions ADD COLUMN confirmed_at timestamp;
ALTER TABLE sessions ADD COLUMN credential_id text NOT NULL DEFAULT '';
UPDATE sessions SET confined_to = c.org_id, speaks_for_owners = c.speaks_for_owners
    FROM sso_connections c WHERE c.id = sessions.connection_id AND c.enabled;
UPDATE sessions SET revoked_at = last_seen_at WHERE connection_id <> '' AND confined_to = '' AND revoked_at IS NULL;
UPDATE sessions SET org_id = confined_to WHERE confined_to <> '';
CREATE INDEX sessions_confined ON sessions (confined_to) WHERE confined_to <> '' AND revoked_at IS NULL;
CREATE INDEX sessions_on_device ON sessions (device) WHERE revoked_at IS NULL;

ALTER TABLE oauth_grants ADD COLUMN confined_to text NOT NULL DEFAULT '';
ALTER TABLE oauth_grants ADD COLUMN speaks_for_owners boolean NOT NULL DEFAULT false;
UPDATE oauth_grants SET confined_to = c.org_id, speaks_for_owners = c.speaks_for_owners
    FROM sso_connections c WHERE c.id = oauth_grants.connection_id AND c.enabled;
DELETE FROM oauth_grants WHERE connection_id <> '' AND confined_to = '';
CREATE INDEX oauth_grants_confined ON oauth_grants (confined_to) WHERE confined_to <> '';

-- Nothing says how an older grant was made. Anybody can begin a device flow for a native app, so its grants count as such.
ALTER TABLE oauth_grants ADD COLUMN by_device boolean NOT NULL DEFAULT false;
UPDATE oauth_grants SET by_device = true WHERE app_id IN (SELECT id FROM oauth_apps WHERE type = 'native');
