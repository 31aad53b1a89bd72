package api

import "reflect"

// readingLargeBody lets a route whose input has a maxSize read that much, once its guard has admitted the caller.
func (a *API) readingLargeBody(r route) route {
	large, ok := reflect.Zero(r.in).Interface().(interface{ maxSize() int })
	if !ok {
		return r
	}
	run := r.run
	r.run = func(req *request) error {
		if err := a.Server.ReadBody(req.Ctx, req.actor.User.ID, large.maxSize()); err != nil {
			return err
		}
		return run(req)
	}
	return r
}
