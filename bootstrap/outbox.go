package bootstrap

import (
	"go.uber.org/fx"

	"github.com/foyer-project/foyer/application/core/audit"
	"github.com/foyer-project/foyer/application/core/outbox"
	"github.com/foyer-project/foyer/bootstrap/internal/config"
	"github.com/foyer-project/foyer/ports"
)

var outboxModule = module{
	useCases: fx.Provide(audit.New, newAuditConfig, outbox.New, outbox.NewSender),
	background: fx.Invoke(func(work *workload, sender *outbox.Sender) {
		work.handle(ports.JobSendMail, sender.SendMail)
	}),
}

func newAuditConfig(c config.Config) audit.Config {
	return audit.Config{HasWebhookURL: c.WebhookURL != ""}
}
