package importfile

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/encoding/unicode"

	"github.com/foyer-project/foyer/application/importexport"
)

// clerk reads the dashboard's CSV, which has the secrets, and the Backend API's users, which say who is banned.
var clerk = &source{name: "clerk", title: "Clerk", read: readClerk, made: func(r *record) bool {
	return r.has("passwordhasher", "verifiedemailaddresses", "primaryemailaddressid")
}}

func readClerk(r *record) {
	// Clerk's own external_id is that of a system before it. The app knows the user by Clerk's.
	if r.has("id") {
		r.Values[importexport.ExternalID] = r.get("id")
	}
	if !r.has("banned") {
		r.Gap = "found only in Clerk's CSV, which does not say who is banned or locked"
	}
	if _, stated := r.Values[importexport.EmailVerified]; !stated && r.has("verifiedemailaddresses") {
		addresses := strings.FieldsFunc(strings.ToLower(r.get("verifiedemailaddresses")), func(c rune) bool {
			return strings.ContainsRune(`|,; []"`, c)
		})
		r.Values[importexport.EmailVerified] = strconv.FormatBool(slices.Contains(addresses, strings.ToLower(r.Values[importexport.Email])))
	}
	if primary := r.get("primaryemailaddressid"); primary != "" {
		for _, address := range decode[[]struct {
			ID           string
			Address      string `json:"email_address"`
			Verification struct{ Status string }
		}](r, r.take("emailaddresses")) {
			if address.ID == primary {
				r.Values[importexport.Email], r.Values[importexport.EmailVerified] = address.Address,
					strconv.FormatBool(address.Verification.Status == "verified")
			}
		}
	}
	if hasher, digest := r.get("passwordhasher"), r.Values[importexport.PasswordHash]; digest != "" {
		if r.Values[importexport.PasswordHash] = clerkHash(hasher, digest); r.Values[importexport.PasswordHash] == "" {
			r.unknownHash(fmt.Sprintf("Foyer does not read this digest of the password_hasher %.30q", hasher))
		}
	}
}

// clerkHash gives nothing for a digest that it cannot read. The hasher decides: pbkdf2_sha256 is
// written just as Django's is, but has its salt in base64.
func clerkHash(hasher, digest string) string {
	parts := strings.Split(digest, "$")
	switch hasher {
	case "", "bcrypt", "bcrypt_sha256_django", "argon2i", "argon2id", "pbkdf2_sha256_django", "phpass", "scrypt_werkzeug",
		"sha512_symfony", "ldap_ssha":
		return digest
	case "md5_phpass":
		return "U" + digest
	case "md5", "sha256":
		return salted{function: hasher}.hash(fromHex(digest))
	case "md5_salted":
		return clerkSalted("md5", 16, parts)
	case "sha256_salted":
		return clerkSalted("sha256", 32, parts)
	case "hmac_sha256_utf16_b64":
		return clerkHMAC(strings.SplitN(digest, "$", 3))
	case "bcrypt_peppered":
		if parts = strings.SplitN(digest, "$", 5); len(parts) == 5 {
			return pepperedHash(strings.Join(parts[:4], "$"), parts[4])
		}
	case "scrypt_firebase":
		if len(parts) == 6 {
			return FirebaseSettings{signerKey: parts[2], saltSeparator: parts[3], rounds: parts[4], memoryCost: parts[5]}.hash(parts[1], parts[0])
		}
	default:
		if len(parts) >= 4 {
			return clerkPBKDF2(hasher, parts[1], parts[2], parts[3])
		}
	}
	return ""
}

func clerkPBKDF2(hasher, iterations, salt, key string) string {
	switch hasher {
	case "pbkdf2_sha256":
		return pbkdf2Hash("sha256", iterations, fromBase64(salt), fromBase64(key))
	case "pbkdf2_sha512":
		return pbkdf2Hash("sha512", iterations, []byte(salt), fromHex(key))
	case "pbkdf2_sha512_hex":
		return pbkdf2Hash("sha512", iterations, fromHex(salt), fromHex(key))
	case "pbkdf2_sha1":
		if raw := fromHex(salt); raw != nil {
			salt = string(raw)
		}
		return pbkdf2Hash("sha1", iterations, []byte(salt), fromHex(key))
	}
	return ""
}

// clerkSalted finds the key by its length, since Clerk documents both salt$key and key$salt.
func clerkSalted(function string, size int, parts []string) string {
	isKey := func(part string) bool { return len(fromHex(part)) == size }
	if len(parts) != 2 || isKey(parts[0]) == isKey(parts[1]) {
		return ""
	}
	key := slices.IndexFunc(parts, isKey)
	return salted{function: function, after: []byte(parts[1-key])}.hash(fromHex(parts[key]))
}

// clerkHMAC reads hasher$key$secret. The secret is a text, and is in UTF-16 as the password is.
func clerkHMAC(parts []string) string {
	secret, err := unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM).NewEncoder().Bytes([]byte(parts[len(parts)-1]))
	if len(parts) != 3 || len(secret) == 0 || err != nil {
		return ""
	}
	return salted{function: "sha256", encoding: "utf16le", secret: secret}.hash(fromBase64(parts[1]))
}
