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
INSERT INTO foyer.api_keys (id, realm, org_id, name, digest, hint, scopes, permissions, maker_id, created_at, expires_at, last_used_at) VALUES ('01a2aa20-d17a-7167-bda1-64540b10827f', 'platform', NULL, 'Backend', 'kA4ZMvhAgKDtJzfO5KbpqlpeIY2WFtjIEgiD8Azlx4E', 'foyer_bk_…eKvw', '["read","write","usage"]', NULL, '', '2026-12-24 22:17:14+00', NULL, '2026-12-24 22:17:14+00');
INSERT INTO foyer.api_keys (id, realm, org_id, name, digest, hint, scopes, permissions, maker_id, created_at, expires_at, last_used_at) VALUES ('01a2aa20-d313-78f1-87d7-b1933faa9ab7', 'platform', '01a2aa20-d15b-7a73-97ab-395338768778', 'Program', 'OG_L4eyAjEDOnBGRD41_eCdAAYsAGO8SiAGfD5BhYWs', 'foyer_ok_…n25Q', NULL, '["report:view"]', '01a2aa20-d13d-7363-a894-0940b327c37e', '2026-12-24 22:17:14+00', NULL, NULL);
INSERT INTO foyer.authenticators (user_id, sealed_secret, last_step, set_up_elsewhere) VALUES ('01a2aa20-cb49-7643-bf76-83189dfbb595', 'v1.JS_5DIsHAusoJ9wDVZKZsOJn9KyBGRULldsuAyDAD_Q0LyXVOokQiaPLE-oxAfSRJPWpuDlmmWCYK_O8', 59938354, false);
INSERT INTO foyer.challenges (id, realm, purpose, subject, digest, payload, attempts, created_at, expires_at, used_at, session_id) VALUES ('01a2aa20-cb96-7655-b0ea-ed639084ca94', 'platform', 'activation', '01a2aa20-cb49-7643-bf76-83189dfbb595', 'eA8HAsHVwRY7MNu6d3STY84UZKLR9lcDFueOmdjZXTk', '01a2aa20-cb61-775b-8ce9-68e233a6c0d0', 0, '2026-12-24 22:16:44+00', '2026-12-27 22:16:44+00', '2026-12-24 22:16:44+00', '');
INSERT INTO foyer.challenges (id, realm, purpose, subject, digest, payload, attempts, created_at, expires_at, used_at, session_id) VALUES ('01a2aa20-cceb-7722-b471-e102f806f9e9', 'platform', 'passkey_register', '01a2aa20-cb49-7643-bf76-83189dfbb595', 'MDuR_TBhMQQ0jB9BMf5kQcdKrElSFavZMx1uKGLYH00', '{"challenge":"3asvvZlNSTsT_Yc1nQUN7CBJhLm_hX9Ich9b4xCmGEU","rpId":"localhost","user_id":"MDFhMmFhMjAtY2I0OS03NjQzLWJmNzYtODMxODlkZmJiNTk1","expires":"0001-01-01T00:00:00Z","userVerification":"preferred","credParams":[{"type":"public-key","alg":-7},{"type":"public-key","alg":-35},{"type":"public-key","alg":-36},{"type":"public-key","alg":-257},{"type":"public-key","alg":-258},{"type":"public-key","alg":-259},{"type":"public-key","alg":-37},{"type":"public-key","alg":-38},{"type":"public-key","alg":-39},{"type":"public-key","alg":-8}]}', 0, '2026-12-24 22:16:44+00', '2026-12-24 22:21:44+00', '2026-12-24 22:16:44+00', '01a2aa20-ccbf-7488-b509-e798ab72bafe');
INSERT INTO foyer.challenges (id, realm, purpose, subject, digest, payload, attempts, created_at, expires_at, used_at, session_id) VALUES ('01a2aa20-cd5b-7af2-8fa5-0f799af0add1', 'platform', 'authorization', '', 'WqzbwjD1slrnBSUuXyZlXR-QU3atPhkeJtHioz5UWNw', '{"ClientID":"app_401ukp6n3xrej7op5qqi13h0","RedirectURI":"https://app.example.com/callback","State":"a state","Nonce":"","Challenge":"KaCww7dSwoPf2pQC82epHFxUqP8Fsrx7O7lxyaR-Krg","Scopes":["email","offline_access","openid","profile"],"Resource":"","Org":"","LoginHint":"","UserID":"","Silent":false,"SignUp":false,"AskConsent":false,"AskOrg":false,"SignedInSince":"0001-01-01T00:00:00Z","Before":"01a2aa20-cd3a-778c-ad7d-01b35596cda7","Anew":false}', 0, '2026-12-24 22:16:44+00', '2026-12-31 22:16:44+00', NULL, '');
INSERT INTO foyer.challenges (id, realm, purpose, subject, digest, payload, attempts, created_at, expires_at, used_at, session_id) VALUES ('01a2aa20-cd73-70ef-906c-78597d517e61', 'platform', 'app_code', '01a2aa20-cb49-7643-bf76-83189dfbb595', 'UU0izivWhQmPOxIcIecOWqj31R_8iMK26-R96O-O7j4', '{"Grant":{"ID":"","Realm":"platform","AppID":"01a2aa20-cd08-7e91-8ee3-dfee2ba3a5f3","UserID":"01a2aa20-cb49-7643-bf76-83189dfbb595","SessionID":"","Epoch":0,"OrgID":"01a2aa20-cb61-775b-8ce9-68e233a6c0d0","Resource":"","Scopes":["email","offline_access","openid","profile"],"SignedInAt":"2026-12-24T22:16:44Z","SingleFactor":true,"ConnectionID":"","Salt":"","Counter":0,"RotatedAt":"0001-01-01T00:00:00Z","EarlierRotations":null,"CreatedAt":"0001-01-01T00:00:00Z","ExpiresAt":"0001-01-01T00:00:00Z"},"RedirectURI":"https://app.example.com/callback","Challenge":"KaCww7dSwoPf2pQC82epHFxUqP8Fsrx7O7lxyaR-Krg","Nonce":""}', 0, '2026-12-24 22:16:44+00', '2026-12-24 22:17:44+00', '2026-12-24 22:16:44+00', '01a2aa20-cd3a-778c-ad7d-01b35596cda7');
INSERT INTO foyer.challenges (id, realm, purpose, subject, digest, payload, attempts, created_at, expires_at, used_at, session_id) VALUES ('01a2aa20-ce82-76df-ab35-d54f95836451', '01a2aa20-cb61-775b-8ce9-68e233a6c0d0', 'verify_link', '01a2aa20-ce7f-792b-8f85-d3200e674df6', 'DU-Sbejqj5eMDKBqndHK1M3pNN8FDUlnQ2POq0YXD4I', '', 0, '2026-12-24 22:17:14+00', '2026-12-25 22:17:14+00', '2026-12-24 22:17:14+00', '');
INSERT INTO foyer.challenges (id, realm, purpose, subject, digest, payload, attempts, created_at, expires_at, used_at, session_id) VALUES ('01a2aa20-cfb0-7be1-94f0-727a709a2c85', 'platform', 'reset', '01a2aa20-cf71-7cb9-adba-d27a6abff0e3', 'suB9eahe7rQrI7SE-trVCMHgwcjhcnigry_lONhBefw', '', 0, '2026-12-24 22:17:14+00', '2026-12-24 23:02:14+00', NULL, '');
INSERT INTO foyer.challenges (id, realm, purpose, subject, digest, payload, attempts, created_at, expires_at, used_at, session_id) VALUES ('01a2aa20-d053-70a4-8b10-1cbf5907a87d', 'platform', 'activation', '01a2aa20-d01c-74fc-9bcd-1d80fcc52204', 'DqFKE0vSinh6KSUP_b9NCvu45TqwE2i5I1aHxMlR8mo', '01a2aa20-d025-7451-9be3-ca838da78fab', 0, '2026-12-24 22:17:14+00', '2026-12-27 22:17:14+00', NULL, '');
INSERT INTO foyer.challenges (id, realm, purpose, subject, digest, payload, attempts, created_at, expires_at, used_at, session_id) VALUES ('01a2aa20-d13f-72b4-9620-3f94549790e3', 'platform', 'verify_link', '01a2aa20-d13d-7363-a894-0940b327c37e', '9OuIQk7R8r6x9ltLW3CZLru5BFlU7soiAiUVQ37qnEs', '', 0, '2026-12-24 22:17:14+00', '2026-12-25 22:17:14+00', '2026-12-24 22:17:14+00', '');
INSERT INTO foyer.challenges (id, realm, purpose, subject, digest, payload, attempts, created_at, expires_at, used_at, session_id) VALUES ('01a2aa20-d252-788a-92af-03c1d9a6c908', 'platform', 'connection_trip', '01a2aa20-d230-7844-b403-0fe532a80f13', 'EvhDfp0GvM3EIT4vxSB3XD0cw00Qn6mMT6ml4Huta1g', '{"connectionId":"01a2aa20-d230-7844-b403-0fe532a80f13","nonce":"dSJDp3vy67r7bS40_-oUCpEmI1ZAXyQt_HuU-jSU_Dk","verifier":"QvIuzDAKJekURJxSwD6eV7bbW3gUZs6eC9oxSwe3r-o","browser":"CqBgykH_aJrmOr2IatG_SYdeiDHAZZbhu8e6N4cdOEg"}', 0, '2026-12-24 22:17:14+00', '2026-12-24 22:32:14+00', '2026-12-24 22:17:14+00', '');
INSERT INTO foyer.challenges (id, realm, purpose, subject, digest, payload, attempts, created_at, expires_at, used_at, session_id) VALUES ('01a2aa20-d262-7661-90c5-643212401bda', 'platform', 'connection_arrival', '01a2aa20-d230-7844-b403-0fe532a80f13', 'nI7AXoH-tAZnlTBSU6iRXo85LSPTI11CjMOHPpMrvzU', '{"connectionId":"01a2aa20-d230-7844-b403-0fe532a80f13","nonce":"dSJDp3vy67r7bS40_-oUCpEmI1ZAXyQt_HuU-jSU_Dk","verifier":"QvIuzDAKJekURJxSwD6eV7bbW3gUZs6eC9oxSwe3r-o","browser":"CqBgykH_aJrmOr2IatG_SYdeiDHAZZbhu8e6N4cdOEg","claim":{"subject":"employee@acme.example","email":"employee@acme.example","groups":["Finance"],"attributes":["email","firstName","lastName","groups"]}}', 0, '2026-12-24 22:17:14+00', '2026-12-24 22:22:14+00', '2026-12-24 22:17:14+00', '');
INSERT INTO foyer.checkouts (id, plan_id, email, business_name, upgrade, org_id, user_id, state, created_at, check_at, return_to, payer, subscription_id, refusal, refund_id, refund_owed) VALUES ('cs_test_RWIRLW3X4VLZV7NNK7KMFO7AUC', 'professional', 'owner@example.com', 'Café Münster', false, '01a2aa20-cb61-775b-8ce9-68e233a6c0d0', '01a2aa20-cb49-7643-bf76-83189dfbb595', 'done', '2026-12-24 22:16:44+00', NULL, '', 'owner@example.com', 'sub_KST6VL2CJS47CVKKWIWUTXNQJA', '', '', false);
INSERT INTO foyer.checkouts (id, plan_id, email, business_name, upgrade, org_id, user_id, state, created_at, check_at, return_to, payer, subscription_id, refusal, refund_id, refund_owed) VALUES ('cs_test_GSTFRUPSSPX2DO72WLZYROTZRX', 'starter', 'buyer@example.com', 'Waiting', false, '01a2aa20-d025-7451-9be3-ca838da78fab', '01a2aa20-d01c-74fc-9bcd-1d80fcc52204', 'done', '2026-12-24 22:17:14+00', NULL, '', 'buyer@example.com', 'sub_CICJ4VQXLUP2PIMZ6334GZVATS', '', '', false);
INSERT INTO foyer.domains (id, org_id, name, token, join_role, created_at, verified_at) VALUES ('01a2aa20-d190-70dd-8921-19b95e4d71cb', '01a2aa20-d15b-7a73-97ab-395338768778', 'acme.example', 'aNZpJCjdytdkTynpIOC1YIoJLjJnWyou1Oim8I9OIfc', '', '2026-12-24 22:17:14+00', '2026-12-24 22:17:14+00');
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (1, '01a2aa20-cb4a-77ae-ba57-34d434deaff5', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (2, '01a2aa20-cb63-72c5-be1f-35a6115764cb', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (3, '01a2aa20-cb6f-7d6b-91a7-569cd797276b', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (4, '01a2aa20-cb70-7879-8f44-336fd13ceacc', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (5, '01a2aa20-cc19-7969-b676-a159b2834c4c', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (6, '01a2aa20-cc1e-7360-891a-40157f527733', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (7, '01a2aa20-cc60-732f-81f1-52b92aadc78b', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (8, '01a2aa20-cd92-7ed6-800b-08bff6c1d876', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (9, '01a2aa20-ce80-7a54-b70d-83d7f2717a10', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (10, '01a2aa20-ceaf-70fa-9307-dae3d3a60a84', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (11, '01a2aa20-ceb0-7c1b-a737-3ef77ae2bf64', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (12, '01a2aa20-ceb1-7c14-9594-d7784e7a40e6', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (13, '01a2aa20-ceed-7131-997f-cdbece5a5123', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (14, '01a2aa20-cf07-7960-b379-a0d8d08307bb', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (15, '01a2aa20-cf72-74bb-aecb-5dca9ab8e578', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (16, '01a2aa20-cf77-7ea9-a4cf-0a3fc6fefcf5', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (17, '01a2aa20-cf88-7512-ac9c-9c26ea2e677e', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (18, '01a2aa20-d01d-7625-8103-d041a2488123', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (19, '01a2aa20-d026-7a5c-bfe7-6bfd40b93dcf', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (20, '01a2aa20-d029-7913-b1e0-ce9752e31777', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (21, '01a2aa20-d02d-76b1-aa76-c0b6d3fccfee', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (22, '01a2aa20-d13d-7959-8a6f-e5407b96d1d1', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (23, '01a2aa20-d15a-7c61-ac6c-5d64eacce3b2', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (24, '01a2aa20-d15c-7917-b3ed-1ce51bc31aea', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (25, '01a2aa20-d15d-7d6b-bcff-66ff23a96c44', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (26, '01a2aa20-d185-7d66-b225-c229b900bf34', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (27, '01a2aa20-d1a5-77b2-b7fa-60e4cf2f265d', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (28, '01a2aa20-d241-7bc9-adfa-8ba1c5cb59d2', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (29, '01a2aa20-d26f-75f3-b5d6-894ec0d78e0d', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (30, '01a2aa20-d27b-785b-9b78-67843b5b0200', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (31, '01a2aa20-d2a6-7753-a49f-168fe17cef6b', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (32, '01a2aa20-d2df-7af9-87f1-318ecbd513bd', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (33, '01a2aa20-d2fe-741b-8520-6255e76d2713', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (34, '01a2aa20-d326-7cc4-8f52-8e32b301e90f', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (35, '01a2aa20-d333-7891-b0ed-557279f2aded', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (36, '01a2aa20-d340-7a3e-b81e-671ceedb0da8', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (37, '01a2aa20-d43a-7a0b-8af9-212bc313adea', NULL);
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa20-cb4a-77ae-ba57-34d434deaff5', 'platform', 'user.created', '', '', NULL, '01a2aa20-cb49-7643-bf76-83189dfbb595', '', '{"email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"unverified"}', '2026-12-24 22:16:44+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa20-cb63-72c5-be1f-35a6115764cb', 'platform', 'organization.created', '', '', '01a2aa20-cb61-775b-8ce9-68e233a6c0d0', NULL, '', '{"name":"Café Münster","paid":"true","plan":"professional","planSource":"subscription","slug":"cafe-munster","status":"pending"}', '2026-12-24 22:16:44+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa20-cb6f-7d6b-91a7-569cd797276b', 'platform', 'membership.created', '', '', '01a2aa20-cb61-775b-8ce9-68e233a6c0d0', '01a2aa20-cb49-7643-bf76-83189dfbb595', '', '{"email":"owner@example.com","role":"owner"}', '2026-12-24 22:16:44+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa20-cb70-7879-8f44-336fd13ceacc', 'platform', 'subscription.updated', '', '', '01a2aa20-cb61-775b-8ce9-68e233a6c0d0', NULL, '', '{"currentPeriodEnd":"2027-01-24T22:16:44Z","name":"Café Münster","paid":"true","plan":"professional","planSource":"subscription","previousPaid":"false","previousPlanSource":"none","slug":"cafe-munster","status":"pending"}', '2026-12-24 22:16:44+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa20-cc19-7969-b676-a159b2834c4c', 'platform', 'user.verified', '01a2aa20-cb49-7643-bf76-83189dfbb595', 'owner@example.com', NULL, '01a2aa20-cb49-7643-bf76-83189dfbb595', '127.0.0.1', '{"email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active"}', '2026-12-24 22:16:44+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa20-cc1e-7360-891a-40157f527733', 'platform', 'organization.activated', '01a2aa20-cb49-7643-bf76-83189dfbb595', 'owner@example.com', '01a2aa20-cb61-775b-8ce9-68e233a6c0d0', NULL, '127.0.0.1', '{"name":"Café Münster","paid":"true","plan":"professional","planSource":"subscription","slug":"cafe-munster","status":"active"}', '2026-12-24 22:16:44+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa20-cc34-724d-aca4-68064643d18e', 'platform', 'session.created', '01a2aa20-cb49-7643-bf76-83189dfbb595', 'owner@example.com', '01a2aa20-cb61-775b-8ce9-68e233a6c0d0', '01a2aa20-cb49-7643-bf76-83189dfbb595', '127.0.0.1', '{"device":"Firefox on macOS","email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active","way":"activation"}', '2026-12-24 22:16:44+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa20-cc60-732f-81f1-52b92aadc78b', 'platform', 'user.updated', '01a2aa20-cb49-7643-bf76-83189dfbb595', 'owner@example.com', '01a2aa20-cb61-775b-8ce9-68e233a6c0d0', '01a2aa20-cb49-7643-bf76-83189dfbb595', '127.0.0.1', '{"email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active"}', '2026-12-24 22:16:44+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa20-ccd1-7424-8e43-b5563d02baac', 'platform', 'session.created', '01a2aa20-cb49-7643-bf76-83189dfbb595', 'owner@example.com', '01a2aa20-cb61-775b-8ce9-68e233a6c0d0', '01a2aa20-cb49-7643-bf76-83189dfbb595', '127.0.0.1', '{"device":"Firefox on macOS","email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active","way":"password"}', '2026-12-24 22:16:44+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa20-ccff-7a2d-ab69-9e31458a5243', 'platform', 'passkey.added', '01a2aa20-cb49-7643-bf76-83189dfbb595', 'owner@example.com', '01a2aa20-cb61-775b-8ce9-68e233a6c0d0', '01a2aa20-cb49-7643-bf76-83189dfbb595', '127.0.0.1', '{"change":"The passkey “Firefox on macOS” was added to your account.","email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active"}', '2026-12-24 22:16:44+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa20-cd0c-798b-b9cf-31f3f338f35a', 'platform', 'admin.app_created', '', 'admin key', NULL, NULL, '127.0.0.1', '{"app":"Ledger","clientId":"app_401ukp6n3xrej7op5qqi13h0"}', '2026-12-24 22:16:44+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa20-cd3c-77d4-a112-fa51e0e04b23', 'platform', 'session.created', '01a2aa20-cb49-7643-bf76-83189dfbb595', 'owner@example.com', '01a2aa20-cb61-775b-8ce9-68e233a6c0d0', '01a2aa20-cb49-7643-bf76-83189dfbb595', '127.0.0.1', '{"device":"Firefox on macOS","email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active","way":"password"}', '2026-12-24 22:16:44+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa20-cd92-7ed6-800b-08bff6c1d876', 'platform', 'consent.granted', '01a2aa20-cb49-7643-bf76-83189dfbb595', 'owner@example.com', '01a2aa20-cb61-775b-8ce9-68e233a6c0d0', '01a2aa20-cb49-7643-bf76-83189dfbb595', '127.0.0.1', '{"app":"Ledger","clientId":"app_401ukp6n3xrej7op5qqi13h0","email":"owner@example.com","firstName":"Test","lastName":"Buyer","scope":"email offline_access openid profile","state":"active"}', '2026-12-24 22:16:44+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa20-ce3a-7ad5-b95a-83f8342408ca', 'platform', 'mfa.enabled', '01a2aa20-cb49-7643-bf76-83189dfbb595', 'owner@example.com', '01a2aa20-cb61-775b-8ce9-68e233a6c0d0', '01a2aa20-cb49-7643-bf76-83189dfbb595', '127.0.0.1', '{"change":"An authenticator app was turned on as your second factor.","email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active"}', '2026-12-24 22:17:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa20-ce80-7a54-b70d-83d7f2717a10', '01a2aa20-cb61-775b-8ce9-68e233a6c0d0', 'user.created', '', '', NULL, '01a2aa20-ce7f-792b-8f85-d3200e674df6', '127.0.0.1', '{"email":"owner@example.com","firstName":"Test","lastName":"User","state":"unverified"}', '2026-12-24 22:17:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa20-ceaf-70fa-9307-dae3d3a60a84', '01a2aa20-cb61-775b-8ce9-68e233a6c0d0', 'user.verified', '01a2aa20-ce7f-792b-8f85-d3200e674df6', 'owner@example.com', NULL, '01a2aa20-ce7f-792b-8f85-d3200e674df6', '127.0.0.1', '{"email":"owner@example.com","firstName":"Test","lastName":"User","state":"active"}', '2026-12-24 22:17:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa20-ceb0-7c1b-a737-3ef77ae2bf64', '01a2aa20-cb61-775b-8ce9-68e233a6c0d0', 'organization.created', '01a2aa20-ce7f-792b-8f85-d3200e674df6', 'owner@example.com', '01a2aa20-ceaf-78d4-a26e-c9f60f728dec', NULL, '127.0.0.1', '{"name":"Corner Shop","slug":"corner-shop","status":"active"}', '2026-12-24 22:17:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa20-ceb1-7c14-9594-d7784e7a40e6', '01a2aa20-cb61-775b-8ce9-68e233a6c0d0', 'membership.created', '01a2aa20-ce7f-792b-8f85-d3200e674df6', 'owner@example.com', '01a2aa20-ceaf-78d4-a26e-c9f60f728dec', '01a2aa20-ce7f-792b-8f85-d3200e674df6', '127.0.0.1', '{"email":"owner@example.com","role":"owner"}', '2026-12-24 22:17:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa20-ceb6-78fa-8e0a-7fdf5a91e428', '01a2aa20-cb61-775b-8ce9-68e233a6c0d0', 'session.created', '01a2aa20-ce7f-792b-8f85-d3200e674df6', 'owner@example.com', '01a2aa20-ceaf-78d4-a26e-c9f60f728dec', '01a2aa20-ce7f-792b-8f85-d3200e674df6', '127.0.0.1', '{"device":"Firefox on macOS","email":"owner@example.com","firstName":"Test","lastName":"User","state":"active","way":"verification"}', '2026-12-24 22:17:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa20-ceed-7131-997f-cdbece5a5123', '01a2aa20-cb61-775b-8ce9-68e233a6c0d0', 'wholesale.applied', '01a2aa20-ce7f-792b-8f85-d3200e674df6', 'owner@example.com', '01a2aa20-cb61-775b-8ce9-68e233a6c0d0', '01a2aa20-ce7f-792b-8f85-d3200e674df6', '127.0.0.1', '{"accountType":"retail","businessType":"Grocer","companyName":"Corner Shop","email":"owner@example.com","firstName":"Test","lastName":"User","state":"active"}', '2026-12-24 22:17:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa20-cf07-7960-b379-a0d8d08307bb', '01a2aa20-cb61-775b-8ce9-68e233a6c0d0', 'wholesale.approved', '01a2aa20-cb49-7643-bf76-83189dfbb595', 'owner@example.com', '01a2aa20-cb61-775b-8ce9-68e233a6c0d0', '01a2aa20-ce7f-792b-8f85-d3200e674df6', '127.0.0.1', '{"accountType":"wholesale","businessType":"Grocer","companyName":"Corner Shop","email":"owner@example.com","firstName":"Test","lastName":"User","paymentTerms":"Net 30","priceList":"Trade","state":"active"}', '2026-12-24 22:17:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa20-cf19-7e43-b186-6ed012f3cf58', 'platform', 'invite.sent', '01a2aa20-cb49-7643-bf76-83189dfbb595', 'owner@example.com', '01a2aa20-cb61-775b-8ce9-68e233a6c0d0', NULL, '127.0.0.1', '{"email":"books@example.com","role":"accountant"}', '2026-12-24 22:17:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa20-cf72-74bb-aecb-5dca9ab8e578', 'platform', 'user.created', '', '', NULL, '01a2aa20-cf71-7cb9-adba-d27a6abff0e3', '127.0.0.1', '{"email":"books@example.com","firstName":"Test","lastName":"Colleague","state":"unverified"}', '2026-12-24 22:17:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa20-cf77-7ea9-a4cf-0a3fc6fefcf5', 'platform', 'user.verified', '01a2aa20-cf71-7cb9-adba-d27a6abff0e3', 'books@example.com', NULL, '01a2aa20-cf71-7cb9-adba-d27a6abff0e3', '127.0.0.1', '{"email":"books@example.com","firstName":"Test","lastName":"Colleague","state":"active"}', '2026-12-24 22:17:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa20-cf88-7512-ac9c-9c26ea2e677e', 'platform', 'membership.created', '01a2aa20-cf71-7cb9-adba-d27a6abff0e3', 'books@example.com', '01a2aa20-cb61-775b-8ce9-68e233a6c0d0', '01a2aa20-cf71-7cb9-adba-d27a6abff0e3', '127.0.0.1', '{"email":"books@example.com","role":"accountant"}', '2026-12-24 22:17:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa20-cf93-7700-bff9-ecc00a891331', 'platform', 'session.created', '01a2aa20-cf71-7cb9-adba-d27a6abff0e3', 'books@example.com', '01a2aa20-cb61-775b-8ce9-68e233a6c0d0', '01a2aa20-cf71-7cb9-adba-d27a6abff0e3', '127.0.0.1', '{"device":"Firefox on macOS","email":"books@example.com","firstName":"Test","lastName":"Colleague","state":"active","way":"invitation"}', '2026-12-24 22:17:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa20-cfd4-7300-8317-2a2ea5f6907f', 'platform', 'invite.sent', '01a2aa20-cb49-7643-bf76-83189dfbb595', 'owner@example.com', '01a2aa20-cb61-775b-8ce9-68e233a6c0d0', NULL, '127.0.0.1', '{"email":"invited@example.com","role":"viewer"}', '2026-12-24 22:17:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa20-d01d-7625-8103-d041a2488123', 'platform', 'user.created', '', '', NULL, '01a2aa20-d01c-74fc-9bcd-1d80fcc52204', '', '{"email":"buyer@example.com","firstName":"Test","lastName":"Buyer","state":"unverified"}', '2026-12-24 22:17:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa20-d026-7a5c-bfe7-6bfd40b93dcf', 'platform', 'organization.created', '', '', '01a2aa20-d025-7451-9be3-ca838da78fab', NULL, '', '{"name":"Waiting","paid":"true","plan":"starter","planSource":"subscription","slug":"waiting","status":"pending"}', '2026-12-24 22:17:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa20-d029-7913-b1e0-ce9752e31777', 'platform', 'membership.created', '', '', '01a2aa20-d025-7451-9be3-ca838da78fab', '01a2aa20-d01c-74fc-9bcd-1d80fcc52204', '', '{"email":"buyer@example.com","role":"owner"}', '2026-12-24 22:17:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa20-d02d-76b1-aa76-c0b6d3fccfee', 'platform', 'subscription.updated', '', '', '01a2aa20-d025-7451-9be3-ca838da78fab', NULL, '', '{"currentPeriodEnd":"2027-01-24T22:17:14Z","name":"Waiting","paid":"true","plan":"starter","planSource":"subscription","previousPaid":"false","previousPlanSource":"none","slug":"waiting","status":"pending"}', '2026-12-24 22:17:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa20-d13d-7959-8a6f-e5407b96d1d1', 'platform', 'user.created', '', '', NULL, '01a2aa20-d13d-7363-a894-0940b327c37e', '127.0.0.1', '{"email":"it@acme.example","firstName":"Test","lastName":"User","state":"unverified"}', '2026-12-24 22:17:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa20-d15a-7c61-ac6c-5d64eacce3b2', 'platform', 'user.verified', '01a2aa20-d13d-7363-a894-0940b327c37e', 'it@acme.example', NULL, '01a2aa20-d13d-7363-a894-0940b327c37e', '127.0.0.1', '{"email":"it@acme.example","firstName":"Test","lastName":"User","state":"active"}', '2026-12-24 22:17:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa20-d15c-7917-b3ed-1ce51bc31aea', 'platform', 'organization.created', '01a2aa20-d13d-7363-a894-0940b327c37e', 'it@acme.example', '01a2aa20-d15b-7a73-97ab-395338768778', NULL, '127.0.0.1', '{"name":"Acme","paid":"false","plan":"starter","planSource":"trial","slug":"acme","status":"trialing"}', '2026-12-24 22:17:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa20-d15d-7d6b-bcff-66ff23a96c44', 'platform', 'membership.created', '01a2aa20-d13d-7363-a894-0940b327c37e', 'it@acme.example', '01a2aa20-d15b-7a73-97ab-395338768778', '01a2aa20-d13d-7363-a894-0940b327c37e', '127.0.0.1', '{"email":"it@acme.example","role":"owner"}', '2026-12-24 22:17:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa20-d164-7363-82ad-69d1dadfb717', 'platform', 'session.created', '01a2aa20-d13d-7363-a894-0940b327c37e', 'it@acme.example', '01a2aa20-d15b-7a73-97ab-395338768778', '01a2aa20-d13d-7363-a894-0940b327c37e', '127.0.0.1', '{"device":"Firefox on macOS","email":"it@acme.example","firstName":"Test","lastName":"User","state":"active","way":"verification"}', '2026-12-24 22:17:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa20-d17a-7bb7-afec-8713786f9afd', 'platform', 'admin.key_created', '', 'admin key', NULL, NULL, '127.0.0.1', '{"keyId":"01a2aa20-d17a-7167-bda1-64540b10827f","name":"Backend","scope":"read write usage"}', '2026-12-24 22:17:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa20-d185-79e5-b7eb-8198ace76bbb', 'platform', 'admin.plan_granted', '', 'admin key', '01a2aa20-d15b-7a73-97ab-395338768778', NULL, '127.0.0.1', '{"name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","slug":"acme","status":"active","trialEndsAt":"2027-01-07T22:17:14Z"}', '2026-12-24 22:17:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa20-d185-7d66-b225-c229b900bf34', 'platform', 'subscription.updated', '', 'admin key', '01a2aa20-d15b-7a73-97ab-395338768778', NULL, '127.0.0.1', '{"name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","previousPaid":"false","previousPlan":"starter","previousPlanSource":"trial","previousStatus":"trialing","slug":"acme","status":"active","trialEndsAt":"2027-01-07T22:17:14Z"}', '2026-12-24 22:17:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa20-d194-78bd-b3cd-29b479b1d8c8', 'platform', 'domain.added', '01a2aa20-d13d-7363-a894-0940b327c37e', 'it@acme.example', '01a2aa20-d15b-7a73-97ab-395338768778', NULL, '127.0.0.1', '{"domain":"acme.example","name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","slug":"acme","status":"active"}', '2026-12-24 22:17:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa20-d1a5-77b2-b7fa-60e4cf2f265d', 'platform', 'organization.domain_verified', '', 'admin key', '01a2aa20-d15b-7a73-97ab-395338768778', NULL, '127.0.0.1', '{"domain":"acme.example","name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","slug":"acme","status":"active"}', '2026-12-24 22:17:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa20-d241-7bc9-adfa-8ba1c5cb59d2', 'platform', 'organization.sso_updated', '01a2aa20-d13d-7363-a894-0940b327c37e', 'it@acme.example', '01a2aa20-d15b-7a73-97ab-395338768778', NULL, '127.0.0.1', '{"enabled":"true","enforce":"false","issuer":"https://idp.example/acme","name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","protocol":"saml","slug":"acme","status":"active"}', '2026-12-24 22:17:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa20-d26f-75f3-b5d6-894ec0d78e0d', 'platform', 'user.created', '', '', NULL, '01a2aa20-d26e-7d47-8f8e-659e492933cb', '127.0.0.1', '{"email":"employee@acme.example","firstName":"","lastName":"","state":"unverified"}', '2026-12-24 22:17:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa20-d27b-785b-9b78-67843b5b0200', 'platform', 'user.verified', '01a2aa20-d26e-7d47-8f8e-659e492933cb', 'employee@acme.example', NULL, '01a2aa20-d26e-7d47-8f8e-659e492933cb', '127.0.0.1', '{"email":"employee@acme.example","firstName":"","lastName":"","state":"active"}', '2026-12-24 22:17:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa20-d2a6-7753-a49f-168fe17cef6b', 'platform', 'membership.created', '', 'single sign-on', '01a2aa20-d15b-7a73-97ab-395338768778', '01a2aa20-d26e-7d47-8f8e-659e492933cb', '127.0.0.1', '{"email":"employee@acme.example","role":"accountant"}', '2026-12-24 22:17:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa20-d2b0-71d6-94cb-1c2c7ea32615', 'platform', 'session.created', '01a2aa20-d26e-7d47-8f8e-659e492933cb', 'employee@acme.example', '01a2aa20-d15b-7a73-97ab-395338768778', '01a2aa20-d26e-7d47-8f8e-659e492933cb', '127.0.0.1', '{"device":"Firefox on macOS","email":"employee@acme.example","firstName":"","lastName":"","state":"active","way":"single_sign_on"}', '2026-12-24 22:17:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa20-d2df-7af9-87f1-318ecbd513bd', 'platform', 'organization.sso_updated', '01a2aa20-d13d-7363-a894-0940b327c37e', 'it@acme.example', '01a2aa20-d15b-7a73-97ab-395338768778', NULL, '127.0.0.1', '{"enabled":"true","enforce":"true","issuer":"https://idp.example/acme","name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","protocol":"saml","slug":"acme","status":"active"}', '2026-12-24 22:17:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa20-d2fe-741b-8520-6255e76d2713', 'platform', 'user.updated', '', 'key Backend', NULL, '01a2aa20-d26e-7d47-8f8e-659e492933cb', '127.0.0.1', '{"actorKeyId":"01a2aa20-d17a-7167-bda1-64540b10827f","email":"employee@acme.example","externalId":"crm-1","firstName":"","lastName":"","state":"active"}', '2026-12-24 22:17:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa20-d314-7373-bd02-fffaf9b6b14a', 'platform', 'key.created', '01a2aa20-d13d-7363-a894-0940b327c37e', 'it@acme.example', '01a2aa20-d15b-7a73-97ab-395338768778', NULL, '127.0.0.1', '{"keyId":"01a2aa20-d313-78f1-87d7-b1933faa9ab7","name":"Program","scope":"report:view"}', '2026-12-24 22:17:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa20-d326-7cc4-8f52-8e32b301e90f', 'platform', 'organization.scim_token_created', '01a2aa20-d13d-7363-a894-0940b327c37e', 'it@acme.example', '01a2aa20-d15b-7a73-97ab-395338768778', NULL, '127.0.0.1', '{"name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","slug":"acme","status":"active"}', '2026-12-24 22:17:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa20-d333-7891-b0ed-557279f2aded', 'platform', 'user.created', '', 'directory sync', NULL, '01a2aa20-d332-7eba-8104-812288e34033', '127.0.0.1', '{"email":"listed@acme.example","firstName":"","lastName":"","state":"unverified"}', '2026-12-24 22:17:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa20-d340-7a3e-b81e-671ceedb0da8', 'platform', 'membership.created', '', 'directory sync', '01a2aa20-d15b-7a73-97ab-395338768778', '01a2aa20-d332-7eba-8104-812288e34033', '127.0.0.1', '{"email":"listed@acme.example","role":"viewer"}', '2026-12-24 22:17:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa20-d425-7d7f-bcee-d747d740f0d7', 'platform', 'scim.group_created', '', 'directory sync', '01a2aa20-d15b-7a73-97ab-395338768778', NULL, '127.0.0.1', '{"group":"Finance","name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","slug":"acme","status":"active"}', '2026-12-24 22:17:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa20-d43a-7a0b-8af9-212bc313adea', 'platform', 'membership.updated', '', 'directory sync', '01a2aa20-d15b-7a73-97ab-395338768778', '01a2aa20-d332-7eba-8104-812288e34033', '127.0.0.1', '{"email":"listed@acme.example","previousRole":"viewer","role":"accountant"}', '2026-12-24 22:17:14+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2aa20-d458-70d7-81f9-d263837d2afa', 'platform', 'invite.sent', '01a2aa20-cb49-7643-bf76-83189dfbb595', 'owner@example.com', '01a2aa20-cb61-775b-8ce9-68e233a6c0d0', NULL, '127.0.0.1', '{"email":"queued@example.com","role":"viewer"}', '2026-12-24 22:17:14+00');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (1, 0, true, '2026-12-24 22:16:44.613465');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (2, 1, true, '2026-12-24 22:16:44.659877');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (3, 2, true, '2026-12-24 22:16:44.722826');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (4, 3, true, '2026-12-24 22:16:44.830643');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (5, 4, true, '2026-12-24 22:16:44.901507');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (6, 5, true, '2026-12-24 22:16:44.938653');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (7, 6, true, '2026-12-24 22:16:45.167211');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (8, 7, true, '2026-12-24 22:16:45.187989');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (9, 8, true, '2026-12-24 22:16:45.210609');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (10, 9, true, '2026-12-24 22:16:45.2388');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (11, 10, true, '2026-12-24 22:16:45.253277');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (12, 11, true, '2026-12-24 22:16:45.30073');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (13, 12, true, '2026-12-24 22:16:45.394604');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (14, 13, true, '2026-12-24 22:16:45.4145');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (15, 14, true, '2026-12-24 22:16:45.488476');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (16, 15, true, '2026-12-24 22:16:45.536914');
INSERT INTO foyer.idempotency_keys (id, sealed, created_at) VALUES ('tcFMKlv0kC38toLdGnx5mlgCavKL4l0Td9RzSfr-cKM', 'v1.725HFvENjfPEQSyysj8T4zk084vEg-suSp0PdsJ9jPam9ooiy9D3RxRkHANj6FafNIZxsd1yNuoqbDeUSLKNhxqbonmaOI-nhvcf4eCwwzw-yp4NptlLEwMk_ziabrIrYXwjTrB3URh9JXtkQcdtirAD05ba8xZcszQAGrA-0cf1NR9Y9v5hPPn-Ti2cqRaskE8bTAtI4CaLD9VpVRbh1dgZfSSYOCplPMOy', '2026-12-24 22:17:14+00');
INSERT INTO foyer.invites (id, realm, org_id, email, role, inviter_id, digest, created_at, expires_at, accepted_at) VALUES ('01a2aa20-cf18-7dfa-8301-1b93a015f895', 'platform', '01a2aa20-cb61-775b-8ce9-68e233a6c0d0', 'books@example.com', 'accountant', '01a2aa20-cb49-7643-bf76-83189dfbb595', 'ZhA5iSyxpBZ6yitNqxHZuY4MrMYpc_mi1yvbNWtX69M', '2026-12-24 22:17:14+00', '2026-12-31 22:17:14+00', '2026-12-24 22:17:14+00');
INSERT INTO foyer.invites (id, realm, org_id, email, role, inviter_id, digest, created_at, expires_at, accepted_at) VALUES ('01a2aa20-cfd1-74de-a698-5be541fb6f20', 'platform', '01a2aa20-cb61-775b-8ce9-68e233a6c0d0', 'invited@example.com', 'viewer', '01a2aa20-cb49-7643-bf76-83189dfbb595', 'mvVqqc3GasGTkHkHREgtQUu4Jh0fSSSWoGkuMqgOdyc', '2026-12-24 22:17:14+00', '2026-12-31 22:17:14+00', NULL);
INSERT INTO foyer.invites (id, realm, org_id, email, role, inviter_id, digest, created_at, expires_at, accepted_at) VALUES ('01a2aa20-d453-7e52-85b9-2cf76c3d37d1', 'platform', '01a2aa20-cb61-775b-8ce9-68e233a6c0d0', 'queued@example.com', 'viewer', '01a2aa20-cb49-7643-bf76-83189dfbb595', 'LzPMvO_O1L8QlHIC2wIO8Q9U_yz8Dn7dZW_3syBPiNg', '2026-12-24 22:17:14+00', '2026-12-31 22:17:14+00', NULL);
INSERT INTO foyer.known_plans (id, terms) VALUES ('starter', '{"ID":"starter","Name":"Starter","Description":"For small teams that are getting going.","Amount":2900,"Currency":"USD","Interval":"month","PriceID":"price_starter","Limits":{"units":50},"Prices":null,"PerSeat":false,"Free":false,"Trial":false,"Recommended":false,"Retired":false,"ContactURL":"","Features":null,"Highlights":null,"Quotas":null,"Labels":null}');
INSERT INTO foyer.known_plans (id, terms) VALUES ('professional', '{"ID":"professional","Name":"Professional","Description":"For growing teams that need more room.","Amount":7900,"Currency":"USD","Interval":"month","PriceID":"price_professional","Limits":{"units":200},"Prices":null,"PerSeat":false,"Free":false,"Trial":false,"Recommended":false,"Retired":false,"ContactURL":"","Features":null,"Highlights":null,"Quotas":null,"Labels":null}');
INSERT INTO foyer.known_plans (id, terms) VALUES ('free', '{"ID":"free","Name":"Free","Description":"For trying things out.","Amount":0,"Currency":"USD","Interval":"month","PriceID":"","Limits":{"projects":3,"seats":2},"Prices":null,"PerSeat":false,"Free":true,"Trial":false,"Recommended":false,"Retired":false,"ContactURL":"","Features":null,"Highlights":null,"Quotas":{"api_calls":1000},"Labels":{"api_calls":{"One":"API call","Other":"API calls"},"projects":{"One":"project","Other":"projects"}}}');
INSERT INTO foyer.known_plans (id, terms) VALUES ('team', '{"ID":"team","Name":"Team","Description":"For one office.","Amount":1200,"Currency":"USD","Interval":"month","PriceID":"price_team_month","Limits":{"projects":20,"seats":5},"Prices":[{"ID":"price_team_month","Interval":"month","Amount":1200},{"ID":"price_team_year","Interval":"year","Amount":12000}],"PerSeat":true,"Free":false,"Trial":true,"Recommended":true,"Retired":false,"ContactURL":"","Features":["api"],"Highlights":null,"Quotas":{"api_calls":100000},"Labels":{"api_calls":{"One":"API call","Other":"API calls"},"projects":{"One":"project","Other":"projects"}}}');
INSERT INTO foyer.known_plans (id, terms) VALUES ('business', '{"ID":"business","Name":"Business","Description":"For all of them.","Amount":19900,"Currency":"USD","Interval":"month","PriceID":"price_business_month","Limits":{"projects":-1,"seats":-1},"Prices":[{"ID":"price_business_month","Interval":"month","Amount":19900},{"ID":"price_business_year","Interval":"year","Amount":199000}],"PerSeat":false,"Free":false,"Trial":false,"Recommended":false,"Retired":false,"ContactURL":"","Features":["api","sso"],"Highlights":["Priority support"],"Quotas":{"api_calls":5000000},"Labels":{"api_calls":{"One":"API call","Other":"API calls"},"projects":{"One":"project","Other":"projects"}}}');
INSERT INTO foyer.known_plans (id, terms) VALUES ('enterprise', '{"ID":"enterprise","Name":"Enterprise","Description":"On your own terms.","Amount":0,"Currency":"USD","Interval":"month","PriceID":"","Limits":null,"Prices":null,"PerSeat":false,"Free":false,"Trial":false,"Recommended":false,"Retired":false,"ContactURL":"mailto:sales@example.com","Features":["api","sso"],"Highlights":["Invoicing","A named contact"],"Quotas":{"api_calls":-1},"Labels":{"api_calls":{"One":"API call","Other":"API calls"},"projects":{"One":"project","Other":"projects"}}}');
INSERT INTO foyer.known_plans (id, terms) VALUES ('early', '{"ID":"early","Name":"Early","Description":"","Amount":500,"Currency":"USD","Interval":"month","PriceID":"price_early","Limits":null,"Prices":null,"PerSeat":false,"Free":false,"Trial":false,"Recommended":false,"Retired":true,"ContactURL":"","Features":null,"Highlights":null,"Quotas":null,"Labels":{"api_calls":{"One":"API call","Other":"API calls"},"projects":{"One":"project","Other":"projects"}}}');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('17060', '01a2aa20-cb61-775b-8ce9-68e233a6c0d0');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('17059', '01a2aa20-cb49-7643-bf76-83189dfbb595');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('17063', '01a2aa20-cb61-775b-8ce9-68e233a6c0d0');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('17063', '01a2aa20-cb49-7643-bf76-83189dfbb595');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('17063', '01a2aa20-cb49-7643-bf76-83189dfbb595');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('17070', '01a2aa20-cb49-7643-bf76-83189dfbb595');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('17072', '01a2aa20-cc2d-7a57-956b-0afbe915cd25');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('17072', '01a2aa20-cb49-7643-bf76-83189dfbb595');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('17080', '01a2aa20-cb49-7643-bf76-83189dfbb595');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('17090', '01a2aa20-ccbf-7488-b509-e798ab72bafe');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('17090', '01a2aa20-cb49-7643-bf76-83189dfbb595');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('17097', '01a2aa20-ce7f-792b-8f85-d3200e674df6');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('17097', '01a2aa20-ce7f-792b-8f85-d3200e674df6');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('17102', '01a2aa20-ce7f-792b-8f85-d3200e674df6');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('17105', '01a2aa20-ce7f-792b-8f85-d3200e674df6');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('17112', '01a2aa20-cf71-7cb9-adba-d27a6abff0e3');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('17112', '01a2aa20-cf71-7cb9-adba-d27a6abff0e3');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('17133', '01a2aa20-d01c-74fc-9bcd-1d80fcc52204');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('17134', '01a2aa20-d025-7451-9be3-ca838da78fab');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('17141', '01a2aa20-d13d-7363-a894-0940b327c37e');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('17141', '01a2aa20-d13d-7363-a894-0940b327c37e');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('17147', '01a2aa20-d15b-7a73-97ab-395338768778');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('17149', '01a2aa20-d15b-7a73-97ab-395338768778');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('17152', '01a2aa20-d15b-7a73-97ab-395338768778');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('17158', '01a2aa20-d26e-7d47-8f8e-659e492933cb');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('17158', '01a2aa20-d26e-7d47-8f8e-659e492933cb');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('17162', '01a2aa20-d2ae-7b19-9b55-687e28bb10ed');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('17164', '01a2aa20-d15b-7a73-97ab-395338768778');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('17166', '01a2aa20-d17a-7167-bda1-64540b10827f');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('17169', '01a2aa20-d26e-7d47-8f8e-659e492933cb');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('17184', '01a2aa20-d15b-7a73-97ab-395338768778');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('17184', '01a2aa20-cb61-775b-8ce9-68e233a6c0d0');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('17184', '01a2aa20-d025-7451-9be3-ca838da78fab');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('17192', '01a2aa20-d332-7eba-8104-812288e34033');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa20-cba3-7239-97de-85a870bdbfd8', 'platform', 'owner@example.com', 'activation', '', 'sent', 1, '', '2026-12-24 22:16:44+00', '2026-12-24 22:16:44+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa20-cc20-73d3-b1ee-3d0a739a6756', 'platform', 'owner@example.com', 'welcome', '', 'sent', 1, '', '2026-12-24 22:16:44+00', '2026-12-24 22:16:44+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa20-ccff-7de5-975d-271908caf6f4', 'platform', 'owner@example.com', 'security_notice', '', 'sent', 1, '', '2026-12-24 22:16:44+00', '2026-12-24 22:16:44+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa20-cd93-7b63-be62-4c4e21adc184', 'platform', 'owner@example.com', 'security_notice', '', 'sent', 1, '', '2026-12-24 22:16:44+00', '2026-12-24 22:16:44+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa20-ce3a-7ed6-ba62-0cdd17ae9dfa', 'platform', 'owner@example.com', 'security_notice', '', 'sent', 1, '', '2026-12-24 22:17:14+00', '2026-12-24 22:17:14+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa20-ce8a-7bbd-80d6-01d07c818a07', '01a2aa20-cb61-775b-8ce9-68e233a6c0d0', 'owner@example.com', 'verification', '', 'sent', 1, '', '2026-12-24 22:17:14+00', '2026-12-24 22:17:14+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa20-ceb2-7b11-9a9d-d962d7a1f3bf', '01a2aa20-cb61-775b-8ce9-68e233a6c0d0', 'owner@example.com', 'welcome', '', 'sent', 1, '', '2026-12-24 22:17:14+00', '2026-12-24 22:17:14+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa20-ceee-75bf-972c-7a5e7590c7b0', 'platform', 'owner@example.com', 'wholesale_applied', '', 'sent', 1, '', '2026-12-24 22:17:14+00', '2026-12-24 22:17:14+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa20-cf0a-75e1-9b1d-a7d81d816d88', '01a2aa20-cb61-775b-8ce9-68e233a6c0d0', 'owner@example.com', 'wholesale_approved', '', 'sent', 1, '', '2026-12-24 22:17:14+00', '2026-12-24 22:17:14+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa20-cf1a-74a6-84c6-66f673c7623b', 'platform', 'books@example.com', 'invite', '', 'sent', 1, '', '2026-12-24 22:17:14+00', '2026-12-24 22:17:14+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa20-cf79-79d2-8a13-25ab348cb5d3', 'platform', 'books@example.com', 'welcome', '', 'sent', 1, '', '2026-12-24 22:17:14+00', '2026-12-24 22:17:14+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa20-cfb1-79a3-8e47-92c89f8c34d3', 'platform', 'books@example.com', 'reset', '', 'sent', 1, '', '2026-12-24 22:17:14+00', '2026-12-24 22:17:14+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa20-cfd4-7e65-840a-a2c65ab3e70d', 'platform', 'invited@example.com', 'invite', '', 'sent', 1, '', '2026-12-24 22:17:14+00', '2026-12-24 22:17:14+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa20-d053-7a5b-a7db-792c71ba1ddc', 'platform', 'buyer@example.com', 'activation', '', 'sent', 1, '', '2026-12-24 22:17:14+00', '2026-12-24 22:17:14+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa20-d143-704a-97a5-fc41730c6ef0', 'platform', 'it@acme.example', 'verification', '', 'sent', 1, '', '2026-12-24 22:17:14+00', '2026-12-24 22:17:14+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa20-d15e-7f07-b925-542a41bb1f01', 'platform', 'it@acme.example', 'welcome', '', 'sent', 1, '', '2026-12-24 22:17:14+00', '2026-12-24 22:17:14+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa20-d242-7e1d-ad50-5d019bbab2ff', 'platform', 'it@acme.example', 'sso_notice', '', 'sent', 1, '', '2026-12-24 22:17:14+00', '2026-12-24 22:17:14+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa20-d27c-781b-828d-d34fdf4a755a', 'platform', 'employee@acme.example', 'welcome', '', 'sent', 1, '', '2026-12-24 22:17:14+00', '2026-12-24 22:17:14+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa20-d2e0-7b39-a630-c0404d1d339b', 'platform', 'it@acme.example', 'sso_notice', '', 'sent', 1, '', '2026-12-24 22:17:14+00', '2026-12-24 22:17:14+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa20-d314-7908-b078-50d3b70409bb', 'platform', 'it@acme.example', 'security_notice', '', 'sent', 1, '', '2026-12-24 22:17:14+00', '2026-12-24 22:17:14+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa20-d327-7cf4-9034-122af850c679', 'platform', 'it@acme.example', 'sso_notice', '', 'sent', 1, '', '2026-12-24 22:17:14+00', '2026-12-24 22:17:14+00');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at) VALUES ('01a2aa20-d458-75d6-b988-fbb183f11ebe', 'platform', 'queued@example.com', 'invite', 'v1.ANdHqC2AD-2uoeP8GvNHEOT2XW3-mZtY_-c2IdxsvU9LWB4bcjKmXeGcuG_yxFcd-ftx_b4C54KD3Wjs-seGTP_mNKh8OZV1RLnOgs-oC4Gk7MMtLmTfgtXy_weak1iM1dXmIrzULrDLKqatDitNPPBpL0aXRf6RIRkS_yvCGqDoVXrf-Qq44ftorHhAGRyazFkgYIimt2f0fYYTI-ptAEC2R9Es4FsJZAR3Nox2OV72VF8H2K9rdO4lq5j1LJ_WnGfvhk20gV4AdLXANJTRh931_bdEzLOwQQwFCT4VXxpHIf3FNYV1JVhJn8d5BInCkEr_TgBV01KD-TmpOTKMJC-FVUipwKSD_xWexXg9qRZ57Zf2nLLqexTv_gW1Kt_oD2w4mAa78nqmHiJyUhMPbic', 'queued', 1, 'EOF', '2026-12-24 22:17:14+00', NULL);
INSERT INTO foyer.memberships (org_id, user_id, role, created_at) VALUES ('01a2aa20-cb61-775b-8ce9-68e233a6c0d0', '01a2aa20-cb49-7643-bf76-83189dfbb595', 'owner', '2026-12-24 22:16:44+00');
INSERT INTO foyer.memberships (org_id, user_id, role, created_at) VALUES ('01a2aa20-ceaf-78d4-a26e-c9f60f728dec', '01a2aa20-ce7f-792b-8f85-d3200e674df6', 'owner', '2026-12-24 22:17:14+00');
INSERT INTO foyer.memberships (org_id, user_id, role, created_at) VALUES ('01a2aa20-cb61-775b-8ce9-68e233a6c0d0', '01a2aa20-cf71-7cb9-adba-d27a6abff0e3', 'accountant', '2026-12-24 22:17:14+00');
INSERT INTO foyer.memberships (org_id, user_id, role, created_at) VALUES ('01a2aa20-d025-7451-9be3-ca838da78fab', '01a2aa20-d01c-74fc-9bcd-1d80fcc52204', 'owner', '2026-12-24 22:17:14+00');
INSERT INTO foyer.memberships (org_id, user_id, role, created_at) VALUES ('01a2aa20-d15b-7a73-97ab-395338768778', '01a2aa20-d13d-7363-a894-0940b327c37e', 'owner', '2026-12-24 22:17:14+00');
INSERT INTO foyer.memberships (org_id, user_id, role, created_at) VALUES ('01a2aa20-d15b-7a73-97ab-395338768778', '01a2aa20-d26e-7d47-8f8e-659e492933cb', 'accountant', '2026-12-24 22:17:14+00');
INSERT INTO foyer.memberships (org_id, user_id, role, created_at) VALUES ('01a2aa20-d15b-7a73-97ab-395338768778', '01a2aa20-d332-7eba-8104-812288e34033', 'accountant', '2026-12-24 22:17:14+00');
INSERT INTO foyer.oauth_apps (id, client_id, name, type, source, first_party, audience, redirect_uris, post_logout_uris, scopes, secret_digest, used, created_at, updated_at) VALUES ('01a2aa20-cd08-7e91-8ee3-dfee2ba3a5f3', 'app_401ukp6n3xrej7op5qqi13h0', 'Ledger', 'web', 'admin', false, 'platform', '["https://app.example.com/callback"]', NULL, NULL, '4JHRxG9Qu7Bhn3tOc-3Zn7ZEb7tWSMLtTindQxr19PE', false, '2026-12-24 22:16:44+00', '2026-12-24 22:16:44+00');
INSERT INTO foyer.oauth_grants (id, realm, app_id, user_id, session_id, epoch, org_id, resource, scopes, signed_in_at, single_factor, salt, counter, rotated_at, earlier_rotations, created_at, expires_at, connection_id) VALUES ('01a2aa20-cd73-70ef-906c-78597d517e61', 'platform', '01a2aa20-cd08-7e91-8ee3-dfee2ba3a5f3', '01a2aa20-cb49-7643-bf76-83189dfbb595', NULL, 0, '01a2aa20-cb61-775b-8ce9-68e233a6c0d0', '', '["email","offline_access","openid","profile"]', '2026-12-24 22:16:44+00', true, 'hBin-gPXskDZlP55Nx7hGwdsO-v0YEH1KU7jcL4_7M8', 0, '2026-12-24 22:16:44+00', NULL, '2026-12-24 22:16:44+00', '2027-01-23 22:16:44+00', '');
INSERT INTO foyer.oauth_keys (id, sealed, created_at) VALUES ('01a2aa20-cddf-72c9-8c94-0d0cef6a94e8', 'v1.yiYnd0pkhNkIHBcqIwwu0pvkPwnB7gNI2CV-eOTUKuGbxPOJQq7dU-2DCVVPIm9W5yTQTrPmEetgWxL6cYJ7rf5Nm_TLHuUwd4dcQsvHkwbWb3u_3Y_ifiObMBirLMWQTWCaXXpSjCTYIxlwv_0axCfvrB9i-cq7shUJyIo3pj4tuzfl0-XvqLmhS0LmTyDQxXNyZk-a8mtuHPIYFcXl5phoHajXsSLTa3iLRMsbRp9e9K8B7KZxT6F5kqpz-sIZxaSMyPfXc4vLUqYsDtyRZNU-iJmCj7Xz2TpQWj4BxCqsI0t8fJVKLeevGZkUnaUXsZyF-I-YhEUrrgSsYmMG52pBFmfvIgfiZWR93bnqSrc2CZD9oiwnxJuEU0V5FdiVr8bmtm8bRa2_t5TwIKWb2Jr-_Cg1xj32Bggls1zkzrP6I1MM2bqY1fMQLnd57AosYsEFdBJ2bgLBwxJCGWWqn4Jpz3UCeSEtaVEWoCVdrdQo2Ppy2JmvsK-8TZZbUvdFVUFClJ70quRnEpmxcxHpZES-fX7bHDwLa5hkR6e6g-0spKvmo0_XiLTFI5UmqssSnFYLHQzS40eINuhHCjkC6xzlDs-RcVJiwu0cjX_XXKvSdvzbNYgA0RvT_-MJU6B8ts7IHiOUhM3zPd8psHCxi05oWNz6wLzwAtYcvJKsYfQ-gWBONOfOqAIMLMhGyQ3aeu2VXIcGjg3rMVOXCyJlruCj7vQ0EoyYNpjxmfjf4ja89U_Owa4xp0xkCBdfABkCzRFNGizawFv5Bm4gTMQU3iD9n_mP24eIbx3XT_7wCMv3qV-ZLFubOMXuxY9NT7KtmmdgUVQUkJvUEhgVzqYcBvY8GWK39GXSfmProbP6LW8-5TsZH2LnVMvJU61_Ce1FbrIvKtcUL16Te19BkURrEwDJte9JK9WuKnv7r2Rlikupdc90rdIiN733BNGQPb6n2AllDpsXuQDytiT-A8JCqjfqoTKTgSVdBR4A60Wy_GYegLoILc2O-5nxgNsVE1nsS6S5fFpS5EPGWdpAUUPLVcIoVoCB8KwJ5xr0dtHgUjNrdDztmrmOZMaOrQ5aAgB3ysQCS07WrZOVtnsUSehg_rY88uVnbc8EQGMZahrLpDadokvnZXj7Fuuw5w2iJWNweoyuc1n7H70HY3yIfad2hDrQr_anNu5ot-x5Wo3pDEHctdBO3CV3Nwt6vKGSzFKoCO5bgVo8MPcqJ9Szhb7uI78a9hfPhgsXwjyWzlAwd9EFEGXimtus0vn0rRWqmH86rlkoDAu8KbhbqouVGAHjK-F38Lw1YH4v0fQKDduEeUGLZYDANaLE-1XuheVsJMeVCnX4brSd-efQADuxKddMTrXZT240Ju8XYC9STrFAgH9T-Ku51bpaSk3DKp473QXQ-JsAVPj8eS8yI14Gt2wwnjKhxQTSBy0XEwBM7iHvQv0ZHel3Y4hYmCtKgkeSOHldYHcX_0-fOZX7OXeJm3dZ4OmhpovKwoy807W6V_sWlhSNVLJKnRS3m8iH4IF7VcLuQjblRlPSsTZUn1GocAgce-9RDx_qFa759V2W7wwTr9yyue7iP_9itAu8sC-oogM1GyZJsVyXCMkilSpKXGb_h__ZHCA', '2026-12-24 22:16:44+00');
INSERT INTO foyer.onboarding (org_id, completed, completed_at) VALUES ('01a2aa20-cb61-775b-8ce9-68e233a6c0d0', '["profile","invite_member"]', NULL);
INSERT INTO foyer.passkeys (id, realm, user_id, credential_id, record, name, created_at, last_used_at) VALUES ('01a2aa20-ccfd-764d-ab18-7609d47e8d6b', 'platform', '01a2aa20-cb49-7643-bf76-83189dfbb595', 'QkNNRkkzSkk1WVlZU1Y3UzVVMkZDUllYNVE', '{"id":"QkNNRkkzSkk1WVlZU1Y3UzVVMkZDUllYNVE=","publicKey":"pQECAyYgASFYICPGJAbNB7N+yntpryndmrLckLUjDH5Gw0VhbmY58jcZIlggeO0x39ZC2NetR4fms45zY1p7T8VU5QQ7/+Y1LhS1mD8=","attestationType":"none","attestationFormat":"none","transport":["internal","hybrid"],"flags":{"userPresent":true,"userVerified":true,"backupEligible":false,"backupState":false},"authenticator":{"AAGUID":"AAAAAAAAAAAAAAAAAAAAAA==","attachment":"platform"},"attestation":{"clientDataJSON":"eyJjaGFsbGVuZ2UiOiIzYXN2dlpsTlNUc1RfWWMxblFVTjdDQkpoTG1faFg5SWNoOWI0eENtR0VVIiwib3JpZ2luIjoiaHR0cDovL2xvY2FsaG9zdDo4MDgwIiwidHlwZSI6IndlYmF1dGhuLmNyZWF0ZSJ9","clientDataHash":"l7pGRWpFd77SXhLIZBmvmlT0rtgm1FDNGl6dzRbgt7w=","object":"o2NmbXRkbm9uZWdhdHRTdG10oGhhdXRoRGF0YVieSZYN5YgOjGh0NBcPZHZgW4/krrmihjLHmVzzuoMdl2NFAAAAAAAAAAAAAAAAAAAAAAAAAAAAGkJDTUZJM0pJNVlZWVNWN1M1VTJGQ1JZWDVRpQECAyYgASFYICPGJAbNB7N+yntpryndmrLckLUjDH5Gw0VhbmY58jcZIlggeO0x39ZC2NetR4fms45zY1p7T8VU5QQ7/+Y1LhS1mD8="}}', 'Firefox on macOS', '2026-12-24 22:16:44+00', NULL);
INSERT INTO foyer.provider_events (id, type, created_at) VALUES ('evt_YJRWT65XI5XO4IDPANBZANKKZU', 'customer.subscription.created', '2026-12-24 22:16:44+00');
INSERT INTO foyer.provider_events (id, type, created_at) VALUES ('evt_IU46ICGCJBTA442PVQCIZW4AS7', 'invoice.paid', '2026-12-24 22:16:44+00');
INSERT INTO foyer.provider_events (id, type, created_at) VALUES ('evt_6BVQEGYD6YBW3BGZQIPOZQK66N', 'checkout.session.completed', '2026-12-24 22:16:44+00');
INSERT INTO foyer.provider_events (id, type, created_at) VALUES ('evt_X67BSVTQDYHGHB74M6VWCY5KMZ', 'customer.subscription.created', '2026-12-24 22:17:14+00');
INSERT INTO foyer.provider_events (id, type, created_at) VALUES ('evt_FTXRG3QXMBDDHC6EP4RAIVA6DU', 'invoice.paid', '2026-12-24 22:17:14+00');
INSERT INTO foyer.provider_events (id, type, created_at) VALUES ('evt_SQ7RUXYSEX4PFTMSKPYQDP44SQ', 'checkout.session.completed', '2026-12-24 22:17:14+00');
INSERT INTO foyer.recovery_codes (user_id, digest) VALUES ('01a2aa20-cb49-7643-bf76-83189dfbb595', 'ZhtaxmUefJxVFAYVtmpzfphNnL6HglGIvxLF2xJx9oE');
INSERT INTO foyer.recovery_codes (user_id, digest) VALUES ('01a2aa20-cb49-7643-bf76-83189dfbb595', 'sRcsryY9XtBEdUcVkP961URP2BUm8TDM64DJVwX70cU');
INSERT INTO foyer.recovery_codes (user_id, digest) VALUES ('01a2aa20-cb49-7643-bf76-83189dfbb595', '2qqB7u7wtZLCkH5S_FTfa-IRG_dxMvy3ut4iUS2qniA');
INSERT INTO foyer.recovery_codes (user_id, digest) VALUES ('01a2aa20-cb49-7643-bf76-83189dfbb595', 'AYPa7eEFHGKAT65fPphWLb0YLCmq_7ObPKJzDRSxpTI');
INSERT INTO foyer.recovery_codes (user_id, digest) VALUES ('01a2aa20-cb49-7643-bf76-83189dfbb595', 'ODzorbMGoZuvxd1xA6r6elCwZ16sOs0rutwE7pNMGrI');
INSERT INTO foyer.recovery_codes (user_id, digest) VALUES ('01a2aa20-cb49-7643-bf76-83189dfbb595', 'TSg9gZ4nd5XB9rST5PiQVjJoiFlkDHl6obPOfiyMlSs');
INSERT INTO foyer.recovery_codes (user_id, digest) VALUES ('01a2aa20-cb49-7643-bf76-83189dfbb595', '1qUMLHBfwdFNLMBKWTRaqENaT5ZgWKNSM6u4E6J68qk');
INSERT INTO foyer.recovery_codes (user_id, digest) VALUES ('01a2aa20-cb49-7643-bf76-83189dfbb595', '3ao5LL6DLj0GYRcgEA8TjjcELKHZIGoIQwk6MWhKCrk');
INSERT INTO foyer.recovery_codes (user_id, digest) VALUES ('01a2aa20-cb49-7643-bf76-83189dfbb595', '5Mk1J49ng_mtFJaIroNL22zpNDtjAkaV5j3qOeCT28g');
INSERT INTO foyer.recovery_codes (user_id, digest) VALUES ('01a2aa20-cb49-7643-bf76-83189dfbb595', 'Op1TwOwYa32osr636YOb6gbT3J1P8K-JleURYfRpQMQ');
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (1, 'completed', 1, 300, '2026-12-24 22:16:45.598447+00', '2026-12-24 22:16:45.59102+00', '2026-12-24 22:16:45.612468+00', '2026-12-24 22:16:45.59102+00', 1, '{"subject": "sub_KST6VL2CJS47CVKKWIWUTXNQJA"}', '{vm_2026_12_24T22_16_45_558071}', NULL, 'sync_subscription', '{}', 'billing', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (2, 'completed', 1, 300, '2026-12-24 22:16:45.598447+00', '2026-12-24 22:16:45.59604+00', '2026-12-24 22:16:45.621576+00', '2026-12-24 22:16:45.59604+00', 1, '{"subject": "sub_KST6VL2CJS47CVKKWIWUTXNQJA"}', '{vm_2026_12_24T22_16_45_558071}', NULL, 'sync_subscription', '{}', 'billing', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (3, 'completed', 1, 300, '2026-12-24 22:16:45.626927+00', '2026-12-24 22:16:45.598834+00', '2026-12-24 22:16:45.741654+00', '2026-12-24 22:16:45.598834+00', 1, '{"subject": "cs_test_RWIRLW3X4VLZV7NNK7KMFO7AUC"}', '{vm_2026_12_24T22_16_45_558071}', NULL, 'settle_checkout', '{}', 'billing', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (4, 'completed', 1, 300, '2026-12-24 22:16:45.687306+00', '2026-12-24 22:16:45.649233+00', '2026-12-24 22:16:45.708602+00', '2026-12-24 22:16:45.649233+00', 1, '{"subject": "sub_KST6VL2CJS47CVKKWIWUTXNQJA"}', '{vm_2026_12_24T22_16_45_558071}', NULL, 'sync_subscription', '{}', 'billing', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (5, 'completed', 1, 660, '2026-12-24 22:16:45.746412+00', '2026-12-24 22:16:45.732452+00', '2026-12-24 22:16:45.76025+00', '2026-12-24 22:16:45.732452+00', 1, '{"subject": "01a2aa20-cba3-7239-97de-85a870bdbfd8"}', '{vm_2026_12_24T22_16_45_558071}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (6, 'completed', 1, 660, '2026-12-24 22:16:45.891374+00', '2026-12-24 22:16:45.856572+00', '2026-12-24 22:16:45.90179+00', '2026-12-24 22:16:45.856572+00', 1, '{"subject": "01a2aa20-cc20-73d3-b1ee-3d0a739a6756"}', '{vm_2026_12_24T22_16_45_558071}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (7, 'completed', 1, 660, '2026-12-24 22:16:46.08721+00', '2026-12-24 22:16:46.08021+00', '2026-12-24 22:16:46.099308+00', '2026-12-24 22:16:46.08021+00', 1, '{"subject": "01a2aa20-ccff-7de5-975d-271908caf6f4"}', '{vm_2026_12_24T22_16_45_558071}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (8, 'completed', 1, 660, '2026-12-24 22:16:46.251227+00', '2026-12-24 22:16:46.229711+00', '2026-12-24 22:16:46.276247+00', '2026-12-24 22:16:46.229711+00', 1, '{"subject": "01a2aa20-cd93-7b63-be62-4c4e21adc184"}', '{vm_2026_12_24T22_16_45_558071}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (9, 'completed', 1, 660, '2026-12-24 22:16:46.403671+00', '2026-12-24 22:16:46.395164+00', '2026-12-24 22:16:46.421559+00', '2026-12-24 22:16:46.395164+00', 1, '{"subject": "01a2aa20-ce3a-7ed6-ba62-0cdd17ae9dfa"}', '{vm_2026_12_24T22_16_45_558071}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (10, 'completed', 1, 660, '2026-12-24 22:16:46.4788+00', '2026-12-24 22:16:46.475243+00', '2026-12-24 22:16:46.490351+00', '2026-12-24 22:16:46.475243+00', 1, '{"subject": "01a2aa20-ce8a-7bbd-80d6-01d07c818a07"}', '{vm_2026_12_24T22_16_45_558071}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (11, 'completed', 1, 660, '2026-12-24 22:16:46.530949+00', '2026-12-24 22:16:46.515005+00', '2026-12-24 22:16:46.566499+00', '2026-12-24 22:16:46.515005+00', 1, '{"subject": "01a2aa20-ceb2-7b11-9a9d-d962d7a1f3bf"}', '{vm_2026_12_24T22_16_45_558071}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (13, 'completed', 1, 660, '2026-12-24 22:16:46.606407+00', '2026-12-24 22:16:46.603498+00', '2026-12-24 22:16:46.626708+00', '2026-12-24 22:16:46.603498+00', 1, '{"subject": "01a2aa20-cf0a-75e1-9b1d-a7d81d816d88"}', '{vm_2026_12_24T22_16_45_558071}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (14, 'completed', 1, 660, '2026-12-24 22:16:46.630146+00', '2026-12-24 22:16:46.618716+00', '2026-12-24 22:16:46.634603+00', '2026-12-24 22:16:46.618716+00', 1, '{"subject": "01a2aa20-cf1a-74a6-84c6-66f673c7623b"}', '{vm_2026_12_24T22_16_45_558071}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (15, 'completed', 1, 660, '2026-12-24 22:16:46.755482+00', '2026-12-24 22:16:46.713897+00', '2026-12-24 22:16:46.774658+00', '2026-12-24 22:16:46.713897+00', 1, '{"subject": "01a2aa20-cf79-79d2-8a13-25ab348cb5d3"}', '{vm_2026_12_24T22_16_45_558071}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (16, 'completed', 1, 660, '2026-12-24 22:16:46.778659+00', '2026-12-24 22:16:46.769819+00', '2026-12-24 22:16:46.788759+00', '2026-12-24 22:16:46.769819+00', 1, '{"subject": "01a2aa20-cfb1-79a3-8e47-92c89f8c34d3"}', '{vm_2026_12_24T22_16_45_558071}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (17, 'completed', 1, 660, '2026-12-24 22:16:46.813505+00', '2026-12-24 22:16:46.805118+00', '2026-12-24 22:16:46.822455+00', '2026-12-24 22:16:46.805118+00', 1, '{"subject": "01a2aa20-cfd4-7e65-840a-a2c65ab3e70d"}', '{vm_2026_12_24T22_16_45_558071}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (18, 'completed', 1, 300, '2026-12-24 22:16:46.842935+00', '2026-12-24 22:16:46.834538+00', '2026-12-24 22:16:46.851847+00', '2026-12-24 22:16:46.834538+00', 1, '{"subject": "sub_CICJ4VQXLUP2PIMZ6334GZVATS"}', '{vm_2026_12_24T22_16_45_558071}', NULL, 'sync_subscription', '{}', 'billing', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (19, 'completed', 1, 300, '2026-12-24 22:16:46.85663+00', '2026-12-24 22:16:46.842089+00', '2026-12-24 22:16:46.869982+00', '2026-12-24 22:16:46.842089+00', 1, '{"subject": "sub_CICJ4VQXLUP2PIMZ6334GZVATS"}', '{vm_2026_12_24T22_16_45_558071}', NULL, 'sync_subscription', '{}', 'billing', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (20, 'completed', 1, 300, '2026-12-24 22:16:46.86878+00', '2026-12-24 22:16:46.851625+00', '2026-12-24 22:16:46.943303+00', '2026-12-24 22:16:46.851625+00', 1, '{"subject": "cs_test_GSTFRUPSSPX2DO72WLZYROTZRX"}', '{vm_2026_12_24T22_16_45_558071}', NULL, 'settle_checkout', '{}', 'billing', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (12, 'completed', 1, 660, '2026-12-24 22:16:46.586959+00', '2026-12-24 22:16:46.574756+00', '2026-12-24 22:16:46.598409+00', '2026-12-24 22:16:46.574756+00', 1, '{"subject": "01a2aa20-ceee-75bf-972c-7a5e7590c7b0"}', '{vm_2026_12_24T22_16_45_558071}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (21, 'completed', 1, 300, '2026-12-24 22:16:46.912902+00', '2026-12-24 22:16:46.88272+00', '2026-12-24 22:16:46.953211+00', '2026-12-24 22:16:46.88272+00', 1, '{"subject": "sub_CICJ4VQXLUP2PIMZ6334GZVATS"}', '{vm_2026_12_24T22_16_45_558071}', NULL, 'sync_subscription', '{}', 'billing', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (22, 'completed', 1, 660, '2026-12-24 22:16:46.943578+00', '2026-12-24 22:16:46.931947+00', '2026-12-24 22:16:46.953235+00', '2026-12-24 22:16:46.931947+00', 1, '{"subject": "01a2aa20-d053-7a5b-a7db-792c71ba1ddc"}', '{vm_2026_12_24T22_16_45_558071}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (23, 'completed', 1, 660, '2026-12-24 22:16:47.174818+00', '2026-12-24 22:16:47.17127+00', '2026-12-24 22:16:47.189951+00', '2026-12-24 22:16:47.17127+00', 1, '{"subject": "01a2aa20-d143-704a-97a5-fc41730c6ef0"}', '{vm_2026_12_24T22_16_45_558071}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (24, 'completed', 1, 660, '2026-12-24 22:16:47.206862+00', '2026-12-24 22:16:47.200269+00', '2026-12-24 22:16:47.222854+00', '2026-12-24 22:16:47.200269+00', 1, '{"subject": "01a2aa20-d15e-7f07-b925-542a41bb1f01"}', '{vm_2026_12_24T22_16_45_558071}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (25, 'completed', 1, 660, '2026-12-24 22:16:47.434883+00', '2026-12-24 22:16:47.427182+00', '2026-12-24 22:16:47.444135+00', '2026-12-24 22:16:47.427182+00', 1, '{"subject": "01a2aa20-d242-7e1d-ad50-5d019bbab2ff"}', '{vm_2026_12_24T22_16_45_558071}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (26, 'completed', 1, 660, '2026-12-24 22:16:47.542406+00', '2026-12-24 22:16:47.486387+00', '2026-12-24 22:16:47.554211+00', '2026-12-24 22:16:47.486387+00', 1, '{"subject": "01a2aa20-d27c-781b-828d-d34fdf4a755a"}', '{vm_2026_12_24T22_16_45_558071}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (27, 'completed', 1, 660, '2026-12-24 22:16:47.590128+00', '2026-12-24 22:16:47.58493+00', '2026-12-24 22:16:47.599383+00', '2026-12-24 22:16:47.58493+00', 1, '{"subject": "01a2aa20-d2e0-7b39-a630-c0404d1d339b"}', '{vm_2026_12_24T22_16_45_558071}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (28, 'completed', 1, 660, '2026-12-24 22:16:47.645028+00', '2026-12-24 22:16:47.636828+00', '2026-12-24 22:16:47.654191+00', '2026-12-24 22:16:47.636828+00', 1, '{"subject": "01a2aa20-d314-7908-b078-50d3b70409bb"}', '{vm_2026_12_24T22_16_45_558071}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (29, 'completed', 1, 660, '2026-12-24 22:16:47.660975+00', '2026-12-24 22:16:47.656118+00', '2026-12-24 22:16:47.668925+00', '2026-12-24 22:16:47.656118+00', 1, '{"subject": "01a2aa20-d327-7cf4-9034-122af850c679"}', '{vm_2026_12_24T22_16_45_558071}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (30, 'available', 1, 660, '2026-12-24 22:16:47.971081+00', '2026-12-24 22:16:47.964364+00', NULL, '2026-12-24 22:16:48.985583+00', 1, '{"subject": "01a2aa20-d458-75d6-b988-fbb183f11ebe"}', '{vm_2026_12_24T22_16_45_558071}', '{"{\"at\": \"2026-12-24T22:16:47.976550952Z\", \"error\": \"The mail server is not available right now. Try again shortly. (EOF)\", \"trace\": \"\", \"attempt\": 1}"}', 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_migration (line, version, created_at) VALUES ('main', 1, '2026-12-24 22:16:44.975028+00');
INSERT INTO foyer.river_migration (line, version, created_at) VALUES ('main', 2, '2026-12-24 22:16:44.984308+00');
INSERT INTO foyer.river_migration (line, version, created_at) VALUES ('main', 3, '2026-12-24 22:16:45.041408+00');
INSERT INTO foyer.river_migration (line, version, created_at) VALUES ('main', 4, '2026-12-24 22:16:45.054435+00');
INSERT INTO foyer.river_migration (line, version, created_at) VALUES ('main', 5, '2026-12-24 22:16:45.066642+00');
INSERT INTO foyer.river_migration (line, version, created_at) VALUES ('main', 6, '2026-12-24 22:16:45.12676+00');
INSERT INTO foyer.river_migration (line, version, created_at) VALUES ('main', 7, '2026-12-24 22:16:45.136781+00');
INSERT INTO foyer.river_migration (line, version, created_at) VALUES ('main', 8, '2026-12-24 22:16:45.163376+00');
INSERT INTO foyer.river_queue (name, created_at, metadata, paused_at, updated_at) VALUES ('schedules', '2026-12-24 22:16:45.583802+00', '{}', NULL, '2026-12-24 22:16:47.845859+00');
INSERT INTO foyer.river_queue (name, created_at, metadata, paused_at, updated_at) VALUES ('events', '2026-12-24 22:16:45.567501+00', '{}', NULL, '2026-12-24 22:16:47.85236+00');
INSERT INTO foyer.river_queue (name, created_at, metadata, paused_at, updated_at) VALUES ('storage', '2026-12-24 22:16:45.582677+00', '{}', NULL, '2026-12-24 22:16:47.861569+00');
INSERT INTO foyer.river_queue (name, created_at, metadata, paused_at, updated_at) VALUES ('billing', '2026-12-24 22:16:45.571391+00', '{}', NULL, '2026-12-24 22:16:47.864538+00');
INSERT INTO foyer.river_queue (name, created_at, metadata, paused_at, updated_at) VALUES ('mail', '2026-12-24 22:16:45.584245+00', '{}', NULL, '2026-12-24 22:16:47.874716+00');
INSERT INTO foyer.scim_directories (org_id, digest, hint, added, created_at, last_used_at) VALUES ('01a2aa20-d15b-7a73-97ab-395338768778', 'GSnEu0hCLYrZunbCuzo10OfIDz7s-0uEfxwBj51KexI', 'i2VQ', 1, '2026-12-24 22:17:14+00', '2026-12-24 22:17:14+00');
INSERT INTO foyer.scim_groups (id, org_id, name, name_key, external_id, created_at, updated_at) VALUES ('01a2aa20-d424-791d-bfaa-2b1b4692becd', '01a2aa20-d15b-7a73-97ab-395338768778', 'Finance', 'finance', '', '2026-12-24 22:17:14+00', '2026-12-24 22:17:14+00');
INSERT INTO foyer.scim_members (group_id, person_id) VALUES ('01a2aa20-d424-791d-bfaa-2b1b4692becd', '01a2aa20-d331-7e6d-8fa4-2330e647474f');
INSERT INTO foyer.scim_users (id, org_id, user_id, user_name, name_key, external_id, email, given_name, family_name, manager_id, active, attributes, created_at, updated_at, deleted_at) VALUES ('01a2aa20-d331-7e6d-8fa4-2330e647474f', '01a2aa20-d15b-7a73-97ab-395338768778', '01a2aa20-d332-7eba-8104-812288e34033', 'listed@acme.example', 'listed@acme.example', '', 'listed@acme.example', '', '', '', true, '{"active":true,"userName":"listed@acme.example"}', '2026-12-24 22:17:14+00', '2026-12-24 22:17:14+00', NULL);
INSERT INTO foyer.sessions (id, realm, user_id, org_id, device, ip, browser, os, salt, epoch, counter, remember, created_at, rotated_at, last_seen_at, expires_at, revoked_at, agent, single_factor, earlier_rotations, impersonator_id, impersonator_name, connection_id) VALUES ('01a2aa20-cc2d-7a57-956b-0afbe915cd25', 'platform', '01a2aa20-cb49-7643-bf76-83189dfbb595', '01a2aa20-cb61-775b-8ce9-68e233a6c0d0', 'xYZHJDHCU3_lpPMKRjsy17Lg', '127.0.0.1', 'Firefox', 'macOS', 'aKbSZ6SMc2i6YJagSwR-QblKXi1NTz5iNBzgwL9-8jo', 0, 0, false, '2026-12-24 22:16:44+00', '2026-12-24 22:16:44+00', '2026-12-24 22:16:44+00', '2026-12-31 22:16:44+00', '2026-12-24 22:16:44+00', 'dS8Np8qLxXf2wsGDPVcdxG8q', true, NULL, '', '', '');
INSERT INTO foyer.sessions (id, realm, user_id, org_id, device, ip, browser, os, salt, epoch, counter, remember, created_at, rotated_at, last_seen_at, expires_at, revoked_at, agent, single_factor, earlier_rotations, impersonator_id, impersonator_name, connection_id) VALUES ('01a2aa20-cd3a-778c-ad7d-01b35596cda7', 'platform', '01a2aa20-cb49-7643-bf76-83189dfbb595', '01a2aa20-cb61-775b-8ce9-68e233a6c0d0', 'fAGO0XaXNyKKiEaA1OFT36kH', '127.0.0.1', 'Firefox', 'macOS', 'w3Yi0EwPnFkPy8oCr3g6JP1bqPmehZuxN9Yc19-_ve0', 0, 0, false, '2026-12-24 22:16:44+00', '2026-12-24 22:16:44+00', '2026-12-24 22:16:44+00', '2026-12-31 22:16:44+00', NULL, 'dS8Np8qLxXf2wsGDPVcdxG8q', true, NULL, '', '', '');
INSERT INTO foyer.sessions (id, realm, user_id, org_id, device, ip, browser, os, salt, epoch, counter, remember, created_at, rotated_at, last_seen_at, expires_at, revoked_at, agent, single_factor, earlier_rotations, impersonator_id, impersonator_name, connection_id) VALUES ('01a2aa20-ccbf-7488-b509-e798ab72bafe', 'platform', '01a2aa20-cb49-7643-bf76-83189dfbb595', '01a2aa20-cb61-775b-8ce9-68e233a6c0d0', 'xYZHJDHCU3_lpPMKRjsy17Lg', '127.0.0.1', 'Firefox', 'macOS', '-E-RRW_Du1_zMTgdB-_-8fW6SQpoNR76C5w8kyc2ELU', 0, 0, false, '2026-12-24 22:16:44+00', '2026-12-24 22:16:44+00', '2026-12-24 22:16:44+00', '2026-12-31 22:16:44+00', NULL, 'dS8Np8qLxXf2wsGDPVcdxG8q', false, NULL, '', '', '');
INSERT INTO foyer.sessions (id, realm, user_id, org_id, device, ip, browser, os, salt, epoch, counter, remember, created_at, rotated_at, last_seen_at, expires_at, revoked_at, agent, single_factor, earlier_rotations, impersonator_id, impersonator_name, connection_id) VALUES ('01a2aa20-ceb5-78ff-8037-625452cdd890', '01a2aa20-cb61-775b-8ce9-68e233a6c0d0', '01a2aa20-ce7f-792b-8f85-d3200e674df6', '01a2aa20-ceaf-78d4-a26e-c9f60f728dec', 'Xg8hyUbnrI6STg2Z_y0Sz8oD', '127.0.0.1', 'Firefox', 'macOS', 'ImJVfA_5W4_BtzkFMybqldmAH7And64bXq1m1vlAoEM', 0, 0, false, '2026-12-24 22:17:14+00', '2026-12-24 22:17:14+00', '2026-12-24 22:17:14+00', '2026-12-31 22:17:14+00', NULL, 'dS8Np8qLxXf2wsGDPVcdxG8q', true, NULL, '', '', '');
INSERT INTO foyer.sessions (id, realm, user_id, org_id, device, ip, browser, os, salt, epoch, counter, remember, created_at, rotated_at, last_seen_at, expires_at, revoked_at, agent, single_factor, earlier_rotations, impersonator_id, impersonator_name, connection_id) VALUES ('01a2aa20-cf8a-776f-9690-84caba5bae24', 'platform', '01a2aa20-cf71-7cb9-adba-d27a6abff0e3', '01a2aa20-cb61-775b-8ce9-68e233a6c0d0', 'v4f2ZPiulBa6MkKlMqwcT8rx', '127.0.0.1', 'Firefox', 'macOS', '4aXf4UTtJvZ5eq_KSso7WSdyvRTngPBiwpbktdJtCro', 0, 0, false, '2026-12-24 22:17:14+00', '2026-12-24 22:17:14+00', '2026-12-24 22:17:14+00', '2026-12-31 22:17:14+00', NULL, 'dS8Np8qLxXf2wsGDPVcdxG8q', true, NULL, '', '', '');
INSERT INTO foyer.sessions (id, realm, user_id, org_id, device, ip, browser, os, salt, epoch, counter, remember, created_at, rotated_at, last_seen_at, expires_at, revoked_at, agent, single_factor, earlier_rotations, impersonator_id, impersonator_name, connection_id) VALUES ('01a2aa20-d163-7816-902d-8daf0210f231', 'platform', '01a2aa20-d13d-7363-a894-0940b327c37e', '01a2aa20-d15b-7a73-97ab-395338768778', 'kVeHv8j7ERGaT3VrkcCikpmo', '127.0.0.1', 'Firefox', 'macOS', 'fCc9i2wSfcIm6QdEiSDkwN7-sVNDynVYsgbQsDbBEAs', 0, 0, false, '2026-12-24 22:17:14+00', '2026-12-24 22:17:14+00', '2026-12-24 22:17:14+00', '2026-12-31 22:17:14+00', NULL, 'dS8Np8qLxXf2wsGDPVcdxG8q', true, NULL, '', '', '');
INSERT INTO foyer.sessions (id, realm, user_id, org_id, device, ip, browser, os, salt, epoch, counter, remember, created_at, rotated_at, last_seen_at, expires_at, revoked_at, agent, single_factor, earlier_rotations, impersonator_id, impersonator_name, connection_id) VALUES ('01a2aa20-d2ae-7b19-9b55-687e28bb10ed', 'platform', '01a2aa20-d26e-7d47-8f8e-659e492933cb', '01a2aa20-d15b-7a73-97ab-395338768778', 'blZvhXa7THagjg7nlQi1ANZw', '127.0.0.1', 'Firefox', 'macOS', 'I2nI12zUh1EJBn7GF_1cBaSRlq8zFaZWsYVdAN0CNQM', 0, 1, false, '2026-12-24 22:17:14+00', '2026-12-24 22:17:14+00', '2026-12-24 22:17:14+00', '2026-12-31 22:17:14+00', NULL, 'dS8Np8qLxXf2wsGDPVcdxG8q', true, NULL, '', '', '01a2aa20-d230-7844-b403-0fe532a80f13');
INSERT INTO foyer.signing_keys (id, sealed, created_at) VALUES ('01a2aa20-cc48-70a7-9d97-42bd7b1f5fe9', 'v1.vV0OKIq9ZjSzvQ1mPmyqtSkQ40LS47F6yEQX7If9xdZQl9_8iMfc5PCRvcbaLwZbeMxnaRvuVEuh15tU8WrbCwqPx1XsAe0tyyver2JU2IeVE3tlc1cSi8whxhH0ETcuHM_fHejygAyrEmfJa1r2a15P5ynI1Mug_-CXYBN6keMObmBTqN9uDYaR09XhkszL46hPsAw', '2026-12-24 22:16:44+00');
INSERT INTO foyer.sso_connections (org_id, id, provider, sealed, roles, enabled, enforce, tested_at, checked_at, warned_at, created_at) VALUES ('01a2aa20-d15b-7a73-97ab-395338768778', '01a2aa20-d230-7844-b403-0fe532a80f13', '{"protocol":"saml","issuer":"https://idp.example/acme","signInUrl":"https://idp.example/acme","certificates":[{"data":"MIICzjCCAbagAwIBAgIUcMLFFwSKWlehrh5GX7GnmAlFvXUwDQYJKoZIhvcNAQELBQAwITEfMB0GA1UEAxMWRGVtb25zdHJhdGlvbiBwcm92aWRlcjAeFw0yNjEyMjMyMTE3MTRaFw0yNzEyMjQyMjE3MTRaMCExHzAdBgNVBAMTFkRlbW9uc3RyYXRpb24gcHJvdmlkZXIwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDnEHQUK/8US8L4G/T0oTYY2YGbe4M7pw5f7Ycs1xaX75JGRzCi6m7WMfe2OKUFWJjX2aAj7Bu9dCQuw5++zOctLJNKNZ0w93ac/Ia3CcpD164flSDrOKJzqQsPsT6DOrbcxq1uwKTJYLzWEfU6USFL19Gg94Tpcj2wV6ub6b+yWXnBg7Cyon3sRRyBeXrVIuGM68WbNRumSwK4vNOI7XJXLtcyV26S6yWoG2XA8WoP7LxiCHWhhqpCddicZv+XSSVE78U3qVrSQ15vidTgW74W/HzDQHRs6s8zbkjx9UaeWxQVvXh5yoR11JIF3OM5y/LAqV6QDIWcaOjTdfnmCY8HAgMBAAEwDQYJKoZIhvcNAQELBQADggEBACRXTIwbKbdWX+904MTs9DSgcXsbkM43MX0EZFCaY+dzx+kmLuWY3O3jEmT+rgoy8KZ3xohJYJnJHL+dfrUwOoQunRBlCAiAkxltk6VxV9Fi/uLsSXW6l4DVwbYNwus6kwPkHFY0GU3BahzpyIdf6XLkmMBuL01n8xtM6RxFJWwRf+pK/Mb8jKwidYIMQ9ksIpoOs7ob4iachgRZW/iWiMtbpFHIQQ+mjoOudAC/0vXKECyDP+8DGX7xorNZ5+QqlNJ6pzvfRc5s9KfH2OPf+HNGJvxh8qT11jioSxWCKZ88h/stwasz52ZirEkPrVYWNwDr76wyyNMJgQmbnJpVE7U=","expiresAt":"2027-12-24T22:17:14Z"}]}', 'v1.Gb1VnmZW7K6cAvF_GAFSuB0WprBWdmbT2XoMGDGPMo7Tu9Ao0MP53-vdCjB2NaO69DpiWWnkhGhntjkM88X3JC9l1ZRJjexgQ57BifmULu8pK9hH7bkKiWwS712wXxJHGKxMR6GppoXsSgLnhtL9RuSe-qU6JXc5Nu16fuIRkOEJCVc8mGgzvWfCYDnXXw43ECEj7yOTg8yn0jXnwccvZrydiAFndunUKzr1DyZXrrsjJplymACh28DJzKD2Pnh9VznCnG3dVy6ceG5twrf5oieUD1j026cgSCsFlK6dd20JrJb7zvYa4pS2jr10jEt-1H9UBo5GJrXpL2nSaCm05Fz2cFQGRmesrVb39RAFY9HX77WvbAiC6dmBgCrRdfyN5oGDD8Mx8IK7iErFLvM3UBZPh0x1YP0Q5-YYdsP-Y7oDM6HUky37GAtqzwQESKxf4pdt-4zIqxAyy0l9eIHPkTOKItsJ0Ysym8VNW-w_YudfNV0fUNpS3l1Ul1cURGL-pENfMUKjeUZjCuqvbCdxmb1S-9Z9Cgii5INMpbBFJwlN_dOa-UDSHeBERUvxuHWFcqKS23wskFYfzd6CulIg6hhnt9I7hVfoWWMibM58VWnr9jXES0jR9isAUSkNbSZs8nLLmTuWYlGeuM0703Wu4HKixjYA_JZ4QJ5wv-R_bwzn2MB_RY8N9wkeaR_8QgEExmwsYC32V5iBhzEYaMnqobepYzMMM4b8NWfj3fQN7YPbNlOmITBFRaO0UfQ_1iId_rsnQvykQapiP09DMFEodnpvzK7NlbKllyTYUX07lGTcBFG420-Wgf-ajytnqnQsVrNUgoBVfl77dHM1rWK40q3OVZPaegk-uZy7-veREaC8vZ_bGHha4iyq0gPN4mi1sTJ7j78M5kHxIMJyV14IRyXIqIdHhxclGLGYU9b8fKExwouH1TMryBNqf5aNQO--pHl-q0lD1z79UMpxrc3pMuoqO-qAz9ov8wLUP_-vC6JZKJahggeH3dLN4EoytcqImQ-QMCHI1shKtAzchjU5_Rdmw65al0iAdbyQWSfg-BtGWBy4CQ4P4bhKVdCIJeLNLt4saMPE_ofzTH9uLZD8vTV7wDa4LvHBHbLWO2ee0UXtbrTtHtnr2a60nhzzuQynPfwwMpldbR-Ra1by8WVwcuV27E-e1TP1u7PEVqVZU9eBN3Pla-XEE3S6oODa6-fFocQQaphwq1xHiq-_tmbfeyu-FHkukZuUfB-OpZGb2rkLaFiZt-58YphfAkT-iKRgEWkqtnROQ-b_qd5D5CkyN_evxkODuftfma-2JCDZ4HhKjNhVwa0stbVt9C6clK-PiO8jHI1lA15VuvDr-ZKZ-B0nZ0ywglfAcdGouaPRrJygkgz6q5jvsVJlrxT1CJLPz5WeQRRVG1KHOpdVET459sOoKiecPifwyYK3XQ74AU7dQf1MP856Eyh-Do8QKK8PWpF3Hn_y_KA2avE006xcjxAEa3d8eQLL6Kh-uPcM2Ie157MKq8lt5hst_GfPlpqEZwSkPqNhtjCFwe0hIxf5wbpuZ3u_VGgqNLN2FDB_dY-4vqvMacFDDpuxgDltTYTeA6J7Qlcr32qsSo09n2W0_t3ZCYThG2xV-wPAx0ZBS53W_1QN0lvKvijzfKLWP_8d5QaPYnyPnuKjsLZ1cJcRjZqrxvaHqdxxqt1bpIv6jiLgPCeXBmYzi6XSTxe2qRY5cxM2Z_p8lCliKYYS-IYQHRAopBaAlyx2VfHFR15O-D4k0NlcspwsQjf0Kd6pt-HsegP7P2GPKeIoFZdVON94hNMpk2IihUGMzd_rl7HErrZZfjmpEnjac5VLWk2pld54aIcSNVNBnT70FUYg1LR2fmqM2MSrUqyzzFu8H6t2k0rhV0gBcVTjEVszst3uTX1mgJ3wwyIBZgYrz6Tz9agGZXX5HPGAtwWPIBLYdyzSMEf20_VCEV5WJp5vrgHPZQyaDnHVRkELZnE6-gkLsyi_osEkUDgZ5BsAxEz6PXT8co33KD0jF9fO2HuFZF_bQfRsPzFf3MXNDzn7hjCtAxIB4qS7-afMrhHKrljK4Uq9NPlNfZq6wfWlk4B14r1zKEAd-2ZErlSF_UkDiKRAlJ623HsFPm8DFpKavEIxebTPcFzuo5GN6D6osoic1xvkwQwYv5Tw23k2wIGM_P5Smy8LE4E1BaE6JZDgeMUFPzcMzna7FUxLUVC62VcywFYquJTErRVkcGIg83OJOwncNVlnj6VZP7aqvffr9Y18n44p2YusBTwuod7jcTjmaiiYhxwHWecTVFsNVGV6RfXXFtOm3HNJ2zgKuIMqVG99mvKO8HkxdPdMt-bxpu-TtQako16rs_GH7mj2GzlAcX8MzATgSALvMXr7AYMWSja_l70dBrIALgSyaqKlhlH_9BlpMkAwlauYSO96S23F5tOhOEXUeCa6YX6Tz2U7FbzlzmUJYQ1-DfLkIVw5AA93iftJ6QcWmQU03E-UKMpsm950M3N4ZQnwEIkxeyfwUHB-XI_QBr_v2P0HMq0-PAlifjUrqUWBUQRfg8QxBPu3D21KoTsvwBE8OIHYsa9k2CmuQJDseL4l5XCTXHhZ6E-4bJ5G38EsSNNHryoNpnsFVShSEcKPMrInLj4IkEIQQt-rhwAHBKHi6qG01Q7WeLHNccMVRGtyEqdlQXOgpPM9h_pMUF6wJeopT00dicY6Hfeh-HustAVpNzU1h2GM0CZLWZR-O54x-cRPyQ_v74Az8N2tvmUZoFy_syCyzJTOODO0NO8gtzlRLi7fU1NtmPF4f7_Adqtvs5bx4gcYp0AHEGovwJXOlpGfo-qG0eU3ALC7av4-8I0IC-I26hsNe-Z7QJ3Fm3RrCe54X17dxpWNBYHbCH0617YQvKyzDcmZADIFld7hazxSBjMzjYoVQ_oEw4lmo-aDoRTiHyve2CFSMkBYhwBy54jBPAhxyViUsEs_3Irr5GTs1LERU9NX8grvOAXO8xX3YBAK4vaD1F-d8n7zuhA2QxNFmYeodNE2uhiIovkhmyDoV0VWbe8f0LTn8WYJapwBk8cyZHyf1739IUEG9HC1LqMqRbLTSrBcVdYiQyRPSJM8V93wfFsBFniEfcy7vS0HY0ayPJfQN5TG-wt2KrUir_WQB4nPtYchJ3Cv4l2Jyrjitk9EbSofDYo2HntuqYMRrcx4Da59ohxAG1cW2SrJdVYCY1T5CPeRs-N1Lu3ac0TOiKfuXuHeW8aPA_2RjfcLZcVwPUsFWfrvDdx2ppLsc-L2QhDFFdBWBUGU3oQctrFbMY40bihdhPruTlPd2XlHzfqp3hsadhkwSjXio-_M3XFKa6_JuNoLLFWEUmAEmGgqa-IOYDh6wMW6WMbw6i-6YGNfYjKzic6beUW2sqeE3sn0PcBIE_0dLSMZBuXN_QsnYRhxbb0d_x4K5CMmTlb92RpjL-CXQQFOk_n0NtVO9AmvQrnZlQ2yaZIaDQngyMBzZOrhmTZhRWgx1oWzo31mVtKQIj808CLMtiL7a3iOXQCntgx9NOjkcAwJGSKB7NnvpE7hPt0u1RrcbjwxAVs9R_WECQo_F02h_2L4INgfRbIOiuhKlC7HL3sW33RMq-F7y14mpClLWlLrHmF1UeuL', '{"default":"viewer","groups":{"Finance":"accountant"}}', true, true, '2026-12-24 22:17:14+00', '2026-12-24 22:17:14+00', NULL, '2026-12-24 22:17:14+00');
INSERT INTO foyer.sso_subjects (org_id, subject, user_id) VALUES ('01a2aa20-d15b-7a73-97ab-395338768778', 'employee@acme.example', '01a2aa20-d26e-7d47-8f8e-659e492933cb');
INSERT INTO foyer.tenants (id, realm, name, slug, country, currency, avatar_key, require_mfa, awaiting_owner, suspended_by_admin, storage_name, created_at, deleted_at, standing, plan_id, price_id, customer_id, provider_id, trial_ends_at, grace_ends_at, current_period_end, cancel_at, remind_at, synced_at, revision, deadline, due_at, search_text, stalled, lost, collection_paused, collection_resumes_at, external_id, metadata, private_metadata, quantity, per_seat, next_price_id, next_quantity, free_plan_id, grant_plan_id, grant_ends_at, trial_user_id, required_sso) VALUES ('01a2aa20-ceaf-78d4-a26e-c9f60f728dec', '01a2aa20-cb61-775b-8ce9-68e233a6c0d0', 'Corner Shop', 'corner-shop', '', '', '', false, false, false, '', '2026-12-24 22:17:14+00', NULL, 'active', '', '', '', '', NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL, NULL, 'corner shop
corner-shop', false, false, false, NULL, '', '', '', 0, false, '', 0, '', '', NULL, '', NULL);
INSERT INTO foyer.tenants (id, realm, name, slug, country, currency, avatar_key, require_mfa, awaiting_owner, suspended_by_admin, storage_name, created_at, deleted_at, standing, plan_id, price_id, customer_id, provider_id, trial_ends_at, grace_ends_at, current_period_end, cancel_at, remind_at, synced_at, revision, deadline, due_at, search_text, stalled, lost, collection_paused, collection_resumes_at, external_id, metadata, private_metadata, quantity, per_seat, next_price_id, next_quantity, free_plan_id, grant_plan_id, grant_ends_at, trial_user_id, required_sso) VALUES ('01a2aa20-d15b-7a73-97ab-395338768778', 'platform', 'Acme', 'acme', '', '', '', false, false, false, '', '2026-12-24 22:17:14+00', NULL, 'trialing', 'starter', '', '', '', '2027-01-07 22:17:14+00', NULL, NULL, NULL, '2027-01-04 22:17:14+00', NULL, 0, '2027-01-07 22:17:14+00', '2027-01-04 22:17:14+00', 'acme
acme', false, false, false, NULL, '', '', '', 0, false, '', 0, 'free', 'enterprise', NULL, '01a2aa20-d13d-7363-a894-0940b327c37e', '{"connectionId":"01a2aa20-d230-7844-b403-0fe532a80f13","domains":["acme.example"]}');
INSERT INTO foyer.tenants (id, realm, name, slug, country, currency, avatar_key, require_mfa, awaiting_owner, suspended_by_admin, storage_name, created_at, deleted_at, standing, plan_id, price_id, customer_id, provider_id, trial_ends_at, grace_ends_at, current_period_end, cancel_at, remind_at, synced_at, revision, deadline, due_at, search_text, stalled, lost, collection_paused, collection_resumes_at, external_id, metadata, private_metadata, quantity, per_seat, next_price_id, next_quantity, free_plan_id, grant_plan_id, grant_ends_at, trial_user_id, required_sso) VALUES ('01a2aa20-cb61-775b-8ce9-68e233a6c0d0', 'platform', 'Café Münster', 'cafe-munster', 'US', 'USD', '', false, false, false, '', '2026-12-24 22:16:44+00', NULL, 'active', 'professional', 'price_professional', 'cus_DWLRALZXFTTUYV452WIHAOG76M', 'sub_KST6VL2CJS47CVKKWIWUTXNQJA', NULL, NULL, '2027-01-24 22:16:44+00', NULL, NULL, '2026-12-24 22:16:44+00', 2, NULL, NULL, 'café münster
cafe-munster', false, false, false, NULL, '', '', '', 1, false, '', 0, 'free', '', NULL, '', NULL);
INSERT INTO foyer.tenants (id, realm, name, slug, country, currency, avatar_key, require_mfa, awaiting_owner, suspended_by_admin, storage_name, created_at, deleted_at, standing, plan_id, price_id, customer_id, provider_id, trial_ends_at, grace_ends_at, current_period_end, cancel_at, remind_at, synced_at, revision, deadline, due_at, search_text, stalled, lost, collection_paused, collection_resumes_at, external_id, metadata, private_metadata, quantity, per_seat, next_price_id, next_quantity, free_plan_id, grant_plan_id, grant_ends_at, trial_user_id, required_sso) VALUES ('01a2aa20-d025-7451-9be3-ca838da78fab', 'platform', 'Waiting', 'waiting', 'US', 'USD', '', false, true, false, '', '2026-12-24 22:17:14+00', NULL, 'active', 'starter', 'price_starter', 'cus_TDNMDYIG5PI55CNEKMSOCVROAP', 'sub_CICJ4VQXLUP2PIMZ6334GZVATS', NULL, NULL, '2027-01-24 22:17:14+00', NULL, NULL, '2026-12-24 22:17:14+00', 2, NULL, NULL, 'waiting
waiting', false, false, false, NULL, '', '', '', 1, false, '', 0, 'free', '', NULL, '', NULL);
INSERT INTO foyer.usage_counters (org_id, meter, since, used, told, told_of) VALUES ('01a2aa20-d15b-7a73-97ab-395338768778', 'api_calls', '2026-12-24 22:17:14+00', 7, 0, 0);
INSERT INTO foyer.users (id, realm, email, password_hash, first_name, last_name, phone, contact_channels, email_verified, contested, welcomed, disabled, admin, totp_enabled, mail_codes_enabled, last_sign_in_at, created_at, deleted_at, search_text, external_id, last_org_id, sign_up, metadata, private_metadata, terms_agreed_at) VALUES ('01a2aa20-cb49-7643-bf76-83189dfbb595', 'platform', 'owner@example.com', '$argon2id$v=19$m=19456,t=2,p=1$U7QBHGP6uxp5oGqimaloeA$8X0kD4tz8mCN1EHZlWH1w6GiKSCdxFbcGzh/fRKBdqE', 'Test', 'Buyer', '', '[{"Type":"PHONE","Label":"Büro","Value":"+14155550132"}]', true, false, true, false, false, true, false, '2026-12-24 22:16:44+00', '2026-12-24 22:16:44+00', NULL, 'owner@example.com
test buyer', '', '01a2aa20-cb61-775b-8ce9-68e233a6c0d0', NULL, '', '', NULL);
INSERT INTO foyer.users (id, realm, email, password_hash, first_name, last_name, phone, contact_channels, email_verified, contested, welcomed, disabled, admin, totp_enabled, mail_codes_enabled, last_sign_in_at, created_at, deleted_at, search_text, external_id, last_org_id, sign_up, metadata, private_metadata, terms_agreed_at) VALUES ('01a2aa20-ce7f-792b-8f85-d3200e674df6', '01a2aa20-cb61-775b-8ce9-68e233a6c0d0', 'owner@example.com', '$argon2id$v=19$m=19456,t=2,p=1$dvApFReWp2Rsc2uv+LA9SQ$96iPZJxPUIQhEc8rL/LiOJ4gDQYH3aggzZ+R5xB7KEw', 'Test', 'User', '', NULL, true, false, true, false, false, false, false, '2026-12-24 22:17:14+00', '2026-12-24 22:17:14+00', NULL, 'owner@example.com
test user', '', '01a2aa20-ceaf-78d4-a26e-c9f60f728dec', NULL, '', '', NULL);
INSERT INTO foyer.users (id, realm, email, password_hash, first_name, last_name, phone, contact_channels, email_verified, contested, welcomed, disabled, admin, totp_enabled, mail_codes_enabled, last_sign_in_at, created_at, deleted_at, search_text, external_id, last_org_id, sign_up, metadata, private_metadata, terms_agreed_at) VALUES ('01a2aa20-cf71-7cb9-adba-d27a6abff0e3', 'platform', 'books@example.com', '$argon2id$v=19$m=19456,t=2,p=1$Jydz2CBDzyILs55Ftq93dw$B2bsr21EKATajc2vv5d5tQ0cI7Q8387GkWrGqLLVjfE', 'Test', 'Colleague', '', NULL, true, false, true, false, false, false, false, '2026-12-24 22:17:14+00', '2026-12-24 22:17:14+00', NULL, 'books@example.com
test colleague', '', '01a2aa20-cb61-775b-8ce9-68e233a6c0d0', NULL, '', '', NULL);
INSERT INTO foyer.users (id, realm, email, password_hash, first_name, last_name, phone, contact_channels, email_verified, contested, welcomed, disabled, admin, totp_enabled, mail_codes_enabled, last_sign_in_at, created_at, deleted_at, search_text, external_id, last_org_id, sign_up, metadata, private_metadata, terms_agreed_at) VALUES ('01a2aa20-d01c-74fc-9bcd-1d80fcc52204', 'platform', 'buyer@example.com', '', 'Test', 'Buyer', '', NULL, false, false, false, false, false, false, false, NULL, '2026-12-24 22:17:14+00', NULL, 'buyer@example.com
test buyer', '', '01a2aa20-d025-7451-9be3-ca838da78fab', NULL, '', '', NULL);
INSERT INTO foyer.users (id, realm, email, password_hash, first_name, last_name, phone, contact_channels, email_verified, contested, welcomed, disabled, admin, totp_enabled, mail_codes_enabled, last_sign_in_at, created_at, deleted_at, search_text, external_id, last_org_id, sign_up, metadata, private_metadata, terms_agreed_at) VALUES ('01a2aa20-d13d-7363-a894-0940b327c37e', 'platform', 'it@acme.example', '$argon2id$v=19$m=19456,t=2,p=1$2vclGFruv6bEYeFS2IQF6A$euIBUecLXqGCegBbkVo7G3Ir3gDmXEncV44idRjOKH0', 'Test', 'User', '', NULL, true, false, true, false, false, false, false, '2026-12-24 22:17:14+00', '2026-12-24 22:17:14+00', NULL, 'it@acme.example
test user', '', '01a2aa20-d15b-7a73-97ab-395338768778', NULL, '', '', NULL);
INSERT INTO foyer.users (id, realm, email, password_hash, first_name, last_name, phone, contact_channels, email_verified, contested, welcomed, disabled, admin, totp_enabled, mail_codes_enabled, last_sign_in_at, created_at, deleted_at, search_text, external_id, last_org_id, sign_up, metadata, private_metadata, terms_agreed_at) VALUES ('01a2aa20-d26e-7d47-8f8e-659e492933cb', 'platform', 'employee@acme.example', '', '', '', '', NULL, true, false, true, false, false, false, false, '2026-12-24 22:17:14+00', '2026-12-24 22:17:14+00', NULL, 'employee@acme.example
', 'crm-1', '01a2aa20-d15b-7a73-97ab-395338768778', NULL, '{"desk":"Büro 4"}', '', NULL);
INSERT INTO foyer.users (id, realm, email, password_hash, first_name, last_name, phone, contact_channels, email_verified, contested, welcomed, disabled, admin, totp_enabled, mail_codes_enabled, last_sign_in_at, created_at, deleted_at, search_text, external_id, last_org_id, sign_up, metadata, private_metadata, terms_agreed_at) VALUES ('01a2aa20-d332-7eba-8104-812288e34033', 'platform', 'listed@acme.example', '', '', '', '', NULL, false, false, false, false, false, false, false, NULL, '2026-12-24 22:17:14+00', NULL, 'listed@acme.example
', '', '', NULL, '', '', NULL);
INSERT INTO foyer.wholesale_applications (user_id, realm, status, company_name, business_type, tax_id, payment_terms, price_list, reason, applied_at, decided_at) VALUES ('01a2aa20-ce7f-792b-8f85-d3200e674df6', '01a2aa20-cb61-775b-8ce9-68e233a6c0d0', 'approved', 'Corner Shop', 'Grocer', '', 'Net 30', 'Trade', '', '2026-12-24 22:17:14+00', '2026-12-24 22:17:14+00');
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
