package orgapi

import (
	"time"

	"github.com/foyer-project/foyer/adapters/api"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/application/customers"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/wholesale"
)

// customerRoutes manage an organization's customers and their wholesale terms.
type customerRoutes struct {
	*api.API
	customers *customers.Service
	site      site.Site
}

// MountCustomers adds the routes.
func MountCustomers(core *api.API, customers *customers.Service, site site.Site) {
	a := &customerRoutes{core, customers, site}
	if !a.site.Customers {
		return
	}
	a.AddToPlatform("Customers", a.customerRoutes())
	a.AddToCustomerRealms([]api.Route{
		api.On(api.Anyone, "GET /api/public", "getPublicIdentity", "Read the organization's name and picture", a.publicIdentity),
	})
	if a.site.Wholesale {
		a.AddToPlatform("Customers", a.decisionRoutes())
		a.AddToCustomerRealms(a.wholesaleRoutes())
	}
}

const oneCustomer = "/api/orgs/{org}/customers/{id}"

func (a *customerRoutes) customerRoutes() []api.Route {
	search := api.On(api.Bearer, "GET /api/orgs/{org}/customers", "listCustomers", "Search the organization's customers", a.listCustomers).
		Asks("q")
	if a.site.Wholesale {
		search = search.Asks("wholesale")
	}
	return []api.Route{
		search.Paged(),
		api.On(api.Bearer, "PATCH "+oneCustomer, "updateCustomer", "Disable a customer, or enable them again", a.updateCustomer).Everyday(),
	}
}

func (a *customerRoutes) decisionRoutes() []api.Route {
	return []api.Route{
		api.On(api.Bearer, "POST "+oneCustomer+"/wholesale/approve", "approveWholesale", "Grant a wholesale application, or correct its terms",
			a.approveWholesale).Everyday(),
		api.On(api.Bearer, "POST "+oneCustomer+"/wholesale/reject", "rejectWholesale", "Turn a wholesale application down, or withdraw its terms",
			a.rejectWholesale).Everyday(),
	}
}

func (a *customerRoutes) wholesaleRoutes() []api.Route {
	return []api.Route{
		api.On(api.Bearer, "POST /api/wholesale/apply", "applyForWholesale", "Ask for trade terms", a.applyForWholesale).Everyday(),
		api.On(api.Bearer, "GET /api/wholesale/status", "getWholesaleStatus", "Read one's own application", a.wholesaleStatus),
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
	api.UserBody
	Disabled     bool          `json:"disabled"`
	AccountType  string        `json:"accountType" enum:"retail,wholesale"`
	Wholesale    wholesaleBody `json:"wholesale"`
	CreatedAt    time.Time     `json:"createdAt"`
	LastSignInAt *time.Time    `json:"lastSignInAt"`
}

func shapeCustomer(c customers.Customer) customerBody {
	return customerBody{
		UserBody: api.ShapeUser(c.User), Disabled: c.User.Disabled, AccountType: c.Wholesale.AccountType(),
		Wholesale: shapeWholesale(c.Wholesale), CreatedAt: c.User.CreatedAt, LastSignInAt: api.TimeOrNull(c.User.LastSignInAt),
	}
}

func (a *customerRoutes) listCustomers(r *api.Request, _ api.None) (api.List[customerBody], error) {
	filter := customers.Filter{Query: r.Query("q"), Wholesale: r.Query("wholesale")}
	return api.ListOf(r, func(p page.Request) (page.Of[customers.Customer], error) {
		return a.customers.List(r.Context, r.Actor, r.Params("org"), filter, p)
	}, shapeCustomer)
}

type disabledInput struct {
	Disabled *bool `json:"disabled"`
}

func (a *customerRoutes) updateCustomer(r *api.Request, in disabledInput) (customerBody, error) {
	c, err := a.customers.SetDisabled(r.Context, r.Actor, r.Params("org"), r.Params("id"), in.Disabled)
	return shapeCustomer(c), err
}

type approveInput struct {
	PaymentTerms string `json:"paymentTerms"`
	PriceList    string `json:"priceList"`
}

func (a *customerRoutes) approveWholesale(r *api.Request, in approveInput) (customerBody, error) {
	c, err := a.customers.Approve(r.Context, r.Actor, r.Params("org"), r.Params("id"), "", in.PaymentTerms, in.PriceList)
	return shapeCustomer(c), err
}

type rejectInput struct {
	Reason string `json:"reason"`
}

func (a *customerRoutes) rejectWholesale(r *api.Request, in rejectInput) (customerBody, error) {
	c, err := a.customers.Reject(r.Context, r.Actor, r.Params("org"), r.Params("id"), "", in.Reason)
	return shapeCustomer(c), err
}

type publicIdentityBody struct {
	Name      string  `json:"name"`
	Slug      string  `json:"slug"`
	AvatarURL *string `json:"avatarUrl"`
}

func (a *customerRoutes) publicIdentity(r *api.Request, _ api.None) (publicIdentityBody, error) {
	in := r.Caller.Realm
	return publicIdentityBody{Name: in.Name, Slug: in.Slug, AvatarURL: api.OrNull(a.site.AvatarURL(in.AvatarKey))}, nil
}

type applyInput struct {
	CompanyName  string `json:"companyName"`
	BusinessType string `json:"businessType"`
	TaxID        string `json:"taxId,omitempty"`
}

func (a *customerRoutes) applyForWholesale(r *api.Request, in applyInput) (wholesaleBody, error) {
	application, err := a.customers.Apply(r.Context, r.Actor, in.CompanyName, in.BusinessType, in.TaxID)
	return shapeWholesale(application), err
}

func (a *customerRoutes) wholesaleStatus(r *api.Request, _ api.None) (wholesaleBody, error) {
	application, err := a.customers.Application(r.Context, r.Actor)
	return shapeWholesale(application), err
}
