-- +goose Up
-- The provider's id of the person whose account an entry leads to. It outlasts the entry's deletion.
ALTER TABLE scim_users ADD COLUMN person_id text COLLATE "C" NOT NULL DEFAULT '';
UPDATE scim_users SET person_id = external_id WHERE lower(external_id) <> email;
CREATE INDEX scim_users_by_person ON scim_users (person_id, org_id);

ALTER TABLE scim_directories ADD COLUMN maker_id text COLLATE "C" NOT NULL DEFAULT '';
ALTER TABLE scim_directories ADD COLUMN by_owner boolean NOT NULL DEFAULT false;
ALTER TABLE scim_directories ADD COLUMN paused boolean NOT NULL DEFAULT false;
UPDATE scim_directories SET maker_id = coalesce((SELECT e.actor_id FROM events e
    WHERE e.org_id = scim_directories.org_id AND e.type = 'organization.scim_token_created' ORDER BY e.id DESC LIMIT 1), '');
UPDATE scim_directories SET by_owner = EXISTS (SELECT 1 FROM memberships m
    WHERE m.org_id = scim_directories.org_id AND m.user_id = scim_directories.maker_id AND m.role = 'owner');

-- Whom neither SSO nor SCIM brings back.
CREATE TABLE removals (
    org_id  text COLLATE "C" NOT NULL REFERENCES tenants (id),
    user_id text COLLATE "C" NOT NULL REFERENCES users (id),
    subject text COLLATE "C" NOT NULL,
    email   text COLLATE "C" NOT NULL,
    PRIMARY KEY (user_id, org_id)
);
CREATE INDEX removals_by_subject ON removals (org_id, subject);
CREATE INDEX removals_by_email ON removals (org_id, email);

-- Only the audit log says who was removed, as against having left or been deactivated.
INSERT INTO removals (org_id, user_id, subject, email)
SELECT p.org_id, p.user_id,
    coalesce((SELECT s.subject FROM sso_subjects s WHERE s.org_id = p.org_id AND s.user_id = p.user_id AND lower(s.subject) <> u.email), ''),
    u.email
FROM partings p JOIN users u ON u.id = p.user_id
WHERE u.realm = 'platform' AND u.deleted_at IS NULL
AND NOT EXISTS (SELECT 1 FROM memberships m WHERE m.org_id = p.org_id AND m.user_id = p.user_id)
AND (SELECT e.actor_id <> p.user_id AND e.actor_email NOT IN ('', 'directory sync') FROM events e
    WHERE e.user_id = p.user_id AND e.org_id = p.org_id AND e.type = 'membership.deleted' ORDER BY e.id DESC LIMIT 1);

-- Set where a provider renamed the account, and its user has not yet shown that they read the new address's mail.
ALTER TABLE users ADD COLUMN email_assigned boolean NOT NULL DEFAULT false;

-- Addresses that a provider gave, and that wait for their user to confirm them.
CREATE TABLE email_proposals (
    org_id  text COLLATE "C" NOT NULL REFERENCES tenants (id),
    user_id text COLLATE "C" NOT NULL REFERENCES users (id),
    email   text COLLATE "C" NOT NULL,
    PRIMARY KEY (user_id, org_id),
    UNIQUE (org_id, email)
);

ALTER TABLE api_keys ADD COLUMN maker_email text NOT NULL DEFAULT '';
ALTER TABLE api_keys ADD COLUMN paused_at timestamptz;
UPDATE api_keys SET maker_email = coalesce((SELECT u.email FROM users u WHERE u.id = api_keys.maker_id), '') WHERE org_id IS NOT NULL;

-- Whose a mail was, once its recipient has left the address. It is 'unknown' where no account may see it.
ALTER TABLE mails ADD COLUMN user_id text COLLATE "C" NOT NULL DEFAULT '';
UPDATE mails SET user_id = 'unknown' WHERE EXISTS (SELECT 1 FROM mails farewell WHERE farewell.recipient = mails.recipient
    AND farewell.id >= mails.id AND farewell.realm = mails.realm AND farewell.template IN ('email_changed', 'account_deleted'));
UPDATE mails SET user_id = 'unknown' WHERE id IN (SELECT m.id FROM users u JOIN mails m ON m.recipient = u.email AND m.realm = u.realm
    WHERE u.deleted_at IS NOT NULL AND m.created_at <= u.deleted_at);
CREATE INDEX mails_by_user ON mails (user_id, id) WHERE user_id <> '';

-- Single sign-on was shown as required where no domain was left to require it on.
UPDATE sso_connections SET enforce = false
WHERE enforce AND NOT EXISTS (SELECT 1 FROM domains d WHERE d.org_id = sso_connections.org_id AND d.verified_at IS NOT NULL);
UPDATE tenants SET required_sso = NULL
WHERE required_sso IS NOT NULL AND id IN (SELECT org_id FROM sso_connections WHERE NOT enforce);

-- An import adds members only to these, unless it is told of another. Until now, only an import or a purchase
-- created an organization with neither an actor nor an IP address.
CREATE TABLE imported_tenants (org_id text COLLATE "C" NOT NULL PRIMARY KEY REFERENCES tenants (id));
INSERT INTO imported_tenants (org_id)
SELECT t.id FROM tenants t
WHERE EXISTS (SELECT 1 FROM events e
    WHERE e.org_id = t.id AND e.type = 'organization.created' AND e.actor_id = '' AND e.actor_email = '' AND e.ip = '')
AND t.id NOT IN (SELECT org_id FROM checkouts WHERE org_id IS NOT NULL AND NOT upgrade);
