// Package cli is the foyer command line. A command parses its arguments, calls one use case and prints.
package cli

import (
	"context"
	"fmt"
	"io"
	"io/fs"

	"github.com/spf13/cobra"

	"github.com/foyer-project/foyer/application/admin"
	"github.com/foyer-project/foyer/application/core/orgs"
	"github.com/foyer-project/foyer/application/importexport"
	"github.com/foyer-project/foyer/application/maintenance"
	"github.com/foyer-project/foyer/application/oauth"
	"github.com/foyer-project/foyer/application/payments"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
)

// Runtime puts together what a command needs, once that command is chosen.
type Runtime interface {
	// Serve runs the server until the context ends.
	Serve(ctx context.Context, dev bool, started func(Serving)) error
	// WithTools opens and migrates the database for the length of a command.
	WithTools(ctx context.Context, use func(Tools) error) error
	// NeedDatabase refuses a database that WithTools would have to create.
	NeedDatabase() error
	// Backup saves the installation as it is, without migrating it.
	Backup(ctx context.Context, to string) (Backup, error)
	// Restore puts a backup into an empty place, and migrates it. Without a file, it only finishes the restore of a PostgreSQL dump.
	Restore(ctx context.Context, from string, rehearsal bool) (Backup, maintenance.Restored, error)
	// CheckSettings gives a finding for each setting that a new installation would not start with.
	CheckSettings(values map[string]string) []ports.Finding
	// Copy copies a SQLite installation to the PostgreSQL database at a URL.
	Copy(ctx context.Context, to string) (Copied, error)
	// Templates gives the built-in templates of pages and of emails, which together make one folder of overrides.
	Templates() []fs.FS
	// Doctor checks the setup, and sends a test email if sendTo is set.
	Doctor(ctx context.Context, sendTo user.Email) []ports.Finding
}

// Tools holds the use cases that commands call.
type Tools struct {
	Orgs         *orgs.Service
	Maintenance  *maintenance.Service
	ImportExport *importexport.Service
	Apps         *oauth.Service
	Payments     *payments.Service
	Console      admin.Console
	// HasSecret is false where neither FOYER_SECRET nor dev mode's secret was found.
	HasSecret bool
}

// Run runs a command and returns the exit code.
func Run(ctx context.Context, r Runtime, version string, args []string, stdout, stderr io.Writer) int {
	root := &cobra.Command{
		Use:   "foyer",
		Short: "Foyer is the front door of a B2B SaaS product: payment, sign-in, teams and subscriptions",
		Long: "Foyer is the front door of a B2B SaaS product: payment, sign-in, teams and subscriptions.\nSettings come from the " +
			"environment, or from a .env file in the working folder.\nTo try it out: foyer serve --dev",
		Version:       version,
		SilenceUsage:  true,
		SilenceErrors: true,
	}
	root.CompletionOptions.HiddenDefaultCmd = true
	root.AddCommand(serveCommand(r), initCommand(r), migrateCommand(r), doctorCommand(r), importCommand(r), exportCommand(r), backupCommand(r),
		restoreCommand(r), copyCommand(r), appsCommand(r), adminCommand(r), keysCommand(r), subscriptionsCommand(r), templatesCommand(r),
		&cobra.Command{
			Use: "version", Short: "Print the version", Args: cobra.NoArgs,
			Run: func(cmd *cobra.Command, _ []string) { cmd.Println("foyer", version) },
		})
	refuseRepeats(root)
	root.SetFlagErrorFunc(suggestFlag)
	root.SetArgs(args)
	root.SetOut(stdout)
	root.SetErr(stderr)
	if err := root.ExecuteContext(ctx); err != nil {
		fmt.Fprintln(stderr, "foyer:", err)
		return 1
	}
	return 0
}

// group makes a command that only holds subcommands, and fails on an unknown one.
func group(name, short string, commands ...*cobra.Command) *cobra.Command {
	g := &cobra.Command{Use: name, Short: short, Args: cobra.NoArgs, RunE: func(cmd *cobra.Command, _ []string) error {
		cmd.Print(cmd.UsageString())
		return fmt.Errorf("%s needs one of the commands above", name)
	}}
	g.AddCommand(commands...)
	return g
}

func counted(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprintf("%d %s", n, noun)
}
