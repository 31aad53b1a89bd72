package importfile

import (
	"slices"
	"strings"

	"github.com/foyer-project/foyer/application/importexport"
)

// Kind is what a file lists.
type Kind struct {
	// key is the column without which a line is no header, unless it has one of otherKeys.
	key       importexport.Column
	otherKeys []string
	// names maps each column to what files call it, in squashed form, the preferred name first.
	names map[importexport.Column][]string
	// own holds the names whose misspellings are refused.
	own map[string]importexport.Column
	// refine derives what takes more than a name.
	refine func(*record)
}

// Users reads Foyer's columns and those of the Sources.
func Users() Kind {
	own := ownNames(append(importexport.UserColumns(), importexport.Deleted, importexport.BannedUntil), map[string]importexport.Column{
		"blocked": importexport.Disabled, "banned": importexport.Disabled, "suspended_at": importexport.Disabled,
		"is_active": importexport.Disabled,
		"status":    importexport.Disabled, "deleted_at": importexport.Deleted, "email_confirmed": importexport.EmailVerified,
		"confirmed_at": importexport.EmailVerified, "organization": importexport.Org, "password": importexport.PasswordHash,
	})
	otherKeys := []string{"providerid", "loginprovider", "factortype"}
	return Kind{key: importexport.Email, otherKeys: otherKeys, own: own, refine: refineUser, names: map[importexport.Column][]string{
		importexport.Email: {"email", "emailaddress", "primaryemailaddress", "mail", "useremail"},
		importexport.PasswordHash: {
			"passwordhash", "encryptedpassword", "passworddigest", "hashedpassword", "custompasswordhashhashvalue", "password", "userpass",
		},
		importexport.FirstName: {"firstname", "givenname", "rawusermetadatafirstname", "rawusermetadatagivenname", "usermetadatafirstname"},
		importexport.LastName: {
			"lastname", "familyname", "surname", "rawusermetadatalastname", "rawusermetadatafamilyname", "usermetadatalastname",
		},
		importexport.FullName: {
			"fullname", "name", "rawusermetadatafullname", "rawusermetadataname", "usermetadatafullname", "displayname",
		},
		importexport.Org:             {"org", "organization", "organisation", "orgslug"},
		importexport.OrgName:         {"orgname", "organizationname"},
		importexport.ExternalID:      {"externalid"},
		importexport.Phone:           {"phone", "phonenumber", "primaryphonenumber"},
		importexport.TOTPSecret:      {"totpsecret"},
		importexport.MailCodes:       {"mailcodes"},
		importexport.Metadata:        {"metadatajson"},
		importexport.PrivateMetadata: {"privatemetadatajson"},
		importexport.TermsAgreedAt:   {"termsagreedat"},
	}}
}

// Orgs reads a list of organizations.
func Orgs() Kind {
	own := ownNames(importexport.OrgColumns(), map[string]importexport.Column{string(importexport.LegacyToken): importexport.LegacyToken})
	return Kind{key: importexport.Name, own: own, names: map[importexport.Column][]string{
		importexport.Name:             {"name", "orgname", "organizationname", "businessname", "org", "organization"},
		importexport.Slug:             {"slug"},
		importexport.Country:          {"country"},
		importexport.Currency:         {"currency"},
		importexport.Plan:             {"plan", "planid"},
		importexport.Status:           {"status"},
		importexport.CustomerID:       {"stripecustomerid"},
		importexport.SubscriptionID:   {"stripesubscriptionid"},
		importexport.TrialEndsAt:      {"trialendsat"},
		importexport.GraceEndsAt:      {"graceendsat"},
		importexport.GrantedPlan:      {"grantedplan"},
		importexport.GrantedUntil:     {"granteduntil"},
		importexport.RequireMFA:       {"requiremfa"},
		importexport.SuspendedByAdmin: {"suspendedbyadmin"},
		importexport.LegacyToken:      {"legacytoken", "accesstoken", "token"},
		importexport.Metadata:         {"metadatajson"},
		importexport.PrivateMetadata:  {"privatemetadatajson"},
		importexport.ExternalID:       {"externalid"},
	}}
}

func refineUser(r *record) {
	// A role means nothing without an organization.
	if _, named := r.Values[importexport.Org]; (named || r.has("orgname", "organizationname")) && r.has("role") {
		r.Values[importexport.Role] = r.get("role")
	}
	// Reading takes cells out of the record, so the source is told first.
	from := r.reader.recognize(r)
	if r.readVerified(); from != nil {
		from.read(r)
	} else if _, own := r.Values[importexport.ExternalID]; !own {
		r.identify("userid", "uid", "idoid", "id")
		r.GuessedID = r.Values[importexport.ExternalID] != ""
	}
	if !r.Supplement && !r.NoPerson {
		r.readAccess()
	}
	switch hash, pepper := r.Values[importexport.PasswordHash], r.reader.settings.Pepper; {
	// Django and others write these for a user who has no password.
	case strings.HasPrefix(hash, "!") && (len(hash) == 1 || len(hash) == 41 || r.reader.source == django), hash == "*":
		r.Values[importexport.PasswordHash] = ""
	case pepper != "" && strings.HasPrefix(hash, "$2"):
		r.Values[importexport.PasswordHash] = pepperedHash(hash, pepper)
	}
}

// knows reports a name that a file of this kind may not have twice.
func (k Kind) knows(name string) bool {
	for _, names := range k.names {
		if slices.Contains(names, name) {
			return true
		}
	}
	return k.key == importexport.Email && (name == "role" || slices.Contains(verifiedNames, name) || bearingOf(&column{name: name}) != none)
}

func (k Kind) isKey(name string) bool {
	return slices.Contains(k.names[k.key], name) || slices.Contains(k.otherKeys, name)
}
