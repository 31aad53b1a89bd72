package cli

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/foyer-project/foyer/domain/text"
)

// once is a flag that may be given only once. By default a second value would silently replace the first.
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

// refuseRepeats applies once to the flags of a command and its subcommands.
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
