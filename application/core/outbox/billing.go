package outbox

import (
	"context"

	"github.com/foyer-project/foyer/domain/email"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/ports/store"
)

// MailAboutBilling sends each of an organization's owners a letter that links to its billing page.
func (j *Outbox) MailAboutBilling(ctx context.Context, tx store.Organizations, org tenant.Tenant, l email.Message) error {
	if org.SuspendedByAdmin {
		// Each of these mails says or implies that paying gives access.
		return nil
	}
	owners, err := tx.Memberships().WithRoles(ctx, org.ID, membership.Owner)
	if err != nil {
		return err
	}
	l.Org, l.Link = org.Name, j.site.URL+"/settings/billing?org="+org.ID
	for _, owner := range owners {
		// A sign-up that was never verified may have used somebody else's address.
		if owner.Blocked() || (j.site.RequireVerification && !owner.EmailVerified && org.Subscription.ProviderID == "") {
			continue
		}
		l.To = owner.Email
		if err := j.Mail(ctx, tx, j.site.Platform(), l); err != nil {
			return err
		}
	}
	return nil
}
