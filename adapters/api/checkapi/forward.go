package checkapi

import (
	"html/template"
	"net/http"
	"strings"
	"unicode"

	"github.com/gofiber/fiber/v2"

	"github.com/foyer-project/foyer/adapters/api"
	"github.com/foyer-project/foyer/adapters/httpserver"
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/text"
)

const headerRequire = "X-Foyer-Require"

const headerRequireFeature = "X-Foyer-Require-Feature"

const headerLoginURL = "X-Foyer-Login-Url"

// errDotSegment is a 403, since nginx turns any error other than 401 and 403 into a 500.
var errDotSegment = fault.New(fault.KindForbidden, "MALFORMED_REQUEST", `Ask for this page by an address without "..".`)

// refusalPage is shown on the host app's origin, where Foyer's styles and scripts are not available.
var refusalPage = template.Must(template.New("").Parse(`<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width"><meta name="color-scheme" content="light dark">
<title>{{.Title}}</title>
<body style="font: 1rem/1.5 system-ui; max-width: 30rem; margin: 15vh auto; padding: 1rem">
<h1>{{.Title}}</h1><p>{{.Message}}</p><p><a href="{{.Account}}">Go to your account</a></p>
`))

func (a *checkRoutes) forwardRoute() api.Route {
	r := api.On(api.MaybeBearer, "GET "+httpserver.ForwardPath, "forward", "The check for reverse proxies", a.forward).
		Asks("redirect").Reads(headerRequire, headerRequireFeature, "X-Forwarded-Proto", "X-Forwarded-Host", "X-Forwarded-Uri").
		OpenWhenClosed().IsCheck()
	r.Below, r.RefusalPage = true, true
	r.Sends = map[int][]string{
		http.StatusOK: identityHeaders, http.StatusFound: {fiber.HeaderLocation}, http.StatusUnauthorized: {headerLoginURL},
	}
	return r
}

func (a *checkRoutes) forward(r *api.Request, _ api.None) (api.Raw, error) {
	// Set every header, since a proxy overwrites a client's forged header only with one that it receives.
	for _, name := range identityHeaders {
		r.Set(name, "")
	}
	if httpserver.HasDotSegment(r.Ctx) {
		return api.Raw{}, a.turnAway(r, errDotSegment)
	}
	if err := a.refuseMisconfigured(r); err != nil {
		return api.Raw{}, a.turnAway(r, err)
	}
	if r.Caller.RealmClosed {
		return api.Raw{}, a.turnAway(r, tenant.ErrSuspended)
	}
	q := access.Question{Permissions: listedIn[membership.Permission](r, headerRequire), Features: listedIn[string](r, headerRequireFeature)}
	if _, err := a.identify(r, q); err != nil {
		return api.Raw{}, a.turnAway(r, err)
	}
	return api.Raw{}, nil
}

// refuseMisconfigured refuses every request from a proxy that states a requirement in a form that the route would ignore.
func (a *checkRoutes) refuseMisconfigured(r *api.Request) error {
	if sent, meant := demandHeader(r, headerRequire, headerRequireFeature); sent != "" {
		return a.misconfigured(r, sent, "Foyer does not read the header "+sent+". Did you mean "+meant+"?")
	}
	for name, value := range httpserver.ProxysQuery(r.Ctx) {
		if name != "redirect" || value != "header" {
			name = text.SalvageLine(name, 60)
			return a.misconfigured(r, name, "This route takes no parameter but redirect=header, and got "+name+". Name permissions in "+
				"the header "+headerRequire+", and features in "+headerRequireFeature+".")
		}
	}
	return nil
}

// misconfigured is a 403, like errDotSegment. It is logged, since nginx shows a page of its own.
func (a *checkRoutes) misconfigured(r *api.Request, field, problem string) error {
	a.log.WarnContext(r.Context, "a proxy's request was refused", "problem", problem)
	return fault.New(fault.KindForbidden, errDotSegment.Code, "The proxy is set up wrongly. "+problem).On(field)
}

// listedIn returns the names in a header, which may repeat and may separate them by commas or spaces.
func listedIn[Name ~string](r *api.Request, header string) (names []Name) {
	for _, line := range r.Request().Header.PeekAll(header) {
		for name := range strings.FieldsFuncSeq(string(line), func(c rune) bool { return c == ',' || unicode.IsSpace(c) }) {
			names = append(names, Name(name))
		}
	}
	return names
}

// turnAway redirects to the login only if nobody is logged in. A logged-in user would come straight back.
func (a *checkRoutes) turnAway(r *api.Request, err error) error {
	stranger, in := fault.Is(err, fault.KindUnauthorized), r.Caller.Realm
	switch {
	case stranger && r.Query("redirect") == "header":
		r.Set(headerLoginURL, a.server.LoginURL(r.Ctx, in))
		return err
	case !strings.Contains(strings.ToLower(r.Get(fiber.HeaderAccept)), fiber.MIMETextHTML):
		return err
	case stranger:
		return r.Redirect(a.server.LoginURL(r.Ctx, in), http.StatusFound)
	}
	refused := a.server.Refuse(r.Ctx, err)
	return refusalPage.Execute(r.Type("html", "utf-8"), struct{ Title, Message, Account string }{
		"You cannot open this page", refused.Message, a.site.Link(in, "/dashboard"),
	})
}
