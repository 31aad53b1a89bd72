package tenantdb

import (
	"regexp"
	"strings"
)

// statement is one SQL statement and the line of its file on which it starts.
type statement struct {
	text string
	line int
	// verb is the first word, in upper case.
	verb string
}

// split cuts a script into statements. Running them one by one is the only way to learn the line of
// a failure: SQLite reports no position, and PostgreSQL none for a violated constraint.
func split(script string, postgres bool) []statement {
	var (
		statements []statement
		tokens     []string
		start      int
		depth      int
	)
	finish := func(end int) {
		if len(tokens) > 0 {
			line := 1 + strings.Count(script[:start], "\n")
			statements = append(statements, statement{text: script[start:end], line: line, verb: tokens[0]})
		}
		tokens, depth = nil, 0
	}
	for at := 0; at < len(script); {
		size, blank := nextToken(script[at:], postgres)
		token := script[at : at+size]
		switch {
		case blank:
		case token == ";" && depth <= 0 && !insideBody(tokens, postgres):
			finish(at)
		default:
			if len(tokens) == 0 {
				start = at
			}
			tokens = append(tokens, strings.ToUpper(token))
			switch token {
			case "(":
				depth++
			case ")":
				depth--
			}
		}
		at += size
	}
	finish(len(script))
	return statements
}

// insideBody reports whether tokens have opened a list of statements that "; END" has yet to close:
// a trigger on SQLite, or BEGIN ATOMIC on PostgreSQL.
func insideBody(tokens []string, postgres bool) bool {
	if len(tokens) == 0 || tokens[0] != "CREATE" {
		return false
	}
	text := strings.Join(tokens, " ")
	if strings.HasSuffix(text, "; END") {
		return false
	}
	if postgres {
		return strings.Contains(text, " BEGIN ATOMIC ")
	}
	return sqliteTrigger.MatchString(text)
}

var (
	sqliteTrigger = regexp.MustCompile(`^CREATE (TEMP |TEMPORARY )?TRIGGER `)
	dollarTag     = regexp.MustCompile(`^\$([\pL_][\pL\d_]*)?\$`)
	escapeString  = regexp.MustCompile(`(?s)^[eE]'(\\.|''|[^'\\])*'`)
	word          = regexp.MustCompile(`^[\pL_][\pL\d_$]*`)
)

// nextToken measures the token that rest starts with. White space and comments are blank.
// A doubled quote needs no rule of its own, as it reads as two strings side by side.
func nextToken(rest string, postgres bool) (size int, blank bool) {
	switch first := rest[0]; {
	case first <= ' ':
		return 1, true
	case strings.HasPrefix(rest, "--"):
		return through(rest, 2, "\n"), true
	case strings.HasPrefix(rest, "/*"):
		return blockComment(rest, postgres)
	case first == '\'' || first == '"' || first == '`' && !postgres:
		return through(rest, 1, rest[:1]), false
	case first == '[' && !postgres:
		return through(rest, 1, "]"), false
	}
	if postgres {
		if tag := dollarTag.FindString(rest); tag != "" {
			return through(rest, len(tag), tag), false
		}
		if quoted := escapeString.FindString(rest); quoted != "" {
			return len(quoted), false
		}
	}
	return max(1, len(word.FindString(rest))), false
}

// through measures up to and including the next closer, or to the end where there is none.
func through(text string, from int, closer string) int {
	at := strings.Index(text[from:], closer)
	if at < 0 {
		return len(text)
	}
	return from + at + len(closer)
}

// blockComment measures a comment. One that is never closed is not blank, so that the database reports it.
func blockComment(text string, nests bool) (size int, blank bool) {
	depth := 1
	for at := 2; at+2 <= len(text); at++ {
		switch pair := text[at : at+2]; {
		case pair == "/*" && nests:
			depth++
			at++
		case pair == "*/":
			depth--
			at++
			if depth == 0 {
				return at + 1, true
			}
		}
	}
	return len(text), false
}
