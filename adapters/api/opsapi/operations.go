// Package opsapi has the routes for health, metrics, public keys and the API's own description.
package opsapi

import (
	"github.com/gofiber/fiber/v2"

	"github.com/foyer-project/foyer/adapters/api"
	"github.com/foyer-project/foyer/adapters/httpserver"
	"github.com/foyer-project/foyer/application/maintenance"
	"github.com/foyer-project/foyer/application/teams"
	"github.com/foyer-project/foyer/domain/apikey"
	"github.com/foyer-project/foyer/ports"
)

// operationRoutes serve probes, metrics, keys, pictures and the API's own description.
type operationRoutes struct {
	*api.API
	server      *httpserver.Server
	maintenance *maintenance.Service
	teams       *teams.Service
}

// Mount adds the routes.
func Mount(core *api.API, server *httpserver.Server, maintenance *maintenance.Service, teams *teams.Service) {
	a := &operationRoutes{core, server, maintenance, teams}
	a.AddToPlatform("Operations", a.operationRoutes())
}

func (a *operationRoutes) operationRoutes() []api.Route {
	description := httpserver.Fixed(fiber.MIMEApplicationJSON, a.DescribeAsJSON)
	openAPI := func(r *api.Request, _ api.None) (api.Raw, error) { return api.Raw{}, description(r.Ctx) }
	return []api.Route{
		api.On(api.Anyone, "GET /healthz", "health", "Say that the process runs", health),
		api.On(api.Anyone, "GET /readyz", "ready", "Say that the database answers", a.ready),
		api.On(api.AdminOnly, "GET /metrics", "metrics", "Report Prometheus metrics", a.metrics).Scope(apikey.Metrics).
			Writes(fiber.MIMETextPlain),
		api.On(api.Anyone, "GET /.well-known/jwks.json", "getKeySet", "List the keys that verify access tokens", a.keySet),
		api.On(api.Anyone, "GET /openapi.json", "getOpenApi", "Describe this API", openAPI).Writes(fiber.MIMEApplicationJSON),
		api.On(api.Anyone, "GET /avatars/{key}", "getAvatar", "Serve an organization's picture", a.avatar).Writes("image/png"),
	}
}

type healthBody struct {
	Status string `json:"status" enum:"ok"`
}

func health(*api.Request, api.None) (healthBody, error) { return healthBody{Status: "ok"}, nil }

func (a *operationRoutes) ready(r *api.Request, _ api.None) (healthBody, error) {
	return healthBody{Status: "ok"}, a.maintenance.Ready(r.Context)
}

// metrics leaves the gauges out while the database is down, when the rest matters most.
func (a *operationRoutes) metrics(r *api.Request, _ api.None) (api.Raw, error) {
	var gauges *httpserver.Gauges
	if health, err := r.Console.Health(r.Context); err == nil {
		gauges = new(httpserver.Gauges(health))
	}
	return api.Raw{}, a.server.WriteMetrics(r.Ctx, gauges)
}

type keyBody struct {
	Kty string `json:"kty"`
	Crv string `json:"crv"`
	Alg string `json:"alg"`
	Use string `json:"use"`
	Kid string `json:"kid"`
	X   string `json:"x"`
	Y   string `json:"y"`
}

type keySetBody struct {
	Keys []keyBody `json:"keys"`
}

func (a *operationRoutes) keySet(r *api.Request, _ api.None) (keySetBody, error) {
	keys, err := a.maintenance.PublicKeys(r.Context)
	return keySetBody{Keys: api.Each(keys, func(k ports.PublicKey) keyBody {
		return keyBody{Kty: "EC", Crv: "P-256", Alg: "ES256", Use: "sig", Kid: k.ID, X: k.X, Y: k.Y}
	})}, err
}

func (a *operationRoutes) avatar(r *api.Request, _ api.None) (api.Raw, error) {
	picture, err := a.teams.Avatar(r.Context, r.Params("key"))
	if err != nil {
		return api.Raw{}, err
	}
	r.Set(fiber.HeaderContentType, picture.ContentType)
	r.Set(fiber.HeaderCacheControl, "public, max-age=31536000, immutable")
	return api.Raw{}, r.Send(picture.Data)
}
