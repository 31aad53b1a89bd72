package importfile

import "github.com/foyer-project/foyer/application/importexport"

// aspnet reads the tables AspNetUsers and AspNetUserTokens.
var aspnet = &source{name: "aspnet", title: "ASP.NET Identity", read: readASPNET, made: func(r *record) bool {
	return r.has("securitystamp", "normalizedemail", "lockoutenabled", "accessfailedcount") || r.has("loginprovider") && r.has("value") ||
		r.has("emailconfirmed") && r.has("passwordhash")
}}

func readASPNET(r *record) {
	if r.has("loginprovider") && !r.has("email") {
		// The key is made when a user opens the page for it, so TwoFactorEnabled says whether it counts.
		if r.supplement("userid"); r.get("loginprovider") == "[AspNetUserStore]" && r.get("name") == "AuthenticatorKey" {
			r.Values[importexport.SpareTOTP] = r.get("value")
		}
		return
	}
	r.identify("id")
	if enabled := r.take("lockoutenabled"); enabled.value != "" && !r.flag(enabled) {
		r.take("lockoutend")
		r.take("lockoutenddateutc")
	}
}
