package api

import (
	"time"

	"github.com/foyer-project/foyer/application/customers"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/wholesale"
)

// CustomerRoutes manage an organization's customers and their wholesale terms.
type CustomerRoutes struct {
	*API
	Customers *customers.Service
}

// Mount adds the routes.
func (a *CustomerRoutes) Mount() {
	if !a.Site.Customers {
		return
	}
	a.addToPlatform("Customers", a.customerRoutes())
	a.addToCustomerRealms([]route{on(anyone, "GET /api/public", "getPublicIdentity", "Read the organization's name and picture", a.publicIdentity)})
	if a.Site.Wholesale {
		a.addToPlatform("Customers", a.decisionRoutes())
		a.addToCustomerRealms(a.wholesaleRoutes())
	}
}

const oneCustomer = "/api/orgs/{org}/customers/{id}"

func (a *CustomerRoutes) customerRoutes() []route {
	search := on(bearer, "GET /api/orgs/{org}/customers", "listCustomers", "Search the organization's customers", a.listCustomers).asks("q")
	if a.Site.Wholesale {
		search = search.asks("wholesale")
	}
	return []route{
		search.paged(),
		on(bearer, "PATCH "+oneCustomer, "updateCustomer", "Disable a customer, or enable them again", a.updateCustomer).everyday(),
	}
}

func (a *CustomerRoutes) decisionRoutes() []route {
	return []route{
		on(bearer, "POST "+oneCustomer+"/wholesale/approve", "approveWholesale", "Grant a wholesale application, or correct its terms", a.approveWholesale).everyday(),
		on(bearer, "POST "+oneCustomer+"/wholesale/reject", "rejectWholesale", "Turn a wholesale application down, or withdraw its terms", a.rejectWholesale).everyday(),
	}
}

func (a *CustomerRoutes) wholesaleRoutes() []route {
	return []route{
		on(bearer, "POST /api/wholesale/apply", "applyForWholesale", "Ask for trade terms", a.applyForWholesale).everyday(),
		on(bearer, "GET /api/wholesale/status", "getWholesaleStatus", "Read one's own application", a.wholesaleStatus),
	}
}

type wholesaleBody struct {
	Status       string `json:"status" enum:"none,pending,approved,rejected"`
	CompanyName  string `json:"companyName,omitempty"`
	BusinessType string `json:"businessType,omitempty"`
	TaxID        string `json:"taxId,omitempty"`
	PaymentTerms string `json:"paymentTerms,omitempty"`
	PriceList    string `json:"priceList,omitempty"`
	Reason       string `json:"reason,omitempty"`
}

func shapeWholesale(w wholesale.Application) wholesaleBody {
	return wholesaleBody{
		Status: string(w.Status), CompanyName: w.CompanyName, BusinessType: w.BusinessType, TaxID: w.TaxID,
		PaymentTerms: w.PaymentTerms, PriceList: w.PriceList, Reason: w.Reason,
	}
}

type customerBody struct {
	userBody
	Disabled     bool          `json:"disabled"`
	AccountType  string        `json:"accountType" enum:"retail,wholesale"`
	Wholesale    wholesaleBody `json:"wholesale"`
	CreatedAt    time.Time     `json:"createdAt"`
	LastSignInAt *time.Time    `json:"lastSignInAt"`
}

func shapeCustomer(c customers.Customer) customerBody {
	return customerBody{
		userBody: shapeUser(c.User), Disabled: c.User.Disabled, AccountType: c.Wholesale.AccountType(),
		Wholesale: shapeWholesale(c.Wholesale), CreatedAt: c.User.CreatedAt, LastSignInAt: timeOrNull(c.User.LastSignInAt),
	}
}

func (a *CustomerRoutes) listCustomers(r *request, _ none) (list[customerBody], error) {
	filter := customers.Filter{Query: r.Query("q"), Wholesale: r.Query("wholesale")}
	return listOf(r, func(p page.Request) (page.Of[customers.Customer], error) {
		return a.Customers.List(r.ctx, r.actor, r.Params("org"), filter, p)
	}, shapeCustomer)
}

type disabledInput struct {
	Disabled *bool `json:"disabled"`
}

func (a *CustomerRoutes) updateCustomer(r *request, in disabledInput) (customerBody, error) {
	c, err := a.Customers.SetDisabled(r.ctx, r.actor, r.Params("org"), r.Params("id"), in.Disabled)
	return shapeCustomer(c), err
}

type approveInput struct {
	PaymentTerms string `json:"paymentTerms"`
	PriceList    string `json:"priceList"`
}

func (a *CustomerRoutes) approveWholesale(r *request, in approveInput) (customerBody, error) {
	c, err := a.Customers.Approve(r.ctx, r.actor, r.Params("org"), r.Params("id"), "", in.PaymentTerms, in.PriceList)
	return shapeCustomer(c), err
}

type rejectInput struct {
	Reason string `json:"reason"`
}

func (a *CustomerRoutes) rejectWholesale(r *request, in rejectInput) (customerBody, error) {
	c, err := a.Customers.Reject(r.ctx, r.actor, r.Params("org"), r.Params("id"), "", in.Reason)
	return shapeCustomer(c), err
}

type publicIdentityBody struct {
	Name      string  `json:"name"`
	Slug      string  `json:"slug"`
	AvatarURL *string `json:"avatarUrl"`
}

func (a *CustomerRoutes) publicIdentity(r *request, _ none) (publicIdentityBody, error) {
	in := r.caller.Realm
	return publicIdentityBody{Name: in.Name, Slug: in.Slug, AvatarURL: orNull(a.Site.AvatarURL(in.AvatarKey))}, nil
}

type applyInput struct {
	CompanyName  string `json:"companyName"`
	BusinessType string `json:"businessType"`
	TaxID        string `json:"taxId,omitempty"`
}

func (a *CustomerRoutes) applyForWholesale(r *request, in applyInput) (wholesaleBody, error) {
	application, err := a.Customers.Apply(r.ctx, r.actor, in.CompanyName, in.BusinessType, in.TaxID)
	return shapeWholesale(application), err
}

func (a *CustomerRoutes) wholesaleStatus(r *request, _ none) (wholesaleBody, error) {
	application, err := a.Customers.Application(r.ctx, r.actor)
	return shapeWholesale(application), err
}
