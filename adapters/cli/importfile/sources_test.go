package importfile

import (
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/identity/passwords"
	"github.com/foyer-project/foyer/application/importexport"
)

func oneRow(t *testing.T, file string) importexport.Row {
	t.Helper()
	rows, err := read(file)
	require.NoError(t, err, file)
	require.Len(t, rows, 1, file)
	return rows[0]
}

func withColumn(t *testing.T, column string) importexport.Row {
	name, value, _ := strings.Cut(column, "=")
	return oneRow(t, "email,"+name+"\na@example.com,"+value)
}

func TestAColumnThatBearsOnSigningInIsHonouredInAnySpelling(t *testing.T) {
	for column, want := range map[string]values{
		"is_active=0": {"disabled": "true"}, "Enabled=FALSE": {"disabled": "true"}, "active=t": {"disabled": "false"},
		"is_locked=1": {"disabled": "true"}, "suspended_at=1 March 2024": {"disabled": "true"},
		"locked_at=0000-00-00 00:00:00": {"disabled": "false"},
		"Account Status=Suspended":      {"disabled": "true"}, "status=deleted": {"disabled": "false", "deleted": "true"},
		"is_deleted=1":                           {"deleted": "true"},
		"locked_until=4102444800000":             {"banned_until": "2100-01-01T00:00:00Z"},
		"account_expires=2020-01-01":             {"expires_at": "2020-01-01T00:00:00Z"},
		"email_verified=2024-03-01 09:00:00 UTC": {"email_verified": "true"}, "EmailConfirmed=False": {"email_verified": "false"},
		"active_flag=N": {"disabled": "true"}, "approved_at=2024-03-01": {"disabled": "false"}, "last_active_at=": {},
		"newsletter_disabled=1": {}, "iban=DE02": {}, "state=Texas": {"disabled": "false"},
	} {
		row := withColumn(t, column)
		want["email"] = "a@example.com"
		assert.Equal(t, want, row.Values, column)
		assert.Empty(t, row.Problem, column)
	}
}

func TestAColumnThatCannotBeUnderstoodIsNamed(t *testing.T) {
	for column, want := range map[string]string{
		"status=2": "status: ", "is_active=": "is_active: ", "blocked=sometimes": "blocked: ", "LockoutEnd=01/02/2099": "LockoutEnd: ",
		"verified=soon":                     "verified: ",
		"activated_at=":                     "activated_at: ",
		`app_metadata="{""blocked"":true}"`: `--ignore-column "app_metadata.blocked"`,
	} {
		assert.Contains(t, withColumn(t, column).Problem, want)
	}
}

func TestAPlaceholderInAColumnOfTimesIsNoTime(t *testing.T) {
	for _, nothing := range []string{
		"None", "NA", "#N/A", "NaT", "nil", "[NULL]", "(null)", "-", "never", `"{""Time"":""0001-01-01T00:00:00Z"",""Valid"":false}"`,
	} {
		row := oneRow(t, "email,email_verified_at,locked_at,deleted_at\na@example.com"+strings.Repeat(","+nothing, 3))
		assert.Equal(t, values{"email": "a@example.com", "email_verified": "false", "disabled": "false"}, row.Values, nothing)
		assert.Empty(t, row.Problem, nothing)
	}
	assert.Contains(t, withColumn(t, "confirmed_at=pending").Problem, "confirmed_at: ")
}

func TestAnUnverifiedAddressStaysSoInAnySpelling(t *testing.T) {
	for _, column := range []string{
		"verified_email=false", "has_verified_email=0", "email_validated=no", "email_verified_on=", "emailConfirmedDate=",
	} {
		assert.Equal(t, "false", withColumn(t, column).Values[importexport.EmailVerified], column)
	}
	assert.Equal(t, "false", oneRow(t, `{"user": {"email": "a@example.com", "email_verified": false}}`).Values[importexport.EmailVerified])
	assert.Equal(t, "false", oneRow(t, "email,verified,email_verified_at\na@example.com,true,").Values[importexport.EmailVerified],
		"a badge is no proof of the address")
}

