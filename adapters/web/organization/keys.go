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

func (p *pages) showKeys(v *web.Request) error {
	return web.RenderList(v, "organization/keys", func(request page.Request) (page.Of[keys.Listed], error) {
		return p.keys.List(v.Ctx, v.Actor, access.Current, request)
	})
}

func (p *pages) showNewKey(v *web.Request) error {
	org, err := p.gate.Enter(v.Ctx, v.Actor, access.Current, membership.KeyManage)
	if err != nil {
		return err
	}
	var offered []view.Option
	for _, permission := range p.keys.Grantable(org) {
		offered = append(offered, view.Option{Value: string(permission), Label: string(permission)})
	}
	v.AskStepUpUnlessFresh()
	return web.Render(v, "organization/new-key", offered)
}

func (p *pages) createKey(v *web.Request) error {
	made, err := p.keys.Create(v.Ctx, v.Actor, access.Current, v.KeyDetails("permissions"), v.Proof())
	if err != nil {
		return err
	}
	return v.ShowKey(made, v.Frame.OrgLink("/settings/keys"))
}

func (p *pages) deleteKey(v *web.Request) error {
	return v.Done(p.keys.Revoke(v.Ctx, v.Actor, access.Current, v.ID()), "The key no longer works.")
}

const takingOver = "You then count as its creator, and it works with the same secret. If its former creator may have kept that, " +
	"create a new key and delete this one instead."

func (p *pages) showTakeOver(v *web.Request) error {
	theKeys, err := p.allKeys(v)
	i := slices.IndexFunc(theKeys, func(k keys.Listed) bool { return k.ID == v.ID() })
	if i < 0 {
		return cmp.Or[error](err, apikey.ErrNotFound)
	}
	v.AskStepUpUnlessFresh()
	return v.Ask(web.Question{Title: "Take over the key " + theKeys[i].Name + "?", Text: takingOver, Button: "Take over", Back: "/settings/keys"})
}

func (p *pages) takeOverKey(v *web.Request) error {
	_, err := p.keys.TakeOver(v.Ctx, v.Actor, access.Current, v.ID(), v.Proof())
	return v.DoneAt(err, "The key is yours now, and works.", v.Frame.OrgLink("/settings/keys"))
}

func (p *pages) allKeys(v *web.Request) ([]keys.Listed, error) {
	keys, err := p.keys.List(v.Ctx, v.Actor, access.Current, page.Request{Limit: apikey.Max})
	return keys.Items, err
}

// keysAtStake names the working keys that a member's removal would pause, and those of them that the visitor can take over.
type keysAtStake struct{ All, Takeable []string }

// keysByMaker is empty for somebody who may not see keys.
func (p *pages) keysByMaker(v *web.Request) (map[string]keysAtStake, error) {
	if !v.Frame.Can(string(membership.KeyManage)) {
		return nil, nil
	}
	keys, err := p.allKeys(v)
	byMaker := map[string]keysAtStake{}
	for _, k := range keys {
		if !k.Works(v.Frame.Now) {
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

func (p *pages) showRemovalWithKeys(v *web.Request) error {
	if _, err := p.gate.Enter(v.Ctx, v.Actor, access.Current, membership.KeyManage); err != nil {
		return err
	}
	byMaker, err := p.keysByMaker(v)
	if err != nil {
		return err
	}
	theirs := byMaker[v.ID()]
	explanation := "They have no key left that you can take over."
	if len(theirs.Takeable) > 0 {
		explanation = "You become the creator of these keys, which go on working: " + strings.Join(theirs.Takeable, ", ") + "."
	}
	if len(theirs.All) > len(theirs.Takeable) {
		explanation += " Their other keys have permissions that you lack, and are paused."
	}
	v.AskStepUpUnlessFresh()
	return v.Ask(web.Question{
		Title: "Take over their keys, and remove the member?", Text: explanation, Button: "Take over and remove", Danger: true,
		Back: "/settings/members",
	})
}

// removeWithKeys takes the keys first, so that they never stop working.
func (p *pages) removeWithKeys(v *web.Request) error {
	_, err := p.gate.Enter(v.Ctx, v.Actor, access.Current, membership.MemberRemove)
	if err == nil {
		err = p.keys.TakeOverFrom(v.Ctx, v.Actor, access.Current, v.ID(), v.Proof())
	}
	if err == nil {
		err = p.teams.Remove(v.Ctx, v.Actor, access.Current, v.ID(), stepup.Credentials{})
	}
	return v.DoneAt(err, "The member is removed, and their keys are yours.", p.membersPage(v))
}
