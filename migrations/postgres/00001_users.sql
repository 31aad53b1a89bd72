-- +goose Up

-- A realm is 'platform' or an organization's id. Rows that belong to a user refer to (realm, id),
-- so that none can cross realms.
CREATE TABLE users (
    id                 text COLLATE "C" NOT NULL PRIMARY KEY,
    realm              text COLLATE "C" NOT NULL,
    email              text COLLATE "C" NOT NULL,
    password_hash      text NOT NULL,
    first_name         text NOT NULL,
    last_name          text NOT NULL,
    phone              text NOT NULL,
    contact_channels   text,
    email_verified     boolean NOT NULL,
    contested          boolean NOT NULL,
    welcomed           boolean NOT NULL,
    disabled           boolean NOT NULL,
    admin              boolean NOT NULL,
    totp_enabled       boolean NOT NULL,
    mail_codes_enabled boolean NOT NULL,
    last_sign_in_at    timestamptz,
    created_at         timestamptz,
    deleted_at         timestamptz,
    -- The address and the full name, case-folded by Foyer because SQLite folds only ASCII.
    search_text        text NOT NULL,
    UNIQUE (realm, id)
);
CREATE UNIQUE INDEX users_by_email ON users (realm, email) WHERE deleted_at IS NULL;
CREATE INDEX users_by_creation ON users (realm, created_at) WHERE deleted_at IS NULL;
CREATE INDEX users_admins ON users (id) WHERE admin;

CREATE TABLE wholesale_applications (
    user_id       text COLLATE "C" NOT NULL PRIMARY KEY,
    realm         text COLLATE "C" NOT NULL,
    status        text NOT NULL,
    company_name  text NOT NULL,
    business_type text NOT NULL,
    tax_id        text NOT NULL,
    payment_terms text NOT NULL,
    price_list    text NOT NULL,
    reason        text NOT NULL,
    applied_at    timestamptz,
    decided_at    timestamptz,
    FOREIGN KEY (realm, user_id) REFERENCES users (realm, id)
);
CREATE INDEX wholesale_applications_by_status ON wholesale_applications (realm, status, user_id);
