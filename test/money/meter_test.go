package money

import "time"

// This file imports nothing of Foyer's or of the fakes'. It knows no invoice, proration or credit: it only
// counts, second by second, who had a seat and what a seat cost.

// price is that of one seat for some months.
type price struct {
	plan   string
	months int
	cents  int64
}

// meter adds up what one organization should pay.
type meter struct {
	// owed is in cents, up to the time at.
	owed float64
	at   time.Time
	// seats are the members with access. Where keptSeats is set, the provider bills that many instead.
	seats, keptSeats int64

	running, onTrial bool
	// ending is set where the period is the last.
	ending bool
	// next takes over from price when the period ends, unless it is zero.
	price, next price
	// The period is the nth since first.
	first      time.Time
	nth        int
	start, end time.Time
}

// monthsAfter keeps to the day of the month, or else takes the month's last.
func monthsAfter(t time.Time, months int) time.Time {
	later := t.AddDate(0, months, 0)
	if later.Day() != t.Day() {
		return later.AddDate(0, 0, -later.Day())
	}
	return later
}

// begin starts a first period now.
func (m *meter) begin(p price) {
	m.running, m.onTrial, m.ending, m.keptSeats = true, false, false, 0
	m.price, m.next, m.first, m.nth = p, price{}, m.at, 0
	m.renew()
}

func (m *meter) renew() {
	m.nth++
	m.start, m.end = m.at, monthsAfter(m.first, m.nth*m.price.months)
}

// runTo counts the time until now.
func (m *meter) runTo(now time.Time) {
	for m.running && !m.end.After(now) {
		m.count(m.end)
		next := m.next
		if next == (price{}) {
			next = m.price
		}
		switch {
		case m.ending:
			m.running = false
		case m.onTrial || next.months != m.price.months:
			m.begin(next)
		default:
			m.price, m.next = next, price{}
			m.renew()
		}
	}
	m.count(now)
}

func (m *meter) count(until time.Time) {
	if m.running && !m.onTrial {
		seats := max(m.seats, m.keptSeats)
		m.owed += float64(seats*m.price.cents) * until.Sub(m.at).Seconds() / m.end.Sub(m.start).Seconds()
	}
	m.at = until
}
