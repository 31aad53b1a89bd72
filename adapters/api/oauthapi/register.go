package oauthapi

import (
	"github.com/gofiber/fiber/v2"

	"github.com/foyer-project/foyer/adapters/identity/clientmeta"
	"github.com/foyer-project/foyer/domain/apps"
)

type registeredBody struct {
	clientmeta.Fields
	IssuedAt int64  `json:"client_id_issued_at"`
	Secret   string `json:"client_secret,omitempty"`
	// SecretExpiresAt is 0, for never, where there is a secret.
	SecretExpiresAt *int64 `json:"client_secret_expires_at,omitempty"`
}

// register is RFC 7591, which the library lacks.
func (e *endpoints) register(c call) error {
	introduction, err := clientmeta.Parse(c.Request().Body())
	if err != nil {
		return err
	}
	made, err := e.oauth.Register(c.UserContext(), c.caller, introduction)
	if err != nil {
		return err
	}
	body := registeredBody{IssuedAt: made.CreatedAt.Unix(), Secret: made.Secret, Fields: clientmeta.Fields{
		ClientID: made.ClientID, Name: made.Name, RedirectURIs: made.RedirectURIs, PostLogoutURIs: made.PostLogoutURIs,
		AuthMethod: introduction.AuthMethod(),
		GrantTypes: []string{string(apps.CodeFlow), string(apps.RefreshFlow)}, ResponseTypes: []string{"code"},
	}}
	if made.Secret != "" {
		body.SecretExpiresAt = new(int64)
	}
	return c.Status(fiber.StatusCreated).JSON(body)
}
