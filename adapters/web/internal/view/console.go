package view

import (
	"bytes"
	"cmp"
	"encoding/json"
	"maps"
	"slices"
	"strings"

	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/metadata"
	"github.com/foyer-project/foyer/domain/realm"
)

// ConsoleLink is the address of a user's or an organization's page in the console, or of one below it.
func ConsoleLink(section, id string, in realm.ID) string {
	if in == realm.Platform {
		in = ""
	}
	return site.WithQuery("/admin/"+section+"/"+id, "realm", string(in))
}

// indented is metadata as a person reads and edits it.
func indented(o metadata.Object) string {
	var out bytes.Buffer
	if json.Indent(&out, []byte(o), "", "  ") != nil {
		return string(o)
	}
	return out.String()
}

// With returns this page's URL with one parameter changed, and the cursor dropped.
func (f *Frame) With(name, value string) string {
	query := maps.Clone(f.Query)
	query.Del("cursor")
	if query.Del(name); value != "" {
		query.Set(name, value)
	}
	return f.Address(f.Here, query)
}

// InConsole reports whether an admin is on one of the console's pages.
func (f *Frame) InConsole() bool {
	return f.User != nil && f.User.Admin && strings.HasPrefix(f.Here, "/admin")
}

// Tab makes a link that sets one parameter, and is marked while that is so.
func (f *Frame) Tab(name, value, label string) NavItem {
	return NavItem{URL: f.With(name, value), Label: label, Current: f.Query.Get(name) == value}
}

// symbol gives the icon of an event in a timeline, and its tone where something went wrong.
func symbol(e event.Event) Badge {
	topic, _, _ := strings.Cut(string(e.Type), ".")
	icons := map[string]string{
		"subscription": "card", "billing": "card", "usage": "chart", "membership": "users", "invite": "users", "user": "user",
		"organization": "building", "session": "device", "key": "key", "app": "apps", "consent": "apps",
	}
	s := Badge{Label: cmp.Or(icons[topic], "shield")}
	if slices.Contains([]event.Type{event.SignInFailed, event.FactorRefused, event.RefreshReused, event.UserDisabled, event.OrgSuspended},
		e.Type) {
		s.Tone = "bad"
	}
	return s
}
