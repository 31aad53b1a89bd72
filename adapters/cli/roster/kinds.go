package roster

import (
	"cmp"
	"encoding/json"
	"slices"
	"strconv"
	"strings"

	"github.com/foyer-project/foyer/application/transfer"
)

// Users reads Foyer's columns and those of Supabase, Clerk and Auth0.
func Users() Kind {
	return Kind{key: transfer.Email, refine: refineUser, names: map[transfer.Column][]string{
		transfer.Email:         {"email", "emailaddress", "primaryemailaddress", "mail"},
		transfer.PasswordHash:  {"passwordhash", "encryptedpassword", "passworddigest", "hashedpassword", "custompasswordhashhashvalue", "password"},
		transfer.FirstName:     {"firstname", "givenname", "rawusermetadatafirstname", "rawusermetadatagivenname", "usermetadatafirstname"},
		transfer.LastName:      {"lastname", "familyname", "surname", "rawusermetadatalastname", "rawusermetadatafamilyname", "usermetadatalastname"},
		transfer.FullName:      {"fullname", "name", "rawusermetadatafullname", "rawusermetadataname", "usermetadatafullname"},
		transfer.EmailVerified: {"emailverified", "verified"},
		transfer.Org:           {"org", "organization", "organisation", "orgslug"},
		transfer.OrgName:       {"orgname", "organizationname"},
		transfer.Role:          {"role"},
		transfer.Phone:         {"phone", "phonenumber", "primaryphonenumber"},
		transfer.Disabled:      {"disabled", "blocked", "banned"},
		transfer.BannedUntil:   {"banneduntil"},
		transfer.TOTPSecret:    {"totpsecret"},
		transfer.MailCodes:     {"mailcodes"},
	}}
}

// Orgs reads a list of organizations.
func Orgs() Kind {
	return Kind{key: transfer.Name, names: map[transfer.Column][]string{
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
		transfer.RequireMFA:       {"requiremfa"},
		transfer.SuspendedByAdmin: {"suspendedbyadmin"},
		transfer.LegacyToken:      {"legacytoken", "accesstoken", "token"},
	}}
}

func refineUser(r record, values map[transfer.Column]string) {
	if r["deletedat"] != "" {
		values[transfer.Deleted] = "true"
	}
	fromIdentifiers(r, values)
	if _, stated := values[transfer.EmailVerified]; stated {
		return
	}
	// Supabase has a time of confirmation. Its confirmed_at also counts a phone, so it is the last resort.
	for _, name := range []string{"emailconfirmedat", "confirmedat"} {
		if at, present := r[name]; present {
			values[transfer.EmailVerified] = strconv.FormatBool(at != "")
			return
		}
	}
	// Clerk lists the addresses that are verified.
	if list, present := r["verifiedemailaddresses"]; present {
		addresses := strings.FieldsFunc(strings.ToLower(list), func(c rune) bool { return strings.ContainsRune(`|,; []"`, c) })
		values[transfer.EmailVerified] = strconv.FormatBool(slices.Contains(addresses, strings.ToLower(values[transfer.Email])))
	}
}

// fromIdentifiers reads the list in which Auth0 keeps the address of some users.
func fromIdentifiers(r record, values map[transfer.Column]string) {
	var identifiers []struct {
		Type     string `json:"type"`
		Value    string `json:"value"`
		Verified bool   `json:"verified"`
	}
	if r["identifiers"] == "" || json.Unmarshal([]byte(r["identifiers"]), &identifiers) != nil {
		return
	}
	for _, id := range identifiers {
		if id.Type == "email" && strings.EqualFold(cmp.Or(values[transfer.Email], id.Value), id.Value) {
			values[transfer.Email] = id.Value
			values[transfer.EmailVerified] = cmp.Or(values[transfer.EmailVerified], strconv.FormatBool(id.Verified))
		}
	}
}
