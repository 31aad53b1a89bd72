package cli

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/foyer-project/foyer/domain/text"
)

// once is a flag that takes one value. Left alone, a second would replace the first in silence.
type once struct {
	pflag.Value
	set bool
}

func (o *once) Set(value string) error {
	if o.set {
		return errors.New("it takes one value, and was given twice")
	}
	o.set = true
	return o.Value.Set(value)
}

// refuseRepeats holds for a command and all below it.
func refuseRepeats(cmd *cobra.Command) {
	cmd.Flags().VisitAll(func(f *pflag.Flag) {
		if _, list := f.Value.(pflag.SliceValue); !list && f.Value.Type() != "bool" {
			f.Value = &once{Value: f.Value}
		}
	})
	for _, below := range cmd.Commands() {
		refuseRepeats(below)
	}
}

func suggestFlag(cmd *cobra.Command, err error) error {
	unknown, ok := errors.AsType[*pflag.NotExistError](err)
	if !ok {
		return err
	}
	var names []string
	cmd.Flags().VisitAll(func(f *pflag.Flag) { names = append(names, f.Name) })
	if meant, near := text.Nearest(unknown.GetSpecifiedName(), names); near {
		return fmt.Errorf("%w; did you mean --%s?", err, meant)
	}
	return err
}
