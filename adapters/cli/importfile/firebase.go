package importfile

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/foyer-project/foyer/application/importexport"
)

// firebase reads what `firebase auth:export` writes.
var firebase = &source{name: "firebase", title: "Firebase", read: readFirebase, made: func(r *record) bool { return r.has("localid") }}

// firebaseColumns names the columns of the CSV, which has no header. Four for each provider stand
// between the two groups, and more after them.
var firebaseColumns = strings.Split("localId,email,emailVerified,passwordHash,salt,displayName,photoUrl,"+
	strings.Repeat("providerUserInfo,", 16)+"createdAt,lastSignedInAt,phoneNumber,disabled,customAttributes", ",")

const (
	// firebaseMinColumns is how many the oldest versions write.
	firebaseMinColumns = 26
	millisecondDigits  = 13
	// firebaseRedacted is "REDACTED", which stands for the hash where the exporter may not read it.
	firebaseRedacted = "UkVEQUNURUQ="
)

var errNoFirebaseSettings = errors.New(
	"its hashes need the project's settings: save the text under Authentication > Users > Password hash parameters in Firebase's console, " +
		"and pass --firebase-hash-config FILE")

// FirebaseSettings holds a project's password hash parameters.
type FirebaseSettings struct{ signerKey, saltSeparator, rounds, memoryCost string }

var firebaseSetting = regexp.MustCompile(`(\w+)"?\s*[:=]\s*"?([\w+/=-]+)`)

// ParseFirebaseSettings reads the hash_config block that Firebase's console shows, or the same as JSON.
func ParseFirebaseSettings(text string) (*FirebaseSettings, error) {
	found := map[string]string{}
	for _, match := range firebaseSetting.FindAllStringSubmatch(text, -1) {
		found[strings.NewReplacer("base64", "", "memory", "mem").Replace(squash(match[1]))] = match[2]
	}
	if algorithm := found["algorithm"]; algorithm != "" && !strings.EqualFold(algorithm, "scrypt") {
		return nil, fmt.Errorf("the algorithm is %.20q, but Firebase exports only hashes of SCRYPT", algorithm)
	}
	for _, name := range []string{"base64_signer_key", "base64_salt_separator", "rounds", "mem_cost"} {
		value := found[squash(strings.TrimPrefix(name, "base64"))]
		if isKey := strings.HasPrefix(name, "base64"); value == "" || isKey && fromBase64(value) == nil || !isKey && !isNumber(value) {
			return nil, fmt.Errorf("%s is missing or damaged; save the whole hash_config block", name)
		}
	}
	return &FirebaseSettings{found["signerkey"], found["saltseparator"], found["rounds"], found["memcost"]}, nil
}

func (s FirebaseSettings) hash(salt, key string) string {
	padded := func(text string) string { return encodePadded(fromBase64(text)) }
	return fmt.Sprintf("$fbscrypt$v=1,n=%s,r=%s,p=1,ss=%s,sk=%s$%s$%s", s.memoryCost, s.rounds, padded(s.saltSeparator), padded(s.signerKey),
		padded(salt), padded(key))
}

func readFirebase(r *record) {
	r.identify("localid", "uid")
	// Firebase leaves the field out where it is false.
	if r.Values[importexport.EmailVerified] == "" {
		r.Values[importexport.EmailVerified] = "false"
	}
	hash, salt := r.Values[importexport.PasswordHash], r.get("salt", "passwordsalt")
	r.NoPerson = r.Values[importexport.Email]+r.Values[importexport.Phone]+hash+strings.Trim(r.peek("provideruserinfo"), "[]") == ""
	switch settings := r.reader.settings; {
	case hash == "":
	case hash == firebaseRedacted:
		r.unknownHash("Firebase has withheld it. Export with the permission firebaseauth.configs.getHashConfig")
	case len(fromBase64(salt)) == 0:
		r.unknownHash("its salt is missing or not base64")
	case settings.Firebase != nil:
		r.Values[importexport.PasswordHash] = settings.Firebase.hash(salt, hash)
	case settings.UnknownHashesAreDropped:
		r.unknownHash("the project's settings are missing")
	default:
		r.reader.failure = errNoFirebaseSettings
	}
}

// isFirebaseLine knows a line by its length, and by the address and the flag that follow the id.
func isFirebaseLine(fields []string, named bool) bool {
	if len(fields) < 3 || len(fields) < firebaseMinColumns && !named {
		return false
	}
	_, isFlag := importexport.ParseFlag(clean(fields[2]))
	return isFlag && clean(fields[0]) != "" && (strings.Contains(fields[1], "@") || clean(fields[1]) == "")
}

// checkFirebaseLine finds columns that have moved, and with them the one that closes the account. The
// exporter puts no quotes around a photo's URL that has commas, nor did older versions around a name.
func checkFirebaseLine(r *record, fields []string) {
	r.Gap = "found only in Firebase's CSV, which does not say who has a second factor"
	fromCreation := fields[slices.Index(firebaseColumns, "createdAt"):]
	firstTime := slices.IndexFunc(fromCreation, func(field string) bool { return isNumber(field) && len(field) == millisecondDigits })
	if firstTime > 0 || strings.ContainsAny(fromCreation[0], "@/") {
		r.problems = append(r.problems, "The columns have moved, as a comma in a name or in a photo's URL makes them do. Export as JSON.")
	}
}

func isNumber(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }
