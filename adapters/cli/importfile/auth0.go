package importfile

import (
	"cmp"
	"fmt"
	"math/bits"
	"slices"
	"strconv"
	"strings"

	"github.com/foyer-project/foyer/application/importexport"
)

// auth0 reads the export job's profiles, the hashes that its support sends, and its format for bulk imports.
var auth0 = &source{name: "auth0", title: "Auth0", read: readAuth0, made: func(r *record) bool {
	return r.has("identifiers", "custompasswordhash", "mfafactors", "multifactor", "loginscount", "identities0connection") ||
		r.has("connection") && r.has("idoid", "userid", "id", "passwordhash", "blocked", "emailverified") ||
		r.has("idoid") && r.has("tenant") || strings.Contains(r.peek("userid")+r.peek("id"), "|")
}}

func readAuth0(r *record) {
	r.SharesAddress, r.Connection = true, r.get("connection", "identities0connection")
	if identities := r.peek("identities"); r.Connection == "" && strings.HasPrefix(identities, "[") {
		for _, identity := range decode[[]struct{ Connection string }](r, r.take("identities")) {
			r.Connection = cmp.Or(r.Connection, identity.Connection)
		}
	}
	if r.has("idoid") && !r.has("userid") {
		r.Values[importexport.ExternalID] = "auth0|" + r.get("altid", "idoid")
		if !r.has("blocked") {
			r.Gap = "found only in Auth0's file of hashes, which does not say who is blocked"
		}
	}
	r.identify("userid", "id")
	for _, id := range decode[[]struct {
		Type, Value string
		Verified    bool
	}](r, r.take("identifiers")) {
		if id.Type == "email" && strings.EqualFold(cmp.Or(r.Values[importexport.Email], id.Value), id.Value) {
			r.Values[importexport.Email] = id.Value
			r.Values[importexport.EmailVerified] = cmp.Or(r.Values[importexport.EmailVerified], strconv.FormatBool(id.Verified))
		}
	}
	readAuth0Factors(r)
	if r.peek("custompasswordhashalgorithm") != "" {
		readAuth0Hash(r)
	}
}

func readAuth0Factors(r *record) {
	factors := r.take("mfafactors")
	for _, factor := range decode[[]struct {
		TOTP  struct{ Secret string }
		Email struct{ Value string }
	}](r, factors) {
		r.SecondFactor = factors.spelled
		r.addAuthenticator(factor.TOTP.Secret)
		// Foyer emails codes only to the account's own address.
		if strings.EqualFold(factor.Email.Value, r.Values[importexport.Email]) {
			r.Values[importexport.MailCodes] = "true"
		}
	}
}

// addAuthenticator keeps the first secret: a user of Foyer has one.
func (r *record) addAuthenticator(secret string) {
	if kept := r.Values[importexport.TOTPSecret]; kept == "" && secret != "" {
		r.Values[importexport.TOTPSecret] = secret
	} else if secret != "" && secret != kept {
		r.Note = importexport.NoteSeveralApps
	}
}

// auth0Encodings gives Foyer's name for each of Node's, in which a password was hashed.
var auth0Encodings = map[string]string{
	"": "", "utf8": "", "ascii": "", "utf16le": "utf16le", "ucs2": "utf16le", "latin1": "latin1", "binary": "latin1",
}

func readAuth0Hash(r *record) {
	field := func(name string) string { return r.get("custompasswordhash" + name) }
	decoded := func(name string) []byte {
		switch text := field(name + "value"); field(name + "encoding") {
		case "hex":
			return fromHex(text)
		case "base64":
			return fromBase64(text)
		default:
			return []byte(text)
		}
	}
	algorithm, salt := field("algorithm"), decoded("salt")
	encoding, known := auth0Encodings[field("passwordencoding")]
	plain, isPlain := salted{function: algorithm, encoding: encoding, before: salt},
		slices.Contains([]string{"md5", "sha1", "sha256", "sha512", "hmac"}, algorithm)
	if algorithm == "hmac" {
		plain.function, plain.secret = squash(field("hashdigest")), decoded("hashkey")
	}
	if field("saltposition") == "suffix" {
		plain.before, plain.after = nil, salt
	}
	switch {
	case !known || encoding != "" && !isPlain:
		r.unknownHash("it was made of the password in another encoding than UTF-8")
	case len(salt) == 0 && field("saltvalue") != "":
		r.unknownHash("its salt is not in the encoding that it names")
	case algorithm == "bcrypt" && len(salt) > 0 && field("saltposition") == "suffix":
		r.Values[importexport.PasswordHash] = pepperedHash(field("hashvalue"), string(salt))
	case slices.Contains([]string{"bcrypt", "argon2", "pbkdf2", "ldap"}, algorithm) && len(salt) == 0:
		// These carry all that they need.
	case algorithm == "scrypt":
		cost, err := strconv.ParseUint(cmp.Or(field("cost"), "16384"), 10, 32)
		if err != nil || bits.OnesCount64(cost) != 1 {
			r.unknownHash("its cost must be a power of two")
		}
		r.Values[importexport.PasswordHash] = fmt.Sprintf("$scrypt$ln=%d,r=%s,p=%s$%s$%s",
			bits.TrailingZeros64(cost), cmp.Or(field("blocksize"), "8"), cmp.Or(field("parallelization"), "1"), encode(salt),
			encode(decoded("hash")))
	case !isPlain:
		r.unknownHash(fmt.Sprintf("Foyer does not read this form of %.20q", algorithm))
	case algorithm == "hmac" && len(plain.secret) == 0:
		r.unknownHash("its HMAC key is missing, or not in the encoding that it names")
	default:
		r.Values[importexport.PasswordHash] = plain.hash(decoded("hash"))
	}
}
