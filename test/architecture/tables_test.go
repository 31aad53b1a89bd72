package architecture

import (
	"strings"
)

// table says what erasure, the user's export and the check's cache must do about a table. Each string is a list of names.
type table struct {
	// cached is set where the check keeps rows in memory, and so must hear of each change.
	cached bool
	// sections are the parts of a user's export that show their rows.
	sections string
	// exported columns are about a person. They are in the export, and are erased.
	exported string
	// withheld columns are erased and not exported: secrets, the host's private data, and copies of what is exported.
	withheld string
	// retained columns are exported and outlive erasure, because they are an organization's own data or keep somebody out of it.
	retained string
	// plain columns say nothing of a person once the rest is erased.
	plain string
}

func (t table) personal() []string {
	return strings.Fields(t.exported + " " + t.withheld + " " + t.retained)
}

// isMachinery reports a table of the migrations, of the job queue or of the cache.
func isMachinery(name string) bool {
	return name == "foyer_migrations" || name == "oldest_release" || name == "live_changes" || strings.HasPrefix(name, "river_")
}

// tables has every other table, with every column. Give a personal column a value in person_test.go too.
var tables = map[string]table{
	"api_keys": {
		cached:   true,
		sections: "credentials",
		withheld: "maker_email",
		plain:    "id realm org_id name digest hint scopes permissions maker_id created_at expires_at last_used_at paused_at",
	},
	"authenticators": {withheld: "sealed_secret", plain: "user_id last_step set_up_elsewhere"},
	"challenges": {
		withheld: "payload",
		plain:    "id realm purpose subject digest attempts created_at expires_at used_at session_id",
	},
	"checkouts": {
		sections: "purchases",
		exported: "email payer",
		retained: "business_name",
		plain:    "id plan_id upgrade org_id user_id state created_at check_at return_to subscription_id refusal refund_id refund_owed",
	},
	"domains":         {plain: "id org_id name token join_role created_at verified_at"},
	"email_proposals": {sections: "organizations formerOrganizations", exported: "email", plain: "org_id user_id"},
	"event_feed":      {plain: "arrival event_id place"},
	"events": {
		sections: "activity actions",
		exported: "ip detail",
		withheld: "actor_email",
		plain:    "id realm type actor_id org_id user_id created_at",
	},
	"figures":          {plain: "id counted"},
	"idempotency_keys": {plain: "id sealed created_at"},
	"identities": {
		sections: "credentials",
		exported: "email subject",
		plain:    "id realm user_id provider issuer created_at",
	},
	"imported_tenants": {plain: "org_id"},
	"invites": {
		sections: "invitations",
		withheld: "email",
		plain:    "id realm org_id role inviter_id digest created_at expires_at accepted_at",
	},
	"known_plans": {plain: "id terms"},
	"lockouts":    {plain: "id locked_until lifted_at expires_at"},
	"mails": {
		sections: "mail",
		withheld: "recipient sealed last_error",
		plain:    "id realm template state attempts created_at sent_at user_id",
	},
	"memberships": {cached: true, sections: "organizations", plain: "org_id user_id role created_at seat_order"},
	"oauth_apps": {
		cached: true,
		plain: `id client_id name type source first_party audience redirect_uris post_logout_uris scopes secret_digest used
			created_at updated_at`,
	},
	"oauth_grants": {
		cached:   true,
		sections: "credentials",
		withheld: "salt",
		plain: `id realm app_id user_id session_id epoch org_id resource scopes signed_in_at single_factor counter rotated_at
			earlier_rotations created_at expires_at connection_id confined_to speaks_for_owners by_device`,
	},
	"oauth_keys": {plain: "id sealed created_at"},
	"onboarding": {plain: "org_id completed completed_at"},
	"partings":   {sections: "formerOrganizations", plain: "org_id user_id"},
	"passkeys": {
		sections: "credentials",
		exported: "name",
		withheld: "credential_id record",
		plain:    "id realm user_id created_at last_used_at",
	},
	"payment_problems": {
		plain: "id kind state org_id customer_id subscription_id amount currency reason settled opened_at checked_at closed_at",
	},
	"provider_events":  {plain: "id type created_at"},
	"rate_limits":      {plain: "id attempts window_ends_at ends_at held held_until"},
	"recovery_codes":   {withheld: "digest", plain: "user_id"},
	"removals":         {sections: "removals", exported: "email", retained: "subject", plain: "org_id user_id"},
	"scim_directories": {plain: "org_id digest hint added created_at last_used_at maker_id by_owner paused"},
	"scim_groups":      {plain: "id org_id name name_key external_id created_at updated_at"},
	"scim_members":     {sections: "directories", plain: "group_id person_id"},
	"scim_users": {
		sections: "directories",
		exported: "email attributes person_id",
		withheld: "user_name name_key external_id given_name family_name manager_id",
		plain:    "id org_id user_id active created_at updated_at deleted_at",
	},
	"restores":     {plain: "id restored_at rehearsal"},
	"seat_updates": {plain: "id due_at has_turn sent_at rested_at"},
	"sent_forms":   {plain: "id answered answer created_at expires_at"},
	"sessions": {
		cached:   true,
		sections: "sessions",
		exported: "ip browser os",
		withheld: "device salt impersonator_name",
		plain: `id realm user_id org_id epoch counter remember created_at rotated_at last_seen_at expires_at revoked_at
			single_factor earlier_rotations impersonator_id connection_id confined_to speaks_for_owners confirmed_at
			credential_id`,
	},
	"signing_keys": {plain: "id sealed created_at"},
	"sso_connections": {
		plain: "org_id id provider sealed roles enabled enforce tested_at checked_at warned_at created_at speaks_for_owners",
	},
	"sso_reports":  {sections: "ssoAttempts", exported: "email claim", plain: "id org_id kind cause role created_at"},
	"sso_subjects": {sections: "organizations formerOrganizations", exported: "subject", plain: "org_id user_id"},
	"tenants": {
		cached: true,
		plain: `id realm name slug country currency avatar_key require_mfa awaiting_owner suspended_by_admin storage_name created_at
			deleted_at standing plan_id price_id customer_id provider_id trial_ends_at grace_ends_at current_period_end
			cancel_at remind_at synced_at revision deadline due_at search_text stalled lost collection_paused
			collection_resumes_at external_id metadata private_metadata quantity per_seat next_price_id next_quantity
			free_plan_id grant_plan_id grant_ends_at trial_user_id required_sso seats_unreviewed seat_grace_ends_at seats_fixed
			warned_of warn_at dispute_lost_at disputed_period_end mode sync_at renews_often seats_declined upgrade_waits_until`,
	},
	"unlinked_identities": {sections: "unlinkedAccounts", exported: "subject", plain: "user_id issuer"},
	"usage_counters":      {plain: "org_id meter since used told told_of"},
	"users": {
		cached:   true,
		sections: "user",
		exported: "email first_name last_name phone contact_channels external_id metadata",
		withheld: "password_hash private_metadata search_text sign_up",
		plain: `id realm email_verified contested welcomed disabled admin totp_enabled mail_codes_enabled last_sign_in_at created_at
			deleted_at last_org_id terms_agreed_at email_assigned`,
	},
	"webhook_deliveries": {plain: "id endpoint_id event_id event_type state attempts last_error trace queued_at due_at ended_at"},
	"webhook_endpoints":  {plain: "id url events sealed overlap_until created_at failing_since last_error probe_at busy_until wake_at"},
	"wholesale_applications": {
		cached:   true,
		sections: "wholesale",
		exported: "company_name business_type tax_id payment_terms price_list reason",
		plain:    "user_id realm status applied_at decided_at",
	},
}
