package cli

import (
	"github.com/spf13/cobra"

	"github.com/foyer-project/foyer/domain/billing"
)

func subscriptionsCommand(r Runtime) *cobra.Command {
	return group("subscriptions", "Manage the subscriptions", &cobra.Command{
		Use:   "forget MODE...",
		Short: "End the subscriptions that dev, test or live mode made, in Foyer alone",
		Long: "End the subscriptions that dev, test or live mode made, so that Foyer can start in another mode.\n" +
			"Their organizations move to the free plan, or close until somebody pays. Nothing is cancelled at the provider, and nobody is emailed.",
		Args: cobra.MinimumNArgs(1),
		RunE: func(cmd *cobra.Command, args []string) (err error) {
			modes := make([]billing.Mode, len(args))
			for i, arg := range args {
				if modes[i], err = billing.ParseMode(arg); err != nil {
					return err
				}
			}
			return withConsole(cmd, r, func(t Tools) error {
				for _, mode := range modes {
					ended, err := t.Payments.ForgetMode(cmd.Context(), mode)
					if err != nil {
						return err
					}
					cmd.Printf("Ended %s from %s mode.\n", counted(ended, "subscription"), mode)
				}
				return nil
			})
		},
	})
}
