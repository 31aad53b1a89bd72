package web

import (
	"github.com/gofiber/fiber/v2"

	"github.com/foyer-project/foyer/domain/fault"
)

type faultView struct {
	*fault.Error
	Status int
}

// errorPage handles errors outside any page, such as an unknown URL. In an open realm it shows that realm's name, and links back to
// it.
func (core *Core) errorPage(c *fiber.Ctx, err error) error {
	r := core.newRequest(c)
	if caller, err := core.server.CallerByPath(c); err == nil {
		r.Frame.Realm = caller.Realm
	}
	return r.showFault(fault.From(err))
}

func (r *Request) showFault(f *fault.Error) error {
	r.Frame.Sent = nil
	return Render(r, "error", faultView{Error: f, Status: r.HTTP.Response().StatusCode()})
}

// NextStep is the link offered on an error page.
type NextStep struct{ Label, Path string }

type deadLinkView struct {
	*fault.Error
	Next NextStep
}

// DeadLink explains a one-time secret that no longer works. Any other error is passed on.
func (r *Request) DeadLink(err error, next NextStep) error {
	if !fault.Is(err, fault.KindMalformed) {
		return err
	}
	r.Frame.Sent = nil
	return Render(r, "entry/dead-link", deadLinkView{Error: r.core.server.Refuse(r.HTTP, err), Next: next})
}
