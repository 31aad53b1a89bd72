package resend

import (
	"context"
	"net/http"
	"strings"

	"github.com/foyer-project/foyer/ports"
)

// Inspect checks the key and, where the key may look, that the sender's domain is verified.
func (m *Mailer) Inspect(ctx context.Context, _ ports.Expectations) []ports.Finding {
	key := ports.Finding{Subject: "Resend key"}
	a, err := m.call(ctx, http.MethodGet, "/domains", nil, "")
	switch {
	case err != nil:
		key.Problem, key.Remedy = "The request failed: "+err.Error(), "Check that this machine reaches Resend, and RESEND_API_URL if it is set."
	case a.ok():
		return []ports.Finding{key, m.inspectDomain(a)}
	case a.Name != "restricted_api_key":
		key.Problem, key.Remedy = "The request failed: "+a.err().Error(), "Set RESEND_API_KEY to a key from Resend's dashboard."
	}
	return []ports.Finding{key}
}

func (m *Mailer) inspectDomain(a answer) ports.Finding {
	finding := ports.Finding{Subject: "Resend domain " + m.from.Domain()}
	for _, domain := range a.Domains {
		if strings.EqualFold(domain.Name, m.from.Domain()) && domain.Status == "verified" {
			return finding
		}
	}
	finding.Problem = "The sender's domain is not verified at Resend."
	finding.Remedy = "Add the domain in Resend's dashboard and publish its DNS records, or set MAIL_FROM to an address of a verified domain."
	return finding
}
