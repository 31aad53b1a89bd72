package scimapi

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"strconv"
	"strings"

	"github.com/gofiber/fiber/v2"

	"github.com/foyer-project/foyer/adapters/httpserver"
	"github.com/foyer-project/foyer/application/scim"
	"github.com/foyer-project/foyer/domain/directory"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/user"
)

// The values of scimType that the adapter itself gives (RFC 7644, 3.12).
const (
	invalidSyntax = "invalidSyntax"
	invalidFilter = "invalidFilter"
	invalidPath   = "invalidPath"
	noTarget      = "noTarget"
	tooMany       = "tooMany"
)

type errorBody struct {
	Schemas []string `json:"schemas"`
	Status  string   `json:"status"`
	Type    string   `json:"scimType,omitempty"`
	Detail  string   `json:"detail"`
}

// refusal is a 400 with a scimType as its code. Owners read it in a log, so it quotes no value.
func refusal(scimType, format string, args ...any) error {
	return fault.New(fault.KindMalformed, scimType, fmt.Sprintf(format, args...))
}

// refusalIn reads one of the library's own.
func refusalIn(r *httpserver.Recorder) error {
	var body errorBody
	if err := json.Unmarshal(r.Bytes(), &body); err != nil || r.Status == http.StatusInternalServerError {
		return fmt.Errorf("the SCIM library answered %d: %s", r.Status, r.Bytes())
	}
	if r.Status != http.StatusBadRequest {
		return fault.New(fault.KindNotFound, fault.ErrNotFound.Code,
			"There is nothing at this address for that method. Search with GET /Users or GET /Groups.")
	}
	return refusal(body.Type, "%s", body.Detail)
}

func scimType(f *fault.Error) string {
	switch {
	case errors.Is(f, directory.ErrPersonTaken), errors.Is(f, user.ErrEmailTaken):
		return "uniqueness"
	case f.Kind != fault.KindMalformed:
		return ""
	case f.Code == strings.ToUpper(f.Code):
		return "invalidValue"
	}
	return f.Code
}

// refuse answers in SCIM's form, and tells the owners of what they could fix. sync is nil where the token was refused.
func (e *endpoints) refuse(c *fiber.Ctx, sync *scim.Sync, err error) error {
	f := fault.From(err)
	if f.Kind == fault.KindConflict && scimType(f) == "" {
		// Providers take any 409 to mean that the resource exists, and go looking for it.
		f = fault.New(fault.KindForbidden, f.Code, f.Message)
		err = f
	}
	f = e.server.Refuse(c, err)
	status := c.Response().StatusCode()
	// Providers ask for what they expect not to find.
	probe := status == http.StatusNotFound && c.Method() == fiber.MethodGet
	if sync != nil && !probe && status < http.StatusInternalServerError {
		if err := sync.Report(c.UserContext(), action(c)+": "+f.Message); err != nil {
			return e.refuse(c, nil, err)
		}
	}
	if status == http.StatusUnauthorized {
		c.Set(fiber.HeaderWWWAuthenticate, "Bearer")
	}
	return c.JSON(errorBody{
		Schemas: []string{"urn:ietf:params:scim:api:messages:2.0:Error"}, Status: strconv.Itoa(status), Type: scimType(f), Detail: f.Message,
	}, mediaType)
}

// action words a request for an owner.
func action(c *fiber.Ctx) string {
	verb := map[string]string{fiber.MethodGet: "Looking for", fiber.MethodPost: "Adding", fiber.MethodDelete: "Deleting"}[c.Method()]
	collection, _, _ := strings.Cut(strings.Trim(c.Params("*"), "/"), "/")
	return cmp.Or(verb, "Changing") + " " + cmp.Or(map[string]string{"Users": "a user", "Groups": "a group"}[collection], "something else")
}
