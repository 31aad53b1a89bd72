package api

import (
	"github.com/gofiber/fiber/v2"
	"github.com/segmentio/encoding/json"
)

// sendCheck writes the same bytes as encoding/json, in less than half the time and straight into the answer's buffer.
func sendCheck[Body checkBody | keyCheckBody](r *request, body *Body) error {
	answer := r.Response()
	encoded, err := appendJSON(answer.SwapBody(nil)[:0], body)
	answer.SwapBody(encoded)
	answer.Header.SetContentType(fiber.MIMEApplicationJSON)
	return err
}

func appendJSON[Body checkBody | keyCheckBody](to []byte, body *Body) ([]byte, error) {
	return json.Append(to, body, json.EscapeHTML|json.SortMapKeys)
}
