package config

import (
	"cmp"
	"errors"
	"maps"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/caarlos0/env/v11"

	"github.com/foyer-project/foyer/adapters/files/configfile"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/onboarding"
	"github.com/foyer-project/foyer/domain/user"
)

const maxDays = 3650

var stepName = regexp.MustCompile(`^[a-z0-9][a-z0-9_-]*$`)

// Load parses the values. It continues after a problem, so the Config is complete only if there is none.
func Load(values map[string]string, mode Mode) (Config, Problems) {
	c := Config{Mode: mode}
	problems := c.parse(values)
	refuseNearMisses(&problems, values)
	c.DatabaseURL = cmp.Or(c.DatabaseURL, "sqlite:"+filepath.Join(c.DataDir, "foyer.db"))
	c.loadAddresses(&problems)
	c.loadSecrets(&problems)
	c.loadPolicies(&problems)
	c.loadTables(&problems)
	c.loadApps(&problems)
	c.loadBrand(&problems)
	return c, problems
}

func (c *Config) parse(values map[string]string) (problems Problems) {
	given := map[string]string{}
	if c.Mode == Dev {
		maps.Copy(given, devDefaults)
	}
	for name, value := range values {
		if name != "FOYER_ADMIN_PASSWORD" {
			value = strings.TrimSpace(value)
		}
		// Example files ship with placeholders, which must not switch a provider on.
		placeholder := (strings.HasPrefix(name, "STRIPE_") || name == "RESEND_API_KEY") && strings.Contains(strings.ToLower(value), "placeholder")
		if value != "" && !placeholder {
			given[name] = value
		}
	}
	refuseLists(&problems, given)
	// The library's errors name a field and not its variable, so each variable is first parsed alone.
	for _, name := range settingNames {
		if value, isSet := given[name]; isSet {
			err := env.ParseWithOptions(&Settings{}, env.Options{Environment: map[string]string{name: value}})
			if wrong, ok := errors.AsType[env.ParseError](err); ok {
				problems.Check(name, wrong.Err)
			}
		}
	}
	// Its errors were all reported above.
	_ = env.ParseWithOptions(&c.Settings, env.Options{Environment: given})
	return problems
}

func oneOf(problems *Problems, setting, value string, allowed ...string) string {
	if value = strings.ToLower(value); slices.Contains(allowed, value) {
		return value
	}
	problems.Add(setting, "use one of: "+strings.Join(allowed, ", "))
	return allowed[0]
}

func (c *Config) loadPolicies(problems *Problems) {
	c.PasswordHash = oneOf(problems, "PASSWORD_HASH", c.PasswordHash, "argon2id", "bcrypt")
	c.Policy = user.PasswordPolicy(oneOf(problems, "PASSWORD_POLICY", c.PasswordPolicy, "length", "composition"))
	problems.Check("LOG_LEVEL", c.Level.UnmarshalText([]byte(oneOf(problems, "LOG_LEVEL", c.LogLevel, "info", "debug", "warn", "error"))))
	for _, rule := range []struct {
		setting, text string
		broken        bool
	}{
		{"JWT_ACCESS_EXPIRY", "use at least 1s", c.AccessExpiry < Duration(time.Second)},
		{"JWT_REFRESH_EXPIRY", "use at least 1s", c.RefreshExpiry < Duration(time.Second)},
		{"RATE_LIMIT_AUTH", "use at least 1, or set RATE_LIMITS=off", c.RateLimitAuth < 1},
		{"RATE_LIMIT_GENERAL", "use at least 1, or set RATE_LIMITS=off", c.RateLimitGeneral < 1},
		{"TRIAL_DAYS", "use at most 3650", c.TrialDays > maxDays},
		{
			"AUDIT_RETENTION", "use at least 7d, since webhooks are replayed from the log",
			c.AuditRetention != 0 && c.AuditRetention < Duration(7*24*time.Hour),
		},
		{"GRACE_DAYS", "use at most 3650", c.GraceDays > maxDays},
	} {
		if rule.broken {
			problems.Add(rule.setting, rule.text)
		}
	}
	if c.AdminEmail != "" || c.AdminPassword != "" {
		var err error
		c.Admin, err = user.ParseEmail(c.AdminEmail)
		problems.Check("FOYER_ADMIN_EMAIL", err)
	}
	// The password may be dropped once the admin is made.
	if c.AdminPassword != "" {
		problems.Check("FOYER_ADMIN_PASSWORD", c.Policy.Check(c.AdminPassword))
	}
}

func (c *Config) loadTables(problems *Problems) {
	var err error
	c.Plans = billing.DefaultCatalog(c.StarterPriceID, c.ProfessionalPriceID, c.EnterprisePriceID)
	if c.PlansFile != "" {
		c.Plans, err = configfile.Plans(c.PlansFile)
		problems.Check("PLANS_FILE", err)
	}
	c.Roles = membership.DefaultRoles()
	if c.RolesFile != "" {
		c.Roles, err = configfile.Roles(c.RolesFile)
		problems.Check("ROLES_FILE", err)
	}
	for _, name := range c.OnboardingSteps {
		step := onboarding.Step(strings.ToLower(name))
		if !stepName.MatchString(string(step)) || slices.Contains(c.Steps, step) {
			problems.Add("ONBOARDING_STEPS", "list each step once, with commas, such as profile,workspace,connect_bank")
		}
		c.Steps = append(c.Steps, step)
	}
	if len(c.Steps) == 0 {
		c.Steps = onboarding.DefaultSteps()
	}
}
