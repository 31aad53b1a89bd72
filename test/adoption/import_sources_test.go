package adoption

import (
	"encoding/json"
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/fake"
	"github.com/foyer-project/foyer/test/harness"
)

// sampleTOTP is the secret of each authenticator in testdata/import.
const sampleTOTP = "MFRGGZDFMZTWQ2LKGAYTEMZUGU3DOOBZ"

// importUsers gives a command line in which each word with a slash is a file of testdata/import.
func importUsers(t *testing.T, words string) []string {
	args := []string{"import", "users"}
	for word := range strings.FieldsSeq(words) {
		if strings.Contains(word, "/") {
			word = filepath.Join(harness.InRepo(t, "test/adoption/testdata/import"), word)
		}
		args = append(args, word)
	}
	return args
}

type exportedUser struct {
	Email, Phone string
	Hash         string `json:"password_hash"`
	FirstName    string `json:"first_name"`
	TOTP         string `json:"totp_secret"`
	ExternalID   string `json:"external_id"`
	Verified     bool   `json:"email_verified"`
	MailCodes    bool   `json:"mail_codes"`
	Disabled     bool
}

// exported gives the users by the part of their address before the @.
func exported(t *testing.T, f *harness.Foyer) map[string]exportedUser {
	t.Helper()
	var list []exportedUser
	require.NoError(t, json.Unmarshal([]byte(f.Run("export", "users", "--format", "json").OK()), &list))
	users := map[string]exportedUser{}
	for _, u := range list {
		users[strings.TrimSuffix(u.Email, "@example.com")] = u
	}
	return users
}

// meetsItsFate checks a user by what their address begins with.
func meetsItsFate(t *testing.T, f *harness.Foyer, u exportedUser) {
	fate := strings.FieldsFunc(u.Email, func(r rune) bool { return r == '-' || r == '@' })[0]
	assert.Equal(t,
		[]bool{fate == "closed", fate == "unverified", fate == "nopassword", fate == "totp"},
		[]bool{u.Disabled, !u.Verified, u.Hash == "", u.TOTP != ""}, "%s: disabled, unverified, without a password, with TOTP", u.Email)
	switch c := as(f, "", u.Email); fate {
	case "open":
		assert.Equal(t, u.ExternalID, c.Login().User.ExternalID)
		assert.Equal(t, 1, f.Count("users WHERE email = '"+u.Email+"' AND password_hash LIKE '"+fake.CheapHash+"%'"), "%s is upgraded", u.Email)
	case "closed":
		c.TryLogin(harness.Password).Is(401)
	case "totp":
		demand := harness.As[harness.Outcome](c.TryLogin(harness.Password))
		require.True(t, demand.MFARequired)
		c.Enter(c.Post("/api/auth/mfa/verify", harness.Body{"mfaToken": demand.MFAToken, "token": f.TOTP(sampleTOTP)}))
	}
}

