package enterpriseapi

import (
	"net/http"
	"time"

	"github.com/foyer-project/foyer/adapters/api"
	"github.com/foyer-project/foyer/application/scim"
)

// directoryRoutes connect an organization's directory. What its provider calls is in scimapi.
type directoryRoutes struct {
	*api.API
	scim *scim.Service
}

// MountDirectory adds the routes.
func MountDirectory(core *api.API, scim *scim.Service) {
	a := &directoryRoutes{core, scim}
	a.AddToPlatform("SCIM", []api.Route{
		api.On(api.Bearer, "GET /api/orgs/{org}/scim", "getDirectory", "Say whether a directory is connected, and what it has sent", a.status),
		api.On(api.Bearer, "POST /api/orgs/{org}/scim/token", "createScimToken", "Make the SCIM token, in place of any other", a.issueToken).
			Answers(http.StatusCreated).TakesStepUp(),
		api.On(api.Bearer, "DELETE /api/orgs/{org}/scim/token", "deleteScimToken", "End the SCIM token", a.deleteToken).TakesStepUp(),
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

func (a *directoryRoutes) status(r *api.Request, _ api.None) (directoryBody, error) {
	s, err := a.scim.Status(r.Context, r.Actor, r.Params("org"))
	return directoryBody{
		BaseURL: s.BaseURL, Connected: s.Connected(), Paused: s.Paused, Hint: api.OrNull(s.Hint),
		LastUsedAt: api.TimeOrNull(s.LastUsedAt), ActiveUsers: s.People, Groups: s.Groups,
	}, err
}

type scimTokenBody struct {
	Token   string `json:"token"`
	BaseURL string `json:"baseUrl"`
}

func (a *directoryRoutes) issueToken(r *api.Request, _ api.None) (scimTokenBody, error) {
	token, err := a.scim.IssueToken(r.Context, r.Actor, r.Params("org"), r.StepUp())
	return scimTokenBody{Token: token, BaseURL: a.scim.BaseURL()}, err
}

func (a *directoryRoutes) deleteToken(r *api.Request, _ api.None) (api.None, error) {
	return api.None{}, a.scim.DeleteToken(r.Context, r.Actor, r.Params("org"), r.StepUp())
}
