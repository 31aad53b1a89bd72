package api

import (
	"net/http"
	"time"

	"github.com/foyer-project/foyer/application/scim"
)

// DirectoryRoutes connect an organization's directory. What its provider calls is in scimapi.
type DirectoryRoutes struct {
	*API
	Directories *scim.Service
}

// Mount adds the routes.
func (a *DirectoryRoutes) Mount() {
	a.addToPlatform("SCIM", []route{
		on(bearer, "GET /api/orgs/{org}/scim", "getDirectory", "Say whether a directory is connected, and what it has sent", a.status),
		on(bearer, "POST /api/orgs/{org}/scim/token", "createScimToken", "Make the SCIM token, in place of any other", a.issueToken).
			answers(http.StatusCreated).stepUp(),
		on(bearer, "DELETE /api/orgs/{org}/scim/token", "deleteScimToken", "End the SCIM token", a.deleteToken).stepUp(),
	})
}

type directoryBody struct {
	BaseURL     string     `json:"baseUrl"`
	Connected   bool       `json:"connected"`
	Paused      bool       `json:"paused"`
	Hint        *string    `json:"hint"`
	LastUsedAt  *time.Time `json:"lastUsedAt"`
	ActiveUsers int        `json:"activeUsers"`
	Groups      int        `json:"groups"`
}

func (a *DirectoryRoutes) status(r *request, _ none) (directoryBody, error) {
	s, err := a.Directories.Status(r.ctx, r.actor, r.Params("org"))
	return directoryBody{
		BaseURL: s.BaseURL, Connected: s.Connected(), Paused: s.Paused, Hint: orNull(s.Hint),
		LastUsedAt: timeOrNull(s.LastUsedAt), ActiveUsers: s.People, Groups: s.Groups,
	}, err
}

type scimTokenBody struct {
	Token   string `json:"token"`
	BaseURL string `json:"baseUrl"`
}

func (a *DirectoryRoutes) issueToken(r *request, _ none) (scimTokenBody, error) {
	token, err := a.Directories.IssueToken(r.ctx, r.actor, r.Params("org"), r.proof())
	return scimTokenBody{Token: token, BaseURL: a.Directories.BaseURL()}, err
}

func (a *DirectoryRoutes) deleteToken(r *request, _ none) (none, error) {
	return none{}, a.Directories.DeleteToken(r.ctx, r.actor, r.Params("org"), r.proof())
}
