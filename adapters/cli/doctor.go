package cli

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/foyer-project/foyer/domain/user"
)

func doctorCommand(r Runtime) *cobra.Command {
	var address string
	doctor := &cobra.Command{
		Use: "doctor", Short: "Check the settings and every outside service before going live", Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			sendTo, err := user.ParseEmail(address)
			if err != nil && cmd.Flags().Changed("send-to") {
				return fmt.Errorf("--send-to: %w", err)
			}
			problems, warnings := 0, 0
			for _, f := range r.Doctor(cmd.Context(), sendTo) {
				verdict := "FAIL"
				switch {
				case f.Problem == "":
					cmd.Printf("ok    %s\n", f.Subject)
					continue
				case f.Warning:
					verdict = "WARN"
					warnings++
				default:
					problems++
				}
				cmd.Printf("%s  %s\n      %s\n      To fix: %s\n", verdict, f.Subject, f.Problem, f.Remedy)
			}
			if problems > 0 {
				return fmt.Errorf("%s found", counted(problems, "problem"))
			}
			cmd.Println("\nAll checks passed.")
			if warnings > 0 {
				cmd.Printf("See the %s above.\n", counted(warnings, "warning"))
			}
			if sendTo == "" {
				cmd.Println("No email was sent, and some providers refuse only a real one. To send one, add --send-to ADDRESS.")
			}
			return nil
		},
	}
	doctor.Flags().StringVar(&address, "send-to", "", "also send a test email to this `address`")
	return doctor
}
