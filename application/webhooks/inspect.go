package webhooks

import (
	"cmp"
	"context"
	"fmt"
	"time"

	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// Inspect gives the doctor a finding for each endpoint, from what is stored.
func Inspect(ctx context.Context, repos store.Common, sender ports.EventSender, keyring ports.Keyring) ([]ports.Finding, error) {
	endpoints, err := repos.Endpoints().All(ctx)
	if err != nil {
		return nil, err
	}
	var findings []ports.Finding
	for _, e := range endpoints {
		waiting, err := repos.Deliveries().Waiting(ctx, e.ID)
		if err != nil {
			return findings, err
		}
		f := ports.Finding{Subject: "Webhook endpoint " + cmp.Or(e.Host(), "of WEBHOOK_URL")}
		_, unreadable := keyring.Open(store.SealedWebhook, e.Sealed)
		switch {
		case !e.FromSettings() && unreadable != nil:
			f.Problem, f.Remedy = "Its secret cannot be decrypted.", "Set FOYER_SECRET_PREVIOUS, or replace the endpoint's secret in the console."
		case !e.FromSettings() && sender.Admit(e.URL) != nil:
			f.Problem, f.Remedy = "Foyer may not post to its address.", "Add the address to OUTBOUND_ALLOW, or change the URL in the console."
		case e.Failing() && waiting > 0:
			f.Problem = fmt.Sprintf("It has taken nothing since %s: %s. Deliveries that wait: %d.",
				e.FailingSince.Format(time.RFC3339), e.LastError, waiting)
			f.Warning, f.Remedy = true, "Fix the receiver, and it catches up by itself. Or delete the endpoint in the console."
		case e.FromSettings():
			// Its row outlasts the setting.
			continue
		}
		findings = append(findings, f)
	}
	return findings, nil
}
