package view

import (
	"fmt"
	"html/template"
	"maps"
	"strings"
	"time"
	"unicode"

	"github.com/foyer-project/foyer/adapters/internal/amounts"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/domain/apps"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/text"
)

func functions() template.FuncMap {
	all := template.FuncMap{
		"icon": icon, "avatar": avatar, "badge": badge, "empty": empty, "words": Words, "plural": plural,
		"date": date, "day": day, "moment": moment, "price": price, "limit": limit,
		"countries": countries, "currencies": currencies, "happened": happened, "particulars": particulars, "onward": site.Onward,
		"join": strings.Join, "destination": apps.Destination, "permission": permission, "appForm": appForm,
		"console": ConsoleLink, "indented": indented, "symbol": symbol, "next": func(n int) int { return n + 1 },
	}
	maps.Copy(all, fieldFunctions())
	maps.Copy(all, planFunctions())
	return all
}

// fieldFunctions take a Field last, so that they chain in a pipeline.
func fieldFunctions() template.FuncMap {
	return template.FuncMap{
		"value":        withValue,
		"kind":         func(s string, f Field) Field { f.Type = s; return f },
		"autocomplete": func(s string, f Field) Field { f.Autocomplete = s; return f },
		"placeholder":  func(s string, f Field) Field { f.Placeholder = s; return f },
		"hint":         func(s string, f Field) Field { f.Hint = s; return f },
		"options":      func(o []Option, f Field) Field { f.Options = o; return f },
		"optional":     func(f Field) Field { f.Optional = true; return f },
		"focus":        func(f Field) Field { f.Focus = true; return f },
	}
}

// Avatar is a picture or, where Key is empty, initials.
type Avatar struct{ Initials, Key string }

func avatar(name, key string) Avatar { return Avatar{Initials: text.Initials(name), Key: key} }

// Empty is what stands in for a list that has no items.
type Empty struct{ Icon, Title, Text string }

func empty(icon, title, text string) Empty { return Empty{Icon: icon, Title: title, Text: text} }

// Badge is a status in the colour of its meaning.
type Badge struct{ Label, Tone string }

func badge(status string) Badge {
	b := Badge{Label: Words(status)}
	switch status {
	case "active", "approved", "sent", "on", "paid", "delivered":
		b.Tone = "good"
	case "trialing":
		b.Tone = "accent"
	case "pending", "open", "past_due", "unverified", "locked_out", "queued", "retrying":
		b.Tone = "warn"
	case "suspended", "disabled", "rejected", "failed", "failing", "expired":
		b.Tone = "bad"
	}
	return b
}

// Words turns a name such as "past_due" into "Past due".
func Words(name string) string {
	runes := []rune(strings.NewReplacer("_", " ", "-", " ", ".", " ").Replace(name))
	if len(runes) > 0 {
		runes[0] = unicode.ToUpper(runes[0])
	}
	return string(runes)
}

func plural(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
}

func date(t time.Time) string { return t.Format("2 Jan 2006") }

// day is the value of a date field.
func day(t time.Time) string {
	if t.IsZero() {
		return ""
	}
	return t.Format(time.DateOnly)
}

// moment is in UTC. The page's script turns it into the reader's time.
func moment(t time.Time) template.HTML {
	if t.IsZero() {
		return "Never"
	}
	return template.HTML(`<time datetime="` + t.Format(time.RFC3339) + `">` + t.Format("2 Jan 2006, 15:04 UTC") + `</time>`)
}

func price(offer billing.Offer) string { return amounts.Format(offer.Cost(1)) }

func limit(name string, amount int64) string { return billing.Plan{}.Label(name).Count(amount) }
