-- +goose Up

CREATE TABLE tenants (
    id                 text COLLATE "C" NOT NULL PRIMARY KEY,
    realm              text COLLATE "C" NOT NULL,
    name               text NOT NULL,
    slug               text COLLATE "C" NOT NULL,
    country            text NOT NULL,
    currency           text NOT NULL,
    avatar_key         text NOT NULL,
    require_mfa        boolean NOT NULL,
    awaiting_owner     boolean NOT NULL,
    suspended_by_admin boolean NOT NULL,
    storage_name       text NOT NULL,
    created_at         timestamptz,
    deleted_at         timestamptz,
    standing           text NOT NULL,
    plan_id            text NOT NULL,
    price_id           text NOT NULL,
    customer_id        text NOT NULL,
    provider_id        text COLLATE "C" NOT NULL,
    trial_ends_at      timestamptz,
    grace_ends_at      timestamptz,
    current_period_end timestamptz,
    cancel_at          timestamptz,
    remind_at          timestamptz,
    synced_at          timestamptz,
    revision           bigint NOT NULL,
    -- Derived at each write: when access ends, the earlier of that and remind_at, and the
    -- case-folded name and slug.
    deadline           timestamptz,
    due_at             timestamptz,
    search_text        text NOT NULL,
    UNIQUE (realm, id),
    UNIQUE (realm, slug)
);
CREATE UNIQUE INDEX tenants_by_subscription ON tenants (provider_id) WHERE provider_id <> '' AND deleted_at IS NULL;
CREATE UNIQUE INDEX tenants_by_storage ON tenants (storage_name) WHERE storage_name <> '';
CREATE INDEX tenants_due ON tenants (due_at) WHERE due_at IS NOT NULL AND deleted_at IS NULL;
CREATE INDEX tenants_running ON tenants (synced_at NULLS FIRST)
    WHERE provider_id <> '' AND standing <> 'archived' AND deleted_at IS NULL;

CREATE TABLE memberships (
    org_id     text COLLATE "C" NOT NULL REFERENCES tenants (id),
    user_id    text COLLATE "C" NOT NULL REFERENCES users (id),
    role       text NOT NULL,
    created_at timestamptz,
    PRIMARY KEY (org_id, user_id)
);
CREATE INDEX memberships_by_user ON memberships (user_id, org_id);
CREATE INDEX memberships_by_role ON memberships (org_id, role, user_id);

CREATE TABLE invites (
    id          text COLLATE "C" NOT NULL PRIMARY KEY,
    realm       text COLLATE "C" NOT NULL,
    org_id      text COLLATE "C" NOT NULL,
    email       text COLLATE "C" NOT NULL,
    role        text NOT NULL,
    inviter_id  text COLLATE "C" REFERENCES users (id),
    digest      text COLLATE "C" NOT NULL,
    created_at  timestamptz,
    expires_at  timestamptz NOT NULL,
    accepted_at timestamptz,
    UNIQUE (realm, digest),
    FOREIGN KEY (realm, org_id) REFERENCES tenants (realm, id)
);
CREATE UNIQUE INDEX invites_by_email ON invites (email, org_id) WHERE accepted_at IS NULL;
CREATE INDEX invites_unaccepted ON invites (org_id, id) WHERE accepted_at IS NULL;
CREATE INDEX invites_by_expiry ON invites (expires_at);
CREATE INDEX invites_accepted ON invites (accepted_at) WHERE accepted_at IS NOT NULL;

CREATE TABLE onboarding (
    org_id       text COLLATE "C" NOT NULL PRIMARY KEY REFERENCES tenants (id),
    completed    text,
    completed_at timestamptz
);
