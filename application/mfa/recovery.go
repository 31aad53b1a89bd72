package mfa

import (
	"context"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/stepup"
	"github.com/foyer-project/foyer/domain/credential"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

// A recovery code is 24 characters of an alphabet without look-alikes, in four groups: 120 bits. That is beyond any search, so it is
// stored as a plain salted hash, which needs no key and so outlives every change of the installation's secret.
const recoveryAlphabet = "ABCDEFGHJKLMNPQRSTUVWXYZ23456789"

// RenewRecoveryCodes replaces all of the actor's recovery codes.
func (s *Service) RenewRecoveryCodes(ctx context.Context, a access.Actor, stepUp stepup.Credentials) (codes []string, err error) {
	if !a.User.HasSecondFactor() {
		return nil, errNotEnabled
	}
	err = s.stepUp.Guarded(ctx, a, stepUp, func(tx store.Repos, u user.User) error {
		if codes, err = s.issueRecoveryCodes(ctx, tx, u); err != nil {
			return err
		}
		return s.audit.Notice(ctx, tx, a.Realm, a.Origin(), event.RecoveryCodesRenewed, u,
			"New recovery codes were made. The old ones no longer work.")
	})
	return codes, err
}

func (s *Service) issueRecoveryCodes(ctx context.Context, tx store.Identity, u user.User) ([]string, error) {
	var codes, digests []string
	for range credential.RecoveryCodeCount {
		raw := s.random.Pick(recoveryAlphabet, 24)
		codes = append(codes, raw[:6]+"-"+raw[6:12]+"-"+raw[12:18]+"-"+raw[18:])
		digests = append(digests, stepup.RecoveryDigest(u.ID, raw))
	}
	return codes, tx.Factors().ReplaceRecoveryCodes(ctx, u.ID, digests)
}
