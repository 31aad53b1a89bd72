package journey

import (
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
)

// traces matches what the person of these tests was known by, and nothing else that is stored.
var traces = regexp.MustCompile(`(?i).{0,60}(zq-first|zq-second|Zqgiven|Zqfamily|4155550132|zq-extra).{0,60}`)

// remains reads what a thief of the disks would find: every table, SQLite's files byte by byte, and the file store.
func remains(t *testing.T, f *foyer) []byte {
	all := []byte(dump(t, f))
	if file, isSQLite := strings.CutPrefix(f.DatabaseURL, "sqlite:"); isSQLite {
		// By a program of its own, since closing the file here would drop this process's locks.
		out, err := exec.Command("sh", "-c", `cat "$0"*`, file).Output()
		require.NoError(t, err)
		all = append(all, out...)
	}
	require.NoError(t, filepath.WalkDir(filepath.Join(f.DataDir, "blobs"), func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		content, err := os.ReadFile(path)
		all = append(append(all, path...), content...)
		return err
	}))
	return all
}

// liveALife takes a buyer through all that stores something about a person.
func liveALife(t *testing.T, f *foyer) *client {
	const first, second = "zq-first@example.com", "zq-second@example.com"
	c := f.Client()
	c.Email, c.Password = first, password
	c.TryLogin(password).Is(401)
	host := f.SignUp(ownerEmail, "Globex")
	withdrawn, _ := host.Invite(first, "viewer")
	host.Delete("/api/orgs/current/invites/"+withdrawn.ID, nil).Is(204)
	c, _ = f.Buy("starter", first, "Acme")
	c.Put("/api/auth/profile", body{
		"firstName": "Zqgiven", "lastName": "Zqfamily", "phone": "+14155550132",
		"contactChannels": []body{{"type": "EMAIL", "value": "zq-extra@example.com"}},
	}).Is(200)
	_, token := host.Invite(first, "owner")
	c.Enter(c.Post("/api/invites/accept", body{"token": token}))
	c.AddMember(userEmail, "viewer")
	c.AddKey()
	c.Upload("/api/orgs/current/avatar", []byte(harness.Logo(64, 64))).Is(200)
	addPasskey(t, f, c)
	viaOIDC(f, c, body{"action": "link"})
	f.Admin().Patch(usersPath+"/"+c.User.ID,
		body{"metadata": body{"name": "Zqgiven"}, "privateMetadata": body{"name": "Zqfamily"}, "externalId": first}).Is(200)
	f.Admin().Post(usersPath+"/"+c.User.ID+"/impersonate", body{"reason": "Zqgiven called"}).Is(200)
	f.Admin().Impersonate(c)
	c.Post("/api/auth/change-email", body{"email": second, "password": password}).Is(202)
	c.Post("/api/auth/change-email/confirm", body{"token": f.Token(second, "/confirm-email")}).Is(204)
	c.Email = second
	c.TryLogin(otherPassword).Is(401)
	resetToken(f, c)
	f.SignUp(numbered(1), "Initech").Invite(second, "viewer")
	f.Admin().Post("/api/admin/admins", body{"email": adminEmail}).Is(201)
	f.Admin().Post("/api/admin/admins", body{"email": second}).Is(201)
	c = f.SignInAdmin(c.Email, c.Password)
	c.Impersonate(host)
	f.Idle()
	return c
}

func TestAfterErasureNoTraceOfAUserIsStored(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		c := liveALife(t, f)
		c.StepUp("RECOVERY", f.RecoveryCode(c.Email)).Delete("/api/auth/account", nil).Is(204)
		events := f.Count("events")

		f.Clock.Advance(2*day - time.Minute)
		f.CleanUp()
		assert.Contains(t, string(remains(t, f)), "Zqfamily")
		f.Clock.Advance(time.Minute)
		f.CleanUp()
		assert.Empty(t, traces.FindAllString(string(remains(t, f)), 20))

		assert.Greater(t, f.Count("events"), events, "the log keeps its entries")
		assert.Contains(t, string(f.Admin().Get("/api/admin/audit?userId="+c.User.ID).Body), "account.erased")
		assert.Contains(t, string(remains(t, f)), ownerEmail)
	}, harness.WithSSO(), harness.WithWebhooks(), harness.Set("ERASE_AFTER", "2d"))
}

func TestAUsersExportHasTheirDataAndNoSecret(t *testing.T) {
	f := start(t, harness.WithSSO())
	c := liveALife(t, f)
	file := c.Get("/api/auth/export").Is(200)
	export := harness.As[struct {
		User                                    harness.User
		Organizations, Invitations, Credentials []struct{ Name, Type string }
		Mail, Activity, Sessions                []struct{}
	}](file)

	assert.Equal(t, []string{c.Email, "Zqfamily", "+14155550132"}, []string{export.User.Email, export.User.LastName, export.User.Phone})
	assert.ElementsMatch(t, []string{"Acme", "Globex", "Initech"},
		pluck(append(export.Organizations, export.Invitations...), func(o struct{ Name, Type string }) string { return o.Name }))
	assert.Equal(t, []string{"passkey", "sso", "key"}, pluck(export.Credentials, func(o struct{ Name, Type string }) string { return o.Type }))
	assert.Equal(t, f.Count("events WHERE user_id = '"+c.User.ID+"'"), len(export.Activity), "the export itself is the newest")
	assert.NotEmpty(t, export.Mail)
	assert.Len(t, export.Sessions, 1)
	assert.NotRegexp(t, `argon2|privateMetadata|foyer_ok_|`+ownerEmail, string(file.Body))
}
