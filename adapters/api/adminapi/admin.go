// Package adminapi has the routes below /api/admin, for the host's backend and for platform admins.
package adminapi

import (
	"cmp"
	"slices"
	"time"

	"github.com/foyer-project/foyer/adapters/api"
	"github.com/foyer-project/foyer/application/admin"
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/apikey"
	"github.com/foyer-project/foyer/domain/email"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// adminRoutes are the console's. Their guard hands them its use cases.
type adminRoutes struct {
	*api.API
	gate *access.Gate
}

// Mount adds the routes.
func Mount(core *api.API, gate *access.Gate) {
	a := &adminRoutes{core, gate}
	a.AddToPlatform("Admin", a.adminRoutes())
}

func (a *adminRoutes) adminRoutes() []api.Route {
	return slices.Concat(a.userRoutes(), a.orgRoutes(), a.memberRoutes(), a.accessRoutes(), a.attentionRoutes(), a.grantRoutes(),
		api.Scoped(apikey.Read,
			api.On(api.AdminOnly, "GET /api/admin/overview", "adminOverview",
				"Count sign-ups and subscriptions, and say what needs attention", a.overview),
			api.On(api.AdminOnly, "GET /api/admin/search", "adminSearch",
				"Find users and organizations of every realm by an id, or by how a name or an address begins", a.search).Asks("q"),
			api.On(api.AdminOnly, "GET /api/admin/events", "adminListEvents", "List the outgoing events after one, in the order of their commits",
				feed).Asks("after").Paged(),
			api.On(api.AdminOnly, "GET /api/admin/mail", "adminListMail", "List the mail log", adminMail).Paged(),
			api.On(api.AdminOnly, "GET /api/admin/jobs", "adminListFailedJobs", "List the jobs whose last attempt failed", adminJobs).Paged(),
			api.On(api.AdminOnly, "GET /api/admin/audit", "adminListAudit", "List the whole audit log", adminAudit).Asks("orgId", "userId").Paged(),
		), []api.Route{
			api.On(api.AdminOnly, "POST /api/admin/sign-out-everybody", "adminSignOutEverybody", "End every session of every realm",
				signOutEverybody),
			api.On(api.AdminOnly, "POST /api/admin/jobs/{id}/retry", "adminRetryJob", "Run a failed job again now", retryJob),
		})
}

type dayCountBody struct {
	Day   string `json:"day"`
	Count int    `json:"count"`
}

type overviewBody struct {
	SignUps        []dayCountBody             `json:"signUps"`
	Trials         []dayCountBody             `json:"trials"`
	Conversions    []dayCountBody             `json:"conversions"`
	Cancellations  []dayCountBody             `json:"cancellations"`
	CountedAt      time.Time                  `json:"countedAt"`
	RefusedMail    sample[mailRecordBody]     `json:"refusedMail"`
	FailedWebhooks sample[failedJobBody]      `json:"failedWebhooks"`
	ByStatus       map[string]int             `json:"organizationsByStatus"`
	ByPlan         map[string]int             `json:"subscriptionsByPlan"`
	UnknownPrices  map[string]int             `json:"unknownPrices"`
	UnknownPlans   map[string]int             `json:"unknownPlans"`
	RefundsOwed    sample[refundBody]         `json:"refundsOwed"`
	Problems       sample[paymentProblemBody] `json:"paymentProblems"`
	Unbilled       sample[adminOrgBody]       `json:"unbilledOrganizations"`
	WaitingMail    waitingMailBody            `json:"waitingMail"`
	Queues         []backlogBody              `json:"queues"`
}

type backlogBody struct {
	Queue         string `json:"queue"`
	Waiting       int    `json:"waiting"`
	OldestSeconds int    `json:"oldestSeconds"`
}

func (a *adminRoutes) overview(r *api.Request, _ api.None) (overviewBody, error) {
	o, err := r.Console.Overview(r.Context)
	lastMonth := func(count func(admin.Day) int) []dayCountBody {
		return api.Each(o.Days[max(0, len(o.Days)-30):], func(d admin.Day) dayCountBody {
			return dayCountBody{d.Date.Format(time.DateOnly), count(d)}
		})
	}
	body := overviewBody{
		SignUps: lastMonth(func(d admin.Day) int { return d.SignUps }), Trials: lastMonth(func(d admin.Day) int { return d.Trials }),
		Conversions:   lastMonth(func(d admin.Day) int { return d.Conversions }),
		Cancellations: lastMonth(func(d admin.Day) int { return d.Cancellations }),
		CountedAt:     o.CountedAt, RefusedMail: sample[mailRecordBody]{
			Count: o.RefusedMail.Count, Items: api.Each(o.RefusedMail.Items, shapeMailRecord),
		},
		FailedWebhooks: sample[failedJobBody]{Count: o.FailedWebhooks.Count, Items: api.Each(o.FailedWebhooks.Items, shapeFailedJob)},
		ByStatus:       map[string]int{}, ByPlan: o.ByPlan, UnknownPrices: o.UnknownPrices, UnknownPlans: o.UnknownPlans,
		Queues:      api.Each(o.Backlogs, func(b ports.Backlog) backlogBody { return backlogBody{b.Queue, b.Waiting, int(b.Oldest.Seconds())} }),
		WaitingMail: waitingMailBody(o.WaitingMail),
		RefundsOwed: sample[refundBody]{Count: o.RefundsOwed.Count, Items: api.Each(o.RefundsOwed.Items, shapeRefund)},
		Problems:    sample[paymentProblemBody]{Count: o.Problems.Count, Items: api.Each(o.Problems.Items, shapeProblem)},
		Unbilled: sample[adminOrgBody]{Count: o.Unbilled.Count, Items: api.Each(o.Unbilled.Items, func(t tenant.Tenant) adminOrgBody {
			return a.shapeAdminOrg(a.gate.View(store.UserOrg{Tenant: t}))
		})},
	}
	for status, count := range o.ByStatus {
		body.ByStatus[string(status)] = count
	}
	return body, err
}

type mailRecordBody struct {
	ID        string     `json:"id"`
	Recipient string     `json:"recipient"`
	Template  string     `json:"template"`
	State     string     `json:"state" enum:"queued,sent,failed"`
	Attempts  int        `json:"attempts"`
	LastError *string    `json:"lastError"`
	CreatedAt time.Time  `json:"createdAt"`
	SentAt    *time.Time `json:"sentAt"`
}

func adminMail(r *api.Request, _ api.None) (api.List[mailRecordBody], error) {
	return api.ListOf(r, func(p page.Request) (page.Of[email.Record], error) { return r.Console.Mails(r.Context, p) }, shapeMailRecord)
}

func shapeMailRecord(m email.Record) mailRecordBody {
	return mailRecordBody{
		ID: m.ID, Recipient: string(m.Recipient), Template: string(m.Template), State: string(m.State),
		Attempts: m.Attempts, LastError: api.OrNull(m.LastError), CreatedAt: m.CreatedAt, SentAt: api.TimeOrNull(m.SentAt),
	}
}

type failedJobBody struct {
	ID        string    `json:"id"`
	Kind      string    `json:"kind"`
	Subject   string    `json:"subject"`
	Attempts  int       `json:"attempts"`
	LastError string    `json:"lastError"`
	GaveUp    bool      `json:"gaveUp"`
	CreatedAt time.Time `json:"createdAt"`
}

func adminJobs(r *api.Request, _ api.None) (api.List[failedJobBody], error) {
	return api.ListOf(r, func(p page.Request) (page.Of[ports.FailedJob], error) { return r.Console.FailedJobs(r.Context, p) }, shapeFailedJob)
}

func shapeFailedJob(j ports.FailedJob) failedJobBody {
	return failedJobBody{
		ID: j.ID, Kind: string(j.Job.Kind), Subject: j.Job.Subject, Attempts: j.Attempts, LastError: j.LastError, GaveUp: j.GaveUp,
		CreatedAt: j.CreatedAt,
	}
}

func signOutEverybody(r *api.Request, _ api.None) (api.None, error) {
	return api.None{}, r.Console.SignOutEverybody(r.Context)
}

func retryJob(r *api.Request, _ api.None) (api.None, error) {
	return api.None{}, r.Console.RetryJob(r.Context, r.Params("id"))
}

func adminAudit(r *api.Request, _ api.None) (api.List[api.AuditEventBody], error) {
	filter := store.EventFilter{OrgID: r.Query("orgId"), UserID: r.Query("userId")}
	return api.ListOf(r, func(p page.Request) (page.Of[event.Event], error) { return r.Console.Audit(r.Context, filter, p) }, api.ShapeEvent)
}

// feedEventBody is a webhook's body, with the id that its header has.
type feedEventBody struct {
	ID        string            `json:"id"`
	Type      string            `json:"type"`
	Timestamp time.Time         `json:"timestamp"`
	Data      map[string]string `json:"data"`
}

func feed(r *api.Request, _ api.None) (api.List[feedEventBody], error) {
	return api.ListOf(r, func(p page.Request) (page.Of[event.Event], error) {
		p.After = cmp.Or(p.After, r.Query("after"))
		return r.Console.Feed(r.Context, p)
	}, func(e event.Event) feedEventBody {
		return feedEventBody{ID: e.ID, Type: string(e.Type), Timestamp: e.At, Data: e.Data()}
	})
}

type foundUserBody struct {
	adminUserBody
	Realm string `json:"realm"`
}

type foundOrgBody struct {
	adminOrgBody
	Realm string `json:"realm"`
}

type searchResultBody struct {
	Users         []foundUserBody `json:"users"`
	Organizations []foundOrgBody  `json:"organizations"`
}

func (a *adminRoutes) search(r *api.Request, _ api.None) (searchResultBody, error) {
	found, err := r.Console.Find(r.Context, r.Query("q"))
	return searchResultBody{
		Users:         api.Each(found.Users, func(u user.User) foundUserBody { return foundUserBody{shapeAdminUser(u), string(u.Realm)} }),
		Organizations: api.Each(found.Orgs, func(o access.Org) foundOrgBody { return foundOrgBody{a.shapeAdminOrg(o), string(o.Realm)} }),
	}, err
}
