package web

import (
	"slices"
	"strings"

	"github.com/gofiber/fiber/v2"

	"github.com/foyer-project/foyer/adapters/mail/mailbox"
	"github.com/foyer-project/foyer/adapters/web/internal/view"
)

// mailPolicy lets a mail keep its inline styles inside the frame, and nothing else.
const mailPolicy = "default-src 'none'; style-src 'unsafe-inline'; img-src 'self'; frame-ancestors 'self'; " +
	"sandbox allow-same-origin allow-top-navigation-by-user-activation"

func showMailbox(v *visit) error {
	mails, err := v.Mailbox.List()
	if err != nil {
		return err
	}
	v.frame.Layout = view.Wide
	return render(v, "dev/mailbox", mails)
}

type mailView struct {
	mailbox.Mail
	Links []string
}

func showMail(v *visit) error {
	mail, err := v.Mailbox.Get(v.id())
	if err != nil {
		return err
	}
	links := slices.DeleteFunc(strings.Fields(mail.Text), func(word string) bool { return !strings.HasPrefix(word, v.Site.URL+"/") })
	v.frame.Layout = view.Wide
	return render(v, "dev/mail", mailView{Mail: mail, Links: slices.Compact(links)})
}

func showMailHTML(v *visit) error {
	mail, err := v.Mailbox.Get(v.id())
	if err != nil {
		return err
	}
	v.c.Set(fiber.HeaderContentSecurityPolicy, mailPolicy)
	// Pages refuse to be framed, so the mail's links must leave the frame.
	return v.c.Type("html", "utf-8").SendString(mail.HTML + `<base target="_top">`)
}
