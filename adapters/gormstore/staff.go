package gormstore

import (
	"context"
	"database/sql"

	"gorm.io/gorm/clause"

	"github.com/foyer-project/foyer/adapters/database"
	"github.com/foyer-project/foyer/domain/directory"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

type removals struct{ *repos }

func (r *repos) Removals() store.Removals { return removals{r} }

func (r removals) Add(ctx context.Context, added directory.Removal) error {
	return done(r.write(ctx).Exec(`INSERT INTO removals (org_id, user_id, subject, email) VALUES (?, ?, ?, ?)
ON CONFLICT (user_id, org_id) DO UPDATE SET subject = excluded.subject, email = excluded.email`,
		added.OrgID, added.UserID, added.Subject, added.Email))
}

// removalsLike is a union so that each part uses its own index.
func removalsLike(like directory.Removal) clause.NamedExpr {
	return clause.NamedExpr{
		SQL: `org_id = @org AND user_id IN (SELECT user_id FROM removals WHERE user_id = @user AND org_id = @org
UNION ALL SELECT user_id FROM removals WHERE org_id = @org AND subject = @subject AND subject <> ''
UNION ALL SELECT user_id FROM removals WHERE org_id = @org AND email = @email AND email <> '')`,
		Vars: append(account(like.OrgID, like.UserID, like.Email), sql.Named("subject", database.Text(like.Subject))),
	}
}

func (r removals) Has(ctx context.Context, like directory.Removal) (bool, error) {
	return exists(r.read(ctx).Table("removals").Where(removalsLike(like)))
}

func (r removals) OfUser(ctx context.Context, userID string) (all []directory.Removal, err error) {
	err = done(r.read(ctx).Table("removals").Where("user_id = ?", userID).Order("org_id").Scan(&all))
	return all, err
}

func (r removals) Lift(ctx context.Context, like directory.Removal) error {
	return done(r.write(ctx).Exec("DELETE FROM removals WHERE ?", removalsLike(like)))
}

func (r removals) FreeAddress(ctx context.Context, orgID string, email user.Email) error {
	return done(r.write(ctx).Exec("UPDATE removals SET email = '' WHERE org_id = ? AND email = ?", orgID, email))
}

type proposalRow struct {
	OrgID, UserID string
	Email         user.Email
}

func (proposalRow) TableName() string            { return "email_proposals" }
func (r proposalRow) domain() directory.Proposal { return directory.Proposal(r) }

type proposals struct{ *repos }

func (r *repos) Proposals() store.Proposals { return proposals{r} }

func (r proposals) Save(ctx context.Context, p directory.Proposal) error {
	return r.atomically(ctx, func(tx *repos) error {
		const replaced = "DELETE FROM email_proposals WHERE org_id = ? AND (user_id = ? OR email = ?)"
		if err := done(tx.write(ctx).Exec(replaced, p.OrgID, p.UserID, p.Email)); err != nil {
			return err
		}
		return insert(tx.write(ctx), proposalRow(p))
	})
}

func (r proposals) OfUser(ctx context.Context, userID string) ([]directory.Proposal, error) {
	return many[proposalRow](r.read(ctx).Where("user_id = ?", userID).Order("org_id"))
}

func (r proposals) ByEmail(ctx context.Context, orgID string, email user.Email) (directory.Proposal, error) {
	return one[proposalRow](r.read(ctx).Where("org_id = ? AND email = ?", orgID, email))
}

func (r proposals) Delete(ctx context.Context, orgID, userID string) error {
	return done(r.write(ctx).Exec("DELETE FROM email_proposals WHERE user_id = ? AND org_id = ?", userID, orgID))
}

func (r proposals) Settle(ctx context.Context, userID string, email user.Email) error {
	return done(r.write(ctx).Exec("DELETE FROM email_proposals WHERE user_id = ? AND email = ?", userID, email))
}
