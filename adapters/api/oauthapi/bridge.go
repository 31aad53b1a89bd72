package oauthapi

import (
	"context"
	"maps"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"github.com/gofiber/fiber/v2"

	"github.com/foyer-project/foyer/adapters/httpserver"
	"github.com/foyer-project/foyer/domain/apps"
	"github.com/foyer-project/foyer/domain/fault"
)

const maxForm = 64 << 10

var (
	flows = []apps.Flow{apps.CodeFlow, apps.RefreshFlow, apps.DeviceFlow, apps.MachineFlow}

	errUnsupportedFlow = fault.New(fault.KindMalformed, "unsupported_grant_type",
		"The server's metadata lists the grant types. There is none for passwords.")
)

type callKey struct{}

func callOf(ctx context.Context) call { return ctx.Value(callKey{}).(call) }

// forClients is an endpoint at which an app identifies itself. It adds checks that the library lacks.
func (e *endpoints) forClients(path string) func(call) error {
	return func(c call) error {
		form, err := readForm(c)
		if err != nil {
			return err
		}
		basic := strings.HasPrefix(strings.ToLower(c.Get(fiber.HeaderAuthorization)), "basic ")
		switch flow := apps.Flow(form.Get("grant_type")); {
		case path == tokenPath && flow != "" && !slices.Contains(flows, flow):
			return errUnsupportedFlow
		case form.Has("client_assertion"), !basic && form.Get("client_id") == "",
			!basic && path == introspectPath && form.Get("client_secret") == "":
			return apps.ErrInvalidClient
		}
		return e.delegate(c, path, form)
	}
}

func (e *endpoints) userinfo(c call) error {
	form, err := readForm(c)
	if err != nil {
		return err
	}
	scheme, token, _ := strings.Cut(c.Get(fiber.HeaderAuthorization), " ")
	if strings.EqualFold(scheme, "Bearer") {
		form.Add("access_token", strings.TrimSpace(token))
		c.Request().Header.Del(fiber.HeaderAuthorization)
	}
	if len(form["access_token"]) > 1 {
		return apps.InvalidRequest("Send the access token once.")
	}
	if form.Get("access_token") == "" {
		c.Set(fiber.HeaderWWWAuthenticate, "Bearer")
	}
	return e.delegate(c, userinfoPath, form)
}

// readForm refuses a query, which the library would read too, since secrets there end up in logs.
func readForm(c call) (url.Values, error) {
	body := c.Request().Body()
	media, _, _ := strings.Cut(c.Get(fiber.HeaderContentType), ";")
	switch {
	case len(c.Request().URI().QueryString()) > 0:
		return nil, apps.InvalidRequest("Send no query: parameters go in the body, and an access token in the Authorization header.")
	case len(body) > maxForm:
		return nil, apps.InvalidRequest("The body may have 64 KiB.")
	case len(body) > 0 && !strings.EqualFold(strings.TrimSpace(media), fiber.MIMEApplicationForm):
		return nil, apps.InvalidRequest("Send the body as application/x-www-form-urlencoded.")
	}
	form, err := url.ParseQuery(string(body))
	if err != nil {
		return nil, apps.InvalidRequest("The body is not a well-formed form.")
	}
	// The library takes a name in any letter case, and so would see parameters that these checks do not.
	maps.DeleteFunc(form, func(name string, _ []string) bool { return name != strings.ToLower(name) })
	return form, apps.Single(form)
}

// delegate hands a request to the library, which knows each endpoint by its path below the issuer.
func (e *endpoints) delegate(c call, path string, form url.Values) error {
	request, err := http.NewRequestWithContext(context.WithValue(c.UserContext(), callKey{}, c), http.MethodPost, path, http.NoBody)
	if err != nil {
		return err
	}
	request.Form, request.PostForm = form, form
	request.Header.Set(fiber.HeaderAuthorization, c.Get(fiber.HeaderAuthorization))
	var answer httpserver.Recorder
	e.library().ServeHTTP(&answer, request)
	c.Set(fiber.HeaderPragma, "no-cache")
	return c.Status(answer.Status).Type("json").Send(answer.Bytes())
}
