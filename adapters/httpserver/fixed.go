package httpserver

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"errors"
	"fmt"
	"runtime/debug"
	"sync"

	"github.com/gofiber/fiber/v2"
)

type fixedAnswer struct {
	plain, gzipped []byte
	etag           string
}

// Fixed serves a large answer that is the same for everybody while the process runs. It is built at the
// first request, so an idle server does not hold it, and each later one costs no more than sending it.
func Fixed(contentType string, build func() ([]byte, error)) fiber.Handler {
	once := sync.OnceValues(func() (fixedAnswer, error) {
		// Building leaves ten times the answer in garbage, which a quiet server would keep for minutes.
		defer debug.FreeOSMemory()
		plain, err := build()
		var gzipped bytes.Buffer
		packer := gzip.NewWriter(&gzipped)
		_, unwritten := packer.Write(plain)
		err = errors.Join(err, unwritten, packer.Close())
		return fixedAnswer{plain, gzipped.Bytes(), fmt.Sprintf(`W/"%.12x"`, sha256.Sum256(plain))}, err
	})
	return func(c *fiber.Ctx) error {
		answer, err := once()
		if err != nil {
			return err
		}
		c.Set(fiber.HeaderContentType, contentType)
		c.Set(fiber.HeaderCacheControl, "no-cache")
		c.Set(fiber.HeaderETag, answer.etag)
		c.Vary(fiber.HeaderAcceptEncoding)
		switch {
		case c.Get(fiber.HeaderIfNoneMatch) == answer.etag:
			c.Status(fiber.StatusNotModified)
			return nil
		case c.Request().Header.HasAcceptEncoding("gzip"):
			c.Set(fiber.HeaderContentEncoding, "gzip")
			return c.Send(answer.gzipped)
		}
		return c.Send(answer.plain)
	}
}
