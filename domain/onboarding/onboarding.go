// Package onboarding holds an organization's progress through its first steps.
package onboarding

import (
	"slices"
	"strings"
	"time"

	"github.com/foyer-project/foyer/domain/fault"
)

// Step names one thing to do. The host can add their own.
type Step string

// The default steps.
const (
	Profile       Step = "profile"
	Workspace     Step = "workspace"
	InviteMember  Step = "invite_member"
	FirstWorkflow Step = "first_workflow"
)

// Steps lists the required steps in order.
type Steps []Step

// DefaultSteps are used unless the host replaces them.
func DefaultSteps() Steps { return Steps{Profile, Workspace, InviteMember, FirstWorkflow} }

// Parse reads the name of a required step.
func (s Steps) Parse(raw string) (Step, error) {
	if step := Step(strings.ToLower(strings.TrimSpace(raw))); slices.Contains(s, step) {
		return step, nil
	}
	names := make([]string, len(s))
	for i, step := range s {
		names[i] = string(step)
	}
	return "", fault.Invalid("step", "Choose one of these steps: "+strings.Join(names, ", ")+".")
}

// Progress is what an organization has done so far.
type Progress struct {
	OrgID       string
	Completed   []Step
	CompletedAt time.Time
}

// Done reports whether a step is complete.
func (p Progress) Done(step Step) bool { return slices.Contains(p.Completed, step) }

// Complete ticks off a required step, and reports whether that changed anything.
func (p *Progress) Complete(step Step, required Steps, now time.Time) bool {
	if p.Done(step) || !slices.Contains(required, step) {
		return false
	}
	p.Completed = append(p.Completed, step)
	if _, more := p.Next(required); !more && p.CompletedAt.IsZero() {
		p.CompletedAt = now
	}
	return true
}

// Next gives the first step that is still to do.
func (p Progress) Next(required Steps) (Step, bool) {
	for _, step := range required {
		if !p.Done(step) {
			return step, true
		}
	}
	return "", false
}
