package importfile

import (
	"cmp"
	"encoding/base32"
	"encoding/json"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/foyer-project/foyer/application/importexport"
)

// keycloak reads the users of a realm export.
var keycloak = &source{name: "keycloak", title: "Keycloak", read: readKeycloak, made: func(r *record) bool {
	return r.has("requiredactions", "realmroles", "disableablecredentialtypes", "serviceaccountclientid", "createdtimestamp") ||
		strings.Contains(r.peek("credentials"), `"secretData"`) || strings.Contains(r.peek("credentials"), `"hashedSaltedValue"`)
}}

// keycloakCredential is a password or a second factor. Since version 8 its fields stand in two texts
// of JSON; before that they stood in the credential itself.
type keycloakCredential struct {
	Type, SecretData, CredentialData          string
	Value, HashedSaltedValue, Salt, Algorithm string
	SubType, SecretEncoding                   string
	HashIterations, Digits, Period            int
	Temporary                                 bool
	AdditionalParameters                      map[string][]string
}

func readKeycloak(r *record) {
	r.identify("id")
	r.NoPerson = r.get("serviceaccountclientid") != ""
	r.Values[importexport.EmailVerified] = cmp.Or(r.Values[importexport.EmailVerified], "false")
	credentials, actions := r.take("credentials"), r.take("requiredactions")
	required := decode[[]string](r, actions)
	for _, c := range decode[[]keycloakCredential](r, credentials) {
		plain := c.Value != ""
		for _, inner := range []string{c.SecretData, c.CredentialData} {
			if inner != "" && json.Unmarshal([]byte(inner), &c) != nil && (c.Type == "password" || c.Type == "otp") {
				r.refuse(credentials, "Its secretData or credentialData is damaged.")
			}
		}
		c.Value = cmp.Or(c.Value, c.HashedSaltedValue)
		switch c.Type {
		case "password":
			if c.Temporary || slices.Contains(required, "UPDATE_PASSWORD") {
				r.Note = "left without the password that Keycloak would have made them change"
			} else if plain {
				r.unknownHash("it is a password in plain text")
			} else {
				c.readPassword(r)
			}
		case "password-history", "webauthn-passwordless", "kerberos":
		default:
			r.SecondFactor = credentials.spelled
			r.addAuthenticator(c.totpSecret())
		}
	}
	if slices.Contains(required, "VERIFY_EMAIL") {
		r.Values[importexport.EmailVerified] = "false"
	}
	if slices.Contains(required, "CONFIGURE_TOTP") || slices.Contains(required, "webauthn-register") {
		r.SecondFactor = cmp.Or(r.SecondFactor, actions.spelled)
	}
}

func (c keycloakCredential) readPassword(r *record) {
	salt, key := fromBase64(c.Salt), fromBase64(c.Value)
	parameter := func(name string) string { return strings.Join(c.AdditionalParameters[name], "") }
	switch {
	case c.Algorithm == "pbkdf2" || strings.HasPrefix(c.Algorithm, "pbkdf2-"):
		r.Values[importexport.PasswordHash] = pbkdf2Hash(cmp.Or(strings.TrimPrefix(c.Algorithm[len("pbkdf2"):], "-"), "sha1"),
			strconv.Itoa(c.HashIterations), salt, key)
	case c.Algorithm == "argon2" && parameter("version") == "1.3":
		r.Values[importexport.PasswordHash] = fmt.Sprintf("$argon2%s$v=19$m=%s,t=%d,p=%s$%s$%s",
			parameter("type"), parameter("memory"), c.HashIterations, parameter("parallelism"), encode(salt), encode(key))
	case c.Algorithm == "bcrypt":
		r.Values[importexport.PasswordHash] = c.Value
	default:
		r.unknownHash(fmt.Sprintf("Foyer does not read this form of %.20q", c.Algorithm))
	}
}

// totpSecret gives nothing for an authenticator whose codes are not the ones that Foyer computes.
// Keycloak's secret is the text itself, unless it says otherwise.
func (c keycloakCredential) totpSecret() string {
	switch {
	case cmp.Or(c.SubType, c.Type) != "totp" || c.Digits != 6 || c.Period != 30 || c.Algorithm != "HmacSHA1":
		return ""
	case strings.EqualFold(c.SecretEncoding, "base32"):
		return c.Value
	}
	return base32.StdEncoding.EncodeToString([]byte(c.Value))
}
