package account

import (
	"fmt"
	"net/url"
	"slices"
	"strings"

	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/adapters/web/internal/view"
	"github.com/foyer-project/foyer/application/account"
	"github.com/foyer-project/foyer/domain/session"
	"github.com/foyer-project/foyer/domain/user"
)

type profileView struct {
	// Channels ends in a blank row while there is room, which is how one is added without a script.
	Channels     []user.ContactChannel
	ChannelTypes []view.Option
	Proposals    []account.Proposal
}

func (p *pages) showProfile(r *web.Request) error {
	channels := r.Actor.User.ContactChannels
	if more := len(p.typedChannels(r)) - len(channels); more > 0 {
		channels = append(slices.Clone(channels), make([]user.ContactChannel, more)...)
	}
	if len(channels) < user.MaxContactChannels {
		channels = append(slices.Clone(channels), user.ContactChannel{})
	}
	proposals, err := p.accounts.Proposals(r.Ctx, r.Actor.User)
	if err != nil {
		return err
	}
	return web.Render(r, "account/profile", profileView{Channels: channels, Proposals: proposals, ChannelTypes: []view.Option{
		{Value: string(user.ChannelEmail), Label: "Email"}, {Value: string(user.ChannelPhone), Label: "Phone"},
	}})
}

func (p *pages) updateProfile(r *web.Request) error {
	_, err := p.accounts.UpdateProfile(r.Ctx, r.Actor, r.Profile())
	return r.Done(err, "Your profile is saved.")
}

func channelField(row int, name string) string {
	return fmt.Sprintf("contactChannels[%d].%s", row, name)
}

// typedChannels leaves out the rows without a value, which is how one is removed.
func (p *pages) typedChannels(r *web.Request) (channels []user.ContactChannel) {
	for row := 0; r.Given(channelField(row, "type")) != nil; row++ {
		if value := r.Field(channelField(row, "value")); strings.TrimSpace(value) != "" {
			channels = append(channels, user.ContactChannel{
				Type: user.ChannelType(r.Field(channelField(row, "type"))), Label: r.Field(channelField(row, "label")), Value: value,
			})
		}
	}
	return channels
}

func (p *pages) updateChannels(r *web.Request) error {
	channels := p.typedChannels(r)
	// Errors are numbered without the blank rows, so the form that comes back must be too.
	renumbered := url.Values{}
	for row, channel := range channels {
		renumbered.Set(channelField(row, "type"), string(channel.Type))
		renumbered.Set(channelField(row, "label"), channel.Label)
		renumbered.Set(channelField(row, "value"), channel.Value)
	}
	r.Frame.Sent.Values = renumbered
	_, err := p.accounts.UpdateProfile(r.Ctx, r.Actor, account.Profile{ContactChannels: &channels})
	return r.Done(err, "Your contact channels are saved.")
}

func (p *pages) showEmailChange(r *web.Request) error {
	proposals, err := p.accounts.Proposals(r.Ctx, r.Actor.User)
	if err != nil {
		return err
	}
	var suggested user.Email
	if len(proposals) > 0 {
		suggested = proposals[0].Email
	}
	r.AskStepUp()
	return web.Render(r, "account/email", string(suggested))
}

func (p *pages) requestEmailChange(r *web.Request) error {
	err := p.accounts.RequestEmailChange(r.Ctx, r.Actor, r.Field("email"), r.Proof())
	return r.DoneAt(err, "We have sent a link to the new address. Your address changes once you open it.", r.Frame.Link("/account/profile"))
}

func (p *pages) showAccountDeletion(r *web.Request) error {
	r.AskStepUp()
	along := "its subscription"
	if p.site.Customers {
		along += " and the accounts of its customers"
	}
	return r.Ask(web.Question{
		Title: "Delete your account?", Button: "Delete my account", Danger: true, Back: "/account/profile",
		Text: "You are signed out everywhere, and any organization that you have to yourself is deleted, with " + along +
			". So is a suspended or archived one that has no other owner. This cannot be undone.",
	})
}

func (p *pages) deleteAccount(r *web.Request) error {
	return r.SignedOut(p.accounts.Delete(r.Ctx, r.Actor, r.Proof()), "Your account is deleted.", r.Frame.Link("/login"))
}

type devicesView struct {
	Sessions []session.Session
	ThisID   string
}

func (p *pages) showDevices(r *web.Request) error {
	sessions, err := p.login.Devices(r.Ctx, r.Actor)
	if err != nil {
		return err
	}
	slices.Reverse(sessions)
	return web.Render(r, "account/devices", devicesView{Sessions: sessions, ThisID: r.Actor.Session.ID})
}

func (p *pages) revokeDevice(r *web.Request) error {
	return r.Done(p.login.Revoke(r.Ctx, r.Actor, r.ID()), "That device is signed out.")
}

func (p *pages) signOutEverywhere(r *web.Request) error {
	return r.SignedOut(p.login.LogOutEverywhere(r.Ctx, r.Actor), "You are signed out on every device.", r.Frame.Link("/login"))
}

func (p *pages) export(r *web.Request) error {
	write, err := p.accounts.Export(r.Ctx, r.Actor, account.ForPeople)
	if err != nil {
		return err
	}
	return r.Download("my-data.json", write)
}
