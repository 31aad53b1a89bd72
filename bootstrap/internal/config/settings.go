// Package config reads and checks Foyer's settings.
package config

import (
	"log/slog"
	"net/netip"

	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/onboarding"
	"github.com/foyer-project/foyer/domain/user"
)

// Mode is what the settings are read for.
type Mode int

// The modes.
const (
	Production Mode = iota
	Dev
	// Tool is a command that serves nothing, and so needs no mailer, and usually no secret.
	Tool
)

// Settings holds the environment's values, by the names that operators type.
type Settings struct {
	AppURL         string `env:"APP_URL"`
	AppName        string `env:"APP_NAME" envDefault:"Foyer"`
	ListenAddr     string `env:"LISTEN_ADDR" envDefault:":8080"`
	DataDir        string `env:"DATA_DIR" envDefault:"./data"`
	DatabaseURL    string `env:"DATABASE_URL"`
	DatabaseSchema string `env:"DATABASE_SCHEMA"`
	RedisURL       string `env:"REDIS_URL"`
	LogLevel       string `env:"LOG_LEVEL" envDefault:"info"`

	BlobURL        string `env:"BLOB_URL"`
	S3AccessKey    string `env:"AWS_ACCESS_KEY_ID"`
	S3SecretKey    string `env:"AWS_SECRET_ACCESS_KEY"`
	S3SessionToken string `env:"AWS_SESSION_TOKEN"`

	Secret         string   `env:"FOYER_SECRET"`
	PreviousSecret string   `env:"FOYER_SECRET_PREVIOUS"`
	JWTSecret      string   `env:"JWT_SECRET"`
	AccessExpiry   Duration `env:"JWT_ACCESS_EXPIRY" envDefault:"15m"`
	RefreshExpiry  Duration `env:"JWT_REFRESH_EXPIRY" envDefault:"7d"`
	RefreshGrace   Duration `env:"REFRESH_GRACE" envDefault:"20s"`

	Signup              string `env:"SIGNUP" envDefault:"open"`
	RequireVerification Switch `env:"REQUIRE_EMAIL_VERIFICATION" envDefault:"true"`
	EmailDiscovery      Switch `env:"EMAIL_DISCOVERY" envDefault:"false"`
	EmailSignIn         Switch `env:"EMAIL_SIGN_IN" envDefault:"off"`
	PasswordHash        string `env:"PASSWORD_HASH" envDefault:"argon2id"`
	PasswordPolicy      string `env:"PASSWORD_POLICY" envDefault:"length"`

	RateLimits       Switch `env:"RATE_LIMITS" envDefault:"on"`
	RateLimitAuth    Count  `env:"RATE_LIMIT_AUTH" envDefault:"5"`
	RateLimitGeneral Count  `env:"RATE_LIMIT_GENERAL" envDefault:"100"`
	TrustedProxies   List   `env:"TRUSTED_PROXIES"`
	AllowedOrigins   List   `env:"ALLOWED_ORIGINS"`
	CookieDomain     string `env:"COOKIE_DOMAIN"`
	PostLoginURL     string `env:"POST_LOGIN_URL"`

	SMTPURL      string `env:"SMTP_URL"`
	ResendAPIKey string `env:"RESEND_API_KEY"`
	ResendAPIURL string `env:"RESEND_API_URL"`
	MailFrom     string `env:"MAIL_FROM"`

	StripeSecretKey      string `env:"STRIPE_SECRET_KEY"`
	StripeWebhookSecret  string `env:"STRIPE_WEBHOOK_SECRET"`
	StripeAPIURL         string `env:"STRIPE_API_URL"`
	StarterPriceID       string `env:"STRIPE_STARTER_PRICE_ID"`
	ProfessionalPriceID  string `env:"STRIPE_PROFESSIONAL_PRICE_ID"`
	EnterprisePriceID    string `env:"STRIPE_ENTERPRISE_PRICE_ID"`
	IntroCouponID        string `env:"STRIPE_INTRO_COUPON_ID"`
	PlansFile            string `env:"PLANS_FILE"`
	TrialDays            Count  `env:"TRIAL_DAYS" envDefault:"14"`
	GraceDays            Count  `env:"GRACE_DAYS" envDefault:"7"`
	TrialsPerUser        Limit  `env:"TRIALS_PER_USER" envDefault:"1"`
	StripeAutomaticTax   Switch `env:"STRIPE_AUTOMATIC_TAX" envDefault:"false"`
	StripePromotionCodes Switch `env:"STRIPE_PROMOTION_CODES" envDefault:"false"`

	PolarAccessToken   string `env:"POLAR_ACCESS_TOKEN"`
	PolarWebhookSecret string `env:"POLAR_WEBHOOK_SECRET"`
	PolarAPIURL        string `env:"POLAR_API_URL"`

	Google            SSO    `envPrefix:"GOOGLE_"`
	GoogleIssuerURL   string `env:"GOOGLE_ISSUER_URL"`
	Azure             SSO    `envPrefix:"AZURE_"`
	AzureTenantID     string `env:"AZURE_TENANT_ID"`
	AzureAuthorityURL string `env:"AZURE_AUTHORITY_URL"`
	GitHub            SSO    `envPrefix:"GITHUB_"`
	GitHubBaseURL     string `env:"GITHUB_BASE_URL"`
	OIDC              SSO    `envPrefix:"OIDC_"`
	OIDCIssuerURL     string `env:"OIDC_ISSUER_URL"`
	OIDCName          string `env:"OIDC_NAME"`
	WebAuthnRPID      string `env:"WEBAUTHN_RP_ID"`
	WebAuthnOrigins   List   `env:"WEBAUTHN_RP_ORIGIN"`

	OAuthResources        List   `env:"OAUTH_RESOURCES"`
	OAuthOpenRegistration Switch `env:"OAUTH_OPEN_REGISTRATION" envDefault:"false"`
	OutboundAllow         List   `env:"OUTBOUND_ALLOW"`
	DNSResolver           string `env:"DNS_RESOLVER"`

	AdminEmail    string `env:"FOYER_ADMIN_EMAIL"`
	AdminPassword string `env:"FOYER_ADMIN_PASSWORD"`
	AdminAPIKey   string `env:"ADMIN_API_KEY"`
	WebhookURL    string `env:"WEBHOOK_URL"`
	WebhookSecret string `env:"WEBHOOK_SECRET"`

	EraseAfter Duration `env:"ERASE_AFTER" envDefault:"30d"`
	// AuditRetention is zero where the log is kept for good.
	AuditRetention Duration `env:"AUDIT_RETENTION"`

	LogoFile     string `env:"LOGO_FILE"`
	BrandColor   string `env:"BRAND_COLOR"`
	TermsURL     string `env:"TERMS_URL"`
	PrivacyURL   string `env:"PRIVACY_URL"`
	SupportEmail string `env:"SUPPORT_EMAIL"`
	SignupFields List   `env:"SIGNUP_FIELDS"`
	Customers    Switch `env:"CUSTOMERS" envDefault:"on"`
	Wholesale    Switch `env:"WHOLESALE" envDefault:"on"`

	RolesFile       string `env:"ROLES_FILE"`
	OnboardingSteps List   `env:"ONBOARDING_STEPS"`
	TenantSchemaDir string `env:"TENANT_SCHEMA_DIR"`
	TemplatesDir    string `env:"TEMPLATES_DIR"`
}

// SSO holds what every OpenID provider takes.
type SSO struct {
	ClientID     string `env:"CLIENT_ID"`
	ClientSecret string `env:"CLIENT_SECRET"`
	CallbackURL  string `env:"CALLBACK_URL"`
}

// Config is the settings with their defaults filled in, and what follows from them.
type Config struct {
	Settings
	Mode Mode
	// Host is APP_URL's, without the port.
	Host    string
	Site    site.Site
	Level   slog.Level
	Proxies []netip.Prefix
	// Outbound holds the private IP ranges that user-supplied URLs may reach.
	Outbound []netip.Prefix
	// Plans are as written. Use cases get the catalog that the payments module makes of them.
	Plans  billing.Catalog
	Roles  membership.Roles
	Steps  onboarding.Steps
	Policy user.PasswordPolicy
	// Admin is empty where no first admin is to be made.
	Admin user.Email
	// Throwaway marks a secret that a tool made up because none is set.
	Throwaway bool
}
