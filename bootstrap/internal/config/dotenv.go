package config

import (
	"cmp"
	"fmt"
	"regexp"
	"strings"
	"unicode"
)

// dotEnv reads a .env file. The usual libraries silently change secrets: godotenv cuts out a $NAME that is not set, and compose-go
// turns $$ into $.
type dotEnv struct {
	process map[string]string
	entries map[string]entry
}

type entry struct {
	value string
	// doubt says why the value may not be what was meant. It never quotes the value.
	doubt string
}

const blank = `[ \t\v\f\x{85}\x{A0}]`

var (
	assignment      = regexp.MustCompile(`^(?:export` + blank + `+)?([\pL\pN_.](?:[\pL\pN_.]|` + blank + `)*)[=:](` + blank + `*)`)
	doubleQuoted    = regexp.MustCompile(`(?s)^"((?:\\.|[^"\\])*)"`)
	singleQuoted    = regexp.MustCompile(`^'((?:\\'|[^'])*)'`)
	trailingComment = regexp.MustCompile(blank + `#.*`)

	bareParts   = regexp.MustCompile(`\\\$|` + reference)
	quotedParts = regexp.MustCompile(`\\.|` + reference)
)

const reference = `\$[A-Z0-9_]+|\$\{[A-Z0-9_]+\}?`

func (f dotEnv) read(text string) error {
	// began is the line of the statement under way, which a quote can stretch over many.
	began := 1
	for rest := text; ; {
		next := strings.TrimLeftFunc(rest, unicode.IsSpace)
		if strings.Contains(rest[:len(rest)-len(next)], "\n") {
			began = 1 + strings.Count(text[:len(text)-len(next)], "\n")
		}
		var ok bool
		switch {
		case next == "":
			return nil
		case next[0] == '#':
			_, rest = cutLine(next)
		default:
			if rest, ok = f.assign(next, began); !ok {
				return fmt.Errorf("line %d is not NAME=value, or opens a quote that is never closed", began)
			}
		}
	}
}

func cutLine(text string) (line, rest string) {
	line, _, _ = strings.Cut(text, "\n")
	return line, text[len(line):]
}

// withoutComment reads "NAME= # why" as an empty value, but "COLOR= #fff" as a value.
func withoutComment(gap, bare string) string {
	if words := strings.Fields(bare); gap != "" && len(words) > 0 && words[0] == "#" {
		return ""
	}
	return strings.TrimSpace(trailingComment.ReplaceAllString(bare, ""))
}

// assign reads the NAME=value with which text begins.
func (f dotEnv) assign(text string, line int) (rest string, ok bool) {
	head := assignment.FindStringSubmatch(text)
	if head == nil {
		return "", false
	}
	var e entry
	rest = text[len(head[0]):]
	if quoted := doubleQuoted.FindStringSubmatch(rest); quoted != nil {
		e, rest = f.expand(quoted[1], quotedParts, line), rest[len(quoted[0]):]
	} else if quoted := singleQuoted.FindStringSubmatch(rest); quoted != nil {
		e, rest = entry{value: quoted[1]}, rest[len(quoted[0]):]
	} else if strings.IndexAny(rest, `"'`) == 0 {
		return "", false
	} else {
		var bare string
		bare, rest = cutLine(rest)
		e = f.expand(withoutComment(head[2], bare), bareParts, line)
	}
	words := strings.Fields(head[1])
	if len(words) > 1 {
		e.doubt = fmt.Sprintf("line %d of .env has a word before the name; write NAME=value", line)
	}
	f.entries[words[len(words)-1]] = e
	return rest, true
}

func (f dotEnv) expand(raw string, parts *regexp.Regexp, line int) (e entry) {
	e.value = parts.ReplaceAllStringFunc(raw, func(part string) string {
		if part[0] == '\\' {
			return cmp.Or(map[string]string{`\n`: "\n", `\r`: "\r"}[part], part[1:])
		}
		named := f.lookUp(part, line)
		e.doubt = cmp.Or(e.doubt, named.doubt)
		return named.value
	})
	return e
}

// lookUp gives what $NAME or ${NAME} stands for, or else keeps it as it is written.
func (f dotEnv) lookUp(written string, line int) entry {
	name, braced := strings.Trim(written, "${}"), written[1] == '{'
	if braced && !strings.HasSuffix(written, "}") {
		return entry{
			written, fmt.Sprintf("line %d of .env has a ${ that is not a plain ${NAME}; to keep it as it is, put the value in single quotes", line),
		}
	}
	if earlier, ok := f.entries[name]; ok {
		return earlier
	}
	if value, ok := f.process[name]; ok {
		return entry{value: value}
	}
	// Without braces it is most often a piece of a password.
	shown := "a $NAME"
	if braced {
		shown = written
	}
	return entry{
		written,
		fmt.Sprintf("line %d of .env has %s, which is set neither above it nor in the environment; if the $ is part of the value, put the "+
			"value in single quotes", line, shown),
	}
}
