package bootstrap

import (
	"go.uber.org/fx"

	"github.com/foyer-project/foyer/adapters/network/webhook"
	"github.com/foyer-project/foyer/application/core/audit"
	"github.com/foyer-project/foyer/application/core/outbox"
	"github.com/foyer-project/foyer/bootstrap/internal/config"
	"github.com/foyer-project/foyer/ports"
)

var outboxModule = module{
	adapters: pick[ports.EventSender](pickEventSender),
	useCases: fx.Provide(audit.New, newAuditConfig, outbox.New, outbox.NewSender),
	background: fx.Invoke(func(work *workload, sender *outbox.Sender) {
		work.handle(ports.JobSendMail, sender.SendMail)
		work.handle(ports.JobSendEvent, sender.SendEvent)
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

func newAuditConfig(sender ports.EventSender) audit.Config {
	return audit.Config{Publish: sender != nil}
}
