package jobs

import (
	"context"
	"log/slog"
)

// quiet moves River's info messages, which are about its own housekeeping, down to debug level.
// Its debug messages, several a second, are dropped.
func quiet(log *slog.Logger) *slog.Logger { return slog.New(demoting{log.Handler()}) }

type demoting struct{ next slog.Handler }

func demote(level slog.Level) slog.Level {
	if level < slog.LevelWarn {
		return slog.LevelDebug
	}
	return level
}

func (d demoting) Enabled(ctx context.Context, level slog.Level) bool {
	return level >= slog.LevelInfo && d.next.Enabled(ctx, demote(level))
}

func (d demoting) Handle(ctx context.Context, record slog.Record) error {
	record.Level = demote(record.Level)
	return d.next.Handle(ctx, record)
}

func (d demoting) WithAttrs(attrs []slog.Attr) slog.Handler { return demoting{d.next.WithAttrs(attrs)} }
func (d demoting) WithGroup(name string) slog.Handler       { return demoting{d.next.WithGroup(name)} }
