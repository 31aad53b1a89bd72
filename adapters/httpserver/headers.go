package httpserver

import (
	"bytes"
	"fmt"

	"github.com/gofiber/fiber/v2"
)

// escapeHeaders keeps a user's text within its header. Fiber's Set replaces line breaks, but the calls that write
// these two do not, and clients disagree about bytes beyond ASCII in an address.
func escapeHeaders(c *fiber.Ctx) {
	escapeHeader(c, fiber.HeaderLocation, func(r rune) bool { return r <= ' ' || r > '~' })
	escapeHeader(c, fiber.HeaderContentDisposition, func(r rune) bool { return r < ' ' || r > '~' })
}

func escapeHeader(c *fiber.Ctx, name string, unsafe func(rune) bool) {
	value := c.Response().Header.Peek(name)
	if !bytes.ContainsFunc(value, unsafe) {
		return
	}
	var escaped []byte
	for _, b := range value {
		if unsafe(rune(b)) {
			escaped = fmt.Appendf(escaped, "%%%02X", b)
		} else {
			escaped = append(escaped, b)
		}
	}
	c.Response().Header.SetBytesV(name, escaped)
}
