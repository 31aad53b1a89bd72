package cli

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/foyer-project/foyer/application/importexport"
)

// summarize begins with the count, which scripts read, and ends with what was not imported: the columns, and the passwords.
func (i *importing) summarize(cmd *cobra.Command, r importexport.Report) {
	verb := "Imported"
	if i.options.DryRun {
		verb = "Dry run, nothing was written. Would import"
	}
	cmd.Printf("%s %s", verb, counted(r.Created, i.noun))
	if r.Memberships > 0 {
		cmd.Printf(", %s and %s", counted(r.NewOrgs, "organization"), counted(r.Memberships, "membership"))
	}
	cmd.Println(".")
	var unseated []string
	for _, slug := range slices.Sorted(maps.Keys(r.Unseated)) {
		unseated = append(unseated, fmt.Sprintf("%d in %s", r.Unseated[slug], slug))
	}
	for _, note := range []struct {
		applies bool
		text    string
	}{
		{r.Existing > 0, fmt.Sprintf("Here already, and left unchanged: %d.", r.Existing)},
		{r.Disabled > 0, fmt.Sprintf("Closed in the source, and so disabled: %d.", r.Disabled)},
		{len(r.Invalid) > 0, fmt.Sprintf("Skipped as invalid: %d.", len(r.Invalid))},
		{r.Deleted > 0, fmt.Sprintf("Skipped as deleted: %d.", r.Deleted)},
		{r.NoPerson > 0, fmt.Sprintf("Skipped as service accounts, anonymous visitors or records of other things: %d.", r.NoPerson)},
		{r.AssumedVerified, "The file has no email_verified column, so its addresses count as verified."},
		{r.GuessedIDsIgnored, "The file's ids do not tell one user from another, so they are not kept. Name the right column external_id."},
		{len(r.JoinedOrgs) > 0, "Existing organizations that get members: " + some(r.JoinedOrgs) + "."},
		{len(r.Charged) > 0, "Organizations that pay for each member who joins: " + some(r.Charged) + "."},
		{len(unseated) > 0, "Members without a seat, and so without access: " + some(unseated) + "."},
		{len(r.Ownerless) > 0, "Organizations without an owner: " + some(r.Ownerless) + "."},
	} {
		if note.applies {
			cmd.Println(note.text)
		}
	}
	for _, note := range slices.Sorted(maps.Keys(r.Notes)) {
		cmd.Printf("Users %s: %d.\n", note, r.Notes[note])
	}
	var ignored []string
	for n, reader := range i.readers {
		if ignored = append(ignored, reader.Ignored()...); reader.Source() != "" {
			cmd.Printf("Read %s as an export of %s.\n", i.files[n].Name, reader.Source())
		}
	}
	slices.Sort(ignored)
	cmd.Printf("Ignored columns: %s.\n", cmp.Or(strings.Join(slices.Compact(ignored), ", "), "none"))
	if i.noun == "user" {
		cmd.Printf("Users without a password: %d.\n", r.WithoutPassword)
	}
}

func some(names []string) string {
	const shown = 20
	if len(names) <= shown {
		return strings.Join(names, ", ")
	}
	return fmt.Sprintf("%s and %d more", strings.Join(names[:shown], ", "), len(names)-shown)
}
