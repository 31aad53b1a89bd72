package config

import (
	"maps"
	"reflect"
	"slices"
	"strings"

	"github.com/foyer-project/foyer/domain/text"
)

// settingNames lists every setting, and listNames those that take several values.
var settingNames, listNames = namesOf(reflect.TypeFor[Settings](), "")

func namesOf(settings reflect.Type, prefix string) (all, lists []string) {
	for field := range settings.Fields() {
		if inner, nested := field.Tag.Lookup("envPrefix"); nested {
			innerAll, innerLists := namesOf(field.Type, inner)
			all, lists = append(all, innerAll...), append(lists, innerLists...)
			continue
		}
		name := prefix + field.Tag.Get("env")
		if all = append(all, name); field.Type == reflect.TypeFor[List]() {
			lists = append(lists, name)
		}
	}
	return all, lists
}

// othersNames come close to a setting, and are common in other programs.
var othersNames = []string{"LOGLEVEL", "DATADIR", "APPNAME", "EMAIL_FROM", "RULES_FILE", "RATE_LIMIT", "TEMPLATE_DIR"}

// refuseNearMisses stops at a variable that was probably meant as a setting, whose default would otherwise hold in silence.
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
		// Whoever has set the setting knows its name. What is left to catch is the same name with another value.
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
