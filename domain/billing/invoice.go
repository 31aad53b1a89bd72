package billing

import "time"

// InvoiceStatus says whether an invoice is settled.
type InvoiceStatus string

// The statuses of an invoice.
const (
	InvoiceOpen     InvoiceStatus = "open"
	InvoicePaid     InvoiceStatus = "paid"
	InvoiceRefunded InvoiceStatus = "refunded"
	// InvoiceVoid is one that was withdrawn or written off.
	InvoiceVoid InvoiceStatus = "void"
)

// Invoice is a bill that the provider has issued.
type Invoice struct {
	ID string
	// Number is the one that is printed on it, or empty.
	Number   string
	IssuedAt time.Time
	Total    Money
	Status   InvoiceStatus
	// URL is where it is read or paid, and PDFURL where it is downloaded. Either may be empty.
	URL    string
	PDFURL string
}

// NextInvoice is what a subscription will charge next, if nothing changes until then.
type NextInvoice struct {
	// Date is zero where no further invoice is to come.
	Date time.Time
	// Lines, which include any discount and tax, add up to Total.
	Lines []InvoiceLine
	Total Money
	// Credit is the customer's balance, which pays invoices until it is used up.
	Credit Money
	// Due is what is charged: Total less the credit, and never below zero.
	Due Money
}

// InvoiceLine is one charge, or a refund if it is negative.
type InvoiceLine struct {
	Description string
	Amount      Money
}

// Shortened merges the first lines into one, so that at most limit remain.
func (n NextInvoice) Shortened(limit int) NextInvoice {
	if len(n.Lines) <= limit {
		return n
	}
	cut := len(n.Lines) - limit + 1
	sum := InvoiceLine{Description: Number(int64(cut)) + " earlier lines", Amount: Money{Currency: n.Total.Currency}}
	for _, line := range n.Lines[:cut] {
		sum.Amount.Amount += line.Amount.Amount
	}
	n.Lines = append([]InvoiceLine{sum}, n.Lines[cut:]...)
	return n
}
