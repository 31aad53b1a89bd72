package oauthapi

import (
	"errors"
	"strings"

	"github.com/gofiber/fiber/v2"
	"github.com/zitadel/oidc/v3/pkg/oidc"

	"github.com/foyer-project/foyer/domain/apps"
	"github.com/foyer-project/foyer/domain/fault"
)

// refuse sets the status and the headers for an error, and gives its body.
func (e *endpoints) refuse(c *fiber.Ctx, err error) *oidc.Error {
	f := e.server.Refuse(c, err)
	switch {
	case errors.Is(f, apps.ErrInvalidClient):
		c.Set(fiber.HeaderWWWAuthenticate, `Basic realm="apps"`)
	case errors.Is(f, apps.ErrInvalidToken), errors.Is(f, apps.ErrNoOpenID):
		c.Set(fiber.HeaderWWWAuthenticate, `Bearer error="`+f.Code+`"`)
	}
	body := &oidc.Error{Description: strings.Map(permitted, f.Message)}
	setCode(&body.ErrorType, protocolCode(f))
	return body
}

// protocolCode keeps an OAuth error code, which is in lower case, and maps one of Foyer's to the nearest OAuth one.
func protocolCode(f *fault.Error) string {
	switch {
	case f.Code == strings.ToLower(f.Code):
		return f.Code
	case f.Kind == fault.KindUnavailable, f.Kind == fault.KindRateLimited:
		return "temporarily_unavailable"
	case f.Kind == fault.KindInternal:
		return "server_error"
	}
	return "invalid_request"
}

// setCode fills a field whose type the library does not export.
func setCode[Code ~string](field *Code, code string) { *field = Code(code) }

// permitted replaces the characters that an error_description may not have, since some messages quote the request.
func permitted(r rune) rune {
	if r < ' ' || r > '~' || r == '"' || r == '\\' {
		return '?'
	}
	return r
}
