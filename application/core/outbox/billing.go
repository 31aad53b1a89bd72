package outbox

import (
	"context"

	"github.com/foyer-project/foyer/domain/email"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/ports/store"
)

// MailAboutBilling sends each of an organization's owners an email that links to its billing page.
func (o *Outbox) MailAboutBilling(ctx context.Context, tx store.Organizations, org tenant.Tenant, l email.Message) error {
	if org.SuspendedByAdmin {
		// Each of these emails says or implies that paying gives access.
		return nil
	}
	owners, err := tx.Memberships().WithRoles(ctx, org.ID, membership.Owner)
	if err != nil {
		return err
	}
	l.Org, l.Link = org.Name, o.site.URL+"/settings/billing?org="+org.ID
	for _, owner := range owners {
		// A sign-up that was never verified may have used somebody else's address.
		if owner.Blocked() || (o.site.RequireVerification && !owner.EmailVerified && org.Subscription.ProviderID == "") {
			continue
		}
		l.To = owner.Email
		if err := o.Mail(ctx, tx, o.site.Platform(), l); err != nil {
			return err
		}
	}
	return nil
}
