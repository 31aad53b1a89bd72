package api

// onward is where a person is on the way to. The mailed link carries it.
type onward struct {
	ReturnTo string `json:"returnTo,omitempty"`
}

func (o onward) lead(r *request) (err error) {
	r.caller.ReturnTo, err = r.site.Target(o.ReturnTo)
	r.actor.ReturnTo = r.caller.ReturnTo
	return err
}

// wayOut asks for the account alone, where the organization or the realm is closed.
type wayOut struct {
	AccountOnly bool `json:"accountOnly,omitempty"`
}

func (w wayOut) ask(r *request) { r.caller.AccountOnly = w.AccountOnly }

// heed takes in the parts of an input that are about the caller rather than the call.
func heed[In any](r *request, in In) error {
	if part, ok := any(in).(interface{ ask(*request) }); ok {
		part.ask(r)
	}
	if part, ok := any(in).(interface{ lead(*request) error }); ok {
		return part.lead(r)
	}
	return nil
}
