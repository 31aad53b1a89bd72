SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
CREATE SCHEMA foyer;
CREATE TYPE foyer.river_job_state AS ENUM (
    'available',
    'cancelled',
    'completed',
    'discarded',
    'pending',
    'retryable',
    'running',
    'scheduled'
);
CREATE FUNCTION foyer.live_changes_since(seen text, most integer) RETURNS text
    LANGUAGE plpgsql STABLE
    SET enable_seqscan TO 'off'
    SET enable_bitmapscan TO 'off'
    SET plan_cache_mode TO 'force_generic_plan'
    AS $$
DECLARE
    first_unseen xid8 := pg_snapshot_xmax(seen::pg_snapshot);
    first_future xid8 := pg_snapshot_xmax(pg_current_snapshot());
    subjects text[] := ARRAY(
        SELECT subject FROM live_changes WHERE xid >= first_unseen AND xid < first_future
        UNION ALL
        SELECT subject FROM live_changes WHERE xid = ANY (ARRAY(SELECT pg_snapshot_xip(seen::pg_snapshot)))
        LIMIT most);
BEGIN
    IF cardinality(subjects) = most OR first_future < first_unseen THEN
        RETURN '["*"]';
    END IF;
    RETURN array_to_json(subjects);
END $$;
CREATE FUNCTION foyer.note_live_change() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
BEGIN
    -- The function's own setting ends this one on return. Naming the schema in each statement would have it planned each time.
    PERFORM set_config('search_path', quote_ident(TG_TABLE_SCHEMA) || ', pg_temp', true);
    IF TG_OP = 'TRUNCATE' THEN
        INSERT INTO live_changes (subject) VALUES ('*');
    ELSIF TG_ARGV[0] = 'user_id' THEN
        INSERT INTO live_changes (subject) SELECT user_id FROM changed;
    ELSE
        INSERT INTO live_changes (subject) SELECT id FROM changed;
    END IF;
    RETURN NULL;
END $$;
CREATE FUNCTION foyer.river_job_state_in_bitmask(bitmask bit, state foyer.river_job_state) RETURNS boolean
    LANGUAGE sql IMMUTABLE
    AS $$
    SELECT CASE state
        WHEN 'available' THEN get_bit(bitmask, 7)
        WHEN 'cancelled' THEN get_bit(bitmask, 6)
        WHEN 'completed' THEN get_bit(bitmask, 5)
        WHEN 'discarded' THEN get_bit(bitmask, 4)
        WHEN 'pending'   THEN get_bit(bitmask, 3)
        WHEN 'retryable' THEN get_bit(bitmask, 2)
        WHEN 'running'   THEN get_bit(bitmask, 1)
        WHEN 'scheduled' THEN get_bit(bitmask, 0)
        ELSE 0
    END = 1;