func TestAnUntouchedExportOfEachSourceImports(t *testing.T) {
	t.Parallel()
	const firstUUID = "00000000-0000-4000-8000-000000000001"
	for _, c := range []struct {
		name, args     string
		users, without int
		id, firstName  string
		says           string
	}{
		{
			"Auth0", "auth0/profiles.ndjson auth0/hashes.ndjson", 5, 1, "auth0|65e1a0000000000000000001", "Open",
			"password of an unverified account",
		},
		{
			"Auth0 with the hashes first", "auth0/hashes.ndjson auth0/profiles.ndjson", 5, 1, "auth0|65e1a0000000000000000001", "Open",
			"several accounts with one address",
		},
		{"Auth0 bulk format", "auth0/bulk.json", 4, 0, "2", "Open", "Ignored columns: none."},
		{"Clerk", "clerk/users.csv clerk/api.json", 6, 0, "user_open", "Open", "does not say who is banned or locked: 1."},
		{"Supabase", "supabase/users.csv supabase/mfa_factors.csv", 5, 0, firstUUID, "Open", "Skipped as deleted: 1."},
		{"Firebase JSON", "firebase/users.json --firebase-hash-config firebase/hash_config.txt", 4, 1, "uid-open", "Open", "anonymous visitors"},
		{
			"Firebase CSV", "firebase/users.csv --firebase-hash-config firebase/hash_config.txt", 4, 1, "uid-open", "Open",
			"does not say who has a second factor",
		},
		{"Keycloak", "keycloak/realm.json", 7, 1, firstUUID, "Open", "Ignored columns: createdTimestamp, realmRoles, username."},
		{"Better Auth", "better-auth/account.csv better-auth/user.csv", 5, 0, "dBGF4GAFLH2tSILEqFbkUJjcL7lOHOWJ", "Open", "so disabled: 2."},
		{"Django dump", "django/dump.json", 5, 1, "1", "Open", "is_staff, is_superuser"},
		{"Django table", "django/auth_user.csv", 3, 1, "1", "Open", "count as verified"},
		{"ASP.NET Identity", "aspnet/AspNetUsers.csv aspnet/AspNetUserTokens.csv", 5, 0, firstUUID, "", "export of ASP.NET Identity"},
		{"WordPress", "wordpress/wp_users.csv", 5, 0, "1", "Open", "Skipped as deleted: 1."},
		{"Devise", "devise/users.csv --pepper-file devise/pepper.txt", 4, 0, "1", "", "export of Devise"},
	} {
		t.Run(c.name, func(t *testing.T) {
			t.Parallel()
			f := harness.Start(t, harness.WithoutStripe())
			said := f.Run(importUsers(t, c.args)...).OK()
			assert.Contains(t, said, c.says)
			assert.Regexp(t, fmt.Sprintf(`\nIgnored columns: .+\nUsers without a password: %d\.\n$`, c.without), said)

			users := exported(t, f)
			require.Len(t, users, c.users)
			assert.Equal(t, []string{c.id, c.firstName}, []string{users["open"].ExternalID, users["open"].FirstName})
			for _, u := range users {
				meetsItsFate(t, f, u)
			}
		})
	}
}

func TestWhatAnExportLacksStopsTheImportByName(t *testing.T) {
	t.Parallel()
	f := harness.Start(t, harness.WithoutStripe())
	for args, want := range map[string]string{
		"firebase/users.json": "--firebase-hash-config",
		"firebase/users.json --firebase-hash-config devise/pepper.txt": "base64_signer_key is missing",
		"aspnet/AspNetUsers.csv":          "line 6: TwoFactorEnabled: This user has a second factor",
		"better-auth/account.csv":         "line 2: No user has the id",
		"devise/users.csv --from rails":   "--from takes one of auth0,",
		"devise/users.csv --country USA1": "--country: Use a two-letter",
	} {
		assert.Contains(t, f.Run(importUsers(t, args)...).Fails(), want)
	}
	require.Zero(t, f.Count("users"))

	assert.Contains(t, f.Run(importUsers(t, "aspnet/AspNetUsers.csv --fall-back-on-mail-codes")...).OK(),
		"mailed codes in place of their second factor: 1.")
	assert.True(t, harness.As[harness.Outcome](as(f, "", "totp@example.com").TryLogin(harness.Password)).MFARequired)
}

func TestABlockedUserIsNotLetInByImportingTheFilesOneAfterTheOther(t *testing.T) {
	t.Parallel()
	f := harness.Start(t, harness.WithoutStripe())
	assert.Contains(t, f.Run(importUsers(t, "auth0/hashes.ndjson")...).OK(), "does not say who is blocked: 5.")
	assert.Contains(t, f.Run(importUsers(t, "auth0/profiles.ndjson")...).Fails(),
		"line 3: disabled: This account is closed in the file but open here")
}

func TestImportedHashesSurviveAnExport(t *testing.T) {
	t.Parallel()
	from, to := harness.Start(t, harness.WithoutStripe()), harness.Start(t, harness.WithoutStripe())
	from.Run(importUsers(t, "firebase/users.json --firebase-hash-config firebase/hash_config.txt")...).OK()
	assert.Contains(t, to.Run("import", "users", write(t, "users.csv", from.Run("export", "users").OK())).OK(), "Ignored columns: none.")
	assert.Equal(t, exported(t, from), exported(t, to))
	assert.Contains(t, string(as(to, "", "open@example.com").Login().Check().Body), `"externalId":"uid-open"`)
}
