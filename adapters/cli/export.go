package cli

import (
	"context"
	"errors"
	"strings"

	"github.com/spf13/cobra"

	"github.com/foyer-project/foyer/adapters/cli/importfile"
	"github.com/foyer-project/foyer/application/importexport"
)

type exporter func(*importexport.Service, context.Context, string, importexport.Write) error

func exportCommand(r Runtime) *cobra.Command {
	return group("export", "Write users or organizations to standard output, as import reads them",
		exportKind(r, "users", "Export users, with their password hashes and TOTP secrets", importexport.UserColumns(),
			(*importexport.Service).ExportUsers),
		exportKind(r, "orgs", "Export organizations, with their Stripe ids", importexport.OrgColumns(), (*importexport.Service).ExportOrgs))
}

func exportKind(r Runtime, name, short string, columns []importexport.Column, run exporter) *cobra.Command {
	var format, realm string
	cmd := &cobra.Command{Use: name, Short: short, Args: cobra.NoArgs}
	cmd.Flags().StringVar(&format, "format", "csv", "csv or json")
	cmd.Flags().StringVar(&realm, "realm", "", "export the customers of the organization with this `SLUG`")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		write := importfile.WriteCSV
		if strings.EqualFold(format, "json") {
			write = importfile.WriteJSON
		} else if !strings.EqualFold(format, "csv") {
			return errors.New("use --format csv or --format json")
		}
		if err := r.NeedDatabase(); err != nil {
			return err
		}
		return r.WithTools(cmd.Context(), func(t Tools) error {
			return write(cmd.OutOrStdout(), columns, func(w importexport.Write) error { return run(t.ImportExport, cmd.Context(), realm, w) })
		})
	}
	return cmd
}
