package polarfake

import (
	"net/http"
	"net/url"
	"slices"
	"strings"
	"time"

	"github.com/foyer-project/foyer/adapters/payments/sandbox/ledger"
)

type customer struct {
	record
	email string
	// A purchase of seats makes a team, whose sessions are a member's.
	team  bool
	owner record
	// account has the credit, which all the customer's subscriptions share.
	account ledger.Account
}

func (s *Server) withEmail(email string) int {
	return slices.IndexFunc(s.customers, func(c *customer) bool { return strings.EqualFold(c.email, email) })
}

func (s *Server) customerAt(email string) *customer {
	if s.withEmail(email) < 0 {
		s.customers = append(s.customers, &customer{record: s.newRecord(), email: email, owner: s.newRecord()})
	}
	return s.customers[s.withEmail(email)]
}

// DeleteCustomer forgets the customer at an address. Their orders stay.
func (s *Server) DeleteCustomer(email string) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.customers = slices.DeleteFunc(s.customers, func(c *customer) bool { return c.email == email })
}

func (s *Server) updateCustomer(r request) answer {
	c := find(s.customers, r.PathValue("id"))
	if c == nil {
		return notFound()
	}
	email := decode[struct {
		Email string `json:"email"`
	}](s, r).Email
	if i := s.withEmail(email); i >= 0 && s.customers[i] != c {
		return invalid("email", "Another customer has this address.")
	}
	c.email = email
	return answer{http.StatusOK, c.shape()}
}

func (s *Server) listMembers(r request) answer {
	c := find(s.customers, r.PathValue("id"))
	if c == nil {
		return notFound()
	}
	return pageOf([]object{c.owner.base().
		and(object{"customer_id": c.ID, "email": c.email, "name": nil, "external_id": nil, "role": "owner"})}, 10)
}

func (s *Server) createSession(r request) answer {
	asked := decode[struct {
		CustomerID string `json:"customer_id"`
		MemberID   string `json:"member_id"`
		ReturnURL  string `json:"return_url"`
	}](s, r)
	c := find(s.customers, asked.CustomerID)
	switch {
	case c == nil:
		return invalid("customer_id", "No such customer.")
	case c.team && asked.MemberID != c.owner.ID:
		return invalid("member_id", "A team's session is of one of its members.")
	}
	session := s.newRecord()
	token := "polar_cst_" + session.ID
	return answer{http.StatusCreated, session.base().and(object{
		"token": token, "expires_at": session.created.Add(time.Hour), "return_url": orNull(asked.ReturnURL), "customer_id": c.ID,
		"customer":            c.shape(),
		"customer_portal_url": s.URL + "/example/portal?" + url.Values{"customer_session_token": {token}, "email": {c.email}}.Encode(),
	})}
}
