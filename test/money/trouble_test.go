package money

import "time"

// trouble has a card fail at the next renewal, or a payment disputed.
func (t *team) trouble() {
	if t.ending || t.onTrial {
		return
	}
	// Seats that are on their way would be charged to the card that fails.
	t.h.settle()
	if t.price.months == 1 && t.h.random.IntN(3) > 0 {
		t.failRenewal()
	} else if t.h.Money(t.subscription).Collected > t.settled {
		t.openDispute()
	}
}

// failRenewal abandons only an invoice that is all for the new period, so that the time which is unpaid is just that period.
func (t *team) failRenewal() {
	money := t.h.Money(t.subscription)
	t.failsAt, t.abandons = t.end, money.Pending == 0 && money.Credit == 0
	if t.h.Polar != nil {
		t.h.Polar.Decline(t.subscription)
	} else {
		t.h.Stripe.Decline(t.subscription, true)
	}
	t.ending = t.abandons
}

func (t *team) answerFailure() {
	switch {
	case t.at.Before(t.failsAt):
		return
	case !t.abandons:
		t.note("a late payment")
		t.pay()
		return
	case t.h.Polar != nil:
		t.h.Polar.GiveUp(t.subscription)
	default:
		t.h.Stripe.Cancel(t.subscription)
	}
	t.note("a renewal that is never paid")
	t.failsAt = time.Time{}
}

func (t *team) pay() {
	if t.abandons && !t.at.Before(t.failsAt) {
		t.answerFailure()
		return
	}
	if t.h.Polar != nil {
		t.h.Polar.PayDue(t.subscription)
	} else {
		t.h.Stripe.Decline(t.subscription, false)
		t.h.Stripe.Recover(t.subscription)
	}
	t.failsAt, t.ending = time.Time{}, false
	t.h.settle()
}

func (t *team) openDispute() {
	before := t.h.Money(t.subscription).Collected
	if t.h.Polar != nil {
		t.dispute = t.h.Polar.Dispute(t.subscription)
	} else {
		t.dispute = t.h.Stripe.Dispute(t.subscription)
	}
	t.disputed = before - t.h.Money(t.subscription).Collected
}

// closeDispute takes what the bank kept off the meter, as time that went unpaid.
func (t *team) closeDispute() {
	won := t.h.random.IntN(2) == 0
	t.note(map[bool]string{true: "a dispute that is won", false: "a dispute that is lost"}[won])
	if !won {
		t.owed -= float64(t.disputed)
	}
	if t.h.Polar != nil {
		// Polar revokes the subscription, and keeps both the rest of the period and what it had yet to credit.
		t.owed -= float64(t.h.Money(t.subscription).Pending)
		t.h.Polar.CloseDispute(t.dispute, won)
	} else if t.h.Stripe.CloseDispute(t.dispute, won); !won {
		t.h.Stripe.CancelAtPeriodEnd(t.subscription)
	}
	t.settled = t.h.Money(t.subscription).Collected
	if t.dispute = ""; t.h.Polar != nil || !won {
		t.closed, t.ending = true, true
	}
}
