package adoption

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/crypto/bcrypt"

	"github.com/foyer-project/foyer/test/harness"
	"github.com/foyer-project/foyer/test/need"
)

func TestAPasswordThatTheSourcesBcryptCutOffLogsInAndIsRehashedWhole(t *testing.T) {
	t.Parallel()
	long := strings.Repeat("0123456789abcdef", 8)
	hash, err := bcrypt.GenerateFromPassword([]byte(long[:72]), 12)
	require.NoError(t, err)
	for _, algorithm := range []string{"argon2id", "bcrypt"} {
		f := harness.Start(t, harness.Set("PASSWORD_HASH", algorithm))
		importText(t, f, "email,password_hash\nplain@example.com,"+string(hash)).OK()
		importText(t, f, "email,password_hash\npeppered@example.com,"+string(hash), "--pepper-file", write(t, "pepper.txt", "pepper")).OK()
		for _, email := range []string{"plain@example.com", "peppered@example.com"} {
			c := as(f, "", email)
			c.TryLogin(long[:71]).Is(401)
			c.TryLogin(long).Is(200)
			c.TryLogin(long[:127] + "x").Is(401)
			c.TryLogin(long).Is(200)
		}
	}
}

func TestAnImportJoinsNoOrganizationThatSomebodyElseCreated(t *testing.T) {
	t.Parallel()
	need.EachDatabase(t, func(t *testing.T, database string) {
		f := harness.Start(t, harness.On(database))
		f.SignUp("stranger@example.com", "Acme")
		const users = "email,org,role\nboss@example.com,Acme,owner\n"
		assert.Contains(t, importText(t, f, users).Fails(), "--join acme")
		assert.Contains(t, f.Run("import", "orgs", write(t, "orgs.csv", "name\nAcme\n")).Fails(), "--join acme")
		importText(t, f, users, "--skip-invalid").OK()
		assert.Equal(t, 1, f.Count("memberships"))

		f.Run("import", "orgs", write(t, "orgs.csv", "name,slug\nAcme,acme-inc\n")).OK()
		importText(t, f, "email,org,role\nboss@example.com,acme-inc,owner\n").OK()
		importText(t, f, "email,org\nlate@example.com,acme-inc\n").OK()
		assert.Contains(t, importText(t, f, users, "--join", "acme").OK(), "Existing organizations that get members: acme.")
		assert.Equal(t, 4, f.Count("memberships"))
	})
}

func TestAnImportBringsBackNobodyWhoWasRemoved(t *testing.T) {
	t.Parallel()
	f := harness.Start(t)
	file := fmt.Sprintf("email,password_hash,org,role\nboss@example.com,%[1]s,Acme,owner\nleft@example.com,%[1]s,Acme,admin\n", hashOf(t))
	importText(t, f, file).OK()
	as(f, "", "boss@example.com").Login().Delete("/api/orgs/current/members/"+as(f, "", "left@example.com").Login().User.ID, nil).Is(204)
	assert.Contains(t, importText(t, f, file).Fails(), "was removed")
	assert.Equal(t, 1, f.Count("memberships"))
}

func TestAMisspeltColumnStopsTheImportByName(t *testing.T) {
	t.Parallel()
	f := harness.Start(t)
	for column, meant := range map[string]string{
		"disablde": "disabled", "emailVerifed": "email_verified", "totp_secert": "totp_secret", "Pasword Hash": "password_hash", "roles": "role",
	} {
		for _, file := range []string{
			"email,org," + column + "\na@example.com,Acme,true\n", `[{"email": "a@example.com", "org": "Acme", "` + column + `": true}]`,
		} {
			assert.Contains(t, importText(t, f, file).Fails(), fmt.Sprintf("%q looks like %s", column, meant))
			importText(t, f, file, "--dry-run", "--ignore-column", column).OK()
		}
	}
	orgs := write(t, "orgs.csv", "name,require_mfa,suspended_by_admn\nAcme,true,true\n")
	assert.Contains(t, f.Run("import", "orgs", orgs).Fails(), "suspended_by_admin")
	assert.Zero(t, f.Count("users")+f.Count("tenants"))

	f.Run("import", "orgs", orgs, "--ignore-column", "suspended_by_admn").OK()
	importText(t, f, "email,internal_id,username,emails,phone2,roles\na@example.com,1,a,x,x,x\n").OK()
}

func TestACommandRefusesAMisspeltFlagAndASecondValue(t *testing.T) {
	t.Parallel()
	f := harness.Start(t)
	assert.Contains(t, importText(t, f, "email\na@example.com\n", "--dryrun").Fails(), "did you mean --dry-run?")
	assert.Contains(t, f.Run("export", "users", "--format", "csv", "--format", "json").Fails(), "one value")
	assert.Zero(t, f.Count("users"))
}
