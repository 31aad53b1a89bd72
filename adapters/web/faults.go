package web

import (
	"github.com/gofiber/fiber/v2"

	"github.com/foyer-project/foyer/domain/fault"
)

type faultView struct {
	*fault.Error
	Status int
}

// errorPage answers what no page took, such as an unknown address.
func (p *pages) errorPage(c *fiber.Ctx, err error) error {
	return p.newVisit(c).showFault(fault.From(err))
}

func (v *visit) showFault(f *fault.Error) error {
	v.frame.Sent = nil
	return render(v, "error", faultView{Error: f, Status: v.c.Response().StatusCode()})
}

// nextStep is the way on from a dead end.
type nextStep struct{ Label, Path string }

type deadLinkView struct {
	*fault.Error
	Next nextStep
}

// deadLink explains a one-time secret that no longer works. Any other error is passed on.
func (v *visit) deadLink(err error, next nextStep) error {
	if !fault.Is(err, fault.KindMalformed) {
		return err
	}
	v.frame.Sent = nil
	return render(v, "entry/dead-link", deadLinkView{Error: v.Server.Refuse(v.c, err), Next: next})
}
