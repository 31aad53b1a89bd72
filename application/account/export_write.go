package account

import (
	"bufio"
	"bytes"
	"context"
	"encoding/json"
	"io"

	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/letter"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
)

// writeExport writes an Export as JSON. Its two logs have no bound, so they are read a page at a time.
func (s *Service) writeExport(ctx context.Context, w io.Writer, u user.User, state ExportedState) error {
	opening, err := json.MarshalIndent(state, "", "  ")
	if err != nil {
		return err
	}
	// The writer keeps its first error, for the next item or for Flush.
	out := bufio.NewWriter(w)
	_, _ = out.Write(bytes.TrimSuffix(opening, []byte("\n}")))
	if err := writeLog(out, "mail", func(p page.Request) (page.Of[letter.Record], error) {
		if !u.EmailVerified {
			return page.Of[letter.Record]{}, nil
		}
		return s.Store.Mails().Filter(ctx, ports.MailFilter{Realm: u.Realm, To: u.Email}, p)
	}, func(m letter.Record) ExportedMail { return ExportedMail{m.Template, m.State, m.CreatedAt} }); err != nil {
		return err
	}
	if err := writeLog(out, "activity", func(p page.Request) (page.Of[event.Event], error) {
		return s.Store.Events().List(ctx, ports.EventFilter{UserID: u.ID}, p)
	}, func(e event.Event) ExportedEvent { return exportEvent(u, e) }); err != nil {
		return err
	}
	_, _ = out.WriteString("\n}\n")
	return out.Flush()
}

func writeLog[Stored, Exported any](out *bufio.Writer, name string, fetch func(page.Request) (page.Of[Stored], error), shape func(Stored) Exported) error {
	_, _ = out.WriteString(",\n  \"" + name + "\": [")
	separator := "\n    "
	err := page.Each(fetch, func(item Stored) error {
		line, err := json.Marshal(shape(item))
		if err == nil {
			_, err = out.WriteString(separator + string(line))
		}
		separator = ",\n    "
		return err
	})
	_, _ = out.WriteString("\n  ]")
	return err
}

// exportEvent leaves out the address of anybody else who acted.
func exportEvent(u user.User, e event.Event) ExportedEvent {
	if (e.ActorID != u.ID && e.ActorEmail != "") || e.Detail["impersonatedBy"] != "" {
		e.IP = ""
	}
	return ExportedEvent{e.Type, e.IP, e.Detail, e.At}
}
