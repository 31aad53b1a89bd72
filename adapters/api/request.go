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

// request is one call.
type request struct {
	*fiber.Ctx
	ctx    context.Context
	site   *site.Site
	caller access.Caller
	// A check has no asker, which would be half of all that it allocates.
	*asker
	route *route
}

// asker is who makes a request. The route's guard decides which is set.
type asker struct {
	actor   access.Actor
	console admin.Console
	// shown is what the body holds in order to show who is asking.
	shown confirmation
}

func (r *request) token() string {
	scheme, token, _ := strings.Cut(r.Get(fiber.HeaderAuthorization), " ")
	if !strings.EqualFold(scheme, "Bearer") {
		return ""
	}
	return strings.TrimSpace(token)
}

func malformed(message string) *fault.Error {
	return fault.New(fault.KindMalformed, "MALFORMED_REQUEST", message)
}

func (r *request) body() []byte { return bytes.TrimPrefix(r.Request().Body(), []byte("\ufeff")) }

// decode reads JSON and nothing else: a form can be posted from any site, but JSON only after a
// preflight. An empty body is an empty object.
func decode[T any](r *request, into *T) error {
	body := r.body()
	media, _, _ := strings.Cut(r.Get(fiber.HeaderContentType), ";")
	limit := maxJSON
	if large, ok := reflect.Zero(r.route.in).Interface().(interface{ maxSize() int }); ok {
		limit = large.maxSize()
	}
	switch {
	case len(body) == 0:
		return nil
	case len(body) > limit:
		return httpserver.ErrTooLarge
	case !strings.EqualFold(strings.TrimSpace(media), fiber.MIMEApplicationJSON):
		return malformed("Send the body as JSON, with the header Content-Type: application/json.")
	case !utf8.Valid(body):
		return malformed("Send the body in UTF-8.")
	}
	err := json.Unmarshal(body, into)
	if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		if wrong.Field == "" {
			return malformed("Send a JSON object.")
		}
		field := wrong.Field[strings.LastIndex(wrong.Field, ".")+1:]
		return fault.Invalid(field, fmt.Sprintf("Send %s as a JSON %s, not %s.", field, jsonType(wrong.Type), wrong.Value))
	}
	if err != nil {
		return malformed("The body is not valid JSON: " + err.Error() + ".")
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

// codeIn moves the detail of a wrong code to the field in which this route takes it.
func codeIn(field string, err error) error {
	if err != nil && fault.From(err).Details["code"] != "" {
		return fault.From(err).On(field)
	}
	return err
}
