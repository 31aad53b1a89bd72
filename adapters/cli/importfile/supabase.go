package importfile

import (
	"strings"

	"github.com/foyer-project/foyer/application/importexport"
)

// supabase reads the tables auth.users and auth.mfa_factors.
var supabase = &source{name: "supabase", title: "Supabase", read: readSupabase, made: func(r *record) bool {
	return r.has("rawusermetadata", "rawappmetadata", "isssouser", "factortype") || r.has("instanceid") && r.has("aud")
}}

func readSupabase(r *record) {
	if r.has("factortype") && !r.has("email") {
		r.supplement("userid")
	}
	r.identify("id")
	// An address is unique only among the users who do not come by SAML.
	r.SharesAddress = r.has("isssouser")
	if r.has("factortype") {
		kind, secret := r.take("factortype"), r.get("secret")
		if r.take("status").value == "verified" {
			if r.SecondFactor = kind.spelled; kind.value == "totp" {
				r.Values[importexport.SpareTOTP] = secret
			}
		}
	}
	r.NoPerson = r.flag(r.take("isanonymous")) && r.Values[importexport.Email] == ""
	// Supabase stores a number with its country code and without the plus.
	if phone := r.Values[importexport.Phone]; isNumber(phone) {
		r.Values[importexport.Phone] = "+" + phone
	}
	if strings.HasPrefix(r.Values[importexport.PasswordHash], `{"`) {
		r.unknownHash("Supabase has encrypted it with a key of the project's")
	}
}