$$;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE foyer.api_keys (
    id text NOT NULL COLLATE pg_catalog."C",
    realm text NOT NULL COLLATE pg_catalog."C",
    org_id text COLLATE pg_catalog."C",
    name text NOT NULL,
    digest text NOT NULL COLLATE pg_catalog."C",
    hint text NOT NULL,
    scopes text,
    permissions text,
    maker_id text NOT NULL COLLATE pg_catalog."C",
    created_at timestamp with time zone,
    expires_at timestamp with time zone,
    last_used_at timestamp with time zone
);
CREATE TABLE foyer.authenticators (
    user_id text NOT NULL COLLATE pg_catalog."C",
    sealed_secret text NOT NULL,
    last_step bigint NOT NULL,
    set_up_elsewhere boolean DEFAULT false NOT NULL
);
CREATE TABLE foyer.challenges (
    id text NOT NULL COLLATE pg_catalog."C",
    realm text NOT NULL COLLATE pg_catalog."C",
    purpose text NOT NULL COLLATE pg_catalog."C",
    subject text NOT NULL COLLATE pg_catalog."C",
    digest text NOT NULL COLLATE pg_catalog."C",
    payload text NOT NULL,
    attempts integer NOT NULL,
    created_at timestamp with time zone,
    expires_at timestamp with time zone NOT NULL,
    used_at timestamp with time zone,
    session_id text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C"
);
CREATE TABLE foyer.checkouts (
    id text NOT NULL COLLATE pg_catalog."C",
    plan_id text NOT NULL,
    email text NOT NULL,
    business_name text NOT NULL,
    upgrade boolean NOT NULL,
    org_id text COLLATE pg_catalog."C",
    user_id text COLLATE pg_catalog."C",
    state text NOT NULL,
    created_at timestamp with time zone,
    check_at timestamp with time zone,
    return_to text DEFAULT ''::text NOT NULL,
    payer text DEFAULT ''::text NOT NULL,
    subscription_id text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    refusal text DEFAULT ''::text NOT NULL,
    refund_id text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    refund_owed boolean DEFAULT false NOT NULL
);
CREATE TABLE foyer.domains (
    id text NOT NULL COLLATE pg_catalog."C",
    org_id text NOT NULL COLLATE pg_catalog."C",
    name text NOT NULL COLLATE pg_catalog."C",
    token text NOT NULL,
    join_role text NOT NULL,
    created_at timestamp with time zone,
    verified_at timestamp with time zone
);
CREATE TABLE foyer.event_feed (
    arrival bigint NOT NULL,
    event_id text NOT NULL COLLATE pg_catalog."C",
    place bigint
);
CREATE SEQUENCE foyer.event_feed_arrival_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE foyer.event_feed_arrival_seq OWNED BY foyer.event_feed.arrival;
CREATE TABLE foyer.events (
    id text NOT NULL COLLATE pg_catalog."C",
    realm text NOT NULL COLLATE pg_catalog."C",
    type text NOT NULL,
    actor_id text NOT NULL,
    actor_email text NOT NULL,
    org_id text COLLATE pg_catalog."C",
    user_id text COLLATE pg_catalog."C",
    ip text NOT NULL,
    detail text,
    created_at timestamp with time zone
);
CREATE TABLE foyer.figures (
    id text NOT NULL COLLATE pg_catalog."C",
    counted text NOT NULL
);
CREATE TABLE foyer.foyer_migrations (
    id integer NOT NULL,
    version_id bigint NOT NULL,
    is_applied boolean NOT NULL,
    tstamp timestamp without time zone DEFAULT now() NOT NULL
);
ALTER TABLE foyer.foyer_migrations ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME foyer.foyer_migrations_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE foyer.idempotency_keys (
    id text NOT NULL COLLATE pg_catalog."C",
    sealed text NOT NULL,
    created_at timestamp with time zone NOT NULL
);
CREATE TABLE foyer.identities (
    id text NOT NULL COLLATE pg_catalog."C",
    realm text NOT NULL COLLATE pg_catalog."C",
    user_id text NOT NULL COLLATE pg_catalog."C",
    provider text NOT NULL COLLATE pg_catalog."C",
    issuer text NOT NULL COLLATE pg_catalog."C",
    subject text NOT NULL COLLATE pg_catalog."C",
    email text NOT NULL,
    created_at timestamp with time zone
);
CREATE TABLE foyer.invites (
    id text NOT NULL COLLATE pg_catalog."C",
    realm text NOT NULL COLLATE pg_catalog."C",
    org_id text NOT NULL COLLATE pg_catalog."C",
    email text NOT NULL COLLATE pg_catalog."C",
    role text NOT NULL,
    inviter_id text COLLATE pg_catalog."C",
    digest text NOT NULL COLLATE pg_catalog."C",
    created_at timestamp with time zone,
    expires_at timestamp with time zone NOT NULL,
    accepted_at timestamp with time zone
);
CREATE TABLE foyer.known_plans (
    id text NOT NULL COLLATE pg_catalog."C",
    terms text NOT NULL
);
CREATE TABLE foyer.live_changes (
    xid xid8 DEFAULT pg_current_xact_id() NOT NULL,
    subject text NOT NULL
);
ALTER TABLE ONLY foyer.live_changes REPLICA IDENTITY FULL;
CREATE TABLE foyer.mails (
    id text NOT NULL COLLATE pg_catalog."C",
    realm text NOT NULL COLLATE pg_catalog."C",
    recipient text NOT NULL,
    template text NOT NULL,
    sealed text NOT NULL,
    state text NOT NULL,
    attempts integer NOT NULL,
    last_error text NOT NULL,
    created_at timestamp with time zone,
    sent_at timestamp with time zone
);
CREATE TABLE foyer.memberships (
    org_id text NOT NULL COLLATE pg_catalog."C",
    user_id text NOT NULL COLLATE pg_catalog."C",
    role text NOT NULL,
    created_at timestamp with time zone
);
CREATE TABLE foyer.oauth_apps (
    id text NOT NULL COLLATE pg_catalog."C",
    client_id text NOT NULL COLLATE pg_catalog."C",
    name text NOT NULL,
    type text NOT NULL,
    source text NOT NULL,
    first_party boolean NOT NULL,
    audience text NOT NULL,
    redirect_uris text,
    post_logout_uris text,
    scopes text,
    secret_digest text NOT NULL,
    used boolean NOT NULL,
    created_at timestamp with time zone,
    updated_at timestamp with time zone
);
CREATE TABLE foyer.oauth_grants (
    id text NOT NULL COLLATE pg_catalog."C",
    realm text NOT NULL COLLATE pg_catalog."C",
    app_id text NOT NULL COLLATE pg_catalog."C",
    user_id text COLLATE pg_catalog."C",
    session_id text COLLATE pg_catalog."C",
    epoch bigint NOT NULL,
    org_id text COLLATE pg_catalog."C",
    resource text NOT NULL,
    scopes text,
    signed_in_at timestamp with time zone,
    single_factor boolean NOT NULL,
    salt text NOT NULL,
    counter bigint NOT NULL,
    rotated_at timestamp with time zone,
    earlier_rotations text,
    created_at timestamp with time zone,
    expires_at timestamp with time zone NOT NULL,
    connection_id text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C"
);
CREATE TABLE foyer.oauth_keys (
    id text NOT NULL COLLATE pg_catalog."C",
    sealed text NOT NULL,
    created_at timestamp with time zone
);
CREATE TABLE foyer.onboarding (
    org_id text NOT NULL COLLATE pg_catalog."C",
    completed text,
    completed_at timestamp with time zone
);
CREATE TABLE foyer.partings (
    org_id text NOT NULL COLLATE pg_catalog."C",
    user_id text NOT NULL COLLATE pg_catalog."C"
);
CREATE TABLE foyer.passkeys (
    id text NOT NULL COLLATE pg_catalog."C",
    realm text NOT NULL COLLATE pg_catalog."C",
    user_id text NOT NULL COLLATE pg_catalog."C",
    credential_id text NOT NULL COLLATE pg_catalog."C",
    record text NOT NULL,
    name text NOT NULL,
    created_at timestamp with time zone,
    last_used_at timestamp with time zone
);
CREATE TABLE foyer.provider_events (
    id text NOT NULL COLLATE pg_catalog."C",
    type text NOT NULL,
    created_at timestamp with time zone NOT NULL
);
CREATE TABLE foyer.rate_limits (
    id text NOT NULL COLLATE pg_catalog."C",
    attempts integer NOT NULL,
    window_ends_at timestamp with time zone NOT NULL,
    ends_at timestamp with time zone NOT NULL
);
CREATE TABLE foyer.recovery_codes (
    user_id text NOT NULL COLLATE pg_catalog."C",
    digest text NOT NULL COLLATE pg_catalog."C"
);
CREATE TABLE foyer.river_job (
    id bigint NOT NULL,
    state foyer.river_job_state DEFAULT 'available'::foyer.river_job_state NOT NULL,
    attempt smallint DEFAULT 0 NOT NULL,
    max_attempts smallint DEFAULT 25 NOT NULL,
    attempted_at timestamp with time zone,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    finalized_at timestamp with time zone,
    scheduled_at timestamp with time zone DEFAULT now() NOT NULL,
    priority smallint DEFAULT 1 NOT NULL,
    args jsonb NOT NULL,
    attempted_by text[],
    errors jsonb[],
    kind text NOT NULL,
    metadata jsonb DEFAULT '{}'::jsonb NOT NULL,
    queue text DEFAULT 'default'::text NOT NULL,
    tags character varying(255)[] DEFAULT '{}'::character varying[] NOT NULL,
    unique_key bytea,
    unique_states bit(8),
    CONSTRAINT finalized_or_finalized_at_null CHECK ((((finalized_at IS NULL) AND (state <> ALL (ARRAY['cancelled'::foyer.river_job_state, 'completed'::foyer.river_job_state, 'discarded'::foyer.river_job_state]))) OR ((finalized_at IS NOT NULL) AND (state = ANY (ARRAY['cancelled'::foyer.river_job_state, 'completed'::foyer.river_job_state, 'discarded'::foyer.river_job_state]))))),
    CONSTRAINT kind_length CHECK (((char_length(kind) > 0) AND (char_length(kind) < 128))),
    CONSTRAINT max_attempts_is_positive CHECK ((max_attempts > 0)),
    CONSTRAINT priority_in_range CHECK (((priority >= 1) AND (priority <= 4))),
    CONSTRAINT queue_length CHECK (((char_length(queue) > 0) AND (char_length(queue) < 128)))
);
CREATE SEQUENCE foyer.river_job_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE foyer.river_job_id_seq OWNED BY foyer.river_job.id;
CREATE UNLOGGED TABLE foyer.river_leader (
    elected_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    leader_id text NOT NULL,
    name text DEFAULT 'default'::text NOT NULL,
    CONSTRAINT leader_id_length CHECK (((char_length(leader_id) > 0) AND (char_length(leader_id) < 128))),
    CONSTRAINT name_length CHECK ((name = 'default'::text))
);
CREATE TABLE foyer.river_migration (
    line text NOT NULL,
    version bigint NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT line_length CHECK (((char_length(line) > 0) AND (char_length(line) < 128))),
    CONSTRAINT version_gte_1 CHECK ((version >= 1))
);
CREATE TABLE foyer.river_notification (
    id bigint NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    payload text NOT NULL,
    topic text NOT NULL,
    CONSTRAINT topic_length CHECK (((length(topic) > 0) AND (length(topic) < 128)))
);
CREATE SEQUENCE foyer.river_notification_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE foyer.river_notification_id_seq OWNED BY foyer.river_notification.id;
CREATE TABLE foyer.river_queue (
    name text NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    metadata jsonb DEFAULT '{}'::jsonb NOT NULL,
    paused_at timestamp with time zone,
    updated_at timestamp with time zone DEFAULT CURRENT_TIMESTAMP NOT NULL
);
CREATE TABLE foyer.scim_directories (
    org_id text NOT NULL COLLATE pg_catalog."C",
    digest text COLLATE pg_catalog."C",
    hint text NOT NULL,
    added integer NOT NULL,
    created_at timestamp with time zone,
    last_used_at timestamp with time zone
);
CREATE TABLE foyer.scim_groups (
    id text NOT NULL COLLATE pg_catalog."C",
    org_id text NOT NULL COLLATE pg_catalog."C",
    name text NOT NULL,
    name_key text NOT NULL COLLATE pg_catalog."C",
    external_id text NOT NULL COLLATE pg_catalog."C",
    created_at timestamp with time zone,
    updated_at timestamp with time zone
);
CREATE TABLE foyer.scim_members (
    group_id text NOT NULL COLLATE pg_catalog."C",
    person_id text NOT NULL COLLATE pg_catalog."C"
);
CREATE TABLE foyer.scim_users (
    id text NOT NULL COLLATE pg_catalog."C",
    org_id text NOT NULL COLLATE pg_catalog."C",
    user_id text NOT NULL COLLATE pg_catalog."C",
    user_name text NOT NULL,
    name_key text COLLATE pg_catalog."C",
    external_id text NOT NULL COLLATE pg_catalog."C",
    email text NOT NULL COLLATE pg_catalog."C",
    given_name text NOT NULL,
    family_name text NOT NULL,
    manager_id text NOT NULL,
    active boolean NOT NULL,
    attributes text NOT NULL,
    created_at timestamp with time zone,
    updated_at timestamp with time zone,
    deleted_at timestamp with time zone
);
CREATE TABLE foyer.sessions (
    id text NOT NULL COLLATE pg_catalog."C",
    realm text NOT NULL COLLATE pg_catalog."C",
    user_id text NOT NULL COLLATE pg_catalog."C",
    org_id text COLLATE pg_catalog."C",
    device text NOT NULL COLLATE pg_catalog."C",
    ip text NOT NULL,
    browser text NOT NULL,
    os text NOT NULL,
    salt text NOT NULL,
    epoch bigint NOT NULL,
    counter bigint NOT NULL,
    remember boolean NOT NULL,
    created_at timestamp with time zone,
    rotated_at timestamp with time zone,
    last_seen_at timestamp with time zone,
    expires_at timestamp with time zone NOT NULL,
    revoked_at timestamp with time zone,
    agent text DEFAULT ''::text NOT NULL,
    single_factor boolean DEFAULT false NOT NULL,
    earlier_rotations text,
    impersonator_id text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    impersonator_name text DEFAULT ''::text NOT NULL,
    connection_id text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C"
);
CREATE TABLE foyer.signing_keys (
    id text NOT NULL COLLATE pg_catalog."C",
    sealed text NOT NULL,
    created_at timestamp with time zone
);
CREATE TABLE foyer.sso_connections (
    org_id text NOT NULL COLLATE pg_catalog."C",
    id text NOT NULL COLLATE pg_catalog."C",
    provider text NOT NULL,
    sealed text NOT NULL,
    roles text NOT NULL,
    enabled boolean NOT NULL,
    enforce boolean NOT NULL,
    tested_at timestamp with time zone,
    checked_at timestamp with time zone,
    warned_at timestamp with time zone,
    created_at timestamp with time zone
);
CREATE TABLE foyer.sso_reports (
    id text NOT NULL COLLATE pg_catalog."C",
    org_id text NOT NULL COLLATE pg_catalog."C",
    kind text NOT NULL,
    email text NOT NULL COLLATE pg_catalog."C",
    cause text NOT NULL,
    claim text,
    role text NOT NULL,
    created_at timestamp with time zone
);
CREATE TABLE foyer.sso_subjects (
    org_id text NOT NULL COLLATE pg_catalog."C",
    subject text NOT NULL COLLATE pg_catalog."C",
    user_id text NOT NULL COLLATE pg_catalog."C"
);
CREATE TABLE foyer.tenants (
    id text NOT NULL COLLATE pg_catalog."C",
    realm text NOT NULL COLLATE pg_catalog."C",
    name text NOT NULL,
    slug text NOT NULL COLLATE pg_catalog."C",
    country text NOT NULL,
    currency text NOT NULL,
    avatar_key text NOT NULL,
    require_mfa boolean NOT NULL,
    awaiting_owner boolean NOT NULL,
    suspended_by_admin boolean NOT NULL,
    storage_name text NOT NULL,
    created_at timestamp with time zone,
    deleted_at timestamp with time zone,
    standing text NOT NULL,
    plan_id text NOT NULL,
    price_id text NOT NULL,
    customer_id text NOT NULL,
    provider_id text NOT NULL COLLATE pg_catalog."C",
    trial_ends_at timestamp with time zone,
    grace_ends_at timestamp with time zone,
    current_period_end timestamp with time zone,
    cancel_at timestamp with time zone,
    remind_at timestamp with time zone,
    synced_at timestamp with time zone,
    revision bigint NOT NULL,
    deadline timestamp with time zone,
    due_at timestamp with time zone,
    search_text text NOT NULL,
    stalled boolean DEFAULT false NOT NULL,
    lost boolean DEFAULT false NOT NULL,
    collection_paused boolean DEFAULT false NOT NULL,
    collection_resumes_at timestamp with time zone,
    external_id text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    metadata text DEFAULT ''::text NOT NULL,
    private_metadata text DEFAULT ''::text NOT NULL,
    quantity bigint DEFAULT 0 NOT NULL,
    per_seat boolean DEFAULT false NOT NULL,
    next_price_id text DEFAULT ''::text NOT NULL,
    next_quantity bigint DEFAULT 0 NOT NULL,
    free_plan_id text DEFAULT ''::text NOT NULL,
    grant_plan_id text DEFAULT ''::text NOT NULL,
    grant_ends_at timestamp with time zone,
    trial_user_id text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    required_sso text
);
CREATE TABLE foyer.unlinked_identities (
    user_id text NOT NULL COLLATE pg_catalog."C",
    issuer text NOT NULL COLLATE pg_catalog."C",
    subject text NOT NULL COLLATE pg_catalog."C"
);
CREATE TABLE foyer.usage_counters (
    org_id text NOT NULL COLLATE pg_catalog."C",
    meter text NOT NULL COLLATE pg_catalog."C",
    since timestamp with time zone,
    used bigint NOT NULL,
    told bigint NOT NULL,
    told_of bigint NOT NULL
);
CREATE TABLE foyer.users (
    id text NOT NULL COLLATE pg_catalog."C",
    realm text NOT NULL COLLATE pg_catalog."C",
    email text NOT NULL COLLATE pg_catalog."C",
    password_hash text NOT NULL,
    first_name text NOT NULL,
    last_name text NOT NULL,
    phone text NOT NULL,
    contact_channels text,
    email_verified boolean NOT NULL,
    contested boolean NOT NULL,
    welcomed boolean NOT NULL,
    disabled boolean NOT NULL,
    admin boolean NOT NULL,
    totp_enabled boolean NOT NULL,
    mail_codes_enabled boolean NOT NULL,
    last_sign_in_at timestamp with time zone,
    created_at timestamp with time zone,
    deleted_at timestamp with time zone,
    search_text text NOT NULL,
    external_id text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    last_org_id text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    sign_up text,
    metadata text DEFAULT ''::text NOT NULL,
    private_metadata text DEFAULT ''::text NOT NULL,
    terms_agreed_at timestamp with time zone
);
CREATE TABLE foyer.wholesale_applications (
    user_id text NOT NULL COLLATE pg_catalog."C",
    realm text NOT NULL COLLATE pg_catalog."C",
    status text NOT NULL,
    company_name text NOT NULL,
    business_type text NOT NULL,
    tax_id text NOT NULL,
    payment_terms text NOT NULL,
    price_list text NOT NULL,
    reason text NOT NULL,
    applied_at timestamp with time zone,
    decided_at timestamp with time zone
);
ALTER TABLE ONLY foyer.event_feed ALTER COLUMN arrival SET DEFAULT nextval('foyer.event_feed_arrival_seq'::regclass);
ALTER TABLE ONLY foyer.river_job ALTER COLUMN id SET DEFAULT nextval('foyer.river_job_id_seq'::regclass);
ALTER TABLE ONLY foyer.river_notification ALTER COLUMN id SET DEFAULT nextval('foyer.river_notification_id_seq'::regclass);
INSERT INTO foyer.api_keys (id, realm, org_id, name, digest, hint, scopes, permissions, maker_id, created_at, expires_at, last_used_at) VALUES ('01a2aa2e-88b0-7177-85f9-320397b9b293', 'platform', NULL, 'Backend', '4QB3OtbNLtiEt01glQoTjI7TTlTId7KYvdshEbxL0CM', 'foyer_bk_…xUKs', '["read","write","usage"]', NULL, '', '2026-12-24 22:32:14+00', NULL, '2026-12-24 22:32:14+00');
INSERT INTO foyer.api_keys (id, realm, org_id, name, digest, hint, scopes, permissions, maker_id, created_at, expires_at, last_used_at) VALUES ('01a2aa2e-8989-78c3-ac88-a5348f469dc8', 'platform', '01a2aa2e-88a4-76a3-b326-afc7e6fa1040', 'Program', 'cHonZRVuib2NoPc8ksmMzaVYFJbKfwBa5b-y10JyI3E', 'foyer_ok_…_0w4', NULL, '["report:view"]', '01a2aa2e-8896-7c3b-9316-c96f2fb8603d', '2026-12-24 22:32:14+00', NULL, NULL);
INSERT INTO foyer.authenticators (user_id, sealed_secret, last_step, set_up_elsewhere) VALUES ('01a2aa2e-8561-7310-b3f0-e6bdaa0f26af', 'v1.KgpCvR7jbwiSA4oJTlMHyPvC7xox_6bxNV4MvaZd77rWNJ4wXTQSD2jgGPx75dDoLMRbhwZ0E5nyHA7Q', 59938384, false);
INSERT INTO foyer.challenges (id, realm, purpose, subject, digest, payload, attempts, created_at, expires_at, used_at, session_id) VALUES ('01a2aa2e-8574-715a-822e-ca4619336ad7', 'platform', 'activation', '01a2aa2e-8561-7310-b3f0-e6bdaa0f26af', 'TxpREb7mjCjgVTYGZJb0SvTsd0Ai9MvnG0Mo_qAOSJU', '01a2aa2e-8564-7ea5-b9f1-021c3bb4583f', 0, '2026-12-24 22:31:44+00', '2026-12-27 22:31:44+00', '2026-12-24 22:31:44+00', '');
INSERT INTO foyer.challenges (id, realm, purpose, subject, digest, payload, attempts, created_at, expires_at, used_at, session_id) VALUES ('01a2aa2e-8609-726e-956e-a0fcd783dd60', 'platform', 'passkey_register', '01a2aa2e-8561-7310-b3f0-e6bdaa0f26af', 'kTW2nnmXdZC5G3GOrYHJ4qSyc_b7cBrlTdvjeADEZ60', '{"challenge":"Qhdi-hCsKLrfCbCqBhyONnM3qdHafejL0PcJMF_UvGs","rpId":"localhost","user_id":"MDFhMmFhMmUtODU2MS03MzEwLWIzZjAtZTZiZGFhMGYyNmFm","expires":"0001-01-01T00:00:00Z","userVerification":"preferred","credParams":[{"type":"public-key","alg":-7},{"type":"public-key","alg":-35},{"type":"public-key","alg":-36},{"type":"public-key","alg":-257},{"type":"public-key","alg":-258},{"type":"public-key","alg":-259},{"type":"public-key","alg":-37},{"type":"public-key","alg":-38},{"type":"public-key","alg":-39},{"type":"public-key","alg":-8}]}', 0, '2026-12-24 22:31:44+00', '2026-12-24 22:36:44+00', '2026-12-24 22:31:44+00', '01a2aa2e-85fd-7562-a442-23c212ba3357');
INSERT INTO foyer.challenges (id, realm, purpose, subject, digest, payload, attempts, created_at, expires_at, used_at, session_id) VALUES ('01a2aa2e-864b-7475-94a3-3713e41dd8cc', 'platform', 'authorization', '', 'jh39F8gmYRU2L67QADcQ4PAxoZlixnRocyh6jFWjj30', '{"ClientID":"app_8nkjijw0f5dfc4iywda2d3bl","RedirectURI":"https://app.example.com/callback","State":"a state","Nonce":"","Challenge":"KaCww7dSwoPf2pQC82epHFxUqP8Fsrx7O7lxyaR-Krg","Scopes":["email","offline_access","openid","profile"],"Resource":"","Org":"","LoginHint":"","UserID":"","Silent":false,"SignUp":false,"AskConsent":false,"AskOrg":false,"SignedInSince":"0001-01-01T00:00:00Z","Before":"01a2aa2e-8640-76bc-8b9a-cfbe4072f032","Anew":false}', 0, '2026-12-24 22:31:44+00', '2026-12-31 22:31:44+00', NULL, '');
INSERT INTO foyer.challenges (id, realm, purpose, subject, digest, payload, attempts, created_at, expires_at, used_at, session_id) VALUES ('01a2aa2e-8657-7e09-8738-ef824d97c0a6', 'platform', 'app_code', '01a2aa2e-8561-7310-b3f0-e6bdaa0f26af', 'sRIiSJriuJkmjfklYeu3-nLRg0KBUSn0s2fTuka5Cko', '{"Grant":{"ID":"","Realm":"platform","AppID":"01a2aa2e-8617-7305-9bef-4a6aeeaa16dc","UserID":"01a2aa2e-8561-7310-b3f0-e6bdaa0f26af","SessionID":"","Epoch":0,"OrgID":"01a2aa2e-8564-7ea5-b9f1-021c3bb4583f","Resource":"","Scopes":["email","offline_access","openid","profile"],"SignedInAt":"2026-12-24T22:31:44Z","SingleFactor":true,"ConnectionID":"","Salt":"","Counter":0,"RotatedAt":"0001-01-01T00:00:00Z","EarlierRotations":null,"CreatedAt":"0001-01-01T00:00:00Z","ExpiresAt":"0001-01-01T00:00:00Z"},"RedirectURI":"https://app.example.com/callback","Challenge":"KaCww7dSwoPf2pQC82epHFxUqP8Fsrx7O7lxyaR-Krg","Nonce":""}', 0, '2026-12-24 22:31:44+00', '2026-12-24 22:32:44+00', '2026-12-24 22:31:44+00', '01a2aa2e-8640-76bc-8b9a-cfbe4072f032');
INSERT INTO foyer.challenges (id, realm, purpose, subject, digest, payload, attempts, created_at, expires_at, used_at, session_id) VALUES ('01a2aa2e-8713-7a01-8c3d-c550e382720c', '01a2aa2e-8564-7ea5-b9f1-021c3bb4583f', 'verify_link', '01a2aa2e-8710-7b91-9d86-295951567ce9', 'P9-KLWU6GbD-iclP3DsJosZychhGpksPCIRbsA5dNM0', '', 0, '2026-12-24 22:32:14+00', '2026-12-25 22:32:14+00', '2026-12-24 22:32:14+00', '');
INSERT INTO foyer.challenges (id, realm, purpose, subject, digest, payload, attempts, created_at, expires_at, used_at, session_id) VALUES ('01a2aa2e-878d-7326-80e9-3451d589b096', 'platform', 'reset', '01a2aa2e-8775-7a2a-be40-2a0306f65873', 'mreTgojRZGIebXoqIlkcFzK2nR_zfzFZCx2zSxyCNsE', '', 0, '2026-12-24 22:32:14+00', '2026-12-24 23:17:14+00', NULL, '');
INSERT INTO foyer.challenges (id, realm, purpose, subject, digest, payload, attempts, created_at, expires_at, used_at, session_id) VALUES ('01a2aa2e-87c9-7689-848b-942c2479ab9b', 'platform', 'activation', '01a2aa2e-87bd-7367-927b-f5845329b5fb', '8iofQyr-1WfFVbxtO-HiGBTBd7TXwaineL-4cVe_Kqk', '01a2aa2e-87be-75d3-813c-0d9114d37849', 0, '2026-12-24 22:32:14+00', '2026-12-27 22:32:14+00', NULL, '');
INSERT INTO foyer.challenges (id, realm, purpose, subject, digest, payload, attempts, created_at, expires_at, used_at, session_id) VALUES ('01a2aa2e-8898-734d-af2c-3670c948f26a', 'platform', 'verify_link', '01a2aa2e-8896-7c3b-9316-c96f2fb8603d', 'KC2SHsmKM9mQBtVSnSbP0k4CjcbbmfDZRNA1PnZwCrI', '', 0, '2026-12-24 22:32:14+00', '2026-12-25 22:32:14+00', '2026-12-24 22:32:14+00', '');
INSERT INTO foyer.challenges (id, realm, purpose, subject, digest, payload, attempts, created_at, expires_at, used_at, session_id) VALUES ('01a2aa2e-893f-73c8-af46-99d256ba92e2', 'platform', 'connection_trip', '01a2aa2e-8933-7667-8c8d-92996b389f4b', 'i_chwHPzTg6I5hueh9HMwA4gkRQ_p29XQtGDgUTvaaQ', '{"connectionId":"01a2aa2e-8933-7667-8c8d-92996b389f4b","nonce":"6hAWwJs5ZPrk3J74dFi5IqIP7AEp2X1tout-3m5kz9s","verifier":"yJ2sl-OEppIF92qtM6-Y4gOzv98Ndn-YIICSh5IwGfQ","browser":"NwfcR7yN-SFNR8anJDrHTXJMYs0cL5MyY0qYE2YNnlg"}', 0, '2026-12-24 22:32:14+00', '2026-12-24 22:47:14+00', '2026-12-24 22:32:14+00', '');
INSERT INTO foyer.challenges (id, realm, purpose, subject, digest, payload, attempts, created_at, expires_at, used_at, session_id) VALUES ('01a2aa2e-894b-7240-9d64-286c0474826b', 'platform', 'connection_arrival', '01a2aa2e-8933-7667-8c8d-92996b389f4b', 'jPajtcB_mAzrjut0RHuV8C7V1yYM0ly606i-ORszznc', '{"connectionId":"01a2aa2e-8933-7667-8c8d-92996b389f4b","nonce":"6hAWwJs5ZPrk3J74dFi5IqIP7AEp2X1tout-3m5kz9s","verifier":"yJ2sl-OEppIF92qtM6-Y4gOzv98Ndn-YIICSh5IwGfQ","browser":"NwfcR7yN-SFNR8anJDrHTXJMYs0cL5MyY0qYE2YNnlg","claim":{"subject":"employee@acme.example","email":"employee@acme.example","groups":["Finance"],"attributes":["email","firstName","lastName","groups"]}}', 0, '2026-12-24 22:32:14+00', '2026-12-24 22:37:14+00', '2026-12-24 22:32:14+00', '');
INSERT INTO foyer.checkouts (id, plan_id, email, business_name, upgrade, org_id, user_id, state, created_at, check_at, return_to, payer, subscription_id, refusal, refund_id, refund_owed) VALUES ('cs_test_QQJRU52LGJWS5ATK7WTCQWBDON', 'professional', 'owner@example.com', 'Café Münster', false, '01a2aa2e-8564-7ea5-b9f1-021c3bb4583f', '01a2aa2e-8561-7310-b3f0-e6bdaa0f26af', 'done', '2026-12-24 22:31:44+00', NULL, '', 'owner@example.com', 'sub_IW7S2ZOTKGM6SBNQUFXB5VTZXF', '', '', false);
INSERT INTO foyer.checkouts (id, plan_id, email, business_name, upgrade, org_id, user_id, state, created_at, check_at, return_to, payer, subscription_id, refusal, refund_id, refund_owed) VALUES ('cs_test_VOSV2BYVPOLXZFAVZCYWQJQCB3', 'starter', 'buyer@example.com', 'Waiting', false, '01a2aa2e-87be-75d3-813c-0d9114d37849', '01a2aa2e-87bd-7367-927b-f5845329b5fb', 'done', '2026-12-24 22:32:14+00', NULL, '', 'buyer@example.com', 'sub_EQUGZPQCKIFNASSLPDGWRWPMD4', '', '', false);
INSERT INTO foyer.domains (id, org_id, name, token, join_role, created_at, verified_at) VALUES ('01a2aa2e-88b8-7c16-bec7-bf45815af877', '01a2aa2e-88a4-76a3-b326-afc7e6fa1040', 'acme.example', 'pkZW_QepnGpvUrIF-1w4uYIVjT07AoU7mo6QTR-DVtg', '', '2026-12-24 22:32:14+00', '2026-12-24 22:32:14+00');
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (1, '01a2aa2e-8562-7334-be9b-f2ef6615d8c4', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (2, '01a2aa2e-8566-7361-8e39-7fabcffe7ea4', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (3, '01a2aa2e-8568-7c88-84c7-d27880650fbb', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (4, '01a2aa2e-8569-7880-bc97-a56cac963c01', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (5, '01a2aa2e-85aa-732f-829a-8c5496fb0c36', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (6, '01a2aa2e-85af-71bd-be42-0a216fedf7ff', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (7, '01a2aa2e-85ca-7643-8f90-900cfa220c52', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (8, '01a2aa2e-8661-7666-b3b4-02ddb5b6c90e', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (9, '01a2aa2e-8711-7aee-bc3a-32bdd94d5d93', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (10, '01a2aa2e-8721-7b55-99d9-5d3e9bcfa45d', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (11, '01a2aa2e-8722-7c4e-afb5-a8133e6d06cd', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (12, '01a2aa2e-8723-74bd-bd8d-61bffe62cb4b', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (13, '01a2aa2e-8734-7965-bfc4-8e7799eb10b3', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (14, '01a2aa2e-873c-7431-8f08-5371b3fbbd8d', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (15, '01a2aa2e-8776-7255-a84d-72c621c1d784', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (16, '01a2aa2e-877b-7a09-ae1d-ca6db74d57fc', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (17, '01a2aa2e-8782-7ddf-b6c2-588012c603f8', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (18, '01a2aa2e-87bd-7709-bf2f-bce3adb75615', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (19, '01a2aa2e-87c1-7666-8f6f-ce5a8b85b831', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (20, '01a2aa2e-87c2-7bb8-b63c-4624de1e22c0', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (21, '01a2aa2e-87c3-7426-ba31-b22c90dfdd8e', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (22, '01a2aa2e-8897-7472-a911-865737f4d929', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (23, '01a2aa2e-88a4-7161-ab4d-049320602aa6', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (24, '01a2aa2e-88a5-7047-be6c-aa402582540b', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (25, '01a2aa2e-88a5-7e4f-82f1-ab45bc28450b', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (26, '01a2aa2e-88b3-7d41-bc4c-423057db6c4b', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (27, '01a2aa2e-88c3-7048-b8ed-1e9131f95ab4', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (28, '01a2aa2e-8937-7633-be41-4527298b90ff', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (29, '01a2aa2e-8950-7b3e-a341-172da9596891', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (30, '01a2aa2e-8955-7697-b598-cfaf838d40b2', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (31, '01a2aa2e-895f-7274-ae03-1bdb2c497edd', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (32, '01a2aa2e-8971-75a6-b064-536311e92d38', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (33, '01a2aa2e-8980-7759-a172-84ed665a38c9', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (34, '01a2aa2e-8994-7000-8a22-63700c12c4bd', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (35, '01a2aa2e-899c-7074-a958-224307002614', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (36, '01a2aa2e-89a1-7b47-aa6a-18784a8dd7a5', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (37, '01a2aa2e-8a01-7310-9b12-45056b1615a1', NULL);
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa2e-8562-7334-be9b-f2ef6615d8c4', 'platform', 'user.created', '', '', NULL, '01a2aa2e-8561-7310-b3f0-e6bdaa0f26af', '', '{"email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"unverified"}', '2026-12-24 22:31:44+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa2e-8566-7361-8e39-7fabcffe7ea4', 'platform', 'organization.created', '', '', '01a2aa2e-8564-7ea5-b9f1-021c3bb4583f', NULL, '', '{"name":"Café Münster","paid":"true","plan":"professional","planSource":"subscription","slug":"cafe-munster","status":"pending"}', '2026-12-24 22:31:44+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa2e-8568-7c88-84c7-d27880650fbb', 'platform', 'membership.created', '', '', '01a2aa2e-8564-7ea5-b9f1-021c3bb4583f', '01a2aa2e-8561-7310-b3f0-e6bdaa0f26af', '', '{"email":"owner@example.com","role":"owner"}', '2026-12-24 22:31:44+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa2e-8569-7880-bc97-a56cac963c01', 'platform', 'subscription.updated', '', '', '01a2aa2e-8564-7ea5-b9f1-021c3bb4583f', NULL, '', '{"currentPeriodEnd":"2027-01-24T22:31:44Z","name":"Café Münster","paid":"true","plan":"professional","planSource":"subscription","previousPaid":"false","previousPlanSource":"none","slug":"cafe-munster","status":"pending"}', '2026-12-24 22:31:44+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa2e-85aa-732f-829a-8c5496fb0c36', 'platform', 'user.verified', '01a2aa2e-8561-7310-b3f0-e6bdaa0f26af', 'owner@example.com', NULL, '01a2aa2e-8561-7310-b3f0-e6bdaa0f26af', '127.0.0.1', '{"email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active"}', '2026-12-24 22:31:44+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa2e-85af-71bd-be42-0a216fedf7ff', 'platform', 'organization.activated', '01a2aa2e-8561-7310-b3f0-e6bdaa0f26af', 'owner@example.com', '01a2aa2e-8564-7ea5-b9f1-021c3bb4583f', NULL, '127.0.0.1', '{"name":"Café Münster","paid":"true","plan":"professional","planSource":"subscription","slug":"cafe-munster","status":"active"}', '2026-12-24 22:31:44+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa2e-85bb-7325-8ec9-f5d6e2d5e862', 'platform', 'session.created', '01a2aa2e-8561-7310-b3f0-e6bdaa0f26af', 'owner@example.com', '01a2aa2e-8564-7ea5-b9f1-021c3bb4583f', '01a2aa2e-8561-7310-b3f0-e6bdaa0f26af', '127.0.0.1', '{"device":"Firefox on macOS","email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active","way":"activation"}', '2026-12-24 22:31:44+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa2e-85ca-7643-8f90-900cfa220c52', 'platform', 'user.updated', '01a2aa2e-8561-7310-b3f0-e6bdaa0f26af', 'owner@example.com', '01a2aa2e-8564-7ea5-b9f1-021c3bb4583f', '01a2aa2e-8561-7310-b3f0-e6bdaa0f26af', '127.0.0.1', '{"email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active"}', '2026-12-24 22:31:44+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa2e-85ff-708c-839b-326c53f688da', 'platform', 'session.created', '01a2aa2e-8561-7310-b3f0-e6bdaa0f26af', 'owner@example.com', '01a2aa2e-8564-7ea5-b9f1-021c3bb4583f', '01a2aa2e-8561-7310-b3f0-e6bdaa0f26af', '127.0.0.1', '{"device":"Firefox on macOS","email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active","way":"password"}', '2026-12-24 22:31:44+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa2e-8612-7c56-8303-1744f5db3908', 'platform', 'passkey.added', '01a2aa2e-8561-7310-b3f0-e6bdaa0f26af', 'owner@example.com', '01a2aa2e-8564-7ea5-b9f1-021c3bb4583f', '01a2aa2e-8561-7310-b3f0-e6bdaa0f26af', '127.0.0.1', '{"change":"The passkey “Firefox on macOS” was added to your account.","email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active"}', '2026-12-24 22:31:44+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa2e-8618-7882-8964-505583ec53ef', 'platform', 'admin.app_created', '', 'admin key', NULL, NULL, '127.0.0.1', '{"app":"Ledger","clientId":"app_8nkjijw0f5dfc4iywda2d3bl"}', '2026-12-24 22:31:44+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa2e-8642-7a52-831e-d4c29804e045', 'platform', 'session.created', '01a2aa2e-8561-7310-b3f0-e6bdaa0f26af', 'owner@example.com', '01a2aa2e-8564-7ea5-b9f1-021c3bb4583f', '01a2aa2e-8561-7310-b3f0-e6bdaa0f26af', '127.0.0.1', '{"device":"Firefox on macOS","email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active","way":"password"}', '2026-12-24 22:31:44+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa2e-8661-7666-b3b4-02ddb5b6c90e', 'platform', 'consent.granted', '01a2aa2e-8561-7310-b3f0-e6bdaa0f26af', 'owner@example.com', '01a2aa2e-8564-7ea5-b9f1-021c3bb4583f', '01a2aa2e-8561-7310-b3f0-e6bdaa0f26af', '127.0.0.1', '{"app":"Ledger","clientId":"app_8nkjijw0f5dfc4iywda2d3bl","email":"owner@example.com","firstName":"Test","lastName":"Buyer","scope":"email offline_access openid profile","state":"active"}', '2026-12-24 22:31:44+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa2e-86df-776d-9b1e-c02cec658b00', 'platform', 'mfa.enabled', '01a2aa2e-8561-7310-b3f0-e6bdaa0f26af', 'owner@example.com', '01a2aa2e-8564-7ea5-b9f1-021c3bb4583f', '01a2aa2e-8561-7310-b3f0-e6bdaa0f26af', '127.0.0.1', '{"change":"An authenticator app was turned on as your second factor.","email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active"}', '2026-12-24 22:32:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa2e-8711-7aee-bc3a-32bdd94d5d93', '01a2aa2e-8564-7ea5-b9f1-021c3bb4583f', 'user.created', '', '', NULL, '01a2aa2e-8710-7b91-9d86-295951567ce9', '127.0.0.1', '{"email":"owner@example.com","firstName":"Test","lastName":"User","state":"unverified"}', '2026-12-24 22:32:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa2e-8721-7b55-99d9-5d3e9bcfa45d', '01a2aa2e-8564-7ea5-b9f1-021c3bb4583f', 'user.verified', '01a2aa2e-8710-7b91-9d86-295951567ce9', 'owner@example.com', NULL, '01a2aa2e-8710-7b91-9d86-295951567ce9', '127.0.0.1', '{"email":"owner@example.com","firstName":"Test","lastName":"User","state":"active"}', '2026-12-24 22:32:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa2e-8722-7c4e-afb5-a8133e6d06cd', '01a2aa2e-8564-7ea5-b9f1-021c3bb4583f', 'organization.created', '01a2aa2e-8710-7b91-9d86-295951567ce9', 'owner@example.com', '01a2aa2e-8722-7051-a52a-09e1ea3b476f', NULL, '127.0.0.1', '{"name":"Corner Shop","slug":"corner-shop","status":"active"}', '2026-12-24 22:32:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa2e-8723-74bd-bd8d-61bffe62cb4b', '01a2aa2e-8564-7ea5-b9f1-021c3bb4583f', 'membership.created', '01a2aa2e-8710-7b91-9d86-295951567ce9', 'owner@example.com', '01a2aa2e-8722-7051-a52a-09e1ea3b476f', '01a2aa2e-8710-7b91-9d86-295951567ce9', '127.0.0.1', '{"email":"owner@example.com","role":"owner"}', '2026-12-24 22:32:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa2e-8726-7bce-bf75-60bbb5161b7c', '01a2aa2e-8564-7ea5-b9f1-021c3bb4583f', 'session.created', '01a2aa2e-8710-7b91-9d86-295951567ce9', 'owner@example.com', '01a2aa2e-8722-7051-a52a-09e1ea3b476f', '01a2aa2e-8710-7b91-9d86-295951567ce9', '127.0.0.1', '{"device":"Firefox on macOS","email":"owner@example.com","firstName":"Test","lastName":"User","state":"active","way":"verification"}', '2026-12-24 22:32:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa2e-8734-7965-bfc4-8e7799eb10b3', '01a2aa2e-8564-7ea5-b9f1-021c3bb4583f', 'wholesale.applied', '01a2aa2e-8710-7b91-9d86-295951567ce9', 'owner@example.com', '01a2aa2e-8564-7ea5-b9f1-021c3bb4583f', '01a2aa2e-8710-7b91-9d86-295951567ce9', '127.0.0.1', '{"accountType":"retail","businessType":"Grocer","companyName":"Corner Shop","email":"owner@example.com","firstName":"Test","lastName":"User","state":"active"}', '2026-12-24 22:32:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa2e-873c-7431-8f08-5371b3fbbd8d', '01a2aa2e-8564-7ea5-b9f1-021c3bb4583f', 'wholesale.approved', '01a2aa2e-8561-7310-b3f0-e6bdaa0f26af', 'owner@example.com', '01a2aa2e-8564-7ea5-b9f1-021c3bb4583f', '01a2aa2e-8710-7b91-9d86-295951567ce9', '127.0.0.1', '{"accountType":"wholesale","businessType":"Grocer","companyName":"Corner Shop","email":"owner@example.com","firstName":"Test","lastName":"User","paymentTerms":"Net 30","priceList":"Trade","state":"active"}', '2026-12-24 22:32:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa2e-8747-7021-b944-249efdcc0eb7', 'platform', 'invite.sent', '01a2aa2e-8561-7310-b3f0-e6bdaa0f26af', 'owner@example.com', '01a2aa2e-8564-7ea5-b9f1-021c3bb4583f', NULL, '127.0.0.1', '{"email":"books@example.com","role":"accountant"}', '2026-12-24 22:32:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa2e-8776-7255-a84d-72c621c1d784', 'platform', 'user.created', '', '', NULL, '01a2aa2e-8775-7a2a-be40-2a0306f65873', '127.0.0.1', '{"email":"books@example.com","firstName":"Test","lastName":"Colleague","state":"unverified"}', '2026-12-24 22:32:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa2e-877b-7a09-ae1d-ca6db74d57fc', 'platform', 'user.verified', '01a2aa2e-8775-7a2a-be40-2a0306f65873', 'books@example.com', NULL, '01a2aa2e-8775-7a2a-be40-2a0306f65873', '127.0.0.1', '{"email":"books@example.com","firstName":"Test","lastName":"Colleague","state":"active"}', '2026-12-24 22:32:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa2e-8782-7ddf-b6c2-588012c603f8', 'platform', 'membership.created', '01a2aa2e-8775-7a2a-be40-2a0306f65873', 'books@example.com', '01a2aa2e-8564-7ea5-b9f1-021c3bb4583f', '01a2aa2e-8775-7a2a-be40-2a0306f65873', '127.0.0.1', '{"email":"books@example.com","role":"accountant"}', '2026-12-24 22:32:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa2e-8785-79e7-9645-0f13f8359ece', 'platform', 'session.created', '01a2aa2e-8775-7a2a-be40-2a0306f65873', 'books@example.com', '01a2aa2e-8564-7ea5-b9f1-021c3bb4583f', '01a2aa2e-8775-7a2a-be40-2a0306f65873', '127.0.0.1', '{"device":"Firefox on macOS","email":"books@example.com","firstName":"Test","lastName":"Colleague","state":"active","way":"invitation"}', '2026-12-24 22:32:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa2e-879e-7e01-b2f9-ea5a61470c52', 'platform', 'invite.sent', '01a2aa2e-8561-7310-b3f0-e6bdaa0f26af', 'owner@example.com', '01a2aa2e-8564-7ea5-b9f1-021c3bb4583f', NULL, '127.0.0.1', '{"email":"invited@example.com","role":"viewer"}', '2026-12-24 22:32:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa2e-87bd-7709-bf2f-bce3adb75615', 'platform', 'user.created', '', '', NULL, '01a2aa2e-87bd-7367-927b-f5845329b5fb', '', '{"email":"buyer@example.com","firstName":"Test","lastName":"Buyer","state":"unverified"}', '2026-12-24 22:32:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa2e-87c1-7666-8f6f-ce5a8b85b831', 'platform', 'organization.created', '', '', '01a2aa2e-87be-75d3-813c-0d9114d37849', NULL, '', '{"name":"Waiting","paid":"true","plan":"starter","planSource":"subscription","slug":"waiting","status":"pending"}', '2026-12-24 22:32:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa2e-87c2-7bb8-b63c-4624de1e22c0', 'platform', 'membership.created', '', '', '01a2aa2e-87be-75d3-813c-0d9114d37849', '01a2aa2e-87bd-7367-927b-f5845329b5fb', '', '{"email":"buyer@example.com","role":"owner"}', '2026-12-24 22:32:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa2e-87c3-7426-ba31-b22c90dfdd8e', 'platform', 'subscription.updated', '', '', '01a2aa2e-87be-75d3-813c-0d9114d37849', NULL, '', '{"currentPeriodEnd":"2027-01-24T22:32:14Z","name":"Waiting","paid":"true","plan":"starter","planSource":"subscription","previousPaid":"false","previousPlanSource":"none","slug":"waiting","status":"pending"}', '2026-12-24 22:32:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa2e-8950-7b3e-a341-172da9596891', 'platform', 'user.created', '', '', NULL, '01a2aa2e-8950-7431-952e-81cd59ec7451', '127.0.0.1', '{"email":"employee@acme.example","firstName":"","lastName":"","state":"unverified"}', '2026-12-24 22:32:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa2e-8955-7697-b598-cfaf838d40b2', 'platform', 'user.verified', '01a2aa2e-8950-7431-952e-81cd59ec7451', 'employee@acme.example', NULL, '01a2aa2e-8950-7431-952e-81cd59ec7451', '127.0.0.1', '{"email":"employee@acme.example","firstName":"","lastName":"","state":"active"}', '2026-12-24 22:32:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa2e-895f-7274-ae03-1bdb2c497edd', 'platform', 'membership.created', '', 'single sign-on', '01a2aa2e-88a4-76a3-b326-afc7e6fa1040', '01a2aa2e-8950-7431-952e-81cd59ec7451', '127.0.0.1', '{"email":"employee@acme.example","role":"accountant"}', '2026-12-24 22:32:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa2e-8961-7217-a5f1-d0d7f10e2b07', 'platform', 'session.created', '01a2aa2e-8950-7431-952e-81cd59ec7451', 'employee@acme.example', '01a2aa2e-88a4-76a3-b326-afc7e6fa1040', '01a2aa2e-8950-7431-952e-81cd59ec7451', '127.0.0.1', '{"device":"Firefox on macOS","email":"employee@acme.example","firstName":"","lastName":"","state":"active","way":"single_sign_on"}', '2026-12-24 22:32:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa2e-8980-7759-a172-84ed665a38c9', 'platform', 'user.updated', '', 'key Backend', NULL, '01a2aa2e-8950-7431-952e-81cd59ec7451', '127.0.0.1', '{"actorKeyId":"01a2aa2e-88b0-7177-85f9-320397b9b293","email":"employee@acme.example","externalId":"crm-1","firstName":"","lastName":"","state":"active"}', '2026-12-24 22:32:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa2e-898a-738a-ac11-260c8c652315', 'platform', 'key.created', '01a2aa2e-8896-7c3b-9316-c96f2fb8603d', 'it@acme.example', '01a2aa2e-88a4-76a3-b326-afc7e6fa1040', NULL, '127.0.0.1', '{"keyId":"01a2aa2e-8989-78c3-ac88-a5348f469dc8","name":"Program","scope":"report:view"}', '2026-12-24 22:32:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa2e-8897-7472-a911-865737f4d929', 'platform', 'user.created', '', '', NULL, '01a2aa2e-8896-7c3b-9316-c96f2fb8603d', '127.0.0.1', '{"email":"it@acme.example","firstName":"Test","lastName":"User","state":"unverified"}', '2026-12-24 22:32:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa2e-88a4-7161-ab4d-049320602aa6', 'platform', 'user.verified', '01a2aa2e-8896-7c3b-9316-c96f2fb8603d', 'it@acme.example', NULL, '01a2aa2e-8896-7c3b-9316-c96f2fb8603d', '127.0.0.1', '{"email":"it@acme.example","firstName":"Test","lastName":"User","state":"active"}', '2026-12-24 22:32:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa2e-88a5-7047-be6c-aa402582540b', 'platform', 'organization.created', '01a2aa2e-8896-7c3b-9316-c96f2fb8603d', 'it@acme.example', '01a2aa2e-88a4-76a3-b326-afc7e6fa1040', NULL, '127.0.0.1', '{"name":"Acme","paid":"false","plan":"starter","planSource":"trial","slug":"acme","status":"trialing"}', '2026-12-24 22:32:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa2e-88a5-7e4f-82f1-ab45bc28450b', 'platform', 'membership.created', '01a2aa2e-8896-7c3b-9316-c96f2fb8603d', 'it@acme.example', '01a2aa2e-88a4-76a3-b326-afc7e6fa1040', '01a2aa2e-8896-7c3b-9316-c96f2fb8603d', '127.0.0.1', '{"email":"it@acme.example","role":"owner"}', '2026-12-24 22:32:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa2e-88a9-79bb-bf02-7054a616be13', 'platform', 'session.created', '01a2aa2e-8896-7c3b-9316-c96f2fb8603d', 'it@acme.example', '01a2aa2e-88a4-76a3-b326-afc7e6fa1040', '01a2aa2e-8896-7c3b-9316-c96f2fb8603d', '127.0.0.1', '{"device":"Firefox on macOS","email":"it@acme.example","firstName":"Test","lastName":"User","state":"active","way":"verification"}', '2026-12-24 22:32:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa2e-88b0-79dd-ab2a-2e1212abf01f', 'platform', 'admin.key_created', '', 'admin key', NULL, NULL, '127.0.0.1', '{"keyId":"01a2aa2e-88b0-7177-85f9-320397b9b293","name":"Backend","scope":"read write usage"}', '2026-12-24 22:32:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa2e-88b3-79d2-9e13-304e24e75e2f', 'platform', 'admin.plan_granted', '', 'admin key', '01a2aa2e-88a4-76a3-b326-afc7e6fa1040', NULL, '127.0.0.1', '{"name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","slug":"acme","status":"active","trialEndsAt":"2027-01-07T22:32:14Z"}', '2026-12-24 22:32:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa2e-88b3-7d41-bc4c-423057db6c4b', 'platform', 'subscription.updated', '', 'admin key', '01a2aa2e-88a4-76a3-b326-afc7e6fa1040', NULL, '127.0.0.1', '{"name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","previousPaid":"false","previousPlan":"starter","previousPlanSource":"trial","previousStatus":"trialing","slug":"acme","status":"active","trialEndsAt":"2027-01-07T22:32:14Z"}', '2026-12-24 22:32:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa2e-88bc-73f3-ae9a-dfcfe0b5a274', 'platform', 'domain.added', '01a2aa2e-8896-7c3b-9316-c96f2fb8603d', 'it@acme.example', '01a2aa2e-88a4-76a3-b326-afc7e6fa1040', NULL, '127.0.0.1', '{"domain":"acme.example","name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","slug":"acme","status":"active"}', '2026-12-24 22:32:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa2e-88c3-7048-b8ed-1e9131f95ab4', 'platform', 'organization.domain_verified', '', 'admin key', '01a2aa2e-88a4-76a3-b326-afc7e6fa1040', NULL, '127.0.0.1', '{"domain":"acme.example","name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","slug":"acme","status":"active"}', '2026-12-24 22:32:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa2e-8937-7633-be41-4527298b90ff', 'platform', 'organization.sso_updated', '01a2aa2e-8896-7c3b-9316-c96f2fb8603d', 'it@acme.example', '01a2aa2e-88a4-76a3-b326-afc7e6fa1040', NULL, '127.0.0.1', '{"enabled":"true","enforce":"false","issuer":"https://idp.example/acme","name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","protocol":"saml","slug":"acme","status":"active"}', '2026-12-24 22:32:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa2e-8971-75a6-b064-536311e92d38', 'platform', 'organization.sso_updated', '01a2aa2e-8896-7c3b-9316-c96f2fb8603d', 'it@acme.example', '01a2aa2e-88a4-76a3-b326-afc7e6fa1040', NULL, '127.0.0.1', '{"enabled":"true","enforce":"true","issuer":"https://idp.example/acme","name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","protocol":"saml","slug":"acme","status":"active"}', '2026-12-24 22:32:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa2e-8994-7000-8a22-63700c12c4bd', 'platform', 'organization.scim_token_created', '01a2aa2e-8896-7c3b-9316-c96f2fb8603d', 'it@acme.example', '01a2aa2e-88a4-76a3-b326-afc7e6fa1040', NULL, '127.0.0.1', '{"name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","slug":"acme","status":"active"}', '2026-12-24 22:32:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa2e-899c-7074-a958-224307002614', 'platform', 'user.created', '', 'directory sync', NULL, '01a2aa2e-899b-7644-9f18-41432d793e08', '127.0.0.1', '{"email":"listed@acme.example","firstName":"","lastName":"","state":"unverified"}', '2026-12-24 22:32:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa2e-89a1-7b47-aa6a-18784a8dd7a5', 'platform', 'membership.created', '', 'directory sync', '01a2aa2e-88a4-76a3-b326-afc7e6fa1040', '01a2aa2e-899b-7644-9f18-41432d793e08', '127.0.0.1', '{"email":"listed@acme.example","role":"viewer"}', '2026-12-24 22:32:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa2e-89fa-7a86-9c4d-6ffbcacfcadf', 'platform', 'scim.group_created', '', 'directory sync', '01a2aa2e-88a4-76a3-b326-afc7e6fa1040', NULL, '127.0.0.1', '{"group":"Finance","name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","slug":"acme","status":"active"}', '2026-12-24 22:32:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa2e-8a01-7310-9b12-45056b1615a1', 'platform', 'membership.updated', '', 'directory sync', '01a2aa2e-88a4-76a3-b326-afc7e6fa1040', '01a2aa2e-899b-7644-9f18-41432d793e08', '127.0.0.1', '{"email":"listed@acme.example","previousRole":"viewer","role":"accountant"}', '2026-12-24 22:32:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa2e-8a10-7c97-aeeb-48529590edf3', 'platform', 'invite.sent', '01a2aa2e-8561-7310-b3f0-e6bdaa0f26af', 'owner@example.com', '01a2aa2e-8564-7ea5-b9f1-021c3bb4583f', NULL, '127.0.0.1', '{"email":"queued@example.com","role":"viewer"}', '2026-12-24 22:32:14+00');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (1, 0, true, '2026-12-24 22:31:44.956163');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (2, 1, true, '2026-12-24 22:31:44.960765');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (3, 2, true, '2026-12-24 22:31:44.969899');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (4, 3, true, '2026-12-24 22:31:44.99024');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (5, 4, true, '2026-12-24 22:31:45.007125');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (6, 5, true, '2026-12-24 22:31:45.018866');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (7, 6, true, '2026-12-24 22:31:45.071758');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (8, 7, true, '2026-12-24 22:31:45.079052');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (9, 8, true, '2026-12-24 22:31:45.081441');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (10, 9, true, '2026-12-24 22:31:45.091188');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (11, 10, true, '2026-12-24 22:31:45.101937');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (12, 11, true, '2026-12-24 22:31:45.114969');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (13, 12, true, '2026-12-24 22:31:45.146992');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (14, 13, true, '2026-12-24 22:31:45.157768');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (15, 14, true, '2026-12-24 22:31:45.174549');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (16, 15, true, '2026-12-24 22:31:45.190593');
INSERT INTO foyer.idempotency_keys (id, sealed, created_at) VALUES ('VkksjsRzKJx2hw3iqMbOTWHzW5Q0SQcQ5J7VwEOh_9k', 'v1.SwLyht2fCrHUFCZ5XQNo7qkKsItpzK14u-C5edZFpLiCadM3FAyupUDAwb6CT-XqviMNpb50DHQBXUgrA_lkrBaktCb8WqPigVBR10eET6kD-Vwry5DJS5qLK8JzmGZqj0H2odGgqELpDcbd6VFqPvcA80cJBfvWydku_U0SCrnUibesYZuV886nEGkFdvpCaoMofgU0Yn6uBXY-jiXasJ4EhxyG05pEagYa', '2026-12-24 22:32:14+00');
INSERT INTO foyer.invites (id, realm, org_id, email, role, inviter_id, digest, created_at, expires_at, accepted_at) VALUES ('01a2aa2e-8744-7a8f-9c94-59654e9d8279', 'platform', '01a2aa2e-8564-7ea5-b9f1-021c3bb4583f', 'books@example.com', 'accountant', '01a2aa2e-8561-7310-b3f0-e6bdaa0f26af', '7exyocN0YWzfCYgLi7scAQXITYXOcPRme82pTG9kRuU', '2026-12-24 22:32:14+00', '2026-12-31 22:32:14+00', '2026-12-24 22:32:14+00');
INSERT INTO foyer.invites (id, realm, org_id, email, role, inviter_id, digest, created_at, expires_at, accepted_at) VALUES ('01a2aa2e-879e-71d7-b8bb-b88257380825', 'platform', '01a2aa2e-8564-7ea5-b9f1-021c3bb4583f', 'invited@example.com', 'viewer', '01a2aa2e-8561-7310-b3f0-e6bdaa0f26af', 'jmLo-JyK-mF4AeJ_cX5tsMQfB_JzO1ODg_zqlywxtsM', '2026-12-24 22:32:14+00', '2026-12-31 22:32:14+00', NULL);
INSERT INTO foyer.invites (id, realm, org_id, email, role, inviter_id, digest, created_at, expires_at, accepted_at) VALUES ('01a2aa2e-8a0f-7d76-a93b-d30cd1d1f7ab', 'platform', '01a2aa2e-8564-7ea5-b9f1-021c3bb4583f', 'queued@example.com', 'viewer', '01a2aa2e-8561-7310-b3f0-e6bdaa0f26af', 'tmtLR82lqg8qLUm5BytbWZMUYBjnQjpK9LIb9FPyhAY', '2026-12-24 22:32:14+00', '2026-12-31 22:32:14+00', NULL);
INSERT INTO foyer.known_plans (id, terms) VALUES ('starter', '{"ID":"starter","Name":"Starter","Description":"For small teams that are getting going.","Amount":2900,"Currency":"USD","Interval":"month","PriceID":"price_starter","Limits":{"units":50},"Prices":null,"PerSeat":false,"Free":false,"Trial":false,"Recommended":false,"Retired":false,"ContactURL":"","Features":null,"Highlights":null,"Quotas":null,"Labels":null}');
INSERT INTO foyer.known_plans (id, terms) VALUES ('professional', '{"ID":"professional","Name":"Professional","Description":"For growing teams that need more room.","Amount":7900,"Currency":"USD","Interval":"month","PriceID":"price_professional","Limits":{"units":200},"Prices":null,"PerSeat":false,"Free":false,"Trial":false,"Recommended":false,"Retired":false,"ContactURL":"","Features":null,"Highlights":null,"Quotas":null,"Labels":null}');
INSERT INTO foyer.known_plans (id, terms) VALUES ('free', '{"ID":"free","Name":"Free","Description":"For trying things out.","Amount":0,"Currency":"USD","Interval":"month","PriceID":"","Limits":{"projects":3,"seats":2},"Prices":null,"PerSeat":false,"Free":true,"Trial":false,"Recommended":false,"Retired":false,"ContactURL":"","Features":null,"Highlights":null,"Quotas":{"api_calls":1000},"Labels":{"api_calls":{"One":"API call","Other":"API calls"},"projects":{"One":"project","Other":"projects"}}}');
INSERT INTO foyer.known_plans (id, terms) VALUES ('team', '{"ID":"team","Name":"Team","Description":"For one office.","Amount":1200,"Currency":"USD","Interval":"month","PriceID":"price_team_month","Limits":{"projects":20,"seats":5},"Prices":[{"ID":"price_team_month","Interval":"month","Amount":1200},{"ID":"price_team_year","Interval":"year","Amount":12000}],"PerSeat":true,"Free":false,"Trial":true,"Recommended":true,"Retired":false,"ContactURL":"","Features":["api"],"Highlights":null,"Quotas":{"api_calls":100000},"Labels":{"api_calls":{"One":"API call","Other":"API calls"},"projects":{"One":"project","Other":"projects"}}}');
INSERT INTO foyer.known_plans (id, terms) VALUES ('business', '{"ID":"business","Name":"Business","Description":"For all of them.","Amount":19900,"Currency":"USD","Interval":"month","PriceID":"price_business_month","Limits":{"projects":-1,"seats":-1},"Prices":[{"ID":"price_business_month","Interval":"month","Amount":19900},{"ID":"price_business_year","Interval":"year","Amount":199000}],"PerSeat":false,"Free":false,"Trial":false,"Recommended":false,"Retired":false,"ContactURL":"","Features":["api","sso"],"Highlights":["Priority support"],"Quotas":{"api_calls":5000000},"Labels":{"api_calls":{"One":"API call","Other":"API calls"},"projects":{"One":"project","Other":"projects"}}}');
INSERT INTO foyer.known_plans (id, terms) VALUES ('enterprise', '{"ID":"enterprise","Name":"Enterprise","Description":"On your own terms.","Amount":0,"Currency":"USD","Interval":"month","PriceID":"","Limits":null,"Prices":null,"PerSeat":false,"Free":false,"Trial":false,"Recommended":false,"Retired":false,"ContactURL":"mailto:sales@example.com","Features":["api","sso"],"Highlights":["Invoicing","A named contact"],"Quotas":{"api_calls":-1},"Labels":{"api_calls":{"One":"API call","Other":"API calls"},"projects":{"One":"project","Other":"projects"}}}');
INSERT INTO foyer.known_plans (id, terms) VALUES ('early', '{"ID":"early","Name":"Early","Description":"","Amount":500,"Currency":"USD","Interval":"month","PriceID":"price_early","Limits":null,"Prices":null,"PerSeat":false,"Free":false,"Trial":false,"Recommended":false,"Retired":true,"ContactURL":"","Features":null,"Highlights":null,"Quotas":null,"Labels":{"api_calls":{"One":"API call","Other":"API calls"},"projects":{"One":"project","Other":"projects"}}}');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('134199', '01a2aa2e-8561-7310-b3f0-e6bdaa0f26af');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('134200', '01a2aa2e-8564-7ea5-b9f1-021c3bb4583f');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('134203', '01a2aa2e-8564-7ea5-b9f1-021c3bb4583f');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('134203', '01a2aa2e-8561-7310-b3f0-e6bdaa0f26af');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('134203', '01a2aa2e-8561-7310-b3f0-e6bdaa0f26af');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('134209', '01a2aa2e-8561-7310-b3f0-e6bdaa0f26af');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('134211', '01a2aa2e-85b9-70d4-b9aa-f7a37b61c146');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('134211', '01a2aa2e-8561-7310-b3f0-e6bdaa0f26af');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('134218', '01a2aa2e-8561-7310-b3f0-e6bdaa0f26af');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('134228', '01a2aa2e-85fd-7562-a442-23c212ba3357');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('134228', '01a2aa2e-8561-7310-b3f0-e6bdaa0f26af');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('134235', '01a2aa2e-8710-7b91-9d86-295951567ce9');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('134235', '01a2aa2e-8710-7b91-9d86-295951567ce9');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('134240', '01a2aa2e-8710-7b91-9d86-295951567ce9');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('134242', '01a2aa2e-8710-7b91-9d86-295951567ce9');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('134250', '01a2aa2e-8775-7a2a-be40-2a0306f65873');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('134250', '01a2aa2e-8775-7a2a-be40-2a0306f65873');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('134269', '01a2aa2e-87bd-7367-927b-f5845329b5fb');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('134270', '01a2aa2e-87be-75d3-813c-0d9114d37849');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('134277', '01a2aa2e-8896-7c3b-9316-c96f2fb8603d');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('134277', '01a2aa2e-8896-7c3b-9316-c96f2fb8603d');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('134283', '01a2aa2e-88a4-76a3-b326-afc7e6fa1040');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('134285', '01a2aa2e-88a4-76a3-b326-afc7e6fa1040');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('134287', '01a2aa2e-88a4-76a3-b326-afc7e6fa1040');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('134293', '01a2aa2e-8950-7431-952e-81cd59ec7451');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('134293', '01a2aa2e-8950-7431-952e-81cd59ec7451');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('134298', '01a2aa2e-8960-74ca-999d-3ca3610875b9');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('134300', '01a2aa2e-88a4-76a3-b326-afc7e6fa1040');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('134303', '01a2aa2e-88b0-7177-85f9-320397b9b293');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('134304', '01a2aa2e-8950-7431-952e-81cd59ec7451');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('134319', '01a2aa2e-88a4-76a3-b326-afc7e6fa1040');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('134319', '01a2aa2e-8564-7ea5-b9f1-021c3bb4583f');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('134319', '01a2aa2e-87be-75d3-813c-0d9114d37849');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('134326', '01a2aa2e-899b-7644-9f18-41432d793e08');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa2e-8574-7e9a-83b9-9f27d18b05a9', 'platform', 'owner@example.com', 'activation', '', 'sent', 1, '', '2026-12-24 22:31:44+00', '2026-12-24 22:31:44+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa2e-85af-7d41-b358-5e6b81e778e1', 'platform', 'owner@example.com', 'welcome', '', 'sent', 1, '', '2026-12-24 22:31:44+00', '2026-12-24 22:31:44+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa2e-8613-7216-a741-516ad74d2b12', 'platform', 'owner@example.com', 'security_notice', '', 'sent', 1, '', '2026-12-24 22:31:44+00', '2026-12-24 22:31:44+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa2e-8661-7f39-b4a1-472f0e279406', 'platform', 'owner@example.com', 'security_notice', '', 'sent', 1, '', '2026-12-24 22:31:44+00', '2026-12-24 22:31:44+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa2e-86e0-7270-99c7-7e8ce27f58fd', 'platform', 'owner@example.com', 'security_notice', '', 'sent', 1, '', '2026-12-24 22:32:14+00', '2026-12-24 22:32:14+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa2e-8714-7876-8f1a-050f66c28934', '01a2aa2e-8564-7ea5-b9f1-021c3bb4583f', 'owner@example.com', 'verification', '', 'sent', 1, '', '2026-12-24 22:32:14+00', '2026-12-24 22:32:14+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa2e-8723-7ee2-b61a-f24dfa331ac6', '01a2aa2e-8564-7ea5-b9f1-021c3bb4583f', 'owner@example.com', 'welcome', '', 'sent', 1, '', '2026-12-24 22:32:14+00', '2026-12-24 22:32:14+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa2e-8735-7d52-8fdf-f01a6526c469', 'platform', 'owner@example.com', 'wholesale_applied', '', 'sent', 1, '', '2026-12-24 22:32:14+00', '2026-12-24 22:32:14+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa2e-873d-7178-b550-741f8a370e0c', '01a2aa2e-8564-7ea5-b9f1-021c3bb4583f', 'owner@example.com', 'wholesale_approved', '', 'sent', 1, '', '2026-12-24 22:32:14+00', '2026-12-24 22:32:14+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa2e-8747-791c-be4b-01f6fbf25b64', 'platform', 'books@example.com', 'invite', '', 'sent', 1, '', '2026-12-24 22:32:14+00', '2026-12-24 22:32:14+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa2e-877d-7472-9d83-94d6dfd673dc', 'platform', 'books@example.com', 'welcome', '', 'sent', 1, '', '2026-12-24 22:32:14+00', '2026-12-24 22:32:14+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa2e-878d-7880-a499-589dde621093', 'platform', 'books@example.com', 'reset', '', 'sent', 1, '', '2026-12-24 22:32:14+00', '2026-12-24 22:32:14+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa2e-879f-732d-8547-562a988e9167', 'platform', 'invited@example.com', 'invite', '', 'sent', 1, '', '2026-12-24 22:32:14+00', '2026-12-24 22:32:14+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa2e-87c9-792b-b547-612fbc8b1ed7', 'platform', 'buyer@example.com', 'activation', '', 'sent', 1, '', '2026-12-24 22:32:14+00', '2026-12-24 22:32:14+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa2e-8898-7bbc-a55e-02cfd5b03396', 'platform', 'it@acme.example', 'verification', '', 'sent', 1, '', '2026-12-24 22:32:14+00', '2026-12-24 22:32:14+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa2e-88a6-7988-abb7-1654c15eff3d', 'platform', 'it@acme.example', 'welcome', '', 'sent', 1, '', '2026-12-24 22:32:14+00', '2026-12-24 22:32:14+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa2e-8938-7559-9b28-03635f46e082', 'platform', 'it@acme.example', 'sso_notice', '', 'sent', 1, '', '2026-12-24 22:32:14+00', '2026-12-24 22:32:14+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa2e-8956-7950-b8e4-dc566c3f34f4', 'platform', 'employee@acme.example', 'welcome', '', 'sent', 1, '', '2026-12-24 22:32:14+00', '2026-12-24 22:32:14+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa2e-8972-766e-b216-1013872c4d6b', 'platform', 'it@acme.example', 'sso_notice', '', 'sent', 1, '', '2026-12-24 22:32:14+00', '2026-12-24 22:32:14+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa2e-898a-791a-b64a-84933ceaf09e', 'platform', 'it@acme.example', 'security_notice', '', 'sent', 1, '', '2026-12-24 22:32:14+00', '2026-12-24 22:32:14+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa2e-8995-723f-a972-49534dd366b6', 'platform', 'it@acme.example', 'sso_notice', '', 'sent', 1, '', '2026-12-24 22:32:14+00', '2026-12-24 22:32:14+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa2e-8a11-7317-b3c7-c91624e51c04', 'platform', 'queued@example.com', 'invite', 'v1.XhAXcTFHHLZhh-QViKemoaHeIw4LKKBTJb_Kn-X4DdyqIy3iXWwj7Q6N_ok_y8heLXFADmejKJunK-Vj_d9YJzBF95v37S22FN6zusThzxCsVq35edgjUpu0ZWarOW3zHmdgkcpaC43qdhcCpObcUrkGXLnhg5jPbMO32hjcPavxVNF3CXW8NyMIAiY17PumYASPDdEQ8-huPHHMFxUtYyKnmpH30Hhdn7USBJc_f0dumyt3c3QBqf-lC3qNq5NhfTNEXpd4J6sA9k5oSyNLEGJEtoSOlfbllP52wYpNTfMVPQ9uEDT6h6-T60OdHq-sIWttfqj4gt2Jx98v6oHKGrJPlJPAI5nzP30Z3OV5GtTjzsAm90aEzruZUCtoXlQtXcgykKXNR9HecW6MRuAVFDo', 'queued', 1, 'EOF', '2026-12-24 22:32:14+00', NULL);
INSERT INTO foyer.memberships (org_id, user_id, role, created_at) VALUES ('01a2aa2e-8564-7ea5-b9f1-021c3bb4583f', '01a2aa2e-8561-7310-b3f0-e6bdaa0f26af', 'owner', '2026-12-24 22:31:44+00');
INSERT INTO foyer.memberships (org_id, user_id, role, created_at) VALUES ('01a2aa2e-8722-7051-a52a-09e1ea3b476f', '01a2aa2e-8710-7b91-9d86-295951567ce9', 'owner', '2026-12-24 22:32:14+00');
INSERT INTO foyer.memberships (org_id, user_id, role, created_at) VALUES ('01a2aa2e-8564-7ea5-b9f1-021c3bb4583f', '01a2aa2e-8775-7a2a-be40-2a0306f65873', 'accountant', '2026-12-24 22:32:14+00');
INSERT INTO foyer.memberships (org_id, user_id, role, created_at) VALUES ('01a2aa2e-87be-75d3-813c-0d9114d37849', '01a2aa2e-87bd-7367-927b-f5845329b5fb', 'owner', '2026-12-24 22:32:14+00');
INSERT INTO foyer.memberships (org_id, user_id, role, created_at) VALUES ('01a2aa2e-88a4-76a3-b326-afc7e6fa1040', '01a2aa2e-8896-7c3b-9316-c96f2fb8603d', 'owner', '2026-12-24 22:32:14+00');
INSERT INTO foyer.memberships (org_id, user_id, role, created_at) VALUES ('01a2aa2e-88a4-76a3-b326-afc7e6fa1040', '01a2aa2e-8950-7431-952e-81cd59ec7451', 'accountant', '2026-12-24 22:32:14+00');
INSERT INTO foyer.memberships (org_id, user_id, role, created_at) VALUES ('01a2aa2e-88a4-76a3-b326-afc7e6fa1040', '01a2aa2e-899b-7644-9f18-41432d793e08', 'accountant', '2026-12-24 22:32:14+00');
INSERT INTO foyer.oauth_apps (id, client_id, name, type, source, first_party, audience, redirect_uris, post_logout_uris, scopes, secret_digest, used, created_at, updated_at) VALUES ('01a2aa2e-8617-7305-9bef-4a6aeeaa16dc', 'app_8nkjijw0f5dfc4iywda2d3bl', 'Ledger', 'web', 'admin', false, 'platform', '["https://app.example.com/callback"]', NULL, NULL, 'yIBRbaEOErtxkxxdpMCvPqjn6SXyjKgNdXAum26io8I', false, '2026-12-24 22:31:44+00', '2026-12-24 22:31:44+00');
INSERT INTO foyer.oauth_grants (id, realm, app_id, user_id, session_id, epoch, org_id, resource, scopes, signed_in_at, single_factor, salt, counter, rotated_at, earlier_rotations, created_at, expires_at, connection_id) VALUES ('01a2aa2e-8657-7e09-8738-ef824d97c0a6', 'platform', '01a2aa2e-8617-7305-9bef-4a6aeeaa16dc', '01a2aa2e-8561-7310-b3f0-e6bdaa0f26af', NULL, 0, '01a2aa2e-8564-7ea5-b9f1-021c3bb4583f', '', '["email","offline_access","openid","profile"]', '2026-12-24 22:31:44+00', true, 'xfR81IcwS6BgpDOIfewBrm-zXAFzOnwDMITTRiZDwtU', 0, '2026-12-24 22:31:44+00', NULL, '2026-12-24 22:31:44+00', '2027-01-23 22:31:44+00', '');
INSERT INTO foyer.oauth_keys (id, sealed, created_at) VALUES ('01a2aa2e-86b6-7e7a-a901-c74916026092', 'v1.tZvNoYqhSzuqoazYbWJdRa5vxN4zXBhDnpn_nVUY6iax2zCJLlOyj_n9wR3Jl_lxQ-ZowmP0S2yh_OrrUjTIF05renKigfjbAgl7EZsdQULwJCbm1gB29CWvFj7s6jq7mMs7_ZammR3G08VGZtn1O7gzqVat6BhdFloYia5xJs879UMjTgvsbMzuqHzzilL84VAjDRu4BzvuVYqUmi7b_g4YeKEPWsbvKza6IoYuGaRvvtqkn66DsJ82PbYQ0JlavOA7W1og99mw3iRvnJbX1jVIU02sKW7R18uBQLCwPwiZKc043-TLgW3RbJ6aexN01JAT6nGaHU9RRvHL4yePX9C0x4u_zvewJbxNu1k3BIDnifxv9s7eJ-zW95QJUAhrtwfv2XGSdn8x_Lug2hlcZLQUPB_DZ9rcF1zkH-GJycRTj_mIBm_e-zqfa69w2M9ycYI-IMLmFBGTk2_kZ6G16LG5_LGJlzanV0i33bfPEt-Xmt7RF_qUtou02rkV6Kn36KIeLIz7q3ro7qQ9LSeeAGd8jYepjcWD5xB38kNnFZuXqrqYn-Pezn2NkCTnWizHivymyxNI8tMjk1o8qxsgwJJdzGgtOb5gSfovdzQLjonnFMd7uNygdH-5ryyJ-kfFi--GusHvWcXbqCOdQq659Egpvz38UW-L5kBf_2iaiUasYyyHQa5sitgLEY4F2gjUr91cBSbTsnOYYAYVOOM3xq0-NHCJe2miaYxC23KlGFKrePT35DIS-ZNQOGaP9Zydnk60jo-bC2Z-bEvQfU4wYEzKinXUl3XKc7PifrJYl1vu2oGoNSn8qL8zbCvchFmDfzU4-SXCdGtbmZbSv6uuV3_9GlHJE_TMmQtOvx9hp3A0af8O-OOquIpPmQxM4RBmMaTXInEwW4CxInWu-eWiduuZH_VebdmQqFwUtLYtLlcj-EKQBIBre60UUx1KPunCQQ0tCOy9qcvQbfJ_lLC_rJtij1WCXHF0ekHFy92jX8TDKqIai5TXqtoxQGXwY3G7uO2uX8NYB6JQRc8Hj12KfyeHYC_I08eZqCFm0W9I2icsOEiBDhkzAsknhvL5NWOZh9JfpOjY0gVkP5uMzQcKUXusanX41RNqccebPhWyO6tNw0WdhNPMxImE7DXxWPzz5V7pCrurOsHAMMd1DOffyiq1D1fddjBIzA8Tr1kQkdpKt_YPPA-mxALeeRPm0GkzPVkbjICwJrOgMOyFnSISVpwNGeCZj_6LJ1FHTpVQm1Q2AL6_Lv8nH0je3rJEhE8hq-zvyDfZ_3N_ewcMisyGoDe-PCkNKPjU2B9SnCukdEpBBXEPYgcI6w07XVRNjS5PXt4Nmf7alx8bAo_ySogmRSkyngaiWB1aZWXZ50otWUEkYzXJC34N6pSBlrGy0Dic9KmJruGO9QVkvEWoavGsfw5BWBRqsvthtEOkRy_SUpK5Yy3wFuU4QAvZSbZnFDegVy-S2He4HlRM9rpJr_qS6biMBjeGq1IgnWfilwz8M8cwe8WCjDEutSgK9Cx0jhWECSm7VwelztB4DGJY_tBC5EVf6q0Mv43mwONU-ernC-yg6abE2Yvy22pWNaBSiyZ74KyFqeNtlQtPrloVzSoHhmOKkw', '2026-12-24 22:31:44+00');
INSERT INTO foyer.onboarding (org_id, completed, completed_at) VALUES ('01a2aa2e-8564-7ea5-b9f1-021c3bb4583f', '["profile","invite_member"]', NULL);
INSERT INTO foyer.passkeys (id, realm, user_id, credential_id, record, name, created_at, last_used_at) VALUES ('01a2aa2e-8610-73f6-bc96-ea3e14f78986', 'platform', '01a2aa2e-8561-7310-b3f0-e6bdaa0f26af', 'SEo1RE82SUpOTVRDSVFVSU00VTczSTVJTVE', '{"id":"SEo1RE82SUpOTVRDSVFVSU00VTczSTVJTVE=","publicKey":"pQECAyYgASFYINcn2OLFSR4iE3uqblGVc8WcUkYnz6x49SaTv69LBdtkIlggDaG4bz3WI66z+D5fefY3pLv+ES+nlF63A88saBgX0h0=","attestationType":"none","attestationFormat":"none","transport":["internal","hybrid"],"flags":{"userPresent":true,"userVerified":true,"backupEligible":false,"backupState":false},"authenticator":{"AAGUID":"AAAAAAAAAAAAAAAAAAAAAA==","attachment":"platform"},"attestation":{"clientDataJSON":"eyJjaGFsbGVuZ2UiOiJRaGRpLWhDc0tMcmZDYkNxQmh5T05uTTNxZEhhZmVqTDBQY0pNRl9VdkdzIiwib3JpZ2luIjoiaHR0cDovL2xvY2FsaG9zdDo4MDgwIiwidHlwZSI6IndlYmF1dGhuLmNyZWF0ZSJ9","clientDataHash":"S9eDOAs0QJHFUHSTA55/KzoBT4TvOSA0Ljq6FY4Wnao=","object":"o2NmbXRkbm9uZWdhdHRTdG10oGhhdXRoRGF0YVieSZYN5YgOjGh0NBcPZHZgW4/krrmihjLHmVzzuoMdl2NFAAAAAAAAAAAAAAAAAAAAAAAAAAAAGkhKNURPNklKTk1UQ0lRVUlNNFU3M0k1SU1RpQECAyYgASFYINcn2OLFSR4iE3uqblGVc8WcUkYnz6x49SaTv69LBdtkIlggDaG4bz3WI66z+D5fefY3pLv+ES+nlF63A88saBgX0h0="}}', 'Firefox on macOS', '2026-12-24 22:31:44+00', NULL);
INSERT INTO foyer.provider_events (id, type, created_at) VALUES ('evt_QDMWRDD3JH6SX56LGLCFPDHDMQ', 'customer.subscription.created', '2026-12-24 22:31:44+00');
INSERT INTO foyer.provider_events (id, type, created_at) VALUES ('evt_CI7U2VMCWTN5ZHTVC7R5FH3OX6', 'invoice.paid', '2026-12-24 22:31:44+00');
INSERT INTO foyer.provider_events (id, type, created_at) VALUES ('evt_YHPFGLTGH2OKQIFQLBVTQH3CKS', 'checkout.session.completed', '2026-12-24 22:31:44+00');
INSERT INTO foyer.provider_events (id, type, created_at) VALUES ('evt_HGPCNEVW65BIGR72C5YRBEAGUO', 'customer.subscription.created', '2026-12-24 22:32:14+00');
INSERT INTO foyer.provider_events (id, type, created_at) VALUES ('evt_ICYD2S5SJMEICYCXTPCSLSJRYR', 'invoice.paid', '2026-12-24 22:32:14+00');
INSERT INTO foyer.provider_events (id, type, created_at) VALUES ('evt_GKK54VWYSKABU6GU2YSZZ6GGNZ', 'checkout.session.completed', '2026-12-24 22:32:14+00');
INSERT INTO foyer.recovery_codes (user_id, digest) VALUES ('01a2aa2e-8561-7310-b3f0-e6bdaa0f26af', 'YWqsCOY7ZMeL-PGf4DbouGbzdR2epJ1I9v-tz3MQYcY');
INSERT INTO foyer.recovery_codes (user_id, digest) VALUES ('01a2aa2e-8561-7310-b3f0-e6bdaa0f26af', 'BQG-ANCD6l_FYtlkH-s2Gk31etrK1g_Nz0KiJDAr8ZA');
INSERT INTO foyer.recovery_codes (user_id, digest) VALUES ('01a2aa2e-8561-7310-b3f0-e6bdaa0f26af', '1vrFi1xPjWU71l-_8C-eMWRsvGz-lEXPZlqjOuavm9I');
INSERT INTO foyer.recovery_codes (user_id, digest) VALUES ('01a2aa2e-8561-7310-b3f0-e6bdaa0f26af', 'PPLZPa2Vb9aT3FGq6j7fZTiTE34SAmia_5UFkBhzg0E');
INSERT INTO foyer.recovery_codes (user_id, digest) VALUES ('01a2aa2e-8561-7310-b3f0-e6bdaa0f26af', 'OyaQ7GGHRtY1iyuoCQ8gLJgVC9g3rZRRdDbIB-nKEhg');
INSERT INTO foyer.recovery_codes (user_id, digest) VALUES ('01a2aa2e-8561-7310-b3f0-e6bdaa0f26af', 'cIYQB7SQVZ0b9le9maGSFw81c6nDXI98GHXbIyNXWCI');
INSERT INTO foyer.recovery_codes (user_id, digest) VALUES ('01a2aa2e-8561-7310-b3f0-e6bdaa0f26af', 'jlLy6HVSpR3lGaMfqTLnloVx3kO6TvSEP-hzZ6ycjG4');
INSERT INTO foyer.recovery_codes (user_id, digest) VALUES ('01a2aa2e-8561-7310-b3f0-e6bdaa0f26af', '2slI12ycempidLZX-YOO9Lrq3o6aScBJfKnl82DB-zA');
INSERT INTO foyer.recovery_codes (user_id, digest) VALUES ('01a2aa2e-8561-7310-b3f0-e6bdaa0f26af', 'OjJwXJ3DLuG1MQexmGotRGChG8mY4t_xWMRaVvyd5DA');
INSERT INTO foyer.recovery_codes (user_id, digest) VALUES ('01a2aa2e-8561-7310-b3f0-e6bdaa0f26af', 'NGGsaMW38DUMRt7mGRz7rmWzxZFB8VLoRPJUx9xYeTQ');
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (1, 'completed', 1, 300, '2026-12-24 22:31:45.233671+00', '2026-12-24 22:31:45.230443+00', '2026-12-24 22:31:45.239571+00', '2026-12-24 22:31:45.230443+00', 1, '{"subject": "sub_IW7S2ZOTKGM6SBNQUFXB5VTZXF"}', '{vm_2026_12_24T22_31_45_206014}', NULL, 'sync_subscription', '{}', 'billing', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (2, 'completed', 1, 300, '2026-12-24 22:31:45.244049+00', '2026-12-24 22:31:45.234521+00', '2026-12-24 22:31:45.248524+00', '2026-12-24 22:31:45.234521+00', 1, '{"subject": "sub_IW7S2ZOTKGM6SBNQUFXB5VTZXF"}', '{vm_2026_12_24T22_31_45_206014}', NULL, 'sync_subscription', '{}', 'billing', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (3, 'completed', 1, 300, '2026-12-24 22:31:45.244049+00', '2026-12-24 22:31:45.237642+00', '2026-12-24 22:31:45.27258+00', '2026-12-24 22:31:45.237642+00', 1, '{"subject": "cs_test_QQJRU52LGJWS5ATK7WTCQWBDON"}', '{vm_2026_12_24T22_31_45_206014}', NULL, 'settle_checkout', '{}', 'billing', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (4, 'completed', 1, 300, '2026-12-24 22:31:45.261514+00', '2026-12-24 22:31:45.251891+00', '2026-12-24 22:31:45.27437+00', '2026-12-24 22:31:45.251891+00', 1, '{"subject": "sub_IW7S2ZOTKGM6SBNQUFXB5VTZXF"}', '{vm_2026_12_24T22_31_45_206014}', NULL, 'sync_subscription', '{}', 'billing', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (5, 'completed', 1, 660, '2026-12-24 22:31:45.273411+00', '2026-12-24 22:31:45.269768+00', '2026-12-24 22:31:45.277219+00', '2026-12-24 22:31:45.269768+00', 1, '{"subject": "01a2aa2e-8574-7e9a-83b9-9f27d18b05a9"}', '{vm_2026_12_24T22_31_45_206014}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (6, 'completed', 1, 660, '2026-12-24 22:31:45.341733+00', '2026-12-24 22:31:45.328164+00', '2026-12-24 22:31:45.346466+00', '2026-12-24 22:31:45.328164+00', 1, '{"subject": "01a2aa2e-85af-7d41-b358-5e6b81e778e1"}', '{vm_2026_12_24T22_31_45_206014}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (7, 'completed', 1, 660, '2026-12-24 22:31:45.429574+00', '2026-12-24 22:31:45.42746+00', '2026-12-24 22:31:45.436169+00', '2026-12-24 22:31:45.42746+00', 1, '{"subject": "01a2aa2e-8613-7216-a741-516ad74d2b12"}', '{vm_2026_12_24T22_31_45_206014}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (8, 'completed', 1, 660, '2026-12-24 22:31:45.509057+00', '2026-12-24 22:31:45.506273+00', '2026-12-24 22:31:45.514502+00', '2026-12-24 22:31:45.506273+00', 1, '{"subject": "01a2aa2e-8661-7f39-b4a1-472f0e279406"}', '{vm_2026_12_24T22_31_45_206014}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (9, 'completed', 1, 660, '2026-12-24 22:31:45.636535+00', '2026-12-24 22:31:45.632615+00', '2026-12-24 22:31:45.656836+00', '2026-12-24 22:31:45.632615+00', 1, '{"subject": "01a2aa2e-86e0-7270-99c7-7e8ce27f58fd"}', '{vm_2026_12_24T22_31_45_206014}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (10, 'completed', 1, 660, '2026-12-24 22:31:45.687161+00', '2026-12-24 22:31:45.684814+00', '2026-12-24 22:31:45.690839+00', '2026-12-24 22:31:45.684814+00', 1, '{"subject": "01a2aa2e-8714-7876-8f1a-050f66c28934"}', '{vm_2026_12_24T22_31_45_206014}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (19, 'completed', 1, 300, '2026-12-24 22:31:45.849266+00', '2026-12-24 22:31:45.84021+00', '2026-12-24 22:31:45.857532+00', '2026-12-24 22:31:45.84021+00', 1, '{"subject": "sub_EQUGZPQCKIFNASSLPDGWRWPMD4"}', '{vm_2026_12_24T22_31_45_206014}', NULL, 'sync_subscription', '{}', 'billing', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (23, 'completed', 1, 660, '2026-12-24 22:31:46.075164+00', '2026-12-24 22:31:46.072961+00', '2026-12-24 22:31:46.07813+00', '2026-12-24 22:31:46.072961+00', 1, '{"subject": "01a2aa2e-8898-7bbc-a55e-02cfd5b03396"}', '{vm_2026_12_24T22_31_45_206014}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (24, 'completed', 1, 660, '2026-12-24 22:31:46.091587+00', '2026-12-24 22:31:46.086864+00', '2026-12-24 22:31:46.09548+00', '2026-12-24 22:31:46.086864+00', 1, '{"subject": "01a2aa2e-88a6-7988-abb7-1654c15eff3d"}', '{vm_2026_12_24T22_31_45_206014}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (25, 'completed', 1, 660, '2026-12-24 22:31:46.236464+00', '2026-12-24 22:31:46.232583+00', '2026-12-24 22:31:46.243368+00', '2026-12-24 22:31:46.232583+00', 1, '{"subject": "01a2aa2e-8938-7559-9b28-03635f46e082"}', '{vm_2026_12_24T22_31_45_206014}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (27, 'completed', 1, 660, '2026-12-24 22:31:46.292698+00', '2026-12-24 22:31:46.290747+00', '2026-12-24 22:31:46.296092+00', '2026-12-24 22:31:46.290747+00', 1, '{"subject": "01a2aa2e-8972-766e-b216-1013872c4d6b"}', '{vm_2026_12_24T22_31_45_206014}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (29, 'completed', 1, 660, '2026-12-24 22:31:46.328477+00', '2026-12-24 22:31:46.32542+00', '2026-12-24 22:31:46.331967+00', '2026-12-24 22:31:46.32542+00', 1, '{"subject": "01a2aa2e-8995-723f-a972-49534dd366b6"}', '{vm_2026_12_24T22_31_45_206014}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (30, 'available', 1, 660, '2026-12-24 22:31:46.452881+00', '2026-12-24 22:31:46.449447+00', NULL, '2026-12-24 22:31:47.525111+00', 1, '{"subject": "01a2aa2e-8a11-7317-b3c7-c91624e51c04"}', '{vm_2026_12_24T22_31_45_206014}', '{"{\"at\": \"2026-12-24T22:31:46.453449105Z\", \"error\": \"The mail server is not available right now. Try again shortly. (EOF)\", \"trace\": \"\", \"attempt\": 1}"}', 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (11, 'completed', 1, 660, '2026-12-24 22:31:45.704706+00', '2026-12-24 22:31:45.700171+00', '2026-12-24 22:31:45.709609+00', '2026-12-24 22:31:45.700171+00', 1, '{"subject": "01a2aa2e-8723-7ee2-b61a-f24dfa331ac6"}', '{vm_2026_12_24T22_31_45_206014}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (12, 'completed', 1, 660, '2026-12-24 22:31:45.72014+00', '2026-12-24 22:31:45.718112+00', '2026-12-24 22:31:45.724881+00', '2026-12-24 22:31:45.718112+00', 1, '{"subject": "01a2aa2e-8735-7d52-8fdf-f01a6526c469"}', '{vm_2026_12_24T22_31_45_206014}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (13, 'completed', 1, 660, '2026-12-24 22:31:45.730297+00', '2026-12-24 22:31:45.72533+00', '2026-12-24 22:31:45.736082+00', '2026-12-24 22:31:45.72533+00', 1, '{"subject": "01a2aa2e-873d-7178-b550-741f8a370e0c"}', '{vm_2026_12_24T22_31_45_206014}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (14, 'completed', 1, 660, '2026-12-24 22:31:45.74052+00', '2026-12-24 22:31:45.735879+00', '2026-12-24 22:31:45.744087+00', '2026-12-24 22:31:45.735879+00', 1, '{"subject": "01a2aa2e-8747-791c-be4b-01f6fbf25b64"}', '{vm_2026_12_24T22_31_45_206014}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (15, 'completed', 1, 660, '2026-12-24 22:31:45.801354+00', '2026-12-24 22:31:45.789622+00', '2026-12-24 22:31:45.806048+00', '2026-12-24 22:31:45.789622+00', 1, '{"subject": "01a2aa2e-877d-7472-9d83-94d6dfd673dc"}', '{vm_2026_12_24T22_31_45_206014}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (16, 'completed', 1, 660, '2026-12-24 22:31:45.810279+00', '2026-12-24 22:31:45.805816+00', '2026-12-24 22:31:45.814105+00', '2026-12-24 22:31:45.805816+00', 1, '{"subject": "01a2aa2e-878d-7880-a499-589dde621093"}', '{vm_2026_12_24T22_31_45_206014}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (17, 'completed', 1, 660, '2026-12-24 22:31:45.825839+00', '2026-12-24 22:31:45.823441+00', '2026-12-24 22:31:45.829369+00', '2026-12-24 22:31:45.823441+00', 1, '{"subject": "01a2aa2e-879f-732d-8547-562a988e9167"}', '{vm_2026_12_24T22_31_45_206014}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (18, 'completed', 1, 300, '2026-12-24 22:31:45.838786+00', '2026-12-24 22:31:45.836926+00', '2026-12-24 22:31:45.842903+00', '2026-12-24 22:31:45.836926+00', 1, '{"subject": "sub_EQUGZPQCKIFNASSLPDGWRWPMD4"}', '{vm_2026_12_24T22_31_45_206014}', NULL, 'sync_subscription', '{}', 'billing', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (20, 'completed', 1, 300, '2026-12-24 22:31:45.849266+00', '2026-12-24 22:31:45.842669+00', '2026-12-24 22:31:45.867758+00', '2026-12-24 22:31:45.842669+00', 1, '{"subject": "cs_test_VOSV2BYVPOLXZFAVZCYWQJQCB3"}', '{vm_2026_12_24T22_31_45_206014}', NULL, 'settle_checkout', '{}', 'billing', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (21, 'completed', 1, 300, '2026-12-24 22:31:45.861297+00', '2026-12-24 22:31:45.853666+00', '2026-12-24 22:31:45.869934+00', '2026-12-24 22:31:45.853666+00', 1, '{"subject": "sub_EQUGZPQCKIFNASSLPDGWRWPMD4"}', '{vm_2026_12_24T22_31_45_206014}', NULL, 'sync_subscription', '{}', 'billing', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (22, 'completed', 1, 660, '2026-12-24 22:31:45.86783+00', '2026-12-24 22:31:45.86586+00', '2026-12-24 22:31:45.870557+00', '2026-12-24 22:31:45.86586+00', 1, '{"subject": "01a2aa2e-87c9-792b-b547-612fbc8b1ed7"}', '{vm_2026_12_24T22_31_45_206014}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (26, 'completed', 1, 660, '2026-12-24 22:31:46.275266+00', '2026-12-24 22:31:46.262868+00', '2026-12-24 22:31:46.278927+00', '2026-12-24 22:31:46.262868+00', 1, '{"subject": "01a2aa2e-8956-7950-b8e4-dc566c3f34f4"}', '{vm_2026_12_24T22_31_45_206014}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (28, 'completed', 1, 660, '2026-12-24 22:31:46.318501+00', '2026-12-24 22:31:46.314858+00', '2026-12-24 22:31:46.323423+00', '2026-12-24 22:31:46.314858+00', 1, '{"subject": "01a2aa2e-898a-791a-b64a-84933ceaf09e"}', '{vm_2026_12_24T22_31_45_206014}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_migration (line, version, created_at) VALUES ('main', 1, '2026-12-24 22:31:45.029293+00');
INSERT INTO foyer.river_migration (line, version, created_at) VALUES ('main', 2, '2026-12-24 22:31:45.033545+00');
INSERT INTO foyer.river_migration (line, version, created_at) VALUES ('main', 3, '2026-12-24 22:31:45.044964+00');
INSERT INTO foyer.river_migration (line, version, created_at) VALUES ('main', 4, '2026-12-24 22:31:45.046465+00');
INSERT INTO foyer.river_migration (line, version, created_at) VALUES ('main', 5, '2026-12-24 22:31:45.050737+00');
INSERT INTO foyer.river_migration (line, version, created_at) VALUES ('main', 6, '2026-12-24 22:31:45.061744+00');
INSERT INTO foyer.river_migration (line, version, created_at) VALUES ('main', 7, '2026-12-24 22:31:45.064199+00');
INSERT INTO foyer.river_migration (line, version, created_at) VALUES ('main', 8, '2026-12-24 22:31:45.070283+00');
INSERT INTO foyer.river_queue (name, created_at, metadata, paused_at, updated_at) VALUES ('storage', '2026-12-24 22:31:45.216805+00', '{}', NULL, '2026-12-24 22:31:46.402794+00');
INSERT INTO foyer.river_queue (name, created_at, metadata, paused_at, updated_at) VALUES ('mail', '2026-12-24 22:31:45.214702+00', '{}', NULL, '2026-12-24 22:31:46.404675+00');
INSERT INTO foyer.river_queue (name, created_at, metadata, paused_at, updated_at) VALUES ('events', '2026-12-24 22:31:45.215817+00', '{}', NULL, '2026-12-24 22:31:46.408385+00');
INSERT INTO foyer.river_queue (name, created_at, metadata, paused_at, updated_at) VALUES ('billing', '2026-12-24 22:31:45.217746+00', '{}', NULL, '2026-12-24 22:31:46.409977+00');
INSERT INTO foyer.river_queue (name, created_at, metadata, paused_at, updated_at) VALUES ('schedules', '2026-12-24 22:31:45.212125+00', '{}', NULL, '2026-12-24 22:31:46.410774+00');
INSERT INTO foyer.scim_directories (org_id, digest, hint, added, created_at, last_used_at) VALUES ('01a2aa2e-88a4-76a3-b326-afc7e6fa1040', 'jMuU5KbbK9Fhw-QwJq_NzdC3I4ZQ8vE1_cXmHXozlYE', 'rFfQ', 1, '2026-12-24 22:32:14+00', '2026-12-24 22:32:14+00');
INSERT INTO foyer.scim_groups (id, org_id, name, name_key, external_id, created_at, updated_at) VALUES ('01a2aa2e-89f9-7e0a-9915-b28a0fd425df', '01a2aa2e-88a4-76a3-b326-afc7e6fa1040', 'Finance', 'finance', '', '2026-12-24 22:32:14+00', '2026-12-24 22:32:14+00');
INSERT INTO foyer.scim_members (group_id, person_id) VALUES ('01a2aa2e-89f9-7e0a-9915-b28a0fd425df', '01a2aa2e-899a-7e4d-9b5c-96736036aa57');
INSERT INTO foyer.scim_users (id, org_id, user_id, user_name, name_key, external_id, email, given_name, family_name, manager_id, active, attributes, created_at, updated_at, deleted_at) VALUES ('01a2aa2e-899a-7e4d-9b5c-96736036aa57', '01a2aa2e-88a4-76a3-b326-afc7e6fa1040', '01a2aa2e-899b-7644-9f18-41432d793e08', 'listed@acme.example', 'listed@acme.example', '', 'listed@acme.example', '', '', '', true, '{"active":true,"userName":"listed@acme.example"}', '2026-12-24 22:32:14+00', '2026-12-24 22:32:14+00', NULL);
INSERT INTO foyer.sessions (id, realm, user_id, org_id, device, ip, browser, os, salt, epoch, counter, remember, created_at, rotated_at, last_seen_at, expires_at, revoked_at, agent, single_factor, earlier_rotations, impersonator_id, impersonator_name, connection_id) VALUES ('01a2aa2e-85b9-70d4-b9aa-f7a37b61c146', 'platform', '01a2aa2e-8561-7310-b3f0-e6bdaa0f26af', '01a2aa2e-8564-7ea5-b9f1-021c3bb4583f', 'vshQpYKsvKh_r9x4GMdsYIgz', '127.0.0.1', 'Firefox', 'macOS', 'KTcIskoVaeOSLGSCSAKSMZ6u7FqAycT8cIvcxIw1Xkc', 0, 0, false, '2026-12-24 22:31:44+00', '2026-12-24 22:31:44+00', '2026-12-24 22:31:44+00', '2026-12-31 22:31:44+00', '2026-12-24 22:31:44+00', 'dS8Np8qLxXf2wsGDPVcdxG8q', true, NULL, '', '', '');
INSERT INTO foyer.sessions (id, realm, user_id, org_id, device, ip, browser, os, salt, epoch, counter, remember, created_at, rotated_at, last_seen_at, expires_at, revoked_at, agent, single_factor, earlier_rotations, impersonator_id, impersonator_name, connection_id) VALUES ('01a2aa2e-8640-76bc-8b9a-cfbe4072f032', 'platform', '01a2aa2e-8561-7310-b3f0-e6bdaa0f26af', '01a2aa2e-8564-7ea5-b9f1-021c3bb4583f', '1ZIPr4nftplMQ0dACZulXbAN', '127.0.0.1', 'Firefox', 'macOS', 'De4sVQOLhEnMNCY-6OTQrUewxhXKWLWBqbCmyGM6gC0', 0, 0, false, '2026-12-24 22:31:44+00', '2026-12-24 22:31:44+00', '2026-12-24 22:31:44+00', '2026-12-31 22:31:44+00', NULL, 'dS8Np8qLxXf2wsGDPVcdxG8q', true, NULL, '', '', '');
INSERT INTO foyer.sessions (id, realm, user_id, org_id, device, ip, browser, os, salt, epoch, counter, remember, created_at, rotated_at, last_seen_at, expires_at, revoked_at, agent, single_factor, earlier_rotations, impersonator_id, impersonator_name, connection_id) VALUES ('01a2aa2e-85fd-7562-a442-23c212ba3357', 'platform', '01a2aa2e-8561-7310-b3f0-e6bdaa0f26af', '01a2aa2e-8564-7ea5-b9f1-021c3bb4583f', 'vshQpYKsvKh_r9x4GMdsYIgz', '127.0.0.1', 'Firefox', 'macOS', 's7fJhfq2GdnNONHH2cLjuV3n8fjBwHGDON8HlCRrCzA', 0, 0, false, '2026-12-24 22:31:44+00', '2026-12-24 22:31:44+00', '2026-12-24 22:31:44+00', '2026-12-31 22:31:44+00', NULL, 'dS8Np8qLxXf2wsGDPVcdxG8q', false, NULL, '', '', '');
INSERT INTO foyer.sessions (id, realm, user_id, org_id, device, ip, browser, os, salt, epoch, counter, remember, created_at, rotated_at, last_seen_at, expires_at, revoked_at, agent, single_factor, earlier_rotations, impersonator_id, impersonator_name, connection_id) VALUES ('01a2aa2e-8725-7eeb-8139-5ff1a91f26a5', '01a2aa2e-8564-7ea5-b9f1-021c3bb4583f', '01a2aa2e-8710-7b91-9d86-295951567ce9', '01a2aa2e-8722-7051-a52a-09e1ea3b476f', 'J4tubFwVkerR0dCv8CwAYFie', '127.0.0.1', 'Firefox', 'macOS', 'm5onn8sjdmlJz1MczAxLFFKrIu-6SiuaD1P6UVN0FYA', 0, 0, false, '2026-12-24 22:32:14+00', '2026-12-24 22:32:14+00', '2026-12-24 22:32:14+00', '2026-12-31 22:32:14+00', NULL, 'dS8Np8qLxXf2wsGDPVcdxG8q', true, NULL, '', '', '');
INSERT INTO foyer.sessions (id, realm, user_id, org_id, device, ip, browser, os, salt, epoch, counter, remember, created_at, rotated_at, last_seen_at, expires_at, revoked_at, agent, single_factor, earlier_rotations, impersonator_id, impersonator_name, connection_id) VALUES ('01a2aa2e-8784-752b-99ee-805cc1d3e1de', 'platform', '01a2aa2e-8775-7a2a-be40-2a0306f65873', '01a2aa2e-8564-7ea5-b9f1-021c3bb4583f', 'fajx2gbhkaAmYAJKMVft1kec', '127.0.0.1', 'Firefox', 'macOS', '66FcbEdd1FDhLQQURoQRbukx5d2Sa_BeJmvW07fiDRM', 0, 0, false, '2026-12-24 22:32:14+00', '2026-12-24 22:32:14+00', '2026-12-24 22:32:14+00', '2026-12-31 22:32:14+00', NULL, 'dS8Np8qLxXf2wsGDPVcdxG8q', true, NULL, '', '', '');
INSERT INTO foyer.sessions (id, realm, user_id, org_id, device, ip, browser, os, salt, epoch, counter, remember, created_at, rotated_at, last_seen_at, expires_at, revoked_at, agent, single_factor, earlier_rotations, impersonator_id, impersonator_name, connection_id) VALUES ('01a2aa2e-88a8-7db6-aaf3-7a32d8003f07', 'platform', '01a2aa2e-8896-7c3b-9316-c96f2fb8603d', '01a2aa2e-88a4-76a3-b326-afc7e6fa1040', 'th-Q6cv-QQqmvsUcWsbshX8v', '127.0.0.1', 'Firefox', 'macOS', 'zJgj8zFHZMdrhIpisTQz9zyV7-8HcDhcETjyQ_9qFUY', 0, 0, false, '2026-12-24 22:32:14+00', '2026-12-24 22:32:14+00', '2026-12-24 22:32:14+00', '2026-12-31 22:32:14+00', NULL, 'dS8Np8qLxXf2wsGDPVcdxG8q', true, NULL, '', '', '');
INSERT INTO foyer.sessions (id, realm, user_id, org_id, device, ip, browser, os, salt, epoch, counter, remember, created_at, rotated_at, last_seen_at, expires_at, revoked_at, agent, single_factor, earlier_rotations, impersonator_id, impersonator_name, connection_id) VALUES ('01a2aa2e-8960-74ca-999d-3ca3610875b9', 'platform', '01a2aa2e-8950-7431-952e-81cd59ec7451', '01a2aa2e-88a4-76a3-b326-afc7e6fa1040', 'sB5yTB6oN2dhAsOGmUa0hY62', '127.0.0.1', 'Firefox', 'macOS', 'JJopDFhkET-2IxNrswcxDipCcBrUjSm8Rk6WE3rSnOk', 0, 1, false, '2026-12-24 22:32:14+00', '2026-12-24 22:32:14+00', '2026-12-24 22:32:14+00', '2026-12-31 22:32:14+00', NULL, 'dS8Np8qLxXf2wsGDPVcdxG8q', true, NULL, '', '', '01a2aa2e-8933-7667-8c8d-92996b389f4b');
INSERT INTO foyer.signing_keys (id, sealed, created_at) VALUES ('01a2aa2e-85be-7e5d-beb1-25ea5fe1cbcc', 'v1.A6mns5bZiDIuPcFyvn3LTxmT7aU2DPctRKA4sqMHs6DdPnk1SNs-Tx8xpEoUA7ZfP1a9Me3pbsNSwoQcEfKoj0Ym9B2zTXOlPyt6cLU5MJI2Nz3AXvdlVbdO2KviBRDU5uq0KOXxoPR5gfOHS3b5vyIQd6v662e2uv2jH6Wl0St614cI9cAnLiWpFsMO0IIqzjkNTKo', '2026-12-24 22:31:44+00');
INSERT INTO foyer.sso_connections (org_id, id, provider, sealed, roles, enabled, enforce, tested_at, checked_at, warned_at, created_at) VALUES ('01a2aa2e-88a4-76a3-b326-afc7e6fa1040', '01a2aa2e-8933-7667-8c8d-92996b389f4b', '{"protocol":"saml","issuer":"https://idp.example/acme","signInUrl":"https://idp.example/acme","certificates":[{"data":"MIICzjCCAbagAwIBAgIUL7DMWpntHDxJKhxWRh7BxXIkxrQwDQYJKoZIhvcNAQELBQAwITEfMB0GA1UEAxMWRGVtb25zdHJhdGlvbiBwcm92aWRlcjAeFw0yNjEyMjMyMTMyMTRaFw0yNzEyMjQyMjMyMTRaMCExHzAdBgNVBAMTFkRlbW9uc3RyYXRpb24gcHJvdmlkZXIwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQC7ayBx8qySK7gXkGDTfQ6s15TgdWXkDllhEq6ok5GDTminRIKdHFJaCdErJII+TkvdbaUY+1LOGIQCFAFS1njhtzlnXseOxE7dKUvjTPu6G5LKTDTRGbXFUJwMDtEkcShv9LcMWGbNkK6zJAflBDWtuqP5Wa9U4cW5iJLl/+SU+kwXOi2FcjLZ7BmfWhvYqKfXbww5ZU1AxUIgB5I0/ueOwPrWjk3dQh2cI7yzWa5gJtEwRxxL8Nml6C4uwhFN9wZqKjNClD4Zq2+bpQIQbTKMYtDqb+ps3x3KIx9jUDhp9pRQ+iia16Sc9l//2ZyqLDg32fU3GzkFmOc8wlvIZ16FAgMBAAEwDQYJKoZIhvcNAQELBQADggEBAC3jG2G19ZEsw2Pq36O4IuyW1nwTvpb/XF6ukRIbfiC1UvG16z0cm3fFcAK/pbo7NZWFPS31hnu9PKmEeGp4rj8DJK6b+NAXz8pJcWzpm277nlwsJ2vvh97slc2C+2U3oEg13VxLO9wHjXz/fR6U7GVJCdpj4alinYNzP2dJCEYZy0D4oNd1un2RTjxOf+KEdvhLcTAitfpJb19KxqypcBaEcKSqRLQJvuhuk/sxvfo+8c20sDV1zngBe7XXloqbkywLUOaCuRKDfVKq0xeEk5CgDta6kR10ActFBqGgKDdibsZbPs27anjvCUJM+B1wBjKgGBxGGJ8nlSHBvHrVWeE=","expiresAt":"2027-12-24T22:32:14Z"}]}', 'v1.4QQ8pU7EIP3aKpc5975s_dQIyPI3qVmTcTZkGPCTYEm8gEtXQF4nQeqF8mzZCrQxvETekpfnkiAfV086WOiemuGx9UfPRQ6WER5qnGgmZx6cVnYyPhYFnofw9QZAOee0SOvuY3JkpPT0NrhkDoI_Mpgxvd4RJLdcmSGn-ffsjn69_erPF7AYqfN41tl_-S2jWtnXeIHW7sukF0WDBEvREwr9g4GEKiqF9GaVuFbdxJzthZ0-7pT3MOJ9nXdjpHyVYQOffwEURezKe_yHEFTZipjCE-h2Wrt1NCSY6HHenECbFO5iePUCfWpg3AqlANHa4DU61KhSsbewadXmI8pSLCbVBN-KyxkDscHaMtH-KdN_-bWSdg8R34Pfv-VorB2PCM7XbRobIye6yj3YhZUXpgg3IE2TSfLkSXI7PmPJnPL1oJ3b4QNbkxYJQ72gW6rwqO8xz-5J6t0L4IAbCiarT_xcx2n1VCq_DWiaTaS4xDE3r5bIYFhsjPXLvNArOUYpCJp4CyEjSg2yCIyaR3W-Ps8Dm34tFmOVYApxtAPr5RSx-ynivthFM0UyZW4c84nkKM1FrIWCy0Rk0HAeLooJxAG9h1TNE_AvTBl13gnKBVLWElaEjF5sOsdflJ8wcfMoulmZY_e1Effxi7kimULkI_mjFz-0zLIv6mW91Z2lNcf7hY_kilbyab-bwwaxCrf_QhcwZ6GsSeHIIn457nCFbaGSer_HdMF4LSjTNSgm--sW5FDgThwoAnVxWR9ykZMkJ8Orz9_eexpm9FcTAmQ1gfrpLvQwYTX38TdeW5C8UftKdxaJPnbrb-SB5KyoMRAlT_ySx55oL5TuN6Kp70pSkf9bo968egavpS55nBvQ7VAMM-VSfPAXTYjDiQG7aO9qRfaIAXE2latGbPc3mUb2StW16JoavBz4c_hDtWOjoEYkJuOV5KfVwObRdXrCtkRha9m9nr7FIa6ncKm495rWMzpDYlJVpL4J0YRfTekNJkw19SfdMNg77D-NnnjsBIQbYWOcffEsnXCl09EJB9ZeDJ8vTnOlr8lrEnCeWuu4CWOFfOxd09hGorZR2FjmbFIscvNDNPihVNkTYLQg6jNgAOn8hqu17xzqqXj0FG4ohyAW0puGI7OI2xBQXCIjvuoN_kdZGSPBvQaXvUZNKu_MvmxNMfq-hu0GhH4x9xveqXeLXrDCMQXyNO5s3MFjkllshhbLQhvy6YasZIYwlvJqxpteqwk27B6IifcD5qsxHCcO2r2JVgzT3tcawdj34odW9KXPugnYhZhYt8fRhMB4uSEeu6o4PjF4VdF5BfaPQFu7X_Ogsgau0JeFqAQCRMfIHu59Dyn7W85vS99AAuVZ1-79VZKG-ZeE599-yDeEg3naWPLEItLljLPDhvamt5S_pkOL82k5htjR0mplYoQWnpin2oT_CGZbRa1wWCAPZSH7FzfgCtkl3axyqv8ysPioEwEh5slque4xmiVc5thA9L8zC5A59cg5BiQQF8fGXuIkD9LqxrDUBuP_7CU1UTc8a1UUdNRJ1iN5M_TTK-c7P6IMSJ-gTKZu5mnITjptnuxlwuyj0c3UILGb0FJ4R5uNZoYqxS9ctx6aoi8vuMkbr10spJljAEC8LpwJArCkfCX_N4XquMke3e6jejH-wOT50GdImoX4usojTYwhd3ByshB_1UFNegVC1ySkMcHf7ChzQTB2bhihcUvJvxykUgHkHVzMMLmvYKAOksTtOXoW-4H5-36sk7ty5ZSrrSwGgOJ4RJ-yl5Mm-SKhDuw9zRE9MkJyV6m8QUy0hRXCHbfmoCCpicythboY2SUI4DA6nUQ0puJ9hnbW_vy7qoZZPUB9jqwbKoV4qHPCaS3RJTF7mkk7JVFHXqOHmelQyVpHLtItcqvpBsSmixsdxIWCj6ItIRv6QUXvLrL5Y-i6JiHJhrKTMwiPHv__-9O_0M1PeYmYoK4cmDIwt0JPrbda67uKy2WSNr9KLinyaE5r5RKAzbyS4OG8n4PQsycTlrJ27OH0CM6q9OxKpG0mhSyxl79342uB7Z9Zh6q00pMw40t6vumT81r8ZBe2PcKdTsEWKcNtvueM4hTw-518sh11RtYVWxpgjg2sadRXVzT4rWtZEDHgR3c_XtpWA4uLz61_5VEHlZEWnSKI0aNckuV-6u302Wd4kaAtVCh7X2fCLMkx0jn1wdQN1-frGr56qEDuolTjgn1bDo2dzfpCGMeRdNZMA_J_XNYoW7zUBx2-4wo2p_8IhZSO3UWuT-YWv-o4HJvkCIzWd0id1LG3dJ1gHc8uwhzH-HFO7WFx2nL_feXc1rJ_e760uiT3EPUr1bzq3KDjBHjJF5Fhpekaf4q97f3xS5XPM3ZWW_jNhtvO3ZCvMxhhDV4aQMjv-_Tmn_J9lZoLC62e9j8ED_FCnifcfd9jPhahNBJ0cTUBAi5jriaTpmPzJfqTH1ydN1AeGpS3N39NaNoipqYrqxXb9RyAtmypwlT2YeZ1DXyCpFnEaF4f80hAAffiDKAN5WbToPNlu9j6GcJ2rsmO0iKppT-1z5fOLzuqQZaO8FUkf1lHn9h5v76Z_eoduSrvCNkUwpM2sLcCdUqpm4A5dAw5WFWYcD2KN-SbZXmMWSN_-gJaZz6z1EUmKQhy733fKFhPW6nPhKlMaEwQCstjOuWAmRgKK__k4QNQI7XgTnqZ2TpX4AFM3S9wUq87oeIddZDo9-ZVCnqS5tt-Qda2dkOVfPmdljCYivBjNoSzgdj0WzNU7lKwbx7bAki6K9x4umQpTXWQhw0VrPX4CTS723q-OsnlB4SKa6OGiWiWhw1Uw_iFx_T_fSg0Mmh7LYCMX5guDws6QV4DisHvm-XJQE2GU145kWOh5bZYIWpWtrMRjUvk3PrLyXIAyOkJ0HI893nG7EUcGiRHOQZONfvhbgJS34laOtOmsZRMa-bw6yEnD7V-O4HKMxaw386JrdSN1Ayg6sGj2fL3vMzoWyT3UxtCedbtPMCFKnomH8Z0LZTqF9CLFkLnxIQmjZ5BK33bx28laQ3RxCIPvzMwZroJvAwPNt7cdjJ_oyjOzPfX-S0wTblSfUokNHTt6Vji4QLcmeTDZUcZULxiP2R0oCDMYUyWWsfSLECueyqMFfIYdUGb7Rrt7kR_qgR8n6rJuBNEFERVtC3G6sAREXHo2iOK-SrhvQ3bhrw5cLRL8GqzKz76kJW9MhmmtyTezLdh421fBMDSxp6GmB9s5M5hDDKAtfmN561KD1khEM81lUcYUMsttvST2wk3Ah-dBvYwSwkLXNVgzclM8s8R0IfcGXFXfMZULdl2Y3HDS2WzV-gq87jyY_Xz_4WY7WK9u5QKpiMzm4W1KkpAwk1FitYxEXfkAQR9gjxbG4AkGw0DApIPk4JeH_XPVtVsJ6yFqZ6BcWGyUdyAsqMuPNnj8OE7s_qVHIvNpEEnxtclvuHalBR17_0_N226HFU4HvMZqsXD0Xh_23Xx6R5wzhdQZ9k8JEsxHOhJXCQzM8_IBbOLJtw40EpZgNS9juF3siA2T6eKwJpBY-ebRmnbKLpqtYeo_E2BDvUhfn_wGrCPVK6EehB5323PyjP7gG1BMDFyzl7VES83hVpEzmq0YlGd_1uEQcXo7DBUXtA', '{"default":"viewer","groups":{"Finance":"accountant"}}', true, true, '2026-12-24 22:32:14+00', '2026-12-24 22:32:14+00', NULL, '2026-12-24 22:32:14+00');
INSERT INTO foyer.sso_subjects (org_id, subject, user_id) VALUES ('01a2aa2e-88a4-76a3-b326-afc7e6fa1040', 'employee@acme.example', '01a2aa2e-8950-7431-952e-81cd59ec7451');
INSERT INTO foyer.tenants (id, realm, name, slug, country, currency, avatar_key, require_mfa, awaiting_owner, suspended_by_admin, storage_name, created_at, deleted_at, standing, plan_id, price_id, customer_id, provider_id, trial_ends_at, grace_ends_at, current_period_end, cancel_at, remind_at, synced_at, revision, deadline, due_at, search_text, stalled, lost, collection_paused, collection_resumes_at, external_id, metadata, private_metadata, quantity, per_seat, next_price_id, next_quantity, free_plan_id, grant_plan_id, grant_ends_at, trial_user_id, required_sso) VALUES ('01a2aa2e-8722-7051-a52a-09e1ea3b476f', '01a2aa2e-8564-7ea5-b9f1-021c3bb4583f', 'Corner Shop', 'corner-shop', '', '', '', false, false, false, '', '2026-12-24 22:32:14+00', NULL, 'active', '', '', '', '', NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL, NULL, 'corner shop
corner-shop', false, false, false, NULL, '', '', '', 0, false, '', 0, '', '', NULL, '', NULL);
INSERT INTO foyer.tenants (id, realm, name, slug, country, currency, avatar_key, require_mfa, awaiting_owner, suspended_by_admin, storage_name, created_at, deleted_at, standing, plan_id, price_id, customer_id, provider_id, trial_ends_at, grace_ends_at, current_period_end, cancel_at, remind_at, synced_at, revision, deadline, due_at, search_text, stalled, lost, collection_paused, collection_resumes_at, external_id, metadata, private_metadata, quantity, per_seat, next_price_id, next_quantity, free_plan_id, grant_plan_id, grant_ends_at, trial_user_id, required_sso) VALUES ('01a2aa2e-88a4-76a3-b326-afc7e6fa1040', 'platform', 'Acme', 'acme', '', '', '', false, false, false, '', '2026-12-24 22:32:14+00', NULL, 'trialing', 'starter', '', '', '', '2027-01-07 22:32:14+00', NULL, NULL, NULL, '2027-01-04 22:32:14+00', NULL, 0, '2027-01-07 22:32:14+00', '2027-01-04 22:32:14+00', 'acme
acme', false, false, false, NULL, '', '', '', 0, false, '', 0, 'free', 'enterprise', NULL, '01a2aa2e-8896-7c3b-9316-c96f2fb8603d', '{"connectionId":"01a2aa2e-8933-7667-8c8d-92996b389f4b","domains":["acme.example"]}');
INSERT INTO foyer.tenants (id, realm, name, slug, country, currency, avatar_key, require_mfa, awaiting_owner, suspended_by_admin, storage_name, created_at, deleted_at, standing, plan_id, price_id, customer_id, provider_id, trial_ends_at, grace_ends_at, current_period_end, cancel_at, remind_at, synced_at, revision, deadline, due_at, search_text, stalled, lost, collection_paused, collection_resumes_at, external_id, metadata, private_metadata, quantity, per_seat, next_price_id, next_quantity, free_plan_id, grant_plan_id, grant_ends_at, trial_user_id, required_sso) VALUES ('01a2aa2e-8564-7ea5-b9f1-021c3bb4583f', 'platform', 'Café Münster', 'cafe-munster', 'US', 'USD', '', false, false, false, '', '2026-12-24 22:31:44+00', NULL, 'active', 'professional', 'price_professional', 'cus_UPRCILO7A4SETK4SFW24ZXPAXL', 'sub_IW7S2ZOTKGM6SBNQUFXB5VTZXF', NULL, NULL, '2027-01-24 22:31:44+00', NULL, NULL, '2026-12-24 22:31:44+00', 2, NULL, NULL, 'café münster
cafe-munster', false, false, false, NULL, '', '', '', 1, false, '', 0, 'free', '', NULL, '', NULL);
INSERT INTO foyer.tenants (id, realm, name, slug, country, currency, avatar_key, require_mfa, awaiting_owner, suspended_by_admin, storage_name, created_at, deleted_at, standing, plan_id, price_id, customer_id, provider_id, trial_ends_at, grace_ends_at, current_period_end, cancel_at, remind_at, synced_at, revision, deadline, due_at, search_text, stalled, lost, collection_paused, collection_resumes_at, external_id, metadata, private_metadata, quantity, per_seat, next_price_id, next_quantity, free_plan_id, grant_plan_id, grant_ends_at, trial_user_id, required_sso) VALUES ('01a2aa2e-87be-75d3-813c-0d9114d37849', 'platform', 'Waiting', 'waiting', 'US', 'USD', '', false, true, false, '', '2026-12-24 22:32:14+00', NULL, 'active', 'starter', 'price_starter', 'cus_ASDC6DNOP3KCEGFYLZ57DYNOR2', 'sub_EQUGZPQCKIFNASSLPDGWRWPMD4', NULL, NULL, '2027-01-24 22:32:14+00', NULL, NULL, '2026-12-24 22:32:14+00', 2, NULL, NULL, 'waiting
waiting', false, false, false, NULL, '', '', '', 1, false, '', 0, 'free', '', NULL, '', NULL);
INSERT INTO foyer.usage_counters (org_id, meter, since, used, told, told_of) VALUES ('01a2aa2e-88a4-76a3-b326-afc7e6fa1040', 'api_calls', '2026-12-24 22:32:14+00', 7, 0, 0);
INSERT INTO foyer.users (id, realm, email, password_hash, first_name, last_name, phone, contact_channels, email_verified, contested, welcomed, disabled, admin, totp_enabled, mail_codes_enabled, last_sign_in_at, created_at, deleted_at, search_text, external_id, last_org_id, sign_up, metadata, private_metadata, terms_agreed_at) VALUES ('01a2aa2e-8561-7310-b3f0-e6bdaa0f26af', 'platform', 'owner@example.com', '$argon2id$v=19$m=19456,t=2,p=1$QwQbEMgiG9PmXebAwDjCsQ$fPHr5rf5qMsJvvQpaSW+tuN0L3asCIRX0EJhPXB68pc', 'Test', 'Buyer', '', '[{"Type":"PHONE","Label":"Büro","Value":"+14155550132"}]', true, false, true, false, false, true, false, '2026-12-24 22:31:44+00', '2026-12-24 22:31:44+00', NULL, 'owner@example.com
test buyer', '', '01a2aa2e-8564-7ea5-b9f1-021c3bb4583f', NULL, '', '', NULL);
INSERT INTO foyer.users (id, realm, email, password_hash, first_name, last_name, phone, contact_channels, email_verified, contested, welcomed, disabled, admin, totp_enabled, mail_codes_enabled, last_sign_in_at, created_at, deleted_at, search_text, external_id, last_org_id, sign_up, metadata, private_metadata, terms_agreed_at) VALUES ('01a2aa2e-8710-7b91-9d86-295951567ce9', '01a2aa2e-8564-7ea5-b9f1-021c3bb4583f', 'owner@example.com', '$argon2id$v=19$m=19456,t=2,p=1$XoMNgH10Q9PfyU3DWdTWmA$h9I9IK/g3M3U3Br9sQIFTf28cw6/H7ClNPlI4QgjNFM', 'Test', 'User', '', NULL, true, false, true, false, false, false, false, '2026-12-24 22:32:14+00', '2026-12-24 22:32:14+00', NULL, 'owner@example.com
test user', '', '01a2aa2e-8722-7051-a52a-09e1ea3b476f', NULL, '', '', NULL);
INSERT INTO foyer.users (id, realm, email, password_hash, first_name, last_name, phone, contact_channels, email_verified, contested, welcomed, disabled, admin, totp_enabled, mail_codes_enabled, last_sign_in_at, created_at, deleted_at, search_text, external_id, last_org_id, sign_up, metadata, private_metadata, terms_agreed_at) VALUES ('01a2aa2e-8775-7a2a-be40-2a0306f65873', 'platform', 'books@example.com', '$argon2id$v=19$m=19456,t=2,p=1$JngxROn+50j7WzPea+UXBg$gzwtmFGtUoQ+GWsOxqAXov2DUptjgpoWXB2DuKLEiuU', 'Test', 'Colleague', '', NULL, true, false, true, false, false, false, false, '2026-12-24 22:32:14+00', '2026-12-24 22:32:14+00', NULL, 'books@example.com
test colleague', '', '01a2aa2e-8564-7ea5-b9f1-021c3bb4583f', NULL, '', '', NULL);
INSERT INTO foyer.users (id, realm, email, password_hash, first_name, last_name, phone, contact_channels, email_verified, contested, welcomed, disabled, admin, totp_enabled, mail_codes_enabled, last_sign_in_at, created_at, deleted_at, search_text, external_id, last_org_id, sign_up, metadata, private_metadata, terms_agreed_at) VALUES ('01a2aa2e-87bd-7367-927b-f5845329b5fb', 'platform', 'buyer@example.com', '', 'Test', 'Buyer', '', NULL, false, false, false, false, false, false, false, NULL, '2026-12-24 22:32:14+00', NULL, 'buyer@example.com
test buyer', '', '01a2aa2e-87be-75d3-813c-0d9114d37849', NULL, '', '', NULL);
INSERT INTO foyer.users (id, realm, email, password_hash, first_name, last_name, phone, contact_channels, email_verified, contested, welcomed, disabled, admin, totp_enabled, mail_codes_enabled, last_sign_in_at, created_at, deleted_at, search_text, external_id, last_org_id, sign_up, metadata, private_metadata, terms_agreed_at) VALUES ('01a2aa2e-8896-7c3b-9316-c96f2fb8603d', 'platform', 'it@acme.example', '$argon2id$v=19$m=19456,t=2,p=1$YGybSuwnixulmjDEVqA7qw$f8bmz6/B7vT1JsIwIu6pWP/QAjooMYMOXvFHIDkijJg', 'Test', 'User', '', NULL, true, false, true, false, false, false, false, '2026-12-24 22:32:14+00', '2026-12-24 22:32:14+00', NULL, 'it@acme.example
test user', '', '01a2aa2e-88a4-76a3-b326-afc7e6fa1040', NULL, '', '', NULL);
INSERT INTO foyer.users (id, realm, email, password_hash, first_name, last_name, phone, contact_channels, email_verified, contested, welcomed, disabled, admin, totp_enabled, mail_codes_enabled, last_sign_in_at, created_at, deleted_at, search_text, external_id, last_org_id, sign_up, metadata, private_metadata, terms_agreed_at) VALUES ('01a2aa2e-8950-7431-952e-81cd59ec7451', 'platform', 'employee@acme.example', '', '', '', '', NULL, true, false, true, false, false, false, false, '2026-12-24 22:32:14+00', '2026-12-24 22:32:14+00', NULL, 'employee@acme.example
', 'crm-1', '01a2aa2e-88a4-76a3-b326-afc7e6fa1040', NULL, '{"desk":"Büro 4"}', '', NULL);
INSERT INTO foyer.users (id, realm, email, password_hash, first_name, last_name, phone, contact_channels, email_verified, contested, welcomed, disabled, admin, totp_enabled, mail_codes_enabled, last_sign_in_at, created_at, deleted_at, search_text, external_id, last_org_id, sign_up, metadata, private_metadata, terms_agreed_at) VALUES ('01a2aa2e-899b-7644-9f18-41432d793e08', 'platform', 'listed@acme.example', '', '', '', '', NULL, false, false, false, false, false, false, false, NULL, '2026-12-24 22:32:14+00', NULL, 'listed@acme.example
', '', '', NULL, '', '', NULL);
INSERT INTO foyer.wholesale_applications (user_id, realm, status, company_name, business_type, tax_id, payment_terms, price_list, reason, applied_at, decided_at) VALUES ('01a2aa2e-8710-7b91-9d86-295951567ce9', '01a2aa2e-8564-7ea5-b9f1-021c3bb4583f', 'approved', 'Corner Shop', 'Grocer', '', 'Net 30', 'Trade', '', '2026-12-24 22:32:14+00', '2026-12-24 22:32:14+00');
SELECT pg_catalog.setval('foyer.event_feed_arrival_seq', 37, true);
SELECT pg_catalog.setval('foyer.foyer_migrations_id_seq', 16, true);
SELECT pg_catalog.setval('foyer.river_job_id_seq', 30, true);
SELECT pg_catalog.setval('foyer.river_notification_id_seq', 1, false);
ALTER TABLE ONLY foyer.api_keys
    ADD CONSTRAINT api_keys_digest_key UNIQUE (digest);
ALTER TABLE ONLY foyer.api_keys
    ADD CONSTRAINT api_keys_pkey PRIMARY KEY (id);
ALTER TABLE ONLY foyer.authenticators
    ADD CONSTRAINT authenticators_pkey PRIMARY KEY (user_id);
ALTER TABLE ONLY foyer.challenges
    ADD CONSTRAINT challenges_pkey PRIMARY KEY (id);
ALTER TABLE ONLY foyer.checkouts
    ADD CONSTRAINT checkouts_pkey PRIMARY KEY (id);
ALTER TABLE ONLY foyer.domains
    ADD CONSTRAINT domains_org_id_name_key UNIQUE (org_id, name);
ALTER TABLE ONLY foyer.domains
    ADD CONSTRAINT domains_pkey PRIMARY KEY (id);
ALTER TABLE ONLY foyer.event_feed
    ADD CONSTRAINT event_feed_event_id_key UNIQUE (event_id);
ALTER TABLE ONLY foyer.event_feed
    ADD CONSTRAINT event_feed_pkey PRIMARY KEY (arrival);
ALTER TABLE ONLY foyer.events
    ADD CONSTRAINT events_pkey PRIMARY KEY (id);
ALTER TABLE ONLY foyer.figures
    ADD CONSTRAINT figures_pkey PRIMARY KEY (id);
ALTER TABLE ONLY foyer.foyer_migrations
    ADD CONSTRAINT foyer_migrations_pkey PRIMARY KEY (id);
ALTER TABLE ONLY foyer.idempotency_keys
    ADD CONSTRAINT idempotency_keys_pkey PRIMARY KEY (id);
ALTER TABLE ONLY foyer.identities
    ADD CONSTRAINT identities_pkey PRIMARY KEY (id);
ALTER TABLE ONLY foyer.identities
    ADD CONSTRAINT identities_realm_issuer_subject_key UNIQUE (realm, issuer, subject);
ALTER TABLE ONLY foyer.identities
    ADD CONSTRAINT identities_user_id_provider_key UNIQUE (user_id, provider);
ALTER TABLE ONLY foyer.invites
    ADD CONSTRAINT invites_pkey PRIMARY KEY (id);
ALTER TABLE ONLY foyer.invites
    ADD CONSTRAINT invites_realm_digest_key UNIQUE (realm, digest);
ALTER TABLE ONLY foyer.known_plans
    ADD CONSTRAINT known_plans_pkey PRIMARY KEY (id);
ALTER TABLE ONLY foyer.mails
    ADD CONSTRAINT mails_pkey PRIMARY KEY (id);
ALTER TABLE ONLY foyer.memberships
    ADD CONSTRAINT memberships_pkey PRIMARY KEY (org_id, user_id);
ALTER TABLE ONLY foyer.oauth_apps
    ADD CONSTRAINT oauth_apps_client_id_key UNIQUE (client_id);
ALTER TABLE ONLY foyer.oauth_apps
    ADD CONSTRAINT oauth_apps_pkey PRIMARY KEY (id);
ALTER TABLE ONLY foyer.oauth_grants
    ADD CONSTRAINT oauth_grants_pkey PRIMARY KEY (id);
ALTER TABLE ONLY foyer.oauth_keys
    ADD CONSTRAINT oauth_keys_pkey PRIMARY KEY (id);
ALTER TABLE ONLY foyer.onboarding
    ADD CONSTRAINT onboarding_pkey PRIMARY KEY (org_id);
ALTER TABLE ONLY foyer.partings
    ADD CONSTRAINT partings_pkey PRIMARY KEY (user_id, org_id);
ALTER TABLE ONLY foyer.passkeys
    ADD CONSTRAINT passkeys_pkey PRIMARY KEY (id);
ALTER TABLE ONLY foyer.passkeys
    ADD CONSTRAINT passkeys_realm_credential_id_key UNIQUE (realm, credential_id);
ALTER TABLE ONLY foyer.provider_events
    ADD CONSTRAINT provider_events_pkey PRIMARY KEY (id);
ALTER TABLE ONLY foyer.rate_limits
    ADD CONSTRAINT rate_limits_pkey PRIMARY KEY (id);
ALTER TABLE ONLY foyer.recovery_codes
    ADD CONSTRAINT recovery_codes_pkey PRIMARY KEY (user_id, digest);
ALTER TABLE ONLY foyer.river_job
    ADD CONSTRAINT river_job_pkey PRIMARY KEY (id);
ALTER TABLE ONLY foyer.river_leader
    ADD CONSTRAINT river_leader_pkey PRIMARY KEY (name);
ALTER TABLE ONLY foyer.river_migration
    ADD CONSTRAINT river_migration_pkey1 PRIMARY KEY (line, version);
ALTER TABLE ONLY foyer.river_notification
    ADD CONSTRAINT river_notification_pkey PRIMARY KEY (id);
ALTER TABLE ONLY foyer.river_queue
    ADD CONSTRAINT river_queue_pkey PRIMARY KEY (name);
ALTER TABLE ONLY foyer.scim_directories
    ADD CONSTRAINT scim_directories_digest_key UNIQUE (digest);
ALTER TABLE ONLY foyer.scim_directories
    ADD CONSTRAINT scim_directories_pkey PRIMARY KEY (org_id);
ALTER TABLE ONLY foyer.scim_groups
    ADD CONSTRAINT scim_groups_org_id_name_key_key UNIQUE (org_id, name_key);
ALTER TABLE ONLY foyer.scim_groups
    ADD CONSTRAINT scim_groups_pkey PRIMARY KEY (id);
ALTER TABLE ONLY foyer.scim_members
    ADD CONSTRAINT scim_members_pkey PRIMARY KEY (group_id, person_id);
ALTER TABLE ONLY foyer.scim_users
    ADD CONSTRAINT scim_users_email_org_id_key UNIQUE (email, org_id);
ALTER TABLE ONLY foyer.scim_users
    ADD CONSTRAINT scim_users_name_key_org_id_key UNIQUE (name_key, org_id);
ALTER TABLE ONLY foyer.scim_users
    ADD CONSTRAINT scim_users_pkey PRIMARY KEY (id);
ALTER TABLE ONLY foyer.scim_users
    ADD CONSTRAINT scim_users_user_id_org_id_key UNIQUE (user_id, org_id);
ALTER TABLE ONLY foyer.sessions
    ADD CONSTRAINT sessions_pkey PRIMARY KEY (id);
ALTER TABLE ONLY foyer.signing_keys
    ADD CONSTRAINT signing_keys_pkey PRIMARY KEY (id);
ALTER TABLE ONLY foyer.sso_connections
    ADD CONSTRAINT sso_connections_pkey PRIMARY KEY (org_id);
ALTER TABLE ONLY foyer.sso_reports
    ADD CONSTRAINT sso_reports_pkey PRIMARY KEY (id);
ALTER TABLE ONLY foyer.sso_subjects
    ADD CONSTRAINT sso_subjects_pkey PRIMARY KEY (org_id, subject);
ALTER TABLE ONLY foyer.sso_subjects
    ADD CONSTRAINT sso_subjects_user_id_org_id_key UNIQUE (user_id, org_id);
ALTER TABLE ONLY foyer.tenants
    ADD CONSTRAINT tenants_pkey PRIMARY KEY (id);
ALTER TABLE ONLY foyer.tenants
    ADD CONSTRAINT tenants_realm_id_key UNIQUE (realm, id);
ALTER TABLE ONLY foyer.tenants
    ADD CONSTRAINT tenants_realm_slug_key UNIQUE (realm, slug);
ALTER TABLE ONLY foyer.unlinked_identities
    ADD CONSTRAINT unlinked_identities_pkey PRIMARY KEY (user_id, issuer, subject);
ALTER TABLE ONLY foyer.usage_counters
    ADD CONSTRAINT usage_counters_pkey PRIMARY KEY (org_id, meter);
ALTER TABLE ONLY foyer.users
    ADD CONSTRAINT users_pkey PRIMARY KEY (id);
ALTER TABLE ONLY foyer.users
    ADD CONSTRAINT users_realm_id_key UNIQUE (realm, id);
ALTER TABLE ONLY foyer.wholesale_applications
    ADD CONSTRAINT wholesale_applications_pkey PRIMARY KEY (user_id);
CREATE INDEX api_keys_by_maker ON foyer.api_keys USING btree (maker_id);
CREATE INDEX api_keys_by_org ON foyer.api_keys USING btree (org_id, id);
CREATE INDEX challenges_by_digest ON foyer.challenges USING btree (realm, purpose, digest, id);
CREATE INDEX challenges_by_expiry ON foyer.challenges USING btree (expires_at);
CREATE INDEX challenges_unused ON foyer.challenges USING btree (realm, subject, purpose, id) WHERE (used_at IS NULL);
CREATE INDEX challenges_used ON foyer.challenges USING btree (used_at) WHERE (used_at IS NOT NULL);
CREATE INDEX checkouts_by_subscription ON foyer.checkouts USING btree (subscription_id) WHERE (subscription_id <> ''::text);
CREATE INDEX checkouts_due ON foyer.checkouts USING btree (check_at) WHERE (check_at IS NOT NULL);
CREATE INDEX checkouts_expired ON foyer.checkouts USING btree (created_at) WHERE (state = 'expired'::text);
CREATE INDEX checkouts_owed ON foyer.checkouts USING btree (refund_id) WHERE refund_owed;
CREATE INDEX checkouts_unsettled ON foyer.checkouts USING btree (org_id) WHERE (check_at IS NOT NULL);
CREATE UNIQUE INDEX domains_verified ON foyer.domains USING btree (name) WHERE (verified_at IS NOT NULL);
CREATE UNIQUE INDEX event_feed_placed ON foyer.event_feed USING btree (place) WHERE (place IS NOT NULL);
CREATE INDEX event_feed_unplaced ON foyer.event_feed USING btree (arrival) WHERE (place IS NULL);
CREATE INDEX events_by_actor ON foyer.events USING btree (actor_id) WHERE ((actor_id <> ''::text) AND (actor_id <> COALESCE(user_id, ''::text)));
CREATE INDEX events_by_address ON foyer.events USING btree ("substring"(detail, '"email":"([^"]*)"'::text) COLLATE "C") WHERE (user_id IS NULL);
CREATE INDEX events_by_org ON foyer.events USING btree (org_id, id) WHERE (org_id IS NOT NULL);
CREATE INDEX events_by_user ON foyer.events USING btree (user_id, id) WHERE (user_id IS NOT NULL);
CREATE INDEX events_of_revenue ON foyer.events USING btree (created_at) WHERE (type = ANY (ARRAY['organization.created'::text, 'subscription.updated'::text, 'organization.deleted'::text]));
CREATE INDEX idempotency_keys_by_creation ON foyer.idempotency_keys USING btree (created_at);
CREATE INDEX invites_accepted ON foyer.invites USING btree (accepted_at) WHERE (accepted_at IS NOT NULL);
CREATE UNIQUE INDEX invites_by_email ON foyer.invites USING btree (email, org_id) WHERE (accepted_at IS NULL);
CREATE INDEX invites_by_expiry ON foyer.invites USING btree (expires_at);
CREATE INDEX invites_by_inviter ON foyer.invites USING btree (inviter_id) WHERE (accepted_at IS NULL);
CREATE INDEX invites_unaccepted ON foyer.invites USING btree (org_id, id) WHERE (accepted_at IS NULL);
CREATE INDEX live_changes_xid ON foyer.live_changes USING btree (xid);
CREATE INDEX mails_by_creation ON foyer.mails USING btree (created_at);
CREATE INDEX mails_by_recipient ON foyer.mails USING btree (recipient, id);
CREATE INDEX mails_unsent ON foyer.mails USING btree (id) WHERE (state <> 'sent'::text);
CREATE INDEX memberships_by_role ON foyer.memberships USING btree (org_id, role, user_id);
CREATE INDEX memberships_by_user ON foyer.memberships USING btree (user_id, org_id);
CREATE INDEX oauth_apps_by_source ON foyer.oauth_apps USING btree (source, id);
CREATE INDEX oauth_grants_by_app ON foyer.oauth_grants USING btree (app_id, expires_at);
CREATE INDEX oauth_grants_by_expiry ON foyer.oauth_grants USING btree (expires_at);
CREATE INDEX oauth_grants_by_session ON foyer.oauth_grants USING btree (session_id) WHERE (session_id IS NOT NULL);
CREATE INDEX oauth_grants_by_user ON foyer.oauth_grants USING btree (user_id, app_id);
CREATE INDEX partings_by_org ON foyer.partings USING btree (org_id);
CREATE INDEX passkeys_by_user ON foyer.passkeys USING btree (user_id, id);
CREATE INDEX provider_events_by_creation ON foyer.provider_events USING btree (created_at);
CREATE INDEX rate_limits_by_end ON foyer.rate_limits USING btree (ends_at);
CREATE INDEX river_job_args_index ON foyer.river_job USING gin (args);
CREATE INDEX river_job_kind ON foyer.river_job USING btree (kind);
CREATE INDEX river_job_metadata_index ON foyer.river_job USING gin (metadata);
CREATE INDEX river_job_prioritized_fetching_index ON foyer.river_job USING btree (state, queue, priority, scheduled_at, id);
CREATE INDEX river_job_state_and_finalized_at_index ON foyer.river_job USING btree (state, finalized_at) WHERE (finalized_at IS NOT NULL);
CREATE UNIQUE INDEX river_job_unique_idx ON foyer.river_job USING btree (unique_key) WHERE ((unique_key IS NOT NULL) AND (unique_states IS NOT NULL) AND foyer.river_job_state_in_bitmask(unique_states, state));
CREATE INDEX river_notification_created_at_idx ON foyer.river_notification USING btree (created_at);
CREATE INDEX river_notification_topic_id_idx ON foyer.river_notification USING btree (topic, id);
CREATE INDEX scim_members_by_person ON foyer.scim_members USING btree (person_id);
CREATE INDEX scim_users_by_external_id ON foyer.scim_users USING btree (external_id, org_id, id);
CREATE INDEX scim_users_by_org ON foyer.scim_users USING btree (org_id, id);
CREATE INDEX sessions_by_device ON foyer.sessions USING btree (user_id, device);
CREATE INDEX sessions_by_expiry ON foyer.sessions USING btree (expires_at);
CREATE INDEX sessions_by_impersonator ON foyer.sessions USING btree (impersonator_id) WHERE (impersonator_id <> ''::text);
CREATE INDEX sessions_revoked ON foyer.sessions USING btree (revoked_at) WHERE (revoked_at IS NOT NULL);
CREATE INDEX sessions_unrevoked ON foyer.sessions USING btree (user_id, id) WHERE (revoked_at IS NULL);
CREATE INDEX sso_reports_by_org ON foyer.sso_reports USING btree (org_id, kind, id);
CREATE INDEX tenants_by_customer ON foyer.tenants USING btree (customer_id) WHERE ((customer_id <> ''::text) AND (deleted_at IS NULL));
CREATE UNIQUE INDEX tenants_by_external_id ON foyer.tenants USING btree (external_id, realm) WHERE ((external_id <> ''::text) AND (deleted_at IS NULL));
CREATE INDEX tenants_by_grant_end ON foyer.tenants USING btree (grant_ends_at) WHERE ((grant_ends_at IS NOT NULL) AND (deleted_at IS NULL));
CREATE UNIQUE INDEX tenants_by_storage ON foyer.tenants USING btree (storage_name) WHERE (storage_name <> ''::text);
CREATE UNIQUE INDEX tenants_by_subscription ON foyer.tenants USING btree (provider_id) WHERE ((provider_id <> ''::text) AND (deleted_at IS NULL));
CREATE INDEX tenants_by_trial_user ON foyer.tenants USING btree (trial_user_id) WHERE (trial_user_id <> ''::text);
CREATE INDEX tenants_deleted ON foyer.tenants USING btree (id) WHERE (deleted_at IS NOT NULL);
CREATE INDEX tenants_dormant ON foyer.tenants USING btree (synced_at) WHERE ((customer_id <> ''::text) AND ((provider_id = ''::text) OR (standing = 'archived'::text)) AND (deleted_at IS NULL));
CREATE INDEX tenants_due ON foyer.tenants USING btree (due_at) WHERE ((due_at IS NOT NULL) AND (deleted_at IS NULL));
CREATE INDEX tenants_found_by_name ON foyer.tenants USING btree (search_text COLLATE "C") WHERE (deleted_at IS NULL);
CREATE INDEX tenants_found_by_second_word ON foyer.tenants USING btree (substr(search_text, (strpos(search_text, ' '::text) + 1)) COLLATE "C") WHERE (deleted_at IS NULL);
CREATE INDEX tenants_running ON foyer.tenants USING btree (synced_at NULLS FIRST) WHERE ((provider_id <> ''::text) AND (standing <> 'archived'::text) AND (deleted_at IS NULL));
CREATE INDEX users_admins ON foyer.users USING btree (id) WHERE admin;
CREATE INDEX users_by_creation ON foyer.users USING btree (realm, created_at) WHERE (deleted_at IS NULL);
CREATE UNIQUE INDEX users_by_email ON foyer.users USING btree (realm, email) WHERE (deleted_at IS NULL);
CREATE UNIQUE INDEX users_by_external_id ON foyer.users USING btree (realm, external_id) WHERE ((external_id <> ''::text) AND (deleted_at IS NULL));
CREATE INDEX users_found_by_address ON foyer.users USING btree (search_text COLLATE "C") WHERE (deleted_at IS NULL);
CREATE INDEX users_found_by_domain ON foyer.users USING btree (substr(search_text, (strpos(search_text, '@'::text) + 1)) COLLATE "C") WHERE (deleted_at IS NULL);
CREATE INDEX users_found_by_external_id ON foyer.users USING btree (external_id) WHERE ((external_id <> ''::text) AND (deleted_at IS NULL));
CREATE INDEX users_found_by_name ON foyer.users USING btree (split_part(search_text, chr(10), 2) COLLATE "C") WHERE (deleted_at IS NULL);
CREATE INDEX users_found_by_surname ON foyer.users USING btree ("substring"(search_text, '[^ \n]*$'::text) COLLATE "C") WHERE (deleted_at IS NULL);
CREATE INDEX users_signing_up ON foyer.users USING btree (id) WHERE ((sign_up IS NOT NULL) AND (last_sign_in_at IS NULL) AND (deleted_at IS NULL));
CREATE INDEX users_to_erase ON foyer.users USING btree (deleted_at) WHERE ((deleted_at IS NOT NULL) AND (email <> ''::text));
CREATE INDEX wholesale_applications_by_status ON foyer.wholesale_applications USING btree (realm, status, user_id);
CREATE TRIGGER deleted AFTER DELETE ON foyer.api_keys REFERENCING OLD TABLE AS changed FOR EACH STATEMENT EXECUTE FUNCTION foyer.note_live_change('id');
CREATE TRIGGER deleted AFTER DELETE ON foyer.memberships REFERENCING OLD TABLE AS changed FOR EACH STATEMENT EXECUTE FUNCTION foyer.note_live_change('user_id');
CREATE TRIGGER deleted AFTER DELETE ON foyer.oauth_apps REFERENCING OLD TABLE AS changed FOR EACH STATEMENT EXECUTE FUNCTION foyer.note_live_change('id');
CREATE TRIGGER deleted AFTER DELETE ON foyer.oauth_grants REFERENCING OLD TABLE AS changed FOR EACH STATEMENT EXECUTE FUNCTION foyer.note_live_change('id');
CREATE TRIGGER deleted AFTER DELETE ON foyer.sessions REFERENCING OLD TABLE AS changed FOR EACH STATEMENT EXECUTE FUNCTION foyer.note_live_change('id');
CREATE TRIGGER deleted AFTER DELETE ON foyer.tenants REFERENCING OLD TABLE AS changed FOR EACH STATEMENT EXECUTE FUNCTION foyer.note_live_change('id');
CREATE TRIGGER deleted AFTER DELETE ON foyer.users REFERENCING OLD TABLE AS changed FOR EACH STATEMENT EXECUTE FUNCTION foyer.note_live_change('id');
CREATE TRIGGER deleted AFTER DELETE ON foyer.wholesale_applications REFERENCING OLD TABLE AS changed FOR EACH STATEMENT EXECUTE FUNCTION foyer.note_live_change('user_id');
CREATE TRIGGER inserted AFTER INSERT ON foyer.wholesale_applications REFERENCING NEW TABLE AS changed FOR EACH STATEMENT EXECUTE FUNCTION foyer.note_live_change('user_id');
CREATE TRIGGER truncated AFTER TRUNCATE ON foyer.api_keys FOR EACH STATEMENT EXECUTE FUNCTION foyer.note_live_change();
CREATE TRIGGER truncated AFTER TRUNCATE ON foyer.memberships FOR EACH STATEMENT EXECUTE FUNCTION foyer.note_live_change();
CREATE TRIGGER truncated AFTER TRUNCATE ON foyer.oauth_apps FOR EACH STATEMENT EXECUTE FUNCTION foyer.note_live_change();
CREATE TRIGGER truncated AFTER TRUNCATE ON foyer.oauth_grants FOR EACH STATEMENT EXECUTE FUNCTION foyer.note_live_change();
CREATE TRIGGER truncated AFTER TRUNCATE ON foyer.sessions FOR EACH STATEMENT EXECUTE FUNCTION foyer.note_live_change();
CREATE TRIGGER truncated AFTER TRUNCATE ON foyer.tenants FOR EACH STATEMENT EXECUTE FUNCTION foyer.note_live_change();
CREATE TRIGGER truncated AFTER TRUNCATE ON foyer.users FOR EACH STATEMENT EXECUTE FUNCTION foyer.note_live_change();
CREATE TRIGGER truncated AFTER TRUNCATE ON foyer.wholesale_applications FOR EACH STATEMENT EXECUTE FUNCTION foyer.note_live_change();
CREATE TRIGGER updated AFTER UPDATE ON foyer.api_keys REFERENCING OLD TABLE AS changed FOR EACH STATEMENT EXECUTE FUNCTION foyer.note_live_change('id');
CREATE TRIGGER updated AFTER UPDATE ON foyer.memberships REFERENCING OLD TABLE AS changed FOR EACH STATEMENT EXECUTE FUNCTION foyer.note_live_change('user_id');
CREATE TRIGGER updated AFTER UPDATE ON foyer.oauth_apps REFERENCING OLD TABLE AS changed FOR EACH STATEMENT EXECUTE FUNCTION foyer.note_live_change('id');
CREATE TRIGGER updated AFTER UPDATE ON foyer.oauth_grants REFERENCING OLD TABLE AS changed FOR EACH STATEMENT EXECUTE FUNCTION foyer.note_live_change('id');
CREATE TRIGGER updated AFTER UPDATE ON foyer.sessions REFERENCING OLD TABLE AS changed FOR EACH STATEMENT EXECUTE FUNCTION foyer.note_live_change('id');
CREATE TRIGGER updated AFTER UPDATE ON foyer.tenants REFERENCING OLD TABLE AS changed FOR EACH STATEMENT EXECUTE FUNCTION foyer.note_live_change('id');
CREATE TRIGGER updated AFTER UPDATE ON foyer.users REFERENCING OLD TABLE AS changed FOR EACH STATEMENT EXECUTE FUNCTION foyer.note_live_change('id');
CREATE TRIGGER updated AFTER UPDATE ON foyer.wholesale_applications REFERENCING OLD TABLE AS changed FOR EACH STATEMENT EXECUTE FUNCTION foyer.note_live_change('user_id');
ALTER TABLE ONLY foyer.api_keys
    ADD CONSTRAINT api_keys_org_id_fkey FOREIGN KEY (org_id) REFERENCES foyer.tenants(id);
ALTER TABLE ONLY foyer.authenticators
    ADD CONSTRAINT authenticators_user_id_fkey FOREIGN KEY (user_id) REFERENCES foyer.users(id);
ALTER TABLE ONLY foyer.checkouts
    ADD CONSTRAINT checkouts_org_id_fkey FOREIGN KEY (org_id) REFERENCES foyer.tenants(id);
ALTER TABLE ONLY foyer.checkouts
    ADD CONSTRAINT checkouts_user_id_fkey FOREIGN KEY (user_id) REFERENCES foyer.users(id);
ALTER TABLE ONLY foyer.domains
    ADD CONSTRAINT domains_org_id_fkey FOREIGN KEY (org_id) REFERENCES foyer.tenants(id);
ALTER TABLE ONLY foyer.event_feed
    ADD CONSTRAINT event_feed_event_id_fkey FOREIGN KEY (event_id) REFERENCES foyer.events(id) ON DELETE CASCADE;
ALTER TABLE ONLY foyer.identities
    ADD CONSTRAINT identities_realm_user_id_fkey FOREIGN KEY (realm, user_id) REFERENCES foyer.users(realm, id);
ALTER TABLE ONLY foyer.invites
    ADD CONSTRAINT invites_inviter_id_fkey FOREIGN KEY (inviter_id) REFERENCES foyer.users(id);
ALTER TABLE ONLY foyer.invites
    ADD CONSTRAINT invites_realm_org_id_fkey FOREIGN KEY (realm, org_id) REFERENCES foyer.tenants(realm, id);
ALTER TABLE ONLY foyer.memberships
    ADD CONSTRAINT memberships_org_id_fkey FOREIGN KEY (org_id) REFERENCES foyer.tenants(id);
ALTER TABLE ONLY foyer.memberships
    ADD CONSTRAINT memberships_user_id_fkey FOREIGN KEY (user_id) REFERENCES foyer.users(id);
ALTER TABLE ONLY foyer.oauth_grants
    ADD CONSTRAINT oauth_grants_app_id_fkey FOREIGN KEY (app_id) REFERENCES foyer.oauth_apps(id) ON DELETE CASCADE;
ALTER TABLE ONLY foyer.oauth_grants
    ADD CONSTRAINT oauth_grants_session_id_fkey FOREIGN KEY (session_id) REFERENCES foyer.sessions(id) ON DELETE CASCADE;
ALTER TABLE ONLY foyer.oauth_grants
    ADD CONSTRAINT oauth_grants_user_id_fkey FOREIGN KEY (user_id) REFERENCES foyer.users(id) ON DELETE CASCADE;
ALTER TABLE ONLY foyer.onboarding
    ADD CONSTRAINT onboarding_org_id_fkey FOREIGN KEY (org_id) REFERENCES foyer.tenants(id);
ALTER TABLE ONLY foyer.partings
    ADD CONSTRAINT partings_org_id_fkey FOREIGN KEY (org_id) REFERENCES foyer.tenants(id);
ALTER TABLE ONLY foyer.partings
    ADD CONSTRAINT partings_user_id_fkey FOREIGN KEY (user_id) REFERENCES foyer.users(id);
ALTER TABLE ONLY foyer.passkeys
    ADD CONSTRAINT passkeys_realm_user_id_fkey FOREIGN KEY (realm, user_id) REFERENCES foyer.users(realm, id);
ALTER TABLE ONLY foyer.recovery_codes
    ADD CONSTRAINT recovery_codes_user_id_fkey FOREIGN KEY (user_id) REFERENCES foyer.users(id);
ALTER TABLE ONLY foyer.scim_directories
    ADD CONSTRAINT scim_directories_org_id_fkey FOREIGN KEY (org_id) REFERENCES foyer.tenants(id);
ALTER TABLE ONLY foyer.scim_groups
    ADD CONSTRAINT scim_groups_org_id_fkey FOREIGN KEY (org_id) REFERENCES foyer.scim_directories(org_id) ON DELETE CASCADE;
ALTER TABLE ONLY foyer.scim_members
    ADD CONSTRAINT scim_members_group_id_fkey FOREIGN KEY (group_id) REFERENCES foyer.scim_groups(id) ON DELETE CASCADE;
ALTER TABLE ONLY foyer.scim_members
    ADD CONSTRAINT scim_members_person_id_fkey FOREIGN KEY (person_id) REFERENCES foyer.scim_users(id) ON DELETE CASCADE;
ALTER TABLE ONLY foyer.scim_users
    ADD CONSTRAINT scim_users_org_id_fkey FOREIGN KEY (org_id) REFERENCES foyer.scim_directories(org_id) ON DELETE CASCADE;
ALTER TABLE ONLY foyer.scim_users
    ADD CONSTRAINT scim_users_user_id_fkey FOREIGN KEY (user_id) REFERENCES foyer.users(id);
ALTER TABLE ONLY foyer.sessions
    ADD CONSTRAINT sessions_org_id_fkey FOREIGN KEY (org_id) REFERENCES foyer.tenants(id);
ALTER TABLE ONLY foyer.sessions
    ADD CONSTRAINT sessions_realm_user_id_fkey FOREIGN KEY (realm, user_id) REFERENCES foyer.users(realm, id);
ALTER TABLE ONLY foyer.sso_connections
    ADD CONSTRAINT sso_connections_org_id_fkey FOREIGN KEY (org_id) REFERENCES foyer.tenants(id);
ALTER TABLE ONLY foyer.sso_reports
    ADD CONSTRAINT sso_reports_org_id_fkey FOREIGN KEY (org_id) REFERENCES foyer.tenants(id);
ALTER TABLE ONLY foyer.sso_subjects
    ADD CONSTRAINT sso_subjects_org_id_fkey FOREIGN KEY (org_id) REFERENCES foyer.sso_connections(org_id) ON DELETE CASCADE;
ALTER TABLE ONLY foyer.sso_subjects
    ADD CONSTRAINT sso_subjects_user_id_fkey FOREIGN KEY (user_id) REFERENCES foyer.users(id);
ALTER TABLE ONLY foyer.unlinked_identities
    ADD CONSTRAINT unlinked_identities_user_id_fkey FOREIGN KEY (user_id) REFERENCES foyer.users(id);
ALTER TABLE ONLY foyer.usage_counters
    ADD CONSTRAINT usage_counters_org_id_fkey FOREIGN KEY (org_id) REFERENCES foyer.tenants(id);
ALTER TABLE ONLY foyer.wholesale_applications
    ADD CONSTRAINT wholesale_applications_realm_user_id_fkey FOREIGN KEY (realm, user_id) REFERENCES foyer.users(realm, id);
