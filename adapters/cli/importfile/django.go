package importfile

import (
	"encoding/base32"
	"strings"

	"github.com/foyer-project/foyer/application/importexport"
)

// django reads `dumpdata` and the table auth_user. A dump also holds what django-otp and django-allauth know.
var django = &source{name: "django", title: "Django", read: readDjango, made: func(r *record) bool {
	return r.has("model") && r.has("pk") || r.has("datejoined") || r.has("issuperuser") && r.has("password")
}}

func readDjango(r *record) {
	model := r.get("model")
	switch {
	case model == "", strings.HasSuffix(model, ".user"), r.has("password") && r.has("lastlogin"):
		r.identify("pk", "id")
		r.readBareMD5()
	case model == "account.emailaddress":
		email, verified := r.Values[importexport.Email], r.Values[importexport.EmailVerified]
		r.supplement("user")
		r.Values[importexport.Email], r.Values[importexport.EmailVerified] = email, verified
	case model == "mfa.authenticator":
		r.supplement("user")
		if r.SecondFactor = model; r.get("type") == "totp" {
			r.Values[importexport.SpareTOTP] = r.get("datasecret")
		}
	case strings.HasSuffix(model, "device") && r.has("user") && r.Values[importexport.EmailVerified] != "" &&
		model != "otp_static.staticdevice":
		readDjangoDevice(r, model)
	default:
		r.NoPerson, r.Values = true, map[importexport.Column]string{}
	}
}

// readDjangoDevice reads a second factor of django-otp. Its "confirmed" has been read as if it were about the address.
func readDjangoDevice(r *record, model string) {
	confirmed, mailsTo := r.Values[importexport.EmailVerified] == "true", r.Values[importexport.Email]
	if r.supplement("user"); !confirmed {
		return
	}
	r.SecondFactor = model
	switch {
	case model == "otp_email.emaildevice" && mailsTo == "":
		r.Values[importexport.MailCodes] = "true"
	case model == "otp_totp.totpdevice" && r.get("step") == "30" && r.get("digits") == "6" && r.get("t0") == "0":
		r.Values[importexport.SpareTOTP] = base32.StdEncoding.EncodeToString(fromHex(r.get("key")))
	}
}
