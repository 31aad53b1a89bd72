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

// MailboxPages show the mail that dev mode keeps instead of sending it.
type MailboxPages struct {
	Core    *web.Core
	Site    site.Site
	Mailbox *mailbox.Mailbox
}

// Mount adds the pages.
func (p *MailboxPages) Mount() {
	r := p.Core.Platform()
	r.Page("/dev/mail", p.showMailbox)
	r.Page("/dev/mail/:id", p.showMail)
	r.Page("/dev/mail/:id/html", p.showMailHTML)
}

// mailPolicy lets a mail keep its inline styles inside the frame, and nothing else.
const mailPolicy = "default-src 'none'; style-src 'unsafe-inline'; img-src 'self'; frame-ancestors 'self'; " +
	"sandbox allow-same-origin allow-top-navigation-by-user-activation"

func (p *MailboxPages) showMailbox(v *web.Request) error {
	mails, err := p.Mailbox.List()
	if err != nil {
		return err
	}
	v.Frame.Layout = view.Wide
	return web.Render(v, "dev/mailbox", mails)
}

type mailView struct {
	mailbox.Mail
	Links []string
}

func (p *MailboxPages) showMail(v *web.Request) error {
	mail, err := p.Mailbox.Get(v.ID())
	if err != nil {
		return err
	}
	links := slices.DeleteFunc(strings.Fields(mail.Text), func(word string) bool { return !strings.HasPrefix(word, p.Site.URL+"/") })
	v.Frame.Layout = view.Wide
	return web.Render(v, "dev/mail", mailView{Mail: mail, Links: slices.Compact(links)})
}

func (p *MailboxPages) showMailHTML(v *web.Request) error {
	mail, err := p.Mailbox.Get(v.ID())
	if err != nil {
		return err
	}
	v.HTTP.Set(fiber.HeaderContentSecurityPolicy, mailPolicy)
	// Pages refuse to be framed, so the mail's links must leave the frame.
	return v.HTTP.Type("html", "utf-8").SendString(mail.HTML + `<base target="_top">`)
}
