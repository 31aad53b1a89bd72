package billing

import (
	"slices"
	"strings"

	"github.com/foyer-project/foyer/domain/fault"
)

// Mode says whether subscriptions are paid with real, test or sandbox money. A provider in one mode cannot see another mode's
// subscriptions, so Foyer would never learn that they ended.
type Mode string

// The modes.
const (
	// DevMode is that of the sandbox, and TestMode that of a provider's test account.
	DevMode  Mode = "dev"
	TestMode Mode = "test"
	LiveMode Mode = "live"
)

// Modes lists them all.
func Modes() []Mode { return []Mode{DevMode, TestMode, LiveMode} }

// ParseMode reads the name of a mode.
func ParseMode(raw string) (Mode, error) {
	if mode := Mode(strings.ToLower(strings.TrimSpace(raw))); slices.Contains(Modes(), mode) {
		return mode, nil
	}
	return "", fault.Invalid("mode", "There is no mode "+raw+". Use dev, test or live.")
}
