package guard

import (
	"bytes"
	"context"
	"crypto/rand"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"time"

	"github.com/foyer-project/foyer/domain/realm"
)

// usagePauses are the waits between retries of one report.
var usagePauses = []time.Duration{100 * time.Millisecond, 400 * time.Millisecond}

// Usage is what an organization has used of a quota this month. Limit and Remaining are -1 where it has none.
type Usage struct {
	Meter                  string
	Used, Limit, Remaining int64
	ResetsAt               time.Time
}

// Meter counts an amount for each request, and answers 402 once the quota is used up. It goes behind
// a Guard, a SignIn or a Resource. A customer's request counts for the organization whose customer they are.
func (g *Guard) Meter(meter string, amount int64) func(http.Handler) http.Handler {
	return behindGuard(func(r *http.Request, who Identity) *Refusal {
		payer := who.OrgID
		if who.Realm != "" && who.Realm != string(realm.Platform) {
			payer = who.Realm
		}
		if payer == "" {
			return forbidden("INSUFFICIENT_PERMISSIONS", "This takes an organization.")
		}
		_, refusal := g.foyer.count(r.Context(), rand.Text(), payer, meter, amount)
		switch {
		case refusal == nil || refusal.Status == http.StatusServiceUnavailable || refusal.Code == "QUOTA_EXCEEDED" ||
			refusal.Code == "ORG_SUSPENDED":
			return refusal
		case refusal.Status == http.StatusTooManyRequests:
			return unavailable(refusal)
		}
		// A refusal of the host's backend key must not look like the caller's own error.
		return misconfigured(fmt.Errorf("the usage of %s was not counted: %s: %w", meter, refusal.Code, refusal))
	})
}

// ReportUsage counts an amount against an organization's quota, exactly once, even if it has to retry. Its error is a *Refusal, with
// the code QUOTA_EXCEEDED where too little is left. Nothing is then counted.
func (g *Guard) ReportUsage(ctx context.Context, orgID, meter string, amount int64) (Usage, error) {
	return g.ReportUsageOnce(ctx, rand.Text(), orgID, meter, amount)
}

// ReportUsageOnce is ReportUsage for work that may itself be repeated. For 24 hours, a report with
// the same key, such as a job's id, counts nothing more.
func (g *Guard) ReportUsageOnce(ctx context.Context, key, orgID, meter string, amount int64) (Usage, error) {
	usage, refusal := g.foyer.count(ctx, key, orgID, meter, amount)
	if refusal != nil {
		return Usage{}, refusal
	}
	return usage, nil
}

func (f *foyer) count(ctx context.Context, key, orgID, meter string, amount int64) (Usage, *Refusal) {
	switch {
	case f.BackendKey == "":
		return Usage{}, invalidReport("guard: set Config.BackendKey to a key with the scope usage")
	case key == "" || strings.Trim(orgID, ".") == "":
		return Usage{}, invalidReport("guard: a report of usage needs its key and the organization's id")
	}
	usage, refusal := f.sendCount(ctx, key, orgID, meter, amount)
	for _, pause := range usagePauses {
		if refusal == nil || refusal.Status != http.StatusServiceUnavailable {
			break
		}
		select {
		case <-ctx.Done():
			return usage, refusal
		case <-time.After(pause):
		}
		usage, refusal = f.sendCount(ctx, key, orgID, meter, amount)
	}
	return usage, refusal
}

func invalidReport(why string) *Refusal {
	return &Refusal{Status: http.StatusInternalServerError, Code: "INTERNAL", Message: why}
}

func (f *foyer) sendCount(ctx context.Context, key, orgID, meter string, amount int64) (Usage, *Refusal) {
	// A text and a number always encode.
	body, _ := json.Marshal(struct {
		Meter  string `json:"meter"`
		Amount int64  `json:"amount"`
	}{meter, amount})
	ask, err := http.NewRequestWithContext(ctx, http.MethodPost, f.InternalURL+"/api/admin/orgs/"+url.PathEscape(orgID)+"/usage",
		bytes.NewReader(body))
	if err != nil {
		return Usage{}, unavailable(err)
	}
	ask.Header = http.Header{"Authorization": {"Bearer " + f.BackendKey}, "Content-Type": {"application/json"}, "Idempotency-Key": {key}}
	answer, err := f.Client.Do(ask)
	if err != nil {
		return Usage{}, unavailable(err)
	}
	defer answer.Body.Close()
	usage, refusal := read[Usage](answer)
	if refusal == nil && usage.Meter == "" {
		refusal = unavailable(errors.New("the answer to a report of usage named no meter"))
	}
	return usage, refusal
}
