package organization

import (
	"cmp"
	"slices"
	"strings"

	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/adapters/web/internal/view"
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/keys"
	"github.com/foyer-project/foyer/application/core/stepup"
	"github.com/foyer-project/foyer/domain/apikey"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/page"
)

func (p *pages) showKeys(r *web.Request) error {
	return web.RenderList(r, "organization/keys", func(request page.Request) (page.Of[keys.Listed], error) {
		return p.keys.List(r.Ctx, r.Actor, access.Current, request)
	})
}

func (p *pages) showNewKey(r *web.Request) error {
	org, err := p.gate.Enter(r.Ctx, r.Actor, access.Current, membership.KeyManage)
	if err != nil {
		return err
	}
	var offered []view.Option
	for _, permission := range p.keys.Grantable(org) {
		offered = append(offered, view.Option{Value: string(permission), Label: string(permission)})
	}
	r.AskStepUpUnlessFresh()
	return web.Render(r, "organization/new-key", offered)
}

func (p *pages) createKey(r *web.Request) error {
	made, err := p.keys.Create(r.Ctx, r.Actor, access.Current, r.KeyDetails("permissions"), r.Proof())
	if err != nil {
		return err
	}
	return r.ShowKey(made, r.Frame.OrgLink("/settings/keys"))
}

func (p *pages) deleteKey(r *web.Request) error {
	return r.Done(p.keys.Revoke(r.Ctx, r.Actor, access.Current, r.ID()), "The key no longer works.")
}

const takingOver = "You then count as its creator, and it works with the same secret. If its former creator may have kept that, " +
	"create a new key and delete this one instead."

func (p *pages) showTakeOver(r *web.Request) error {
	all, err := p.allKeys(r)
	i := slices.IndexFunc(all, func(k keys.Listed) bool { return k.ID == r.ID() })
	if i < 0 {
		return cmp.Or[error](err, apikey.ErrNotFound)
	}
	r.AskStepUpUnlessFresh()
	return r.Ask(web.Question{Title: "Take over the key " + all[i].Name + "?", Text: takingOver, Button: "Take over", Back: "/settings/keys"})
}

func (p *pages) takeOverKey(r *web.Request) error {
	_, err := p.keys.TakeOver(r.Ctx, r.Actor, access.Current, r.ID(), r.Proof())
	return r.DoneAt(err, "The key is yours now, and works.", r.Frame.OrgLink("/settings/keys"))
}

func (p *pages) allKeys(r *web.Request) ([]keys.Listed, error) {
	keys, err := p.keys.List(r.Ctx, r.Actor, access.Current, page.Request{Limit: apikey.Max})
	return keys.Items, err
}

// keysAtStake names the working keys that a member's removal would pause, and those of them that the visitor can take over.
type keysAtStake struct{ All, Takeable []string }

// keysByMaker is empty for somebody who may not see keys.
func (p *pages) keysByMaker(r *web.Request) (map[string]keysAtStake, error) {
	if !r.Frame.Can(string(membership.KeyManage)) {
		return nil, nil
	}
	keys, err := p.allKeys(r)
	byMaker := map[string]keysAtStake{}
	for _, k := range keys {
		if !k.Works(r.Frame.Now) {
			continue
		}
		theirs := byMaker[k.MakerID]
		if theirs.All = append(theirs.All, k.Name); k.MayTakeOver {
			theirs.Takeable = append(theirs.Takeable, k.Name)
		}
		byMaker[k.MakerID] = theirs
	}
	return byMaker, err
}

func (p *pages) showRemovalWithKeys(r *web.Request) error {
	if _, err := p.gate.Enter(r.Ctx, r.Actor, access.Current, membership.KeyManage); err != nil {
		return err
	}
	byMaker, err := p.keysByMaker(r)
	if err != nil {
		return err
	}
	theirs := byMaker[r.ID()]
	explanation := "They have no key left that you can take over."
	if len(theirs.Takeable) > 0 {
		explanation = "You become the creator of these keys, which go on working: " + strings.Join(theirs.Takeable, ", ") + "."
	}
	if len(theirs.All) > len(theirs.Takeable) {
		explanation += " Their other keys have permissions that you lack, and are paused."
	}
	r.AskStepUpUnlessFresh()
	return r.Ask(web.Question{
		Title: "Take over their keys, and remove the member?", Text: explanation, Button: "Take over and remove", Danger: true,
		Back: "/settings/members",
	})
}

// removeWithKeys takes the keys over first, so that they never stop working.
func (p *pages) removeWithKeys(r *web.Request) error {
	_, err := p.gate.Enter(r.Ctx, r.Actor, access.Current, membership.MemberRemove)
	if err == nil {
		err = p.keys.TakeOverFrom(r.Ctx, r.Actor, access.Current, r.ID(), r.Proof())
	}
	if err == nil {
		err = p.teams.Remove(r.Ctx, r.Actor, access.Current, r.ID(), stepup.Credentials{})
	}
	return r.DoneAt(err, "The member is removed, and their keys are yours.", p.membersPage(r))
}
