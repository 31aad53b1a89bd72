package adoption

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
	"github.com/foyer-project/foyer/test/need"
)

func importText(t *testing.T, f *harness.Foyer, text string, flags ...string) harness.Ran {
	return f.Run(append([]string{"import", "users", write(t, "users.csv", text)}, flags...)...)
}

func TestAPhoneNumberNeverBecomesAnotherCountrys(t *testing.T) {
	t.Parallel()
	f := harness.Start(t, harness.WithoutStripe())
	const national = "email,phone\na@example.com,310-555-0123\nb@example.com,13125550123\nc@example.com,+44 20 7946 0958\n"
	said := importText(t, f, national).Fails()
	assert.Contains(t, said, "line 2: phone: Write the number with its country code, such as +14155550132, or pass --country.")
	assert.Contains(t, said, "line 3: phone:", "beside a national number, this may be one too")

	importText(t, f, national, "--country", "us").OK()
	assert.Contains(t, importText(t, f, "email,phone\nd@example.com,442079460958\n").OK(), "beginning with its country code: 1.")
	users := exported(t, f)
	assert.Equal(t, []string{"+13105550123", "+13125550123", "+442079460958", "+442079460958"}, []string{
		users["a"].Phone, users["b"].Phone, users["c"].Phone, users["d"].Phone,
	})
}

func TestAHashThatCannotBeUsedIsRefusedOrDroppedWithoutItsUser(t *testing.T) {
	t.Parallel()
	f := harness.Start(t, harness.WithoutStripe())
	file := "email,password_digest,password_hasher\na@example.com,awscognito#pool#client#a,awscognito\n" +
		"b@example.com,scrypt:1048576:64:1$salt$" + strings.Repeat("ab", 32) + ",scrypt_werkzeug\nc@example.com," + hashOf(t) + ",bcrypt\n"
	said := importText(t, f, file).Fails()
	assert.Regexp(t, `line 2: password_hash: .*"awscognito".*--drop-unknown-hashes`, said)
	assert.Regexp(t, `line 3: password_hash: .*stall the server`, said)
	require.Zero(t, f.Count("users"))

	assert.Contains(t, importText(t, f, file, "--drop-unknown-hashes").OK(), "Users without a password: 2.")
	assert.Equal(t, []int{3, 2}, []int{f.Count("users"), f.Count("users WHERE password_hash = ''")})
}

func TestAnExternalIDBelongsToOneUser(t *testing.T) {
	t.Parallel()
	need.EachDatabase(t, func(t *testing.T, database string) {
		f := harness.Start(t, harness.On(database), harness.WithoutStripe())
		importText(t, f, "id,email\n7,a@example.com\n").OK()
		said := importText(t, f, "email,external_id\nb@example.com,7\nc@example.com,8\nd@example.com,8\ne@example.com,9\ne@example.com,10\n").
			Fails()
		for _, want := range []string{
			"line 2: external_id: It is that of the user a@example.com.", "line 4: external_id: Line 3 has the same id with another address.",
			"line 6: email: Line 5 has the same address with another id.",
		} {
			assert.Contains(t, said, want)
		}

		// A column that is merely called id can number the rows of each file.
		assert.Contains(t, importText(t, f, "id,email\n6,f@example.com\n7,g@example.com\n").OK(), "so they are not kept")
		assert.Equal(t, []int{3, 1, 1}, []int{
			f.Count("users"), f.Count("users WHERE external_id <> ''"), f.Count("users WHERE external_id = '7'"),
		})
	})
}

func TestWhatOneFileSaysOfAUserHoldsAgainstTheOther(t *testing.T) {
	t.Parallel()
	f := harness.Start(t, harness.WithoutStripe())
	hashes := "email,password_hash\n"
	for _, name := range []string{"open", "closed", "deleted", "refused", "unverified"} {
		hashes += name + "@example.com," + hashOf(t) + "\n"
	}
	profiles := write(t, "profiles.csv",
		"email,blocked,deleted_at,phone,email_verified\nopen@example.com,,,,2024-03-01T09:00:00Z\nclosed@example.com,true,,,true\n"+
			"deleted@example.com,,2024-03-01,,true\nrefused@example.com,true,,call me,true\nunverified@example.com,,,,\n")
	assert.Regexp(t, `line 5 of \S+users.csv: This user cannot be imported without line 5 of \S+profiles.csv`,
		importText(t, f, hashes, profiles).Fails())
	assert.Contains(t, importText(t, f, hashes, write(t, "cut.csv", "email,blocked\nopen@example.com,,true\n"), "--skip-invalid").Fails(),
		"line 2 cannot be skipped")

	importText(t, f, hashes, profiles, "--skip-invalid").OK()
	users := exported(t, f)
	require.Len(t, users, 3)
	for _, u := range users {
		meetsItsFate(t, f, u)
	}
}

func TestAnExpiryThatIsStillAheadIsNotDroppedInSilence(t *testing.T) {
	t.Parallel()
	f := harness.Start(t, harness.WithoutStripe())
	said := importText(t, f, "email,account_expires\na@example.com,2020-01-01\nb@example.com,2999-01-01\nc@example.com,\n").OK()
	assert.Contains(t, said, "so disabled: 1.")
	assert.Contains(t, said, "would have expired later, and stays open here: 1.")
}

func TestRowsOfOneUserMeetAcrossBatches(t *testing.T) {
	t.Parallel()
	const users = 1000
	f, file := harness.Start(t, harness.WithoutStripe()), &strings.Builder{}
	file.WriteString("email,org\n")
	for i := range 2 * users {
		fmt.Fprintf(file, "user%d@example.com,Org %d\n", i%users, i/users)
	}
	assert.Contains(t, importText(t, f, file.String()).OK(), "Imported 1000 users, 2 organizations and 2000 memberships.")
	assert.Equal(t, []int{users, 2 * users}, []int{f.Count("users"), f.Count("memberships")})
}

func TestASupabaseUserWhoAlsoComesBySAMLIsOneUser(t *testing.T) {
	t.Parallel()
	f := harness.Start(t, harness.WithoutStripe())
	importText(t, f, "id,email,encrypted_password,email_confirmed_at,is_sso_user\n1,open@example.com,,2024-03-01,t\n2,open@example.com,"+
		hashOf(t)+",2024-03-01,f\n").OK()
	assert.Equal(t, "2", as(f, "", "open@example.com").Login().User.ExternalID)
}
