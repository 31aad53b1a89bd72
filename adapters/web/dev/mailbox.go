// Package dev has the pages of dev mode's stand-ins for a mail provider, a payment provider and an organization's identity provider.
package dev

import (
	"slices"
	"strings"

	"github.com/gofiber/fiber/v2"

	"github.com/foyer-project/foyer/adapters/mail/mailbox"
	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/adapters/web/internal/view"
	"github.com/foyer-project/foyer/application/core/site"
)

// mailboxPages show the emails that dev mode keeps instead of sending it.
type mailboxPages struct {
	core    *web.Core
	mailbox *mailbox.Mailbox
	site    site.Site
}

// MountMailbox adds the pages.
func MountMailbox(core *web.Core, mailbox *mailbox.Mailbox, site site.Site) {
	if mailbox == nil {
		return
	}
	p := &mailboxPages{core, mailbox, site}
	r := p.core.Platform()
	r.Page("/dev/mail", p.showMailbox)
	r.Page("/dev/mail/:id", p.showMail)
	r.Page("/dev/mail/:id/html", p.showMailHTML)
}

// mailPolicy lets an email keep its inline styles inside the frame, and nothing else.
const mailPolicy = "default-src 'none'; style-src 'unsafe-inline'; img-src 'self'; frame-ancestors 'self'; " +
	"sandbox allow-same-origin allow-top-navigation-by-user-activation"

func (p *mailboxPages) showMailbox(r *web.Request) error {
	mails, err := p.mailbox.List()
	if err != nil {
		return err
	}
	r.Frame.Layout = view.Wide
	return web.Render(r, "dev/mailbox", mails)
}

type mailView struct {
	mailbox.Mail
	Links []string
}

func (p *mailboxPages) showMail(r *web.Request) error {
	mail, err := p.mailbox.Get(r.ID())
	if err != nil {
		return err
	}
	links := slices.DeleteFunc(strings.Fields(mail.Text), func(word string) bool { return !strings.HasPrefix(word, p.site.URL+"/") })
	r.Frame.Layout = view.Wide
	return web.Render(r, "dev/mail", mailView{Mail: mail, Links: slices.Compact(links)})
}

func (p *mailboxPages) showMailHTML(r *web.Request) error {
	mail, err := p.mailbox.Get(r.ID())
	if err != nil {
		return err
	}
	r.HTTP.Set(fiber.HeaderContentSecurityPolicy, mailPolicy)
	// Pages refuse to be framed, so the email's links must leave the frame.
	return r.HTTP.Type("html", "utf-8").SendString(mail.HTML + `<base target="_top">`)
}
