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
    IF TG_OP = 'TRUNCATE' THEN
        EXECUTE format('INSERT INTO %I.live_changes (subject) VALUES (''*'')', TG_TABLE_SCHEMA);
    ELSE
        EXECUTE format('INSERT INTO %I.live_changes (subject) SELECT %I FROM changed', TG_TABLE_SCHEMA, TG_ARGV[0]);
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
INSERT INTO foyer.api_keys (id, realm, org_id, name, digest, hint, scopes, permissions, maker_id, created_at, expires_at, last_used_at) VALUES ('01a2aa27-50c5-75f6-8451-53b45168ec5e', 'platform', NULL, 'Backend', 'fwYSOv55zVVyZEH9n1omq4RXJpatslqfvJv1eqp3XzI', 'foyer_bk_…NrxU', '["read","write","usage"]', NULL, '', '2026-12-24 22:24:21+00', NULL, '2026-12-24 22:24:21+00');
INSERT INTO foyer.api_keys (id, realm, org_id, name, digest, hint, scopes, permissions, maker_id, created_at, expires_at, last_used_at) VALUES ('01a2aa27-5268-78da-a73b-f4a8fa096e37', 'platform', '01a2aa27-50b3-797a-9583-1a8fd95bde71', 'Program', 'Q_49lzB8klkhaRuRJUzpNRXFvOwUWjCs_S7q6g3bWvU', 'foyer_ok_…qlTE', NULL, '["report:view"]', '01a2aa27-509d-7707-99ae-a5b650724f1f', '2026-12-24 22:24:21+00', NULL, NULL);
INSERT INTO foyer.authenticators (user_id, sealed_secret, last_step, set_up_elsewhere) VALUES ('01a2aa27-4d58-7a45-94be-6bb7729a5b6c', 'v1.k3d5Hhe-CdPpIEaFHgB6wK_8kfnCNOpt6-609KAAVG9jMOObfgTuW0C61CWZze4exgy8GTZBrDbSlzPm', 59938368, false);
INSERT INTO foyer.challenges (id, realm, purpose, subject, digest, payload, attempts, created_at, expires_at, used_at, session_id) VALUES ('01a2aa27-4d6d-7ef1-a87c-afbc022d04a4', 'platform', 'activation', '01a2aa27-4d58-7a45-94be-6bb7729a5b6c', 'JkOkax4sPRkagQcs7nEsNOIoT7tQ4XWrFQyxhWwMhkI', '01a2aa27-4d60-7edf-8033-aa260306ba45', 0, '2026-12-24 22:23:51+00', '2026-12-27 22:23:51+00', '2026-12-24 22:23:51+00', '');
INSERT INTO foyer.challenges (id, realm, purpose, subject, digest, payload, attempts, created_at, expires_at, used_at, session_id) VALUES ('01a2aa27-4dfa-7169-a3c1-faffa67296fa', 'platform', 'passkey_register', '01a2aa27-4d58-7a45-94be-6bb7729a5b6c', '37cGtLdSLK9DBsrFPw6UpZ_2Do2lJYefCSzuIoMkMO8', '{"challenge":"wWdap__xPWdVonhicp0FAirg36CfGCoL9pXtoT-Pq7s","rpId":"localhost","user_id":"MDFhMmFhMjctNGQ1OC03YTQ1LTk0YmUtNmJiNzcyOWE1YjZj","expires":"0001-01-01T00:00:00Z","userVerification":"preferred","credParams":[{"type":"public-key","alg":-7},{"type":"public-key","alg":-35},{"type":"public-key","alg":-36},{"type":"public-key","alg":-257},{"type":"public-key","alg":-258},{"type":"public-key","alg":-259},{"type":"public-key","alg":-37},{"type":"public-key","alg":-38},{"type":"public-key","alg":-39},{"type":"public-key","alg":-8}]}', 0, '2026-12-24 22:23:51+00', '2026-12-24 22:28:51+00', '2026-12-24 22:23:51+00', '01a2aa27-4def-7a43-80fc-0c58ceba000c');
INSERT INTO foyer.challenges (id, realm, purpose, subject, digest, payload, attempts, created_at, expires_at, used_at, session_id) VALUES ('01a2aa27-4e27-7a0a-8616-aa1a9d9b42c6', 'platform', 'authorization', '', '--wrWjoXGq-HI-CWaJ9DTK5QbbXmYua_rafyLWNXeKM', '{"ClientID":"app_tyelpybaprt1vzosltpvmrhw","RedirectURI":"https://app.example.com/callback","State":"a state","Nonce":"","Challenge":"KaCww7dSwoPf2pQC82epHFxUqP8Fsrx7O7lxyaR-Krg","Scopes":["email","offline_access","openid","profile"],"Resource":"","Org":"","LoginHint":"","UserID":"","Silent":false,"SignUp":false,"AskConsent":false,"AskOrg":false,"SignedInSince":"0001-01-01T00:00:00Z","Before":"01a2aa27-4e22-7986-a3ee-779d809073cb","Anew":false}', 0, '2026-12-24 22:23:51+00', '2026-12-31 22:23:51+00', NULL, '');
INSERT INTO foyer.challenges (id, realm, purpose, subject, digest, payload, attempts, created_at, expires_at, used_at, session_id) VALUES ('01a2aa27-4e2e-7c57-bac1-ab85f7a7fedf', 'platform', 'app_code', '01a2aa27-4d58-7a45-94be-6bb7729a5b6c', 'NGjiJubXRLkGx9vZVqf7sF4-iQg6nQOWMPEv6J5D4tc', '{"Grant":{"ID":"","Realm":"platform","AppID":"01a2aa27-4e04-74a9-9b64-8b42873c443d","UserID":"01a2aa27-4d58-7a45-94be-6bb7729a5b6c","SessionID":"","Epoch":0,"OrgID":"01a2aa27-4d60-7edf-8033-aa260306ba45","Resource":"","Scopes":["email","offline_access","openid","profile"],"SignedInAt":"2026-12-24T22:23:51Z","SingleFactor":true,"ConnectionID":"","Salt":"","Counter":0,"RotatedAt":"0001-01-01T00:00:00Z","EarlierRotations":null,"CreatedAt":"0001-01-01T00:00:00Z","ExpiresAt":"0001-01-01T00:00:00Z"},"RedirectURI":"https://app.example.com/callback","Challenge":"KaCww7dSwoPf2pQC82epHFxUqP8Fsrx7O7lxyaR-Krg","Nonce":""}', 0, '2026-12-24 22:23:51+00', '2026-12-24 22:24:51+00', '2026-12-24 22:23:51+00', '01a2aa27-4e22-7986-a3ee-779d809073cb');
INSERT INTO foyer.challenges (id, realm, purpose, subject, digest, payload, attempts, created_at, expires_at, used_at, session_id) VALUES ('01a2aa27-4ee7-7457-baf1-9456c103db41', '01a2aa27-4d60-7edf-8033-aa260306ba45', 'verify_link', '01a2aa27-4ee5-7532-a10b-b183a2d0a7eb', '7c2UWniJ-XLQ8nh5PbKdJSsJcIoAns2_rlVKlzClWcQ', '', 0, '2026-12-24 22:24:21+00', '2026-12-25 22:24:21+00', '2026-12-24 22:24:21+00', '');
INSERT INTO foyer.challenges (id, realm, purpose, subject, digest, payload, attempts, created_at, expires_at, used_at, session_id) VALUES ('01a2aa27-4f62-73eb-9577-6a72444b6dd2', 'platform', 'reset', '01a2aa27-4f54-7952-9f86-5d358f728ddc', 'zqvQSGqCQzGU3X3xxlDaJnXamfr9oBdp0KIGGfNFqEI', '', 0, '2026-12-24 22:24:21+00', '2026-12-24 23:09:21+00', NULL, '');
INSERT INTO foyer.challenges (id, realm, purpose, subject, digest, payload, attempts, created_at, expires_at, used_at, session_id) VALUES ('01a2aa27-4faa-764e-9d94-0eeb71799d5d', 'platform', 'activation', '01a2aa27-4f9b-76d1-86eb-f69ae4c232f3', '6zkU8E3GbVp_ZrDC6DOvRRhK-e0lNu_rhpdhIuQOWHw', '01a2aa27-4f9d-72cf-b2d5-59998195e6fa', 0, '2026-12-24 22:24:21+00', '2026-12-27 22:24:21+00', NULL, '');
INSERT INTO foyer.challenges (id, realm, purpose, subject, digest, payload, attempts, created_at, expires_at, used_at, session_id) VALUES ('01a2aa27-509f-7bf7-8199-691c727136a8', 'platform', 'verify_link', '01a2aa27-509d-7707-99ae-a5b650724f1f', 'aQusZfpZhhNoTz3EkXNS_tlwa4_2IlxvbsB34kc95XM', '', 0, '2026-12-24 22:24:21+00', '2026-12-25 22:24:21+00', '2026-12-24 22:24:21+00', '');
INSERT INTO foyer.challenges (id, realm, purpose, subject, digest, payload, attempts, created_at, expires_at, used_at, session_id) VALUES ('01a2aa27-5205-7c6d-a7ac-5c05733b0c6e', 'platform', 'connection_trip', '01a2aa27-51f7-7d39-acd5-49e6abed0a61', '-qgZdfhmPRMjUPz4P0Q1ZVr0YWgyh6odPZQaCAYk65c', '{"connectionId":"01a2aa27-51f7-7d39-acd5-49e6abed0a61","nonce":"Z9zJKGkJ5o9pTk1STHDzJdtQxF92W4fnbe9DNeBFI68","verifier":"naDebWTpXEsHd85wcspzDZQyq6nxo58gppvZykP4E4c","browser":"O0cvN4XZzSdRgxwmB4D_ULgHvxA5SXswGSTlcO2pwC8"}', 0, '2026-12-24 22:24:21+00', '2026-12-24 22:39:21+00', '2026-12-24 22:24:21+00', '');
INSERT INTO foyer.challenges (id, realm, purpose, subject, digest, payload, attempts, created_at, expires_at, used_at, session_id) VALUES ('01a2aa27-520d-7d03-b4a6-da639ee1aa01', 'platform', 'connection_arrival', '01a2aa27-51f7-7d39-acd5-49e6abed0a61', 'd1eh5FnVbiSCOu5al5EdtKbHk-My4f9ikpQgeSu7A3g', '{"connectionId":"01a2aa27-51f7-7d39-acd5-49e6abed0a61","nonce":"Z9zJKGkJ5o9pTk1STHDzJdtQxF92W4fnbe9DNeBFI68","verifier":"naDebWTpXEsHd85wcspzDZQyq6nxo58gppvZykP4E4c","browser":"O0cvN4XZzSdRgxwmB4D_ULgHvxA5SXswGSTlcO2pwC8","claim":{"subject":"employee@acme.example","email":"employee@acme.example","groups":["Finance"],"attributes":["email","firstName","lastName","groups"]}}', 0, '2026-12-24 22:24:21+00', '2026-12-24 22:29:21+00', '2026-12-24 22:24:21+00', '');
INSERT INTO foyer.checkouts (id, plan_id, email, business_name, upgrade, org_id, user_id, state, created_at, check_at, return_to, payer, subscription_id, refusal, refund_id, refund_owed) VALUES ('cs_test_BTVFEHNCVZTD6FXUXMUEXJMYAJ', 'professional', 'owner@example.com', 'Café Münster', false, '01a2aa27-4d60-7edf-8033-aa260306ba45', '01a2aa27-4d58-7a45-94be-6bb7729a5b6c', 'done', '2026-12-24 22:23:51+00', NULL, '', 'owner@example.com', 'sub_3OMIQ5KKPU2JFHCR76JCM4PYPR', '', '', false);
INSERT INTO foyer.checkouts (id, plan_id, email, business_name, upgrade, org_id, user_id, state, created_at, check_at, return_to, payer, subscription_id, refusal, refund_id, refund_owed) VALUES ('cs_test_YSB2TYZLCGIDFCQKRJ5QOMSRTN', 'starter', 'buyer@example.com', 'Waiting', false, '01a2aa27-4f9d-72cf-b2d5-59998195e6fa', '01a2aa27-4f9b-76d1-86eb-f69ae4c232f3', 'done', '2026-12-24 22:24:21+00', NULL, '', 'buyer@example.com', 'sub_OTR7UPGWPPDFQBKQNAIRJ65W6Y', '', '', false);
INSERT INTO foyer.domains (id, org_id, name, token, join_role, created_at, verified_at) VALUES ('01a2aa27-50d1-7922-8bb6-f9bee82bacf6', '01a2aa27-50b3-797a-9583-1a8fd95bde71', 'acme.example', 'eXuu5YL8DKe-MYhaBvjObX1bZ8yxgEut5i_WIMFawsY', '', '2026-12-24 22:24:21+00', '2026-12-24 22:24:21+00');
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (1, '01a2aa27-4d59-7719-a7ab-561e3dba3741', 1);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (2, '01a2aa27-4d61-7db8-8d00-5b91893c2b58', 2);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (3, '01a2aa27-4d64-7191-9e92-22433dee3f4e', 3);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (4, '01a2aa27-4d64-7972-9f81-01d13fc3dac1', 4);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (5, '01a2aa27-4d9f-7480-852d-2e84f7bdfe15', 5);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (6, '01a2aa27-4da2-7d2a-9262-5aede02a0455', 6);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (7, '01a2aa27-4db6-76f6-9df0-24bc9e20b269', 7);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (8, '01a2aa27-4e33-7c7b-801a-d97aee90e8ba', 8);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (9, '01a2aa27-4ee6-79cb-a3b1-69cb0908e646', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (10, '01a2aa27-4ef3-76e4-89ac-0579f57c7f37', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (11, '01a2aa27-4ef4-7f00-bbf9-f0bc402ea4b6', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (12, '01a2aa27-4ef7-7273-942f-a12e418903c8', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (13, '01a2aa27-4f0c-760f-bf96-2149c50da784', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (14, '01a2aa27-4f17-76dd-8748-568f08c6a150', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (15, '01a2aa27-4f55-72c7-85c9-0541dadb43a9', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (16, '01a2aa27-4f57-71f3-9f90-67640421d08e', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (17, '01a2aa27-4f5b-7310-98fd-cfba6f4164cf', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (18, '01a2aa27-4f9b-7e2d-b5df-33e19885b005', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (19, '01a2aa27-4f9d-782a-bb32-59360ba3126a', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (20, '01a2aa27-4fa3-756d-8015-569a7754a58c', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (21, '01a2aa27-4fa4-79df-95d0-0fcb9373f747', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (22, '01a2aa27-509e-7155-8967-6c67177c2972', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (23, '01a2aa27-50b3-749a-98b2-4113aadd7101', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (24, '01a2aa27-50b4-7cc5-a50d-dfdf036bb2d8', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (25, '01a2aa27-50b6-7d39-80a4-8a1d97410559', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (26, '01a2aa27-50cb-71ae-b87b-0a246fe87c60', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (27, '01a2aa27-50d8-7692-be4c-982037f21768', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (28, '01a2aa27-51fc-716c-bac5-f5d3b4c08cb3', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (29, '01a2aa27-5217-7107-808e-ea8bcd798d38', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (30, '01a2aa27-521b-77ae-9139-3c16568b0828', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (31, '01a2aa27-5226-7dab-be74-1d2d41c5fb97', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (32, '01a2aa27-5246-7613-9c19-b5d798ca8873', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (33, '01a2aa27-5258-7a4a-9274-0b8dff62f7cf', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (34, '01a2aa27-5278-7301-8963-b9da983044d1', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (35, '01a2aa27-5286-75c7-845a-0a1323f942d8', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (36, '01a2aa27-528d-720b-a748-631f33d97c4d', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (37, '01a2aa27-5305-711b-b1b7-c9dbc4237913', NULL);
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa27-4d59-7719-a7ab-561e3dba3741', 'platform', 'user.created', '', '', NULL, '01a2aa27-4d58-7a45-94be-6bb7729a5b6c', '', '{"email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"unverified"}', '2026-12-24 22:23:51+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa27-4d61-7db8-8d00-5b91893c2b58', 'platform', 'organization.created', '', '', '01a2aa27-4d60-7edf-8033-aa260306ba45', NULL, '', '{"name":"Café Münster","paid":"true","plan":"professional","planSource":"subscription","slug":"cafe-munster","status":"pending"}', '2026-12-24 22:23:51+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa27-4d64-7191-9e92-22433dee3f4e', 'platform', 'membership.created', '', '', '01a2aa27-4d60-7edf-8033-aa260306ba45', '01a2aa27-4d58-7a45-94be-6bb7729a5b6c', '', '{"email":"owner@example.com","role":"owner"}', '2026-12-24 22:23:51+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa27-4d64-7972-9f81-01d13fc3dac1', 'platform', 'subscription.updated', '', '', '01a2aa27-4d60-7edf-8033-aa260306ba45', NULL, '', '{"currentPeriodEnd":"2027-01-24T22:23:51Z","name":"Café Münster","paid":"true","plan":"professional","planSource":"subscription","previousPaid":"false","previousPlanSource":"none","slug":"cafe-munster","status":"pending"}', '2026-12-24 22:23:51+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa27-4d9f-7480-852d-2e84f7bdfe15', 'platform', 'user.verified', '01a2aa27-4d58-7a45-94be-6bb7729a5b6c', 'owner@example.com', NULL, '01a2aa27-4d58-7a45-94be-6bb7729a5b6c', '127.0.0.1', '{"email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active"}', '2026-12-24 22:23:51+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa27-4da2-7d2a-9262-5aede02a0455', 'platform', 'organization.activated', '01a2aa27-4d58-7a45-94be-6bb7729a5b6c', 'owner@example.com', '01a2aa27-4d60-7edf-8033-aa260306ba45', NULL, '127.0.0.1', '{"name":"Café Münster","paid":"true","plan":"professional","planSource":"subscription","slug":"cafe-munster","status":"active"}', '2026-12-24 22:23:51+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa27-4da8-72b1-8724-e4efa1a741e9', 'platform', 'session.created', '01a2aa27-4d58-7a45-94be-6bb7729a5b6c', 'owner@example.com', '01a2aa27-4d60-7edf-8033-aa260306ba45', '01a2aa27-4d58-7a45-94be-6bb7729a5b6c', '127.0.0.1', '{"device":"Firefox on macOS","email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active","way":"activation"}', '2026-12-24 22:23:51+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa27-4db6-76f6-9df0-24bc9e20b269', 'platform', 'user.updated', '01a2aa27-4d58-7a45-94be-6bb7729a5b6c', 'owner@example.com', '01a2aa27-4d60-7edf-8033-aa260306ba45', '01a2aa27-4d58-7a45-94be-6bb7729a5b6c', '127.0.0.1', '{"email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active"}', '2026-12-24 22:23:51+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa27-4df1-7585-badf-92184f793103', 'platform', 'session.created', '01a2aa27-4d58-7a45-94be-6bb7729a5b6c', 'owner@example.com', '01a2aa27-4d60-7edf-8033-aa260306ba45', '01a2aa27-4d58-7a45-94be-6bb7729a5b6c', '127.0.0.1', '{"device":"Firefox on macOS","email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active","way":"password"}', '2026-12-24 22:23:51+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa27-4e01-75d8-ad3e-bdeba16209a0', 'platform', 'passkey.added', '01a2aa27-4d58-7a45-94be-6bb7729a5b6c', 'owner@example.com', '01a2aa27-4d60-7edf-8033-aa260306ba45', '01a2aa27-4d58-7a45-94be-6bb7729a5b6c', '127.0.0.1', '{"change":"The passkey “Firefox on macOS” was added to your account.","email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active"}', '2026-12-24 22:23:51+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa27-4e06-71a5-8f81-e2682186e451', 'platform', 'admin.app_created', '', 'admin key', NULL, NULL, '127.0.0.1', '{"app":"Ledger","clientId":"app_tyelpybaprt1vzosltpvmrhw"}', '2026-12-24 22:23:51+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa27-4e23-76c0-a4a3-512348cb459b', 'platform', 'session.created', '01a2aa27-4d58-7a45-94be-6bb7729a5b6c', 'owner@example.com', '01a2aa27-4d60-7edf-8033-aa260306ba45', '01a2aa27-4d58-7a45-94be-6bb7729a5b6c', '127.0.0.1', '{"device":"Firefox on macOS","email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active","way":"password"}', '2026-12-24 22:23:51+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa27-4e33-7c7b-801a-d97aee90e8ba', 'platform', 'consent.granted', '01a2aa27-4d58-7a45-94be-6bb7729a5b6c', 'owner@example.com', '01a2aa27-4d60-7edf-8033-aa260306ba45', '01a2aa27-4d58-7a45-94be-6bb7729a5b6c', '127.0.0.1', '{"app":"Ledger","clientId":"app_tyelpybaprt1vzosltpvmrhw","email":"owner@example.com","firstName":"Test","lastName":"Buyer","scope":"email offline_access openid profile","state":"active"}', '2026-12-24 22:23:51+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa27-4ea7-780b-8040-8face4d38a45', 'platform', 'mfa.enabled', '01a2aa27-4d58-7a45-94be-6bb7729a5b6c', 'owner@example.com', '01a2aa27-4d60-7edf-8033-aa260306ba45', '01a2aa27-4d58-7a45-94be-6bb7729a5b6c', '127.0.0.1', '{"change":"An authenticator app was turned on as your second factor.","email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active"}', '2026-12-24 22:24:21+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa27-4ee6-79cb-a3b1-69cb0908e646', '01a2aa27-4d60-7edf-8033-aa260306ba45', 'user.created', '', '', NULL, '01a2aa27-4ee5-7532-a10b-b183a2d0a7eb', '127.0.0.1', '{"email":"owner@example.com","firstName":"Test","lastName":"User","state":"unverified"}', '2026-12-24 22:24:21+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa27-4ef3-76e4-89ac-0579f57c7f37', '01a2aa27-4d60-7edf-8033-aa260306ba45', 'user.verified', '01a2aa27-4ee5-7532-a10b-b183a2d0a7eb', 'owner@example.com', NULL, '01a2aa27-4ee5-7532-a10b-b183a2d0a7eb', '127.0.0.1', '{"email":"owner@example.com","firstName":"Test","lastName":"User","state":"active"}', '2026-12-24 22:24:21+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa27-4ef4-7f00-bbf9-f0bc402ea4b6', '01a2aa27-4d60-7edf-8033-aa260306ba45', 'organization.created', '01a2aa27-4ee5-7532-a10b-b183a2d0a7eb', 'owner@example.com', '01a2aa27-4ef3-7c61-a526-94a8cfd8d7bb', NULL, '127.0.0.1', '{"name":"Corner Shop","slug":"corner-shop","status":"active"}', '2026-12-24 22:24:21+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa27-4ef7-7273-942f-a12e418903c8', '01a2aa27-4d60-7edf-8033-aa260306ba45', 'membership.created', '01a2aa27-4ee5-7532-a10b-b183a2d0a7eb', 'owner@example.com', '01a2aa27-4ef3-7c61-a526-94a8cfd8d7bb', '01a2aa27-4ee5-7532-a10b-b183a2d0a7eb', '127.0.0.1', '{"email":"owner@example.com","role":"owner"}', '2026-12-24 22:24:21+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa27-4efb-75e0-ad7d-9050717f84fb', '01a2aa27-4d60-7edf-8033-aa260306ba45', 'session.created', '01a2aa27-4ee5-7532-a10b-b183a2d0a7eb', 'owner@example.com', '01a2aa27-4ef3-7c61-a526-94a8cfd8d7bb', '01a2aa27-4ee5-7532-a10b-b183a2d0a7eb', '127.0.0.1', '{"device":"Firefox on macOS","email":"owner@example.com","firstName":"Test","lastName":"User","state":"active","way":"verification"}', '2026-12-24 22:24:21+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa27-4f0c-760f-bf96-2149c50da784', '01a2aa27-4d60-7edf-8033-aa260306ba45', 'wholesale.applied', '01a2aa27-4ee5-7532-a10b-b183a2d0a7eb', 'owner@example.com', '01a2aa27-4d60-7edf-8033-aa260306ba45', '01a2aa27-4ee5-7532-a10b-b183a2d0a7eb', '127.0.0.1', '{"accountType":"retail","businessType":"Grocer","companyName":"Corner Shop","email":"owner@example.com","firstName":"Test","lastName":"User","state":"active"}', '2026-12-24 22:24:21+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa27-4f17-76dd-8748-568f08c6a150', '01a2aa27-4d60-7edf-8033-aa260306ba45', 'wholesale.approved', '01a2aa27-4d58-7a45-94be-6bb7729a5b6c', 'owner@example.com', '01a2aa27-4d60-7edf-8033-aa260306ba45', '01a2aa27-4ee5-7532-a10b-b183a2d0a7eb', '127.0.0.1', '{"accountType":"wholesale","businessType":"Grocer","companyName":"Corner Shop","email":"owner@example.com","firstName":"Test","lastName":"User","paymentTerms":"Net 30","priceList":"Trade","state":"active"}', '2026-12-24 22:24:21+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa27-4f24-7886-9704-f3d3b739e7af', 'platform', 'invite.sent', '01a2aa27-4d58-7a45-94be-6bb7729a5b6c', 'owner@example.com', '01a2aa27-4d60-7edf-8033-aa260306ba45', NULL, '127.0.0.1', '{"email":"books@example.com","role":"accountant"}', '2026-12-24 22:24:21+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa27-4f55-72c7-85c9-0541dadb43a9', 'platform', 'user.created', '', '', NULL, '01a2aa27-4f54-7952-9f86-5d358f728ddc', '127.0.0.1', '{"email":"books@example.com","firstName":"Test","lastName":"Colleague","state":"unverified"}', '2026-12-24 22:24:21+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa27-4f57-71f3-9f90-67640421d08e', 'platform', 'user.verified', '01a2aa27-4f54-7952-9f86-5d358f728ddc', 'books@example.com', NULL, '01a2aa27-4f54-7952-9f86-5d358f728ddc', '127.0.0.1', '{"email":"books@example.com","firstName":"Test","lastName":"Colleague","state":"active"}', '2026-12-24 22:24:21+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa27-4f5b-7310-98fd-cfba6f4164cf', 'platform', 'membership.created', '01a2aa27-4f54-7952-9f86-5d358f728ddc', 'books@example.com', '01a2aa27-4d60-7edf-8033-aa260306ba45', '01a2aa27-4f54-7952-9f86-5d358f728ddc', '127.0.0.1', '{"email":"books@example.com","role":"accountant"}', '2026-12-24 22:24:21+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa27-4f5c-7b9e-8718-c89c737f2632', 'platform', 'session.created', '01a2aa27-4f54-7952-9f86-5d358f728ddc', 'books@example.com', '01a2aa27-4d60-7edf-8033-aa260306ba45', '01a2aa27-4f54-7952-9f86-5d358f728ddc', '127.0.0.1', '{"device":"Firefox on macOS","email":"books@example.com","firstName":"Test","lastName":"Colleague","state":"active","way":"invitation"}', '2026-12-24 22:24:21+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa27-4f79-7c36-b077-3d6c047d14dc', 'platform', 'invite.sent', '01a2aa27-4d58-7a45-94be-6bb7729a5b6c', 'owner@example.com', '01a2aa27-4d60-7edf-8033-aa260306ba45', NULL, '127.0.0.1', '{"email":"invited@example.com","role":"viewer"}', '2026-12-24 22:24:21+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa27-50c5-7dd6-9baf-fbcc8ad3aa1d', 'platform', 'admin.key_created', '', 'admin key', NULL, NULL, '127.0.0.1', '{"keyId":"01a2aa27-50c5-75f6-8451-53b45168ec5e","name":"Backend","scope":"read write usage"}', '2026-12-24 22:24:21+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa27-50c9-7bc3-abc9-980f040aad27', 'platform', 'admin.plan_granted', '', 'admin key', '01a2aa27-50b3-797a-9583-1a8fd95bde71', NULL, '127.0.0.1', '{"name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","slug":"acme","status":"active","trialEndsAt":"2027-01-07T22:24:21Z"}', '2026-12-24 22:24:21+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa27-50cb-71ae-b87b-0a246fe87c60', 'platform', 'subscription.updated', '', 'admin key', '01a2aa27-50b3-797a-9583-1a8fd95bde71', NULL, '127.0.0.1', '{"name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","previousPaid":"false","previousPlan":"starter","previousPlanSource":"trial","previousStatus":"trialing","slug":"acme","status":"active","trialEndsAt":"2027-01-07T22:24:21Z"}', '2026-12-24 22:24:21+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa27-50d3-7f37-a1f0-1f6967d04717', 'platform', 'domain.added', '01a2aa27-509d-7707-99ae-a5b650724f1f', 'it@acme.example', '01a2aa27-50b3-797a-9583-1a8fd95bde71', NULL, '127.0.0.1', '{"domain":"acme.example","name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","slug":"acme","status":"active"}', '2026-12-24 22:24:21+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa27-50d8-7692-be4c-982037f21768', 'platform', 'organization.domain_verified', '', 'admin key', '01a2aa27-50b3-797a-9583-1a8fd95bde71', NULL, '127.0.0.1', '{"domain":"acme.example","name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","slug":"acme","status":"active"}', '2026-12-24 22:24:21+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa27-51fc-716c-bac5-f5d3b4c08cb3', 'platform', 'organization.sso_updated', '01a2aa27-509d-7707-99ae-a5b650724f1f', 'it@acme.example', '01a2aa27-50b3-797a-9583-1a8fd95bde71', NULL, '127.0.0.1', '{"enabled":"true","enforce":"false","issuer":"https://idp.example/acme","name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","protocol":"saml","slug":"acme","status":"active"}', '2026-12-24 22:24:21+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa27-5246-7613-9c19-b5d798ca8873', 'platform', 'organization.sso_updated', '01a2aa27-509d-7707-99ae-a5b650724f1f', 'it@acme.example', '01a2aa27-50b3-797a-9583-1a8fd95bde71', NULL, '127.0.0.1', '{"enabled":"true","enforce":"true","issuer":"https://idp.example/acme","name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","protocol":"saml","slug":"acme","status":"active"}', '2026-12-24 22:24:21+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa27-4f9b-7e2d-b5df-33e19885b005', 'platform', 'user.created', '', '', NULL, '01a2aa27-4f9b-76d1-86eb-f69ae4c232f3', '', '{"email":"buyer@example.com","firstName":"Test","lastName":"Buyer","state":"unverified"}', '2026-12-24 22:24:21+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa27-4f9d-782a-bb32-59360ba3126a', 'platform', 'organization.created', '', '', '01a2aa27-4f9d-72cf-b2d5-59998195e6fa', NULL, '', '{"name":"Waiting","paid":"true","plan":"starter","planSource":"subscription","slug":"waiting","status":"pending"}', '2026-12-24 22:24:21+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa27-4fa3-756d-8015-569a7754a58c', 'platform', 'membership.created', '', '', '01a2aa27-4f9d-72cf-b2d5-59998195e6fa', '01a2aa27-4f9b-76d1-86eb-f69ae4c232f3', '', '{"email":"buyer@example.com","role":"owner"}', '2026-12-24 22:24:21+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa27-4fa4-79df-95d0-0fcb9373f747', 'platform', 'subscription.updated', '', '', '01a2aa27-4f9d-72cf-b2d5-59998195e6fa', NULL, '', '{"currentPeriodEnd":"2027-01-24T22:24:21Z","name":"Waiting","paid":"true","plan":"starter","planSource":"subscription","previousPaid":"false","previousPlanSource":"none","slug":"waiting","status":"pending"}', '2026-12-24 22:24:21+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa27-509e-7155-8967-6c67177c2972', 'platform', 'user.created', '', '', NULL, '01a2aa27-509d-7707-99ae-a5b650724f1f', '127.0.0.1', '{"email":"it@acme.example","firstName":"Test","lastName":"User","state":"unverified"}', '2026-12-24 22:24:21+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa27-50b3-749a-98b2-4113aadd7101', 'platform', 'user.verified', '01a2aa27-509d-7707-99ae-a5b650724f1f', 'it@acme.example', NULL, '01a2aa27-509d-7707-99ae-a5b650724f1f', '127.0.0.1', '{"email":"it@acme.example","firstName":"Test","lastName":"User","state":"active"}', '2026-12-24 22:24:21+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa27-50b4-7cc5-a50d-dfdf036bb2d8', 'platform', 'organization.created', '01a2aa27-509d-7707-99ae-a5b650724f1f', 'it@acme.example', '01a2aa27-50b3-797a-9583-1a8fd95bde71', NULL, '127.0.0.1', '{"name":"Acme","paid":"false","plan":"starter","planSource":"trial","slug":"acme","status":"trialing"}', '2026-12-24 22:24:21+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa27-50b6-7d39-80a4-8a1d97410559', 'platform', 'membership.created', '01a2aa27-509d-7707-99ae-a5b650724f1f', 'it@acme.example', '01a2aa27-50b3-797a-9583-1a8fd95bde71', '01a2aa27-509d-7707-99ae-a5b650724f1f', '127.0.0.1', '{"email":"it@acme.example","role":"owner"}', '2026-12-24 22:24:21+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa27-50bc-76db-96a0-bade9bb3c1b9', 'platform', 'session.created', '01a2aa27-509d-7707-99ae-a5b650724f1f', 'it@acme.example', '01a2aa27-50b3-797a-9583-1a8fd95bde71', '01a2aa27-509d-7707-99ae-a5b650724f1f', '127.0.0.1', '{"device":"Firefox on macOS","email":"it@acme.example","firstName":"Test","lastName":"User","state":"active","way":"verification"}', '2026-12-24 22:24:21+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa27-5217-7107-808e-ea8bcd798d38', 'platform', 'user.created', '', '', NULL, '01a2aa27-5216-7b19-80b0-7e81dade740f', '127.0.0.1', '{"email":"employee@acme.example","firstName":"","lastName":"","state":"unverified"}', '2026-12-24 22:24:21+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa27-521b-77ae-9139-3c16568b0828', 'platform', 'user.verified', '01a2aa27-5216-7b19-80b0-7e81dade740f', 'employee@acme.example', NULL, '01a2aa27-5216-7b19-80b0-7e81dade740f', '127.0.0.1', '{"email":"employee@acme.example","firstName":"","lastName":"","state":"active"}', '2026-12-24 22:24:21+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa27-5226-7dab-be74-1d2d41c5fb97', 'platform', 'membership.created', '', 'single sign-on', '01a2aa27-50b3-797a-9583-1a8fd95bde71', '01a2aa27-5216-7b19-80b0-7e81dade740f', '127.0.0.1', '{"email":"employee@acme.example","role":"accountant"}', '2026-12-24 22:24:21+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa27-5228-7b5d-984d-bb6507875b42', 'platform', 'session.created', '01a2aa27-5216-7b19-80b0-7e81dade740f', 'employee@acme.example', '01a2aa27-50b3-797a-9583-1a8fd95bde71', '01a2aa27-5216-7b19-80b0-7e81dade740f', '127.0.0.1', '{"device":"Firefox on macOS","email":"employee@acme.example","firstName":"","lastName":"","state":"active","way":"single_sign_on"}', '2026-12-24 22:24:21+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa27-5258-7a4a-9274-0b8dff62f7cf', 'platform', 'user.updated', '', 'key Backend', NULL, '01a2aa27-5216-7b19-80b0-7e81dade740f', '127.0.0.1', '{"actorKeyId":"01a2aa27-50c5-75f6-8451-53b45168ec5e","email":"employee@acme.example","externalId":"crm-1","firstName":"","lastName":"","state":"active"}', '2026-12-24 22:24:21+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa27-5269-7482-bce4-adb3e9cd549b', 'platform', 'key.created', '01a2aa27-509d-7707-99ae-a5b650724f1f', 'it@acme.example', '01a2aa27-50b3-797a-9583-1a8fd95bde71', NULL, '127.0.0.1', '{"keyId":"01a2aa27-5268-78da-a73b-f4a8fa096e37","name":"Program","scope":"report:view"}', '2026-12-24 22:24:21+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa27-5278-7301-8963-b9da983044d1', 'platform', 'organization.scim_token_created', '01a2aa27-509d-7707-99ae-a5b650724f1f', 'it@acme.example', '01a2aa27-50b3-797a-9583-1a8fd95bde71', NULL, '127.0.0.1', '{"name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","slug":"acme","status":"active"}', '2026-12-24 22:24:21+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa27-5286-75c7-845a-0a1323f942d8', 'platform', 'user.created', '', 'directory sync', NULL, '01a2aa27-5282-7418-8d67-26809f3df6e0', '127.0.0.1', '{"email":"listed@acme.example","firstName":"","lastName":"","state":"unverified"}', '2026-12-24 22:24:21+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa27-528d-720b-a748-631f33d97c4d', 'platform', 'membership.created', '', 'directory sync', '01a2aa27-50b3-797a-9583-1a8fd95bde71', '01a2aa27-5282-7418-8d67-26809f3df6e0', '127.0.0.1', '{"email":"listed@acme.example","role":"viewer"}', '2026-12-24 22:24:21+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa27-52fd-71fa-84b3-b83032909859', 'platform', 'scim.group_created', '', 'directory sync', '01a2aa27-50b3-797a-9583-1a8fd95bde71', NULL, '127.0.0.1', '{"group":"Finance","name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","slug":"acme","status":"active"}', '2026-12-24 22:24:21+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa27-5305-711b-b1b7-c9dbc4237913', 'platform', 'membership.updated', '', 'directory sync', '01a2aa27-50b3-797a-9583-1a8fd95bde71', '01a2aa27-5282-7418-8d67-26809f3df6e0', '127.0.0.1', '{"email":"listed@acme.example","previousRole":"viewer","role":"accountant"}', '2026-12-24 22:24:21+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa27-5311-7e5d-97c5-bbb04539131e', 'platform', 'invite.sent', '01a2aa27-4d58-7a45-94be-6bb7729a5b6c', 'owner@example.com', '01a2aa27-4d60-7edf-8033-aa260306ba45', NULL, '127.0.0.1', '{"email":"queued@example.com","role":"viewer"}', '2026-12-24 22:24:21+00');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (1, 0, true, '2026-12-24 22:23:51.593374');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (2, 1, true, '2026-12-24 22:23:51.601599');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (3, 2, true, '2026-12-24 22:23:51.630523');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (4, 3, true, '2026-12-24 22:23:51.67264');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (5, 4, true, '2026-12-24 22:23:51.708831');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (6, 5, true, '2026-12-24 22:23:51.724509');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (7, 6, true, '2026-12-24 22:23:51.812698');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (8, 7, true, '2026-12-24 22:23:51.821292');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (9, 8, true, '2026-12-24 22:23:51.83224');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (10, 9, true, '2026-12-24 22:23:51.848958');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (11, 10, true, '2026-12-24 22:23:51.870735');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (12, 11, true, '2026-12-24 22:23:51.902585');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (13, 12, true, '2026-12-24 22:23:51.986536');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (14, 13, true, '2026-12-24 22:23:52.002499');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (15, 14, true, '2026-12-24 22:23:52.052621');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (16, 15, true, '2026-12-24 22:23:52.089141');
INSERT INTO foyer.idempotency_keys (id, sealed, created_at) VALUES ('sccjjKLhHYMEuL5dt2Pp2T_6SBTkaUM7Nr1BnGK-dsE', 'v1.NJq27fn-SrBgHpxakzxksyhdwI7cJcp6T1CBuj4R8nDic44eTLJwx8DLl391yslZ60wh6kRhvD-iaa5fhSoKiXqMIXlmzzfDBbK5YAVlOOvscA7cAGxt8glFKu-5Nl85WfsbKCO6sXNyeZC291_uxi_GpyN0xVyJHbyGrQuX3bw-oQn9XrTHrVVNzJZaqWg4379dTGr4uGkkF7IQ7AiaOf6T2V8a2nMSfe77', '2026-12-24 22:24:21+00');
INSERT INTO foyer.invites (id, realm, org_id, email, role, inviter_id, digest, created_at, expires_at, accepted_at) VALUES ('01a2aa27-4f23-76f3-9fbd-d83c227cffd2', 'platform', '01a2aa27-4d60-7edf-8033-aa260306ba45', 'books@example.com', 'accountant', '01a2aa27-4d58-7a45-94be-6bb7729a5b6c', '_0Rf4RLRAM0WZ46BhBNXk7UtMMMSnLwxVT7AuNXA8DA', '2026-12-24 22:24:21+00', '2026-12-31 22:24:21+00', '2026-12-24 22:24:21+00');
INSERT INTO foyer.invites (id, realm, org_id, email, role, inviter_id, digest, created_at, expires_at, accepted_at) VALUES ('01a2aa27-4f77-77df-bfa2-7df98d8fedba', 'platform', '01a2aa27-4d60-7edf-8033-aa260306ba45', 'invited@example.com', 'viewer', '01a2aa27-4d58-7a45-94be-6bb7729a5b6c', 'Benm71dYrNlwetceWV5bJnBLii_ridMYikDXNVdwQ00', '2026-12-24 22:24:21+00', '2026-12-31 22:24:21+00', NULL);
INSERT INTO foyer.invites (id, realm, org_id, email, role, inviter_id, digest, created_at, expires_at, accepted_at) VALUES ('01a2aa27-5311-76a3-87a1-d409a63d1f5f', 'platform', '01a2aa27-4d60-7edf-8033-aa260306ba45', 'queued@example.com', 'viewer', '01a2aa27-4d58-7a45-94be-6bb7729a5b6c', 'g_I7YZXm6BwO_3wCqhwiZkJa3MEAqIFxAbePuP2kKM4', '2026-12-24 22:24:21+00', '2026-12-31 22:24:21+00', NULL);
INSERT INTO foyer.known_plans (id, terms) VALUES ('starter', '{"ID":"starter","Name":"Starter","Description":"For small teams that are getting going.","Amount":2900,"Currency":"USD","Interval":"month","PriceID":"price_starter","Limits":{"units":50},"Prices":null,"PerSeat":false,"Free":false,"Trial":false,"Recommended":false,"Retired":false,"ContactURL":"","Features":null,"Highlights":null,"Quotas":null,"Labels":null}');
INSERT INTO foyer.known_plans (id, terms) VALUES ('professional', '{"ID":"professional","Name":"Professional","Description":"For growing teams that need more room.","Amount":7900,"Currency":"USD","Interval":"month","PriceID":"price_professional","Limits":{"units":200},"Prices":null,"PerSeat":false,"Free":false,"Trial":false,"Recommended":false,"Retired":false,"ContactURL":"","Features":null,"Highlights":null,"Quotas":null,"Labels":null}');
INSERT INTO foyer.known_plans (id, terms) VALUES ('free', '{"ID":"free","Name":"Free","Description":"For trying things out.","Amount":0,"Currency":"USD","Interval":"month","PriceID":"","Limits":{"projects":3,"seats":2},"Prices":null,"PerSeat":false,"Free":true,"Trial":false,"Recommended":false,"Retired":false,"ContactURL":"","Features":null,"Highlights":null,"Quotas":{"api_calls":1000},"Labels":{"api_calls":{"One":"API call","Other":"API calls"},"projects":{"One":"project","Other":"projects"}}}');
INSERT INTO foyer.known_plans (id, terms) VALUES ('team', '{"ID":"team","Name":"Team","Description":"For one office.","Amount":1200,"Currency":"USD","Interval":"month","PriceID":"price_team_month","Limits":{"projects":20,"seats":5},"Prices":[{"ID":"price_team_month","Interval":"month","Amount":1200},{"ID":"price_team_year","Interval":"year","Amount":12000}],"PerSeat":true,"Free":false,"Trial":true,"Recommended":true,"Retired":false,"ContactURL":"","Features":["api"],"Highlights":null,"Quotas":{"api_calls":100000},"Labels":{"api_calls":{"One":"API call","Other":"API calls"},"projects":{"One":"project","Other":"projects"}}}');
INSERT INTO foyer.known_plans (id, terms) VALUES ('business', '{"ID":"business","Name":"Business","Description":"For all of them.","Amount":19900,"Currency":"USD","Interval":"month","PriceID":"price_business_month","Limits":{"projects":-1,"seats":-1},"Prices":[{"ID":"price_business_month","Interval":"month","Amount":19900},{"ID":"price_business_year","Interval":"year","Amount":199000}],"PerSeat":false,"Free":false,"Trial":false,"Recommended":false,"Retired":false,"ContactURL":"","Features":["api","sso"],"Highlights":["Priority support"],"Quotas":{"api_calls":5000000},"Labels":{"api_calls":{"One":"API call","Other":"API calls"},"projects":{"One":"project","Other":"projects"}}}');
INSERT INTO foyer.known_plans (id, terms) VALUES ('enterprise', '{"ID":"enterprise","Name":"Enterprise","Description":"On your own terms.","Amount":0,"Currency":"USD","Interval":"month","PriceID":"","Limits":null,"Prices":null,"PerSeat":false,"Free":false,"Trial":false,"Recommended":false,"Retired":false,"ContactURL":"mailto:sales@example.com","Features":["api","sso"],"Highlights":["Invoicing","A named contact"],"Quotas":{"api_calls":-1},"Labels":{"api_calls":{"One":"API call","Other":"API calls"},"projects":{"One":"project","Other":"projects"}}}');
INSERT INTO foyer.known_plans (id, terms) VALUES ('early', '{"ID":"early","Name":"Early","Description":"","Amount":500,"Currency":"USD","Interval":"month","PriceID":"price_early","Limits":null,"Prices":null,"PerSeat":false,"Free":false,"Trial":false,"Recommended":false,"Retired":true,"ContactURL":"","Features":null,"Highlights":null,"Quotas":null,"Labels":{"api_calls":{"One":"API call","Other":"API calls"},"projects":{"One":"project","Other":"projects"}}}');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('20894', '*');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('20897', '01a2aa27-4def-7a43-80fc-0c58ceba000c');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('20897', '01a2aa27-4d58-7a45-94be-6bb7729a5b6c');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('20904', '01a2aa27-4ee5-7532-a10b-b183a2d0a7eb');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('20904', '01a2aa27-4ee5-7532-a10b-b183a2d0a7eb');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('20909', '01a2aa27-4ee5-7532-a10b-b183a2d0a7eb');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('20912', '01a2aa27-4ee5-7532-a10b-b183a2d0a7eb');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('20919', '01a2aa27-4f54-7952-9f86-5d358f728ddc');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('20919', '01a2aa27-4f54-7952-9f86-5d358f728ddc');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('20938', '01a2aa27-4f9b-76d1-86eb-f69ae4c232f3');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('20939', '01a2aa27-4f9d-72cf-b2d5-59998195e6fa');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('20946', '01a2aa27-509d-7707-99ae-a5b650724f1f');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('20946', '01a2aa27-509d-7707-99ae-a5b650724f1f');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('20952', '01a2aa27-50b3-797a-9583-1a8fd95bde71');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('20954', '01a2aa27-50b3-797a-9583-1a8fd95bde71');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('20957', '01a2aa27-50b3-797a-9583-1a8fd95bde71');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('20963', '01a2aa27-5216-7b19-80b0-7e81dade740f');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('20963', '01a2aa27-5216-7b19-80b0-7e81dade740f');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('20967', '01a2aa27-5228-7067-b274-d98d6c6a9080');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('20970', '01a2aa27-50b3-797a-9583-1a8fd95bde71');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('20973', '01a2aa27-50c5-75f6-8451-53b45168ec5e');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('20974', '01a2aa27-5216-7b19-80b0-7e81dade740f');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('20989', '01a2aa27-50b3-797a-9583-1a8fd95bde71');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('20989', '01a2aa27-4d60-7edf-8033-aa260306ba45');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('20989', '01a2aa27-4f9d-72cf-b2d5-59998195e6fa');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('20996', '01a2aa27-5282-7418-8d67-26809f3df6e0');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa27-4d6f-7832-8789-0491badcc933', 'platform', 'owner@example.com', 'activation', '', 'sent', 1, '', '2026-12-24 22:23:51+00', '2026-12-24 22:23:51+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa27-4da3-7904-95fe-8fcecf1ce71c', 'platform', 'owner@example.com', 'welcome', '', 'sent', 1, '', '2026-12-24 22:23:51+00', '2026-12-24 22:23:51+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa27-4e01-786f-8051-07473a550d80', 'platform', 'owner@example.com', 'security_notice', '', 'sent', 1, '', '2026-12-24 22:23:51+00', '2026-12-24 22:23:51+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa27-4e34-7233-83ab-7e3174751905', 'platform', 'owner@example.com', 'security_notice', '', 'sent', 1, '', '2026-12-24 22:23:51+00', '2026-12-24 22:23:51+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa27-4ea7-7b68-aca3-b53db7ddcee8', 'platform', 'owner@example.com', 'security_notice', '', 'sent', 1, '', '2026-12-24 22:24:21+00', '2026-12-24 22:24:21+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa27-4ee7-79f6-91fc-641b3b69911b', '01a2aa27-4d60-7edf-8033-aa260306ba45', 'owner@example.com', 'verification', '', 'sent', 1, '', '2026-12-24 22:24:21+00', '2026-12-24 22:24:21+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa27-4ef9-7018-baff-b68cbea648f3', '01a2aa27-4d60-7edf-8033-aa260306ba45', 'owner@example.com', 'welcome', '', 'sent', 1, '', '2026-12-24 22:24:21+00', '2026-12-24 22:24:21+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa27-4f0d-7499-a2ff-040e13aba456', 'platform', 'owner@example.com', 'wholesale_applied', '', 'sent', 1, '', '2026-12-24 22:24:21+00', '2026-12-24 22:24:21+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa27-4f18-72c2-beab-0e5ccf61d5dc', '01a2aa27-4d60-7edf-8033-aa260306ba45', 'owner@example.com', 'wholesale_approved', '', 'sent', 1, '', '2026-12-24 22:24:21+00', '2026-12-24 22:24:21+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa27-4f24-7c1f-b670-9cb4dca71591', 'platform', 'books@example.com', 'invite', '', 'sent', 1, '', '2026-12-24 22:24:21+00', '2026-12-24 22:24:21+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa27-4f57-79f6-a1c2-3b4fe830f4b4', 'platform', 'books@example.com', 'welcome', '', 'sent', 1, '', '2026-12-24 22:24:21+00', '2026-12-24 22:24:21+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa27-4f62-79c3-8682-547389a34a58', 'platform', 'books@example.com', 'reset', '', 'sent', 1, '', '2026-12-24 22:24:21+00', '2026-12-24 22:24:21+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa27-4f7a-706b-bc8f-ff85e6de51aa', 'platform', 'invited@example.com', 'invite', '', 'sent', 1, '', '2026-12-24 22:24:21+00', '2026-12-24 22:24:21+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa27-4faa-79f3-b00b-6c6c2fc95690', 'platform', 'buyer@example.com', 'activation', '', 'sent', 1, '', '2026-12-24 22:24:21+00', '2026-12-24 22:24:21+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa27-50a0-7472-af11-9b660d5f7762', 'platform', 'it@acme.example', 'verification', '', 'sent', 1, '', '2026-12-24 22:24:21+00', '2026-12-24 22:24:21+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa27-50b8-70bc-8f9e-2785882001b1', 'platform', 'it@acme.example', 'welcome', '', 'sent', 1, '', '2026-12-24 22:24:21+00', '2026-12-24 22:24:21+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa27-51ff-759d-b221-968f152011f5', 'platform', 'it@acme.example', 'sso_notice', '', 'sent', 1, '', '2026-12-24 22:24:21+00', '2026-12-24 22:24:21+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa27-521c-7a98-8cc7-73e54e73d471', 'platform', 'employee@acme.example', 'welcome', '', 'sent', 1, '', '2026-12-24 22:24:21+00', '2026-12-24 22:24:21+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa27-5247-78e3-9ab7-02b2654fedb8', 'platform', 'it@acme.example', 'sso_notice', '', 'sent', 1, '', '2026-12-24 22:24:21+00', '2026-12-24 22:24:21+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa27-5269-7867-af38-fec88cef51d4', 'platform', 'it@acme.example', 'security_notice', '', 'sent', 1, '', '2026-12-24 22:24:21+00', '2026-12-24 22:24:21+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa27-527a-7bf3-a4c9-c212934151ca', 'platform', 'it@acme.example', 'sso_notice', '', 'sent', 1, '', '2026-12-24 22:24:21+00', '2026-12-24 22:24:21+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa27-5312-7207-b5d2-628032773a3b', 'platform', 'queued@example.com', 'invite', 'v1.G7v0wPxCANd3QRgR5BSkqSkutd-tRrP5BC3VQlm6cVahAF-5XNdtsidK4R5UZipoAPnHwe2Zj6xJIop2TLSpf1_64AupI8QXw2OrnY8Qt725UN1eoQjMZHoE7SDiR91OvRm81hHySYik4rQjIvfru5FNy0bilhef64AEiljhGjQaVFJkVweaPLk3GkEt9wEiSy47LQZdDaoK7MWBbhCGe7Rc4gNCcbIcv2UFsCQ9SgeEmRP-70PFv4W9mx0qgmShz9fxKMeYbveyzwZuIBSVz80LJbCzLFImkIZBmsMRH5TKOUJydFLWObXEE5pXoM4uS5SQKEMjlYjyii3BsjVzgsdhiIQbNBM3YH9fuXBQQg-N8YDziihk2QUfLiGenXxa0CaLpecJsBF4JdjZgF-Tk8I', 'queued', 0, '', '2026-12-24 22:24:21+00', NULL);
INSERT INTO foyer.memberships (org_id, user_id, role, created_at) VALUES ('01a2aa27-4d60-7edf-8033-aa260306ba45', '01a2aa27-4d58-7a45-94be-6bb7729a5b6c', 'owner', '2026-12-24 22:23:51+00');
INSERT INTO foyer.memberships (org_id, user_id, role, created_at) VALUES ('01a2aa27-4ef3-7c61-a526-94a8cfd8d7bb', '01a2aa27-4ee5-7532-a10b-b183a2d0a7eb', 'owner', '2026-12-24 22:24:21+00');
INSERT INTO foyer.memberships (org_id, user_id, role, created_at) VALUES ('01a2aa27-4d60-7edf-8033-aa260306ba45', '01a2aa27-4f54-7952-9f86-5d358f728ddc', 'accountant', '2026-12-24 22:24:21+00');
INSERT INTO foyer.memberships (org_id, user_id, role, created_at) VALUES ('01a2aa27-4f9d-72cf-b2d5-59998195e6fa', '01a2aa27-4f9b-76d1-86eb-f69ae4c232f3', 'owner', '2026-12-24 22:24:21+00');
INSERT INTO foyer.memberships (org_id, user_id, role, created_at) VALUES ('01a2aa27-50b3-797a-9583-1a8fd95bde71', '01a2aa27-509d-7707-99ae-a5b650724f1f', 'owner', '2026-12-24 22:24:21+00');
INSERT INTO foyer.memberships (org_id, user_id, role, created_at) VALUES ('01a2aa27-50b3-797a-9583-1a8fd95bde71', '01a2aa27-5216-7b19-80b0-7e81dade740f', 'accountant', '2026-12-24 22:24:21+00');
INSERT INTO foyer.memberships (org_id, user_id, role, created_at) VALUES ('01a2aa27-50b3-797a-9583-1a8fd95bde71', '01a2aa27-5282-7418-8d67-26809f3df6e0', 'accountant', '2026-12-24 22:24:21+00');
INSERT INTO foyer.oauth_apps (id, client_id, name, type, source, first_party, audience, redirect_uris, post_logout_uris, scopes, secret_digest, used, created_at, updated_at) VALUES ('01a2aa27-4e04-74a9-9b64-8b42873c443d', 'app_tyelpybaprt1vzosltpvmrhw', 'Ledger', 'web', 'admin', false, 'platform', '["https://app.example.com/callback"]', NULL, NULL, 'nCwAx6ynT0XWMg6SSy4FaJsqD_gIaOpc9B4XkTomthY', false, '2026-12-24 22:23:51+00', '2026-12-24 22:23:51+00');
INSERT INTO foyer.oauth_grants (id, realm, app_id, user_id, session_id, epoch, org_id, resource, scopes, signed_in_at, single_factor, salt, counter, rotated_at, earlier_rotations, created_at, expires_at, connection_id) VALUES ('01a2aa27-4e2e-7c57-bac1-ab85f7a7fedf', 'platform', '01a2aa27-4e04-74a9-9b64-8b42873c443d', '01a2aa27-4d58-7a45-94be-6bb7729a5b6c', NULL, 0, '01a2aa27-4d60-7edf-8033-aa260306ba45', '', '["email","offline_access","openid","profile"]', '2026-12-24 22:23:51+00', true, 'GXvmiNeKIZ-t-m4rEkGgUEuchXktcuqeNzaO9ayX82o', 0, '2026-12-24 22:23:51+00', NULL, '2026-12-24 22:23:51+00', '2027-01-23 22:23:51+00', '');
INSERT INTO foyer.oauth_keys (id, sealed, created_at) VALUES ('01a2aa27-4e7c-7da0-9d88-9426156c28e1', 'v1.0qXLp4vnrtIJ99aH953sZWkaqwB2NcWLzQe62nQOwPvqVji_P3hpBM2zP3n6XqS8Dof9xDPN5cGa6dHfdbck4lvlOPxV3XAw5CbiCTbvmwxt9Ky2ZoCNnSy9blo95MEvYgEtyfIKo5U-_LnKjr8rbjNBolANqX0XvD66Gw0N1lfHA8xqTKY0wBHh3WPC4Mby1gvwLbbz5462XA3kgLnKixv5SdqGQGl7eP5AhEHuHq2roRmF2UQ5XC-gJja0VuSKG6BS3v0sVxjeKquMKtq5bkomuD4NuIxSCutfH68AhE9TMR6U3J-Xi0NKIwYRKTA12Tmw0ky_ZiA6d8cwo_uzxjaUe7r7ie-5nCtlYsoVUqRLbvZQqSMnEnVnMP5MK87HltkH1y4rwoV7-IfL0MYUKq8OJZPs71fKHjI6IaF2s8oyhTlb_2Iwww9L3EurAzPgsYEkERWoDwEgFtpD_HGEhWp4KSftvw8xcuenHYY31Ed7fhSVlQQlIy57vIFlO9T023l82adwBMmGOZxw3LlUNSBy72p0LcZXGdor5m7BX6V4bMmjWDhLFzlXdTixNh5iTJCkHyDt3mkUk5KX-fy4il8USFftKz9CBgxtoiOWxKEsoqV1KTiCzAj9WVzZPbJA9uLeI-rChEanb7roFLchT-c3cM11HaSMW7MBvFXX03QSJIDwcPm9ygufFEdmlbDEyJYJnMutldz3QrRiAWSebSvkXCSFLyBvwwMJdxU_sgEnYMeGCUFtSoVyxsaRhVIEUB2guKPTFr62jYErhrAfGWjSWxZjbASQaRBbq-4SMaDa3zeWCpM8KLgUGSkc5cozJ38KDq9IPXigELeI_0ADZl-49AYtN89LEY-JRh2Xxd4gbcVGTDnzcIZkQ_1pQZHDxgdeE78tL6iPaX8NDO8uGO1j2rdgqQYGuuXzEN-VPZj10dvA8t7njTJDSk8y7mQIp4zf1gIuWD-RE0gn6j-Q8zN73HpIuLI5qGsd2srG8u8grGvgk8YfA-EXxqpc3Ud9p5c7hkz0sBws3FlkzOHG_3i5cwB2k30iOqt1aho1GGq75thxGYvgfnV09EqoslmEZinseJVCyOYgBgnrgzMSEvGkvzLlAkGjH5V4tmTqnXHXaxBQ-y7crq6wWTdRWpG6z4sWBkMhqXseGbtlyo3ntDnjZZTUY1iKU0764T3yKwD-vgQG_0dbwGprm_unfPtyo-INhydOPoIwjZRfAsBccsEmd0gGHYLlNH_XVLmxXZKG9OPfx16v75em8wlGr1gXZh8EIZrB_o9nb8U0Ga1UV3mwWvZepPjxrgSHT2C7TeNECDW3t1lWbxVdhQHdIBm1TT55t7zfkwKHlGORtVAldSsCo1vS5vGxE4YhTQDh4y_DD1q8rRt27z5oDJ_FKKLDgUYf83ghKh0TmdU3H51tj63adDy-5dImS4R77bjeiBzSb51K3mk_z37zY3wEYp9iUJFyegmhvaXKgD7Wt1GI7y-Xpy1ssDGlbKV30i2TDtfmQ5oATnehPw3i_9kmKFRkT9LNxJr4_eOKE2UaNV0VVmMFaAMPWMzE9d2-uDSTrFidHyR7Y3N-8hFouoPp76NuK9imV9f4t_LxiVHXKAw5NrcHzyE', '2026-12-24 22:23:51+00');
INSERT INTO foyer.onboarding (org_id, completed, completed_at) VALUES ('01a2aa27-4d60-7edf-8033-aa260306ba45', '["profile","invite_member"]', NULL);
INSERT INTO foyer.passkeys (id, realm, user_id, credential_id, record, name, created_at, last_used_at) VALUES ('01a2aa27-4dff-79b8-b3d0-1978a5c2aadd', 'platform', '01a2aa27-4d58-7a45-94be-6bb7729a5b6c', 'MlRESVRNV0pGSjJOM1NKRDZXSElKNEZMUkg', '{"id":"MlRESVRNV0pGSjJOM1NKRDZXSElKNEZMUkg=","publicKey":"pQECAyYgASFYIKnsXlpGciG4vzn96ogLhnrX+CcMW4lgpORkV6XGwZpPIlggQQIpryLwkmXJjNB/ZmT+zAxCGRdE5Qh7h1BxmPoyMT4=","attestationType":"none","attestationFormat":"none","transport":["internal","hybrid"],"flags":{"userPresent":true,"userVerified":true,"backupEligible":false,"backupState":false},"authenticator":{"AAGUID":"AAAAAAAAAAAAAAAAAAAAAA==","attachment":"platform"},"attestation":{"clientDataJSON":"eyJjaGFsbGVuZ2UiOiJ3V2RhcF9feFBXZFZvbmhpY3AwRkFpcmczNkNmR0NvTDlwWHRvVC1QcTdzIiwib3JpZ2luIjoiaHR0cDovL2xvY2FsaG9zdDo4MDgwIiwidHlwZSI6IndlYmF1dGhuLmNyZWF0ZSJ9","clientDataHash":"tlGd2rVYi5+BC0Hy+GzlC5ViONxpChaQ3nGmLaeGKYE=","object":"o2NmbXRkbm9uZWdhdHRTdG10oGhhdXRoRGF0YVieSZYN5YgOjGh0NBcPZHZgW4/krrmihjLHmVzzuoMdl2NFAAAAAAAAAAAAAAAAAAAAAAAAAAAAGjJURElUTVdKRkoyTjNTSkQ2V0hJSjRGTFJIpQECAyYgASFYIKnsXlpGciG4vzn96ogLhnrX+CcMW4lgpORkV6XGwZpPIlggQQIpryLwkmXJjNB/ZmT+zAxCGRdE5Qh7h1BxmPoyMT4="}}', 'Firefox on macOS', '2026-12-24 22:23:51+00', NULL);
INSERT INTO foyer.provider_events (id, type, created_at) VALUES ('evt_RLRRKJWHC7USXQHABDDBSINUFH', 'customer.subscription.created', '2026-12-24 22:23:51+00');
INSERT INTO foyer.provider_events (id, type, created_at) VALUES ('evt_Z2YZSMZUG7AU6YCCFU7GYLPKEN', 'invoice.paid', '2026-12-24 22:23:51+00');
INSERT INTO foyer.provider_events (id, type, created_at) VALUES ('evt_IUTG3USFRDQXFQF2BKGZR2PR3V', 'checkout.session.completed', '2026-12-24 22:23:51+00');
INSERT INTO foyer.provider_events (id, type, created_at) VALUES ('evt_ZEMMKEWIXJRVRDC4REQ2BKJSKU', 'customer.subscription.created', '2026-12-24 22:24:21+00');
INSERT INTO foyer.provider_events (id, type, created_at) VALUES ('evt_KCIRWJPTDTBKBSXKNETWYAXG7Z', 'invoice.paid', '2026-12-24 22:24:21+00');
INSERT INTO foyer.provider_events (id, type, created_at) VALUES ('evt_OAIUVU7YU4E6DTYABKFBDFERAQ', 'checkout.session.completed', '2026-12-24 22:24:21+00');
INSERT INTO foyer.recovery_codes (user_id, digest) VALUES ('01a2aa27-4d58-7a45-94be-6bb7729a5b6c', 'YWtReLFYWgsftoMiUmynEm2jHa0XZxNqU3Df6YiMcUc');
INSERT INTO foyer.recovery_codes (user_id, digest) VALUES ('01a2aa27-4d58-7a45-94be-6bb7729a5b6c', 'nucnq_kIsE88PuT5Pw55ZDUKxPi1WVVz7KtPqKRW1zA');
INSERT INTO foyer.recovery_codes (user_id, digest) VALUES ('01a2aa27-4d58-7a45-94be-6bb7729a5b6c', 'p_pVFz5HZ1na2-23LPhZTFmZh8mxc6epVVKgLATYHIs');
INSERT INTO foyer.recovery_codes (user_id, digest) VALUES ('01a2aa27-4d58-7a45-94be-6bb7729a5b6c', 'EYZqbWdcnB3tySXUwWXF3S40IVSHyKAP7FuO8QLFLE4');
INSERT INTO foyer.recovery_codes (user_id, digest) VALUES ('01a2aa27-4d58-7a45-94be-6bb7729a5b6c', 'tWBquV1SykVsFIGnM15FZbPxdU1jIbC1IisQ1rAh7q4');
INSERT INTO foyer.recovery_codes (user_id, digest) VALUES ('01a2aa27-4d58-7a45-94be-6bb7729a5b6c', 'pDw6b00Pn05XIr3cBrEv_nc2Vb4lw8n4lWGGnoBG3Po');
INSERT INTO foyer.recovery_codes (user_id, digest) VALUES ('01a2aa27-4d58-7a45-94be-6bb7729a5b6c', 'qLK4SHYqM8B2TVKRzSpSX5ULMi_PD-qKhPdN_vL7Z-Y');
INSERT INTO foyer.recovery_codes (user_id, digest) VALUES ('01a2aa27-4d58-7a45-94be-6bb7729a5b6c', '4EzOf0AzLFjApoYR0cvJs265TSSuuIcR4omgWVoG8Ig');
INSERT INTO foyer.recovery_codes (user_id, digest) VALUES ('01a2aa27-4d58-7a45-94be-6bb7729a5b6c', 'X6DtpKEwOtcx6fwv4q_uRqP66Qg0-XX64idgewQWa1g');
INSERT INTO foyer.recovery_codes (user_id, digest) VALUES ('01a2aa27-4d58-7a45-94be-6bb7729a5b6c', 'ywiTX16lgbFBPqQ3xEB4jIVx7tZz_I-uyuQYHjq4vDA');
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (1, 'completed', 1, 300, '2026-12-24 22:23:52.135808+00', '2026-12-24 22:23:52.13143+00', '2026-12-24 22:23:52.142169+00', '2026-12-24 22:23:52.13143+00', 1, '{"subject": "sub_3OMIQ5KKPU2JFHCR76JCM4PYPR"}', '{vm_2026_12_24T22_23_52_106479}', NULL, 'sync_subscription', '{}', 'billing', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (2, 'completed', 1, 300, '2026-12-24 22:23:52.145483+00', '2026-12-24 22:23:52.135154+00', '2026-12-24 22:23:52.14898+00', '2026-12-24 22:23:52.135154+00', 1, '{"subject": "sub_3OMIQ5KKPU2JFHCR76JCM4PYPR"}', '{vm_2026_12_24T22_23_52_106479}', NULL, 'sync_subscription', '{}', 'billing', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (3, 'completed', 1, 300, '2026-12-24 22:23:52.145483+00', '2026-12-24 22:23:52.138419+00', '2026-12-24 22:23:52.179321+00', '2026-12-24 22:23:52.138419+00', 1, '{"subject": "cs_test_BTVFEHNCVZTD6FXUXMUEXJMYAJ"}', '{vm_2026_12_24T22_23_52_106479}', NULL, 'settle_checkout', '{}', 'billing', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (4, 'completed', 1, 300, '2026-12-24 22:23:52.168362+00', '2026-12-24 22:23:52.156048+00', '2026-12-24 22:23:52.183314+00', '2026-12-24 22:23:52.156048+00', 1, '{"subject": "sub_3OMIQ5KKPU2JFHCR76JCM4PYPR"}', '{vm_2026_12_24T22_23_52_106479}', NULL, 'sync_subscription', '{}', 'billing', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (5, 'completed', 1, 660, '2026-12-24 22:23:52.179443+00', '2026-12-24 22:23:52.176774+00', '2026-12-24 22:23:52.184781+00', '2026-12-24 22:23:52.176774+00', 1, '{"subject": "01a2aa27-4d6f-7832-8789-0491badcc933"}', '{vm_2026_12_24T22_23_52_106479}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (6, 'completed', 1, 660, '2026-12-24 22:23:52.234347+00', '2026-12-24 22:23:52.227924+00', '2026-12-24 22:23:52.240658+00', '2026-12-24 22:23:52.227924+00', 1, '{"subject": "01a2aa27-4da3-7904-95fe-8fcecf1ce71c"}', '{vm_2026_12_24T22_23_52_106479}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (7, 'completed', 1, 660, '2026-12-24 22:23:52.323127+00', '2026-12-24 22:23:52.321718+00', '2026-12-24 22:23:52.326439+00', '2026-12-24 22:23:52.321718+00', 1, '{"subject": "01a2aa27-4e01-786f-8051-07473a550d80"}', '{vm_2026_12_24T22_23_52_106479}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (8, 'completed', 1, 660, '2026-12-24 22:23:52.373691+00', '2026-12-24 22:23:52.372261+00', '2026-12-24 22:23:52.380945+00', '2026-12-24 22:23:52.372261+00', 1, '{"subject": "01a2aa27-4e34-7233-83ab-7e3174751905"}', '{vm_2026_12_24T22_23_52_106479}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (9, 'completed', 1, 1, '2026-12-24 22:23:52.439769+00', '2026-12-24 22:23:52.437058+00', '2026-12-24 22:23:52.447052+00', '2026-12-24 22:23:52.436833+00', 1, '{"subject": ""}', '{vm_2026_12_24T22_23_52_106479}', NULL, 'sweep', '{"periodic": true}', 'schedules', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (10, 'completed', 1, 1, '2026-12-24 22:23:52.439769+00', '2026-12-24 22:23:52.437058+00', '2026-12-24 22:23:52.449927+00', '2026-12-24 22:23:52.436833+00', 1, '{"subject": ""}', '{vm_2026_12_24T22_23_52_106479}', NULL, 'recount', '{"periodic": true}', 'schedules', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (11, 'completed', 1, 1, '2026-12-24 22:23:52.449902+00', '2026-12-24 22:23:52.437058+00', '2026-12-24 22:23:52.475087+00', '2026-12-24 22:23:52.436833+00', 1, '{"subject": ""}', '{vm_2026_12_24T22_23_52_106479}', NULL, 'clean_up', '{"periodic": true}', 'schedules', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (12, 'completed', 1, 660, '2026-12-24 22:23:52.491309+00', '2026-12-24 22:23:52.487892+00', '2026-12-24 22:23:52.552504+00', '2026-12-24 22:23:52.487892+00', 1, '{"subject": "01a2aa27-4ea7-7b68-aca3-b53db7ddcee8"}', '{vm_2026_12_24T22_23_52_106479}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (13, 'completed', 1, 660, '2026-12-24 22:23:52.553816+00', '2026-12-24 22:23:52.551781+00', '2026-12-24 22:23:52.558458+00', '2026-12-24 22:23:52.551781+00', 1, '{"subject": "01a2aa27-4ee7-79f6-91fc-641b3b69911b"}', '{vm_2026_12_24T22_23_52_106479}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (14, 'completed', 1, 660, '2026-12-24 22:23:52.574134+00', '2026-12-24 22:23:52.569248+00', '2026-12-24 22:23:52.578372+00', '2026-12-24 22:23:52.569248+00', 1, '{"subject": "01a2aa27-4ef9-7018-baff-b68cbea648f3"}', '{vm_2026_12_24T22_23_52_106479}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (15, 'completed', 1, 660, '2026-12-24 22:23:52.594423+00', '2026-12-24 22:23:52.589958+00', '2026-12-24 22:23:52.59961+00', '2026-12-24 22:23:52.589958+00', 1, '{"subject": "01a2aa27-4f0d-7499-a2ff-040e13aba456"}', '{vm_2026_12_24T22_23_52_106479}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (16, 'completed', 1, 660, '2026-12-24 22:23:52.60472+00', '2026-12-24 22:23:52.600394+00', '2026-12-24 22:23:52.609983+00', '2026-12-24 22:23:52.600394+00', 1, '{"subject": "01a2aa27-4f18-72c2-beab-0e5ccf61d5dc"}', '{vm_2026_12_24T22_23_52_106479}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (17, 'completed', 1, 660, '2026-12-24 22:23:52.623724+00', '2026-12-24 22:23:52.612979+00', '2026-12-24 22:23:52.628003+00', '2026-12-24 22:23:52.612979+00', 1, '{"subject": "01a2aa27-4f24-7c1f-b670-9cb4dca71591"}', '{vm_2026_12_24T22_23_52_106479}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (18, 'completed', 1, 660, '2026-12-24 22:23:52.670409+00', '2026-12-24 22:23:52.663885+00', '2026-12-24 22:23:52.676977+00', '2026-12-24 22:23:52.663885+00', 1, '{"subject": "01a2aa27-4f57-79f6-a1c2-3b4fe830f4b4"}', '{vm_2026_12_24T22_23_52_106479}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (19, 'completed', 1, 660, '2026-12-24 22:23:52.681714+00', '2026-12-24 22:23:52.674759+00', '2026-12-24 22:23:52.6927+00', '2026-12-24 22:23:52.674759+00', 1, '{"subject": "01a2aa27-4f62-79c3-8682-547389a34a58"}', '{vm_2026_12_24T22_23_52_106479}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (20, 'completed', 1, 660, '2026-12-24 22:23:52.700358+00', '2026-12-24 22:23:52.698147+00', '2026-12-24 22:23:52.703777+00', '2026-12-24 22:23:52.698147+00', 1, '{"subject": "01a2aa27-4f7a-706b-bc8f-ff85e6de51aa"}', '{vm_2026_12_24T22_23_52_106479}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (21, 'completed', 1, 300, '2026-12-24 22:23:52.715061+00', '2026-12-24 22:23:52.712567+00', '2026-12-24 22:23:52.718597+00', '2026-12-24 22:23:52.712567+00', 1, '{"subject": "sub_OTR7UPGWPPDFQBKQNAIRJ65W6Y"}', '{vm_2026_12_24T22_23_52_106479}', NULL, 'sync_subscription', '{}', 'billing', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (28, 'completed', 1, 660, '2026-12-24 22:23:53.346205+00', '2026-12-24 22:23:53.343553+00', '2026-12-24 22:23:53.35306+00', '2026-12-24 22:23:53.343553+00', 1, '{"subject": "01a2aa27-51ff-759d-b221-968f152011f5"}', '{vm_2026_12_24T22_23_52_106479}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (30, 'completed', 1, 660, '2026-12-24 22:23:53.420938+00', '2026-12-24 22:23:53.415899+00', '2026-12-24 22:23:53.42459+00', '2026-12-24 22:23:53.415899+00', 1, '{"subject": "01a2aa27-5247-78e3-9ab7-02b2654fedb8"}', '{vm_2026_12_24T22_23_52_106479}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (22, 'completed', 1, 300, '2026-12-24 22:23:52.725318+00', '2026-12-24 22:23:52.715624+00', '2026-12-24 22:23:52.738042+00', '2026-12-24 22:23:52.715624+00', 1, '{"subject": "sub_OTR7UPGWPPDFQBKQNAIRJ65W6Y"}', '{vm_2026_12_24T22_23_52_106479}', NULL, 'sync_subscription', '{}', 'billing', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (23, 'completed', 1, 300, '2026-12-24 22:23:52.725318+00', '2026-12-24 22:23:52.71816+00', '2026-12-24 22:23:52.74941+00', '2026-12-24 22:23:52.71816+00', 1, '{"subject": "cs_test_YSB2TYZLCGIDFCQKRJ5QOMSRTN"}', '{vm_2026_12_24T22_23_52_106479}', NULL, 'settle_checkout', '{}', 'billing', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (24, 'completed', 1, 300, '2026-12-24 22:23:52.742677+00', '2026-12-24 22:23:52.732465+00', '2026-12-24 22:23:52.751729+00', '2026-12-24 22:23:52.732465+00', 1, '{"subject": "sub_OTR7UPGWPPDFQBKQNAIRJ65W6Y"}', '{vm_2026_12_24T22_23_52_106479}', NULL, 'sync_subscription', '{}', 'billing', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (25, 'completed', 1, 660, '2026-12-24 22:23:52.749576+00', '2026-12-24 22:23:52.746885+00', '2026-12-24 22:23:52.754584+00', '2026-12-24 22:23:52.746885+00', 1, '{"subject": "01a2aa27-4faa-79f3-b00b-6c6c2fc95690"}', '{vm_2026_12_24T22_23_52_106479}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (26, 'completed', 1, 660, '2026-12-24 22:23:52.996198+00', '2026-12-24 22:23:52.99248+00', '2026-12-24 22:23:53.000731+00', '2026-12-24 22:23:52.99248+00', 1, '{"subject": "01a2aa27-50a0-7472-af11-9b660d5f7762"}', '{vm_2026_12_24T22_23_52_106479}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (27, 'completed', 1, 660, '2026-12-24 22:23:53.025334+00', '2026-12-24 22:23:53.016389+00', '2026-12-24 22:23:53.029527+00', '2026-12-24 22:23:53.016389+00', 1, '{"subject": "01a2aa27-50b8-70bc-8f9e-2785882001b1"}', '{vm_2026_12_24T22_23_52_106479}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (29, 'completed', 1, 660, '2026-12-24 22:23:53.387029+00', '2026-12-24 22:23:53.372963+00', '2026-12-24 22:23:53.398566+00', '2026-12-24 22:23:53.372963+00', 1, '{"subject": "01a2aa27-521c-7a98-8cc7-73e54e73d471"}', '{vm_2026_12_24T22_23_52_106479}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (33, 'available', 0, 660, NULL, '2026-12-24 22:23:53.618285+00', NULL, '2026-12-24 22:23:53.618285+00', 1, '{"subject": "01a2aa27-5312-7207-b5d2-628032773a3b"}', NULL, NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (31, 'completed', 1, 660, '2026-12-24 22:23:53.451948+00', '2026-12-24 22:23:53.449737+00', '2026-12-24 22:23:53.462743+00', '2026-12-24 22:23:53.449737+00', 1, '{"subject": "01a2aa27-5269-7867-af38-fec88cef51d4"}', '{vm_2026_12_24T22_23_52_106479}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (32, 'completed', 1, 660, '2026-12-24 22:23:53.470898+00', '2026-12-24 22:23:53.467018+00', '2026-12-24 22:23:53.478657+00', '2026-12-24 22:23:53.467018+00', 1, '{"subject": "01a2aa27-527a-7bf3-a4c9-c212934151ca"}', '{vm_2026_12_24T22_23_52_106479}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_migration (line, version, created_at) VALUES ('main', 1, '2026-12-24 22:23:51.736089+00');
INSERT INTO foyer.river_migration (line, version, created_at) VALUES ('main', 2, '2026-12-24 22:23:51.740281+00');
INSERT INTO foyer.river_migration (line, version, created_at) VALUES ('main', 3, '2026-12-24 22:23:51.757526+00');
INSERT INTO foyer.river_migration (line, version, created_at) VALUES ('main', 4, '2026-12-24 22:23:51.761054+00');
INSERT INTO foyer.river_migration (line, version, created_at) VALUES ('main', 5, '2026-12-24 22:23:51.773488+00');
INSERT INTO foyer.river_migration (line, version, created_at) VALUES ('main', 6, '2026-12-24 22:23:51.799887+00');
INSERT INTO foyer.river_migration (line, version, created_at) VALUES ('main', 7, '2026-12-24 22:23:51.80303+00');
INSERT INTO foyer.river_migration (line, version, created_at) VALUES ('main', 8, '2026-12-24 22:23:51.81106+00');
INSERT INTO foyer.river_queue (name, created_at, metadata, paused_at, updated_at) VALUES ('storage', '2026-12-24 22:23:52.117454+00', '{}', NULL, '2026-12-24 22:23:53.562151+00');
INSERT INTO foyer.river_queue (name, created_at, metadata, paused_at, updated_at) VALUES ('mail', '2026-12-24 22:23:52.112034+00', '{}', NULL, '2026-12-24 22:23:53.563491+00');
INSERT INTO foyer.river_queue (name, created_at, metadata, paused_at, updated_at) VALUES ('billing', '2026-12-24 22:23:52.113428+00', '{}', NULL, '2026-12-24 22:23:53.564174+00');
INSERT INTO foyer.river_queue (name, created_at, metadata, paused_at, updated_at) VALUES ('schedules', '2026-12-24 22:23:52.114975+00', '{}', NULL, '2026-12-24 22:23:53.566897+00');
INSERT INTO foyer.river_queue (name, created_at, metadata, paused_at, updated_at) VALUES ('events', '2026-12-24 22:23:52.116334+00', '{}', NULL, '2026-12-24 22:23:53.569543+00');
INSERT INTO foyer.scim_directories (org_id, digest, hint, added, created_at, last_used_at) VALUES ('01a2aa27-50b3-797a-9583-1a8fd95bde71', 'T-eFrLk4DN1rromrb6SlGxIrLYBpzGLZ6PY2k_Mb7AI', 'd7t4', 1, '2026-12-24 22:24:21+00', '2026-12-24 22:24:21+00');
INSERT INTO foyer.scim_groups (id, org_id, name, name_key, external_id, created_at, updated_at) VALUES ('01a2aa27-52fc-76ff-b3d8-3afe66ac30bd', '01a2aa27-50b3-797a-9583-1a8fd95bde71', 'Finance', 'finance', '', '2026-12-24 22:24:21+00', '2026-12-24 22:24:21+00');
INSERT INTO foyer.scim_members (group_id, person_id) VALUES ('01a2aa27-52fc-76ff-b3d8-3afe66ac30bd', '01a2aa27-5281-7c1d-9c67-ddd189f5a0b0');
INSERT INTO foyer.scim_users (id, org_id, user_id, user_name, name_key, external_id, email, given_name, family_name, manager_id, active, attributes, created_at, updated_at, deleted_at) VALUES ('01a2aa27-5281-7c1d-9c67-ddd189f5a0b0', '01a2aa27-50b3-797a-9583-1a8fd95bde71', '01a2aa27-5282-7418-8d67-26809f3df6e0', 'listed@acme.example', 'listed@acme.example', '', 'listed@acme.example', '', '', '', true, '{"active":true,"userName":"listed@acme.example"}', '2026-12-24 22:24:21+00', '2026-12-24 22:24:21+00', NULL);
INSERT INTO foyer.sessions (id, realm, user_id, org_id, device, ip, browser, os, salt, epoch, counter, remember, created_at, rotated_at, last_seen_at, expires_at, revoked_at, agent, single_factor, earlier_rotations, impersonator_id, impersonator_name, connection_id) VALUES ('01a2aa27-4da7-71af-af84-52b5987a260a', 'platform', '01a2aa27-4d58-7a45-94be-6bb7729a5b6c', '01a2aa27-4d60-7edf-8033-aa260306ba45', 'm0jKkY0zuMhzKsp9InpgZuyO', '127.0.0.1', 'Firefox', 'macOS', 'Tyu-04tRuSPm75vz4b6Ur2gX3nLxSVYh6HYhBFHVAdE', 0, 0, false, '2026-12-24 22:23:51+00', '2026-12-24 22:23:51+00', '2026-12-24 22:23:51+00', '2026-12-31 22:23:51+00', '2026-12-24 22:23:51+00', 'dS8Np8qLxXf2wsGDPVcdxG8q', true, NULL, '', '', '');
INSERT INTO foyer.sessions (id, realm, user_id, org_id, device, ip, browser, os, salt, epoch, counter, remember, created_at, rotated_at, last_seen_at, expires_at, revoked_at, agent, single_factor, earlier_rotations, impersonator_id, impersonator_name, connection_id) VALUES ('01a2aa27-4e22-7986-a3ee-779d809073cb', 'platform', '01a2aa27-4d58-7a45-94be-6bb7729a5b6c', '01a2aa27-4d60-7edf-8033-aa260306ba45', 'sGlkJ440BkfwsTUe64T2C2f0', '127.0.0.1', 'Firefox', 'macOS', '-UnMmV0p9feKf2QddqSDK5DiH4WWjQM91illUnGhBlk', 0, 0, false, '2026-12-24 22:23:51+00', '2026-12-24 22:23:51+00', '2026-12-24 22:23:51+00', '2026-12-31 22:23:51+00', NULL, 'dS8Np8qLxXf2wsGDPVcdxG8q', true, NULL, '', '', '');
INSERT INTO foyer.sessions (id, realm, user_id, org_id, device, ip, browser, os, salt, epoch, counter, remember, created_at, rotated_at, last_seen_at, expires_at, revoked_at, agent, single_factor, earlier_rotations, impersonator_id, impersonator_name, connection_id) VALUES ('01a2aa27-4def-7a43-80fc-0c58ceba000c', 'platform', '01a2aa27-4d58-7a45-94be-6bb7729a5b6c', '01a2aa27-4d60-7edf-8033-aa260306ba45', 'm0jKkY0zuMhzKsp9InpgZuyO', '127.0.0.1', 'Firefox', 'macOS', 'T11Wem0OzhGtxvhdbeQYZ_iM_EvkpcjxHsrAn_j9TXw', 0, 0, false, '2026-12-24 22:23:51+00', '2026-12-24 22:23:51+00', '2026-12-24 22:23:51+00', '2026-12-31 22:23:51+00', NULL, 'dS8Np8qLxXf2wsGDPVcdxG8q', false, NULL, '', '', '');
INSERT INTO foyer.sessions (id, realm, user_id, org_id, device, ip, browser, os, salt, epoch, counter, remember, created_at, rotated_at, last_seen_at, expires_at, revoked_at, agent, single_factor, earlier_rotations, impersonator_id, impersonator_name, connection_id) VALUES ('01a2aa27-4efa-7beb-8404-f133d1d9c6dc', '01a2aa27-4d60-7edf-8033-aa260306ba45', '01a2aa27-4ee5-7532-a10b-b183a2d0a7eb', '01a2aa27-4ef3-7c61-a526-94a8cfd8d7bb', '_a5RGWQ8TR4lD56cYcezRHc7', '127.0.0.1', 'Firefox', 'macOS', 'JGcjwx-szvSjSTUbur1V21XRDlX3RVZXiGJKd8B5FgM', 0, 0, false, '2026-12-24 22:24:21+00', '2026-12-24 22:24:21+00', '2026-12-24 22:24:21+00', '2026-12-31 22:24:21+00', NULL, 'dS8Np8qLxXf2wsGDPVcdxG8q', true, NULL, '', '', '');
INSERT INTO foyer.sessions (id, realm, user_id, org_id, device, ip, browser, os, salt, epoch, counter, remember, created_at, rotated_at, last_seen_at, expires_at, revoked_at, agent, single_factor, earlier_rotations, impersonator_id, impersonator_name, connection_id) VALUES ('01a2aa27-4f5c-73b7-b83b-23ef3f20636b', 'platform', '01a2aa27-4f54-7952-9f86-5d358f728ddc', '01a2aa27-4d60-7edf-8033-aa260306ba45', 'ul2XglTSloFZZDnXNUxzEAMQ', '127.0.0.1', 'Firefox', 'macOS', 'q-HZCOyYoK4z6s0ev2f5y2INxDljhCFPlj5ZWXUtuuc', 0, 0, false, '2026-12-24 22:24:21+00', '2026-12-24 22:24:21+00', '2026-12-24 22:24:21+00', '2026-12-31 22:24:21+00', NULL, 'dS8Np8qLxXf2wsGDPVcdxG8q', true, NULL, '', '', '');
INSERT INTO foyer.sessions (id, realm, user_id, org_id, device, ip, browser, os, salt, epoch, counter, remember, created_at, rotated_at, last_seen_at, expires_at, revoked_at, agent, single_factor, earlier_rotations, impersonator_id, impersonator_name, connection_id) VALUES ('01a2aa27-50bb-7702-9a8a-60578f397a77', 'platform', '01a2aa27-509d-7707-99ae-a5b650724f1f', '01a2aa27-50b3-797a-9583-1a8fd95bde71', 'hZXg0T3WFXyqnu4BM3Oe4_x0', '127.0.0.1', 'Firefox', 'macOS', 'uyO4yBC5gabHnlEAtgsYkzCcPt-CHNSSHPCRVQiEuQ4', 0, 0, false, '2026-12-24 22:24:21+00', '2026-12-24 22:24:21+00', '2026-12-24 22:24:21+00', '2026-12-31 22:24:21+00', NULL, 'dS8Np8qLxXf2wsGDPVcdxG8q', true, NULL, '', '', '');
INSERT INTO foyer.sessions (id, realm, user_id, org_id, device, ip, browser, os, salt, epoch, counter, remember, created_at, rotated_at, last_seen_at, expires_at, revoked_at, agent, single_factor, earlier_rotations, impersonator_id, impersonator_name, connection_id) VALUES ('01a2aa27-5228-7067-b274-d98d6c6a9080', 'platform', '01a2aa27-5216-7b19-80b0-7e81dade740f', '01a2aa27-50b3-797a-9583-1a8fd95bde71', 'lBVniV3jgtwk7ICx-YilE7sp', '127.0.0.1', 'Firefox', 'macOS', 'HDMqHpwsQn36ewCsNZgbbKO6irJuML-8ORKi7vHMudM', 0, 1, false, '2026-12-24 22:24:21+00', '2026-12-24 22:24:21+00', '2026-12-24 22:24:21+00', '2026-12-31 22:24:21+00', NULL, 'dS8Np8qLxXf2wsGDPVcdxG8q', true, NULL, '', '', '01a2aa27-51f7-7d39-acd5-49e6abed0a61');
INSERT INTO foyer.signing_keys (id, sealed, created_at) VALUES ('01a2aa27-4dab-7042-ba77-da9c6d027a8e', 'v1.2o8aqnYQrjFjoExi8ZfwtA0B_I9S1BLRFCEI4iJqrL7XmSVa7Tf2FE37duWvVNzWPQQD9dP_FXxHrEaRtIMMssjAwtulyc1i_XSFzxiWa4_TKSVk4sECPXRes2TOhU4TyVbeS1IWqLOasBVfFVNxhJy6FxMWgRxrqCDtawHc6-Hg1ZvgRncH2Em9AVF75d-Wzv0X93Y', '2026-12-24 22:23:51+00');
INSERT INTO foyer.sso_connections (org_id, id, provider, sealed, roles, enabled, enforce, tested_at, checked_at, warned_at, created_at) VALUES ('01a2aa27-50b3-797a-9583-1a8fd95bde71', '01a2aa27-51f7-7d39-acd5-49e6abed0a61', '{"protocol":"saml","issuer":"https://idp.example/acme","signInUrl":"https://idp.example/acme","certificates":[{"data":"MIICzjCCAbagAwIBAgIUXxB2MhuY91Vgv8Hysey/6v/NSTUwDQYJKoZIhvcNAQELBQAwITEfMB0GA1UEAxMWRGVtb25zdHJhdGlvbiBwcm92aWRlcjAeFw0yNjEyMjMyMTI0MjFaFw0yNzEyMjQyMjI0MjFaMCExHzAdBgNVBAMTFkRlbW9uc3RyYXRpb24gcHJvdmlkZXIwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQC5hyzohvbOTVkPBCOCwFE+u4J+UXffAeHLUQWOynqRa2KC0uXjVBJOtJPK59gOa4wL7fO/Ea6jakEEODqevLRCvQpgyeIETCBPFd67+/EEdYmCXFPgNeuubL64D9f/ntWi4ofWvkIgWKO6YrfhSzd/Lx1wqH6kSHbm8Rmf1nm6HfpRKAfkMvhNVL9HX+X1uSC185ZKAUYOAM/BQrpDFxAi8WLBA7FOg2Xuq8O+2C6Inj+swg9oMaTAI39PudJyHNHRlAZpQBg6ttBL4ruAQmJTvX01oPnOkPJJ7qgftUNvKrL1TqWmwX0Opdk/5uD9BRuW6uPzelthDuNtpApHo1DzAgMBAAEwDQYJKoZIhvcNAQELBQADggEBAK0/nIlh4A1phjPXfvCsWLBZngpJWduZNnf4I6lLkgLPcSOK8XShj6GvkqAyDNjzyzIoc4qL2f6ufDId6ECYTJ+VHEErf5pdVXye/6BBwEjIXB/LJqlmZYeQRNIzX7AluyPQDNMY6+LahDsTkX1U4hhdgRBpQtalpKNgRCqcJQeEmFJxo5XrwQUXurJsr9ky/7VBezF/dUYljIA0/XNo6ZzY009iF2UUnmU8S716lsOlgIzEmFsAv5vKNtAsAQgvASq/paayyi42SEL8ksUK67E2WwaTTQHrf6D0W+Ge4X7kgHi/0ffAHZwoIVHVTuzCJkni8dH2JfRi2/GxlBzpnLs=","expiresAt":"2027-12-24T22:24:21Z"}]}', 'v1.668cbqjQ65cQ1LVZT0wIPiBZ1dmq0ZKCxWlouXjYQ8Jo9SRJCvhaGj0J4IBqwr-5M-NLbyElUExMTcRW7H3CzsJlAJEH_sxF2OBi96oYZ40_kRPedD4BAPgzrKLWl7g41e4ODkWfKZjAgh3EkoIhEbGIKUkekVPAN5fZtFcdcvMcAG5mb7vBxTwh9M5B5hvl76WerJPiiMfOyvz64i6oxiTY9CuDCepfacNTYyOpkCQ7qzS5EB61kowcwLYlHmuuT2SfWSmHa1BeQOx5vnqjYfhpORzNWH2pq0OPnmxyQ-ThYlis1lmK18C-FgoWrsQBc2ssAJUsGZE8gIfy-2dL1db5gmvoCwM7cYOgkT1guzJfVb3e7L0YLZILRAfuqavh62av4O5ZsdOjYSPnyWVILq1CHCbX7QIxWIdLb3r96dIuH3RMBIRPxCAZCUc8tLXynpY42HIcdiehytoLcf_IZzKmowP3SqPdSFlZRo4zTifYRdUzTXLLbw6xIMG3hOhCvM59m6Z84FveFYIWNcatvhgjFKVbS_PYMQfZXJx_C8oYrZa4daLLKvvfu1Nk0dwPoDDqm7BhT38ktgQasQtzI2s3jBHgutlm7dZyZwjFjGpqtWpAVWS_UMJn4X17u1x5WBocjHg6XvP23zGY0FojHw4tvdaAtrpdXaa4XuX7qOhTMdATofRAGgQuSI8fimRnZHEJr3UitE2Olo8kiDGEKjMm4vfkCZOJRxhsrg771XuRRLNYpKodXiiNaRwU6MUH4Xa3dYS67F0LnfVev8m3J1SqbJhWObSWBxdLFIBXn8T6qQUjVf05zu-7AE3SlEcRpv3HAGPg3CApmfIFLzuEyZo7yVhZObEx9ymmKrcUiR5x0JM3HZI3uiolfOJ957XSf05PMYEoePj0Js4KqPRkv7sSp2a34ADgHCAH84K1G7O9zAvgbUkV0YKR7ipiDPkLFBPza86qBwmEAhX_AJs_1ds_ZNeKPMFDGa4V5YoPfWYlmCNY7bLDJfMOAlAT_P_-_vGfjPWE0zpfB6ww43IgSELfwCyUglRAzilw_tj7ThC1FGkoxKyAJl9RfrqfJzX9Y2qrjDEsHg-h3Ivm_RxJQl1bP5tCwKrl-6gsaGdhAabwQHPOYBieiy72AkiO7QuuGl0qEafqckck75a62on--C6ohpMavTJSo8bi78l6eN2KO8TbX6fIWdgCij8k358Q0fqg6pld9ZlKA2j9bSkYFFn9Ew29RKc_NAhRN6hXo5xDfRqz2IEEkPqyHBn5SL9BTdgUaIhvQQ2dbjfaomMEnp27hSanfZzZwTkgkqFfiHhu2Ogde5SlF9zqrVL-X0pOk1I2b7Tb9HJCTYyncn9qYBijhy0hdkpFSs2w6YpgAAl9Mo7i4LGSVuMtxm0ffJCAR-OuCrA55SV5oY_pTj-1lUnOmxST7ZNmlyqhfdqgNL1_yPLvT6xPhZSp3qOZZjZ8V5IJtRFPjIFHzFhyi4CVWCCBTc9gVSfGEWs1T3rKa5lPvzDogqukOVOa6SDwaG1u6AvYbxUhsB1kTkiabmdPBOVhWeiQLPdCt834so_SAU1rOpuXrSDbYqhisn4CZFws5z_pObfa7NkI8OBTVKdO5Rs2u3vVBjr3JkOXNp1_ysI0CMrbf6v7leEuaCSPgM2J6wluQA9b2TbMrvY4KPfb1xet4t3-ddzoEigidu51X3AQsShV9zhdHT0IpYCSJTWhOOH68IGvHfLrCDL9VNISDOYKjFuQ6v1fAx8b_MHBtydo7AqRJn48R0bI03hS5ejMJ73t4aUUDFCMr3OH3INvtmQVFrpqy6yboROsAZedpD0ffflNCYdTUUpCoRK0VpxjuwBEQBAXotYB4Jwi9ohsQjJqu6DEiPFXFWUYbtQZUNkGCXIA7KJHa4QpPver9rSxHWk68fqDBzxswbUFOpHV5eqyCQL4tg1ROwzUVKLJ2p5QBnpYlyrJpBI9OegpChec3I252F5Wb9kslcUanNq7HV_ml8y9KZEvIKWhpkTW3Nma-4BjrbG-T8BK_4xznsRnT3PxEvzWZ6AiwOWp6zWZyqRxS54xeg-zJVU5kPIHJpQtmKAz4hVfbp1rQibCBEfTi9Pa3U89hWPUEKKMxTN3X5A_GtlySwTyqxeAmD-_mEVPkr4v7rzLKIlrWVFkfgeEudfjTXOO9Q3EXsMVjIQdzHd6xkU_xCVR8t2z-XTODFINdtA625IHzXzJ4rBZwwoiJYvwfTB8d0qZBneHWUjbOvA0HUh6okpdF8N4O37F8LtPHIowQKzNQ827rjt1Oa4ULV2YFF5_g1ZIpRLMVO9aMkPkRALjH8TKT5KgsHjZWopOoygczF9LqQiX37kmVjj-fMHixdMfaHEOxlJwrpgTOMgJRb6w7Guj1V_j_LrN77Fm1DTeqi5iph8jKQvVpp3m1Hy1RAKQrLXqPNG_KLv-a6HUvPdUwPCVcB4Q6GKxiN2YS6v0U1kv1IqHXY2NvuMgPjw7m59-a1gZVmxh1FVgib6z4d8SPl9v1pV70jo5UMZLrpejc6OKweNub0Gh-z4zXWnfPOqx23kZueceQsBavHPe1TXshD16vwjiOwzR5w_TnFa4gkw9suFthbOdYAx8eRPFKq4213HZeSyneLRpRQeH2A15M4LHEY9tlSynXV6CoaF1wD3w7JWePr4tMYm8EEqoHuMKDgiKh2s_uA0yDhZsuI2ClmjY9bpTap0ozw8hFgYhv7ghQ1ebd5Cg5XaddLfoF4hCq_zNuC0ufzWLEpbIRAcHeYXEcHbCHEbSDSIrEi7lncbZkie7NXaMurvgoL0DNB_lr7giYbbFkrFJvItMX-j6HArAEJTzFkbwV0SjiJHCs4Vmhktyibvsx5rNoO6KO1nWsRdX-HvT5kvpqynoRDfkS6-5uUjcxiuQD2H_3IFpffePpCgI6m2dd_9LJtZ27IA92KaY5jx_719I44YySbTt_c7q09Zfnc_wIqkebtPoGr_BIojzGPZ3TW4OBCBB8KfBbNkYOmbxz3OVtTVjidJYOGcX2n-6PauW3fojTVVAWicDkxyi1_H2GhgMx4FtSLip1-gbuFLAljT6PvSusqqVgWl4He7n6nwRjUnz7Bi7tmFrPU6p-ZLxhFNgGoRmh7Z9YTjkS6inifpWkhoEFDmxh7kg2Z99VKkFwKwvmilH72mvS7Ehyu3XrSHBYLYWejoIIdi_QulkSQbKWmj8l_W-JRhI8XuV61xdry82xCN3ZPglsgLlkM5UJuTlp83hcwvw-kXhGF9wS1aoOJJiR5JuUUGURlM13wcfxEIlwuOWPNfDLLia1hw2ytUwnz1toHHvnUu7G2Xd9W94p09PTpZT5jMmRk9v2pHYZqr1hSHmAOyOaI1TzsE9jUutTNoZu_Uxo9k0hPxkvXxoa-LKYog3PYTSyQ1r8wBjQqzY__Wj2nwIQ273Tc_z4q6HOC6rezWMIOAkNxGT66UZPqLYWP5n5F6TteXeS8g-hCrzfn6xN4hp9321T8bKm0bMVrocfI2LrlNgguye0Giow5FytHP80Dfa2FH_9mt12dU_e-rL5RJ7fBaZBGgIWBFTk-NkSDfY1UUulKdNrlr5O-BWE2q-LK-bB_7XR6pbFYyN-aHj8wyfRCmFMAY', '{"default":"viewer","groups":{"Finance":"accountant"}}', true, true, '2026-12-24 22:24:21+00', '2026-12-24 22:24:21+00', NULL, '2026-12-24 22:24:21+00');
INSERT INTO foyer.sso_subjects (org_id, subject, user_id) VALUES ('01a2aa27-50b3-797a-9583-1a8fd95bde71', 'employee@acme.example', '01a2aa27-5216-7b19-80b0-7e81dade740f');
INSERT INTO foyer.tenants (id, realm, name, slug, country, currency, avatar_key, require_mfa, awaiting_owner, suspended_by_admin, storage_name, created_at, deleted_at, standing, plan_id, price_id, customer_id, provider_id, trial_ends_at, grace_ends_at, current_period_end, cancel_at, remind_at, synced_at, revision, deadline, due_at, search_text, stalled, lost, collection_paused, collection_resumes_at, external_id, metadata, private_metadata, quantity, per_seat, next_price_id, next_quantity, free_plan_id, grant_plan_id, grant_ends_at, trial_user_id, required_sso) VALUES ('01a2aa27-4ef3-7c61-a526-94a8cfd8d7bb', '01a2aa27-4d60-7edf-8033-aa260306ba45', 'Corner Shop', 'corner-shop', '', '', '', false, false, false, '', '2026-12-24 22:24:21+00', NULL, 'active', '', '', '', '', NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL, NULL, 'corner shop
corner-shop', false, false, false, NULL, '', '', '', 0, false, '', 0, '', '', NULL, '', NULL);
INSERT INTO foyer.tenants (id, realm, name, slug, country, currency, avatar_key, require_mfa, awaiting_owner, suspended_by_admin, storage_name, created_at, deleted_at, standing, plan_id, price_id, customer_id, provider_id, trial_ends_at, grace_ends_at, current_period_end, cancel_at, remind_at, synced_at, revision, deadline, due_at, search_text, stalled, lost, collection_paused, collection_resumes_at, external_id, metadata, private_metadata, quantity, per_seat, next_price_id, next_quantity, free_plan_id, grant_plan_id, grant_ends_at, trial_user_id, required_sso) VALUES ('01a2aa27-50b3-797a-9583-1a8fd95bde71', 'platform', 'Acme', 'acme', '', '', '', false, false, false, '', '2026-12-24 22:24:21+00', NULL, 'trialing', 'starter', '', '', '', '2027-01-07 22:24:21+00', NULL, NULL, NULL, '2027-01-04 22:24:21+00', NULL, 0, '2027-01-07 22:24:21+00', '2027-01-04 22:24:21+00', 'acme
acme', false, false, false, NULL, '', '', '', 0, false, '', 0, 'free', 'enterprise', NULL, '01a2aa27-509d-7707-99ae-a5b650724f1f', '{"connectionId":"01a2aa27-51f7-7d39-acd5-49e6abed0a61","domains":["acme.example"]}');
INSERT INTO foyer.tenants (id, realm, name, slug, country, currency, avatar_key, require_mfa, awaiting_owner, suspended_by_admin, storage_name, created_at, deleted_at, standing, plan_id, price_id, customer_id, provider_id, trial_ends_at, grace_ends_at, current_period_end, cancel_at, remind_at, synced_at, revision, deadline, due_at, search_text, stalled, lost, collection_paused, collection_resumes_at, external_id, metadata, private_metadata, quantity, per_seat, next_price_id, next_quantity, free_plan_id, grant_plan_id, grant_ends_at, trial_user_id, required_sso) VALUES ('01a2aa27-4d60-7edf-8033-aa260306ba45', 'platform', 'Café Münster', 'cafe-munster', 'US', 'USD', '', false, false, false, '', '2026-12-24 22:23:51+00', NULL, 'active', 'professional', 'price_professional', 'cus_33PHU6L6DQRZLIYVA2AQSNGOWQ', 'sub_3OMIQ5KKPU2JFHCR76JCM4PYPR', NULL, NULL, '2027-01-24 22:23:51+00', NULL, NULL, '2026-12-24 22:23:51+00', 2, NULL, NULL, 'café münster
cafe-munster', false, false, false, NULL, '', '', '', 1, false, '', 0, 'free', '', NULL, '', NULL);
INSERT INTO foyer.tenants (id, realm, name, slug, country, currency, avatar_key, require_mfa, awaiting_owner, suspended_by_admin, storage_name, created_at, deleted_at, standing, plan_id, price_id, customer_id, provider_id, trial_ends_at, grace_ends_at, current_period_end, cancel_at, remind_at, synced_at, revision, deadline, due_at, search_text, stalled, lost, collection_paused, collection_resumes_at, external_id, metadata, private_metadata, quantity, per_seat, next_price_id, next_quantity, free_plan_id, grant_plan_id, grant_ends_at, trial_user_id, required_sso) VALUES ('01a2aa27-4f9d-72cf-b2d5-59998195e6fa', 'platform', 'Waiting', 'waiting', 'US', 'USD', '', false, true, false, '', '2026-12-24 22:24:21+00', NULL, 'active', 'starter', 'price_starter', 'cus_6U5K4ZNEBMPPAPXQ6KRSGL5ERH', 'sub_OTR7UPGWPPDFQBKQNAIRJ65W6Y', NULL, NULL, '2027-01-24 22:24:21+00', NULL, NULL, '2026-12-24 22:24:21+00', 2, NULL, NULL, 'waiting
waiting', false, false, false, NULL, '', '', '', 1, false, '', 0, 'free', '', NULL, '', NULL);
INSERT INTO foyer.usage_counters (org_id, meter, since, used, told, told_of) VALUES ('01a2aa27-50b3-797a-9583-1a8fd95bde71', 'api_calls', '2026-12-24 22:24:21+00', 7, 0, 0);
INSERT INTO foyer.users (id, realm, email, password_hash, first_name, last_name, phone, contact_channels, email_verified, contested, welcomed, disabled, admin, totp_enabled, mail_codes_enabled, last_sign_in_at, created_at, deleted_at, search_text, external_id, last_org_id, sign_up, metadata, private_metadata, terms_agreed_at) VALUES ('01a2aa27-4d58-7a45-94be-6bb7729a5b6c', 'platform', 'owner@example.com', '$argon2id$v=19$m=19456,t=2,p=1$NG08c7qqJxzrQ/LZ1WawPg$HwUoW85W4IlmWB/CiZZzkwPF0h0BKYtveNzNxx+sk8s', 'Test', 'Buyer', '', '[{"Type":"PHONE","Label":"Büro","Value":"+14155550132"}]', true, false, true, false, false, true, false, '2026-12-24 22:23:51+00', '2026-12-24 22:23:51+00', NULL, 'owner@example.com
test buyer', '', '01a2aa27-4d60-7edf-8033-aa260306ba45', NULL, '', '', NULL);
INSERT INTO foyer.users (id, realm, email, password_hash, first_name, last_name, phone, contact_channels, email_verified, contested, welcomed, disabled, admin, totp_enabled, mail_codes_enabled, last_sign_in_at, created_at, deleted_at, search_text, external_id, last_org_id, sign_up, metadata, private_metadata, terms_agreed_at) VALUES ('01a2aa27-4ee5-7532-a10b-b183a2d0a7eb', '01a2aa27-4d60-7edf-8033-aa260306ba45', 'owner@example.com', '$argon2id$v=19$m=19456,t=2,p=1$PKJefNdtr5YHe6QwbNsxeQ$vrgKWrZuROC38zpIXe7WNl/IiCxDJgjYwgmqlzA76/g', 'Test', 'User', '', NULL, true, false, true, false, false, false, false, '2026-12-24 22:24:21+00', '2026-12-24 22:24:21+00', NULL, 'owner@example.com
test user', '', '01a2aa27-4ef3-7c61-a526-94a8cfd8d7bb', NULL, '', '', NULL);
INSERT INTO foyer.users (id, realm, email, password_hash, first_name, last_name, phone, contact_channels, email_verified, contested, welcomed, disabled, admin, totp_enabled, mail_codes_enabled, last_sign_in_at, created_at, deleted_at, search_text, external_id, last_org_id, sign_up, metadata, private_metadata, terms_agreed_at) VALUES ('01a2aa27-4f54-7952-9f86-5d358f728ddc', 'platform', 'books@example.com', '$argon2id$v=19$m=19456,t=2,p=1$Gl77oat3MXpOAawCRWzPPQ$k1dvAQMaKSNlBHx2wqxnAKP8GAe/EX2W1xeSgM/LwMo', 'Test', 'Colleague', '', NULL, true, false, true, false, false, false, false, '2026-12-24 22:24:21+00', '2026-12-24 22:24:21+00', NULL, 'books@example.com
test colleague', '', '01a2aa27-4d60-7edf-8033-aa260306ba45', NULL, '', '', NULL);
INSERT INTO foyer.users (id, realm, email, password_hash, first_name, last_name, phone, contact_channels, email_verified, contested, welcomed, disabled, admin, totp_enabled, mail_codes_enabled, last_sign_in_at, created_at, deleted_at, search_text, external_id, last_org_id, sign_up, metadata, private_metadata, terms_agreed_at) VALUES ('01a2aa27-4f9b-76d1-86eb-f69ae4c232f3', 'platform', 'buyer@example.com', '', 'Test', 'Buyer', '', NULL, false, false, false, false, false, false, false, NULL, '2026-12-24 22:24:21+00', NULL, 'buyer@example.com
test buyer', '', '01a2aa27-4f9d-72cf-b2d5-59998195e6fa', NULL, '', '', NULL);
INSERT INTO foyer.users (id, realm, email, password_hash, first_name, last_name, phone, contact_channels, email_verified, contested, welcomed, disabled, admin, totp_enabled, mail_codes_enabled, last_sign_in_at, created_at, deleted_at, search_text, external_id, last_org_id, sign_up, metadata, private_metadata, terms_agreed_at) VALUES ('01a2aa27-509d-7707-99ae-a5b650724f1f', 'platform', 'it@acme.example', '$argon2id$v=19$m=19456,t=2,p=1$B+/iCY1WkDyqFSEnYQcj3w$hi7eqGsuueGse3mGUnJbfmQrcaO+XHd4kAd9ssWGHoM', 'Test', 'User', '', NULL, true, false, true, false, false, false, false, '2026-12-24 22:24:21+00', '2026-12-24 22:24:21+00', NULL, 'it@acme.example
test user', '', '01a2aa27-50b3-797a-9583-1a8fd95bde71', NULL, '', '', NULL);
INSERT INTO foyer.users (id, realm, email, password_hash, first_name, last_name, phone, contact_channels, email_verified, contested, welcomed, disabled, admin, totp_enabled, mail_codes_enabled, last_sign_in_at, created_at, deleted_at, search_text, external_id, last_org_id, sign_up, metadata, private_metadata, terms_agreed_at) VALUES ('01a2aa27-5216-7b19-80b0-7e81dade740f', 'platform', 'employee@acme.example', '', '', '', '', NULL, true, false, true, false, false, false, false, '2026-12-24 22:24:21+00', '2026-12-24 22:24:21+00', NULL, 'employee@acme.example
', 'crm-1', '01a2aa27-50b3-797a-9583-1a8fd95bde71', NULL, '{"desk":"Büro 4"}', '', NULL);
INSERT INTO foyer.users (id, realm, email, password_hash, first_name, last_name, phone, contact_channels, email_verified, contested, welcomed, disabled, admin, totp_enabled, mail_codes_enabled, last_sign_in_at, created_at, deleted_at, search_text, external_id, last_org_id, sign_up, metadata, private_metadata, terms_agreed_at) VALUES ('01a2aa27-5282-7418-8d67-26809f3df6e0', 'platform', 'listed@acme.example', '', '', '', '', NULL, false, false, false, false, false, false, false, NULL, '2026-12-24 22:24:21+00', NULL, 'listed@acme.example
', '', '', NULL, '', '', NULL);
INSERT INTO foyer.wholesale_applications (user_id, realm, status, company_name, business_type, tax_id, payment_terms, price_list, reason, applied_at, decided_at) VALUES ('01a2aa27-4ee5-7532-a10b-b183a2d0a7eb', '01a2aa27-4d60-7edf-8033-aa260306ba45', 'approved', 'Corner Shop', 'Grocer', '', 'Net 30', 'Trade', '', '2026-12-24 22:24:21+00', '2026-12-24 22:24:21+00');
SELECT pg_catalog.setval('foyer.event_feed_arrival_seq', 37, true);
SELECT pg_catalog.setval('foyer.foyer_migrations_id_seq', 16, true);
SELECT pg_catalog.setval('foyer.river_job_id_seq', 33, true);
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
