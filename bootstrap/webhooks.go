package bootstrap

import (
	"context"

	"github.com/foyer-project/foyer/adapters/api/webhookapi"
	"github.com/foyer-project/foyer/adapters/database"
	"github.com/foyer-project/foyer/adapters/gormstore"
	"github.com/foyer-project/foyer/adapters/network/webhook"
	"github.com/foyer-project/foyer/adapters/web/console"
	"github.com/foyer-project/foyer/application/webhooks"
	"github.com/foyer-project/foyer/bootstrap/internal/config"
	"github.com/foyer-project/foyer/ports"
	"go.uber.org/fx"
)

var webhooksModule = module{
	adapters: pick[ports.EventSender](pickEventSender),
	doctor: fx.Invoke(func(doctor *doctorChecks, db *database.Database, sender ports.EventSender, keyring ports.Keyring) {
		doctor.add(func(ctx context.Context) []ports.Finding { return inspectWebhooks(ctx, db, sender, keyring) })
	}),
	useCases: fx.Provide(webhooks.New, newWebhooksConfig),
	background: fx.Invoke(func(work *workload, service *webhooks.Service) {
		work.handle(ports.JobDeliverWebhooks, service.Deliver)
		work.handle(ports.JobSendEvent, service.Adopt)
		work.purge(service.CleanUp)
	}),
	routes: fx.Invoke(webhookapi.Mount),
	pages:  fx.Invoke(console.MountWebhooks),
}

func pickEventSender(c config.Config, problems *configErrors) ports.EventSender {
	if c.WebhookURL != "" {
		problems.made("WEBHOOK_URL, WEBHOOK_SECRET", webhook.CheckSettings(c.WebhookURL, c.WebhookSecret))
	}
	return webhook.New(c.Outbound)
}

func newWebhooksConfig(c config.Config) webhooks.Config {
	return webhooks.Config{URL: c.WebhookURL, Secret: c.WebhookSecret}
}

// inspectWebhooks posts nothing. It says nothing of a database that is down or not migrated, which has its own finding.
func inspectWebhooks(ctx context.Context, db *database.Database, sender ports.EventSender, keyring ports.Keyring) []ports.Finding {
	if db == nil || keyring == nil {
		return nil
	}
	repos, err := gormstore.New(db, nil)
	if err != nil {
		return nil
	}
	findings, _ := webhooks.Inspect(ctx, repos, sender, keyring)
	return findings
}
