-- +goose Up

CREATE TABLE tenants (
    id                 text NOT NULL PRIMARY KEY,
    realm              text NOT NULL,
    name               text NOT NULL,
    slug               text NOT NULL,
    country            text NOT NULL,
    currency           text NOT NULL,
    avatar_key         text NOT NULL,
    require_mfa        boolean NOT NULL,
    awaiting_owner     boolean NOT NULL,
    suspended_by_admin boolean NOT NULL,
    storage_name       text NOT NULL,
    created_at         timestamp,
    deleted_at         timestamp,
    standing           text NOT NULL,
    plan_id            text NOT NULL,
    price_id           text NOT NULL,
    customer_id        text NOT NULL,
    provider_id        text NOT NULL,
    trial_ends_at      timestamp,
    grace_ends_at      timestamp,
    current_period_end timestamp,
    cancel_at          timestamp,
    remind_at          timestamp,
    synced_at          timestamp,
    revision           bigint NOT NULL,
    -- Derived at each write: when access ends, the earlier of that and remind_at, and the
    -- case-folded name and slug.
    deadline           timestamp,
    due_at             timestamp,
    search_text        text NOT NULL,
    UNIQUE (realm, id),
    UNIQUE (realm, slug)
);
CREATE UNIQUE INDEX tenants_by_subscription ON tenants (provider_id) WHERE provider_id <> '' AND deleted_at IS NULL;
CREATE UNIQUE INDEX tenants_by_storage ON tenants (storage_name) WHERE storage_name <> '';
CREATE INDEX tenants_due ON tenants (due_at) WHERE due_at IS NOT NULL AND deleted_at IS NULL;
CREATE INDEX tenants_running ON tenants (synced_at)
    WHERE provider_id <> '' AND standing <> 'archived' AND deleted_at IS NULL;

CREATE TABLE memberships (
    org_id     text NOT NULL REFERENCES tenants (id),
    user_id    text NOT NULL REFERENCES users (id),
    role       text NOT NULL,
    created_at timestamp,
    PRIMARY KEY (org_id, user_id)
) WITHOUT ROWID;
CREATE INDEX memberships_by_user ON memberships (user_id, org_id);
CREATE INDEX memberships_by_role ON memberships (org_id, role, user_id);

CREATE TABLE invites (
    id          text NOT NULL PRIMARY KEY,
    realm       text NOT NULL,
    org_id      text NOT NULL,
    email       text NOT NULL,
    role        text NOT NULL,
    inviter_id  text REFERENCES users (id),
    digest      text NOT NULL,
    created_at  timestamp,
    expires_at  timestamp NOT NULL,
    accepted_at timestamp,
    UNIQUE (realm, digest),
    FOREIGN KEY (realm, org_id) REFERENCES tenants (realm, id)
);
CREATE UNIQUE INDEX invites_by_email ON invites (email, org_id) WHERE accepted_at IS NULL;
CREATE INDEX invites_unaccepted ON invites (org_id, id) WHERE accepted_at IS NULL;
CREATE INDEX invites_by_expiry ON invites (expires_at);
CREATE INDEX invites_accepted ON invites (accepted_at) WHERE accepted_at IS NOT NULL;

CREATE TABLE onboarding (
    org_id       text NOT NULL PRIMARY KEY REFERENCES tenants (id),
    completed    text,
    completed_at timestamp
);
