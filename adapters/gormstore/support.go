package gormstore

import (
	"context"
	"slices"
	"strings"
	"time"
	"unicode"

	"gorm.io/gorm"

	"github.com/foyer-project/foyer/adapters/database"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

// beginnings lists the parts of search_text that can be searched by prefix, spelt exactly as their indexes are.
var beginnings = map[database.Engine]struct{ users, tenants []string }{
	database.Postgres: {
		users: []string{
			`search_text COLLATE "C"`, `split_part(search_text, chr(10), 2) COLLATE "C"`,
			`substring(search_text from '[^ \n]*$') COLLATE "C"`, `substr(search_text, strpos(search_text, '@') + 1) COLLATE "C"`,
		},
		tenants: []string{`search_text COLLATE "C"`, `substr(search_text, strpos(search_text, ' ') + 1) COLLATE "C"`},
	},
	database.SQLite: {
		users: []string{
			`search_text`, `substr(search_text, instr(search_text, char(10)) + 1)`,
			`substr(search_text, length(rtrim(search_text, replace(replace(search_text, ' ', ''), char(10), ''))) + 1)`,
			`substr(search_text, instr(search_text, '@') + 1)`,
		},
		tenants: []string{`search_text`, `substr(search_text, instr(search_text, ' ') + 1)`},
	},
}

type support struct{ *repos }

func (r *repos) Support() store.Support { return support{r} }

func (r support) FindUsers(ctx context.Context, text string, limit int) ([]user.User, error) {
	exact := []string{"id = ?", "external_id = ? AND external_id <> ''"}
	return find[userRow](ctx, r, exact, beginnings[r.db.Engine()].users, text, limit, func(u user.User) string { return u.ID })
}

func (r support) FindTenants(ctx context.Context, text string, limit int) ([]tenant.Tenant, error) {
	exact := []string{
		"id = ?", "external_id = ? AND external_id <> ''", "customer_id = ? AND customer_id <> ''", "provider_id = ? AND provider_id <> ''",
		"realm = 'platform' AND slug = ?",
	}
	return find[tenantRow](ctx, r, exact, beginnings[r.db.Engine()].tenants, text, limit, tenantID)
}

// find asks one index at a time and stops at the limit. A single query with OR would read every match.
func find[R row[T], T any](
	ctx context.Context, r support, exact, parts []string, text string, limit int, id func(T) string,
) (found []T, err error) {
	var queries []*gorm.DB
	for _, condition := range exact {
		queries = append(queries, r.read(ctx).Where(condition, text))
	}
	start := searchText(strings.TrimPrefix(text, "@"))
	for _, part := range parts {
		queries = append(queries, r.read(ctx).Where(part+" >= ?", start).Where(part+" < ?", start+string(unicode.MaxRune)).Order(part))
	}
	for _, query := range queries {
		matches, err := many[R](query.Where("deleted_at IS NULL").Limit(limit))
		if err != nil {
			return nil, err
		}
		for _, match := range matches {
			if !slices.ContainsFunc(found, func(seen T) bool { return id(seen) == id(match) }) {
				found = append(found, match)
			}
		}
		if len(found) >= limit {
			return found[:limit], nil
		}
	}
	return found, nil
}

func (r support) Admins(ctx context.Context, p page.Request) (page.Of[user.User], error) {
	return paged[userRow](r.read(ctx).Where("admin AND deleted_at IS NULL"), ascending("id"), p, func(u user.User) string { return u.ID })
}

func (r support) EachRevenueEvent(ctx context.Context, since time.Time, visit func(event.Event)) error {
	query := r.read(ctx).Model(&eventRow{}).
		Where("type IN ('organization.created', 'subscription.updated', 'organization.deleted') AND created_at >= ?", since)
	rows, err := query.Rows()
	if err != nil {
		return database.Translate(err)
	}
	defer rows.Close()
	for rows.Next() {
		var row eventRow
		if err := query.ScanRows(rows, &row); err != nil {
			return database.Translate(err)
		}
		visit(row.domain())
	}
	return database.Translate(rows.Err())
}

type figuresRow struct {
	ID      string `gorm:"primaryKey"`
	Counted string
}

func (figuresRow) TableName() string { return "figures" }
func (r figuresRow) domain() string  { return r.Counted }

func (r support) Figures(ctx context.Context) (string, error) {
	counted, err := one[figuresRow](r.read(ctx).Where("id = 'overview'"))
	return counted, fault.Replace(err, nil)
}

func (r support) KeepFigures(ctx context.Context, figures string) error {
	return upsert(r.write(ctx), figuresRow{ID: "overview", Counted: figures})
}
