package polar

import (
	"cmp"
	"context"
	"net/url"
	"strconv"
	"time"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/fault"
)

const disputes = "/v1/disputes/"

type dispute struct {
	ID        string    `json:"id"`
	CreatedAt time.Time `json:"created_at"`
	Status    string    `json:"status"`
	Amount    int64     `json:"amount"`
	Tax       int64     `json:"tax_amount"`
	Currency  string    `json:"currency"`
	Reason    string    `json:"reason"`
	OrderID   string    `json:"order_id"`
}

// closedDisputes has "prevented" as lost, since Polar prevents a dispute by a refund.
var closedDisputes = map[string]billing.ProblemState{
	"won": billing.ProblemResolved, "lost": billing.ProblemLost, "prevented": billing.ProblemLost,
}

// Problem fetches a dispute. Polar does not report orders that it failed to issue.
func (g *Gateway) Problem(ctx context.Context, id string) (billing.Problem, error) {
	found, err := byID[dispute](ctx, g, disputes, id)
	if err != nil {
		return billing.Problem{}, err
	}
	return g.problemOf(ctx, found)
}

// Problems lists disputes. That is the only way to hear of one, since Polar has no event for them.
func (g *Gateway) Problems(ctx context.Context, since time.Time) (problems []billing.Problem, err error) {
	for page := 1; ; page++ {
		found, err := list[dispute](ctx, g, disputes, url.Values{"sorting": {"-created_at"}, "limit": {maxPage}, "page": {strconv.Itoa(page)}})
		if err != nil {
			return nil, err
		}
		for _, d := range found.Items {
			if d.CreatedAt.Before(since) {
				return problems, nil
			}
			problem, err := g.problemOf(ctx, d)
			if err != nil {
				return nil, err
			}
			problems = append(problems, problem)
		}
		if len(found.Items) == 0 || len(problems) >= found.Pagination.Total {
			return problems, nil
		}
	}
}

func (g *Gateway) problemOf(ctx context.Context, d dispute) (billing.Problem, error) {
	disputed, err := byID[order](ctx, g, orders, d.OrderID)
	if err != nil && !fault.Missing(err) {
		return billing.Problem{}, err
	}
	return billing.Problem{
		ID: d.ID, Kind: billing.Dispute, State: cmp.Or(closedDisputes[d.Status], billing.ProblemOpen),
		CustomerID: account{disputed.CustomerID, disputed.Metadata.Account}.String(), SubscriptionID: disputed.SubscriptionID,
		Amount: money(d.Amount+d.Tax, d.Currency), Reason: d.Reason, OpenedAt: moment(d.CreatedAt),
	}, nil
}
