package organization

import (
	"context"
	"encoding/csv"
	"io"
	"slices"
	"time"

	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/customers"
	"github.com/foyer-project/foyer/domain/text"
)

// firstWholesaleColumn begins the columns about trade terms, which end before the last.
const firstWholesaleColumn = 5

// exportCustomers answers a POST, because an export is written to the audit log.
func (p *pages) exportCustomers(r *web.Request) error {
	walk, err := p.customers.Export(r.Ctx, r.Actor, access.Current, p.customerFilter(r))
	if err != nil {
		return err
	}
	return r.Download(r.Actor.Org.Slug+"-customers.csv", func(ctx context.Context, file io.Writer) error {
		return p.writeCustomers(ctx, file, walk)
	})
}

func (p *pages) writeCustomers(ctx context.Context, file io.Writer, walk customers.Walk) error {
	// Without a byte-order mark, Excel does not read the file as UTF-8.
	if _, err := io.WriteString(file, "\ufeff"); err != nil {
		return err
	}
	rows := csv.NewWriter(file)
	write := func(cells []string) error {
		if !p.site.Wholesale {
			cells = slices.Delete(cells, firstWholesaleColumn, len(cells)-1)
		}
		for i, cell := range cells {
			cells[i] = text.GuardCell(cell)
		}
		return rows.Write(cells)
	}
	if err := write([]string{
		"email", "first_name", "last_name", "phone", "state", "account_type", "wholesale_status",
		"company_name", "business_type", "tax_id", "payment_terms", "price_list", "created_at",
	}); err != nil {
		return err
	}
	err := walk(ctx, func(c customers.Customer) error {
		u, w := c.User, c.Wholesale
		return write([]string{
			string(u.Email), u.FirstName, u.LastName, u.Phone, string(u.State()), w.AccountType(), string(w.Status),
			w.CompanyName, w.BusinessType, w.TaxID, w.PaymentTerms, w.PriceList, u.CreatedAt.Format(time.RFC3339),
		})
	})
	if err != nil {
		return err
	}
	rows.Flush()
	return rows.Error()
}
