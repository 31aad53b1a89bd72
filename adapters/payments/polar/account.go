package polar

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"strings"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports"
)

const (
	customers = "/v1/customers/"
	// accountKey is the metadata that Polar copies from a checkout to its subscription and orders.
	accountKey = "foyerAccount"
)

// account is what Foyer calls a customer: one organization's share of a customer at Polar.
//
// Polar has one customer for each email address, and files a purchase under whatever address the
// buyer types. So two organizations of one owner have the same customer, and a stranger can pay
// their way into anybody's. Each purchase therefore carries a tag, and an account is a customer
// with a tag. It sees nothing that has another.
type account struct {
	customer string
	// tag is empty for a customer whom Foyer's checkout did not make, such as an imported one.
	tag string
}

// metadata is the part of an object's that Foyer wrote.
type metadata struct {
	Account      string `json:"foyerAccount,omitempty"`
	PlanID       string `json:"planId,omitempty"`
	OrgID        string `json:"orgId,omitempty"`
	BusinessName string `json:"businessName,omitempty"`
}

func parseAccount(customerID string) (account, bool) {
	customer, tag, _ := strings.Cut(customerID, ":")
	return account{customer, tag}, isID(customer)
}

func (a account) String() string {
	if a.customer == "" || a.tag == "" {
		return a.customer
	}
	return a.customer + ":" + a.tag
}

// filter narrows a list to the account.
func (a account) filter() url.Values {
	query := url.Values{"customer_id": {a.customer}}
	if a.tag != "" {
		query.Set("metadata["+accountKey+"]", a.tag)
	}
	return query
}

// alone reports whether all that the customer has bought is the account's. Only then may its
// organization act as that customer.
func (g *Gateway) alone(ctx context.Context, a account) (bool, error) {
	if a.tag == "" {
		return true, nil
	}
	count := func(of account) (int, error) {
		query := of.filter()
		query.Set("limit", "1")
		found, err := list[order](ctx, g, orders, query)
		return found.Pagination.Total, err
	}
	// In this order, a purchase between the two requests can only make the customer look shared.
	own, err := count(a)
	if err != nil {
		return false, err
	}
	all, err := count(account{customer: a.customer})
	return err == nil && own == all, err
}

type sessionRequest struct {
	CustomerID string `json:"customer_id"`
	MemberID   string `json:"member_id,omitempty"`
	ReturnURL  string `json:"return_url,omitempty"`
}

type session struct {
	PortalURL string `json:"customer_portal_url"`
}

// PortalURL opens the customer portal. For a customer who is not this organization's alone it leads
// to the portal's own login, where Polar emails a code to the customer's address.
func (g *Gateway) PortalURL(ctx context.Context, customerID, returnURL string) (string, error) {
	a, known := parseAccount(customerID)
	if !known {
		return "", fault.ErrNotFound
	}
	opened, err := g.openSession(ctx, sessionRequest{CustomerID: a.customer, ReturnURL: returnURL})
	if err != nil {
		return "", err
	}
	portal, err := url.Parse(opened.PortalURL)
	if err != nil || portal.Host == "" {
		return "", unavailable(errors.New("the answer of Polar has no address of the portal"))
	}
	alone, err := g.alone(ctx, a)
	if err != nil {
		return "", err
	}
	if !alone {
		portal.RawQuery, portal.Fragment = "", ""
	}
	return portal.String(), nil
}

// openSession goes in as the owner where a purchase of seats has made a team of the customer.
func (g *Gateway) openSession(ctx context.Context, request sessionRequest) (session, error) {
	opened, err := call[session](ctx, g, http.MethodPost, "/v1/customer-sessions/", request)
	switch refused := refusalIn(err); {
	case refused.about("customer_id"):
		return opened, fault.ErrNotFound.Because(refused)
	case !refused.about("member_id") || request.MemberID != "":
		return opened, err
	}
	owners, listErr := list[identified](ctx, g, customers+request.CustomerID+"/members", url.Values{"role": {"owner"}})
	if listErr != nil || len(owners.Items) == 0 || owners.Items[0].ID == "" {
		return opened, cmp.Or(listErr, err)
	}
	request.MemberID = owners.Items[0].ID
	return g.openSession(ctx, request)
}

type identified struct {
	ID string `json:"id"`
}

type customer struct {
	Email string `json:"email"`
}

// CustomerEmail reads the address that receipts go to. It is empty for a customer who is shared, and so may be a stranger.
func (g *Gateway) CustomerEmail(ctx context.Context, customerID string) (string, error) {
	a, _ := parseAccount(customerID)
	found, err := byID[customer](ctx, g, customers, a.customer)
	if err != nil {
		return "", err
	}
	if alone, err := g.alone(ctx, a); err != nil || !alone {
		return "", err
	}
	return found.Email, nil
}

var errShared = fmt.Errorf("%w: the customer at Polar has also bought for others, so their address is changed in Polar's portal",
	ports.ErrRefused)

// SetCustomerEmail refuses for a customer who is shared, since the address is their way into the portal.
func (g *Gateway) SetCustomerEmail(ctx context.Context, customerID, email string) error {
	a, known := parseAccount(customerID)
	if !known {
		return fault.ErrNotFound
	}
	switch alone, err := g.alone(ctx, a); {
	case err != nil:
		return err
	case !alone:
		return unavailable(errShared)
	}
	_, err := call[customer](ctx, g, http.MethodPatch, customers+a.customer, customer{Email: email})
	return err
}
