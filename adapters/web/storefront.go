package web

import "github.com/foyer-project/foyer/domain/wholesale"

func showStorefront(v *visit) error { return draw(v, "customer/home") }

func showCustomerDashboard(v *visit) error { return v.showApplication("customer/dashboard") }

func showWholesaleStatus(v *visit) error { return v.showApplication("customer/wholesale-status") }

func (v *visit) showApplication(name string) error {
	application, err := v.Customers.Application(v.ctx, v.actor)
	if err != nil {
		return err
	}
	return render(v, name, application)
}

func showWholesaleForm(v *visit) error {
	application, err := v.Customers.Application(v.ctx, v.actor)
	if err != nil {
		return err
	}
	if application.Status == wholesale.Pending || application.Status == wholesale.Approved {
		return v.goTo("/wholesale/status")
	}
	return render(v, "customer/wholesale-apply", application)
}

func applyForWholesale(v *visit) error {
	_, err := v.Customers.Apply(v.ctx, v.actor, v.field("companyName"), v.field("businessType"), v.field("taxId"))
	return v.doneAt(err, "Your application is sent.", v.frame.Link("/wholesale/status"))
}
