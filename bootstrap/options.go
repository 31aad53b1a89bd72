package bootstrap

import (
	"log/slog"
	"maps"
	"net"

	"github.com/gofiber/fiber/v2"

	"github.com/foyer-project/foyer/bootstrap/internal/config"
	"github.com/foyer-project/foyer/ports"
)

// Option changes how Foyer is put together.
type Option func(*options)

type options struct {
	mode        config.Mode
	settings    map[string]string
	listener    net.Listener
	clock       ports.Clock
	log         *slog.Logger
	hasher      ports.PasswordHasher
	mailer      ports.Mailer
	gateway     ports.PaymentGateway
	blobs       ports.BlobStore
	provisioner ports.TenantProvisioner
	routes      []func(fiber.Router)
}

func gather(opts []Option) (o options) {
	for _, opt := range opts {
		opt(&o)
	}
	return o
}

func (o options) values() (map[string]string, error) {
	if o.settings != nil {
		return o.settings, nil
	}
	return config.Environment()
}

// Dev is `foyer serve --dev`: no setting is needed, and a mailbox page and a sandbox payment
// provider stand in for what is not configured.
func Dev() Option { return func(o *options) { o.mode = config.Dev } }

// WithSettings replaces the environment and the .env file. The names are the same.
func WithSettings(settings map[string]string) Option {
	return func(o *options) {
		o.settings = map[string]string{}
		maps.Copy(o.settings, settings)
	}
}

// WithListener serves on a listener instead of LISTEN_ADDR. Stop closes it.
func WithListener(l net.Listener) Option { return func(o *options) { o.listener = l } }

// WithClock replaces the clock that tokens, links and deadlines are checked against.
func WithClock(c ports.Clock) Option { return func(o *options) { o.clock = c } }

// WithLogger replaces the log, and with it LOG_LEVEL.
func WithLogger(l *slog.Logger) Option { return func(o *options) { o.log = l } }

// WithPasswordHasher replaces PASSWORD_HASH.
func WithPasswordHasher(h ports.PasswordHasher) Option { return func(o *options) { o.hasher = h } }

// WithMailer replaces SMTP and Resend.
func WithMailer(m ports.Mailer) Option { return func(o *options) { o.mailer = m } }

// WithPaymentGateway replaces Stripe. Its events come to /api/webhooks/payments.
// A plan without a price id gets its own id as one, and its further prices ids such as "team/year".
func WithPaymentGateway(g ports.PaymentGateway) Option { return func(o *options) { o.gateway = g } }

// WithBlobStore replaces the disk and S3.
func WithBlobStore(b ports.BlobStore) Option { return func(o *options) { o.blobs = b } }

// WithTenantProvisioner replaces TENANT_SCHEMA_DIR.
func WithTenantProvisioner(p ports.TenantProvisioner) Option {
	return func(o *options) { o.provisioner = p }
}

// WithRoutes adds the host's own routes. They come after Foyer's, so none can hide one of those.
func WithRoutes(mount func(fiber.Router)) Option {
	return func(o *options) { o.routes = append(o.routes, mount) }
}
