package api

// Onward is where to send the user afterwards. The emailed link carries it.
type Onward struct {
	ReturnTo string `json:"returnTo,omitempty"`
}

func (o Onward) lead(r *Request) (err error) {
	r.Caller.ReturnTo, err = r.site.Target(o.ReturnTo)
	r.Actor.ReturnTo = r.Caller.ReturnTo
	return err
}

// WayOut asks for an account-only session, if the organization or the realm is closed.
type WayOut struct {
	AccountOnly bool `json:"accountOnly,omitempty"`
}

func (w WayOut) ask(r *Request) { r.Caller.AccountOnly = w.AccountOnly }

// applyCallerFields copies an input's Onward and WayOut fields to the request's Caller.
func applyCallerFields[In any](r *Request, in In) error {
	if part, ok := any(in).(interface{ ask(*Request) }); ok {
		part.ask(r)
	}
	if part, ok := any(in).(interface{ lead(*Request) error }); ok {
		return part.lead(r)
	}
	return nil
}
