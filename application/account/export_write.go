package account

import (
	"bufio"
	"context"
	"encoding/json"
	"io"
	"strings"

	"github.com/foyer-project/foyer/domain/email"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

// Layout is the indentation of an Export's JSON. Its value is one level.
type Layout string

// The layouts.
const (
	ForPrograms Layout = ""
	ForPeople   Layout = "  "
)

// line returns a line break indented to depth, or "" for compact JSON.
func (l Layout) line(depth int) string {
	if l == ForPrograms {
		return ""
	}
	return "\n" + strings.Repeat(string(l), depth)
}

func marshal[T any](value T, l Layout, depth int) (string, error) {
	var text strings.Builder
	encoder := json.NewEncoder(&text)
	encoder.SetIndent(strings.Repeat(string(l), depth), string(l))
	err := encoder.Encode(value)
	return strings.TrimSuffix(text.String(), "\n"), err
}

// writeExport writes an Export as JSON. Its logs have no bound, so they are read a page at a time.
func (s *Service) writeExport(ctx context.Context, w io.Writer, l Layout, u user.User, state ExportedState) error {
	opening, err := marshal(state, l, 0)
	if err != nil {
		return err
	}
	// The writer keeps its first error, for the next item or for Flush.
	out := bufio.NewWriter(w)
	_, _ = out.WriteString(strings.TrimSuffix(opening, l.line(0)+"}"))
	if err := writeLog(out, l, "mail", func(p page.Request) (page.Of[email.Record], error) {
		if !u.EmailVerified {
			return page.Of[email.Record]{}, nil
		}
		return s.store.Mails().Filter(ctx, store.MailFilter{Realm: u.Realm, User: &u}, p)
	}, func(m email.Record) ExportedMail { return ExportedMail{m.Template, m.State, m.CreatedAt} }); err != nil {
		return err
	}
	if err := writeLog(out, l, "activity", func(p page.Request) (page.Of[event.Event], error) {
		return s.store.Events().List(ctx, store.EventFilter{UserID: u.ID}, p)
	}, func(e event.Event) ExportedEvent { return exportEvent(u, e) }); err != nil {
		return err
	}
	if err := writeLog(out, l, "actions", func(p page.Request) (page.Of[event.Event], error) {
		return s.store.Events().List(ctx, store.EventFilter{OnOthersBy: u.ID}, p)
	}, func(e event.Event) ExportedEvent {
		action := exportEvent(u, e)
		action.Details = nil
		return action
	}); err != nil {
		return err
	}
	_, _ = out.WriteString(l.line(0) + "}")
	return out.Flush()
}

func writeLog[Stored, Exported any](
	out *bufio.Writer, l Layout, name string, fetch func(page.Request) (page.Of[Stored], error), shape func(Stored) Exported,
) error {
	_, _ = out.WriteString("," + l.line(1) + `"` + name + `":[`)
	separator := ""
	err := page.Each(fetch, func(item Stored) error {
		text, err := marshal(shape(item), l, 2)
		if err == nil {
			_, err = out.WriteString(separator + l.line(2) + text)
		}
		separator = ","
		return err
	})
	_, _ = out.WriteString(l.line(1) + "]")
	return err
}

// exportEvent leaves out the IP address of anybody else who acted.
func exportEvent(u user.User, e event.Event) ExportedEvent {
	if (e.ActorID != u.ID && e.ActorEmail != "") || e.Detail["impersonatedBy"] != "" {
		e.IP = ""
	}
	return ExportedEvent{e.Type, e.IP, e.Detail, e.At}
}
