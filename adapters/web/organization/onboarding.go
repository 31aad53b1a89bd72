package organization

import (
	"cmp"
	"slices"

	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/adapters/web/internal/view"
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/members"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/onboarding"
)

var stepLabels = map[onboarding.Step]string{
	onboarding.Profile: "Your profile", onboarding.Workspace: "Your workspace",
	onboarding.InviteMember: "Invite your team", onboarding.FirstWorkflow: "First workflow",
}

type stepView struct {
	Name   onboarding.Step
	Label  string
	Number int
	Done   bool
}

type checklist struct {
	Steps []stepView
	Done  int
}

func newChecklist(o members.Onboarding) (list checklist) {
	for i, step := range o.Required {
		list.Steps = append(list.Steps, stepView{
			Name: step, Label: cmp.Or(stepLabels[step], view.Words(string(step))), Number: i + 1, Done: o.Done(step),
		})
		if o.Done(step) {
			list.Done++
		}
	}
	return list
}

type wizardView struct {
	checklist
	// Current is zero on the closing screen.
	Current stepView
	Roles   roleChoice
}

func (p *pages) showOnboarding(r *web.Request) error {
	if !r.Frame.Can(string(membership.OrgUpdate)) && r.Frame.Sent == nil {
		return r.GoTo("/dashboard")
	}
	progress, err := p.members.Onboarding(r.Ctx, r.Actor)
	if err != nil {
		return err
	}
	step, err := progress.Required.Parse(r.Field("step"))
	if err != nil {
		step, _ = progress.Next(progress.Required)
	}
	data := wizardView{checklist: newChecklist(progress), Roles: p.roleChoice(r)}
	if i := slices.Index(progress.Required, step); i >= 0 {
		data.Current = data.Steps[i]
	}
	r.Frame.Layout = view.Wide
	return web.Render(r, "organization/onboarding", data)
}

// takeStep does a built-in step's work, which completes it. Other steps are the host app's to do.
func (p *pages) takeStep(r *web.Request) (err error) {
	switch onboarding.Step(r.Field("step")) {
	case onboarding.Profile:
		_, err = p.accounts.UpdateProfile(r.Ctx, r.Actor, r.Profile())
	case onboarding.Workspace:
		_, err = p.teams.Update(r.Ctx, r.Actor, access.Current, p.details(r), r.Proof())
	case onboarding.InviteMember:
		offer, err := p.teams.Invite(r.Ctx, r.Actor, access.Current, r.Field("email"), r.Field("role"), r.Proof())
		return r.DoneAt(err, invitedNotice(offer), p.nextStep(r))
	default:
		return p.skipStep(r)
	}
	return r.Away(p.nextStep(r), err)
}

// skipStep ticks the step off, or somebody who works alone could never finish.
func (p *pages) skipStep(r *web.Request) error {
	_, err := p.teams.CompleteStep(r.Ctx, r.Actor, r.Field("step"))
	return r.Away(p.nextStep(r), err)
}

func (p *pages) nextStep(r *web.Request) string {
	return site.WithQuery("/onboarding", "org", r.Frame.Query.Get("org"))
}
