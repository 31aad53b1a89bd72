package stripefake

import (
	"cmp"
	"encoding/json"
	"io"
	"net/http"
	"net/url"
	"slices"

	"github.com/foyer-project/foyer/test/fake"
)

type reply struct {
	status int
	body   json.RawMessage
	// request is the form that an idempotency key was first used with.
	request string
}

func respond[V any](status int, body V) reply {
	encoded, err := json.Marshal(body)
	if err != nil {
		return reply{status: http.StatusInternalServerError}
	}
	return reply{status: status, body: encoded}
}

func ok[V any](body V) reply { return respond(http.StatusOK, body) }

func refuse(status int, code, param, message string) reply {
	return respond(status, map[string]map[string]string{
		"error": {"type": "invalid_request_error", "code": code, "param": param, "message": message},
	})
}

func invalid(param, message string) reply { return refuse(http.StatusBadRequest, "", param, message) }

func missing(status int, param, id string) reply {
	return refuse(status, "resource_missing", param, "No such object: '"+id+"'")
}

func (s *Server) routeAPI(mux *http.ServeMux) {
	for pattern, handle := range map[string]func(*http.Request) reply{
		"POST /v1/checkout/sessions":                     s.createCheckout,
		"GET /v1/checkout/sessions":                      s.listCheckouts,
		"GET /v1/checkout/sessions/{id}":                 byID(&s.checkouts, s.showCheckout),
		"POST /v1/checkout/sessions/{id}/expire":         byID(&s.checkouts, s.expireCheckout),
		"GET /v1/subscriptions":                          s.listSubscriptions,
		"GET /v1/subscriptions/{id}":                     byID(&s.subscriptions, s.showSubscription),
		"DELETE /v1/subscriptions/{id}":                  byID(&s.subscriptions, s.cancelSubscription),
		"POST /v1/subscriptions/{id}":                    byID(&s.subscriptions, s.updateSubscription),
		"POST /v1/subscription_schedules":                s.createSchedule,
		"GET /v1/subscription_schedules/{id}":            byID(&s.schedules, show),
		"POST /v1/subscription_schedules/{id}":           byID(&s.schedules, s.updateSchedule),
		"POST /v1/subscription_schedules/{id}/release":   byID(&s.schedules, s.releaseSchedule),
		"POST /v1/invoices/create_preview":               s.previewInvoice,
		"GET /v1/invoices":                               s.listInvoices,
		"GET /v1/invoices/{id}":                          byID(&s.invoices, showInvoice),
		"GET /v1/invoices/{id}/lines":                    byID(&s.previews, listLines),
		"POST /v1/invoices/{id}/void":                    byID(&s.invoices, s.voidInvoice),
		"POST /v1/invoices/{id}/pay":                     byID(&s.invoices, s.payInvoice),
		"GET /v1/invoiceitems":                           s.listPendingItems,
		"GET /v1/disputes":                               s.listDisputes,
		"GET /v1/disputes/{id}":                          byID(&s.disputes, s.showDispute),
		"POST /v1/prices":                                s.createPrice,
		"POST /v1/customers":                             s.createCustomer,
		"POST /v1/payment_methods/{id}/attach":           attachTestCard,
		"POST /v1/subscriptions":                         s.createSubscription,
		"POST /v1/test_helpers/test_clocks":              s.createClock,
		"GET /v1/test_helpers/test_clocks/{id}":          byID(&s.clocks, show),
		"DELETE /v1/test_helpers/test_clocks/{id}":       byID(&s.clocks, s.deleteClock),
		"POST /v1/test_helpers/test_clocks/{id}/advance": byID(&s.clocks, s.advanceClock),
		"POST /v1/billing_portal/sessions":               s.createPortal,
		"GET /v1/customers/{id}":                         byID(&s.customers, showCustomer),
		"POST /v1/customers/{id}":                        byID(&s.customers, updateCustomer),
		"GET /v1/payment_intents":                        func(*http.Request) reply { return ok(listOf[paymentIntent]()) },
		"GET /v1/charges":                                func(*http.Request) reply { return ok(listOf[charge]()) },
		"GET /v1/prices/{id}":                            byID(&s.prices, show),
		"GET /v1/coupons/{id}":                           byID(&s.coupons, show),
		"GET /v1/webhook_endpoints":                      func(*http.Request) reply { return ok(listOf(s.endpoints...)) },
	} {
		mux.HandleFunc(pattern, func(w http.ResponseWriter, r *http.Request) {
			answer := s.call(r, handle)
			fake.WriteJSON(w, answer.status, answer.body)
		})
	}
}

