package harness

import "github.com/foyer-project/foyer/test/fake/stripefake"

// WebhookURL is where Stripe's events go.
func (f *Foyer) WebhookURL() string { return f.URL + "/api/webhooks/stripe" }

// Deliver hands over Stripe's fresh events, and waits for all that follows from them.
func (f *Foyer) Deliver() {
	f.t.Helper()
	f.Stripe.DeliverAll(f.WebhookURL())
	f.Idle()
}

// Checkout opens a checkout for a new organization.
func (f *Foyer) Checkout(plan, email, businessName string) stripefake.Checkout {
	f.t.Helper()
	body := Body{"planId": plan, "email": email, "businessName": businessName}
	return f.Stripe.Checkout(As[Link](f.Client().Post("/api/billing/create-checkout-session", body)).URL)
}

// Pay opens a checkout and pays it by card. Its events are not delivered yet.
func (f *Foyer) Pay(plan, email, businessName string) stripefake.Checkout {
	f.t.Helper()
	return f.Stripe.Pay(f.Checkout(plan, email, businessName).ID, stripefake.Buyer{Email: email, Name: "Test Buyer", Country: "US"})
}

// Activate takes up an activation link.
func (c *Client) Activate(token string) Response {
	return c.Post("/api/auth/activate", Body{"token": token, "password": Password, "fullName": "Test Buyer"})
}

// Buy pays for a plan and activates the account. It gives the owner, logged in, and the id of
// their subscription at Stripe.
func (f *Foyer) Buy(plan, email, businessName string) (owner *Client, subscriptionID string) {
	f.t.Helper()
	checkout := f.Pay(plan, email, businessName)
	f.Stripe.DeliverAll(f.WebhookURL())
	owner = f.Client()
	owner.Email, owner.Password = email, Password
	return owner.Enter(owner.Activate(f.Token(email, "/activate"))), checkout.SubscriptionID
}

// Subscription reads the active organization's subscription.
func (c *Client) Subscription() Subscription {
	c.f.t.Helper()
	return As[Subscription](c.Get("/api/billing/subscription"))
}

// Attention reads what the admin's overview asks to be done.
func (f *Foyer) Attention() Attention {
	f.t.Helper()
	return As[Attention](f.Admin().Get("/api/admin/overview"))
}

// OnStripe runs against a kind of Stripe account.
func OnStripe(account stripefake.Account) Option { return func(f *Foyer) { f.Stripe.ActAs(account) } }
