package api

import (
	"github.com/gofiber/fiber/v2"

	"github.com/foyer-project/foyer/adapters/httpserver"
	"github.com/foyer-project/foyer/application/maintenance"
	"github.com/foyer-project/foyer/application/teams"
	"github.com/foyer-project/foyer/domain/apikey"
	"github.com/foyer-project/foyer/ports"
)

// OperationRoutes serve probes, metrics, keys, pictures and the API's own description.
type OperationRoutes struct {
	*API
	Upkeep *maintenance.Service
	Teams  *teams.Service
}

// Mount adds the routes.
func (a *OperationRoutes) Mount() { a.addToPlatform("Operations", a.operationRoutes()) }

func (a *OperationRoutes) operationRoutes() []route {
	description := httpserver.Fixed(fiber.MIMEApplicationJSON, a.describeAsJSON)
	openAPI := func(r *request, _ none) (raw, error) { return raw{}, description(r.Ctx) }
	return []route{
		on(anyone, "GET /healthz", "health", "Say that the process runs", health),
		on(anyone, "GET /readyz", "ready", "Say that the database answers", a.ready),
		on(adminOnly, "GET /metrics", "metrics", "Report Prometheus metrics", a.metrics).scope(apikey.Metrics).writes(fiber.MIMETextPlain),
		on(anyone, "GET /.well-known/jwks.json", "getKeySet", "List the keys that verify access tokens", a.keySet),
		on(anyone, "GET /openapi.json", "getOpenApi", "Describe this API", openAPI).writes(fiber.MIMEApplicationJSON),
		on(anyone, "GET /avatars/{key}", "getAvatar", "Serve an organization's picture", a.avatar).writes("image/png"),
	}
}

type healthBody struct {
	Status string `json:"status" enum:"ok"`
}

func health(*request, none) (healthBody, error) { return healthBody{Status: "ok"}, nil }

func (a *OperationRoutes) ready(r *request, _ none) (healthBody, error) {
	return healthBody{Status: "ok"}, a.Upkeep.Ready(r.ctx)
}

// metrics leaves the gauges out while the database is down, when the rest matters most.
func (a *OperationRoutes) metrics(r *request, _ none) (raw, error) {
	var gauges *httpserver.Gauges
	if health, err := r.console.Health(r.ctx); err == nil {
		gauges = new(httpserver.Gauges(health))
	}
	return raw{}, a.Server.WriteMetrics(r.Ctx, gauges)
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

func (a *OperationRoutes) keySet(r *request, _ none) (keySetBody, error) {
	keys, err := a.Upkeep.PublicKeys(r.ctx)
	return keySetBody{Keys: each(keys, func(k ports.PublicKey) keyBody {
		return keyBody{Kty: "EC", Crv: "P-256", Alg: "ES256", Use: "sig", Kid: k.ID, X: k.X, Y: k.Y}
	})}, err
}

func (a *OperationRoutes) avatar(r *request, _ none) (raw, error) {
	picture, err := a.Teams.Avatar(r.ctx, r.Params("key"))
	if err != nil {
		return raw{}, err
	}
	r.Set(fiber.HeaderContentType, picture.ContentType)
	r.Set(fiber.HeaderCacheControl, "public, max-age=31536000, immutable")
	return raw{}, r.Send(picture.Data)
}
