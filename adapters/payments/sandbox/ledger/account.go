package ledger

import "slices"

// Account is one customer's money.
type Account struct {
	// Credit pays for invoices until it is used up. An invoice whose total is negative adds to it.
	Credit int64
	// Collected is what they paid, less refunds and what disputes took back.
	Collected int64
}

// Bill is the amounts of one invoice.
type Bill struct {
	Lines Lines
	// Due is what is charged: the total less the credit that it used, and never below zero.
	Due int64
	// CreditUsed is negative for an invoice that left credit.
	CreditUsed int64
}

// Preview gives the bill that Issue would.
func (a Account) Preview(lines Lines) Bill {
	due := max(lines.Total()-a.Credit, 0)
	return Bill{Lines: slices.Clone(lines), Due: due, CreditUsed: lines.Total() - due}
}

// Issue makes a bill, and takes the credit that it uses.
func (a *Account) Issue(lines Lines) Bill {
	bill := a.Preview(lines)
	a.Credit -= bill.CreditUsed
	return bill
}

// Void withdraws an open bill, and gives its credit back.
func (a *Account) Void(bill Bill) { a.Credit += bill.CreditUsed }

// Collect notes that a bill was paid, or that the dispute about it was won.
func (a *Account) Collect(bill Bill) { a.Collected += bill.Due }

// TakeBack notes that a paid bill was refunded or disputed. A bank takes the money when the dispute opens.
func (a *Account) TakeBack(bill Bill) { a.Collected -= bill.Due }
