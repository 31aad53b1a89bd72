package enterpriseapi

import (
	"cmp"
	"net/http"

	"github.com/gofiber/fiber/v2"

	"github.com/foyer-project/foyer/adapters/api"
	"github.com/foyer-project/foyer/application/core/login"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/application/sso"
)

func (a *ssoRoutes) loginRoutes() []api.Route {
	const org = " /api/auth/sso/orgs/{org}"
	return []api.Route{
		api.On(api.Anyone, "POST /api/auth/sso/discover", "discoverSso",
			"Give the link that signs an address in at its organization's provider, by the domain alone", a.discover),
		api.On(api.Anyone, "GET"+org+"/start", "startConnection", "Send the browser to the organization's provider", a.start).Redirects().
			Asks("login_hint", "returnTo", "again", "test"),
		api.On(api.Anyone, "POST"+org+"/acs", "consumeAssertion", "Where a SAML provider has the browser post its form", a.consume).
			Answers(http.StatusSeeOther),
		api.On(api.Anyone, "GET"+org+"/callback", "returnFromConnection", "Where a sign-in at the organization's provider ends", a.callback).
			Redirects().Asks("state", "code", "error"),
		api.On(api.Anyone, "GET"+org+"/metadata", "getSamlMetadata", "Describe this service to the organization's SAML provider", a.metadata).
			Writes(fiber.MIMEApplicationXML),
		api.On(api.Anyone, "GET"+org+"/certificate", "getSamlCertificate", "Give the certificate to which assertions may be encrypted",
			a.certificate).Writes("application/x-pem-file"),
	}
}

type discoverInput struct {
	Email string `json:"email"`
	api.Onward
}

type discoveryBody struct {
	URL *string `json:"url"`
}

func (a *ssoRoutes) discover(r *api.Request, in discoverInput) (discoveryBody, error) {
	link, err := a.connections.Discover(r.Context, r.Caller, in.Email)
	return discoveryBody{api.OrNull(link)}, err
}

func (a *ssoRoutes) start(r *api.Request, _ api.None) (api.Raw, error) {
	a.server.MarkDevice(r.Ctx, &r.Caller)
	to, arrival, err := a.sso.Start(r.Context, r.Caller, r.Params("org"), sso.Intent{
		Hint: r.Query("login_hint"), ReturnTo: cmp.Or(r.Query("returnTo"), r.Query("target_link_uri")), Again: r.QueryBool("again"),
		TestToken: r.Query("test"),
	})
	return a.redirect(r, to, arrival, err)
}

// consume sets no cookie: the browser left its own out of this cross-site request, and a new one would overwrite it.
func (a *ssoRoutes) consume(r *api.Request, _ api.None) (api.Raw, error) {
	const maxResponse = 2 << 20
	if err := a.server.ReadBody(r.Ctx, "", maxResponse); err != nil {
		return api.Raw{}, err
	}
	form := r.Request().PostArgs()
	to, arrival, err := a.sso.Post(r.Context, r.Caller, r.Params("org"), string(form.Peek("SAMLResponse")), string(form.Peek("RelayState")))
	return a.redirect(r, to, arrival, err)
}

func (a *ssoRoutes) callback(r *api.Request, _ api.None) (api.Raw, error) {
	arrival, err := a.sso.Callback(r.Context, r.Caller, r.Params("org"), login.ProviderAnswer{
		State: r.Query("state"), Code: r.Query("code"), Error: r.Query("error"),
	})
	to := arrival.Results
	if r.Caller.ReturnTo = arrival.ReturnTo; err == nil && to == "" {
		to = a.server.Land(r.Ctx, r.Caller, arrival.Outcome)
	}
	return a.redirect(r, to, arrival, err)
}

// redirect redirects the browser. After an error, the page gets only the error's code, since the cause is for the owners.
func (a *ssoRoutes) redirect(r *api.Request, to string, arrival sso.Arrival, err error) (api.Raw, error) {
	status := r.Response().StatusCode()
	if err != nil {
		login := site.WithQuery(a.site.Link(r.Caller.Realm, "/login"), "error", a.server.Refuse(r.Ctx, err).Code)
		to = cmp.Or(arrival.Results, site.Onward(login, arrival.ReturnTo))
	}
	return api.Raw{}, r.Redirect(to, status)
}

func (a *ssoRoutes) metadata(r *api.Request, _ api.None) (api.Raw, error) {
	document, err := a.sso.Metadata(r.Context, r.Caller, r.Params("org"))
	if err != nil {
		return api.Raw{}, err
	}
	return api.Raw{}, r.Type("xml").Send(document)
}

func (a *ssoRoutes) certificate(r *api.Request, _ api.None) (api.Raw, error) {
	certificate, err := a.sso.Certificate(r.Context, r.Caller, r.Params("org"))
	if err != nil {
		return api.Raw{}, err
	}
	r.Attachment("encryption.pem")
	r.Set(fiber.HeaderContentType, "application/x-pem-file")
	return api.Raw{}, r.Send(certificate)
}
