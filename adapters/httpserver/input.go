package httpserver

import (
	"github.com/gofiber/fiber/v2"

	"github.com/foyer-project/foyer/domain/page"
)

// Page reads ?limit= and ?cursor=.
func Page(c *fiber.Ctx) (page.Request, error) { return page.Parse(c.Query("limit"), c.Query("cursor")) }
