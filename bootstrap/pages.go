package bootstrap

import (
	"github.com/foyer-project/foyer/adapters/httpserver"
	"github.com/foyer-project/foyer/ports"
)

func mountPages(_ *httpserver.Server, _ *picked, _ useCases, _ ports.Keyring) error { return nil }
