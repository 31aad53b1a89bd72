package httpserver

import (
	"bytes"
	"context"
	"errors"
	"io"
	"mime/multipart"
	"net/url"
	"time"

	"github.com/gofiber/fiber/v2"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports"
)

const (
	// maxUpload leaves room for a file that is a little too large, whose form can then be shown again.
	maxUpload     = ports.MaxPictureBytes + 1<<20
	uploadTimeout = time.Minute
	// stopGrace is how long an upload may go on once the server is stopping.
	stopGrace = 5 * time.Second
)

var (
	errNoUpload = fault.New(fault.KindMalformed, "MALFORMED_REQUEST", `Send the image as multipart/form-data, in the field "file".`).
			On("file")
	errFileTooLarge = fault.New(fault.KindTooLarge, ErrTooLarge.Code, "Use a file of at most 5 MiB.").On("file")
)

// Upload is a multipart form.
type Upload struct {
	// File is the field "file", and empty where that is missing.
	File   []byte
	Fields url.Values
}

// ReadUpload is ReadBody for a multipart form, which may arrive slowly. The request's time starts anew once it is
// here, so read UserContext again afterwards.
func (s *Server) ReadUpload(c *fiber.Ctx, callerID string) (Upload, error) {
	boundary := string(c.Request().Header.MultipartFormBoundary())
	if boundary == "" {
		return Upload{}, errNoUpload
	}
	if in, _ := c.Locals(intakeKey{}).(*intake); in != nil && !in.complete {
		// Where a deadline cannot be set, the connection is gone, which the next read finds.
		conn := c.Context().Conn()
		_ = conn.SetReadDeadline(time.Now().Add(uploadTimeout))
		defer context.AfterFunc(s.serving, func() { _ = conn.SetReadDeadline(time.Now().Add(stopGrace)) })()
		if err := s.ReadBody(c, callerID, maxUpload); errors.Is(err, ErrTooLarge) {
			return Upload{}, errFileTooLarge
		} else if err != nil {
			return Upload{}, err
		}
		ctx, cancel := context.WithTimeout(context.WithoutCancel(c.UserContext()), requestTimeout)
		in.releases = append(in.releases, cancel)
		c.SetUserContext(ctx)
	}
	return parseUpload(c.Request().Body(), boundary)
}

func parseUpload(body []byte, boundary string) (Upload, error) {
	const maxParts = 100
	upload, form := Upload{Fields: url.Values{}}, multipart.NewReader(bytes.NewReader(body), boundary)
	for range maxParts {
		part, err := form.NextPart()
		if errors.Is(err, io.EOF) {
			return upload, nil
		}
		if err != nil {
			break
		}
		content, err := io.ReadAll(part)
		if err != nil {
			break
		}
		if name := part.FormName(); name != "file" {
			upload.Fields.Add(name, string(content))
		} else if upload.File == nil {
			upload.File = content
		}
	}
	return Upload{}, errNoUpload
}
