-- +goose Up

CREATE TABLE sessions (
    id           text NOT NULL PRIMARY KEY,
    realm        text NOT NULL,
    user_id      text NOT NULL,
    org_id       text REFERENCES tenants (id),
    device       text NOT NULL,
    ip           text NOT NULL,
    browser      text NOT NULL,
    os           text NOT NULL,
    salt         text NOT NULL,
    epoch        bigint NOT NULL,
    counter      bigint NOT NULL,
    remember     boolean NOT NULL,
    created_at   timestamp,
    rotated_at   timestamp,
    last_seen_at timestamp,
    expires_at   timestamp NOT NULL,
    revoked_at   timestamp,
    FOREIGN KEY (realm, user_id) REFERENCES users (realm, id)
);
CREATE INDEX sessions_by_device ON sessions (user_id, device);
CREATE INDEX sessions_unrevoked ON sessions (user_id, id) WHERE revoked_at IS NULL;
CREATE INDEX sessions_by_expiry ON sessions (expires_at);
CREATE INDEX sessions_revoked ON sessions (revoked_at) WHERE revoked_at IS NOT NULL;

CREATE TABLE signing_keys (
    id         text NOT NULL PRIMARY KEY,
    sealed     text NOT NULL,
    created_at timestamp
);

-- A digest is not unique: two short codes can be equal.
CREATE TABLE challenges (
    id         text NOT NULL PRIMARY KEY,
    realm      text NOT NULL,
    purpose    text NOT NULL,
    subject    text NOT NULL,
    digest     text NOT NULL,
    payload    text NOT NULL,
    attempts   integer NOT NULL,
    created_at timestamp,
    expires_at timestamp NOT NULL,
    used_at    timestamp
);
CREATE INDEX challenges_by_digest ON challenges (realm, purpose, digest, id);
CREATE INDEX challenges_unused ON challenges (realm, subject, purpose, id) WHERE used_at IS NULL;
CREATE INDEX challenges_by_expiry ON challenges (expires_at);
CREATE INDEX challenges_used ON challenges (used_at) WHERE used_at IS NOT NULL;

-- ends_at is window_ends_at unless a lockout has pushed it further.
CREATE TABLE rate_limits (
    id             text NOT NULL PRIMARY KEY,
    attempts       integer NOT NULL,
    window_ends_at timestamp NOT NULL,
    ends_at        timestamp NOT NULL
) WITHOUT ROWID;
CREATE INDEX rate_limits_by_end ON rate_limits (ends_at);
