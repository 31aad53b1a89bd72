package adoption

import (
	"os"
	"path/filepath"
	"regexp"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
)

func TestALostAdminIsRestoredAtTheCommandLine(t *testing.T) {
	t.Parallel()
	f := harness.Start(t)
	lost := f.SignUp("owner@example.com", "Acme")
	lost.EnrolTOTP()
	f.Admin().Post("/api/admin/users/"+lost.User.ID+"/disable", nil).Is(204)
	f.Admin().Post("/api/admin/keys", harness.Body{"name": "CRM", "scopes": []string{"read"}, "expiresAt": time.Now().Add(48 * time.Hour)}).
		Is(201)
	doctor := f.RunWith(map[string]string{"ADMIN_API_KEY": ""}, "doctor").Fails()
	assert.Contains(t, doctor, "Run foyer admin add EMAIL")
	assert.Contains(t, doctor, `The key "CRM" ends on`)
	assert.Contains(t, f.Run("admin", "add", "nobody").Fails(), "Enter an email address")

	printed := f.Run("admin", "add", "Owner@example.com", "--reset-second-factor").OK()
	link := regexp.MustCompile(`http\S+`).FindString(printed)
	lost.Post("/api/auth/reset/confirm", harness.Body{"token": harness.TokenOf(link), "password": harness.Password}).Is(204)
	lost.Login().Get("/api/admin/keys").Fails(403, "MFA_ENROLLMENT_REQUIRED")
	lost.EnrolTOTP()
	lost.Get("/api/admin/keys").Is(200)
	assert.Equal(t, "owner@example.com (active)\n", f.Run("admin", "list").OK())
}

func TestWhatTheHostAttachedSurvivesAnExportAndAnImport(t *testing.T) {
	t.Parallel()
	from := harness.Start(t, harness.WithoutStripe(), harness.Set("TERMS_URL", "https://example.com/terms"))
	owner := from.SignUp("owner@example.com", "Acme")
	attached := harness.Body{
		"externalId": "X-1", "metadata": harness.Body{"note": "a, \"b\"\n", "n": 1.5}, "privateMetadata": harness.Body{"crm": []int{7}},
	}
	from.Admin().Patch("/api/admin/users/"+owner.User.ID, attached).Is(200)
	from.Admin().Patch("/api/admin/orgs/"+owner.Organization.OrgID, attached).Is(200)
	for _, format := range []string{"csv", "json"} {
		to := harness.Start(t, harness.WithoutStripe())
		for _, kind := range []string{"orgs", "users"} {
			file := filepath.Join(t.TempDir(), kind+"."+format)
			require.NoError(t, os.WriteFile(file, []byte(from.Run("export", kind, "--format", format).OK()), 0o600))
			to.Run("import", kind, file).OK()
			read := func(f *harness.Foyer) any {
				return harness.Items[struct {
					Metadata, PrivateMetadata map[string]any
					TermsAgreedAt             time.Time
				}](f.Admin().Get("/api/admin/" + kind + "?externalId=X-1"))[0]
			}
			assert.Equal(t, read(from), read(to), "%s as %s", kind, format)
		}
	}
}
