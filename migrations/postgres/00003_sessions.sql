-- +goose Up

CREATE TABLE sessions (
    id           text COLLATE "C" NOT NULL PRIMARY KEY,
    realm        text COLLATE "C" NOT NULL,
    user_id      text COLLATE "C" NOT NULL,
    org_id       text COLLATE "C" REFERENCES tenants (id),
    device       text COLLATE "C" NOT NULL,
    ip           text NOT NULL,
    browser      text NOT NULL,
    os           text NOT NULL,
    salt         text NOT NULL,
    epoch        bigint NOT NULL,
    counter      bigint NOT NULL,
    remember     boolean NOT NULL,
    created_at   timestamptz,
    rotated_at   timestamptz,
    last_seen_at timestamptz,
    expires_at   timestamptz NOT NULL,
    revoked_at   timestamptz,
    FOREIGN KEY (realm, user_id) REFERENCES users (realm, id)
);
CREATE INDEX sessions_by_device ON sessions (user_id, device);
CREATE INDEX sessions_unrevoked ON sessions (user_id, id) WHERE revoked_at IS NULL;
CREATE INDEX sessions_by_expiry ON sessions (expires_at);
CREATE INDEX sessions_revoked ON sessions (revoked_at) WHERE revoked_at IS NOT NULL;

CREATE TABLE signing_keys (
    id         text COLLATE "C" NOT NULL PRIMARY KEY,
    sealed     text NOT NULL,
    created_at timestamptz
);

-- A digest is not unique: two short codes can be equal.
CREATE TABLE challenges (
    id         text COLLATE "C" NOT NULL PRIMARY KEY,
    realm      text COLLATE "C" NOT NULL,
    purpose    text COLLATE "C" NOT NULL,
    subject    text COLLATE "C" NOT NULL,
    digest     text COLLATE "C" NOT NULL,
    payload    text NOT NULL,
    attempts   integer NOT NULL,
    created_at timestamptz,
    expires_at timestamptz NOT NULL,
    used_at    timestamptz
);
CREATE INDEX challenges_by_digest ON challenges (realm, purpose, digest, id);
CREATE INDEX challenges_unused ON challenges (realm, subject, purpose, id) WHERE used_at IS NULL;
CREATE INDEX challenges_by_expiry ON challenges (expires_at);
CREATE INDEX challenges_used ON challenges (used_at) WHERE used_at IS NOT NULL;

-- ends_at is window_ends_at unless a lockout has pushed it further.
CREATE TABLE rate_limits (
    id             text COLLATE "C" NOT NULL PRIMARY KEY,
    attempts       integer NOT NULL,
    window_ends_at timestamptz NOT NULL,
    ends_at        timestamptz NOT NULL
);
CREATE INDEX rate_limits_by_end ON rate_limits (ends_at);
