package bootstrap

import "github.com/foyer-project/foyer/bootstrap/internal/config"

// configErrors takes the settings that adapters refuse. It stands in for config.Problems, which is an
// error and so cannot be a value in the graph.
type configErrors config.Problems

func (c *configErrors) add(setting, text string) { (*config.Problems)(c).Add(setting, text) }

// made records an adapter's error about a setting, and reports whether there was none.
func (c *configErrors) made(setting string, err error) bool {
	(*config.Problems)(c).Check(setting, err)
	return err == nil
}

func refuseProblems(problems *configErrors) error {
	if len(*problems) > 0 {
		return config.Problems(*problems)
	}
	return nil
}
