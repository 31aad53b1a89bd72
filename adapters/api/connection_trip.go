package api

import (
	"cmp"
	"net/http"

	"github.com/gofiber/fiber/v2"

	"github.com/foyer-project/foyer/application/core/login"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/application/sso"
)

func (a *ConnectionRoutes) tripRoutes() []route {
	const org = " /api/auth/sso/orgs/{org}"
	return []route{
		on(anyone, "POST /api/auth/sso/discover", "discoverSso", "Give the link that signs an address in at its organization's provider, by the domain alone", a.discover),
		on(anyone, "GET"+org+"/start", "startConnection", "Send the browser to the organization's provider", a.start).redirects().asks("login_hint", "returnTo", "again", "test"),
		on(anyone, "POST"+org+"/acs", "consumeAssertion", "Where a SAML provider has the browser post its form", a.consume).answers(http.StatusSeeOther),
		on(anyone, "GET"+org+"/callback", "returnFromConnection", "Where a sign-in at the organization's provider ends", a.callback).redirects().asks("state", "code", "error"),
		on(anyone, "GET"+org+"/metadata", "getSamlMetadata", "Describe this service to the organization's SAML provider", a.metadata).writes(fiber.MIMEApplicationXML),
		on(anyone, "GET"+org+"/certificate", "getSamlCertificate", "Give the certificate to which assertions may be encrypted", a.certificate).writes("application/x-pem-file"),
	}
}

type discoverInput struct {
	Email string `json:"email"`
	onward
}

type discoveryBody struct {
	URL *string `json:"url"`
}

func (a *ConnectionRoutes) discover(r *request, in discoverInput) (discoveryBody, error) {
	link, err := a.ConnectionsToo.Discover(r.ctx, r.caller, in.Email)
	return discoveryBody{orNull(link)}, err
}

func (a *ConnectionRoutes) start(r *request, _ none) (raw, error) {
	a.Server.MarkDevice(r.Ctx, &r.caller)
	to, arrival, err := a.Connections.Start(r.ctx, r.caller, r.Params("org"), sso.Intent{
		Hint: r.Query("login_hint"), ReturnTo: cmp.Or(r.Query("returnTo"), r.Query("target_link_uri")), Again: r.QueryBool("again"), TestToken: r.Query("test"),
	})
	return a.lead(r, to, arrival, err)
}

// consume sets no cookie: the browser has left its own out of this request, and would lose it.
func (a *ConnectionRoutes) consume(r *request, _ none) (raw, error) {
	const maxResponse = 2 << 20
	if err := a.Server.ReadBody(r.Ctx, "", maxResponse); err != nil {
		return raw{}, err
	}
	form := r.Request().PostArgs()
	to, arrival, err := a.Connections.Post(r.ctx, r.caller, r.Params("org"), string(form.Peek("SAMLResponse")), string(form.Peek("RelayState")))
	return a.lead(r, to, arrival, err)
}

func (a *ConnectionRoutes) callback(r *request, _ none) (raw, error) {
	arrival, err := a.Connections.Callback(r.ctx, r.caller, r.Params("org"), login.ProviderAnswer{State: r.Query("state"), Code: r.Query("code"), Error: r.Query("error")})
	to := arrival.Results
	if r.caller.ReturnTo = arrival.ReturnTo; err == nil && to == "" {
		to = a.Server.Land(r.Ctx, r.caller, arrival.Outcome)
	}
	return a.lead(r, to, arrival, err)
}

// lead sends the browser on, or to a page that explains a fault by its code alone: the cause is for the owners.
func (a *ConnectionRoutes) lead(r *request, to string, arrival sso.Arrival, err error) (raw, error) {
	status := r.Response().StatusCode()
	if err != nil {
		login := site.WithQuery(a.Site.Link(r.caller.Realm, "/login"), "error", a.Server.Refuse(r.Ctx, err).Code)
		to = cmp.Or(arrival.Results, site.Onward(login, arrival.ReturnTo))
	}
	return raw{}, r.Redirect(to, status)
}

func (a *ConnectionRoutes) metadata(r *request, _ none) (raw, error) {
	document, err := a.Connections.Metadata(r.ctx, r.caller, r.Params("org"))
	if err != nil {
		return raw{}, err
	}
	return raw{}, r.Type("xml").Send(document)
}

func (a *ConnectionRoutes) certificate(r *request, _ none) (raw, error) {
	certificate, err := a.Connections.Certificate(r.ctx, r.caller, r.Params("org"))
	if err != nil {
		return raw{}, err
	}
	r.Attachment("encryption.pem")
	r.Set(fiber.HeaderContentType, "application/x-pem-file")
	return raw{}, r.Send(certificate)
}
