package ports

// RateLimited is a PaymentGateway whose provider takes fewer than 6,000 requests a minute. Foyer then slows its
// background work, so that enough is left for buyers.
type RateLimited interface {
	RequestsAMinute() int
}
