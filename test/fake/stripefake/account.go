package stripefake

import (
	"net/http"
	"net/url"
	"slices"
	"strings"
)

// Account is how an account treats Managed Payments, under which Stripe is the merchant.
type Account string

const (
	// Ordinary takes the parameter managed_payments, and has the feature off. A new fake is one.
	Ordinary Account = "ordinary"
	// ManagedByDefault has it on for every checkout that does not turn it off, which API version
	// 2024-06-20 cannot serve.
	ManagedByDefault Account = "managed payments by default"
	// Unaware calls the parameter unknown.
	Unaware Account = "unaware of managed payments"
)

// ActAs changes the kind of account.
func (s *Server) ActAs(account Account) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.account = account
}

func (s *Server) refuseManagedPayments(form url.Values) (answer reply, refused bool) {
	const enabled = "managed_payments[enabled]"
	switch {
	case s.account == Unaware && form.Has(enabled):
		return refuse(http.StatusBadRequest, "parameter_unknown", "managed_payments", "Received unknown parameter: managed_payments"), true
	case form.Get(enabled) == "true", s.account == ManagedByDefault && !form.Has(enabled):
		return invalid("", "Managed Payments is not supported on API version "+string(Shape2024)+"."), true
	}
	return reply{}, false
}

// Restrict makes the key a restricted one that lacks the given permissions, such as
// rak_invoice_read, and no other.
func (s *Server) Restrict(lacking ...string) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.lacking = lacking
}

// Forbid refuses one path, such as /v1/invoices, without naming a permission.
func (s *Server) Forbid(path string) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.forbidden = path
}

// resources gives the name that permissions have for the first part of a path.
var resources = map[string]string{
	"checkout": "checkout_session", "subscriptions": "subscription", "subscription_schedules": "subscription",
	"invoices": "invoice", "invoiceitems": "invoice", "disputes": "dispute", "payment_intents": "payment_intent", "charges": "charge",
	"billing_portal": "customer_portal", "customers": "customer", "prices": "plan", "coupons": "coupon", "webhook_endpoints": "webhook",
}

// refuseKey demands the permission of the path, and the one to read each object that is expanded.
func (s *Server) refuseKey(r *http.Request) (answer reply, refused bool) {
	const denial = "The provided key '" + SecretKey + "' does not have the required permissions for this endpoint on account 'acct_fake'."
	if r.URL.Path == s.forbidden {
		return refuse(http.StatusForbidden, "", "", denial), true
	}
	access := "_write"
	if isRead(r) {
		access = "_read"
	}
	needed := []string{"rak_" + resources[strings.Split(r.URL.Path, "/")[2]] + access}
	for _, expand := range members(r.Form, "expand") {
		for object := range strings.SplitSeq(expand, ".") {
			needed = append(needed, "rak_"+strings.TrimPrefix(object, "latest_")+"_read")
		}
	}
	for _, permission := range needed {
		if slices.Contains(s.lacking, permission) {
			return refuse(http.StatusForbidden, "more_permissions_required", "",
				denial+" Having the '"+permission+"' permission would allow this request to continue."), true
		}
	}
	return reply{}, false
}

func isRead(r *http.Request) bool {
	return r.Method == http.MethodGet || strings.HasSuffix(r.URL.Path, "/create_preview")
}
