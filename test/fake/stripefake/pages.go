package stripefake

import (
	"html/template"
	"net/http"
	"strings"

	"github.com/stretchr/testify/assert"
)

var pages = template.Must(template.New("").Parse(`
{{define "pay"}}<!doctype html><html lang="en"><title>Fake Stripe Checkout</title>
<h1>Subscribe to {{.PriceID}}</h1>
<form method="post">
<label>Email <input id="email" name="email" value="{{.CustomerEmail}}"></label>
<label>Name <input id="name" name="name"></label>
<label>Business name <input id="business" name="business"></label>
{{if .PromotionCodes}}<label>Promotion code <input id="code" name="code"></label>{{end}}
<button id="pay" name="action" value="pay">Pay</button>
<button id="debit" name="action" value="debit">Pay by bank debit</button>
<button id="cancel" name="action" value="cancel">Cancel</button>
</form></html>{{end}}
{{define "portal"}}<!doctype html><html lang="en"><title>Fake Stripe portal</title>
<h1>Billing for <span id="customer">{{.CustomerID}}</span></h1>
<a id="return" href="{{.ReturnURL}}">Return</a></html>{{end}}`))

func (s *Server) routePages(mux *http.ServeMux) {
	mux.HandleFunc("GET /pay/{id}", page(s, "pay", &s.checkouts))
	mux.HandleFunc("GET /portal/{customer}/{id}", page(s, "portal", &s.portals))
	mux.HandleFunc("POST /pay/{id}", s.submit)
}

func page[O object](s *Server, name string, objects *[]*O) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		s.mu.Lock()
		defer s.mu.Unlock()
		found := find(*objects, r.PathValue("id"))
		if found == nil {
			http.NotFound(w, r)
			return
		}
		assert.NoError(s.t, pages.ExecuteTemplate(w, name, found))
	}
}

func (s *Server) submit(w http.ResponseWriter, r *http.Request) {
	next, webhookURL, err := s.press(r)
	if err != nil {
		http.Error(w, err.Error(), http.StatusBadRequest)
		return
	}
	if webhookURL != "" {
		for _, event := range s.TakeEvents() {
			s.Deliver(webhookURL, event, ShapeToday)
		}
	}
	http.Redirect(w, r, next, http.StatusSeeOther)
}

// press carries out the button that was pressed, and tells where the browser and the events go.
func (s *Server) press(r *http.Request) (next, webhookURL string, err error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	c := find(s.checkouts, r.PathValue("id"))
	if c == nil {
		return "", "", errNotOpen
	}
	paymentStatus := "paid"
	switch r.PostFormValue("action") {
	case "cancel":
		return c.CancelURL, "", nil
	case "debit":
		paymentStatus = "unpaid"
	}
	buyer := Buyer{
		Email: r.PostFormValue("email"), Name: r.PostFormValue("name"), BusinessName: r.PostFormValue("business"), Code: r.PostFormValue("code"),
	}
	return strings.ReplaceAll(c.SuccessURL, "{CHECKOUT_SESSION_ID}", c.ID), s.autoDeliverTo, s.complete(c, buyer, paymentStatus)
}
