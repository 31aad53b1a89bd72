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

// readForm parses a POST and refuses one that another site caused. A repeat is answered before anything else is
// judged, since the first request may have ended the session that it was sent with.
func (v *Request) readForm(path string, uploads bool) error {
	source := v.core.server.Source(v.HTTP)
	if source == httpserver.SourceForeign {
		return httpserver.ErrCrossSite
	}
	values, err := v.parseBody(uploads)
	if err != nil {
		return err
	}
	v.Frame.Sent = &view.Submission{Path: path, Values: values}
	v.token, v.sentBy = readFormToken(values.Get(tokenField)), v.Actor.Session.ID
	v.sentID = v.formID()
	if _, err := v.repeatAnswer(); err != nil {
		return err
	}
	return v.checkSender(source)
}

// parseBody reads a file only for somebody who is signed in.
func (v *Request) parseBody(uploads bool) (url.Values, error) {
	if uploads && len(v.HTTP.Request().Header.MultipartFormBoundary()) > 0 {
		if !v.SignedIn() {
			return nil, fault.ErrUnauthorized
		}
		upload, err := v.core.server.ReadUpload(v.HTTP, v.Actor.User.ID)
		v.Ctx, v.file = v.HTTP.UserContext(), upload.File
		if fault.Is(err, fault.KindMalformed) {
			return nil, errUnreadable
		}
		return upload.Fields, err
	}
	body := v.HTTP.Request().Body()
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
func (v *Request) File() []byte { return v.file }

// Field reads the form, or else the query.
func (v *Request) Field(name string) string {
	if sent := v.Frame.Sent; sent != nil && sent.Values.Has(name) {
		return sent.Values.Get(name)
	}
	return v.Frame.Query.Get(name)
}

// Given is nil for a field that the form does not have. In a form that is mounted with Route.Edit, it is also nil
// for one that the user left as it was shown.
func (v *Request) Given(name string) *string {
	if v.Frame.Sent == nil || !v.Frame.Sent.Values.Has(name) || v.leftAlone(name) {
		return nil
	}
	return new(v.Frame.Sent.Values.Get(name))
}

// GivenCheckbox is Given for a checkbox, which a browser leaves out unless it is ticked.
func (v *Request) GivenCheckbox(name string) *bool {
	if v.leftAlone(name) {
		return nil
	}
	return new(v.Checked(name))
}

func (v *Request) leftAlone(name string) bool { return v.route.edits && v.Frame.Sent.Untouched(name) }

// Checked reads a checkbox.
func (v *Request) Checked(name string) bool { return v.Field(name) == "true" }
