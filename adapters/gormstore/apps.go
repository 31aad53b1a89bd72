package gormstore

import (
	"context"
	"time"

	"gorm.io/gorm/clause"

	"github.com/foyer-project/foyer/domain/apps"
	"github.com/foyer-project/foyer/domain/page"
)

type appRow struct {
	ID             string `gorm:"primaryKey"`
	ClientID       string
	Name           string
	Type           apps.Type
	Source         apps.Source
	FirstParty     bool
	Audience       apps.Audience
	RedirectURIs   []string `gorm:"serializer:json;column:redirect_uris"`
	PostLogoutURIs []string `gorm:"serializer:json;column:post_logout_uris"`
	Scopes         []string `gorm:"serializer:json"`
	SecretDigest   string
	Used           bool
	CreatedAt      time.Time `gorm:"serializer:foyer_time;autoCreateTime:false"`
	UpdatedAt      time.Time `gorm:"serializer:foyer_time;autoUpdateTime:false"`
}

func (appRow) TableName() string  { return "oauth_apps" }
func (r appRow) domain() apps.App { return apps.App(r) }

type oauthApps struct{ *repos }

func (r oauthApps) Create(ctx context.Context, a apps.App) error {
	return insertUnlessTaken(r.write(ctx), appRow(a), apps.ErrClientIDTaken, "client_id")
}

func (r oauthApps) Update(ctx context.Context, a apps.App) error {
	return overwrite(r.write(ctx).Where("id = ?", a.ID), appRow(a))
}

func (r oauthApps) Lock(ctx context.Context, id string) (apps.App, error) {
	return one[appRow](locked(r.write(ctx)).Where("id = ?", id))
}

func (r oauthApps) Hold(ctx context.Context, id string) (apps.App, error) {
	return one[appRow](r.write(ctx).Clauses(clause.Locking{Strength: clause.LockingStrengthShare}).Where("id = ?", id))
}

func (r oauthApps) ByID(ctx context.Context, id string) (apps.App, error) {
	return one[appRow](r.read(ctx).Where("id = ?", id))
}

func (r oauthApps) ByClientID(ctx context.Context, clientID string) (apps.App, error) {
	return one[appRow](r.read(ctx).Where("client_id = ?", clientID))
}

func (r oauthApps) List(ctx context.Context, selfRegistered bool, p page.Request) (page.Of[apps.App], error) {
	sources := []apps.Source{apps.ByAdmin, apps.ByDevMode}
	if selfRegistered {
		sources = []apps.Source{apps.ByRegistration, apps.ByDocument}
	}
	return paged[appRow](r.read(ctx).Where("source IN ?", sources), ascending("id"), p, func(a apps.App) string { return a.ID })
}

func (r oauthApps) MarkUsed(ctx context.Context, id string) error {
	return touched(r.write(ctx).Exec("UPDATE oauth_apps SET used = true WHERE id = ?", id))
}

func (r oauthApps) Delete(ctx context.Context, id string) error {
	return touched(r.write(ctx).Where("id = ?", id).Delete(&appRow{}))
}