func (s *Server) call(r *http.Request, handle func(*http.Request) reply) reply {
	if r.Header.Get("Authorization") != "Bearer "+SecretKey {
		return refuse(http.StatusUnauthorized, "", "", "Invalid API Key provided")
	}
	if err := r.ParseForm(); err != nil {
		return invalid("", err.Error())
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	if isRead(r) {
		s.reads++
	} else {
		s.writes++
	}
	if answer, refused := s.refuseKey(r); refused {
		return answer
	}
	key := r.Header.Get("Idempotency-Key")
	if earlier, seen := s.replies[key]; seen {
		if earlier.request != r.Form.Encode() {
			return invalid("", "An idempotency key can only be used again with the same parameters")
		}
		return earlier
	}
	answer := handle(r)
	if key != "" && answer.status == http.StatusOK {
		answer.request = r.Form.Encode()
		s.replies[key] = answer
	}
	return answer
}

func byID[O object](objects *[]*O, handle func(*http.Request, *O) reply) func(*http.Request) reply {
	return func(r *http.Request) reply {
		found := find(*objects, r.PathValue("id"))
		if found == nil {
			return missing(http.StatusNotFound, "id", r.PathValue("id"))
		}
		return handle(r, found)
	}
}

func show[O object](_ *http.Request, object *O) reply { return ok(object) }

func (s *Server) showSubscription(r *http.Request, sub *Subscription) reply {
	if r.Form.Get("expand[0]") == "latest_invoice" {
		return ok(expandedSubscription{sub.in(Shape2024), find(s.invoices, sub.LatestInvoiceID).in(Shape2024)})
	}
	return ok(sub.in(Shape2024))
}

func (s *Server) cancelSubscription(r *http.Request, sub *Subscription) reply {
	// net/http leaves the body of a DELETE unread.
	body, readErr := io.ReadAll(r.Body)
	form, err := url.ParseQuery(string(body))
	if err := cmp.Or(readErr, err); err != nil {
		return invalid("", err.Error())
	}
	if s.cancel(sub) != nil {
		return missing(http.StatusNotFound, "id", sub.ID)
	}
	// Otherwise Stripe drops the prorations that were waiting.
	if form.Get("invoice_now") == "true" && len(sub.Pending) > 0 {
		s.collect(sub, s.issue(sub, "subscription_update", nil))
	}
	sub.Pending = nil
	return s.showSubscription(r, sub)
}

func updateCustomer(r *http.Request, c *Customer) reply {
	c.Email = cmp.Or(r.Form.Get("email"), c.Email)
	if card := r.Form.Get(defaultCard); card != "" {
		c.declines = card == failingCard
	}
	return showCustomer(r, c)
}

// showCustomer gives credit as a negative balance.
func showCustomer(_ *http.Request, c *Customer) reply {
	return ok(struct {
		*Customer
		Balance int64 `json:"balance"`
	}{c, -c.Account.Credit})
}

// listSubscriptions leaves the cancelled ones out, as Stripe does unless it is asked for them.
func (s *Server) listSubscriptions(r *http.Request) reply {
	if customer := r.Form.Get("customer"); customer != "" && find(s.customers, customer) == nil {
		return missing(http.StatusBadRequest, "customer", customer)
	}
	var found []subscriptionJSON
	for _, sub := range slices.Backward(s.subscriptions) {
		if sub.Status != "canceled" && matches(r, "customer", sub.CustomerID) {
			found = append(found, sub.in(Shape2024))
		}
	}
	return ok(listOf(found...))
}

func matches(r *http.Request, filter, value string) bool {
	return cmp.Or(r.Form.Get(filter), value) == value
}

func (s *Server) createPortal(r *http.Request) reply {
	p := &portal{ID: newID("bps"), CustomerID: r.Form.Get("customer"), ReturnURL: r.Form.Get("return_url")}
	if find(s.customers, p.CustomerID) == nil {
		return missing(http.StatusBadRequest, "customer", p.CustomerID)
	}
	p.URL = s.URL + "/portal/" + p.CustomerID + "/" + p.ID
	s.portals = append(s.portals, p)
	return ok(p)
}
