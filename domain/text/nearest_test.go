package text_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/domain/text"
)

func TestNearestFindsTheNameThatWasMeant(t *testing.T) {
	known := []string{"permission", "role", "roles", "org", "expiresAt", "SIGNUP"}
	for typed, meant := range map[string]string{
		"permision": "permission", "permissions": "permission", "premisson": "permission", "expires_at": "expiresAt",
		"Expires At": "expiresAt", "SIGN_UP": "SIGNUP", "rloe": "role", "roles": "roles", "ORG": "org",
		"orb": "", "page": "", "": "", "submission": "", "expired_on": "", strings.Repeat("x", 1<<20): "",
	} {
		got, found := text.Nearest(typed, known)
		assert.Equal(t, meant, got, "%.20s", typed)
		assert.Equal(t, meant != "", found, "%.20s", typed)
	}
}

func TestNearestByWordLeavesOtherWordsAlone(t *testing.T) {
	known := []string{"APP_URL", "TRUSTED_PROXIES", "email_verified", "org:delete"}
	for typed, meant := range map[string]string{
		"APP_ULR": "APP_URL", "appUrl": "APP_URL", "TRUSTED_PROXY": "TRUSTED_PROXIES", "emailVerifed": "email_verified",
		"emailverifed": "email_verified", "orgs.delete": "org:delete", "API_URL": "", "MY_APP_URL": "", "tag:delete": "", "": "",
	} {
		got, _ := text.NearestByWord(typed, known)
		assert.Equal(t, meant, got, typed)
	}
}
