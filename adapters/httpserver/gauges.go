package httpserver

import (
	"github.com/prometheus/client_golang/prometheus"

	"github.com/foyer-project/foyer/ports"
)

// Gauges is the state of the installation at the time of a scrape.
type Gauges struct {
	OrgsByStatus    map[string]int
	FailedJobs      int
	RefundsOwed     int
	PaymentProblems int
	Backlogs        []ports.Backlog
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
	waiting := prometheus.NewGaugeVec(prometheus.GaugeOpts{
		Name: "foyer_jobs_waiting", Help: "Jobs that are due or will be tried again, by queue.",
	}, []string{"queue"})
	oldest := prometheus.NewGaugeVec(prometheus.GaugeOpts{
		Name: "foyer_oldest_job_seconds", Help: "How long the oldest waiting job has waited, by queue.",
	}, []string{"queue"})
	for _, b := range g.Backlogs {
		waiting.WithLabelValues(b.Queue).Set(float64(b.Waiting))
		oldest.WithLabelValues(b.Queue).Set(b.Oldest.Seconds())
	}
	registry := prometheus.NewRegistry()
	registry.MustRegister(orgs, failed, owed, problems, waiting, oldest)
	return registry
}
