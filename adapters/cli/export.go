package cli

import (
	"context"
	"errors"
	"strings"

	"github.com/spf13/cobra"

	"github.com/foyer-project/foyer/adapters/cli/roster"
	"github.com/foyer-project/foyer/application/transfer"
)

type exporter func(*transfer.Service, context.Context, string, transfer.Write) error

func exportCommand(r Runtime) *cobra.Command {
	return group("export", "Write users or organizations to standard output, as import reads them",
		exportKind(r, "users", "Export users, with their password hashes and TOTP secrets", transfer.UserColumns(), (*transfer.Service).ExportUsers),
		exportKind(r, "orgs", "Export organizations, with their Stripe ids", transfer.OrgColumns(), (*transfer.Service).ExportOrgs))
}

func exportKind(r Runtime, name, short string, columns []transfer.Column, run exporter) *cobra.Command {
	var format, realm string
	cmd := &cobra.Command{Use: name, Short: short, Args: cobra.NoArgs}
	cmd.Flags().StringVar(&format, "format", "csv", "csv or json")
	cmd.Flags().StringVar(&realm, "realm", "", "export the customers of the organization with this `SLUG`")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		write := roster.WriteCSV
		if strings.EqualFold(format, "json") {
			write = roster.WriteJSON
		} else if !strings.EqualFold(format, "csv") {
			return errors.New("use --format csv or --format json")
		}
		if err := r.NeedDatabase(); err != nil {
			return err
		}
		return r.WithTools(cmd.Context(), func(t Tools) error {
			return write(cmd.OutOrStdout(), columns, func(w transfer.Write) error { return run(t.Transfer, cmd.Context(), realm, w) })
		})
	}
	return cmd
}

func backupCommand(r Runtime) *cobra.Command {
	return &cobra.Command{
		Use: "backup FILE", Short: "Copy the SQLite database to a new file, while the server runs", Args: oneFile,
		RunE: func(cmd *cobra.Command, args []string) error {
			if err := r.Backup(cmd.Context(), args[0]); err != nil {
				return err
			}
			cmd.Printf("Wrote %s. A restore also needs FOYER_SECRET, and the folders blobs and tenants of DATA_DIR where they exist.\n", args[0])
			return nil
		},
	}
}
