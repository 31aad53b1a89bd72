package cli

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"runtime/debug"
	"strings"

	"github.com/schollz/progressbar/v3"
	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/foyer-project/foyer/adapters/cli/importfile"
	"github.com/foyer-project/foyer/adapters/files/scratch"
	"github.com/foyer-project/foyer/adapters/files/textfile"
	"github.com/foyer-project/foyer/application/importexport"
)

// importGCPercent trades a little time for memory: most of what an import holds has no pointers, so collecting is cheap.
const importGCPercent = 50

// importing is one run of an import command.
type importing struct {
	noun     string
	kind     importfile.Kind
	options  importexport.Options
	settings importfile.Settings
	files    []importexport.File
	readers  []*importfile.Reader
}

func importCommand(r Runtime) *cobra.Command {
	return group("import", "Bring users or organizations in from CSV, JSON or JSON Lines files", importUsersCommand(r), importOrgsCommand(r))
}

func importOrgsCommand(r Runtime) *cobra.Command {
	i := &importing{noun: "organization", kind: importfile.Orgs()}
	cmd := i.command("orgs FILE", oneFile)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		return i.run(cmd, r, args, func(s *importexport.Service) (importexport.Report, error) {
			return s.ImportOrgs(cmd.Context(), i.files[0], i.options)
		})
	}
	return cmd
}

func importUsersCommand(r Runtime) *cobra.Command {
	i := &importing{noun: "user", kind: importfile.Users()}
	cmd := i.command("users FILE...", func(cmd *cobra.Command, args []string) error {
		if len(args) == 0 {
			return fmt.Errorf("name one file or more: %s", cmd.UseLine())
		}
		return nil
	})
	cmd.Long = "Import users from one file or several, which are merged by email address. Users who exist stay as they are."
	var pepperFile, firebaseFile string
	flags := cmd.Flags()
	flags.StringVar(&i.settings.From, "from", "", "the `SOURCE`, where the content does not tell: "+strings.Join(importfile.Sources(), ", "))
	flags.StringVar(&i.options.Country, "country", "", "the country of phone numbers that have no plus, as a `CODE` such as US")
	flags.StringVar(&firebaseFile, "firebase-hash-config", "", "a `FILE` with the Firebase project's password hash parameters")
	flags.StringVar(&pepperFile, "pepper-file", "", "a `FILE` with the pepper that Devise appended to each password")
	flags.BoolVar(&i.options.DropUnknownHashes, "drop-unknown-hashes", false, "import a user whose hash cannot be used without a password")
	flags.BoolVar(&i.options.FallBackOnMailCodes, "fall-back-on-mail-codes", false,
		"give mailed codes to a user whose second factor cannot be kept")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if err := i.readSecrets(pepperFile, firebaseFile); err != nil {
			return err
		}
		i.settings.UnknownHashesAreDropped = i.options.DropUnknownHashes
		if os.Getenv("GOGC") == "" {
			defer debug.SetGCPercent(debug.SetGCPercent(importGCPercent))
		}
		return i.run(cmd, r, args, func(s *importexport.Service) (importexport.Report, error) {
			return s.ImportUsers(cmd.Context(), i.files, i.options)
		})
	}
	return cmd
}

func (i *importing) command(use string, args cobra.PositionalArgs) *cobra.Command {
	cmd := &cobra.Command{Use: use, Short: "Import " + i.noun + "s; those that exist stay as they are", Args: args}
	cmd.Flags().StringVar(&i.options.Realm, "realm", "", "import as customers of the organization with this `SLUG`")
	cmd.Flags().StringVar(&i.settings.Encoding, "encoding", "",
		"the `NAME` of the files' encoding, such as windows-1252, where it is not UTF-8")
	cmd.Flags().BoolVar(&i.options.DryRun, "dry-run", false, "check everything and say what would be done")
	cmd.Flags().BoolVar(&i.options.SkipInvalid, "skip-invalid", false, "import the good rows although some are bad")
	cmd.Flags().StringArrayVar(&i.settings.Ignore, "ignore-column", nil, "do not read the column with this `NAME`; can be repeated")
	cmd.Flags().StringArrayVar(&i.options.Join, "join", nil,
		"the organization with this `SLUG`, which no import created, is the one that the file means; can be repeated")
	return cmd
}

// readSecrets takes them from files, since a command line is seen by every user of the machine.
func (i *importing) readSecrets(pepperFile, firebaseFile string) error {
	if pepperFile != "" {
		text, err := textfile.ReadFile(pepperFile)
		i.settings.Pepper = strings.Trim(string(text), "\n")
		if err != nil || i.settings.Pepper == "" || strings.Contains(i.settings.Pepper, "\n") {
			return fmt.Errorf("--pepper-file: %w", cmp.Or(err, errors.New("the file must hold the pepper alone, on one line")))
		}
	}
	if firebaseFile == "" {
		return nil
	}
	text, err := textfile.ReadFile(firebaseFile)
	if err == nil {
		i.settings.Firebase, err = importfile.ParseFirebaseSettings(string(text))
	}
	if err != nil {
		return fmt.Errorf("--firebase-hash-config: %w", err)
	}
	return nil
}

func (i *importing) run(cmd *cobra.Command, r Runtime, names []string, do func(*importexport.Service) (importexport.Report, error)) error {
	for _, name := range names {
		reader, err := importfile.NewReader(i.kind, i.settings)
		if err != nil {
			return err
		}
		content, file, err := open(name)
		if err != nil {
			return err
		}
		defer file.Close()
		i.readers, i.files = append(i.readers, reader), append(i.files, importexport.File{Name: name, Rows: reader.Rows(content)})
	}
	i.options.Progress = progress(cmd.ErrOrStderr(), "Importing "+i.noun+"s")
	return r.WithTools(cmd.Context(), func(t Tools) error {
		report, err := do(t.ImportExport)
		for _, bad := range report.Invalid {
			cmd.PrintErrf("%s: %s\n", bad.In(i.files), bad.Cause)
		}
		switch {
		case err != nil:
			return err
		case report.Refused:
			return fmt.Errorf("found %s, so nothing was written; fix what is named above, or pass --skip-invalid",
				counted(len(report.Invalid), "bad row"))
		}
		i.summarize(cmd, report)
		return nil
	})
}

func oneFile(cmd *cobra.Command, args []string) error {
	if len(args) != 1 {
		return fmt.Errorf("name one file: %s", cmd.UseLine())
	}
	return nil
}

// open gives a file that can be read twice, since telling its encoding takes a pass of its own. A pipe is copied to disk.
func open(name string) (io.ReadSeeker, io.Closer, error) {
	file, err := os.Open(name)
	if err != nil {
		return nil, nil, err
	}
	if _, err := file.Seek(0, io.SeekStart); err == nil {
		return file, file, nil
	}
	defer file.Close()
	kept, err := scratch.New()
	if err != nil {
		return nil, nil, err
	}
	size, err := io.Copy(kept, file)
	if err != nil {
		return nil, nil, errors.Join(err, kept.Close())
	}
	return io.NewSectionReader(kept, 0, size), kept, nil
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
