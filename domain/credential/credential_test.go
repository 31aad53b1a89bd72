package credential_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/domain/credential"
)

func TestCodesAreTakenAsPeopleTypeThem(t *testing.T) {
	for typed, want := range map[string]string{" 123 456\n": "123456", "123\u00a0456": "123456", "abc-def\u2013ghj": "ABCDEFGHJ"} {
		assert.Equal(t, want, credential.NormalizeCode(typed))
	}
}

func TestAMethodIsReadInAnyCaseOrLeftOut(t *testing.T) {
	for typed, want := range map[string]credential.Method{
		" totp": credential.TOTP, "Recovery": credential.Recovery, "": credential.Email, "sms": "",
	} {
		got, err := credential.ParseMethod(typed, credential.Email)
		assert.Equal(t, want, got)
		assert.Equal(t, want == "", err != nil)
	}
}
