package web

import (
	"strings"

	"github.com/gofiber/fiber/v2"

	"github.com/foyer-project/foyer/domain/fault"
)

type faultView struct {
	*fault.Error
	Status int
}

// errorPage answers what no page took, such as an unknown address. Below an open realm it carries
// that realm's name, and leads back into it.
func (p *pages) errorPage(c *fiber.Ctx, err error) error {
	v := p.newVisit(c)
	if rest, inRealm := strings.CutPrefix(c.Path(), "/org/"); inRealm {
		slug, _, _ := strings.Cut(rest, "/")
		if caller, err := p.Server.CallerIn(c, slug); err == nil {
			v.frame.Realm = caller.Realm
		}
	}
	return v.showFault(fault.From(err))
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
