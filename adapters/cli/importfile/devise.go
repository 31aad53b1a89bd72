package importfile

import "github.com/foyer-project/foyer/application/importexport"

// devise reads a Rails table of users. Its locked_at, confirmed_at and otp_required_for_login follow the general rules.
var devise = &source{name: "devise", title: "Devise", read: readDevise, made: func(r *record) bool {
	return r.has("encryptedpassword") &&
		r.has("resetpasswordtoken", "resetpasswordsentat", "remembercreatedat", "signincount", "unlocktoken", "lockedat", "unconfirmedemail")
}}

func readDevise(r *record) {
	r.identify("id")
	// devise_invitable stores a random password, and lets nobody in before they accept.
	if r.get("invitationtoken") != "" && r.get("invitationacceptedat") == "" {
		r.Values[importexport.PasswordHash] = ""
	}
	if r.reader.settings.Pepper == "" && r.Values[importexport.PasswordHash] != "" {
		r.Note = "whose password works only if the app set no config.pepper (see --pepper-file)"
	}
}
