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

func (p *pages) showProfile(v *web.Request) error {
	channels := v.Actor.User.ContactChannels
	if more := len(p.typedChannels(v)) - len(channels); more > 0 {
		channels = append(slices.Clone(channels), make([]user.ContactChannel, more)...)
	}
	if len(channels) < user.MaxContactChannels {
		channels = append(slices.Clone(channels), user.ContactChannel{})
	}
	proposals, err := p.accounts.Proposals(v.Ctx, v.Actor.User)
	if err != nil {
		return err
	}
	return web.Render(v, "account/profile", profileView{Channels: channels, Proposals: proposals, ChannelTypes: []view.Option{
		{Value: string(user.ChannelEmail), Label: "Email"}, {Value: string(user.ChannelPhone), Label: "Phone"},
	}})
}

func (p *pages) updateProfile(v *web.Request) error {
	_, err := p.accounts.UpdateProfile(v.Ctx, v.Actor, v.Profile())
	return v.Done(err, "Your profile is saved.")
}

func channelField(row int, name string) string {
	return fmt.Sprintf("contactChannels[%d].%s", row, name)
}

// typedChannels leaves out the rows without a value, which is how one is removed.
func (p *pages) typedChannels(v *web.Request) (channels []user.ContactChannel) {
	for row := 0; v.Given(channelField(row, "type")) != nil; row++ {
		if value := v.Field(channelField(row, "value")); strings.TrimSpace(value) != "" {
			channels = append(channels, user.ContactChannel{
				Type: user.ChannelType(v.Field(channelField(row, "type"))), Label: v.Field(channelField(row, "label")), Value: value,
			})
		}
	}
	return channels
}

func (p *pages) updateChannels(v *web.Request) error {
	channels := p.typedChannels(v)
	// Errors are numbered without the blank rows, so the form that comes back must be too.
	renumbered := url.Values{}
	for row, channel := range channels {
		renumbered.Set(channelField(row, "type"), string(channel.Type))
		renumbered.Set(channelField(row, "label"), channel.Label)
		renumbered.Set(channelField(row, "value"), channel.Value)
	}
	v.Frame.Sent.Values = renumbered
	_, err := p.accounts.UpdateProfile(v.Ctx, v.Actor, account.Profile{ContactChannels: &channels})
	return v.Done(err, "Your contact channels are saved.")
}

func (p *pages) showEmailChange(v *web.Request) error {
	proposals, err := p.accounts.Proposals(v.Ctx, v.Actor.User)
	if err != nil {
		return err
	}
	var suggested user.Email
	if len(proposals) > 0 {
		suggested = proposals[0].Email
	}
	v.AskStepUp()
	return web.Render(v, "account/email", string(suggested))
}

func (p *pages) requestEmailChange(v *web.Request) error {
	err := p.accounts.RequestEmailChange(v.Ctx, v.Actor, v.Field("email"), v.Proof())
	return v.DoneAt(err, "We have sent a link to the new address. Your address changes once you open it.", v.Frame.Link("/account/profile"))
}

func (p *pages) showAccountDeletion(v *web.Request) error {
	v.AskStepUp()
	along := "its subscription"
	if p.site.Customers {
		along += " and the accounts of its customers"
	}
	return v.Ask(web.Question{
		Title: "Delete your account?", Button: "Delete my account", Danger: true, Back: "/account/profile",
		Text: "You are signed out everywhere, and any organization that you have to yourself is deleted, with " + along + ". So is a suspended or archived one that has no other owner. This cannot be undone.",
	})
}

func (p *pages) deleteAccount(v *web.Request) error {
	return v.SignedOut(p.accounts.Delete(v.Ctx, v.Actor, v.Proof()), "Your account is deleted.", v.Frame.Link("/login"))
}

type devicesView struct {
	Sessions []session.Session
	ThisID   string
}

func (p *pages) showDevices(v *web.Request) error {
	sessions, err := p.login.Devices(v.Ctx, v.Actor)
	if err != nil {
		return err
	}
	slices.Reverse(sessions)
	return web.Render(v, "account/devices", devicesView{Sessions: sessions, ThisID: v.Actor.Session.ID})
}

func (p *pages) revokeDevice(v *web.Request) error {
	return v.Done(p.login.Revoke(v.Ctx, v.Actor, v.ID()), "That device is signed out.")
}

func (p *pages) signOutEverywhere(v *web.Request) error {
	return v.SignedOut(p.login.SignOutEverywhere(v.Ctx, v.Actor), "You are signed out on every device.", v.Frame.Link("/login"))
}

func (p *pages) export(v *web.Request) error {
	write, err := p.accounts.Export(v.Ctx, v.Actor, account.ForPeople)
	if err != nil {
		return err
	}
	return v.Download("my-data.json", write)
}
