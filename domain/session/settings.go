package session

import "strings"

// AdminKey names ADMIN_API_KEY among the Settings. A social provider goes by its own name.
const AdminKey = "admin-key"

// settingPrefix tells a setting's credential id from a passkey's.
const settingPrefix = "setting:"

// Settings holds the ways to log in that the operator has configured, by name. Each value changes when that way is replaced.
type Settings map[string]string

// CredentialID is for a session that rests on a setting as it is now.
func (all Settings) CredentialID(name string) string { return settingPrefix + name + ":" + all[name] }

// Uphold reports false for a session that rests on a setting which has since been removed or replaced.
func (all Settings) Uphold(s Session) bool {
	setting, restsOnOne := strings.CutPrefix(s.CredentialID, settingPrefix)
	if !restsOnOne {
		return true
	}
	name, then, _ := strings.Cut(setting, ":")
	now, configured := all[name]
	return configured && now == then
}