func TestAStateIsEitherAPlaceOrAStatusInTheWholeFile(t *testing.T) {
	file := func(first, second string) string {
		return "email,state\na@example.com," + first + "\nb@example.com," + second
	}
	for _, mixed := range []string{file("active", "ldap_blocked"), file("pending", "suspended")} {
		_, err := read(mixed)
		assert.ErrorContains(t, err, `--ignore-column "state"`, mixed)
	}
	assert.Len(t, valuesOf(t, file("OK", "TX")), 2)
	assert.Equal(t, "true", valuesOf(t, file("active", "banned"))[1][importexport.Disabled])
}

func TestWhatAnAppKeepsInAnObjectOfItsOwnStopsTheImportWhereItMayClose(t *testing.T) {
	for fields, stops := range map[string]bool{
		`"app_metadata": {"status": "suspended"}`: true, `"app_metadata": {"status": "deleted"}`: true,
		`"app_metadata": {"status": "gold"}`:                false,
		`"public_metadata": {"banned_until": "2999-01-01"}`: true, `"public_metadata": {"banned_until": null}`: false,
		`"flags": {"disabled": true}`: true, `"flags": {"disabled": false}`: false,
	} {
		assert.Equal(t, stops, oneRow(t, `{"email": "a@example.com", `+fields+`}`).Problem != "", fields)
	}
}

func TestASourceIsKnownByItsColumnOfVerificationToo(t *testing.T) {
	assert.True(t, oneRow(t, "id,email,emailVerified,image,updatedAt,isAnonymous\n1,temp@example.com,f,,,t").NoPerson,
		"Better Auth without its admin plugin")
	assert.Equal(t, "github", oneRow(t, "email,email_verified,connection\na@example.com,true,github").Connection)
}

func TestOnlySupabaseItselfIsTrustedToHaveDroppedThePlus(t *testing.T) {
	assert.Equal(t, "3105550123",
		oneRow(t, "email,encrypted_password,email_confirmed_at,phone\na@example.com,,,3105550123").Values[importexport.Phone])
	assert.Equal(t, "+4532123456", oneRow(t, "email,raw_app_meta_data,phone\na@example.com,{},4532123456").Values[importexport.Phone])
}

func TestAColumnThatIsIgnoredOnPurposeIsListedWithTheOthers(t *testing.T) {
	reader, err := NewReader(Users(), Settings{Ignore: []string{"Status"}})
	require.NoError(t, err)
	for row, err := range reader.Rows(strings.NewReader("email,status,Shoe Size,role\na@example.com,2,40,admin")) {
		require.NoError(t, err)
		assert.Empty(t, row.Problem)
	}
	assert.Equal(t, []string{"Shoe Size", "role", "status"}, reader.Ignored())
}

func TestASecondFactorThatCannotBeKeptIsNamed(t *testing.T) {
	for fields, want := range map[string]string{
		`"mfa_factors": [{"phone": {"value": "+14155550132"}}]`:     "mfa_factors",
		`"multifactor": ["guardian"]`:                               "multifactor",
		`"localId": "1", "mfaInfo": [{"phoneInfo": "+1"}]`:          "mfaInfo",
		`"twoFactorEnabled": true`:                                  "twoFactorEnabled",
		`"otp_secret": "{\"p\": \"sealed\"}"`:                       "otp_secret",
		`"requiredActions": ["CONFIGURE_TOTP"]`:                     "requiredActions",
		`"credentials": [{"type": "webauthn", "secretData": "{}"}]`: "credentials",
		`"credentials": [{"type": "otp", "secretData": "{\"value\":\"abcdefghij\"}", "credentialData": "{\"subType\":\"totp\",\"digits\":8,` +
			`\"period\":30,\"algorithm\":\"HmacSHA1\"}"}]`: "credentials",
		`"multifactor": [], "mfa_enabled": false`: "",
	} {
		row := oneRow(t, `{"email": "a@example.com", `+fields+`}`)
		assert.Equal(t, []string{want, ""}, []string{row.SecondFactor, row.Values[importexport.TOTPSecret]}, fields)
	}
}

