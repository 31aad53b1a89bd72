package importexport

import (
	"context"
	"fmt"
	"strconv"

	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

// Write takes one record of an export.
type Write func(map[Column]string) error

// ExportUsers writes a record for each membership of each user, and one for a user who has none,
// the newest user first. It holds password hashes and TOTP secrets, so that an import loses neither.
func (s *Service) ExportUsers(ctx context.Context, realmSlug string, write Write) error {
	in, err := s.realm(ctx, realmSlug)
	if err != nil {
		return err
	}
	return page.Each(func(p page.Request) (page.Of[user.User], error) {
		return s.store.Users().Search(ctx, store.UserFilter{Realm: in}, p)
	}, func(u user.User) error {
		record := map[Column]string{
			Email: string(u.Email), PasswordHash: u.PasswordHash, FirstName: u.FirstName, LastName: u.LastName, Phone: u.Phone,
			ExternalID:    u.ExternalID,
			EmailVerified: strconv.FormatBool(u.EmailVerified), Disabled: strconv.FormatBool(u.Disabled),
			MailCodes: strconv.FormatBool(u.MailCodesEnabled),
			Metadata:  string(u.Metadata), PrivateMetadata: string(u.PrivateMetadata), TermsAgreedAt: formatTime(u.TermsAgreedAt),
		}
		if u.TOTPEnabled {
			if record[TOTPSecret], err = s.stepUp.ExportTOTP(ctx, u); err != nil {
				return fmt.Errorf("the TOTP secret of %s needs the server's FOYER_SECRET: %w", u.Email, err)
			}
		}
		memberships, err := s.store.Memberships().OfUser(ctx, u.ID)
		if err != nil {
			return err
		}
		if len(memberships) == 0 {
			return write(record)
		}
		for _, m := range memberships {
			record[Org], record[OrgName], record[Role] = m.Tenant.Slug, m.Tenant.Name, string(m.Role)
			if err := write(record); err != nil {
				return err
			}
		}
		return nil
	})
}

// ExportOrgs writes a record for each organization, the newest first.
func (s *Service) ExportOrgs(ctx context.Context, realmSlug string, write Write) error {
	in, err := s.realm(ctx, realmSlug)
	if err != nil {
		return err
	}
	return page.Each(func(p page.Request) (page.Of[tenant.Tenant], error) {
		return s.store.Tenants().Search(ctx, in, "", p)
	}, func(t tenant.Tenant) error {
		sub := t.Subscription
		return write(map[Column]string{
			Name: t.Name, Slug: t.Slug, Country: t.Country, Currency: t.Currency, Plan: sub.PlanID, Status: string(sub.Standing),
			CustomerID: sub.CustomerID, SubscriptionID: sub.ProviderID, TrialEndsAt: formatTime(sub.TrialEndsAt),
			GraceEndsAt: formatTime(sub.GraceEndsAt),
			GrantedPlan: sub.GrantPlanID, GrantedUntil: formatTime(sub.GrantEndsAt),
			RequireMFA: strconv.FormatBool(t.RequireMFA), SuspendedByAdmin: strconv.FormatBool(t.SuspendedByAdmin),
			ExternalID: t.ExternalID, Metadata: string(t.Metadata), PrivateMetadata: string(t.PrivateMetadata),
		})
	})
}
