package web

import (
	"github.com/gofiber/fiber/v2"

	"github.com/foyer-project/foyer/adapters/httpserver"
	"github.com/foyer-project/foyer/adapters/web/internal/view"
)

// FixedPage mounts a page that is rendered once, for an anonymous visitor. It uses neither cookies nor the database.
func FixedPage[T any](core *Core, path, name string, data func() (T, error)) {
	send := httpserver.Fixed(fiber.MIMETextHTMLCharsetUTF8, func() ([]byte, error) {
		made, err := data()
		if err != nil {
			return nil, err
		}
		frame := &view.Frame{Layout: view.Wide, Site: core.site, Realm: core.site.Platform(), Here: path, Mailbox: core.config.HasMailbox}
		html, err := view.Render(core.library, name, frame, made)
		return []byte(html), err
	})
	core.server.App.Get(path, func(c *fiber.Ctx) error {
		protect(c)
		return send(c)
	})
}
