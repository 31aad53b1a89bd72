package accountapi

import (
	"github.com/foyer-project/foyer/adapters/api"
	"github.com/foyer-project/foyer/application/account"
)

type emailProposalBody struct {
	Email   string `json:"email"`
	OrgID   string `json:"orgId"`
	OrgName string `json:"orgName"`
}

type emailProposalsBody struct {
	Items []emailProposalBody `json:"items"`
}

func (a *accountRoutes) proposals(r *api.Request, _ api.None) (emailProposalsBody, error) {
	all, err := a.accounts.Proposals(r.Context, r.Actor.User)
	return emailProposalsBody{api.Each(all, func(p account.Proposal) emailProposalBody {
		return emailProposalBody{Email: string(p.Email), OrgID: p.OrgID, OrgName: p.OrgName}
	})}, err
}
