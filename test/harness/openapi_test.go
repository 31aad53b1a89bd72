package harness

import (
	"net/http"
	"net/http/httptest"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestAnAnswerThatBreaksTheDescriptionIsNoticed(t *testing.T) {
	f := Start(t)
	conforms := func(method, path string, status int, body string) error {
		answer := Response{Status: status, Header: http.Header{"Content-Type": {"application/json"}}, Body: []byte(body)}
		return f.conforms(httptest.NewRequest(method, path, nil), answer)
	}
	assert.NoError(t, conforms("POST", "/org/shop/api/auth/check-email", 200, `{"found":true}`))
	assert.Error(t, conforms("POST", "/org/shop/api/auth/check-email", 200, `{"found":"yes"}`), "a wrong type")
	assert.Error(t, conforms("POST", "/api/auth/check-email", 201, `{"found":true}`), "another status")
	assert.Error(t, conforms("POST", "/api/auth/login", 200, `{"accessToken":"a"}`), "neither alternative")
	assert.Error(t, conforms("GET", "/api/orgs", 200, `{"items":[{}],"nextCursor":null}`), "a wrong item")
	assert.Error(t, conforms("GET", "/api/orgs", 401, `{}`), "a refusal without a code")
	assert.Error(t, conforms("GET", "/api/undescribed", 200, `{}`), "another route")
}
