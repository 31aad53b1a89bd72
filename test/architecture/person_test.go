package architecture

import (
	"maps"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/database"
	"github.com/foyer-project/foyer/test/usecase"
)

// marks matches each value that addPerson stores about its person, and nothing else in the database.
var marks = regexp.MustCompile(`zq\.[a-z]+`)

type row map[string]any

// addPerson gives a logged-in user who has a row in each table that can be about one, with a mark in each personal column.
// The rows are written directly, since no one life leads to all of them.
func addPerson(t *testing.T, f *usecase.Foyer) *usecase.Device {
	const address, earlier = "zq.address@example.com", "zq.earlier@example.com"
	colleague := f.SignUp(usecase.Owner, "Acme")
	d := colleague.AddMember(address, "admin")
	d.AddKey()
	inviter := f.SignUp(usecase.Numbered(1), "Globex")
	inviter.Invite(address, "viewer")

	id, org, former, now, later := d.User.ID, d.Org.ID, inviter.Org.ID, f.Clock.Now(), f.Clock.Now().Add(time.Hour)
	set := func(name, where string, values row) {
		for column, value := range values {
			f.Try(f.Database.SQL().Exec("UPDATE "+name+" SET "+column+" = $1 WHERE "+where+" = $2", value, id)).OK()
		}
	}
	set("users", "id", row{
		"first_name": "zq.given", "last_name": "zq.family", "phone": "zq.phone", "contact_channels": `[{"value":"zq.channel"}]`,
		"external_id": "zq.external", "metadata": `{"a":"zq.metadata"}`, "private_metadata": `{"a":"zq.private"}`,
		"password_hash": "zq.hash", "sign_up": `{"returnTo":"zq.form"}`,
	})
	set("sessions", "user_id", row{"ip": "zq.ip", "browser": "zq.browser", "os": "zq.os", "salt": "zq.salt", "device": "zq.device"})

	add := func(name string, values row) { insert(t, f, name, values) }
	add("sessions", row{"id": "support", "user_id": colleague.User.ID, "impersonator_id": id, "impersonator_name": address})
	add("wholesale_applications", row{
		"user_id": id, "status": "approved", "company_name": "zq.company", "business_type": "zq.trade", "tax_id": "zq.tax",
		"payment_terms": "zq.terms", "price_list": "zq.prices", "reason": "zq.reason",
	})
	add("challenges", row{"subject": id, "payload": "zq.payload"})
	add("authenticators", row{"user_id": id, "sealed_secret": "zq.totp"})
	add("recovery_codes", row{"user_id": id, "digest": "zq.recovery"})
	add("passkeys", row{"user_id": id, "name": "zq.passkey", "credential_id": "zq.credential", "record": "zq.record"})
	add("identities", row{"user_id": id, "provider": "oidc", "subject": "zq.social", "email": "zq.linked@example.com"})
	add("unlinked_identities", row{"user_id": id, "subject": "zq.unlinked"})
	add("checkouts", row{"user_id": id, "email": earlier, "payer": "zq.payer@example.com", "business_name": "zq.business"})
	add("events", row{"id": "own", "user_id": id, "actor_id": id, "actor_email": address, "ip": "zq.home", "detail": `{"a":"zq.detail"}`})
	add("events", row{"id": "other", "user_id": colleague.User.ID, "actor_id": id, "actor_email": address, "ip": "zq.office"})
	add("mails", row{"recipient": address, "state": "failed", "sealed": "zq.text", "last_error": "zq.bounce"})
	add("oauth_apps", row{"id": "app"})
	add("oauth_grants", row{"app_id": "app", "user_id": id, "salt": "zq.grant", "expires_at": later})
	add("partings", row{"org_id": former, "user_id": id})
	add("removals", row{"org_id": former, "user_id": id, "subject": "zq.removed", "email": earlier})
	for orgID, mark := range map[string]string{org: "zq.present", former: "zq.former"} {
		add("sso_connections", row{"org_id": orgID, "id": orgID, "provider": "{}", "roles": "{}"})
		add("sso_subjects", row{"org_id": orgID, "user_id": id, "subject": mark + "subject"})
		add("email_proposals", row{"org_id": orgID, "user_id": id, "email": mark + "proposal@example.com"})
	}
	add("sso_reports", row{"org_id": org, "email": address, "claim": `{"subject":"zq.claim"}`, "created_at": now})
	add("scim_directories", row{"org_id": org})
	add("scim_users", row{
		"id": "entry", "org_id": org, "user_id": id, "email": "zq.listed@example.com", "person_id": "zq.person", "user_name": "zq.login",
		"name_key": "zq.login", "external_id": "zq.person", "given_name": "zq.given", "family_name": "zq.family", "manager_id": "zq.manager",
		"attributes": `{"title":"zq.title"}`,
	})
	add("scim_groups", row{"id": "group", "org_id": org, "name": "Night shift"})
	add("scim_members", row{"group_id": "group", "person_id": "entry"})
	return d
}

// insert fills the required columns that a row leaves out.
func insert(t *testing.T, f *usecase.Foyer, name string, values row) {
	t.Helper()
	required := `SELECT name || ' ' || lower(type) FROM pragma_table_info('` + name + `') WHERE "notnull" AND dflt_value IS NULL`
	if f.Database.Engine() == database.Postgres {
		required = `SELECT column_name || ' ' || data_type FROM information_schema.columns
WHERE table_schema = current_schema() AND table_name = '` + name + `' AND is_nullable = 'NO' AND column_default IS NULL`
	}
	all := row{}
	for _, described := range f.Column(required) {
		switch column, kind, _ := strings.Cut(described, " "); {
		case column == "realm":
			all[column] = "platform"
		case kind == "text":
			all[column] = "any"
		case kind == "boolean":
			all[column] = false
		case strings.HasPrefix(kind, "timestamp"):
			all[column] = f.Clock.Now()
		default:
			all[column] = 0
		}
	}
	maps.Copy(all, values)
	var columns, places []string
	var arguments []any
	for column, value := range all {
		columns, places, arguments = append(columns, column), append(places, "$"+strconv.Itoa(len(places)+1)), append(arguments, value)
	}
	_, err := f.Database.SQL().Exec("INSERT INTO "+name+" ("+strings.Join(columns, ", ")+") VALUES ("+strings.Join(places, ", ")+
		")", arguments...)
	require.NoError(t, err, name)
}
