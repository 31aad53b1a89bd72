package bootstrap

import (
	"context"
	"crypto/rand"
	"fmt"
	"html"
	"slices"
	"time"

	"github.com/foyer-project/foyer/adapters/database"
	"github.com/foyer-project/foyer/adapters/gormstore"
	"github.com/foyer-project/foyer/bootstrap/internal/config"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

func inspectMail(doctor *doctorChecks, c config.Config, mailer ports.Mailer, database *database.Database) {
	doctor.inspect(mailer)
	doctor.add(func(ctx context.Context) []ports.Finding {
		return slices.Concat(inspectWaitingMail(ctx, database), sendTestMail(ctx, c, mailer, doctor.sendTo))
	})
}

// inspectWaitingMail shows the provider's errors for real emails, which can say more than its answer to a check.
func inspectWaitingMail(ctx context.Context, database *database.Database) []ports.Finding {
	if database == nil {
		return nil
	}
	var waiting store.WaitingMail
	store, err := gormstore.New(database, nil)
	if err == nil {
		waiting, err = store.Mails().Waiting(ctx)
	}
	// A database that is down has its own finding, and one without tables has no emails.
	if err != nil || waiting.Count == 0 {
		return nil
	}
	return []ports.Finding{warning("Waiting mail",
		fmt.Sprintf("Emails that the provider has not taken: %d since %s. Its last answer: %s", waiting.Count,
			waiting.Since.UTC().Format(time.RFC3339), waiting.LastError),
		"Fix what the answer names, at the provider or in the mail settings. The server then sends them by itself.")}
}

// sendTestMail bypasses the queue, so that the doctor sees the provider's response.
func sendTestMail(ctx context.Context, c config.Config, mailer ports.Mailer, to user.Email) []ports.Finding {
	if to == "" || mailer == nil {
		return nil
	}
	text := "foyer doctor sent this to test the email of " + c.AppURL +
		". If it is in your spam folder, check the SPF, DKIM and DMARC records of the sender's domain."
	err := mailer.Send(ctx, ports.Message{
		ID: rand.Text(), To: string(to), FromName: c.AppName, Subject: "A test from foyer doctor", Text: text + "\n",
		HTML: "<p>" + html.EscapeString(text) + "</p>\n",
	})
	return []ports.Finding{
		finding("Test email to "+string(to), err,
			"Fix what the answer names: most often, MAIL_FROM or its domain is not verified at the provider, or the account is still in a sandbox."),
	}
}
