package payments

import (
	"cmp"
	"context"
	"slices"
	"sync"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/ports"
)

// maxLines is how many lines of the next invoice are shown. Each change of seats adds two.
const maxLines = 12

// Statement is what an organization is about to pay, as far as the gateway can tell.
type Statement struct {
	// Next has no date where no invoice is to come, or the gateway cannot preview it.
	Next billing.NextInvoice
	// Waiting is an upgrade to WaitingFor that is yet to be paid. Both are zero where there is none.
	Waiting    billing.WaitingChange
	WaitingFor billing.Offer
	// Email is where the provider sends invoices, or empty.
	Email string
}

// CreditUsed is how much of the next invoice the credit pays.
func (s Statement) CreditUsed() billing.Money {
	return billing.Money{Amount: min(max(s.Next.Total.Amount, 0), s.Next.Credit.Amount), Currency: s.Next.Total.Currency}
}

// Statement asks the provider about the active organization. What the provider's key may not read is left out.
func (s *Service) Statement(ctx context.Context, a access.Actor) (Statement, error) {
	org, err := s.gate.EnterBilling(ctx, a, access.Current, membership.BillingManage)
	sub := org.Subscription
	if err != nil || !s.Configured() || sub.ProviderID == "" || sub.Lost {
		return Statement{}, err
	}
	if err := s.limits.Poll(ctx, "statement "+org.ID); err != nil {
		return Statement{}, err
	}
	var st Statement
	var nextErr, emailErr, waitingErr error
	var asking sync.WaitGroup
	if reader, can := s.gateway.(ports.NextInvoiceReader); can {
		asking.Go(func() { st.Next, nextErr = reader.NextInvoice(ctx, sub.ProviderID) })
	}
	if book, can := s.gateway.(ports.CustomerBook); can {
		asking.Go(func() { st.Email, emailErr = book.CustomerEmail(ctx, sub.CustomerID) })
	}
	if sub.Held() {
		present, err := s.gateway.Subscription(ctx, sub.ProviderID)
		st.Waiting, waitingErr = present.Waiting, err
	}
	asking.Wait()
	if err := cmp.Or(slices.DeleteFunc([]error{nextErr, emailErr, waitingErr}, unanswerable)...); err != nil {
		return Statement{}, err
	}
	st.WaitingFor, _ = s.gate.KnownPlans().ByPrice(st.Waiting.PriceID)
	if st.Next = st.Next.Shortened(maxLines); sub.CollectionPaused {
		st.Next = billing.NextInvoice{Credit: st.Next.Credit}
	}
	return st, nil
}
