-- +goose Up

CREATE TABLE authenticators (
    user_id       text NOT NULL PRIMARY KEY REFERENCES users (id),
    sealed_secret text NOT NULL,
    last_step     bigint NOT NULL
);

CREATE TABLE recovery_codes (
    user_id text NOT NULL REFERENCES users (id),
    digest  text NOT NULL,
    PRIMARY KEY (user_id, digest)
) WITHOUT ROWID;

CREATE TABLE passkeys (
    id            text NOT NULL PRIMARY KEY,
    realm         text NOT NULL,
    user_id       text NOT NULL,
    credential_id text NOT NULL,
    record        text NOT NULL,
    name          text NOT NULL,
    created_at    timestamp,
    last_used_at  timestamp,
    UNIQUE (realm, credential_id),
    FOREIGN KEY (realm, user_id) REFERENCES users (realm, id)
);
CREATE INDEX passkeys_by_user ON passkeys (user_id, id);

CREATE TABLE identities (
    id         text NOT NULL PRIMARY KEY,
    realm      text NOT NULL,
    user_id    text NOT NULL,
    provider   text NOT NULL,
    issuer     text NOT NULL,
    subject    text NOT NULL,
    email      text NOT NULL,
    created_at timestamp,
    UNIQUE (realm, issuer, subject),
    UNIQUE (user_id, provider),
    FOREIGN KEY (realm, user_id) REFERENCES users (realm, id)
);
