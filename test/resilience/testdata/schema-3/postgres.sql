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
CREATE FUNCTION foyer.admit_writer(lock_id bigint, newest_known integer) RETURNS void
    LANGUAGE plpgsql
    AS $$
BEGIN
    PERFORM pg_advisory_xact_lock_shared(lock_id);
    IF EXISTS (SELECT FROM oldest_release WHERE migration > newest_known) THEN
        RAISE 'this release of Foyer is too old for the database' USING ERRCODE = 'FO001';
    END IF;
END $$;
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
CREATE FUNCTION foyer.note_oldest_release() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
    EXECUTE format('INSERT INTO %I.live_changes (subject) VALUES (''*'')', TG_TABLE_SCHEMA);
    RETURN NULL;
END $$;
CREATE FUNCTION foyer.note_seat_change() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
BEGIN
    PERFORM set_config('search_path', quote_ident(TG_TABLE_SCHEMA) || ', pg_temp', true);
    IF TG_TABLE_NAME = 'users' THEN
        INSERT INTO live_changes (subject) SELECT 'seats:' || org_id FROM memberships WHERE user_id = new.id;
    ELSE
        INSERT INTO live_changes (subject) VALUES ('seats:' || new.org_id);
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
    last_used_at timestamp with time zone,
    maker_email text DEFAULT ''::text NOT NULL,
    paused_at timestamp with time zone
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
CREATE TABLE foyer.email_proposals (
    org_id text NOT NULL COLLATE pg_catalog."C",
    user_id text NOT NULL COLLATE pg_catalog."C",
    email text NOT NULL COLLATE pg_catalog."C"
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
CREATE TABLE foyer.imported_tenants (
    org_id text NOT NULL COLLATE pg_catalog."C"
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
CREATE TABLE foyer.lockouts (
    id text NOT NULL COLLATE pg_catalog."C",
    locked_until timestamp with time zone,
    lifted_at timestamp with time zone,
    expires_at timestamp with time zone NOT NULL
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
    sent_at timestamp with time zone,
    user_id text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C"
);
CREATE TABLE foyer.memberships (
    org_id text NOT NULL COLLATE pg_catalog."C",
    user_id text NOT NULL COLLATE pg_catalog."C",
    role text NOT NULL,
    created_at timestamp with time zone,
    seat_order bigint DEFAULT 0 NOT NULL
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
    connection_id text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    confined_to text DEFAULT ''::text NOT NULL,
    speaks_for_owners boolean DEFAULT false NOT NULL,
    by_device boolean DEFAULT false NOT NULL
);
CREATE TABLE foyer.oauth_keys (
    id text NOT NULL COLLATE pg_catalog."C",
    sealed text NOT NULL,
    created_at timestamp with time zone
);
CREATE TABLE foyer.oldest_release (
    migration integer NOT NULL,
    name text NOT NULL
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
CREATE TABLE foyer.payment_problems (
    id text NOT NULL COLLATE pg_catalog."C",
    kind text NOT NULL,
    state text NOT NULL,
    org_id text NOT NULL,
    customer_id text NOT NULL,
    subscription_id text NOT NULL,
    amount bigint NOT NULL,
    currency text NOT NULL,
    reason text NOT NULL,
    settled boolean NOT NULL,
    opened_at timestamp with time zone,
    checked_at timestamp with time zone,
    closed_at timestamp with time zone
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
    ends_at timestamp with time zone NOT NULL,
    held integer DEFAULT 0 NOT NULL,
    held_until timestamp with time zone
);
CREATE TABLE foyer.recovery_codes (
    user_id text NOT NULL COLLATE pg_catalog."C",
    digest text NOT NULL COLLATE pg_catalog."C"
);
CREATE TABLE foyer.removals (
    org_id text NOT NULL COLLATE pg_catalog."C",
    user_id text NOT NULL COLLATE pg_catalog."C",
    subject text NOT NULL COLLATE pg_catalog."C",
    email text NOT NULL COLLATE pg_catalog."C"
);
CREATE TABLE foyer.restores (
    id text NOT NULL,
    restored_at timestamp with time zone NOT NULL,
    rehearsal boolean NOT NULL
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
    last_used_at timestamp with time zone,
    maker_id text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    by_owner boolean DEFAULT false NOT NULL,
    paused boolean DEFAULT false NOT NULL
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
    deleted_at timestamp with time zone,
    person_id text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C"
);
CREATE TABLE foyer.seat_updates (
    id text NOT NULL,
    due_at timestamp with time zone,
    has_turn boolean DEFAULT false NOT NULL,
    sent_at timestamp with time zone,
    rested_at timestamp with time zone
);
CREATE TABLE foyer.sent_forms (
    id text NOT NULL COLLATE pg_catalog."C",
    answered boolean NOT NULL,
    answer text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone NOT NULL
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
    single_factor boolean DEFAULT false NOT NULL,
    earlier_rotations text,
    impersonator_id text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    impersonator_name text DEFAULT ''::text NOT NULL,
    connection_id text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    confined_to text DEFAULT ''::text NOT NULL,
    speaks_for_owners boolean DEFAULT false NOT NULL,
    confirmed_at timestamp with time zone,
    credential_id text DEFAULT ''::text NOT NULL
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
    created_at timestamp with time zone,
    speaks_for_owners boolean DEFAULT false NOT NULL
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
    required_sso text,
    seats_unreviewed boolean DEFAULT false NOT NULL,
    seat_grace_ends_at timestamp with time zone,
    seats_fixed boolean DEFAULT false NOT NULL,
    warned_of timestamp with time zone,
    warn_at timestamp with time zone,
    dispute_lost_at timestamp with time zone,
    disputed_period_end timestamp with time zone,
    mode text DEFAULT ''::text NOT NULL,
    sync_at timestamp with time zone,
    renews_often boolean DEFAULT false NOT NULL,
    seats_declined boolean DEFAULT false NOT NULL,
    upgrade_waits_until timestamp with time zone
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
    terms_agreed_at timestamp with time zone,
    email_assigned boolean DEFAULT false NOT NULL
);
CREATE TABLE foyer.webhook_deliveries (
    id text NOT NULL COLLATE pg_catalog."C",
    endpoint_id text NOT NULL COLLATE pg_catalog."C",
    event_id text NOT NULL COLLATE pg_catalog."C",
    event_type text NOT NULL,
    state text NOT NULL,
    attempts integer NOT NULL,
    last_error text NOT NULL,
    trace text NOT NULL,
    queued_at timestamp with time zone,
    due_at timestamp with time zone,
    ended_at timestamp with time zone
);
CREATE TABLE foyer.webhook_endpoints (
    id text NOT NULL COLLATE pg_catalog."C",
    url text NOT NULL,
    events text,
    sealed text NOT NULL,
    overlap_until timestamp with time zone,
    created_at timestamp with time zone,
    failing_since timestamp with time zone,
    last_error text NOT NULL,
    probe_at timestamp with time zone,
    busy_until timestamp with time zone,
    wake_at timestamp with time zone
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
INSERT INTO foyer.api_keys (id, realm, org_id, name, digest, hint, scopes, permissions, maker_id, created_at, expires_at, last_used_at, maker_email, paused_at) VALUES ('01a2e1ff-b873-7a52-bb07-1bfc3bb13df2', 'platform', NULL, 'Backend', 'PhEMDczjO_cWrtAtvzhUbA9zVGzBlBXdBJGty69zcUU', 'foyer_bk_…H8BM', '["read","write","usage"]', NULL, '', '2027-01-04 18:39:51+00', NULL, '2027-01-04 18:39:51+00', '', NULL);
INSERT INTO foyer.api_keys (id, realm, org_id, name, digest, hint, scopes, permissions, maker_id, created_at, expires_at, last_used_at, maker_email, paused_at) VALUES ('01a2e1ff-ba75-76a6-967e-2550a2be6d4f', 'platform', '01a2e1ff-b85d-721f-951f-efa3779857e9', 'Program', '4L90jtNQZVkQ_zXuguJBCUSRbpx4d5tRh03q0nyzSOE', 'foyer_ok_…Pa7g', NULL, '["report:view"]', '01a2e1ff-b84b-70ae-8140-524aba2edc88', '2027-01-04 18:39:51+00', NULL, NULL, 'it@acme.example', NULL);
INSERT INTO foyer.authenticators (user_id, sealed_secret, last_step, set_up_elsewhere) VALUES ('01a2e1ff-b670-7ce9-a525-946c13c7785f', 'v1.2gJ1ajiYNyV-K4RgFCfBA7-_FWFjDJVos0SO2-LyVgwnwz6c9BhjJo3bMRnIgQ-hq1ICoJAXy0sCZvZk', 59969599, false);
INSERT INTO foyer.challenges (id, realm, purpose, subject, digest, payload, attempts, created_at, expires_at, used_at, session_id) VALUES ('01a2e1ff-b68c-7159-86bb-5e127a1b6c2b', 'platform', 'activation', '01a2e1ff-b670-7ce9-a525-946c13c7785f', 'Zt6B_Cdceimc5udOgzxMsSE24C9X84iVeqQJeqKJ5Z8', '01a2e1ff-b676-715a-af28-79df8cfffb91', 0, '2027-01-04 18:39:21+00', '2027-01-07 18:39:21+00', '2027-01-04 18:39:21+00', '');
INSERT INTO foyer.challenges (id, realm, purpose, subject, digest, payload, attempts, created_at, expires_at, used_at, session_id) VALUES ('01a2e1ff-b6df-7c26-8315-d8803c99d09c', 'platform', 'passkey_register', '01a2e1ff-b670-7ce9-a525-946c13c7785f', 'ouzKdwx5X8x0b6EXte5hdbLd9jVDzuWqv6btJHDry9w', '{"challenge":"zBPgQDdjXiDAglg3_cTUXQskRuydCpMETljj82bC3ks","rpId":"localhost","user_id":"MDFhMmUxZmYtYjY3MC03Y2U5LWE1MjUtOTQ2YzEzYzc3ODVm","expires":"0001-01-01T00:00:00Z","userVerification":"preferred","credParams":[{"type":"public-key","alg":-7},{"type":"public-key","alg":-35},{"type":"public-key","alg":-36},{"type":"public-key","alg":-257},{"type":"public-key","alg":-258},{"type":"public-key","alg":-259},{"type":"public-key","alg":-37},{"type":"public-key","alg":-38},{"type":"public-key","alg":-39},{"type":"public-key","alg":-8}]}', 0, '2027-01-04 18:39:21+00', '2027-01-04 18:44:21+00', '2027-01-04 18:39:21+00', '01a2e1ff-b6ce-7643-b8b2-168ae00551c8');
INSERT INTO foyer.challenges (id, realm, purpose, subject, digest, payload, attempts, created_at, expires_at, used_at, session_id) VALUES ('01a2e1ff-b705-7545-9f54-4593ffa6b084', 'platform', 'authorization', '', '_fAd8i3Gihl1yKSu5lArf1z1UXMU7JJHFT4-psdsU5k', '{"ClientID":"app_34pstero887j60kgo9ns8wjt","RedirectURI":"https://app.example.com/callback","State":"a state","Nonce":"","Challenge":"KaCww7dSwoPf2pQC82epHFxUqP8Fsrx7O7lxyaR-Krg","Scopes":["email","offline_access","openid","profile"],"Resource":"","Org":"","LoginHint":"","UserID":"","Silent":false,"SignUp":false,"AskConsent":false,"AskOrg":false,"SignedInSince":"0001-01-01T00:00:00Z","Before":"01a2e1ff-b6f7-7d3a-b4da-c6c8f6217440","Anew":false}', 0, '2027-01-04 18:39:21+00', '2027-01-11 18:39:21+00', NULL, '');
INSERT INTO foyer.challenges (id, realm, purpose, subject, digest, payload, attempts, created_at, expires_at, used_at, session_id) VALUES ('01a2e1ff-b717-72ed-8160-6571dc355768', 'platform', 'app_code', '01a2e1ff-b670-7ce9-a525-946c13c7785f', 'KWUCHVzTaMj8M4t28InlKZSq6RVTEqywdmu_Ook9Wxk', '{"Grant":{"ID":"","Realm":"platform","AppID":"01a2e1ff-b6f0-728d-88f6-46d75c91ac60","UserID":"01a2e1ff-b670-7ce9-a525-946c13c7785f","SessionID":"","Epoch":0,"OrgID":"01a2e1ff-b676-715a-af28-79df8cfffb91","Resource":"","Scopes":["email","offline_access","openid","profile"],"SignedInAt":"2027-01-04T18:39:21Z","SingleFactor":true,"ConnectionID":"","ConfinedTo":"","SpeaksForOwners":false,"ByDevice":false,"Salt":"","Counter":0,"RotatedAt":"0001-01-01T00:00:00Z","EarlierRotations":null,"CreatedAt":"0001-01-01T00:00:00Z","ExpiresAt":"0001-01-01T00:00:00Z"},"RedirectURI":"https://app.example.com/callback","Challenge":"KaCww7dSwoPf2pQC82epHFxUqP8Fsrx7O7lxyaR-Krg","Nonce":"","Unasked":false}', 0, '2027-01-04 18:39:21+00', '2027-01-04 18:40:21+00', '2027-01-04 18:39:21+00', '01a2e1ff-b6f7-7d3a-b4da-c6c8f6217440');
INSERT INTO foyer.challenges (id, realm, purpose, subject, digest, payload, attempts, created_at, expires_at, used_at, session_id) VALUES ('01a2e1ff-b77d-7ca9-b6ff-2d25f95a6a54', '01a2e1ff-b676-715a-af28-79df8cfffb91', 'verify_link', '01a2e1ff-b77b-7846-ba82-fded9ebb5cab', 'Pu6sV6LwGCFi5cG1Trfyo8uk0l9n-Vd4Pd2mQ-Eh4hA', '', 0, '2027-01-04 18:39:51+00', '2027-01-05 18:39:51+00', '2027-01-04 18:39:51+00', '');
INSERT INTO foyer.challenges (id, realm, purpose, subject, digest, payload, attempts, created_at, expires_at, used_at, session_id) VALUES ('01a2e1ff-b7e3-72f6-8b31-4ff9b3186bfd', 'platform', 'reset', '01a2e1ff-b7cb-7613-bcab-352fa45bd7c5', 'PwJ1Ae4EMBitEVcrYd2NO-ZEpTyxpiKnSv50dFsJaEM', '', 0, '2027-01-04 18:39:51+00', '2027-01-04 19:24:51+00', NULL, '');
INSERT INTO foyer.challenges (id, realm, purpose, subject, digest, payload, attempts, created_at, expires_at, used_at, session_id) VALUES ('01a2e1ff-b829-7a9e-a54d-ea7342ce2edf', 'platform', 'activation', '01a2e1ff-b816-7ae5-8c91-6c7348c617cc', 'uDuhoT6bVWlYjIAh25RM-KmryZ8Hq5rX_gAIuYwvEF8', '01a2e1ff-b819-7611-9873-649305ae8f6b', 0, '2027-01-04 18:39:51+00', '2027-01-07 18:39:51+00', NULL, '');
INSERT INTO foyer.challenges (id, realm, purpose, subject, digest, payload, attempts, created_at, expires_at, used_at, session_id) VALUES ('01a2e1ff-b84c-78e6-bdfa-b790ff838973', 'platform', 'verify_link', '01a2e1ff-b84b-70ae-8140-524aba2edc88', 'IvUJRa5QDLoWBcfk8z7gQhLv_K28a1S6evkwP1Pn7fw', '', 0, '2027-01-04 18:39:51+00', '2027-01-05 18:39:51+00', '2027-01-04 18:39:51+00', '');
INSERT INTO foyer.challenges (id, realm, purpose, subject, digest, payload, attempts, created_at, expires_at, used_at, session_id) VALUES ('01a2e1ff-ba08-7c7f-bd64-702e5e452072', 'platform', 'connection_trip', '01a2e1ff-b9fa-7713-ae87-0c80f887f01e', 'KDNRocsVSl66D0xcQk1MUOon1DGRlpJbQmg8Ms-6pkA', '{"connectionId":"01a2e1ff-b9fa-7713-ae87-0c80f887f01e","nonce":"OFjjz1b6zJjMJcf7c9b4noE8eBE0Q6cdNQCPxV2f9-A","verifier":"dRACL1CP4JcEsXrEuW8BPYiWUDsrXb_uDWsSa4UQFqI","browser":"9eA2Ybt9xAZPxc22biH7D8yOccYg68kW86AISSRx4zE"}', 0, '2027-01-04 18:39:51+00', '2027-01-04 18:54:51+00', '2027-01-04 18:39:51+00', '');
INSERT INTO foyer.challenges (id, realm, purpose, subject, digest, payload, attempts, created_at, expires_at, used_at, session_id) VALUES ('01a2e1ff-ba14-72c9-8d1e-39b057a5ce19', 'platform', 'connection_arrival', '01a2e1ff-b9fa-7713-ae87-0c80f887f01e', 'L86URhgChBtSUxdpbdpE5sw-Jfre3cdUp_qOr5Cy6KE', '{"connectionId":"01a2e1ff-b9fa-7713-ae87-0c80f887f01e","nonce":"OFjjz1b6zJjMJcf7c9b4noE8eBE0Q6cdNQCPxV2f9-A","verifier":"dRACL1CP4JcEsXrEuW8BPYiWUDsrXb_uDWsSa4UQFqI","browser":"9eA2Ybt9xAZPxc22biH7D8yOccYg68kW86AISSRx4zE","claim":{"subject":"employee@acme.example","email":"employee@acme.example","groups":["Finance"],"attributes":["email","firstName","lastName","groups"]},"fingerprint":"ddd4eff775f976f29fed4a6ddbcbaf3c"}', 0, '2027-01-04 18:39:51+00', '2027-01-04 18:44:51+00', '2027-01-04 18:39:51+00', '');
INSERT INTO foyer.checkouts (id, plan_id, email, business_name, upgrade, org_id, user_id, state, created_at, check_at, return_to, payer, subscription_id, refusal, refund_id, refund_owed) VALUES ('cs_test_HUQDZT7MMXR3MF4VVBVEOPC7S4', 'professional', 'owner@example.com', 'Café Münster', false, '01a2e1ff-b676-715a-af28-79df8cfffb91', '01a2e1ff-b670-7ce9-a525-946c13c7785f', 'done', '2027-01-04 18:39:21+00', NULL, '', 'owner@example.com', 'sub_KVUOFYLSBUJP2JXBE4M2XGKXHD', '', '', false);
INSERT INTO foyer.checkouts (id, plan_id, email, business_name, upgrade, org_id, user_id, state, created_at, check_at, return_to, payer, subscription_id, refusal, refund_id, refund_owed) VALUES ('cs_test_DZIFG2METUXMCVK6XGPN7HRUQK', 'starter', 'buyer@example.com', 'Waiting', false, '01a2e1ff-b819-7611-9873-649305ae8f6b', '01a2e1ff-b816-7ae5-8c91-6c7348c617cc', 'done', '2027-01-04 18:39:51+00', NULL, '', 'buyer@example.com', 'sub_TPJGYGBH2WFDTHNN4YCZYEKEKO', '', '', false);
INSERT INTO foyer.domains (id, org_id, name, token, join_role, created_at, verified_at) VALUES ('01a2e1ff-b880-74bf-a853-c8ec713670aa', '01a2e1ff-b85d-721f-951f-efa3779857e9', 'acme.example', 'ddMiq_SrbQPn1UnhHI3uH0QjTx_2gPnyqs78F2M9EJY', '', '2027-01-04 18:39:51+00', '2027-01-04 18:39:51+00');
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (1, '01a2e1ff-b671-7dbe-b1cb-57277082afe3', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (2, '01a2e1ff-b677-7ccd-9143-0ab186bfe9ec', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (3, '01a2e1ff-b682-74db-a344-3c8c9ecb1504', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (4, '01a2e1ff-b683-70c7-b715-85f1f29718ba', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (5, '01a2e1ff-b6a5-7b7a-ac1a-24351d19cfd3', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (6, '01a2e1ff-b6ab-7022-9e6b-07f8f74ed713', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (7, '01a2e1ff-b6c5-7851-83f4-eb8899ea116d', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (8, '01a2e1ff-b722-7699-9298-6dd7c57cca4a', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (9, '01a2e1ff-b77c-7b7f-aef7-962bb01dba69', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (10, '01a2e1ff-b78b-7437-ae74-6420b19c58ea', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (11, '01a2e1ff-b78d-795d-b1ef-4f094f867b9a', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (12, '01a2e1ff-b792-75f5-a3f1-f3363388f418', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (13, '01a2e1ff-b7a4-77d8-8417-c810877962b7', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (14, '01a2e1ff-b7b1-7409-bbbb-7c6db1660cc3', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (15, '01a2e1ff-b7cb-7c07-ab52-d6bf616ab030', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (16, '01a2e1ff-b7ce-7a4c-983e-583257a32d9a', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (17, '01a2e1ff-b7d8-735c-9d34-256f6e6cb6b3', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (18, '01a2e1ff-b817-712d-894b-74e693c0a748', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (19, '01a2e1ff-b81a-7103-b279-cf03dd432de4', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (20, '01a2e1ff-b821-7420-a337-c1ae8f9aa7c3', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (21, '01a2e1ff-b821-7e03-9878-674c987c7b27', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (22, '01a2e1ff-b84b-77a7-9762-7efd846cea93', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (23, '01a2e1ff-b85c-758a-b2d5-3a441adc99bb', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (24, '01a2e1ff-b85e-7408-8848-c1c5b4097b33', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (25, '01a2e1ff-b862-7016-973c-a263e10d0c03', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (26, '01a2e1ff-b879-7003-bd57-322a7b114274', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (27, '01a2e1ff-b88d-7bfb-93b0-f9419b74cd62', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (28, '01a2e1ff-ba00-72d3-b913-34cc51c5ed48', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (29, '01a2e1ff-ba1a-7c57-9d49-7fa42671acc4', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (30, '01a2e1ff-ba1e-7621-9559-cc53d2b03cb6', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (31, '01a2e1ff-ba2a-779c-827f-aa5b9a8ce6ab', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (32, '01a2e1ff-ba53-7885-8c92-db4bf95f4052', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (33, '01a2e1ff-ba68-7034-9635-b12a2e98044c', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (34, '01a2e1ff-ba80-77be-863b-75f893eeeef2', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (35, '01a2e1ff-ba8d-7c6b-a115-55d83817e7b4', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (36, '01a2e1ff-ba9c-7cc7-93a5-7b59575a6b3d', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (37, '01a2e1ff-bb1b-7b43-92a2-baf1d01de822', NULL);
INSERT INTO foyer.event_feed (arrival, event_id, place) VALUES (38, '01a2e1ff-bb32-74eb-87bf-2053f4b1b572', NULL);
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2e1ff-b671-7dbe-b1cb-57277082afe3', 'platform', 'user.created', '', '', NULL, '01a2e1ff-b670-7ce9-a525-946c13c7785f', '', '{"email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"unverified"}', '2027-01-04 18:39:21+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2e1ff-b677-7ccd-9143-0ab186bfe9ec', 'platform', 'organization.created', '', '', '01a2e1ff-b676-715a-af28-79df8cfffb91', NULL, '', '{"name":"Café Münster","paid":"true","plan":"professional","planSource":"subscription","slug":"cafe-munster","status":"pending"}', '2027-01-04 18:39:21+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2e1ff-b682-74db-a344-3c8c9ecb1504', 'platform', 'membership.created', '', '', '01a2e1ff-b676-715a-af28-79df8cfffb91', '01a2e1ff-b670-7ce9-a525-946c13c7785f', '', '{"email":"owner@example.com","role":"owner"}', '2027-01-04 18:39:21+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2e1ff-b683-70c7-b715-85f1f29718ba', 'platform', 'subscription.updated', '', '', '01a2e1ff-b676-715a-af28-79df8cfffb91', NULL, '', '{"currentPeriodEnd":"2027-02-04T18:39:21Z","name":"Café Münster","paid":"true","plan":"professional","planSource":"subscription","previousPaid":"false","previousPlanSource":"none","slug":"cafe-munster","status":"pending"}', '2027-01-04 18:39:21+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2e1ff-b6a5-7b7a-ac1a-24351d19cfd3', 'platform', 'user.verified', '01a2e1ff-b670-7ce9-a525-946c13c7785f', 'owner@example.com', NULL, '01a2e1ff-b670-7ce9-a525-946c13c7785f', '127.0.0.1', '{"email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active"}', '2027-01-04 18:39:21+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2e1ff-b6ab-7022-9e6b-07f8f74ed713', 'platform', 'organization.activated', '01a2e1ff-b670-7ce9-a525-946c13c7785f', 'owner@example.com', '01a2e1ff-b676-715a-af28-79df8cfffb91', NULL, '127.0.0.1', '{"name":"Café Münster","paid":"true","plan":"professional","planSource":"subscription","slug":"cafe-munster","status":"active"}', '2027-01-04 18:39:21+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2e1ff-b6b3-788f-ba57-dee0df97e385', 'platform', 'session.created', '01a2e1ff-b670-7ce9-a525-946c13c7785f', 'owner@example.com', '01a2e1ff-b676-715a-af28-79df8cfffb91', '01a2e1ff-b670-7ce9-a525-946c13c7785f', '127.0.0.1', '{"device":"Firefox on macOS","email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active","way":"activation"}', '2027-01-04 18:39:21+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2e1ff-b6c5-7851-83f4-eb8899ea116d', 'platform', 'user.updated', '01a2e1ff-b670-7ce9-a525-946c13c7785f', 'owner@example.com', '01a2e1ff-b676-715a-af28-79df8cfffb91', '01a2e1ff-b670-7ce9-a525-946c13c7785f', '127.0.0.1', '{"email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active"}', '2027-01-04 18:39:21+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2e1ff-b6d1-7a88-b1dd-116f65ee8379', 'platform', 'session.created', '01a2e1ff-b670-7ce9-a525-946c13c7785f', 'owner@example.com', '01a2e1ff-b676-715a-af28-79df8cfffb91', '01a2e1ff-b670-7ce9-a525-946c13c7785f', '127.0.0.1', '{"device":"Firefox on macOS","email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active","way":"password"}', '2027-01-04 18:39:21+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2e1ff-b6eb-7eba-8c72-d15705a4bcf7', 'platform', 'passkey.added', '01a2e1ff-b670-7ce9-a525-946c13c7785f', 'owner@example.com', '01a2e1ff-b676-715a-af28-79df8cfffb91', '01a2e1ff-b670-7ce9-a525-946c13c7785f', '127.0.0.1', '{"change":"The passkey “Firefox on macOS” was added to your account.","email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active"}', '2027-01-04 18:39:21+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2e1ff-b6f1-7b79-8f47-77db27d810d4', 'platform', 'admin.app_created', '', 'admin key', NULL, NULL, '127.0.0.1', '{"app":"Ledger","clientId":"app_34pstero887j60kgo9ns8wjt"}', '2027-01-04 18:39:21+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2e1ff-b6fb-7769-b934-bc8908fbefb3', 'platform', 'session.created', '01a2e1ff-b670-7ce9-a525-946c13c7785f', 'owner@example.com', '01a2e1ff-b676-715a-af28-79df8cfffb91', '01a2e1ff-b670-7ce9-a525-946c13c7785f', '127.0.0.1', '{"device":"Firefox on macOS","email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active","way":"password"}', '2027-01-04 18:39:21+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2e1ff-b722-7699-9298-6dd7c57cca4a', 'platform', 'consent.granted', '01a2e1ff-b670-7ce9-a525-946c13c7785f', 'owner@example.com', '01a2e1ff-b676-715a-af28-79df8cfffb91', '01a2e1ff-b670-7ce9-a525-946c13c7785f', '127.0.0.1', '{"app":"Ledger","clientId":"app_34pstero887j60kgo9ns8wjt","email":"owner@example.com","firstName":"Test","lastName":"Buyer","scope":"email offline_access openid profile","state":"active"}', '2027-01-04 18:39:21+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2e1ff-b773-78dc-aa13-7f0a4ab9213b', 'platform', 'mfa.enabled', '01a2e1ff-b670-7ce9-a525-946c13c7785f', 'owner@example.com', '01a2e1ff-b676-715a-af28-79df8cfffb91', '01a2e1ff-b670-7ce9-a525-946c13c7785f', '127.0.0.1', '{"change":"An authenticator app was turned on as your second factor.","email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active"}', '2027-01-04 18:39:51+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2e1ff-b77c-7b7f-aef7-962bb01dba69', '01a2e1ff-b676-715a-af28-79df8cfffb91', 'user.created', '', '', NULL, '01a2e1ff-b77b-7846-ba82-fded9ebb5cab', '127.0.0.1', '{"email":"owner@example.com","firstName":"Test","lastName":"User","state":"unverified"}', '2027-01-04 18:39:51+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2e1ff-b78b-7437-ae74-6420b19c58ea', '01a2e1ff-b676-715a-af28-79df8cfffb91', 'user.verified', '01a2e1ff-b77b-7846-ba82-fded9ebb5cab', 'owner@example.com', NULL, '01a2e1ff-b77b-7846-ba82-fded9ebb5cab', '127.0.0.1', '{"email":"owner@example.com","firstName":"Test","lastName":"User","state":"active"}', '2027-01-04 18:39:51+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2e1ff-b78d-795d-b1ef-4f094f867b9a', '01a2e1ff-b676-715a-af28-79df8cfffb91', 'organization.created', '01a2e1ff-b77b-7846-ba82-fded9ebb5cab', 'owner@example.com', '01a2e1ff-b78b-7e7b-843b-26c392fa5038', NULL, '127.0.0.1', '{"name":"Corner Shop","slug":"corner-shop","status":"active"}', '2027-01-04 18:39:51+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2e1ff-b792-75f5-a3f1-f3363388f418', '01a2e1ff-b676-715a-af28-79df8cfffb91', 'membership.created', '01a2e1ff-b77b-7846-ba82-fded9ebb5cab', 'owner@example.com', '01a2e1ff-b78b-7e7b-843b-26c392fa5038', '01a2e1ff-b77b-7846-ba82-fded9ebb5cab', '127.0.0.1', '{"email":"owner@example.com","role":"owner"}', '2027-01-04 18:39:51+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2e1ff-b798-7ca4-b0ae-b01845c2946a', '01a2e1ff-b676-715a-af28-79df8cfffb91', 'session.created', '01a2e1ff-b77b-7846-ba82-fded9ebb5cab', 'owner@example.com', '01a2e1ff-b78b-7e7b-843b-26c392fa5038', '01a2e1ff-b77b-7846-ba82-fded9ebb5cab', '127.0.0.1', '{"device":"Firefox on macOS","email":"owner@example.com","firstName":"Test","lastName":"User","state":"active","way":"verification"}', '2027-01-04 18:39:51+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2e1ff-b7a4-77d8-8417-c810877962b7', '01a2e1ff-b676-715a-af28-79df8cfffb91', 'wholesale.applied', '01a2e1ff-b77b-7846-ba82-fded9ebb5cab', 'owner@example.com', '01a2e1ff-b676-715a-af28-79df8cfffb91', '01a2e1ff-b77b-7846-ba82-fded9ebb5cab', '127.0.0.1', '{"accountType":"retail","businessType":"Grocer","companyName":"Corner Shop","email":"owner@example.com","firstName":"Test","lastName":"User","state":"active"}', '2027-01-04 18:39:51+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2e1ff-b7b1-7409-bbbb-7c6db1660cc3', '01a2e1ff-b676-715a-af28-79df8cfffb91', 'wholesale.approved', '01a2e1ff-b670-7ce9-a525-946c13c7785f', 'owner@example.com', '01a2e1ff-b676-715a-af28-79df8cfffb91', '01a2e1ff-b77b-7846-ba82-fded9ebb5cab', '127.0.0.1', '{"accountType":"wholesale","businessType":"Grocer","companyName":"Corner Shop","email":"owner@example.com","firstName":"Test","lastName":"User","paymentTerms":"Net 30","priceList":"Trade","state":"active"}', '2027-01-04 18:39:51+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2e1ff-b7bd-7b5a-9830-d6427c9cb162', 'platform', 'invite.sent', '01a2e1ff-b670-7ce9-a525-946c13c7785f', 'owner@example.com', '01a2e1ff-b676-715a-af28-79df8cfffb91', NULL, '127.0.0.1', '{"email":"books@example.com","role":"accountant"}', '2027-01-04 18:39:51+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2e1ff-b7cb-7c07-ab52-d6bf616ab030', 'platform', 'user.created', '', '', NULL, '01a2e1ff-b7cb-7613-bcab-352fa45bd7c5', '127.0.0.1', '{"email":"books@example.com","firstName":"Test","lastName":"Colleague","state":"unverified"}', '2027-01-04 18:39:51+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2e1ff-b7ce-7a4c-983e-583257a32d9a', 'platform', 'user.verified', '01a2e1ff-b7cb-7613-bcab-352fa45bd7c5', 'books@example.com', NULL, '01a2e1ff-b7cb-7613-bcab-352fa45bd7c5', '127.0.0.1', '{"email":"books@example.com","firstName":"Test","lastName":"Colleague","state":"active"}', '2027-01-04 18:39:51+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2e1ff-b7d8-735c-9d34-256f6e6cb6b3', 'platform', 'membership.created', '01a2e1ff-b7cb-7613-bcab-352fa45bd7c5', 'books@example.com', '01a2e1ff-b676-715a-af28-79df8cfffb91', '01a2e1ff-b7cb-7613-bcab-352fa45bd7c5', '127.0.0.1', '{"email":"books@example.com","role":"accountant"}', '2027-01-04 18:39:51+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2e1ff-b7db-7809-8968-accc93cadc33', 'platform', 'session.created', '01a2e1ff-b7cb-7613-bcab-352fa45bd7c5', 'books@example.com', '01a2e1ff-b676-715a-af28-79df8cfffb91', '01a2e1ff-b7cb-7613-bcab-352fa45bd7c5', '127.0.0.1', '{"device":"Firefox on macOS","email":"books@example.com","firstName":"Test","lastName":"Colleague","state":"active","way":"invitation"}', '2027-01-04 18:39:51+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2e1ff-b7f6-7135-9e8a-ae5f6e1ac5b6', 'platform', 'invite.sent', '01a2e1ff-b670-7ce9-a525-946c13c7785f', 'owner@example.com', '01a2e1ff-b676-715a-af28-79df8cfffb91', NULL, '127.0.0.1', '{"email":"invited@example.com","role":"viewer"}', '2027-01-04 18:39:51+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2e1ff-b817-712d-894b-74e693c0a748', 'platform', 'user.created', '', '', NULL, '01a2e1ff-b816-7ae5-8c91-6c7348c617cc', '', '{"email":"buyer@example.com","firstName":"Test","lastName":"Buyer","state":"unverified"}', '2027-01-04 18:39:51+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2e1ff-b81a-7103-b279-cf03dd432de4', 'platform', 'organization.created', '', '', '01a2e1ff-b819-7611-9873-649305ae8f6b', NULL, '', '{"name":"Waiting","paid":"true","plan":"starter","planSource":"subscription","slug":"waiting","status":"pending"}', '2027-01-04 18:39:51+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2e1ff-b821-7420-a337-c1ae8f9aa7c3', 'platform', 'membership.created', '', '', '01a2e1ff-b819-7611-9873-649305ae8f6b', '01a2e1ff-b816-7ae5-8c91-6c7348c617cc', '', '{"email":"buyer@example.com","role":"owner"}', '2027-01-04 18:39:51+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2e1ff-b821-7e03-9878-674c987c7b27', 'platform', 'subscription.updated', '', '', '01a2e1ff-b819-7611-9873-649305ae8f6b', NULL, '', '{"currentPeriodEnd":"2027-02-04T18:39:51Z","name":"Waiting","paid":"true","plan":"starter","planSource":"subscription","previousPaid":"false","previousPlanSource":"none","slug":"waiting","status":"pending"}', '2027-01-04 18:39:51+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2e1ff-ba1a-7c57-9d49-7fa42671acc4', 'platform', 'user.created', '', '', NULL, '01a2e1ff-ba1a-74ac-b0b7-f05a18aca5f5', '127.0.0.1', '{"email":"employee@acme.example","firstName":"","lastName":"","state":"unverified"}', '2027-01-04 18:39:51+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2e1ff-ba1e-7621-9559-cc53d2b03cb6', 'platform', 'user.verified', '01a2e1ff-ba1a-74ac-b0b7-f05a18aca5f5', 'employee@acme.example', NULL, '01a2e1ff-ba1a-74ac-b0b7-f05a18aca5f5', '127.0.0.1', '{"email":"employee@acme.example","firstName":"","lastName":"","state":"active"}', '2027-01-04 18:39:51+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2e1ff-ba2a-779c-827f-aa5b9a8ce6ab', 'platform', 'membership.created', '', 'single sign-on', '01a2e1ff-b85d-721f-951f-efa3779857e9', '01a2e1ff-ba1a-74ac-b0b7-f05a18aca5f5', '127.0.0.1', '{"email":"employee@acme.example","role":"accountant"}', '2027-01-04 18:39:51+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2e1ff-ba2f-71c8-afef-e27f513f4d4a', 'platform', 'session.created', '01a2e1ff-ba1a-74ac-b0b7-f05a18aca5f5', 'employee@acme.example', '01a2e1ff-b85d-721f-951f-efa3779857e9', '01a2e1ff-ba1a-74ac-b0b7-f05a18aca5f5', '127.0.0.1', '{"device":"Firefox on macOS","email":"employee@acme.example","firstName":"","lastName":"","state":"active","way":"single_sign_on"}', '2027-01-04 18:39:51+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2e1ff-ba68-7034-9635-b12a2e98044c', 'platform', 'user.updated', '', 'key Backend', NULL, '01a2e1ff-ba1a-74ac-b0b7-f05a18aca5f5', '127.0.0.1', '{"actorKeyId":"01a2e1ff-b873-7a52-bb07-1bfc3bb13df2","email":"employee@acme.example","externalId":"crm-1","firstName":"","lastName":"","state":"active"}', '2027-01-04 18:39:51+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2e1ff-ba80-77be-863b-75f893eeeef2', 'platform', 'organization.scim_token_created', '01a2e1ff-b84b-70ae-8140-524aba2edc88', 'it@acme.example', '01a2e1ff-b85d-721f-951f-efa3779857e9', NULL, '127.0.0.1', '{"name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","slug":"acme","status":"active"}', '2027-01-04 18:39:51+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2e1ff-b84b-77a7-9762-7efd846cea93', 'platform', 'user.created', '', '', NULL, '01a2e1ff-b84b-70ae-8140-524aba2edc88', '127.0.0.1', '{"email":"it@acme.example","firstName":"Test","lastName":"User","state":"unverified"}', '2027-01-04 18:39:51+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2e1ff-b85c-758a-b2d5-3a441adc99bb', 'platform', 'user.verified', '01a2e1ff-b84b-70ae-8140-524aba2edc88', 'it@acme.example', NULL, '01a2e1ff-b84b-70ae-8140-524aba2edc88', '127.0.0.1', '{"email":"it@acme.example","firstName":"Test","lastName":"User","state":"active"}', '2027-01-04 18:39:51+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2e1ff-b85e-7408-8848-c1c5b4097b33', 'platform', 'organization.created', '01a2e1ff-b84b-70ae-8140-524aba2edc88', 'it@acme.example', '01a2e1ff-b85d-721f-951f-efa3779857e9', NULL, '127.0.0.1', '{"name":"Acme","paid":"false","plan":"starter","planSource":"trial","slug":"acme","status":"trialing"}', '2027-01-04 18:39:51+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2e1ff-b862-7016-973c-a263e10d0c03', 'platform', 'membership.created', '01a2e1ff-b84b-70ae-8140-524aba2edc88', 'it@acme.example', '01a2e1ff-b85d-721f-951f-efa3779857e9', '01a2e1ff-b84b-70ae-8140-524aba2edc88', '127.0.0.1', '{"email":"it@acme.example","role":"owner"}', '2027-01-04 18:39:51+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2e1ff-b868-7bc4-a930-f221e9c5765a', 'platform', 'session.created', '01a2e1ff-b84b-70ae-8140-524aba2edc88', 'it@acme.example', '01a2e1ff-b85d-721f-951f-efa3779857e9', '01a2e1ff-b84b-70ae-8140-524aba2edc88', '127.0.0.1', '{"device":"Firefox on macOS","email":"it@acme.example","firstName":"Test","lastName":"User","state":"active","way":"verification"}', '2027-01-04 18:39:51+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2e1ff-b874-7717-8fa1-4856987d605d', 'platform', 'admin.key_created', '', 'admin key', NULL, NULL, '127.0.0.1', '{"keyId":"01a2e1ff-b873-7a52-bb07-1bfc3bb13df2","name":"Backend","scope":"read write usage"}', '2027-01-04 18:39:51+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2e1ff-b878-78c2-8e46-776a6cbab729', 'platform', 'admin.plan_granted', '', 'admin key', '01a2e1ff-b85d-721f-951f-efa3779857e9', NULL, '127.0.0.1', '{"name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","slug":"acme","status":"active","trialEndsAt":"2027-01-18T18:39:51Z"}', '2027-01-04 18:39:51+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2e1ff-b879-7003-bd57-322a7b114274', 'platform', 'subscription.updated', '', 'admin key', '01a2e1ff-b85d-721f-951f-efa3779857e9', NULL, '127.0.0.1', '{"name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","previousPaid":"false","previousPlan":"starter","previousPlanSource":"trial","previousStatus":"trialing","slug":"acme","status":"active","trialEndsAt":"2027-01-18T18:39:51Z"}', '2027-01-04 18:39:51+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2e1ff-b885-73ed-bbe4-ce80059ad823', 'platform', 'domain.added', '01a2e1ff-b84b-70ae-8140-524aba2edc88', 'it@acme.example', '01a2e1ff-b85d-721f-951f-efa3779857e9', NULL, '127.0.0.1', '{"domain":"acme.example","name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","slug":"acme","status":"active"}', '2027-01-04 18:39:51+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2e1ff-b88d-7bfb-93b0-f9419b74cd62', 'platform', 'organization.domain_verified', '', 'admin key', '01a2e1ff-b85d-721f-951f-efa3779857e9', NULL, '127.0.0.1', '{"domain":"acme.example","name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","slug":"acme","status":"active"}', '2027-01-04 18:39:51+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2e1ff-ba00-72d3-b913-34cc51c5ed48', 'platform', 'organization.sso_updated', '01a2e1ff-b84b-70ae-8140-524aba2edc88', 'it@acme.example', '01a2e1ff-b85d-721f-951f-efa3779857e9', NULL, '127.0.0.1', '{"enabled":"true","enforce":"false","issuer":"https://idp.example/acme","name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","protocol":"saml","slug":"acme","speaksForOwners":"true","status":"active"}', '2027-01-04 18:39:51+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2e1ff-ba53-7885-8c92-db4bf95f4052', 'platform', 'organization.sso_updated', '01a2e1ff-b84b-70ae-8140-524aba2edc88', 'it@acme.example', '01a2e1ff-b85d-721f-951f-efa3779857e9', NULL, '127.0.0.1', '{"enabled":"true","enforce":"true","issuer":"https://idp.example/acme","name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","protocol":"saml","slug":"acme","speaksForOwners":"true","status":"active"}', '2027-01-04 18:39:51+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2e1ff-ba76-70b2-b493-04d6a17c72db', 'platform', 'key.created', '01a2e1ff-b84b-70ae-8140-524aba2edc88', 'it@acme.example', '01a2e1ff-b85d-721f-951f-efa3779857e9', NULL, '127.0.0.1', '{"keyId":"01a2e1ff-ba75-76a6-967e-2550a2be6d4f","name":"Program","scope":"report:view"}', '2027-01-04 18:39:51+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2e1ff-ba8d-7c6b-a115-55d83817e7b4', 'platform', 'user.created', '', 'directory sync', NULL, '01a2e1ff-ba8d-700b-ac5b-e64791d89493', '127.0.0.1', '{"email":"listed@acme.example","firstName":"","lastName":"","state":"unverified"}', '2027-01-04 18:39:51+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2e1ff-ba9c-7cc7-93a5-7b59575a6b3d', 'platform', 'membership.created', '', 'directory sync', '01a2e1ff-b85d-721f-951f-efa3779857e9', '01a2e1ff-ba8d-700b-ac5b-e64791d89493', '127.0.0.1', '{"email":"listed@acme.example","role":"viewer"}', '2027-01-04 18:39:51+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2e1ff-bb14-72ba-8989-b86596bde4fc', 'platform', 'scim.group_created', '', 'directory sync', '01a2e1ff-b85d-721f-951f-efa3779857e9', NULL, '127.0.0.1', '{"group":"Finance","name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","slug":"acme","status":"active"}', '2027-01-04 18:39:51+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2e1ff-bb1b-7b43-92a2-baf1d01de822', 'platform', 'membership.updated', '', 'directory sync', '01a2e1ff-b85d-721f-951f-efa3779857e9', '01a2e1ff-ba8d-700b-ac5b-e64791d89493', '127.0.0.1', '{"email":"listed@acme.example","previousRole":"viewer","role":"accountant"}', '2027-01-04 18:39:51+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2e1ff-bb2f-7083-ad4f-db4212ce22c5', 'platform', 'admin.webhook_created', '', 'admin key', NULL, NULL, '127.0.0.1', '{"endpointId":"01a2e1ff-bb21-7a00-9d51-5ac800e3f6e0","events":"user.*","host":"127.0.0.1:42823"}', '2027-01-04 18:39:51+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2e1ff-bb32-74eb-87bf-2053f4b1b572', 'platform', 'user.created', '', 'admin key', NULL, '01a2e1ff-bb31-7c37-87c1-e8641121bbfe', '127.0.0.1', '{"email":"announced@example.com","firstName":"","lastName":"","state":"unverified"}', '2027-01-04 18:39:51+00');
INSERT INTO foyer.events (id, realm, type, actor_id, actor_email, org_id, user_id, ip, detail, created_at) VALUES ('01a2e1ff-bb40-71bd-bd44-51095e3073d8', 'platform', 'invite.sent', '01a2e1ff-b670-7ce9-a525-946c13c7785f', 'owner@example.com', '01a2e1ff-b676-715a-af28-79df8cfffb91', NULL, '127.0.0.1', '{"email":"queued@example.com","role":"viewer"}', '2027-01-04 18:39:51+00');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (1, 0, true, '2027-01-04 18:39:21.175053');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (2, 1, true, '2027-01-04 18:39:21.18136');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (3, 2, true, '2027-01-04 18:39:21.193006');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (4, 3, true, '2027-01-04 18:39:21.215276');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (5, 4, true, '2027-01-04 18:39:21.23439');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (6, 5, true, '2027-01-04 18:39:21.246874');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (7, 6, true, '2027-01-04 18:39:21.329851');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (8, 7, true, '2027-01-04 18:39:21.33953');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (9, 8, true, '2027-01-04 18:39:21.342466');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (10, 9, true, '2027-01-04 18:39:21.355301');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (11, 10, true, '2027-01-04 18:39:21.369828');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (12, 11, true, '2027-01-04 18:39:21.386375');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (13, 12, true, '2027-01-04 18:39:21.427448');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (14, 13, true, '2027-01-04 18:39:21.440457');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (15, 14, true, '2027-01-04 18:39:21.466821');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (16, 15, true, '2027-01-04 18:39:21.489058');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (17, 16, true, '2027-01-04 18:39:21.498876');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (18, 17, true, '2027-01-04 18:39:21.514407');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (19, 18, true, '2027-01-04 18:39:21.545677');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (20, 19, true, '2027-01-04 18:39:21.556274');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (21, 20, true, '2027-01-04 18:39:21.566581');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (22, 21, true, '2027-01-04 18:39:21.573157');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (23, 22, true, '2027-01-04 18:39:21.579447');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (24, 23, true, '2027-01-04 18:39:21.587133');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (25, 24, true, '2027-01-04 18:39:21.59062');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (26, 25, true, '2027-01-04 18:39:21.597735');
INSERT INTO foyer.foyer_migrations (id, version_id, is_applied, tstamp) VALUES (27, 26, true, '2027-01-04 18:39:21.608012');
INSERT INTO foyer.idempotency_keys (id, sealed, created_at) VALUES ('q6M2n1CJKRKw1DAOMtZmfd-ARqhhG-d_h-EhWosemLo', 'v1.TV1hLEzkTUfB2_BJFzJDmVzPFfmG_WUqw7DPG8kThPbrisLlGyb2zvbSK5ltQ9AJ-XPagUORBW0RsdTSHYDaLMFxm2YWBQ7ixpsTHRPYNgU5HgG8Idko5p4yjC5ZBfiULdNIQdwcCdRr-vMxujs79PAcP92e9aWXkmIY7w7Iok7v__O2Qr3JbqabLK5DMEsTl6mTNrrzU7_ZIcfC-KNXhAGbdVRHBLv-rpLv', '2027-01-04 18:39:51+00');
INSERT INTO foyer.invites (id, realm, org_id, email, role, inviter_id, digest, created_at, expires_at, accepted_at) VALUES ('01a2e1ff-b7bc-7b9d-8146-9b9b689d776a', 'platform', '01a2e1ff-b676-715a-af28-79df8cfffb91', 'books@example.com', 'accountant', '01a2e1ff-b670-7ce9-a525-946c13c7785f', '-A4A6xeaCpiPekg8vvNWyORzToCCgjwFsivjjuxtqVM', '2027-01-04 18:39:51+00', '2027-01-11 18:39:51+00', '2027-01-04 18:39:51+00');
INSERT INTO foyer.invites (id, realm, org_id, email, role, inviter_id, digest, created_at, expires_at, accepted_at) VALUES ('01a2e1ff-b7f5-76f4-a9bb-2a6f7f61d0fc', 'platform', '01a2e1ff-b676-715a-af28-79df8cfffb91', 'invited@example.com', 'viewer', '01a2e1ff-b670-7ce9-a525-946c13c7785f', 'OhTFQEHN1kan5CSZNWKO8gFJ5bSFob9YMK65M3m-jUs', '2027-01-04 18:39:51+00', '2027-01-11 18:39:51+00', NULL);
INSERT INTO foyer.invites (id, realm, org_id, email, role, inviter_id, digest, created_at, expires_at, accepted_at) VALUES ('01a2e1ff-bb3e-7f3e-b606-a8ae6b6194f5', 'platform', '01a2e1ff-b676-715a-af28-79df8cfffb91', 'queued@example.com', 'viewer', '01a2e1ff-b670-7ce9-a525-946c13c7785f', 'XdK-YLXZBwtZU8BKNs8HM-LhsYC7eJ8TnQM3cSOQXl0', '2027-01-04 18:39:51+00', '2027-01-11 18:39:51+00', NULL);
INSERT INTO foyer.known_plans (id, terms) VALUES ('free', '{"ID":"free","Name":"Free","Description":"For trying things out.","Currency":"USD","Prices":[{"ID":"","Interval":"month","Amount":0}],"FormerPrices":null,"Limits":{"projects":3,"seats":2},"PerSeat":false,"Free":true,"Trial":false,"Recommended":false,"Retired":false,"ContactURL":"","Features":null,"Highlights":null,"Quotas":{"api_calls":1000},"Labels":{"api_calls":{"One":"API call","Other":"API calls"},"projects":{"One":"project","Other":"projects"}},"Explicit":true}');
INSERT INTO foyer.known_plans (id, terms) VALUES ('team', '{"ID":"team","Name":"Team","Description":"For one office.","Currency":"USD","Prices":[{"ID":"price_team_month","Interval":"month","Amount":1200},{"ID":"price_team_year","Interval":"year","Amount":12000}],"FormerPrices":null,"Limits":{"projects":20,"seats":5},"PerSeat":true,"Free":false,"Trial":true,"Recommended":true,"Retired":false,"ContactURL":"","Features":["api"],"Highlights":null,"Quotas":{"api_calls":100000},"Labels":{"api_calls":{"One":"API call","Other":"API calls"},"projects":{"One":"project","Other":"projects"}},"Explicit":true}');
INSERT INTO foyer.known_plans (id, terms) VALUES ('business', '{"ID":"business","Name":"Business","Description":"For all of them.","Currency":"USD","Prices":[{"ID":"price_business_month","Interval":"month","Amount":19900},{"ID":"price_business_year","Interval":"year","Amount":199000}],"FormerPrices":null,"Limits":{"projects":-1,"seats":-1},"PerSeat":false,"Free":false,"Trial":false,"Recommended":false,"Retired":false,"ContactURL":"","Features":["api","sso"],"Highlights":["Priority support"],"Quotas":{"api_calls":5000000},"Labels":{"api_calls":{"One":"API call","Other":"API calls"},"projects":{"One":"project","Other":"projects"}},"Explicit":true}');
INSERT INTO foyer.known_plans (id, terms) VALUES ('enterprise', '{"ID":"enterprise","Name":"Enterprise","Description":"On your own terms.","Currency":"USD","Prices":[{"ID":"","Interval":"month","Amount":0}],"FormerPrices":[{"ID":"price_enterprise","Interval":"month","Amount":19900,"Currency":"USD","PerSeat":false}],"Limits":{"projects":-1,"seats":-1},"PerSeat":false,"Free":false,"Trial":false,"Recommended":false,"Retired":false,"ContactURL":"mailto:sales@example.com","Features":["api","sso"],"Highlights":["Invoicing","A named contact"],"Quotas":{"api_calls":-1},"Labels":{"api_calls":{"One":"API call","Other":"API calls"},"projects":{"One":"project","Other":"projects"}},"Explicit":true}');
INSERT INTO foyer.known_plans (id, terms) VALUES ('early', '{"ID":"early","Name":"Early","Description":"","Currency":"USD","Prices":[{"ID":"price_early","Interval":"month","Amount":500}],"FormerPrices":null,"Limits":{"projects":10,"seats":5},"PerSeat":false,"Free":false,"Trial":false,"Recommended":false,"Retired":true,"ContactURL":"","Features":null,"Highlights":null,"Quotas":{"api_calls":10000},"Labels":{"api_calls":{"One":"API call","Other":"API calls"},"projects":{"One":"project","Other":"projects"}},"Explicit":true}');
INSERT INTO foyer.known_plans (id, terms) VALUES ('professional', '{"ID":"professional","Name":"Professional","Description":"For growing teams that need more room.","Currency":"USD","Prices":[{"ID":"price_professional","Interval":"month","Amount":7900}],"FormerPrices":null,"Limits":{"projects":0,"units":200},"PerSeat":false,"Free":false,"Trial":false,"Recommended":false,"Retired":false,"ContactURL":"","Features":null,"Highlights":null,"Quotas":{"api_calls":0},"Labels":null,"Explicit":true}');
INSERT INTO foyer.known_plans (id, terms) VALUES ('starter', '{"ID":"starter","Name":"Starter","Description":"For small teams that are getting going.","Currency":"USD","Prices":[{"ID":"price_starter","Interval":"month","Amount":2900}],"FormerPrices":null,"Limits":{"projects":0,"units":50},"PerSeat":false,"Free":false,"Trial":false,"Recommended":false,"Retired":false,"ContactURL":"","Features":null,"Highlights":null,"Quotas":{"api_calls":0},"Labels":null,"Explicit":true}');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('49190', 'seats:01a2e1ff-b676-715a-af28-79df8cfffb91');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('49192', '01a2e1ff-b670-7ce9-a525-946c13c7785f');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('49193', '01a2e1ff-b676-715a-af28-79df8cfffb91');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('49196', '01a2e1ff-b676-715a-af28-79df8cfffb91');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('49196', '01a2e1ff-b670-7ce9-a525-946c13c7785f');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('49196', '01a2e1ff-b670-7ce9-a525-946c13c7785f');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('49202', '01a2e1ff-b670-7ce9-a525-946c13c7785f');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('49204', '01a2e1ff-b6af-747d-acd1-05ba77d5f789');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('49204', '01a2e1ff-b670-7ce9-a525-946c13c7785f');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('49211', '01a2e1ff-b670-7ce9-a525-946c13c7785f');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('49221', '01a2e1ff-b6ce-7643-b8b2-168ae00551c8');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('49221', '01a2e1ff-b670-7ce9-a525-946c13c7785f');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('49228', 'seats:01a2e1ff-b78b-7e7b-843b-26c392fa5038');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('49228', '01a2e1ff-b77b-7846-ba82-fded9ebb5cab');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('49228', '01a2e1ff-b77b-7846-ba82-fded9ebb5cab');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('49233', '01a2e1ff-b77b-7846-ba82-fded9ebb5cab');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('49235', '01a2e1ff-b77b-7846-ba82-fded9ebb5cab');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('49242', '01a2e1ff-b7cb-7613-bcab-352fa45bd7c5');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('49242', '01a2e1ff-b7cb-7613-bcab-352fa45bd7c5');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('49259', 'seats:01a2e1ff-b819-7611-9873-649305ae8f6b');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('49260', '01a2e1ff-b816-7ae5-8c91-6c7348c617cc');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('49262', '01a2e1ff-b819-7611-9873-649305ae8f6b');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('49269', 'seats:01a2e1ff-b85d-721f-951f-efa3779857e9');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('49269', '01a2e1ff-b84b-70ae-8140-524aba2edc88');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('49269', '01a2e1ff-b84b-70ae-8140-524aba2edc88');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('49275', '01a2e1ff-b85d-721f-951f-efa3779857e9');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('49277', '01a2e1ff-b85d-721f-951f-efa3779857e9');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('49280', '01a2e1ff-b85d-721f-951f-efa3779857e9');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('49286', '01a2e1ff-ba1a-74ac-b0b7-f05a18aca5f5');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('49286', '01a2e1ff-ba1a-74ac-b0b7-f05a18aca5f5');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('49292', '01a2e1ff-ba2b-7322-959a-8a479e44f2da');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('49293', '01a2e1ff-b85d-721f-951f-efa3779857e9');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('49296', '01a2e1ff-b873-7a52-bb07-1bfc3bb13df2');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('49297', '01a2e1ff-ba1a-74ac-b0b7-f05a18aca5f5');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('49307', '01a2e1ff-b85d-721f-951f-efa3779857e9');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('49307', '01a2e1ff-b676-715a-af28-79df8cfffb91');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('49307', '01a2e1ff-b819-7611-9873-649305ae8f6b');
INSERT INTO foyer.live_changes (xid, subject) VALUES ('49316', '01a2e1ff-ba8d-700b-ac5b-e64791d89493');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at, user_id) VALUES ('01a2e1ff-b68d-7217-b289-9a54e4348e74', 'platform', 'owner@example.com', 'activation', '', 'sent', 1, '', '2027-01-04 18:39:21+00', '2027-01-04 18:39:21+00', '');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at, user_id) VALUES ('01a2e1ff-b6ac-719f-a846-75450e10c75c', 'platform', 'owner@example.com', 'welcome', '', 'sent', 1, '', '2027-01-04 18:39:21+00', '2027-01-04 18:39:21+00', '');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at, user_id) VALUES ('01a2e1ff-b6ec-73b0-8b02-b229d454b26b', 'platform', 'owner@example.com', 'security_notice', '', 'sent', 1, '', '2027-01-04 18:39:21+00', '2027-01-04 18:39:21+00', '');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at, user_id) VALUES ('01a2e1ff-b723-74c6-96c1-d593682270cb', 'platform', 'owner@example.com', 'security_notice', '', 'sent', 1, '', '2027-01-04 18:39:21+00', '2027-01-04 18:39:21+00', '');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at, user_id) VALUES ('01a2e1ff-b773-7d52-bc59-977b7ffbe6c2', 'platform', 'owner@example.com', 'security_notice', '', 'sent', 1, '', '2027-01-04 18:39:51+00', '2027-01-04 18:39:51+00', '');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at, user_id) VALUES ('01a2e1ff-b77e-74fe-af99-b698e52a73af', '01a2e1ff-b676-715a-af28-79df8cfffb91', 'owner@example.com', 'verification', '', 'sent', 1, '', '2027-01-04 18:39:51+00', '2027-01-04 18:39:51+00', '');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at, user_id) VALUES ('01a2e1ff-b794-700b-bc6c-865e29b55a04', '01a2e1ff-b676-715a-af28-79df8cfffb91', 'owner@example.com', 'welcome', '', 'sent', 1, '', '2027-01-04 18:39:51+00', '2027-01-04 18:39:51+00', '');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at, user_id) VALUES ('01a2e1ff-b7a6-7780-9050-69d6424f34da', 'platform', 'owner@example.com', 'wholesale_applied', '', 'sent', 1, '', '2027-01-04 18:39:51+00', '2027-01-04 18:39:51+00', '');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at, user_id) VALUES ('01a2e1ff-b7b2-7d5b-9977-b12c1bcaec3a', '01a2e1ff-b676-715a-af28-79df8cfffb91', 'owner@example.com', 'wholesale_approved', '', 'sent', 1, '', '2027-01-04 18:39:51+00', '2027-01-04 18:39:51+00', '');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at, user_id) VALUES ('01a2e1ff-b7be-713d-9757-e00016c62f09', 'platform', 'books@example.com', 'invite', '', 'sent', 1, '', '2027-01-04 18:39:51+00', '2027-01-04 18:39:51+00', '');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at, user_id) VALUES ('01a2e1ff-b7cf-7eb5-8345-72f53b473ffe', 'platform', 'books@example.com', 'welcome', '', 'sent', 1, '', '2027-01-04 18:39:51+00', '2027-01-04 18:39:51+00', '');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at, user_id) VALUES ('01a2e1ff-b7e3-7804-8f3d-007316b68dba', 'platform', 'books@example.com', 'reset', '', 'sent', 1, '', '2027-01-04 18:39:51+00', '2027-01-04 18:39:51+00', '');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at, user_id) VALUES ('01a2e1ff-b7f6-774a-8e04-b3ffc39821bc', 'platform', 'invited@example.com', 'invite', '', 'sent', 1, '', '2027-01-04 18:39:51+00', '2027-01-04 18:39:51+00', '');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at, user_id) VALUES ('01a2e1ff-b82a-7d81-bafd-aaec3d4a63ff', 'platform', 'buyer@example.com', 'activation', '', 'sent', 1, '', '2027-01-04 18:39:51+00', '2027-01-04 18:39:51+00', '');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at, user_id) VALUES ('01a2e1ff-b84d-7265-a1c1-7b19c73b716f', 'platform', 'it@acme.example', 'verification', '', 'sent', 1, '', '2027-01-04 18:39:51+00', '2027-01-04 18:39:51+00', '');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at, user_id) VALUES ('01a2e1ff-b863-784c-8b2c-5d765c99b3c8', 'platform', 'it@acme.example', 'welcome', '', 'sent', 1, '', '2027-01-04 18:39:51+00', '2027-01-04 18:39:51+00', '');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at, user_id) VALUES ('01a2e1ff-ba01-77eb-bade-2a84031418a1', 'platform', 'it@acme.example', 'sso_notice', '', 'sent', 1, '', '2027-01-04 18:39:51+00', '2027-01-04 18:39:51+00', '');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at, user_id) VALUES ('01a2e1ff-ba1f-7e7f-97ab-f1f033b524f3', 'platform', 'employee@acme.example', 'welcome', '', 'sent', 1, '', '2027-01-04 18:39:51+00', '2027-01-04 18:39:51+00', '');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at, user_id) VALUES ('01a2e1ff-ba57-741e-b8bd-f7ca937f3db6', 'platform', 'it@acme.example', 'sso_notice', '', 'sent', 1, '', '2027-01-04 18:39:51+00', '2027-01-04 18:39:51+00', '');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at, user_id) VALUES ('01a2e1ff-ba76-7581-ad9d-923ec2d9e294', 'platform', 'it@acme.example', 'security_notice', '', 'sent', 1, '', '2027-01-04 18:39:51+00', '2027-01-04 18:39:51+00', '');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at, user_id) VALUES ('01a2e1ff-ba81-7ba2-96e5-fdda9be1039e', 'platform', 'it@acme.example', 'sso_notice', '', 'sent', 1, '', '2027-01-04 18:39:51+00', '2027-01-04 18:39:51+00', '');
INSERT INTO foyer.mails (id, realm, recipient, template, sealed, state, attempts, last_error, created_at, sent_at, user_id) VALUES ('01a2e1ff-bb40-75c4-8757-7172f5aa7476', 'platform', 'queued@example.com', 'invite', 'v1.ds3fnJJXU5wmG43JB7k9D42PooR0wQr_l3XeSP8y-aEJ2esK50lJKlom_aWJQ6NMUQKDtCq3RMBl7fqw9d-J9h8O0xU2JnE3-EhIAwU5LMxORUZXwqQXunHpuF9z0b56LjlCQWqWW4_irzhTwrC_Psbco1kQ2HmZlmm7brpocioSQj-GBt788EWv5BDEBcrvc1Y3FiwBSRimrSEW2mQECJWPWTucwe8oP2xTJOF1Ad0F7IW9LmESOcpqgGz-oJ-wVMdVqYhu9BziQ98QqJIqIIL8WQJr7asYYpxT0CHQDEySQY4sGffMDMDhNv1qbecns_qKYElWerIG4wzgqP4CNCJnJn5_F5q-x4f61DvDwSKSfaIfwzzqrOZP_R1szQD91jPCPYMB_aP5Tw2q08aUlGE', 'queued', 1, 'EOF', '2027-01-04 18:39:51+00', NULL, '');
INSERT INTO foyer.memberships (org_id, user_id, role, created_at, seat_order) VALUES ('01a2e1ff-b676-715a-af28-79df8cfffb91', '01a2e1ff-b670-7ce9-a525-946c13c7785f', 'owner', '2027-01-04 18:39:21+00', 1);
INSERT INTO foyer.memberships (org_id, user_id, role, created_at, seat_order) VALUES ('01a2e1ff-b78b-7e7b-843b-26c392fa5038', '01a2e1ff-b77b-7846-ba82-fded9ebb5cab', 'owner', '2027-01-04 18:39:51+00', 1);
INSERT INTO foyer.memberships (org_id, user_id, role, created_at, seat_order) VALUES ('01a2e1ff-b676-715a-af28-79df8cfffb91', '01a2e1ff-b7cb-7613-bcab-352fa45bd7c5', 'accountant', '2027-01-04 18:39:51+00', 2);
INSERT INTO foyer.memberships (org_id, user_id, role, created_at, seat_order) VALUES ('01a2e1ff-b819-7611-9873-649305ae8f6b', '01a2e1ff-b816-7ae5-8c91-6c7348c617cc', 'owner', '2027-01-04 18:39:51+00', 1);
INSERT INTO foyer.memberships (org_id, user_id, role, created_at, seat_order) VALUES ('01a2e1ff-b85d-721f-951f-efa3779857e9', '01a2e1ff-b84b-70ae-8140-524aba2edc88', 'owner', '2027-01-04 18:39:51+00', 1);
INSERT INTO foyer.memberships (org_id, user_id, role, created_at, seat_order) VALUES ('01a2e1ff-b85d-721f-951f-efa3779857e9', '01a2e1ff-ba1a-74ac-b0b7-f05a18aca5f5', 'accountant', '2027-01-04 18:39:51+00', 2);
INSERT INTO foyer.memberships (org_id, user_id, role, created_at, seat_order) VALUES ('01a2e1ff-b85d-721f-951f-efa3779857e9', '01a2e1ff-ba8d-700b-ac5b-e64791d89493', 'accountant', '2027-01-04 18:39:51+00', 3);
INSERT INTO foyer.oauth_apps (id, client_id, name, type, source, first_party, audience, redirect_uris, post_logout_uris, scopes, secret_digest, used, created_at, updated_at) VALUES ('01a2e1ff-b6f0-728d-88f6-46d75c91ac60', 'app_34pstero887j60kgo9ns8wjt', 'Ledger', 'web', 'admin', false, 'platform', '["https://app.example.com/callback"]', NULL, NULL, 'HZN7nzfXGFCsQf82bxhzQNE6CdGIleGQmckAejmHbuY', false, '2027-01-04 18:39:21+00', '2027-01-04 18:39:21+00');
INSERT INTO foyer.oauth_grants (id, realm, app_id, user_id, session_id, epoch, org_id, resource, scopes, signed_in_at, single_factor, salt, counter, rotated_at, earlier_rotations, created_at, expires_at, connection_id, confined_to, speaks_for_owners, by_device) VALUES ('01a2e1ff-b717-72ed-8160-6571dc355768', 'platform', '01a2e1ff-b6f0-728d-88f6-46d75c91ac60', '01a2e1ff-b670-7ce9-a525-946c13c7785f', NULL, 0, '01a2e1ff-b676-715a-af28-79df8cfffb91', '', '["email","offline_access","openid","profile"]', '2027-01-04 18:39:21+00', true, 'ZhMnB7y4EkR99YzUXE7Ys2tAxdfRBlg_ygAB13qjFFQ', 0, '2027-01-04 18:39:21+00', NULL, '2027-01-04 18:39:21+00', '2027-02-03 18:39:21+00', '', '', false, false);
INSERT INTO foyer.oauth_keys (id, sealed, created_at) VALUES ('01a2e1ff-b750-75ea-8869-68c8ef31796d', 'v1.Te1v1NA_oHB61lrPDw9NVNNq7_6UIK9E5WnEYZeoXR8X240_qUzwRdJmjZmdb3jSpGqDnXx9-vs6hvBbjhJlZouQ2MPsxG_e4yJaBC4phgFtozHGRSK523f0oSaM7ePCkJ1rIqY6HYU0mzSY4LR6OSfQ2IDy2wW6aykNA5ij90kEsW4wfHZaZnR4dbyB8zNiC2iOdYXwOaCQvC6vbMaEk4QuN1kTRkk5neRBsD52JmdgTdknDQvHC5sIyZnwpmhfjqJwdHLASmT-5i8UIJkKN8kzNqXcavg6-vecy72wB_T5SedNr9nZt-kVthPZxUPh8jAq60S2O2oS03tcZdqbBSDIqB3Ts7NE3165E7a_a51FRbhruGGBLtdANurJ-uADxqe6ydcxSK5SmmvsmZU121ffnssfMVP6GdI6u4BkL-Lec8RyT69_jqP9BTlQv44Q5zVVMKdTgcEN28JnJcQMYCNP4GdF9pYHuS9sDjfLs5jgv8aZG2e_6Y_2cLO5euC0SRuW1TJiGovbwCkBAx6XU7LyulLrrxubpMdhT98TEJcEKCkwGqdiLrqxzwuWvG2nfottXJhapKaXXrxLQhmlHcei8Br3OBgI-OXYV1WOq1QsxW3RpuEqf01q_7AlyEngGzyzSZch-ciJw0uL64RfyOvYClvtPUyPDWpfnZfHYMTkYO3XuvQ0EgRpdcZV1QEZueWipPYNMB3RvbjSGuvUbHM0DgoshqnZ-b2REIw55-TWQ41WaCV9KpPuI1cA9KfNy5MXV0O_-ErceGEmK_XOQJu2Uyd1fDO-c64DGyQ8igOHKdzKk39rQi6nEzTDJQvzeG9vuDRP6cXg5Rr95WH1Z2AUBupHuN5DSQEGoEaHzWZyeXSWk2WJuqFnzNP7hW0N9GUpMKIRlZ81w_bb5srVFPN794SPNFoi0CJyyPkZssx_rQ9OalGdZdBItDL8v-BoxqlabF54J82i7qMGX5hJSXpshKHDzjg6cHoYsRcRw7HtXqGvKkBH_nHedfvEYbyCXjpqnuir1tKLBx1r9vf50dtIlMeOdpdDvRbQH3L06LVAIwtM3n9MpjGji9UJocsg5M_83TuWNf6HKdIA1--OkOzikgr--ST7PB--Wj_qBDfcGWX1Q_8cAXLzTJpSo8YrsfUrxbLEdXi5XYKooKpDZ9zD_OybzkbN_xO151DfIgUCgIVRjjgqXZmQZTef79CerKsX_CEudNVl_2WwiKeKSYvej_ne2nbzx-Bhpd8TQKXBNmvY9jisVrKo7NY6xqwiNi7Oi48j-7_3qhkNfYanyXJAa4Pxz3UQzNIhZnpZvIDnwEnCiQaiVkg-dyPgTFYqJpivY02W7p2ymm9soIPRR94IjU1xrqbDRDIrfzt7Elz-2_pYGRt5S7yBOErEklIR9pgahzglSPucrYXumoIsvy728ks_U2-abTng3HTusqmsaPX19bbBsKtoGHNaGnvH0Lldc26OMS0czL6IEjK4ROYvRCVnfqP29Y_81IxRksIPzrA9K9JbVirpgNwGz8PX8L_CvHfsQHhgzG_hguYsez_pl-qSkr5LvV5sni-K1DMYmw3Hhjy9rDXRF9_cPT8-OCksjrHMoSy1LcRV_zCB3Y4k8DI', '2027-01-04 18:39:21+00');
INSERT INTO foyer.onboarding (org_id, completed, completed_at) VALUES ('01a2e1ff-b676-715a-af28-79df8cfffb91', '["profile","invite_member"]', NULL);
INSERT INTO foyer.passkeys (id, realm, user_id, credential_id, record, name, created_at, last_used_at) VALUES ('01a2e1ff-b6e8-7df1-8d97-f98a1b21dac3', 'platform', '01a2e1ff-b670-7ce9-a525-946c13c7785f', 'RU83R1VNS0c2QlNWSFpQU0NZS0FEV1U1T1k', '{"id":"RU83R1VNS0c2QlNWSFpQU0NZS0FEV1U1T1k=","publicKey":"pQECAyYgASFYIK3QoyofGGcgaK8gBKw63OfrCyCVLLDNrGiNdQt30QhlIlggPc25BJvgqjbeWHKjj3KVf/TeMasIwAkm70QKO+/1BKk=","attestationType":"none","attestationFormat":"none","transport":["internal","hybrid"],"flags":{"userPresent":true,"userVerified":true,"backupEligible":false,"backupState":false},"authenticator":{"AAGUID":"AAAAAAAAAAAAAAAAAAAAAA==","attachment":"platform"},"attestation":{"clientDataJSON":"eyJjaGFsbGVuZ2UiOiJ6QlBnUURkalhpREFnbGczX2NUVVhRc2tSdXlkQ3BNRVRsamo4MmJDM2tzIiwib3JpZ2luIjoiaHR0cDovL2xvY2FsaG9zdDo4MDgwIiwidHlwZSI6IndlYmF1dGhuLmNyZWF0ZSJ9","clientDataHash":"PEcoAmAz6RKIYmrIDUUPY4DkewBZPnkT7Qx5f969IA8=","object":"o2NmbXRkbm9uZWdhdHRTdG10oGhhdXRoRGF0YVieSZYN5YgOjGh0NBcPZHZgW4/krrmihjLHmVzzuoMdl2NFAAAAAAAAAAAAAAAAAAAAAAAAAAAAGkVPN0dVTUtHNkJTVkhaUFNDWUtBRFdVNU9ZpQECAyYgASFYIK3QoyofGGcgaK8gBKw63OfrCyCVLLDNrGiNdQt30QhlIlggPc25BJvgqjbeWHKjj3KVf/TeMasIwAkm70QKO+/1BKk="}}', 'Firefox on macOS', '2027-01-04 18:39:21+00', NULL);
INSERT INTO foyer.provider_events (id, type, created_at) VALUES ('evt_N7YIKXVOLDJRBPKCGG4DUMAHNB', 'customer.subscription.created', '2027-01-04 18:39:21+00');
INSERT INTO foyer.provider_events (id, type, created_at) VALUES ('evt_EPXMPB7YH3ZMHUR4RSHLOX3OYM', 'invoice.paid', '2027-01-04 18:39:21+00');
INSERT INTO foyer.provider_events (id, type, created_at) VALUES ('evt_2QTCJ7LVGIR6MC5RFJ2CNHRCRW', 'checkout.session.completed', '2027-01-04 18:39:21+00');
INSERT INTO foyer.provider_events (id, type, created_at) VALUES ('evt_YWYZR2M7OKYL5I25HUWNOB4N64', 'customer.subscription.created', '2027-01-04 18:39:51+00');
INSERT INTO foyer.provider_events (id, type, created_at) VALUES ('evt_7EQRGHH7R2NZPODUOJKXYWKICP', 'invoice.paid', '2027-01-04 18:39:51+00');
INSERT INTO foyer.provider_events (id, type, created_at) VALUES ('evt_K6TNOPLEPNLIY2G5KIZYG4NHYW', 'checkout.session.completed', '2027-01-04 18:39:51+00');
INSERT INTO foyer.recovery_codes (user_id, digest) VALUES ('01a2e1ff-b670-7ce9-a525-946c13c7785f', 'rJHo0GFk9sElgUWTxNrYbqcb3tjgNnZuCerWBoEEWmI');
INSERT INTO foyer.recovery_codes (user_id, digest) VALUES ('01a2e1ff-b670-7ce9-a525-946c13c7785f', 'kRXuIc4GyXQLq-ANMQV0LKSbllWNAAZEiptA-MJQGYc');
INSERT INTO foyer.recovery_codes (user_id, digest) VALUES ('01a2e1ff-b670-7ce9-a525-946c13c7785f', '32sFRhAVMu6QcF3FeM0SfvsXzrI5Q7gVoLfVrhxOvlg');
INSERT INTO foyer.recovery_codes (user_id, digest) VALUES ('01a2e1ff-b670-7ce9-a525-946c13c7785f', 'SfnrUJK_6CqhDWmpAjtRMoW5J42iTqFZPhKdE1T0zWE');
INSERT INTO foyer.recovery_codes (user_id, digest) VALUES ('01a2e1ff-b670-7ce9-a525-946c13c7785f', 'QvU7aIk4dxzMG7mlcx0TKSO8AA9uQ_f9S5bxsymEiiY');
INSERT INTO foyer.recovery_codes (user_id, digest) VALUES ('01a2e1ff-b670-7ce9-a525-946c13c7785f', '5-8FMR3Yt4v1packULRhWjvO_mRJEhbrEJ11ijnlBJs');
INSERT INTO foyer.recovery_codes (user_id, digest) VALUES ('01a2e1ff-b670-7ce9-a525-946c13c7785f', 'r6y3mQtL-6l0dmMrPAQK_LbRu0ABvrOTCMODBFwgC4g');
INSERT INTO foyer.recovery_codes (user_id, digest) VALUES ('01a2e1ff-b670-7ce9-a525-946c13c7785f', 'TNgAaOF5lbBGeXmmPf-qB3jwEM9Kr88inQ4Lxueent4');
INSERT INTO foyer.recovery_codes (user_id, digest) VALUES ('01a2e1ff-b670-7ce9-a525-946c13c7785f', '8A65nabpSWaVLuze0FCpgGIBSIhUA3weFPJiXmsYT_U');
INSERT INTO foyer.recovery_codes (user_id, digest) VALUES ('01a2e1ff-b670-7ce9-a525-946c13c7785f', 'lAxgpk6t8c_snNlvwtcJyBhjX-uP-ocbvi31zQbdkW0');
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (1, 'completed', 1, 300, '2027-01-04 18:39:21.690305+00', '2027-01-04 18:39:21.68585+00', '2027-01-04 18:39:21.696037+00', '2027-01-04 18:39:21.68585+00', 1, '{"subject": "sub_KVUOFYLSBUJP2JXBE4M2XGKXHD"}', '{vm_2027_01_04T18_39_21_621834}', NULL, 'sync_subscription', '{}', 'billing', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (2, 'completed', 1, 300, '2027-01-04 18:39:21.701051+00', '2027-01-04 18:39:21.690665+00', '2027-01-04 18:39:21.707896+00', '2027-01-04 18:39:21.690665+00', 1, '{"subject": "sub_KVUOFYLSBUJP2JXBE4M2XGKXHD"}', '{vm_2027_01_04T18_39_21_621834}', NULL, 'sync_subscription', '{}', 'billing', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (3, 'completed', 1, 300, '2027-01-04 18:39:21.701051+00', '2027-01-04 18:39:21.694914+00', '2027-01-04 18:39:21.744452+00', '2027-01-04 18:39:21.694914+00', 1, '{"subject": "cs_test_HUQDZT7MMXR3MF4VVBVEOPC7S4"}', '{vm_2027_01_04T18_39_21_621834}', NULL, 'settle_checkout', '{}', 'billing', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (4, 'completed', 1, 300, '2027-01-04 18:39:21.73403+00', '2027-01-04 18:39:21.716819+00', '2027-01-04 18:39:21.748997+00', '2027-01-04 18:39:21.716819+00', 1, '{"subject": "sub_KVUOFYLSBUJP2JXBE4M2XGKXHD"}', '{vm_2027_01_04T18_39_21_621834}', NULL, 'sync_subscription', '{}', 'billing', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (5, 'completed', 1, 660, '2027-01-04 18:39:21.74462+00', '2027-01-04 18:39:21.741937+00', '2027-01-04 18:39:21.751+00', '2027-01-04 18:39:21.741937+00', 1, '{"subject": "01a2e1ff-b68d-7217-b289-9a54e4348e74"}', '{vm_2027_01_04T18_39_21_621834}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (6, 'completed', 1, 660, '2027-01-04 18:39:21.781899+00', '2027-01-04 18:39:21.772595+00', '2027-01-04 18:39:21.790653+00', '2027-01-04 18:39:21.772595+00', 1, '{"subject": "01a2e1ff-b6ac-719f-a846-75450e10c75c"}', '{vm_2027_01_04T18_39_21_621834}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (7, 'completed', 1, 660, '2027-01-04 18:39:21.838531+00', '2027-01-04 18:39:21.8365+00', '2027-01-04 18:39:21.844646+00', '2027-01-04 18:39:21.8365+00', 1, '{"subject": "01a2e1ff-b6ec-73b0-8b02-b229d454b26b"}', '{vm_2027_01_04T18_39_21_621834}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (8, 'completed', 1, 660, '2027-01-04 18:39:21.894222+00', '2027-01-04 18:39:21.891552+00', '2027-01-04 18:39:21.900076+00', '2027-01-04 18:39:21.891552+00', 1, '{"subject": "01a2e1ff-b723-74c6-96c1-d593682270cb"}', '{vm_2027_01_04T18_39_21_621834}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (9, 'completed', 1, 660, '2027-01-04 18:39:21.975242+00', '2027-01-04 18:39:21.972163+00', '2027-01-04 18:39:21.980526+00', '2027-01-04 18:39:21.972163+00', 1, '{"subject": "01a2e1ff-b773-7d52-bc59-977b7ffbe6c2"}', '{vm_2027_01_04T18_39_21_621834}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (10, 'completed', 1, 660, '2027-01-04 18:39:21.984777+00', '2027-01-04 18:39:21.982522+00', '2027-01-04 18:39:21.988712+00', '2027-01-04 18:39:21.982522+00', 1, '{"subject": "01a2e1ff-b77e-74fe-af99-b698e52a73af"}', '{vm_2027_01_04T18_39_21_621834}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (11, 'completed', 1, 660, '2027-01-04 18:39:22.011166+00', '2027-01-04 18:39:22.004361+00', '2027-01-04 18:39:22.016386+00', '2027-01-04 18:39:22.004361+00', 1, '{"subject": "01a2e1ff-b794-700b-bc6c-865e29b55a04"}', '{vm_2027_01_04T18_39_21_621834}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (12, 'completed', 1, 660, '2027-01-04 18:39:22.025147+00', '2027-01-04 18:39:22.022845+00', '2027-01-04 18:39:22.035189+00', '2027-01-04 18:39:22.022845+00', 1, '{"subject": "01a2e1ff-b7a6-7780-9050-69d6424f34da"}', '{vm_2027_01_04T18_39_21_621834}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (13, 'completed', 1, 660, '2027-01-04 18:39:22.037902+00', '2027-01-04 18:39:22.035243+00', '2027-01-04 18:39:22.042554+00', '2027-01-04 18:39:22.035243+00', 1, '{"subject": "01a2e1ff-b7b2-7d5b-9977-b12c1bcaec3a"}', '{vm_2027_01_04T18_39_21_621834}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (14, 'completed', 1, 660, '2027-01-04 18:39:22.05037+00', '2027-01-04 18:39:22.046397+00', '2027-01-04 18:39:22.054537+00', '2027-01-04 18:39:22.046397+00', 1, '{"subject": "01a2e1ff-b7be-713d-9757-e00016c62f09"}', '{vm_2027_01_04T18_39_21_621834}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (26, 'completed', 1, 660, '2027-01-04 18:39:22.673941+00', '2027-01-04 18:39:22.656207+00', '2027-01-04 18:39:22.678819+00', '2027-01-04 18:39:22.656207+00', 1, '{"subject": "01a2e1ff-ba1f-7e7f-97ab-f1f033b524f3"}', '{vm_2027_01_04T18_39_21_621834}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (29, 'completed', 1, 660, '2027-01-04 18:39:22.756715+00', '2027-01-04 18:39:22.754014+00', '2027-01-04 18:39:22.761293+00', '2027-01-04 18:39:22.754014+00', 1, '{"subject": "01a2e1ff-ba81-7ba2-96e5-fdda9be1039e"}', '{vm_2027_01_04T18_39_21_621834}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (15, 'completed', 1, 660, '2027-01-04 18:39:22.078315+00', '2027-01-04 18:39:22.064338+00', '2027-01-04 18:39:22.084316+00', '2027-01-04 18:39:22.064338+00', 1, '{"subject": "01a2e1ff-b7cf-7eb5-8345-72f53b473ffe"}', '{vm_2027_01_04T18_39_21_621834}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (16, 'completed', 1, 660, '2027-01-04 18:39:22.088346+00', '2027-01-04 18:39:22.084049+00', '2027-01-04 18:39:22.092934+00', '2027-01-04 18:39:22.084049+00', 1, '{"subject": "01a2e1ff-b7e3-7804-8f3d-007316b68dba"}', '{vm_2027_01_04T18_39_21_621834}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (17, 'completed', 1, 660, '2027-01-04 18:39:22.105953+00', '2027-01-04 18:39:22.102734+00', '2027-01-04 18:39:22.110335+00', '2027-01-04 18:39:22.102734+00', 1, '{"subject": "01a2e1ff-b7f6-774a-8e04-b3ffc39821bc"}', '{vm_2027_01_04T18_39_21_621834}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (18, 'completed', 1, 300, '2027-01-04 18:39:22.117579+00', '2027-01-04 18:39:22.115759+00', '2027-01-04 18:39:22.121982+00', '2027-01-04 18:39:22.115759+00', 1, '{"subject": "sub_TPJGYGBH2WFDTHNN4YCZYEKEKO"}', '{vm_2027_01_04T18_39_21_621834}', NULL, 'sync_subscription', '{}', 'billing', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (19, 'completed', 1, 300, '2027-01-04 18:39:22.128416+00', '2027-01-04 18:39:22.119581+00', '2027-01-04 18:39:22.13895+00', '2027-01-04 18:39:22.119581+00', 1, '{"subject": "sub_TPJGYGBH2WFDTHNN4YCZYEKEKO"}', '{vm_2027_01_04T18_39_21_621834}', NULL, 'sync_subscription', '{}', 'billing', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (20, 'completed', 1, 300, '2027-01-04 18:39:22.128416+00', '2027-01-04 18:39:22.122547+00', '2027-01-04 18:39:22.158549+00', '2027-01-04 18:39:22.122547+00', 1, '{"subject": "cs_test_DZIFG2METUXMCVK6XGPN7HRUQK"}', '{vm_2027_01_04T18_39_21_621834}', NULL, 'settle_checkout', '{}', 'billing', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (21, 'completed', 1, 300, '2027-01-04 18:39:22.149394+00', '2027-01-04 18:39:22.13612+00', '2027-01-04 18:39:22.161797+00', '2027-01-04 18:39:22.13612+00', 1, '{"subject": "sub_TPJGYGBH2WFDTHNN4YCZYEKEKO"}', '{vm_2027_01_04T18_39_21_621834}', NULL, 'sync_subscription', '{}', 'billing', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (22, 'completed', 1, 660, '2027-01-04 18:39:22.165312+00', '2027-01-04 18:39:22.15556+00', '2027-01-04 18:39:22.17082+00', '2027-01-04 18:39:22.15556+00', 1, '{"subject": "01a2e1ff-b82a-7d81-bafd-aaec3d4a63ff"}', '{vm_2027_01_04T18_39_21_621834}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (23, 'completed', 1, 660, '2027-01-04 18:39:22.191508+00', '2027-01-04 18:39:22.189453+00', '2027-01-04 18:39:22.195741+00', '2027-01-04 18:39:22.189453+00', 1, '{"subject": "01a2e1ff-b84d-7265-a1c1-7b19c73b716f"}', '{vm_2027_01_04T18_39_21_621834}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (24, 'completed', 1, 660, '2027-01-04 18:39:22.220091+00', '2027-01-04 18:39:22.211881+00', '2027-01-04 18:39:22.223681+00', '2027-01-04 18:39:22.211881+00', 1, '{"subject": "01a2e1ff-b863-784c-8b2c-5d765c99b3c8"}', '{vm_2027_01_04T18_39_21_621834}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (25, 'completed', 1, 660, '2027-01-04 18:39:22.627567+00', '2027-01-04 18:39:22.625797+00', '2027-01-04 18:39:22.633549+00', '2027-01-04 18:39:22.625797+00', 1, '{"subject": "01a2e1ff-ba01-77eb-bade-2a84031418a1"}', '{vm_2027_01_04T18_39_21_621834}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (27, 'completed', 1, 660, '2027-01-04 18:39:22.716235+00', '2027-01-04 18:39:22.712056+00', '2027-01-04 18:39:22.722144+00', '2027-01-04 18:39:22.712056+00', 1, '{"subject": "01a2e1ff-ba57-741e-b8bd-f7ca937f3db6"}', '{vm_2027_01_04T18_39_21_621834}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (28, 'completed', 1, 660, '2027-01-04 18:39:22.744699+00', '2027-01-04 18:39:22.742615+00', '2027-01-04 18:39:22.749393+00', '2027-01-04 18:39:22.742615+00', 1, '{"subject": "01a2e1ff-ba76-7581-ad9d-923ec2d9e294"}', '{vm_2027_01_04T18_39_21_621834}', NULL, 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (32, 'scheduled', 0, 60, NULL, '2027-01-04 18:39:22.954716+00', NULL, '2027-01-04 18:39:52+00', 1, '{"subject": "01a2e1ff-bb21-7a00-9d51-5ac800e3f6e0 2027-01-04T18:39:52Z"}', NULL, NULL, 'deliver_webhooks', '{}', 'events', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (30, 'completed', 1, 60, '2027-01-04 18:39:22.934887+00', '2027-01-04 18:39:22.932329+00', '2027-01-04 18:39:22.95612+00', '2027-01-04 18:39:22.932329+00', 1, '{"subject": "01a2e1ff-bb21-7a00-9d51-5ac800e3f6e0"}', '{vm_2027_01_04T18_39_21_621834}', NULL, 'deliver_webhooks', '{}', 'events', '{}', NULL, NULL);
INSERT INTO foyer.river_job (id, state, attempt, max_attempts, attempted_at, created_at, finalized_at, scheduled_at, priority, args, attempted_by, errors, kind, metadata, queue, tags, unique_key, unique_states) VALUES (31, 'available', 1, 660, '2027-01-04 18:39:22.949011+00', '2027-01-04 18:39:22.944984+00', NULL, '2027-01-04 18:39:24.015846+00', 1, '{"subject": "01a2e1ff-bb40-75c4-8757-7172f5aa7476"}', '{vm_2027_01_04T18_39_21_621834}', '{"{\"at\": \"2027-01-04T18:39:22.950719639Z\", \"error\": \"The mail server is not available right now. Try again shortly. (EOF)\", \"trace\": \"\", \"attempt\": 1}"}', 'send_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO foyer.river_migration (line, version, created_at) VALUES ('main', 1, '2027-01-04 18:39:21.259308+00');
INSERT INTO foyer.river_migration (line, version, created_at) VALUES ('main', 2, '2027-01-04 18:39:21.264449+00');
INSERT INTO foyer.river_migration (line, version, created_at) VALUES ('main', 3, '2027-01-04 18:39:21.284836+00');
INSERT INTO foyer.river_migration (line, version, created_at) VALUES ('main', 4, '2027-01-04 18:39:21.286918+00');
INSERT INTO foyer.river_migration (line, version, created_at) VALUES ('main', 5, '2027-01-04 18:39:21.293069+00');
INSERT INTO foyer.river_migration (line, version, created_at) VALUES ('main', 6, '2027-01-04 18:39:21.311716+00');
INSERT INTO foyer.river_migration (line, version, created_at) VALUES ('main', 7, '2027-01-04 18:39:21.316513+00');
INSERT INTO foyer.river_migration (line, version, created_at) VALUES ('main', 8, '2027-01-04 18:39:21.32681+00');
INSERT INTO foyer.river_queue (name, created_at, metadata, paused_at, updated_at) VALUES ('seats', '2027-01-04 18:39:21.636943+00', '{}', NULL, '2027-01-04 18:39:22.85499+00');
INSERT INTO foyer.river_queue (name, created_at, metadata, paused_at, updated_at) VALUES ('mail', '2027-01-04 18:39:21.639362+00', '{}', NULL, '2027-01-04 18:39:22.858275+00');
INSERT INTO foyer.river_queue (name, created_at, metadata, paused_at, updated_at) VALUES ('bulk', '2027-01-04 18:39:21.643449+00', '{}', NULL, '2027-01-04 18:39:22.859119+00');
INSERT INTO foyer.river_queue (name, created_at, metadata, paused_at, updated_at) VALUES ('billing', '2027-01-04 18:39:21.631635+00', '{}', NULL, '2027-01-04 18:39:22.86134+00');
INSERT INTO foyer.river_queue (name, created_at, metadata, paused_at, updated_at) VALUES ('schedules', '2027-01-04 18:39:21.638044+00', '{}', NULL, '2027-01-04 18:39:22.863544+00');
INSERT INTO foyer.river_queue (name, created_at, metadata, paused_at, updated_at) VALUES ('storage', '2027-01-04 18:39:21.663803+00', '{}', NULL, '2027-01-04 18:39:22.868802+00');
INSERT INTO foyer.river_queue (name, created_at, metadata, paused_at, updated_at) VALUES ('events', '2027-01-04 18:39:21.629075+00', '{}', NULL, '2027-01-04 18:39:22.874328+00');
INSERT INTO foyer.scim_directories (org_id, digest, hint, added, created_at, last_used_at, maker_id, by_owner, paused) VALUES ('01a2e1ff-b85d-721f-951f-efa3779857e9', 'mdfIs6sD4ni9XBGVeYTJTMGHJjzGFfFJKY9jubQFv_A', 'fwqw', 1, '2027-01-04 18:39:51+00', '2027-01-04 18:39:51+00', '01a2e1ff-b84b-70ae-8140-524aba2edc88', true, false);
INSERT INTO foyer.scim_groups (id, org_id, name, name_key, external_id, created_at, updated_at) VALUES ('01a2e1ff-bb13-741a-bd43-569fda6a5b55', '01a2e1ff-b85d-721f-951f-efa3779857e9', 'Finance', 'finance', '', '2027-01-04 18:39:51+00', '2027-01-04 18:39:51+00');
INSERT INTO foyer.scim_members (group_id, person_id) VALUES ('01a2e1ff-bb13-741a-bd43-569fda6a5b55', '01a2e1ff-ba87-77f8-a5e7-829b908eeac6');
INSERT INTO foyer.scim_users (id, org_id, user_id, user_name, name_key, external_id, email, given_name, family_name, manager_id, active, attributes, created_at, updated_at, deleted_at, person_id) VALUES ('01a2e1ff-ba87-77f8-a5e7-829b908eeac6', '01a2e1ff-b85d-721f-951f-efa3779857e9', '01a2e1ff-ba8d-700b-ac5b-e64791d89493', 'listed@acme.example', 'listed@acme.example', '', 'listed@acme.example', '', '', '', true, '{"active":true,"userName":"listed@acme.example"}', '2027-01-04 18:39:51+00', '2027-01-04 18:39:51+00', NULL, '');
INSERT INTO foyer.sessions (id, realm, user_id, org_id, device, ip, browser, os, salt, epoch, counter, remember, created_at, rotated_at, last_seen_at, expires_at, revoked_at, single_factor, earlier_rotations, impersonator_id, impersonator_name, connection_id, confined_to, speaks_for_owners, confirmed_at, credential_id) VALUES ('01a2e1ff-b6af-747d-acd1-05ba77d5f789', 'platform', '01a2e1ff-b670-7ce9-a525-946c13c7785f', '01a2e1ff-b676-715a-af28-79df8cfffb91', '0-AqATCC-r_POLeSkV9P6CuJ', '127.0.0.1', 'Firefox', 'macOS', 'W53Xqp-EWy6SKCrYxAs5cY_KTfrcat3TFoReAW_h_yY', 0, 0, false, '2027-01-04 18:39:21+00', '2027-01-04 18:39:21+00', '2027-01-04 18:39:21+00', '2027-01-11 18:39:21+00', '2027-01-04 18:39:21+00', true, NULL, '', '', '', '', false, NULL, '');
INSERT INTO foyer.sessions (id, realm, user_id, org_id, device, ip, browser, os, salt, epoch, counter, remember, created_at, rotated_at, last_seen_at, expires_at, revoked_at, single_factor, earlier_rotations, impersonator_id, impersonator_name, connection_id, confined_to, speaks_for_owners, confirmed_at, credential_id) VALUES ('01a2e1ff-b6f7-7d3a-b4da-c6c8f6217440', 'platform', '01a2e1ff-b670-7ce9-a525-946c13c7785f', '01a2e1ff-b676-715a-af28-79df8cfffb91', 'N4JBhqYdCYn8FZslgAyPIPkL', '127.0.0.1', 'Firefox', 'macOS', 'xdcwdARXdmaEo77FKSXvXcc6e_123OlKKuBoxJ57bBY', 0, 0, false, '2027-01-04 18:39:21+00', '2027-01-04 18:39:21+00', '2027-01-04 18:39:21+00', '2027-01-11 18:39:21+00', NULL, true, NULL, '', '', '', '', false, NULL, '');
INSERT INTO foyer.sessions (id, realm, user_id, org_id, device, ip, browser, os, salt, epoch, counter, remember, created_at, rotated_at, last_seen_at, expires_at, revoked_at, single_factor, earlier_rotations, impersonator_id, impersonator_name, connection_id, confined_to, speaks_for_owners, confirmed_at, credential_id) VALUES ('01a2e1ff-b6ce-7643-b8b2-168ae00551c8', 'platform', '01a2e1ff-b670-7ce9-a525-946c13c7785f', '01a2e1ff-b676-715a-af28-79df8cfffb91', '0-AqATCC-r_POLeSkV9P6CuJ', '127.0.0.1', 'Firefox', 'macOS', 'WfPPf6Zyqhy5AwCllUlQrZCiFZGel9blmhc05dG8iIA', 0, 0, false, '2027-01-04 18:39:21+00', '2027-01-04 18:39:21+00', '2027-01-04 18:39:21+00', '2027-01-11 18:39:21+00', NULL, false, NULL, '', '', '', '', false, NULL, '');
INSERT INTO foyer.sessions (id, realm, user_id, org_id, device, ip, browser, os, salt, epoch, counter, remember, created_at, rotated_at, last_seen_at, expires_at, revoked_at, single_factor, earlier_rotations, impersonator_id, impersonator_name, connection_id, confined_to, speaks_for_owners, confirmed_at, credential_id) VALUES ('01a2e1ff-b796-7983-97c1-51d4acfa3a5b', '01a2e1ff-b676-715a-af28-79df8cfffb91', '01a2e1ff-b77b-7846-ba82-fded9ebb5cab', '01a2e1ff-b78b-7e7b-843b-26c392fa5038', 'hFeOC6xi7PuwBFS60TfhTs2Z', '127.0.0.1', 'Firefox', 'macOS', 'KLKsaqukrMognMpkBshxhBO4o4PtAEFxq5pG3bPVbg0', 0, 0, false, '2027-01-04 18:39:51+00', '2027-01-04 18:39:51+00', '2027-01-04 18:39:51+00', '2027-01-11 18:39:51+00', NULL, true, NULL, '', '', '', '', false, NULL, '');
INSERT INTO foyer.sessions (id, realm, user_id, org_id, device, ip, browser, os, salt, epoch, counter, remember, created_at, rotated_at, last_seen_at, expires_at, revoked_at, single_factor, earlier_rotations, impersonator_id, impersonator_name, connection_id, confined_to, speaks_for_owners, confirmed_at, credential_id) VALUES ('01a2e1ff-b7d9-73c6-be3b-4592ba14fa41', 'platform', '01a2e1ff-b7cb-7613-bcab-352fa45bd7c5', '01a2e1ff-b676-715a-af28-79df8cfffb91', '9MUedVepvVPAlxZQY0oQIoc_', '127.0.0.1', 'Firefox', 'macOS', 'o9KtDvyJxlDiNnPBczVx9w2H9_DcVIkZMEoO10RXJwg', 0, 0, false, '2027-01-04 18:39:51+00', '2027-01-04 18:39:51+00', '2027-01-04 18:39:51+00', '2027-01-11 18:39:51+00', NULL, true, NULL, '', '', '', '', false, NULL, '');
INSERT INTO foyer.sessions (id, realm, user_id, org_id, device, ip, browser, os, salt, epoch, counter, remember, created_at, rotated_at, last_seen_at, expires_at, revoked_at, single_factor, earlier_rotations, impersonator_id, impersonator_name, connection_id, confined_to, speaks_for_owners, confirmed_at, credential_id) VALUES ('01a2e1ff-b865-7e5d-9d82-53148238897a', 'platform', '01a2e1ff-b84b-70ae-8140-524aba2edc88', '01a2e1ff-b85d-721f-951f-efa3779857e9', '79UkExevWvs9mUvz9Tls-j2N', '127.0.0.1', 'Firefox', 'macOS', '59SLzjuYW_lpK6ClVWSkng5NYiS2O47P6RSarI15Peo', 0, 0, false, '2027-01-04 18:39:51+00', '2027-01-04 18:39:51+00', '2027-01-04 18:39:51+00', '2027-01-11 18:39:51+00', NULL, true, NULL, '', '', '', '', false, NULL, '');
INSERT INTO foyer.sessions (id, realm, user_id, org_id, device, ip, browser, os, salt, epoch, counter, remember, created_at, rotated_at, last_seen_at, expires_at, revoked_at, single_factor, earlier_rotations, impersonator_id, impersonator_name, connection_id, confined_to, speaks_for_owners, confirmed_at, credential_id) VALUES ('01a2e1ff-ba2b-7322-959a-8a479e44f2da', 'platform', '01a2e1ff-ba1a-74ac-b0b7-f05a18aca5f5', '01a2e1ff-b85d-721f-951f-efa3779857e9', 'g4gNseGfv4CYL6c--XcI4cHY', '127.0.0.1', 'Firefox', 'macOS', 'RiJDiyr3et1I3fChKeqoJaoPcmTF6ify4IYF6ku_hik', 0, 1, false, '2027-01-04 18:39:51+00', '2027-01-04 18:39:51+00', '2027-01-04 18:39:51+00', '2027-01-11 18:39:51+00', NULL, true, NULL, '', '', '01a2e1ff-b9fa-7713-ae87-0c80f887f01e', '01a2e1ff-b85d-721f-951f-efa3779857e9', true, NULL, '');
INSERT INTO foyer.signing_keys (id, sealed, created_at) VALUES ('01a2e1ff-b6b7-73d6-ba09-6e87cef574fd', 'v1.NVa7tFEF4KzDgDT5ta6RU9v-Y0DlVFR8eWqWOZ-WyUICmKskDf2pz1rvCdjma3yLArARBBs20lSTGkm0d8d1UB1GV-7jkdTJbXKNFyteiZId_Yc0-zpm752z7IJQOtCwsbRDZ5uH2DvJgCpnSN0yANIACNWlY08x2_Ww7z5-mQ2q_4pm4CZr-IPQ4gTu4h2gW7WGDJs', '2027-01-04 18:39:21+00');
INSERT INTO foyer.sso_connections (org_id, id, provider, sealed, roles, enabled, enforce, tested_at, checked_at, warned_at, created_at, speaks_for_owners) VALUES ('01a2e1ff-b85d-721f-951f-efa3779857e9', '01a2e1ff-b9fa-7713-ae87-0c80f887f01e', '{"protocol":"saml","issuer":"https://idp.example/acme","signInUrl":"https://idp.example/acme","certificates":[{"data":"MIICzjCCAbagAwIBAgIUcWmFCGYQHQsMdpaQ96LF5QEdiWswDQYJKoZIhvcNAQELBQAwITEfMB0GA1UEAxMWRGVtb25zdHJhdGlvbiBwcm92aWRlcjAeFw0yNzAxMDMxNzM5NTFaFw0yODAxMDQxODM5NTFaMCExHzAdBgNVBAMTFkRlbW9uc3RyYXRpb24gcHJvdmlkZXIwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDxHx8aP5G6HourS41w//PyUxifOuHSBsOzepbu+YLRXnd6+oYrjje/JgtfB1+ob8x2rW1WyZICIwMJjvHAC1yiN3t9GhY064ROwFNnPa4D5oioTh4QlOscMCgKCtmPisN6VE/ID1dBqTvj4ZD4Tdc+8zGG+w5AoWTqiflutL26/01LfEefZAjUYhE81XU5v/dr34g7tz+ibUmsoq5y0BuGobv+6S4JHKamQVaKQg/Shr6te0AsJip+z0a5aUcf/y1YwfPL4ntNGu+u5aRqLe8bVm/yme3VdshWoEeZN7RYEqWB8nIbSwO5edp6DC3iEmwe8QWFK2ssPpq6wfdfW2LHAgMBAAEwDQYJKoZIhvcNAQELBQADggEBAH1+rVCgCf8u+jXIp/cUdHV5H8inNZkX5OK++xW6V6+AxNyIp74IdsnTqTe4DtV9t+WIC6CAqPmaBkZZf2NYlFRlA1OOO8zB+9ZcPs85hBPW+13na/USGbuRFPfFqQbge4qJg6zPknmQZdcgDno7ybRm+jUhR4cW+njuf5SEqMiXNZQ89Fr9o5T4X0WEYTuO8EpHijKCFfqx7+XF/UnqZWtBhXrpld6JUG44NUUXYFE0EMqdALoCAms4JgZpFjrcR/p2Lg69EcvKI/6k3uzdVgfE9wFo7Hh+SS1AbEqJ6TkjKvWoPLSYltDkEJMwB+h/yR8LG68+9C+3uy4aHBY1vq8=","expiresAt":"2028-01-04T18:39:51Z"}]}', 'v1.7IpUXilOFN-HII4r-CnLgfAKt9-pwWBlfNWH9fSCluAtzDcuy7bHWdSUi8ybWq3iLO0pxTBrxIH15c0g8en-qxD0RoYk0JYYcinFQucZ5DRxuVeanWc-5Y140Hu_vO17UJujWRQHMjEj83G_dreCSvW39k251AmoHekg6bcZkCbj54MzOkV1B3VW3FQTRIUBltlgMmoaH30ZsvaDCt87vmUUO6Yb1Tyj2E2d6P1Cj0cO5KNxAb2rehZ0LcMOnxP3JL2ZJ5Zx3XLk4xuF6KSWcWfADExAxf_iCSQOrr_Zj9H8mD5qqc_5WcR7MHsM6aB0nGAN3wsODgnBZUyWf3wBkEdEO7u29O7GiGZOQN9PV7ze6RJaBDwPTKQ6nRxOZWIDtPtNJ0jFH6GsYwaqHplA9Dh4lqYl9KaR6Yl2WgkzmeTmxmuzTmU-eq_bGdj_15CurdU-zmw1lgJIEzUp_0s0euqmaa7rDMOEoQU2FGgKdBQ3FW3xjXFint3PdbBNRMycFZY3xMQHpkL9JOUL84zRc54x0R0ZG3BxZAF3_0fFczdjMrZo2KF_s1Lpsub5fdMOdf_h_jD7n1Og451M0Io2EV00R5YQIWxG3tYFwrC-L1qZMFBScG2kQNDEVDduSZO3j3ZnnQFK-OKjowjEiX-ur5J5Eq_Sv5k-pN4JAy1SX5sE5TUJXQAryKa2PfX84YnwM0c7POdlPgENo12FoQZ3DYdgxB8SQkdVplLoRspmx4cTNHYm93IgwdtSKViTHgCT9Ootf8OAulHYWHLORKFOGoMuXIZ9t5tzvjz1pUwOWej8Fpb2NVlJFk5zBPtOiv42lSnYssa-ICgts7kxHZDXxipPcBN1el-gsZ52TZLGO2mOwhlsZNJUML0IHX9zY7-ABIxathMI5WZlqiD69DxxnCZZiAzcRqPv_plgdmEF4eswH9trDJSsVf_MdkTX-vy_Aslb9lK5I1T8ecxFSlEhhFPp4qacspYfvQ3h1nqyXU5tUicr44LhEwA9bKz9fMU6EpzIKgS1OnVMqbBrBSU96-kHn8WUQhoa5mruAIuQHJKJ1ymEdmVAR1Ue3EsRarJnqdbss4vil9IQ6cNlZGNljSQrqOSCn8m1jA-e4kf9LSVq3zr2ITuxhwmUDrRwUpPIH0OK6bzmN6xs5zWjUYD0E_jAIbI2hCVQOxnjVQllTIK-V4ED7kN2o5jgvefLR53PNeCJpODBE3TjT3Clu7BXxHYbxXhnVZI6qcusNBuPvnfX8Zrjv5NgHzyReuCUGDA0GsptN5A4YI0ONknBn8oVmEQRVi6IKFdbE-IX088k9ZZ3u59NJTaIHKGq327caDU7p1WE5bxzn7e8FS018pQdiVYNAd5b4tkPyHbPU--RXUkrsYY1IPU-naVwY8GQoWCehqqTNse4grPuS9vm0hTUutfIWN7CfXgoGC9I0PU3LegMqZeVIsQKQa6vstJn7CdGTv8c4_AxK9shiCpwIRCKBoLEIUPuiTs9w9IbQenEf4Qu2a3nG_1T5-Fju6WANPEXE3uL64lm8SNPvz34_Ag2moGGFX4CUd9uuYP9aLKjwxawXQAXgCPj4q6syIDlW1nJdRZFvoGFMFaJYrDgFSSOTdxomF3iX9TtVPtLIb03jJuDs8L_MZLUvD2xZ_G22qymc-RyUprEIDudYVp6bsXdJmc5dyn2AWCrcPiOThbcIjc-2hq17U-haHzjTv73lsslEt4sdLzCXqTUwOKIFSjfaQjm-g1-pemjt3AQbbUD9jZuW2nWvZWrQuvgfeaBIUlaQVtNCZhkmYgnv9AlgkzqLpMw91G3x94U7Pyzi4ym0ZffaO14bnR0mss97pbzLkknESROMjtFPYd1FGeTYVIpeyaKvQRlNGxWjyL-hKLDHFLfPHLyZVgzYJUjrugO-MIpypt7RyokxiBR1gmHAWcmjzBR19Vgpb1VMxMHO0vaCf9WPbqZIdpgD99GMkxKoDiJSl4xadFOIusB9AtPQj54f_4C9NWchf8zrqsYkaJZizFJPwXdNv08ttaSDYYnxStu9b7ijhSdF1n8A7K7AyNgEHLZpij9W1aH6OAPT6SLEZhvoircwGcCThkv4Z_tGpWErYhYPDerOuGelmm4H0bb46kOXHWtJ8LqYpYByWCCTBDZxRARlJdrMB6_PrhF_Z9SVGtn3djs7e9xynYV-MCyf_8z8eyca3-G04eQY1CXKCb3pR3lCmEW0qe8a__KPNh8KyPnpdp7EH9RhCW_xEiCZxwvE9f9_NcyalKXaM4CYb1a83XJGV75bCygeMhqjVVa4IPSFgOEFXiLpf0dBQgQLbH0EEv4PbjVxJLjMRf-kqJeV-jV66U_px1n3RiMvVvwYybEturR6L3datdQpHsvaRLa_9GD16u8rOYkATGH2lIpa-h3VRbVoKTCBboePfG_tM_jpsEqIVwURtcABDr81z5zo5GWtTJnYRB_dblvDhe47zljvPfatSHNqQPTYR4fHVWkYVdUqMJkcakWBGgHGRH4luierZ3WAxd1l9H30m07TWIlwu6dUsHTBsR_q_0uB75kKbwk80czjdHN-f28Ujxm9a8Ramp5YDOvVL3aTgeZ9exNUb0Zd6Q_cERmaYCywJIuoIOKkXV9iS87HB03IVyXBnAqXsT4q7seOLDw0-qoTpd_47wCjhp0GqeAoYIKUnyZEuRAeYd6DBobmPD3sBxF8qRckOpdHZsbzOIUtAa1yMhV-0IncGECoyItcS3rrwBltaav8W735yy7GLYKOQbo5rA0oqS3qgIHqfPmiJpb612ojJu0T4BGrMuWu6M0kl4BPe6FBY1eDMFca1suS5UbqzU0BZWXPhK6MZPKlIqColxelJOuwWgYM_Xwx7uBJ7FbCzch2Kdq9g1M1po7ISbMtfVfbQ2Y5cS2LaW8H9-qAFlmderY4DRWEDdp_DNnv4gEg3vQ76egSCVnWr18us5M0rhSs4mhiK9dZWCn1fAgs0fwoGfsQU7rOjpni47v279hXsY9dnqac8aw7_ZVfleSerLaaV6GQT-zsIhXGNawkZtuMg7nyl96zpNWeFEw8jDHbNQDc1yZXNY7_MV0PhCnt2vGgTN3c-daWXA4FAeEU237n7mcKHS-C8nu_iPZ-ETt46jISHoINUGarLem0wKWi_ASiCfJPLeS7kpG2h3tRDqHYzrlwd_2h56jH1wkfQpTyC9EPXUGXHyV7W-pH7yRUJU3SQKXmUSMDMtFgywHgTUW5zreEZ612C7KJUpyfRBEUg2GoBGe9DAuZQv0udzJtF8rBUlBCv8n7cZ2jCXTy8X7AQYMrGDpk0LWxTmJaRIJhrL1LJ4n2yx4XUADMUUu-YpuXwyO01bEqUNlNAGcmZBAfBjNUDbPbeOftbPh6zwy3OLh-zVL-ZlLqitZtW4RezM3XsooNxuOHt5NWSl-YY8LRbXC3gRYN7ekVWQ-dVAh8BtTMWn-jhLSsgPrHU6-e7UqZKSqBBaZpoAb1DsLGyCUBMdxKI2WI1GEuW9_cJ_ivQ_3snieoT5fqgjMuLl-Z_Y2m1H8mXsfPGxvPlmD3BglADQaTpxxM3MkHuoIZH_303HyfaAB9aryLzM_N-wEK9TrThhxdPUHiCsSuIFz2T7JoKs2lDypL0S8YSO8', '{"default":"viewer","groups":{"Finance":"accountant"}}', true, true, '2027-01-04 18:39:51+00', '2027-01-04 18:39:51+00', NULL, '2027-01-04 18:39:51+00', true);
INSERT INTO foyer.sso_subjects (org_id, subject, user_id) VALUES ('01a2e1ff-b85d-721f-951f-efa3779857e9', 'employee@acme.example', '01a2e1ff-ba1a-74ac-b0b7-f05a18aca5f5');
INSERT INTO foyer.tenants (id, realm, name, slug, country, currency, avatar_key, require_mfa, awaiting_owner, suspended_by_admin, storage_name, created_at, deleted_at, standing, plan_id, price_id, customer_id, provider_id, trial_ends_at, grace_ends_at, current_period_end, cancel_at, remind_at, synced_at, revision, deadline, due_at, search_text, stalled, lost, collection_paused, collection_resumes_at, external_id, metadata, private_metadata, quantity, per_seat, next_price_id, next_quantity, free_plan_id, grant_plan_id, grant_ends_at, trial_user_id, required_sso, seats_unreviewed, seat_grace_ends_at, seats_fixed, warned_of, warn_at, dispute_lost_at, disputed_period_end, mode, sync_at, renews_often, seats_declined, upgrade_waits_until) VALUES ('01a2e1ff-b78b-7e7b-843b-26c392fa5038', '01a2e1ff-b676-715a-af28-79df8cfffb91', 'Corner Shop', 'corner-shop', '', '', '', false, false, false, '', '2027-01-04 18:39:51+00', NULL, 'active', '', '', '', '', NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL, NULL, 'corner shop
corner-shop', false, false, false, NULL, '', '', '', 0, false, '', 0, '', '', NULL, '', NULL, false, NULL, false, NULL, NULL, NULL, NULL, '', NULL, false, false, NULL);
INSERT INTO foyer.tenants (id, realm, name, slug, country, currency, avatar_key, require_mfa, awaiting_owner, suspended_by_admin, storage_name, created_at, deleted_at, standing, plan_id, price_id, customer_id, provider_id, trial_ends_at, grace_ends_at, current_period_end, cancel_at, remind_at, synced_at, revision, deadline, due_at, search_text, stalled, lost, collection_paused, collection_resumes_at, external_id, metadata, private_metadata, quantity, per_seat, next_price_id, next_quantity, free_plan_id, grant_plan_id, grant_ends_at, trial_user_id, required_sso, seats_unreviewed, seat_grace_ends_at, seats_fixed, warned_of, warn_at, dispute_lost_at, disputed_period_end, mode, sync_at, renews_often, seats_declined, upgrade_waits_until) VALUES ('01a2e1ff-b85d-721f-951f-efa3779857e9', 'platform', 'Acme', 'acme', '', '', '', false, false, false, '', '2027-01-04 18:39:51+00', NULL, 'trialing', 'starter', '', '', '', '2027-01-18 18:39:51+00', NULL, NULL, NULL, '2027-01-15 18:39:51+00', NULL, 0, '2027-01-18 18:39:51+00', '2027-01-15 18:39:51+00', 'acme
acme', false, false, false, NULL, '', '', '', 0, false, '', 0, 'free', 'enterprise', NULL, '01a2e1ff-b84b-70ae-8140-524aba2edc88', '{"connectionId":"01a2e1ff-b9fa-7713-ae87-0c80f887f01e","domains":["acme.example"]}', false, NULL, false, NULL, NULL, NULL, NULL, '', NULL, false, false, NULL);
INSERT INTO foyer.tenants (id, realm, name, slug, country, currency, avatar_key, require_mfa, awaiting_owner, suspended_by_admin, storage_name, created_at, deleted_at, standing, plan_id, price_id, customer_id, provider_id, trial_ends_at, grace_ends_at, current_period_end, cancel_at, remind_at, synced_at, revision, deadline, due_at, search_text, stalled, lost, collection_paused, collection_resumes_at, external_id, metadata, private_metadata, quantity, per_seat, next_price_id, next_quantity, free_plan_id, grant_plan_id, grant_ends_at, trial_user_id, required_sso, seats_unreviewed, seat_grace_ends_at, seats_fixed, warned_of, warn_at, dispute_lost_at, disputed_period_end, mode, sync_at, renews_often, seats_declined, upgrade_waits_until) VALUES ('01a2e1ff-b676-715a-af28-79df8cfffb91', 'platform', 'Café Münster', 'cafe-munster', 'US', 'USD', '', false, false, false, '', '2027-01-04 18:39:21+00', NULL, 'active', 'professional', 'price_professional', 'cus_QL5UINULMWLADHZWLOOEF3EDZ3', 'sub_KVUOFYLSBUJP2JXBE4M2XGKXHD', NULL, NULL, '2027-02-04 18:39:21+00', NULL, NULL, '2027-01-04 18:39:21+00', 2, NULL, NULL, 'café münster
cafe-munster', false, false, false, NULL, '', '', '', 1, false, '', 0, 'free', '', NULL, '', NULL, false, NULL, false, NULL, NULL, NULL, NULL, 'test', '2027-01-05 00:39:21+00', true, false, NULL);
INSERT INTO foyer.tenants (id, realm, name, slug, country, currency, avatar_key, require_mfa, awaiting_owner, suspended_by_admin, storage_name, created_at, deleted_at, standing, plan_id, price_id, customer_id, provider_id, trial_ends_at, grace_ends_at, current_period_end, cancel_at, remind_at, synced_at, revision, deadline, due_at, search_text, stalled, lost, collection_paused, collection_resumes_at, external_id, metadata, private_metadata, quantity, per_seat, next_price_id, next_quantity, free_plan_id, grant_plan_id, grant_ends_at, trial_user_id, required_sso, seats_unreviewed, seat_grace_ends_at, seats_fixed, warned_of, warn_at, dispute_lost_at, disputed_period_end, mode, sync_at, renews_often, seats_declined, upgrade_waits_until) VALUES ('01a2e1ff-b819-7611-9873-649305ae8f6b', 'platform', 'Waiting', 'waiting', 'US', 'USD', '', false, true, false, '', '2027-01-04 18:39:51+00', NULL, 'active', 'starter', 'price_starter', 'cus_NGOJOWZHBC7TDUDKRXICDLSWPU', 'sub_TPJGYGBH2WFDTHNN4YCZYEKEKO', NULL, NULL, '2027-02-04 18:39:51+00', NULL, NULL, '2027-01-04 18:39:51+00', 2, NULL, NULL, 'waiting
waiting', false, false, false, NULL, '', '', '', 1, false, '', 0, 'free', '', NULL, '', NULL, false, NULL, false, NULL, NULL, NULL, NULL, 'test', '2027-01-05 00:39:51+00', true, false, NULL);
INSERT INTO foyer.usage_counters (org_id, meter, since, used, told, told_of) VALUES ('01a2e1ff-b85d-721f-951f-efa3779857e9', 'api_calls', '2027-01-04 18:39:51+00', 7, 0, 0);
INSERT INTO foyer.users (id, realm, email, password_hash, first_name, last_name, phone, contact_channels, email_verified, contested, welcomed, disabled, admin, totp_enabled, mail_codes_enabled, last_sign_in_at, created_at, deleted_at, search_text, external_id, last_org_id, sign_up, metadata, private_metadata, terms_agreed_at, email_assigned) VALUES ('01a2e1ff-b670-7ce9-a525-946c13c7785f', 'platform', 'owner@example.com', '$argon2id$v=19$m=8,t=1,p=1$TzZSTVJPM0FJV0JJNEpLQkRCVFozNEFZUEc$OviWftM8o55uNoKlasop5ZgWbkZE6GRVIoA2xFsuRpM', 'Test', 'Buyer', '', '[{"Type":"PHONE","Label":"Büro","Value":"+14155550132"}]', true, false, true, false, false, true, false, '2027-01-04 18:39:21+00', '2027-01-04 18:39:21+00', NULL, 'owner@example.com
test buyer', '', '01a2e1ff-b676-715a-af28-79df8cfffb91', NULL, '', '', NULL, false);
INSERT INTO foyer.users (id, realm, email, password_hash, first_name, last_name, phone, contact_channels, email_verified, contested, welcomed, disabled, admin, totp_enabled, mail_codes_enabled, last_sign_in_at, created_at, deleted_at, search_text, external_id, last_org_id, sign_up, metadata, private_metadata, terms_agreed_at, email_assigned) VALUES ('01a2e1ff-b77b-7846-ba82-fded9ebb5cab', '01a2e1ff-b676-715a-af28-79df8cfffb91', 'owner@example.com', '$argon2id$v=19$m=8,t=1,p=1$VTNOQ1Q0NzNVUlk0SVNQVERJU0tOQUhTNjM$iV63lXFOk8SqleknooCuG44EjMY98oVr2EfZZcuoGtw', 'Test', 'User', '', NULL, true, false, true, false, false, false, false, '2027-01-04 18:39:51+00', '2027-01-04 18:39:51+00', NULL, 'owner@example.com
test user', '', '01a2e1ff-b78b-7e7b-843b-26c392fa5038', NULL, '', '', NULL, false);
INSERT INTO foyer.users (id, realm, email, password_hash, first_name, last_name, phone, contact_channels, email_verified, contested, welcomed, disabled, admin, totp_enabled, mail_codes_enabled, last_sign_in_at, created_at, deleted_at, search_text, external_id, last_org_id, sign_up, metadata, private_metadata, terms_agreed_at, email_assigned) VALUES ('01a2e1ff-b7cb-7613-bcab-352fa45bd7c5', 'platform', 'books@example.com', '$argon2id$v=19$m=8,t=1,p=1$REtLWElGSlFIUERNUUEyTU5PTlpSSDVRRUc$IYj3T5c3SXbCwZAK9kaVwfIT9UXccN70OthqI96+Fgc', 'Test', 'Colleague', '', NULL, true, false, true, false, false, false, false, '2027-01-04 18:39:51+00', '2027-01-04 18:39:51+00', NULL, 'books@example.com
test colleague', '', '01a2e1ff-b676-715a-af28-79df8cfffb91', NULL, '', '', NULL, false);
INSERT INTO foyer.users (id, realm, email, password_hash, first_name, last_name, phone, contact_channels, email_verified, contested, welcomed, disabled, admin, totp_enabled, mail_codes_enabled, last_sign_in_at, created_at, deleted_at, search_text, external_id, last_org_id, sign_up, metadata, private_metadata, terms_agreed_at, email_assigned) VALUES ('01a2e1ff-b816-7ae5-8c91-6c7348c617cc', 'platform', 'buyer@example.com', '', 'Test', 'Buyer', '', NULL, false, false, false, false, false, false, false, NULL, '2027-01-04 18:39:51+00', NULL, 'buyer@example.com
test buyer', '', '01a2e1ff-b819-7611-9873-649305ae8f6b', NULL, '', '', NULL, false);
INSERT INTO foyer.users (id, realm, email, password_hash, first_name, last_name, phone, contact_channels, email_verified, contested, welcomed, disabled, admin, totp_enabled, mail_codes_enabled, last_sign_in_at, created_at, deleted_at, search_text, external_id, last_org_id, sign_up, metadata, private_metadata, terms_agreed_at, email_assigned) VALUES ('01a2e1ff-b84b-70ae-8140-524aba2edc88', 'platform', 'it@acme.example', '$argon2id$v=19$m=8,t=1,p=1$QlJPVDZZV0JNUlA3M1JXNFlaUEtRNVRaUzU$GYY0i5lj1FBrc0gHz6EfH2s0ZVmHMcI7GPLrd6JjC8k', 'Test', 'User', '', NULL, true, false, true, false, false, false, false, '2027-01-04 18:39:51+00', '2027-01-04 18:39:51+00', NULL, 'it@acme.example
test user', '', '01a2e1ff-b85d-721f-951f-efa3779857e9', NULL, '', '', NULL, false);
INSERT INTO foyer.users (id, realm, email, password_hash, first_name, last_name, phone, contact_channels, email_verified, contested, welcomed, disabled, admin, totp_enabled, mail_codes_enabled, last_sign_in_at, created_at, deleted_at, search_text, external_id, last_org_id, sign_up, metadata, private_metadata, terms_agreed_at, email_assigned) VALUES ('01a2e1ff-ba1a-74ac-b0b7-f05a18aca5f5', 'platform', 'employee@acme.example', '', '', '', '', NULL, true, false, true, false, false, false, false, '2027-01-04 18:39:51+00', '2027-01-04 18:39:51+00', NULL, 'employee@acme.example
', 'crm-1', '01a2e1ff-b85d-721f-951f-efa3779857e9', NULL, '{"desk":"Büro 4"}', '', NULL, false);
INSERT INTO foyer.users (id, realm, email, password_hash, first_name, last_name, phone, contact_channels, email_verified, contested, welcomed, disabled, admin, totp_enabled, mail_codes_enabled, last_sign_in_at, created_at, deleted_at, search_text, external_id, last_org_id, sign_up, metadata, private_metadata, terms_agreed_at, email_assigned) VALUES ('01a2e1ff-ba8d-700b-ac5b-e64791d89493', 'platform', 'listed@acme.example', '', '', '', '', NULL, false, false, false, false, false, false, false, NULL, '2027-01-04 18:39:51+00', NULL, 'listed@acme.example
', '', '', NULL, '', '', NULL, false);
INSERT INTO foyer.users (id, realm, email, password_hash, first_name, last_name, phone, contact_channels, email_verified, contested, welcomed, disabled, admin, totp_enabled, mail_codes_enabled, last_sign_in_at, created_at, deleted_at, search_text, external_id, last_org_id, sign_up, metadata, private_metadata, terms_agreed_at, email_assigned) VALUES ('01a2e1ff-bb31-7c37-87c1-e8641121bbfe', 'platform', 'announced@example.com', '', '', '', '', NULL, false, false, false, false, false, false, false, NULL, '2027-01-04 18:39:51+00', NULL, 'announced@example.com
', '', '', NULL, '', '', NULL, false);
INSERT INTO foyer.webhook_deliveries (id, endpoint_id, event_id, event_type, state, attempts, last_error, trace, queued_at, due_at, ended_at) VALUES ('01a2e1ff-bb33-7431-936a-5dc4cf8f54f0', '01a2e1ff-bb21-7a00-9d51-5ac800e3f6e0', '01a2e1ff-bb32-74eb-87bf-2053f4b1b572', 'user.created', 'retrying', 1, 'it answered with status 503', '', '2027-01-04 18:39:51+00', '2027-01-04 18:39:52+00', NULL);
INSERT INTO foyer.webhook_endpoints (id, url, events, sealed, overlap_until, created_at, failing_since, last_error, probe_at, busy_until, wake_at) VALUES ('01a2e1ff-bb21-7a00-9d51-5ac800e3f6e0', 'http://127.0.0.1:42823/in?token=hunter2', '["user.*"]', 'v1.EmRu67tR1DNZojGkxWz82vVDV32r2QgszuL0dZiH8KHQyKEm0dWBbUEaTVp-GLuhA6nuFclVGOwB8g1h57QU-SMWePbg0pdfbZtZjNh8qRAQEscRnzjyZcCS8Ww', NULL, '2027-01-04 18:39:51+00', '2027-01-04 18:39:51+00', 'it answered with status 503', '2027-01-04 18:39:52+00', NULL, '2027-01-04 18:39:52+00');
INSERT INTO foyer.wholesale_applications (user_id, realm, status, company_name, business_type, tax_id, payment_terms, price_list, reason, applied_at, decided_at) VALUES ('01a2e1ff-b77b-7846-ba82-fded9ebb5cab', '01a2e1ff-b676-715a-af28-79df8cfffb91', 'approved', 'Corner Shop', 'Grocer', '', 'Net 30', 'Trade', '', '2027-01-04 18:39:51+00', '2027-01-04 18:39:51+00');
SELECT pg_catalog.setval('foyer.event_feed_arrival_seq', 38, true);
SELECT pg_catalog.setval('foyer.foyer_migrations_id_seq', 27, true);
SELECT pg_catalog.setval('foyer.river_job_id_seq', 32, true);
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
ALTER TABLE ONLY foyer.email_proposals
    ADD CONSTRAINT email_proposals_org_id_email_key UNIQUE (org_id, email);
ALTER TABLE ONLY foyer.email_proposals
    ADD CONSTRAINT email_proposals_pkey PRIMARY KEY (user_id, org_id);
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
ALTER TABLE ONLY foyer.imported_tenants
    ADD CONSTRAINT imported_tenants_pkey PRIMARY KEY (org_id);
ALTER TABLE ONLY foyer.invites
    ADD CONSTRAINT invites_pkey PRIMARY KEY (id);
ALTER TABLE ONLY foyer.invites
    ADD CONSTRAINT invites_realm_digest_key UNIQUE (realm, digest);
ALTER TABLE ONLY foyer.known_plans
    ADD CONSTRAINT known_plans_pkey PRIMARY KEY (id);
ALTER TABLE ONLY foyer.lockouts
    ADD CONSTRAINT lockouts_pkey PRIMARY KEY (id);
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
ALTER TABLE ONLY foyer.oldest_release
    ADD CONSTRAINT oldest_release_pkey PRIMARY KEY (migration);
ALTER TABLE ONLY foyer.onboarding
    ADD CONSTRAINT onboarding_pkey PRIMARY KEY (org_id);
ALTER TABLE ONLY foyer.partings
    ADD CONSTRAINT partings_pkey PRIMARY KEY (user_id, org_id);
ALTER TABLE ONLY foyer.passkeys
    ADD CONSTRAINT passkeys_pkey PRIMARY KEY (id);
ALTER TABLE ONLY foyer.passkeys
    ADD CONSTRAINT passkeys_realm_credential_id_key UNIQUE (realm, credential_id);
ALTER TABLE ONLY foyer.payment_problems
    ADD CONSTRAINT payment_problems_pkey PRIMARY KEY (id);
ALTER TABLE ONLY foyer.provider_events
    ADD CONSTRAINT provider_events_pkey PRIMARY KEY (id);
ALTER TABLE ONLY foyer.rate_limits
    ADD CONSTRAINT rate_limits_pkey PRIMARY KEY (id);
ALTER TABLE ONLY foyer.recovery_codes
    ADD CONSTRAINT recovery_codes_pkey PRIMARY KEY (user_id, digest);
ALTER TABLE ONLY foyer.removals
    ADD CONSTRAINT removals_pkey PRIMARY KEY (user_id, org_id);
ALTER TABLE ONLY foyer.restores
    ADD CONSTRAINT restores_pkey PRIMARY KEY (id);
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
ALTER TABLE ONLY foyer.seat_updates
    ADD CONSTRAINT seat_updates_pkey PRIMARY KEY (id);
ALTER TABLE ONLY foyer.sent_forms
    ADD CONSTRAINT sent_forms_pkey PRIMARY KEY (id);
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
ALTER TABLE ONLY foyer.webhook_deliveries
    ADD CONSTRAINT webhook_deliveries_event_id_endpoint_id_key UNIQUE (event_id, endpoint_id);
ALTER TABLE ONLY foyer.webhook_deliveries
    ADD CONSTRAINT webhook_deliveries_pkey PRIMARY KEY (id);
ALTER TABLE ONLY foyer.webhook_endpoints
    ADD CONSTRAINT webhook_endpoints_pkey PRIMARY KEY (id);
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
CREATE INDEX events_of_account ON foyer.events USING btree (user_id, id) WHERE ((user_id IS NOT NULL) AND (COALESCE(org_id, ''::text) = ''::text));
CREATE INDEX events_of_revenue ON foyer.events USING btree (created_at) WHERE (type = ANY (ARRAY['organization.created'::text, 'subscription.updated'::text, 'organization.deleted'::text]));
CREATE INDEX idempotency_keys_by_creation ON foyer.idempotency_keys USING btree (created_at);
CREATE INDEX invites_accepted ON foyer.invites USING btree (accepted_at) WHERE (accepted_at IS NOT NULL);
CREATE UNIQUE INDEX invites_by_email ON foyer.invites USING btree (email, org_id) WHERE (accepted_at IS NULL);
CREATE INDEX invites_by_expiry ON foyer.invites USING btree (expires_at);
CREATE INDEX invites_by_inviter ON foyer.invites USING btree (inviter_id) WHERE (accepted_at IS NULL);
CREATE INDEX invites_unaccepted ON foyer.invites USING btree (org_id, id) WHERE (accepted_at IS NULL);
CREATE INDEX live_changes_xid ON foyer.live_changes USING btree (xid);
CREATE INDEX lockouts_by_expiry ON foyer.lockouts USING btree (expires_at);
CREATE INDEX mails_by_creation ON foyer.mails USING btree (created_at);
CREATE INDEX mails_by_recipient ON foyer.mails USING btree (recipient, id);
CREATE INDEX mails_by_user ON foyer.mails USING btree (user_id, id) WHERE (user_id <> ''::text);
CREATE INDEX mails_unsent ON foyer.mails USING btree (id) WHERE (state <> 'sent'::text);
CREATE INDEX memberships_by_role ON foyer.memberships USING btree (org_id, role, user_id);
CREATE INDEX memberships_by_seat ON foyer.memberships USING btree (org_id, ((role <> 'owner'::text)), seat_order);
CREATE INDEX memberships_by_user ON foyer.memberships USING btree (user_id, org_id);
CREATE INDEX oauth_apps_by_source ON foyer.oauth_apps USING btree (source, id);
CREATE INDEX oauth_grants_by_app ON foyer.oauth_grants USING btree (app_id, expires_at);
CREATE INDEX oauth_grants_by_expiry ON foyer.oauth_grants USING btree (expires_at);
CREATE INDEX oauth_grants_by_session ON foyer.oauth_grants USING btree (session_id) WHERE (session_id IS NOT NULL);
CREATE INDEX oauth_grants_by_user ON foyer.oauth_grants USING btree (user_id, app_id);
CREATE INDEX oauth_grants_confined ON foyer.oauth_grants USING btree (confined_to) WHERE (confined_to <> ''::text);
CREATE INDEX partings_by_org ON foyer.partings USING btree (org_id);
CREATE INDEX passkeys_by_user ON foyer.passkeys USING btree (user_id, id);
CREATE INDEX payment_problems_open ON foyer.payment_problems USING btree (subscription_id) WHERE (state = 'open'::text);
CREATE INDEX provider_events_by_creation ON foyer.provider_events USING btree (created_at);
CREATE INDEX rate_limits_by_end ON foyer.rate_limits USING btree (ends_at);
CREATE INDEX removals_by_email ON foyer.removals USING btree (org_id, email);
CREATE INDEX removals_by_subject ON foyer.removals USING btree (org_id, subject);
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
CREATE INDEX scim_users_by_person ON foyer.scim_users USING btree (person_id, org_id);
CREATE INDEX sent_forms_by_expiry ON foyer.sent_forms USING btree (expires_at);
CREATE INDEX sent_forms_with_answer ON foyer.sent_forms USING btree (created_at) WHERE (answer <> ''::text);
CREATE INDEX sessions_by_device ON foyer.sessions USING btree (user_id, device);
CREATE INDEX sessions_by_expiry ON foyer.sessions USING btree (expires_at);
CREATE INDEX sessions_by_impersonator ON foyer.sessions USING btree (impersonator_id) WHERE (impersonator_id <> ''::text);
CREATE INDEX sessions_confined ON foyer.sessions USING btree (confined_to) WHERE ((confined_to <> ''::text) AND (revoked_at IS NULL));
CREATE INDEX sessions_on_device ON foyer.sessions USING btree (device) WHERE (revoked_at IS NULL);
CREATE INDEX sessions_revoked ON foyer.sessions USING btree (revoked_at) WHERE (revoked_at IS NOT NULL);
CREATE INDEX sessions_unrevoked ON foyer.sessions USING btree (user_id, id) WHERE (revoked_at IS NULL);
CREATE INDEX sso_reports_by_org ON foyer.sso_reports USING btree (org_id, kind, id);
CREATE INDEX tenants_by_customer ON foyer.tenants USING btree (customer_id) WHERE ((customer_id <> ''::text) AND (deleted_at IS NULL));
CREATE UNIQUE INDEX tenants_by_external_id ON foyer.tenants USING btree (external_id, realm) WHERE ((external_id <> ''::text) AND (deleted_at IS NULL));
CREATE INDEX tenants_by_grant_end ON foyer.tenants USING btree (grant_ends_at) WHERE ((grant_ends_at IS NOT NULL) AND (deleted_at IS NULL));
CREATE UNIQUE INDEX tenants_by_storage ON foyer.tenants USING btree (storage_name) WHERE (storage_name <> ''::text);
CREATE UNIQUE INDEX tenants_by_subscription ON foyer.tenants USING btree (provider_id) WHERE ((provider_id <> ''::text) AND (deleted_at IS NULL));
CREATE INDEX tenants_by_trial_user ON foyer.tenants USING btree (trial_user_id) WHERE (trial_user_id <> ''::text);
CREATE INDEX tenants_closed ON foyer.tenants USING btree (id) WHERE ((realm = 'platform'::text) AND (free_plan_id = ''::text) AND (standing = ANY (ARRAY['suspended'::text, 'archived'::text])) AND (deleted_at IS NULL));
CREATE INDEX tenants_deleted ON foyer.tenants USING btree (id) WHERE (deleted_at IS NOT NULL);
CREATE INDEX tenants_dormant ON foyer.tenants USING btree (synced_at) WHERE ((customer_id <> ''::text) AND ((provider_id = ''::text) OR (standing = 'archived'::text)) AND (deleted_at IS NULL));
CREATE INDEX tenants_due ON foyer.tenants USING btree (due_at) WHERE ((due_at IS NOT NULL) AND (deleted_at IS NULL));
CREATE INDEX tenants_found_by_name ON foyer.tenants USING btree (search_text COLLATE "C") WHERE (deleted_at IS NULL);
CREATE INDEX tenants_found_by_second_word ON foyer.tenants USING btree (substr(search_text, (strpos(search_text, ' '::text) + 1)) COLLATE "C") WHERE (deleted_at IS NULL);
CREATE INDEX tenants_to_sync ON foyer.tenants USING btree (sync_at NULLS FIRST) WHERE ((provider_id <> ''::text) AND (standing <> 'archived'::text) AND (deleted_at IS NULL));
CREATE INDEX tenants_to_warn ON foyer.tenants USING btree (warn_at) WHERE ((warn_at IS NOT NULL) AND (deleted_at IS NULL));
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
CREATE INDEX webhook_deliveries_by_endpoint ON foyer.webhook_deliveries USING btree (endpoint_id, id);
CREATE INDEX webhook_deliveries_by_state ON foyer.webhook_deliveries USING btree (state, id);
CREATE INDEX webhook_deliveries_due ON foyer.webhook_deliveries USING btree (endpoint_id, state, due_at) WHERE (due_at IS NOT NULL);
CREATE INDEX wholesale_applications_by_status ON foyer.wholesale_applications USING btree (realm, status, user_id);
CREATE TRIGGER deleted AFTER DELETE ON foyer.api_keys REFERENCING OLD TABLE AS changed FOR EACH STATEMENT EXECUTE FUNCTION foyer.note_live_change('id');
CREATE TRIGGER deleted AFTER DELETE ON foyer.memberships REFERENCING OLD TABLE AS changed FOR EACH STATEMENT EXECUTE FUNCTION foyer.note_live_change('user_id');
CREATE TRIGGER deleted AFTER DELETE ON foyer.oauth_apps REFERENCING OLD TABLE AS changed FOR EACH STATEMENT EXECUTE FUNCTION foyer.note_live_change('id');
CREATE TRIGGER deleted AFTER DELETE ON foyer.oauth_grants REFERENCING OLD TABLE AS changed FOR EACH STATEMENT EXECUTE FUNCTION foyer.note_live_change('id');
CREATE TRIGGER deleted AFTER DELETE ON foyer.sessions REFERENCING OLD TABLE AS changed FOR EACH STATEMENT EXECUTE FUNCTION foyer.note_live_change('id');
CREATE TRIGGER deleted AFTER DELETE ON foyer.tenants REFERENCING OLD TABLE AS changed FOR EACH STATEMENT EXECUTE FUNCTION foyer.note_live_change('id');
CREATE TRIGGER deleted AFTER DELETE ON foyer.users REFERENCING OLD TABLE AS changed FOR EACH STATEMENT EXECUTE FUNCTION foyer.note_live_change('id');
CREATE TRIGGER deleted AFTER DELETE ON foyer.wholesale_applications REFERENCING OLD TABLE AS changed FOR EACH STATEMENT EXECUTE FUNCTION foyer.note_live_change('user_id');
CREATE TRIGGER enabled AFTER UPDATE ON foyer.users FOR EACH ROW WHEN ((old.disabled AND (NOT new.disabled))) EXECUTE FUNCTION foyer.note_seat_change();
CREATE TRIGGER inserted AFTER INSERT ON foyer.oldest_release FOR EACH STATEMENT EXECUTE FUNCTION foyer.note_oldest_release();
CREATE TRIGGER inserted AFTER INSERT ON foyer.wholesale_applications REFERENCING NEW TABLE AS changed FOR EACH STATEMENT EXECUTE FUNCTION foyer.note_live_change('user_id');
CREATE TRIGGER owner_added AFTER INSERT ON foyer.memberships FOR EACH ROW WHEN ((new.role = 'owner'::text)) EXECUTE FUNCTION foyer.note_seat_change();
CREATE TRIGGER reordered AFTER UPDATE ON foyer.memberships FOR EACH ROW WHEN (((old.seat_order <> new.seat_order) OR ((old.role = 'owner'::text) <> (new.role = 'owner'::text)))) EXECUTE FUNCTION foyer.note_seat_change();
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
ALTER TABLE ONLY foyer.email_proposals
    ADD CONSTRAINT email_proposals_org_id_fkey FOREIGN KEY (org_id) REFERENCES foyer.tenants(id);
ALTER TABLE ONLY foyer.email_proposals
    ADD CONSTRAINT email_proposals_user_id_fkey FOREIGN KEY (user_id) REFERENCES foyer.users(id);
ALTER TABLE ONLY foyer.event_feed
    ADD CONSTRAINT event_feed_event_id_fkey FOREIGN KEY (event_id) REFERENCES foyer.events(id) ON DELETE CASCADE;
ALTER TABLE ONLY foyer.identities
    ADD CONSTRAINT identities_realm_user_id_fkey FOREIGN KEY (realm, user_id) REFERENCES foyer.users(realm, id);
ALTER TABLE ONLY foyer.imported_tenants
    ADD CONSTRAINT imported_tenants_org_id_fkey FOREIGN KEY (org_id) REFERENCES foyer.tenants(id);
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
ALTER TABLE ONLY foyer.removals
    ADD CONSTRAINT removals_org_id_fkey FOREIGN KEY (org_id) REFERENCES foyer.tenants(id);
ALTER TABLE ONLY foyer.removals
    ADD CONSTRAINT removals_user_id_fkey FOREIGN KEY (user_id) REFERENCES foyer.users(id);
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
ALTER TABLE ONLY foyer.webhook_deliveries
    ADD CONSTRAINT webhook_deliveries_event_id_fkey FOREIGN KEY (event_id) REFERENCES foyer.events(id) ON DELETE CASCADE;
ALTER TABLE ONLY foyer.wholesale_applications
    ADD CONSTRAINT wholesale_applications_realm_user_id_fkey FOREIGN KEY (realm, user_id) REFERENCES foyer.users(realm, id);
