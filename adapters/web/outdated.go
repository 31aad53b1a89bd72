package web

import (
	"maps"
	"strings"

	"github.com/valyala/fasthttp"

	"github.com/foyer-project/foyer/domain/fault"
)

// refuseOutdated compares what a form showed with what its page would show now. So a form that is filled in from
// stored values cannot undo a change that its user never saw.
func (r Route) refuseOutdated(req *Request) error {
	sent := req.Frame.Sent
	if r.audience == Anybody || r.edits || !sent.ShowedValues() {
		return nil
	}
	frame, rehearsal := *req.Frame, *req
	frame.Sent, frame.Query, rehearsal.Frame = nil, maps.Clone(frame.Query), &frame
	var untouched fasthttp.Response
	req.HTTP.Response().CopyTo(&untouched)
	err := r.show(&rehearsal)
	untouched.CopyTo(req.HTTP.Response())
	if fault.Is(err, fault.KindInternal) || fault.Is(err, fault.KindUnavailable) {
		return err
	}
	// If the page itself now fails, it shows no values, and the form's use case reports why.
	if changes := frame.ChangedSince(sent); len(changes) > 0 {
		return fault.OutOfDate(strings.Join(changes, ", and "))
	}
	return nil
}
