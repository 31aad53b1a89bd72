package api

import (
	"time"

	"github.com/foyer-project/foyer/application/core/keys"
	"github.com/foyer-project/foyer/domain/apikey"
)

// KeyFacts is what keys of both kinds show.
type KeyFacts struct {
	ID         string     `json:"id"`
	Name       string     `json:"name"`
	Hint       string     `json:"hint"`
	CreatedBy  *string    `json:"createdBy"`
	CreatedAt  time.Time  `json:"createdAt"`
	ExpiresAt  *time.Time `json:"expiresAt"`
	LastUsedAt *time.Time `json:"lastUsedAt"`
}

// FactsOf gives what a key shows, whatever its kind.
func FactsOf(k apikey.Key) KeyFacts {
	return KeyFacts{
		ID: k.ID, Name: k.Name, Hint: k.Hint, CreatedBy: OrNull(k.MakerID), CreatedAt: k.CreatedAt, ExpiresAt: TimeOrNull(k.ExpiresAt),
		LastUsedAt: TimeOrNull(k.LastUsedAt),
	}
}

type OrgKeyBody struct {
	KeyFacts
	Permissions []string       `json:"permissions"`
	Status      string         `json:"status" enum:"active,paused,expired"`
	Creator     keyCreatorBody `json:"creator"`
}

type keyCreatorBody struct {
	ID    string  `json:"id"`
	Name  *string `json:"name"`
	Email *string `json:"email"`
	Left  bool    `json:"left"`
}

func ShapeOrgKey(k keys.Listed) OrgKeyBody {
	creator := keyCreatorBody{ID: k.Maker.ID, Name: OrNull(k.Maker.Name), Email: OrNull(string(k.Maker.Email)), Left: k.Maker.Left}
	return OrgKeyBody{FactsOf(k.Key), Each(k.Permissions, AsString), string(k.State), creator}
}
