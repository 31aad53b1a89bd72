package api

import "reflect"

// readingLargeBody lets a route whose input has a MaxSize read that much, once its guard has admitted the caller.
func (a *API) readingLargeBody(r Route) Route {
	large, ok := reflect.Zero(r.in).Interface().(interface{ MaxSize() int })
	if !ok {
		return r
	}
	run := r.run
	r.run = func(req *Request) error {
		if err := a.server.ReadBody(req.Ctx, req.Actor.User.ID, large.MaxSize()); err != nil {
			return err
		}
		return run(req)
	}
	return r
}
