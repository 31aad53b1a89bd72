package bootstrap

import (
	"log/slog"
	"os"
	"path/filepath"
	"strings"

	"go.uber.org/fx"

	"github.com/foyer-project/foyer/bootstrap/internal/config"
	"github.com/foyer-project/foyer/ports"
)

// CheckSettings validates the settings of a new installation as a server would, but makes no file.
func (r runtime) CheckSettings(values map[string]string) []ports.Finding {
	app := &App{log: slog.New(slog.DiscardHandler)}
	app.config, app.problems = config.Load(values, config.Production)
	defer app.opened.close()
	c := app.config
	judged := []fx.Option{brandModule.adapters, mailModule.adapters, paymentsModule.adapters}
	if !strings.HasPrefix(c.DatabaseURL, "sqlite:") {
		judged = append(judged, storageModule.adapters)
	}
	app.problems.Check("Settings", app.wire(gather(r.opts), judged...))
	if _, err := os.Stat(filepath.Join(c.DataDir, config.DevSecretFile)); err == nil {
		app.problems.Add("DATA_DIR", c.DataDir+" holds dev mode's data, which a new secret cannot read; choose another folder")
	}
	if len(app.problems) == 0 {
		return nil
	}
	return settingFindings(app.problems)
}
