package view

import (
	"strings"

	"github.com/foyer-project/foyer/domain/apps"
	"github.com/foyer-project/foyer/domain/membership"
)

// AppForm is the form of an app, which is zero while it is new.
type AppForm struct {
	Form
	App apps.App
}

func appForm(f Form, a apps.App) AppForm { return AppForm{Form: f, App: a} }

// permission formats a name such as "invoice:mark-paid" for the consent page.
func permission(p membership.Permission) string {
	thing, action, found := strings.Cut(string(p), ":")
	if !found {
		return Words(thing)
	}
	if thing == "org" {
		thing = "organization"
	}
	return Words(thing) + ": " + strings.ToLower(Words(action))
}
