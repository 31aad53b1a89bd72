// Package gatewaytest holds every ports.PaymentGateway to the port's promises.
package gatewaytest

import (
	"crypto/rand"
	"net/http"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/ports"
)

// Event is a webhook request.
type Event struct {
	Body []byte
	// Header holds only those that the signature needs, so that an event without any one of them is to be refused.
	Header http.Header
}

// Provider plays the buyer and the bank at the gateway's provider.
type Provider interface {
	Pay(checkoutID, email, businessName string)
	PayByDebit(checkoutID, email, businessName string)
	SettleDebit(checkoutID string, arrives bool)
	Renew(billing.Subscription)
	FailRenewal(billing.Subscription)
	PayDue(billing.Subscription)
	ChangePlan(billing.Subscription, billing.Offer)
	ScheduleCancellation(billing.Subscription)
	// TakeEvents returns the events since the last call.
	TakeEvents() []Event
}

// Subject is a gateway with nothing in it yet.
type Subject struct {
	Gateway  ports.PaymentGateway
	Provider Provider
	// Offers holds two or more that the provider sells, by the month in USD, the second dearer than
	// the first. For a ports.SeatSetter, both must take a quantity.
	Offers []billing.Offer
	// The rest name what a provider cannot do, and leave out the tests of it.
	// WithoutExpiry: ExpireCheckout leaves a checkout open. Foyer then cancels a second payment.
	// WithoutDelayedPayments: no payment is ever under way, and Provider.PayByDebit is not called.
	// WithoutRepeatedOrders: a repeated Reference opens a further checkout, which nobody is sent to.
	WithoutExpiry, WithoutDelayedPayments, WithoutRepeatedOrders bool
}

// Run runs the suite, with a new subject for each test. It covers those optional abilities that
// the gateway has.
func Run(t *testing.T, open func(t *testing.T) Subject) {
	for name, test := range map[string]func(suite){
		"a paid checkout tells who bought":               paidCheckoutTellsWhoBought,
		"what the order says need not be typed":          orderNeedNotBeRetyped,
		"a repeated order gives the same checkout":       repeatedOrderGivesSameCheckout,
		"a delayed payment is under way until settled":   delayedPaymentIsUnderWay,
		"only an open checkout expires":                  onlyOpenCheckoutExpires,
		"a returning customer keeps their id":            returningCustomerKeepsID,
		"a subscription shows each change":               subscriptionShowsEachChange,
		"cancelling twice is no error":                   cancellingTwiceIsNoError,
		"the portal opens for a customer":                portalOpens,
		"an unknown id is not found":                     unknownIDIsNotFound,
		"events name what to look at":                    eventsNameWhatToLookAt,
		"an event that was tampered with is turned down": tamperedEventIsRefused,

		"a SubscriptionLister lists what has not ended": withAbility(listsWhatHasNotEnded),
		"a CustomerBook keeps each customer's address":  withAbility(keepsEachCustomersAddress),
		"to a RefundReader, cancelling is no refund":    withAbility(cancellingIsNoRefund),

		"an event needs each of its headers":               needsEachHeader,
		"a PlanChanger changes at once and bills":          withAbility(changesAtOnce),
		"a PlanChanger changes nothing that is not paid":   withAbility(changesNothingUnpaid),
		"a PlanChanger changes at the period's end":        withAbility(changesAtPeriodEnd),
		"a PlanChanger replaces a scheduled change":        withAbility(replacesScheduledChange),
		"a ChangePreviewer names what is then charged":     withAbility(previewsWhatIsCharged),
		"a Canceller cancels and resumes":                  withAbility(cancelsAndResumes),
		"a Canceller cancels in spite of a scheduled plan": withAbility(cancelsDespiteScheduledChange),
		"a Canceller resumes with the scheduled change":    withAbility(resumesWithTheScheduledChange),
		"a SeatSetter sets the quantity of a price":        withAbility(setsSeats),
		"a SeatSetter sets that of a scheduled price":      withAbility(setsScheduledSeats),
		"an InvoiceLister lists the newest first":          withAbility(listsInvoices),
	} {
		t.Run(name, func(t *testing.T) { test(suite{t, open(t)}) })
	}
}

// Order is an order of a plan with a new reference.
func Order(plan billing.Offer) ports.Order {
	return ports.Order{
		Reference: rand.Text(), Offer: plan,
		SuccessURL: "https://app.example.com/pending?session_id=" + ports.CheckoutIDPlaceholder, CancelURL: "https://app.example.com/pricing",
	}
}

const buyer, business = "buyer@example.com", "Müller & Söhne"

type suite struct {
	*testing.T
	Subject
}

func (s suite) order() ports.Order { return Order(s.Offers[0]) }

func (s suite) create(o ports.Order) string {
	s.Helper()
	id, url, err := s.Gateway.CreateCheckout(s.Context(), o)
	require.NoError(s, err)
	require.NotEmpty(s, id)
	require.Regexp(s, "^https?://", url)
	return id
}

func (s suite) payment(id string) billing.Payment {
	s.Helper()
	payment, err := s.Gateway.Payment(s.Context(), id)
	require.NoError(s, err)
	return payment
}

func (s suite) subscription(id string) billing.Subscription {
	s.Helper()
	sub, err := s.Gateway.Subscription(s.Context(), id)
	require.NoError(s, err)
	return sub
}

func (s suite) subscribe() billing.Subscription {
	s.Helper()
	id := s.create(s.order())
	s.Provider.Pay(id, buyer, business)
	return s.subscription(s.payment(id).SubscriptionID)
}

// payAgain pays a further checkout as the customer of a subscription.
func (s suite) payAgain(first billing.Subscription) (checkoutID string) {
	s.Helper()
	order := s.order()
	order.Email, order.OrgID, order.CustomerID = buyer, "org-1", first.CustomerID
	id := s.create(order)
	s.Provider.Pay(id, "", "")
	return id
}

func (s suite) read(e Event) (billing.Hint, error) { return s.Gateway.ReadEvent(e.Body, e.Header) }
