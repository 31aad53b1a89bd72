package text

import "regexp"

// A spreadsheet runs a cell that begins with one of these signs. Where it splits cells at semicolons, as in much of Europe,
// a cell also begins after each semicolon. Both patterns look past apostrophes, so that guarding can always be undone.
var (
	formula        = regexp.MustCompile(`^'*\s*[=+\-@＝＋－＠]`)
	formulaWithin  = regexp.MustCompile(`;('*(?:"|\s*[=+\-@＝＋－＠]))`)
	guardedFormula = regexp.MustCompile(`;'('*(?:"|\s*[=+\-@＝＋－＠]))`)
)

// LooksLikeFormula reports whether GuardCell puts an apostrophe before a value.
func LooksLikeFormula(value string) bool { return formula.MatchString(value) }

// GuardCell puts an apostrophe before whatever a spreadsheet would run as a formula. Every CSV file that Foyer writes uses it.
func GuardCell(value string) string {
	if value = formulaWithin.ReplaceAllString(value, ";'$1"); LooksLikeFormula(value) {
		return "'" + value
	}
	return value
}

// UnguardCell undoes GuardCell.
func UnguardCell(cell string) string {
	if LooksLikeFormula(cell) && cell[0] == '\'' {
		cell = cell[1:]
	}
	return guardedFormula.ReplaceAllString(cell, ";$1")
}
