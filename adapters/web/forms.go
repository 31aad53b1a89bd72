package web

import (
	"net/url"

	"github.com/foyer-project/foyer/adapters/httpserver"
	"github.com/foyer-project/foyer/adapters/web/internal/view"
	"github.com/foyer-project/foyer/domain/fault"
)

const maxQueryBytes = 8 << 10

var (
	errFormTooLarge = fault.New(fault.KindTooLarge, httpserver.ErrTooLarge.Code, "The form is too large. It may have 64 KiB.")
	errUnreadable   = fault.New(fault.KindMalformed, "MALFORMED_REQUEST", "The form could not be read. Reload the page and try again.")
)

// form is what is known of a sent form besides its values.
type form struct {
	route Route
	token formToken
	file  []byte
	// sentID is the same for a repeat, and empty for a form without a token. sentBy is the id of the session.
	sentID, sentBy string
}

// readForm parses a POST and refuses one that another site caused. A repeat is answered before any other check, since the first
// request may have ended the session that it was sent with.
func (r *Request) readForm(path string, uploads bool) error {
	source := r.core.server.Source(r.HTTP)
	if source == httpserver.SourceForeign {
		return httpserver.ErrCrossSite
	}
	values, err := r.parseBody(uploads)
	if err != nil {
		return err
	}
	r.Frame.Sent = &view.Submission{Path: path, Values: values}
	r.token, r.sentBy = readFormToken(values.Get(tokenField)), r.Actor.Session.ID
	r.sentID = r.formID()
	if _, err := r.repeatAnswer(); err != nil {
		return err
	}
	return r.checkSender(source)
}

// parseBody reads a file only for somebody who is logged in.
func (r *Request) parseBody(uploads bool) (url.Values, error) {
	if uploads && len(r.HTTP.Request().Header.MultipartFormBoundary()) > 0 {
		if !r.SignedIn() {
			return nil, fault.ErrUnauthorized
		}
		upload, err := r.core.server.ReadUpload(r.HTTP, r.Actor.User.ID)
		r.Ctx, r.file = r.HTTP.UserContext(), upload.File
		if fault.Is(err, fault.KindMalformed) {
			return nil, errUnreadable
		}
		return upload.Fields, err
	}
	body := r.HTTP.Request().Body()
	if len(body) > httpserver.MaxBody {
		return nil, errFormTooLarge
	}
	values, err := url.ParseQuery(string(body))
	if err != nil {
		return nil, errUnreadable
	}
	return values, nil
}

// File is the form's field "file", and empty where there is none.
func (r *Request) File() []byte { return r.file }

// Field reads the form, or else the query.
func (r *Request) Field(name string) string {
	if sent := r.Frame.Sent; sent != nil && sent.Values.Has(name) {
		return sent.Values.Get(name)
	}
	return r.Frame.Query.Get(name)
}

// Given is nil for a field that the form does not have. In a form that is mounted with Route.Edit, it is also nil
// for one that the user left as it was shown.
func (r *Request) Given(name string) *string {
	if r.Frame.Sent == nil || !r.Frame.Sent.Values.Has(name) || r.leftAlone(name) {
		return nil
	}
	return new(r.Frame.Sent.Values.Get(name))
}

// GivenCheckbox is Given for a checkbox, which a browser leaves out unless it is ticked.
func (r *Request) GivenCheckbox(name string) *bool {
	if r.leftAlone(name) {
		return nil
	}
	return new(r.Checked(name))
}

func (r *Request) leftAlone(name string) bool { return r.route.edits && r.Frame.Sent.Untouched(name) }

// Checked reads a checkbox.
func (r *Request) Checked(name string) bool { return r.Field(name) == "true" }
