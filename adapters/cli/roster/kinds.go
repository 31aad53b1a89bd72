package roster

import (
	"slices"
	"strings"

	"github.com/foyer-project/foyer/application/transfer"
)

// Kind is what a file lists.
type Kind struct {
	// key is the column without which a line is no header, unless it has one of otherKeys.
	key       transfer.Column
	otherKeys []string
	// names maps each column to what files call it, in squashed form, the preferred name first.
	names map[transfer.Column][]string
	// own holds the names whose misspellings are refused.
	own map[string]transfer.Column
	// refine derives what takes more than a name.
	refine func(*record)
}

// Users reads Foyer's columns and those of the Sources.
func Users() Kind {
	own := ownNames(append(transfer.UserColumns(), transfer.Deleted, transfer.BannedUntil), map[string]transfer.Column{
		"blocked": transfer.Disabled, "banned": transfer.Disabled, "suspended_at": transfer.Disabled, "is_active": transfer.Disabled,
		"status": transfer.Disabled, "deleted_at": transfer.Deleted, "email_confirmed": transfer.EmailVerified,
		"confirmed_at": transfer.EmailVerified, "organization": transfer.Org, "password": transfer.PasswordHash,
	})
	otherKeys := []string{"providerid", "loginprovider", "factortype"}
	return Kind{key: transfer.Email, otherKeys: otherKeys, own: own, refine: refineUser, names: map[transfer.Column][]string{
		transfer.Email:           {"email", "emailaddress", "primaryemailaddress", "mail", "useremail"},
		transfer.PasswordHash:    {"passwordhash", "encryptedpassword", "passworddigest", "hashedpassword", "custompasswordhashhashvalue", "password", "userpass"},
		transfer.FirstName:       {"firstname", "givenname", "rawusermetadatafirstname", "rawusermetadatagivenname", "usermetadatafirstname"},
		transfer.LastName:        {"lastname", "familyname", "surname", "rawusermetadatalastname", "rawusermetadatafamilyname", "usermetadatalastname"},
		transfer.FullName:        {"fullname", "name", "rawusermetadatafullname", "rawusermetadataname", "usermetadatafullname", "displayname"},
		transfer.Org:             {"org", "organization", "organisation", "orgslug"},
		transfer.OrgName:         {"orgname", "organizationname"},
		transfer.ExternalID:      {"externalid"},
		transfer.Phone:           {"phone", "phonenumber", "primaryphonenumber"},
		transfer.TOTPSecret:      {"totpsecret"},
		transfer.MailCodes:       {"mailcodes"},
		transfer.Metadata:        {"metadatajson"},
		transfer.PrivateMetadata: {"privatemetadatajson"},
		transfer.TermsAgreedAt:   {"termsagreedat"},
	}}
}

// Orgs reads a list of organizations.
func Orgs() Kind {
	own := ownNames(transfer.OrgColumns(), map[string]transfer.Column{string(transfer.LegacyToken): transfer.LegacyToken})
	return Kind{key: transfer.Name, own: own, names: map[transfer.Column][]string{
		transfer.Name:             {"name", "orgname", "organizationname", "businessname", "org", "organization"},
		transfer.Slug:             {"slug"},
		transfer.Country:          {"country"},
		transfer.Currency:         {"currency"},
		transfer.Plan:             {"plan", "planid"},
		transfer.Status:           {"status"},
		transfer.CustomerID:       {"stripecustomerid"},
		transfer.SubscriptionID:   {"stripesubscriptionid"},
		transfer.TrialEndsAt:      {"trialendsat"},
		transfer.GraceEndsAt:      {"graceendsat"},
		transfer.GrantedPlan:      {"grantedplan"},
		transfer.GrantedUntil:     {"granteduntil"},
		transfer.RequireMFA:       {"requiremfa"},
		transfer.SuspendedByAdmin: {"suspendedbyadmin"},
		transfer.LegacyToken:      {"legacytoken", "accesstoken", "token"},
		transfer.Metadata:         {"metadatajson"},
		transfer.PrivateMetadata:  {"privatemetadatajson"},
		transfer.ExternalID:       {"externalid"},
	}}
}

func refineUser(r *record) {
	// A role means nothing without an organization.
	if _, named := r.Values[transfer.Org]; (named || r.has("orgname", "organizationname")) && r.has("role") {
		r.Values[transfer.Role] = r.get("role")
	}
	// Reading takes cells out of the record, so the source is told first.
	from := r.reader.recognize(r)
	if r.readVerified(); from != nil {
		from.read(r)
	} else if _, own := r.Values[transfer.ExternalID]; !own {
		r.identify("userid", "uid", "idoid", "id")
		r.GuessedID = r.Values[transfer.ExternalID] != ""
	}
	if !r.Supplement && !r.NoPerson {
		r.readAccess()
	}
	switch hash, pepper := r.Values[transfer.PasswordHash], r.reader.settings.Pepper; {
	// Django and others write these for a user who has no password.
	case strings.HasPrefix(hash, "!") && (len(hash) == 1 || len(hash) == 41 || r.reader.source == django), hash == "*":
		r.Values[transfer.PasswordHash] = ""
	case pepper != "" && strings.HasPrefix(hash, "$2"):
		r.Values[transfer.PasswordHash] = pepperedHash(hash, pepper)
	}
}

// knows reports a name that a file of this kind may not have twice.
func (k Kind) knows(name string) bool {
	for _, names := range k.names {
		if slices.Contains(names, name) {
			return true
		}
	}
	return k.key == transfer.Email && (name == "role" || slices.Contains(verifiedNames, name) || bearingOf(&column{name: name}) != none)
}

func (k Kind) isKey(name string) bool {
	return slices.Contains(k.names[k.key], name) || slices.Contains(k.otherKeys, name)
}
