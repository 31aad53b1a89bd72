package cli

import (
	"errors"
	"fmt"
	"strings"
	"text/tabwriter"
	"time"

	"github.com/spf13/cobra"

	"github.com/foyer-project/foyer/application/maintenance"
)

// Backup is what a backup holds, and what it does not.
type Backup struct {
	Database          bool
	Avatars, Storages int
	// Elsewhere lists what a restore needs that the backup does not hold.
	Elsewhere []string
}

func (b Backup) String() string {
	files := counted(b.Avatars, "avatar") + " and the storage of " + counted(b.Storages, "organization")
	if b.Database {
		return "the database, " + files
	}
	return files + ", but no database"
}

func backupCommand(r Runtime) *cobra.Command {
	return &cobra.Command{
		Use: "backup FILE", Short: "Save all that Foyer keeps on this machine to a new zip file, while the server runs", Args: oneFile,
		RunE: func(cmd *cobra.Command, args []string) error {
			saved, err := r.Backup(cmd.Context(), args[0])
			if err == nil {
				cmd.Printf("Wrote %s, with %s.\nNot in this backup:\n  %s\n", args[0], saved, strings.Join(saved.Elsewhere, "\n  "))
			}
			return err
		},
	}
}

func restoreCommand(r Runtime) *cobra.Command {
	var live, rehearsal bool
	cmd := &cobra.Command{Use: "restore [FILE]", Short: "Verify a backup, and restore it into an empty DATA_DIR", Args: cobra.MaximumNArgs(1)}
	cmd.Flags().BoolVar(&live, "live", false, "this replaces the installation, and catches up with the payment provider")
	cmd.Flags().BoolVar(&rehearsal, "rehearsal", false, "this is a copy, which never emails, posts webhooks or charges")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if live == rehearsal {
			return errors.New("use either --live, to replace an installation that is lost, or --rehearsal, for a copy that contacts nobody")
		}
		saved, restored, err := r.Restore(cmd.Context(), strings.Join(args, ""), rehearsal)
		if err != nil {
			return err
		}
		if len(args) > 0 {
			cmd.Printf("Restored %s.\n", saved)
		}
		if !restored.LastChange.IsZero() {
			cmd.Printf("The last change in the database is from %s.\n", restored.LastChange.UTC().Format(time.RFC3339))
		}
		cmd.Println("All sessions, emailed links and grants of apps have ended, so everybody logs in again.")
		if rehearsal {
			cmd.Println("This is a rehearsal: its server sends no email and no webhook, and never calls the payment provider.")
		} else {
			cmd.Println("Start the server. It sends the queued emails, and asks the payment provider what has been bought and changed since.")
		}
		return printLiveKeys(cmd, restored)
	}
	return cmd
}

func printLiveKeys(cmd *cobra.Command, restored maintenance.Restored) error {
	if len(restored.Keys) == 0 {
		return nil
	}
	cmd.Println("\nThese still work. Revoke any that was revoked after the backup:")
	table := tabwriter.NewWriter(cmd.OutOrStdout(), 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, "KIND\tID\tNAME\tORGANIZATION")
	for _, key := range restored.Keys {
		fmt.Fprintf(table, "%s\t%s\t%q\t%q\n", key.Kind, key.ID, key.Name, key.Org)
	}
	return table.Flush()
}
