package api

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"reflect"
	"strings"
	"unicode/utf8"

	"github.com/gofiber/fiber/v2"

	"github.com/foyer-project/foyer/adapters/httpserver"
	"github.com/foyer-project/foyer/application/admin"
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/domain/fault"
)

const (
	maxJSON = 64 << 10

	headerTransport    = "X-Token-Transport"
	headerFactorMethod = "X-Two-Factor-Method"
	headerFactorCode   = "X-Two-Factor-Code"
)

// Request is one call.
type Request struct {
	*fiber.Ctx
	Context context.Context
	site    *site.Site
	Caller  access.Caller
	// asker is nil for the check, where it would double the allocations.
	*asker
	route *Route
}

// asker is who makes a request. The route's guard decides which is set.
type asker struct {
	Actor   access.Actor
	Console admin.Console
	// Shown is the password or refresh token in the body.
	Shown confirmation
}

// BearerToken is empty where the request has none.
func (r *Request) BearerToken() string {
	scheme, token, _ := strings.Cut(r.Get(fiber.HeaderAuthorization), " ")
	if !strings.EqualFold(scheme, "Bearer") {
		return ""
	}
	return strings.TrimSpace(token)
}

// Malformed refuses a request that cannot be read.
func Malformed(message string) *fault.Error {
	return fault.New(fault.KindMalformed, "MALFORMED_REQUEST", message)
}

// JSONBody is the body without a byte order mark.
func (r *Request) JSONBody() []byte { return bytes.TrimPrefix(r.Request().Body(), []byte("\ufeff")) }

// decode reads JSON and nothing else: a form can be posted from any site, but JSON only after a
// preflight. An empty body is an empty object.
func decode[T any](r *Request, into *T) error {
	body := r.JSONBody()
	media, _, _ := strings.Cut(r.Get(fiber.HeaderContentType), ";")
	limit := maxJSON
	if large, ok := reflect.Zero(r.route.in).Interface().(interface{ MaxSize() int }); ok {
		limit = large.MaxSize()
	}
	switch {
	case len(body) == 0:
		return nil
	case len(body) > limit:
		return httpserver.ErrTooLarge
	case !strings.EqualFold(strings.TrimSpace(media), fiber.MIMEApplicationJSON):
		return Malformed("Send the body as JSON, with the header Content-Type: application/json.")
	case !utf8.Valid(body):
		return Malformed("Send the body in UTF-8.")
	}
	err := json.Unmarshal(body, into)
	if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		if wrong.Field == "" {
			return Malformed("Send a JSON object.")
		}
		field := wrong.Field[strings.LastIndex(wrong.Field, ".")+1:]
		return fault.Invalid(field, fmt.Sprintf("Send %s as a JSON %s, not %s.", field, jsonType(wrong.Type), wrong.Value))
	}
	if err != nil {
		return Malformed("The body is not valid JSON: " + err.Error() + ".")
	}
	return nil
}

func jsonType(t reflect.Type) string {
	switch t.Kind() {
	case reflect.Pointer:
		return jsonType(t.Elem())
	case reflect.String:
		return "string"
	case reflect.Bool:
		return "boolean"
	case reflect.Int, reflect.Int64:
		return "integer"
	case reflect.Slice:
		return "array"
	default:
		return "object"
	}
}

// CodeIn moves a wrong-code error to the field name that this route uses.
func CodeIn(field string, err error) error {
	if err != nil && fault.From(err).Details["code"] != "" {
		return fault.From(err).On(field)
	}
	return err
}
