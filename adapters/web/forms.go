package web

import (
	"net/url"

	"github.com/foyer-project/foyer/adapters/httpserver"
	"github.com/foyer-project/foyer/adapters/web/internal/view"
	"github.com/foyer-project/foyer/domain/fault"
)

const (
	maxFormBytes = 64 << 10
	formPurpose  = "form"
	tokenField   = "csrf"
)

var (
	errFormTooLarge = fault.New(fault.KindTooLarge, httpserver.ErrTooLarge.Code, "The form is too large. It may have 64 KiB.")
	errUnreadable   = fault.New(fault.KindMalformed, "MALFORMED_REQUEST", "The form could not be read. Reload the page and try again.")
)

// formBinding is what the form token is a keyed digest of. The device cookie ties it to a browser
// before there is a session, which guards the sign-in itself. The session's id makes it useless to
// somebody who managed to plant a device cookie. Nothing is stored, and no open tab goes stale.
func (v *visit) formBinding() []string { return []string{v.caller.DeviceID, v.actor.Session.ID} }

// readForm parses a POST and refuses one that another site caused. A browser says where a request
// was made; only a client that does not needs the token.
func (v *visit) readForm(path string, uploads bool) error {
	source := v.Server.Source(v.c)
	if source == httpserver.SourceForeign {
		return httpserver.ErrCrossSite
	}
	values, err := v.parseBody(uploads)
	if err != nil {
		return err
	}
	if source == httpserver.SourceUnknown && !v.Keyring.Signed(values.Get(tokenField), formPurpose, v.formBinding()...) {
		return httpserver.ErrCrossSite
	}
	v.frame.Sent = &view.Submission{Path: path, Values: values}
	return nil
}

func (v *visit) parseBody(uploads bool) (url.Values, error) {
	if uploads && len(v.c.Request().Header.MultipartFormBoundary()) > 0 {
		form, err := v.c.MultipartForm()
		if err != nil {
			return nil, errUnreadable
		}
		return form.Value, nil
	}
	body := v.c.Request().Body()
	if len(body) > maxFormBytes {
		return nil, errFormTooLarge
	}
	values, err := url.ParseQuery(string(body))
	if err != nil {
		return nil, errUnreadable
	}
	return values, nil
}

// field reads the form, or else the query.
func (v *visit) field(name string) string {
	if value := v.given(name); value != nil {
		return *value
	}
	return v.frame.Query.Get(name)
}

// given is nil for a field that the form does not have.
func (v *visit) given(name string) *string {
	if v.frame.Sent == nil || !v.frame.Sent.Values.Has(name) {
		return nil
	}
	return new(v.frame.Sent.Values.Get(name))
}

func (v *visit) checked(name string) bool { return v.field(name) == "true" }
