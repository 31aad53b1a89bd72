package bootstrap

import (
	"github.com/foyer-project/foyer/adapters/files/scratch"
	"github.com/foyer-project/foyer/application/importexport"
	"github.com/foyer-project/foyer/bootstrap/internal/config"
	"go.uber.org/fx"
)

var importExportModule = module{
	adapters: use(scratch.New),
	useCases: fx.Provide(importexport.New, newImportConfig),
}

func newImportConfig(c config.Config) importexport.Config {
	return importexport.Config{CanSeal: !c.Throwaway}
}
