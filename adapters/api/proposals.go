package api

import "github.com/foyer-project/foyer/application/account"

type emailProposalBody struct {
	Email   string `json:"email"`
	OrgID   string `json:"orgId"`
	OrgName string `json:"orgName"`
}

type emailProposalsBody struct {
	Items []emailProposalBody `json:"items"`
}

func (a *AccountRoutes) proposals(r *request, _ none) (emailProposalsBody, error) {
	all, err := a.Accounts.Proposals(r.ctx, r.actor.User)
	return emailProposalsBody{each(all, func(p account.Proposal) emailProposalBody {
		return emailProposalBody{Email: string(p.Email), OrgID: p.OrgID, OrgName: p.OrgName}
	})}, err
}
