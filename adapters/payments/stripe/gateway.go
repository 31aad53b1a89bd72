// Package stripe takes payments through Stripe Checkout and follows the subscriptions.
package stripe

import (
	"cmp"
	"errors"
	"fmt"
	"log/slog"
	"net/http"
	"regexp"
	"strings"
	"time"

	stripego "github.com/stripe/stripe-go/v79"

	"github.com/foyer-project/foyer/adapters/tracing/spans"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports"
)

const (
	// The library's own timeout is 80 seconds, longer than any buyer waits.
	requestTimeout = 10 * time.Second
	networkRetries = 1
)

// Config is how to reach a Stripe account.
type Config struct {
	SecretKey     string
	WebhookSecret string
	// APIURL replaces https://api.stripe.com where it is set.
	APIURL string
	// IntroCouponID may be empty.
	IntroCouponID string
	// AutomaticTax has Stripe Tax work out the tax, and lets buyers give a tax id.
	AutomaticTax bool
	// PromotionCodes lets buyers enter one, unless their checkout has the introductory coupon.
	PromotionCodes bool
	// Logger logs a checkout that continued without its coupon, customer or trial. It may be nil.
	Logger *slog.Logger
	// Clock is used to check that a trial is long enough for Stripe. If it is nil, Stripe checks.
	Clock ports.Clock
}

// Gateway implements ports.PaymentGateway with all its optional abilities, and ports.Inspector.
type Gateway struct {
	config  Config
	backend stripego.Backend
}

var _ interface {
	ports.SubscriptionLister
	ports.CustomerBook
	ports.RefundReader
	ports.PlanChanger
	ports.ChangePreviewer
	ports.Canceller
	ports.SeatSetter
	ports.InvoiceLister
	ports.NextInvoiceReader
	ports.ProblemReader
	ports.ChangeWithdrawer
	ports.SubscriptionRepairer
} = (*Gateway)(nil)

// New refuses an empty webhook secret, under which anybody could sign an event.
func New(config Config) (*Gateway, error) {
	if strings.TrimSpace(config.SecretKey) == "" {
		return nil, errors.New("the Stripe secret key is empty")
	}
	if strings.TrimSpace(config.WebhookSecret) == "" {
		return nil, errors.New("the Stripe webhook secret is empty")
	}
	config.Logger = cmp.Or(config.Logger, slog.New(slog.DiscardHandler))
	return &Gateway{config: config, backend: stripego.GetBackendWithConfig(stripego.APIBackend, &stripego.BackendConfig{
		URL:               new(cmp.Or(strings.TrimRight(config.APIURL, "/"), stripego.APIURL)),
		HTTPClient:        &http.Client{Transport: spans.Transport{}, Timeout: requestTimeout},
		MaxNetworkRetries: new(int64(networkRetries)),
		EnableTelemetry:   new(false),
		LeveledLogger:     &stripego.LeveledLogger{Level: stripego.LevelNull},
	})}, nil
}

// refusal is Stripe's own error in err, or an empty one where Stripe did not answer.
func refusal(err error) *stripego.Error {
	refused, _ := errors.AsType[*stripego.Error](err)
	return cmp.Or(refused, &stripego.Error{})
}

// translate treats only Stripe's explicit "no such object" error as not found. A bare 404 may come from a proxy or a wrong base URL,
// and must not make a subscription look deleted.
func translate(err error) error {
	if err == nil {
		return nil
	}
	if refusal(err).Code == stripego.ErrorCodeResourceMissing {
		return fault.ErrNotFound.Because(describe(err))
	}
	return unavailable(err)
}

func unavailable(err error) error { return fault.Unavailable("The payment provider", describe(err)) }

var (
	errKeyRefused = errors.New("the secret key was refused by Stripe")
	errForbidden  = fmt.Errorf("%w: the secret key lacks a permission at Stripe", ports.ErrRefused)

	permissionName = regexp.MustCompile(`\b(?:rak_)?[a-z][a-z_]*_(?:read|write)\b`)
)

// describe omits Stripe's message about a refused key, which quotes part of the key.
func describe(err error) error {
	switch refused := refusal(err); refused.HTTPStatusCode {
	case 0:
		return err
	case http.StatusUnauthorized:
		return errKeyRefused
	case http.StatusForbidden:
		if names := permissionName.FindAllString(refused.Msg, -1); len(names) > 0 {
			return fmt.Errorf("%w (%s)", errForbidden, strings.Join(names, ", "))
		}
		return errForbidden
	case http.StatusBadRequest:
		return fmt.Errorf("%w by Stripe: %s", ports.ErrRefused, refused.Msg)
	default:
		return fmt.Errorf("status %d from Stripe: %s", refused.HTTPStatusCode, refused.Msg)
	}
}

// moment reads Stripe's seconds, where zero means "not set".
func moment(seconds int64) time.Time {
	if seconds == 0 {
		return time.Time{}
	}
	return time.Unix(seconds, 0).UTC()
}

// optional leaves an empty text out of a request, since Stripe reads "" as "unset this".
func optional(text string) *string {
	if text == "" {
		return nil
	}
	return &text
}
