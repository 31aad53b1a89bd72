package importfile

import (
	"regexp"

	"github.com/foyer-project/foyer/application/importexport"
)

var betterAuthHash = regexp.MustCompile(`^[0-9a-f]{32}:[0-9a-f]{128}$`)

// betterAuth reads the tables user and account, apart or joined.
var betterAuth = &source{name: "better-auth", title: "Better Auth", read: readBetterAuth, made: func(r *record) bool {
	return r.has("providerid") && r.has("accountid") || r.has("banexpires") ||
		r.has("emailverified") && r.has("image") && r.has("updatedat") || betterAuthHash.MatchString(r.peek("password"))
}}

func readBetterAuth(r *record) {
	if r.has("userid") && !r.has("email") {
		hash := r.Values[importexport.PasswordHash]
		r.supplement("userid")
		r.Values[importexport.PasswordHash] = hash
		return
	}
	r.identify("userid", "id")
	r.NoPerson = r.flag(r.take("isanonymous"))
	// A ban with an end lasts until then, and an end without a ban means nothing.
	if r.peek("banexpires") != "" && !r.flag(r.take("banned")) {
		r.take("banexpires")
	}
}
