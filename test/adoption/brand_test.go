package adoption

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/bootstrap"
	"github.com/foyer-project/foyer/test/harness"
)

func TestAWrongBrandSettingIsNamedAndFoyerDoesNotStart(t *testing.T) {
	file := func(content string) string {
		path := filepath.Join(t.TempDir(), "logo")
		require.NoError(t, os.WriteFile(path, []byte(content), 0o600))
		return path
	}
	for _, c := range [][3]string{
		{"LOGO_FILE", filepath.Join(t.TempDir(), "absent.png"), "absent.png"}, {"LOGO_FILE", file("%PDF-1.7"), "use a PNG"},
		{"LOGO_FILE", file(harness.Logo(160, 160)[:100]), "damaged"}, {"LOGO_FILE", file("<html></html>"), "use a PNG"},
		{"LOGO_FILE", file(`<svg xmlns="http://www.w3.org/2000/svg" width="100%"/>`), "viewBox"}, {"LOGO_FILE", file("<svg"), "cannot be read"},
		{"BRAND_COLOR", "teal", "hex"}, {"TERMS_URL", "javascript:alert(1)", "address"}, {"PRIVACY_URL", "example.com/privacy", "address"},
		{"SUPPORT_EMAIL", "help", "address"}, {"SIGNUP_FIELDS", "firstName,shoeSize", "shoeSize"}, {"SIGNUP_FIELDS", "none,country", "none"},
		{"CUSTOMERS", "maybe", "on or off"}, {"WHOLESALE", "maybe", "on or off"},
	} {
		_, err := bootstrap.New(bootstrap.Dev(), bootstrap.WithSettings(map[string]string{"DATA_DIR": t.TempDir(), c[0]: c[1]}))
		require.Error(t, err, c)
		assert.Regexp(t, c[0]+": .*"+c[2], err.Error())
	}
}

func TestTheDoctorSaysWhatKeepsTheBrandFromShowing(t *testing.T) {
	f := harness.Start(t, harness.SetFile("LOGO_FILE", "logo.svg", `<svg xmlns="http://www.w3.org/2000/svg" width="4cm" height="1cm"/>`),
		harness.Set("BRAND_COLOR", "#ffd400"), harness.Set("TERMS_URL", "/terms"), harness.Set("CUSTOMERS", "off"))
	printed := f.RunWith(map[string]string{"RATE_LIMITS": "on"}, "doctor").Stdout
	for _, want := range []string{
		"show no SVG", "logo.png too", "ok    Brand colour #ffd400 (links are", "WARN  APP_NAME", "WARN  TERMS_URL, PRIVACY_URL",
		"ok    Customer realms are off",
	} {
		assert.Contains(t, printed, want)
	}
}

func TestExportedTemplatesAreValidOverridesAndAreNeverWrittenOver(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "templates")
	foyer(t, t.TempDir(), nil, "templates", "export", dir).OK()
	for _, name := range []string{"pages/entry/login.html", "mail/welcome.txt"} {
		edited := text(t, filepath.Join(dir, name)) + "Edited by the host."
		require.NoError(t, os.WriteFile(filepath.Join(dir, name), []byte(edited), 0o600))
	}
	assert.Contains(t, foyer(t, t.TempDir(), nil, "templates", "export", dir).Fails(), "is not empty")
	assert.Contains(t, foyer(t, t.TempDir(), nil, "templates", "export").Fails(), "name one folder")

	f := harness.Start(t, harness.Set("TEMPLATES_DIR", dir), harness.Set("BRAND_COLOR", "0f766e"))
	f.SignUp("owner@example.com", "Acme")
	page := string(f.Client().Get("/login").Body)
	assert.Contains(t, page, "Edited by the host.")
	assert.Contains(t, page, "brand/colors.css")
	assert.NotContains(t, page, "favicon.svg", "an unchanged copy does not bring the default icon back")
	f.Mail.Await(t, "owner@example.com", "Edited by the host.")
}
