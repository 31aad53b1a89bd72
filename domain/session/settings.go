package session

import "strings"

// AdminKey names ADMIN_API_KEY among the Settings. A social provider goes by its own name.
const AdminKey = "admin-key"

// settingPrefix tells a setting's credential id from a passkey's.
const settingPrefix = "setting:"

// Settings maps each configured login method to a value that changes when the method is reconfigured.
type Settings map[string]string

// CredentialID identifies a configured login method at its current value.
func (all Settings) CredentialID(name string) string { return settingPrefix + name + ":" + all[name] }

// Uphold reports false if the session's login method has since been removed or reconfigured.
func (all Settings) Uphold(s Session) bool {
	setting, restsOnOne := strings.CutPrefix(s.CredentialID, settingPrefix)
	if !restsOnOne {
		return true
	}
	name, then, _ := strings.Cut(setting, ":")
	now, configured := all[name]
	return configured && now == then
}
