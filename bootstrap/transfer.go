package bootstrap

import (
	"github.com/foyer-project/foyer/adapters/files/scratch"
	"github.com/foyer-project/foyer/application/importexport"
	"github.com/foyer-project/foyer/bootstrap/internal/config"
)

var transferModule = module{
	adapters: use(scratch.New),
	useCases: build[importexport.Service](from{"CanSeal": func(c config.Config) bool { return !c.Throwaway }}),
}
