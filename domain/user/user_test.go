package user_test

import (
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/domain/user"
)

func TestPasswordsHaveEightTo256CharactersOfAnyScript(t *testing.T) {
	for password, allowed := range map[string]bool{
		"1234567": false, "abcdefgh": true, "пароль!": false, "密码密码密码密码": true, "\xff\xfeabcdefgh": false,
		strings.Repeat("e\u0301", 7): false, strings.Repeat("ж", 256): true, strings.Repeat("a", 257): false,
	} {
		assert.Equal(t, allowed, user.PolicyLength.Check(password) == nil, "%q", password)
	}
}

func TestCompositionDemandsBothCasesAndADigit(t *testing.T) {
	for password, allowed := range map[string]bool{
		"Abcdefg1": true, "Пароль123": true, "abcdefg1": false, "ABCDEFG1": false, "Abcdefgh": false,
	} {
		assert.Equal(t, allowed, user.PolicyComposition.Check(password) == nil, password)
	}
}

func TestTheSameKeystrokesMakeTheSamePassword(t *testing.T) {
	assert.Equal(t, user.NormalizePassword("caf\u00e9 12"), user.NormalizePassword("cafe\u0301 １２"))
	assert.Equal(t, " Spaced ", user.NormalizePassword(" Spaced "))
}

func TestAnAccountGoesFromUnverifiedToDeleted(t *testing.T) {
	u := user.User{PasswordHash: "hash", Phone: "+14155550132", Contested: true, TOTPEnabled: true}
	assert.Equal(t, user.Unverified, u.State())
	u.Verify()
	assert.Equal(t, user.Active, u.State())
	assert.False(t, u.Contested || u.Blocked())
	u.Disabled = true
	assert.Equal(t, user.Disabled, u.State())
	assert.True(t, u.Blocked())
	u.Delete(time.Unix(1, 0))
	assert.Equal(t, user.Deleted, u.State())
	assert.False(t, u.HasPassword() || u.HasSecondFactor())
	assert.Empty(t, u.Phone)
}

func TestAFullNameReadsAsItWasTyped(t *testing.T) {
	for _, name := range []string{"One", "One Two", "One van der Two"} {
		var u user.User
		u.SetFullName(name)
		assert.Equal(t, "One", u.FirstName)
		assert.Equal(t, name, u.DisplayName())
	}
	assert.Equal(t, "a@example.com", user.User{Email: "a@example.com"}.DisplayName())
}
