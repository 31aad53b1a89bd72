package web

import (
	"github.com/gofiber/fiber/v2"

	"github.com/foyer-project/foyer/domain/fault"
)

type faultView struct {
	*fault.Error
	Status int
}

// errorPage answers what no page took, such as an unknown address. Below an open realm it carries
// that realm's name, and leads back into it.
func (p *Core) errorPage(c *fiber.Ctx, err error) error {
	v := p.newVisit(c)
	if caller, err := p.server.CallerByPath(c); err == nil {
		v.Frame.Realm = caller.Realm
	}
	return v.showFault(fault.From(err))
}

func (v *Request) showFault(f *fault.Error) error {
	v.Frame.Sent = nil
	return Render(v, "error", faultView{Error: f, Status: v.HTTP.Response().StatusCode()})
}

// NextStep is the way on from a dead end.
type NextStep struct{ Label, Path string }

type deadLinkView struct {
	*fault.Error
	Next NextStep
}

// DeadLink explains a one-time secret that no longer works. Any other error is passed on.
func (v *Request) DeadLink(err error, next NextStep) error {
	if !fault.Is(err, fault.KindMalformed) {
		return err
	}
	v.Frame.Sent = nil
	return Render(v, "entry/dead-link", deadLinkView{Error: v.core.server.Refuse(v.HTTP, err), Next: next})
}
