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
		list.Steps = append(list.Steps, stepView{Name: step, Label: cmp.Or(stepLabels[step], view.Words(string(step))), Number: i + 1, Done: o.Done(step)})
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

func (p *pages) showOnboarding(v *web.Request) error {
	if !v.Frame.Can(string(membership.OrgUpdate)) && v.Frame.Sent == nil {
		return v.GoTo("/dashboard")
	}
	progress, err := p.members.Onboarding(v.Ctx, v.Actor)
	if err != nil {
		return err
	}
	step, err := progress.Required.Parse(v.Field("step"))
	if err != nil {
		step, _ = progress.Next(progress.Required)
	}
	data := wizardView{checklist: newChecklist(progress), Roles: p.roleChoice(v)}
	if i := slices.Index(progress.Required, step); i >= 0 {
		data.Current = data.Steps[i]
	}
	v.Frame.Layout = view.Wide
	return web.Render(v, "organization/onboarding", data)
}

// takeStep does what a step asks for, which completes it. The work of any other is the host app's.
func (p *pages) takeStep(v *web.Request) (err error) {
	switch onboarding.Step(v.Field("step")) {
	case onboarding.Profile:
		_, err = p.accounts.UpdateProfile(v.Ctx, v.Actor, v.Profile())
	case onboarding.Workspace:
		_, err = p.teams.Update(v.Ctx, v.Actor, access.Current, p.details(v), v.Proof())
	case onboarding.InviteMember:
		offer, err := p.teams.Invite(v.Ctx, v.Actor, access.Current, v.Field("email"), v.Field("role"), v.Proof())
		return v.DoneAt(err, invitedNotice(offer), p.nextStep(v))
	default:
		return p.skipStep(v)
	}
	return v.Away(p.nextStep(v), err)
}

// skipStep ticks the step off, or somebody who works alone could never finish.
func (p *pages) skipStep(v *web.Request) error {
	_, err := p.teams.CompleteStep(v.Ctx, v.Actor, v.Field("step"))
	return v.Away(p.nextStep(v), err)
}

func (p *pages) nextStep(v *web.Request) string {
	return site.WithQuery("/onboarding", "org", v.Frame.Query.Get("org"))
}
