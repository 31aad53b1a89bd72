package usage

import (
	"context"

	"github.com/foyer-project/foyer/application/core/idempotency"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/ports/store"
)

// receipts holds the receipts of one transaction: those that it found, and those that it is to keep.
type receipts struct {
	sealed map[string]string
	fresh  []store.Receipt
}

func (s *Service) findReceipts(ctx context.Context, tx store.Logs, reports []*report) (*receipts, error) {
	var ids []string
	for _, r := range reports {
		if r.attempt != nil {
			ids, r.attempt.Replayed = append(ids, r.attempt.ID), false
		}
	}
	sealed, err := tx.Receipts().Find(ctx, s.idempotency.Since(), ids...)
	return &receipts{sealed: sealed}, err
}

// recall gives a repeated report the outcome of the first.
func (b *receipts) recall(r *report) (repeat bool) {
	if r.attempt == nil {
		return false
	}
	sealed, repeat := b.sealed[r.attempt.ID]
	if repeat {
		r.usage, r.refusal = idempotency.Open[billing.Usage](r.attempt, sealed)
	}
	return repeat
}

// note stores no receipt for a refusal, so that its key can be reused.
func (b *receipts) note(r *report) error {
	if counted := r.refusal == nil; r.attempt == nil || !counted {
		return nil
	}
	receipt, err := idempotency.Seal(r.attempt, r.usage)
	b.sealed[receipt.ID], b.fresh = receipt.Sealed, append(b.fresh, receipt)
	return err
}
