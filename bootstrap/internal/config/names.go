package config

import (
	"maps"
	"slices"
	"strings"

	"github.com/caarlos0/env/v11"

	"github.com/foyer-project/foyer/domain/text"
)

// settingNames lists every setting.
var settingNames = func() (names []string) {
	// The only error is for a value that is no pointer to a struct.
	fields, _ := env.GetFieldParams(&Settings{})
	for _, field := range fields {
		names = append(names, field.Key)
	}
	return names
}()

// listNames are the settings of type List, which take several values.
var listNames = []string{
	"TRUSTED_PROXIES", "ALLOWED_ORIGINS", "WEBAUTHN_RP_ORIGIN", "OAUTH_RESOURCES", "OUTBOUND_ALLOW", "SIGNUP_FIELDS", "ONBOARDING_STEPS",
}

// othersNames resemble a setting, but are common in other programs.
var othersNames = []string{"LOGLEVEL", "DATADIR", "APPNAME", "EMAIL_FROM", "RULES_FILE", "RATE_LIMIT", "TEMPLATE_DIR"}

// refuseNearMisses refuses a variable that is probably a misspelt setting, whose default would otherwise silently apply.
func refuseNearMisses(problems *Problems, values map[string]string) {
	for _, name := range slices.Sorted(maps.Keys(values)) {
		value := strings.TrimSpace(values[name])
		if value == "" || slices.Contains(settingNames, name) || slices.Contains(othersNames, name) {
			continue
		}
		meant, near := text.NearestByWord(name, settingNames)
		bare, prefixed := strings.CutPrefix(strings.ToUpper(name), "FOYER_")
		if !near && prefixed {
			meant, near = text.NearestByWord(bare, settingNames)
		}
		// If the setting is set, its name is known. Then only the same name with a different value is a mistake.
		set, isSet := values[meant]
		sameName := prefixed || text.Fold(name) == text.Fold(meant)
		if !near || (isSet && (!sameName || strings.TrimSpace(set) == value)) {
			continue
		}
		remedy := "rename it, or keep it out of Foyer's environment"
		if !sameName {
			remedy = "rename it; if it is another program's, set " + meant + " as well, even to nothing"
		}
		problems.Add(name, "Foyer does not read this, and it looks like "+meant+": "+remedy)
	}
}
