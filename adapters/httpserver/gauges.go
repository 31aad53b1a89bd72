package httpserver

import (
	"github.com/prometheus/client_golang/prometheus"
)

// Gauges is the state of the installation at the time of a scrape.
type Gauges struct {
	OrgsByStatus    map[string]int
	FailedJobs      int
	RefundsOwed     int
	PaymentProblems int
}

func (g Gauges) registry() *prometheus.Registry {
	orgs := prometheus.NewGaugeVec(prometheus.GaugeOpts{Name: "foyer_organizations", Help: "Organizations, by status."}, []string{"status"})
	for status, count := range g.OrgsByStatus {
		orgs.WithLabelValues(status).Set(float64(count))
	}
	failed := prometheus.NewGauge(prometheus.GaugeOpts{Name: "foyer_failed_jobs", Help: "Jobs whose last attempt failed, counted up to 200."})
	failed.Set(float64(g.FailedJobs))
	owed := prometheus.NewGauge(prometheus.GaugeOpts{
		Name: "foyer_refunds_owed", Help: "Payments that bought no access and are not refunded yet.",
	})
	owed.Set(float64(g.RefundsOwed))
	problems := prometheus.NewGauge(prometheus.GaugeOpts{
		Name: "foyer_payment_problems", Help: "Disputes that are open or were lost lately, and invoices that the provider could not issue.",
	})
	problems.Set(float64(g.PaymentProblems))
	registry := prometheus.NewRegistry()
	registry.MustRegister(orgs, failed, owed, problems)
	return registry
}
