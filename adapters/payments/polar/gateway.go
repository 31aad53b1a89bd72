// Package polar takes payments through Polar and follows the subscriptions.
//
// What Foyer calls a price is a product at Polar, since each product has one interval.
package polar

import (
	"cmp"
	"errors"
	"log/slog"
	"net/http"
	"net/url"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"github.com/foyer-project/foyer/adapters/tracing/spans"
	"github.com/foyer-project/foyer/ports"
)

const (
	productionURL = "https://api.polar.sh"
	// SandboxURL is the API of Polar's test environment, which has tokens and products of its own.
	SandboxURL = "https://sandbox-api.polar.sh"

	requestTimeout = 10 * time.Second
)

// Config is how to reach an organization at Polar.
type Config struct {
	// AccessToken is an organization access token.
	AccessToken   string
	WebhookSecret string
	// APIURL replaces https://api.polar.sh where it is set.
	APIURL string
	// Logger logs a checkout that continued without its customer. It may be nil.
	Logger *slog.Logger
	// Clock tells how many days of a trial are left. Where it is nil, a checkout has no trial.
	Clock ports.Clock
}

// Gateway is Polar as a payment provider. It previews no change, since Polar's public API cannot.
type Gateway struct {
	config        Config
	client        *http.Client
	warnOfVersion sync.Once
	// pausedUntil is the end of the last Retry-After, in Unix microseconds.
	pausedUntil atomic.Int64
}

var _ interface {
	ports.PaymentGateway
	ports.SubscriptionLister
	ports.CustomerBook
	ports.RefundReader
	ports.PlanChanger
	ports.Canceller
	ports.SeatSetter
	ports.InvoiceLister
	ports.NextInvoiceReader
	ports.ProblemReader
	ports.RateLimited
	ports.Inspector
} = (*Gateway)(nil)

// New refuses an empty webhook secret, under which anybody could sign an event.
func New(config Config) (*Gateway, error) {
	config.AccessToken, config.WebhookSecret = strings.TrimSpace(config.AccessToken), strings.TrimSpace(config.WebhookSecret)
	// Polar's documentation gives the address both with and without the version.
	config.APIURL = cmp.Or(strings.TrimSuffix(strings.TrimRight(config.APIURL, "/"), "/v1"), productionURL)
	config.Logger = cmp.Or(config.Logger, slog.New(slog.DiscardHandler))
	switch address, err := url.Parse(config.APIURL); {
	case config.AccessToken == "":
		return nil, errors.New("the Polar access token is empty")
	case config.WebhookSecret == "":
		return nil, errors.New("the Polar webhook secret is empty")
	case err != nil || address.Host == "" || address.Scheme != "https" && address.Scheme != "http":
		return nil, errors.New("the address of Polar's API is no URL such as " + SandboxURL)
	}
	// A redirect would turn a write into a read, whose success would then be taken for the write's.
	stay := func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }
	return &Gateway{config: config, client: &http.Client{Transport: spans.Transport{}, Timeout: requestTimeout, CheckRedirect: stay}}, nil
}
