package cli

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/schollz/progressbar/v3"
	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/foyer-project/foyer/adapters/cli/roster"
	"github.com/foyer-project/foyer/application/transfer"
)

type importer func(*transfer.Service, context.Context, transfer.Rows, transfer.Options) (transfer.Report, error)

func importCommand(r Runtime) *cobra.Command {
	return group("import", "Bring users or organizations in from a CSV, JSON or JSON Lines file",
		importKind(r, "users", "user", roster.Users, (*transfer.Service).ImportUsers),
		importKind(r, "orgs", "organization", roster.Orgs, (*transfer.Service).ImportOrgs))
}

func importKind(r Runtime, name, noun string, kind func() roster.Kind, run importer) *cobra.Command {
	var o transfer.Options
	cmd := &cobra.Command{Use: name + " FILE", Short: "Import " + noun + "s; those that exist stay as they are", Args: oneFile}
	cmd.Flags().StringVar(&o.Realm, "realm", "", "import as customers of the organization with this `SLUG`")
	cmd.Flags().BoolVar(&o.DryRun, "dry-run", false, "check the file and say what would be done")
	cmd.Flags().BoolVar(&o.SkipInvalid, "skip-invalid", false, "import the good rows although some are bad")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		file, err := os.Open(args[0])
		if err != nil {
			return err
		}
		defer file.Close()
		content, err := rereadable(file)
		if err != nil {
			return err
		}
		o.Progress = progress(cmd.ErrOrStderr(), "Importing "+noun+"s")
		return r.WithTools(cmd.Context(), func(t Tools) error {
			report, err := run(t.Transfer, cmd.Context(), roster.Read(content, kind()), o)
			for _, bad := range report.Invalid {
				cmd.PrintErrf("line %d: %s\n", bad.Line, bad.Cause)
			}
			switch {
			case err != nil:
				return fmt.Errorf("%s: %w", args[0], err)
			case report.Refused:
				return fmt.Errorf("%s has %s, so nothing was written; mend the file, or pass --skip-invalid", args[0], counted(len(report.Invalid), "bad row"))
			}
			summarize(cmd, noun, report, o.DryRun)
			return nil
		})
	}
	return cmd
}

func oneFile(cmd *cobra.Command, args []string) error {
	if len(args) != 1 {
		return fmt.Errorf("name one file: %s", cmd.UseLine())
	}
	return nil
}

// rereadable holds a pipe in memory, since telling a file's encoding takes a pass of its own.
func rereadable(file *os.File) (io.ReadSeeker, error) {
	if _, err := file.Seek(0, io.SeekStart); err == nil {
		return file, nil
	}
	content, err := io.ReadAll(file)
	return bytes.NewReader(content), err
}

// progress draws a bar on a terminal, and nothing into a log.
func progress(w io.Writer, label string) func(done, total int) {
	if file, ok := w.(*os.File); !ok || !term.IsTerminal(int(file.Fd())) {
		return func(int, int) {}
	}
	var bar *progressbar.ProgressBar
	return func(done, total int) {
		if bar == nil {
			bar = progressbar.NewOptions(total, progressbar.OptionSetWriter(w), progressbar.OptionSetDescription(label),
				progressbar.OptionShowCount(), progressbar.OptionClearOnFinish())
		}
		// A bar that cannot be drawn is no reason to stop an import.
		_ = bar.Set(done)
	}
}

func summarize(cmd *cobra.Command, noun string, r transfer.Report, dryRun bool) {
	verb := "Imported"
	if dryRun {
		verb = "Dry run, nothing was written. Would import"
	}
	cmd.Printf("%s %s", verb, counted(r.Created, noun))
	if r.Memberships > 0 {
		cmd.Printf(", %s and %s", counted(r.NewOrgs, "organization"), counted(r.Memberships, "membership"))
	}
	cmd.Println(".")
	for _, note := range []struct {
		applies bool
		text    string
	}{
		{r.Existing > 0, fmt.Sprintf("Here already, and left unchanged: %d.", r.Existing)},
		{len(r.Invalid) > 0, fmt.Sprintf("Skipped as invalid: %d.", len(r.Invalid))},
		{r.Deleted > 0, fmt.Sprintf("Skipped as deleted: %d.", r.Deleted)},
		{r.AssumedVerified && r.Created > 0, "The file has no email_verified column, so its addresses count as verified."},
		{len(r.JoinedOrgs) > 0, "Existing organizations that get members: " + some(r.JoinedOrgs) + "."},
		{len(r.Ownerless) > 0, "Organizations without an owner: " + some(r.Ownerless) + "."},
	} {
		if note.applies {
			cmd.Println(note.text)
		}
	}
}

func some(names []string) string {
	const shown = 20
	if len(names) <= shown {
		return strings.Join(names, ", ")
	}
	return fmt.Sprintf("%s and %d more", strings.Join(names[:shown], ", "), len(names)-shown)
}
