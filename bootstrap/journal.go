package bootstrap

import (
	"go.uber.org/fx"

	"github.com/foyer-project/foyer/adapters/network/webhook"
	"github.com/foyer-project/foyer/application/core/audit"
	"github.com/foyer-project/foyer/application/core/outbox"
	"github.com/foyer-project/foyer/bootstrap/internal/config"
	"github.com/foyer-project/foyer/ports"
)

var journalModule = module{
	adapters: pick(pickEventSender),
	useCases: fx.Options(
		build[audit.Log](from{"Publish": func(sender ports.EventSender) bool { return sender != nil }}),
		build[outbox.Outbox](), build[outbox.Sender](),
	),
	background: fx.Invoke(func(work *workload, courier *outbox.Sender) {
		work.handle(ports.JobSendMail, courier.SendMail)
		work.handle(ports.JobSendEvent, courier.SendEvent)
	}),
}

// pickEventSender gives nil where the host app does not listen.
func pickEventSender(c config.Config, problems *configErrors) ports.EventSender {
	if c.WebhookURL == "" {
		return nil
	}
	sender, err := webhook.New(c.WebhookURL, c.WebhookSecret)
	if !problems.made("WEBHOOK_URL, WEBHOOK_SECRET", err) {
		return nil
	}
	return sender
}