func TestASecretCountsUnlessItsFactorIsTurnedOff(t *testing.T) {
	assert.Empty(t, oneRow(t, "email,totp_secret,totp_enabled\na@example.com,SECRET,false").Values[importexport.TOTPSecret])
	assert.Equal(t, "otp_secret", oneRow(t, "email,otp_secret,mfa_required\na@example.com,SECRET,false").SecondFactor)
}

// Neither product publishes its hashing code, so these digests are in the forms that their docs give.
func TestTheHashersOfClerkAndAuth0MatchOnlyTheirPassword(t *testing.T) {
	hasher, err := passwords.NewHasher(passwords.Argon2id)
	require.NoError(t, err)
	for name, password := range map[string]string{"clerk_hashers.csv": "violet-kettle-Morning-42", "auth0_hashes.ndjson": "violet-café-42"} {
		file, err := os.ReadFile("testdata/" + name)
		require.NoError(t, err)
		rows := valuesOf(t, string(file))
		require.NotEmpty(t, rows)
		for _, row := range rows {
			for typed, want := range map[string]bool{password: true, password + "!": false} {
				match, _, err := hasher.Verify(t.Context(), typed, row[importexport.PasswordHash])
				require.NoError(t, err)
				assert.Equal(t, want, match, row[importexport.Email])
			}
		}
	}
}

func TestAnAuth0HashThatLacksAPartIsNamed(t *testing.T) {
	for fields, want := range map[string]string{
		`"algorithm": "hmac", "hash": {"value": "00", "encoding": "hex", "digest": "sha1"}`:  "HMAC key",
		`"algorithm": "md4", "hash": {"value": "00", "encoding": "hex"}`:                     `"md4"`,
		`"algorithm": "bcrypt", "hash": {"value": "$2b$"}, "password": {"encoding": "ucs2"}`: "another encoding",
	} {
		assert.Contains(t, oneRow(t, `{"email": "a@example.com", "custom_password_hash": {`+fields+`}}`).UnknownHash, want)
	}
}

func TestARealmsUsersAreFoundFarIntoItsExport(t *testing.T) {
	realm := `{"id": "1", "realm": "a", "roles": ["` + strings.Repeat("x", 100<<10) + `"],` + "\n" + `"users": [{"email": "a@example.com"}]}`
	for _, file := range []string{realm, "[" + realm + "]"} {
		assert.Equal(t, 2, oneRow(t, file).Line)
	}
	for file, want := range map[string]string{
		"[" + realm + `, {"realm": "b"}]`:               "a second realm",
		`{"realm": "a", "enabled": false, "users": []}`: "the realm is not enabled",
	} {
		_, err := read(file)
		assert.ErrorContains(t, err, want)
	}
}

func TestAFirebaseLineWhoseColumnsMovedIsRefused(t *testing.T) {
	line := func(name string) string {
		return "1,a@example.com,true,,," + name + strings.Repeat(",", 18) + "1709283600000,1709283700000,,true,"
	}
	assert.Equal(t, "true", oneRow(t, line("Closed")).Values[importexport.Disabled])
	for commas := 1; commas <= 8; commas++ {
		assert.Contains(t, oneRow(t, line("Closed"+strings.Repeat(",x", commas))).Problem, "columns have moved", commas)
	}
}

func TestAFileThatBreaksOffBeforeAColumnThatBearsOnSigningInIsRefused(t *testing.T) {
	_, err := read("email,name,blocked\na@example.com,A,false\nb@example.com,B")
	assert.ErrorContains(t, err, `line 3: the file breaks off before the column "blocked"`)
	for _, whole := range []string{
		"email,blocked,name\na@example.com,false,A\nb@example.com,true", "email,blocked\na@example.com\nb@example.com,true\nc@example.com",
	} {
		_, err := read(whole)
		assert.NoError(t, err, whole)
	}
}

func TestKeycloaksUsersFromADirectoryAreNotLeftOutInSilence(t *testing.T) {
	realm := `{"realm": "shop", "users": [{"email": "a@example.com", "enabled": true}], "federatedUsers": `
	_, err := read(realm + `[{"id": "f:1:b"}]}`)
	assert.ErrorContains(t, err, "--ignore-column federatedUsers")
	oneRow(t, realm+"[ ]}")
}
