// Package fiberguard is package guard's middleware for Fiber.
package fiberguard

import (
	"strings"

	"github.com/gofiber/fiber/v2"

	"github.com/foyer-project/foyer/adapters/guard"
)

// From gives the identity that a guard found for a request.
func From(c *fiber.Ctx) (guard.Identity, bool) { return guard.From(c.UserContext()) }

// RequireUser lets every logged-in user pass, unless their organization is closed to them.
func RequireUser(g *guard.Guard) fiber.Handler { return Require(g, guard.AnyUser) }

// RequireRole lets those pass who hold one of the roles.
func RequireRole(g *guard.Guard, roles ...string) fiber.Handler {
	return Require(g, guard.HasRole(roles...))
}

// RequirePermission lets those pass who hold the permission.
func RequirePermission(g *guard.Guard, permission string) fiber.Handler {
	return Require(g, guard.HasPermission(permission))
}

// RequireFeature lets those pass whose organization's plan has all the features.
func RequireFeature(g *guard.Guard, features ...string) fiber.Handler {
	return Adapt(g.RequireFeature(features...))
}

// Meter counts each request against a quota. It goes after a guard.
func Meter(g *guard.Guard, meter string, amount int64) fiber.Handler {
	return Adapt(g.Meter(meter, amount))
}

// Require lets those pass whom the rule accepts, and answers everybody else in JSON.
func Require(g *guard.Guard, rule guard.Rule) fiber.Handler {
	return func(c *fiber.Ctx) error {
		// Fiber's strings alias a buffer that the next request reuses.
		who, refusal := g.Authorize(c.UserContext(), guard.Request{
			Method: c.Method(), Host: string(c.Request().Host()),
			Header: func(name string) string { return strings.Clone(c.Get(name)) },
			Cookie: func(name string) string { return strings.Clone(c.Cookies(name)) },
		}, rule)
		if refusal == nil {
			c.SetUserContext(guard.NewContext(c.UserContext(), who))
			return c.Next()
		}
		if refusal.Status == fiber.StatusUnauthorized {
			c.Set(fiber.HeaderWWWAuthenticate, "Bearer")
		}
		return c.Status(refusal.Status).JSON(refusal)
	}
}
