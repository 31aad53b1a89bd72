-- +goose Up

CREATE TABLE authenticators (
    user_id       text COLLATE "C" NOT NULL PRIMARY KEY REFERENCES users (id),
    sealed_secret text NOT NULL,
    last_step     bigint NOT NULL
);

CREATE TABLE recovery_codes (
    user_id text COLLATE "C" NOT NULL REFERENCES users (id),
    digest  text COLLATE "C" NOT NULL,
    PRIMARY KEY (user_id, digest)
);

CREATE TABLE passkeys (
    id            text COLLATE "C" NOT NULL PRIMARY KEY,
    realm         text COLLATE "C" NOT NULL,
    user_id       text COLLATE "C" NOT NULL,
    credential_id text COLLATE "C" NOT NULL,
    record        text NOT NULL,
    name          text NOT NULL,
    created_at    timestamptz,
    last_used_at  timestamptz,
    UNIQUE (realm, credential_id),
    FOREIGN KEY (realm, user_id) REFERENCES users (realm, id)
);
CREATE INDEX passkeys_by_user ON passkeys (user_id, id);

CREATE TABLE identities (
    id         text COLLATE "C" NOT NULL PRIMARY KEY,
    realm      text COLLATE "C" NOT NULL,
    user_id    text COLLATE "C" NOT NULL,
    provider   text COLLATE "C" NOT NULL,
    issuer     text COLLATE "C" NOT NULL,
    subject    text COLLATE "C" NOT NULL,
    email      text NOT NULL,
    created_at timestamptz,
    UNIQUE (realm, issuer, subject),
    UNIQUE (user_id, provider),
    FOREIGN KEY (realm, user_id) REFERENCES users (realm, id)
);
