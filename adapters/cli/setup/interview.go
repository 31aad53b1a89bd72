package setup

import (
	"bufio"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/term"

	"github.com/foyer-project/foyer/ports"
)

// Interview asks for settings until a server would start with them.
type Interview struct {
	In  io.Reader
	Out io.Writer
	// Check gives a finding for each wrong setting, with the names in its subject.
	Check func(map[string]string) []ports.Finding

	lines *bufio.Reader
}

// Complete returns every setting. It asks nothing if the given ones are enough.
func (i *Interview) Complete(ctx context.Context, given Values) (Values, error) {
	i.lines = bufio.NewReader(i.In)
	answers := maps.Clone(given)
	values, problems := i.review(answers)
	if len(problems) == 0 {
		return values, nil
	}
	fmt.Fprintln(i.Out, "Press Enter to leave a setting out, or to take what is in brackets.")
	due := func(s Setting) bool {
		_, answered := given[s.Name]
		return !answered && s.ask != nil && s.ask(answers)
	}
	for first := true; len(problems) > 0; first = false {
		asked, err := i.askAll(ctx, answers, due)
		if err != nil && !errors.Is(err, io.EOF) {
			return nil, err
		}
		if values, problems = i.review(answers); len(problems) == 0 {
			break
		}
		if err != nil || asked == 0 && !first {
			return nil, fmt.Errorf("nothing was written, since these settings need fixing (foyer init --help lists the flags):%s", listed(problems))
		}
		fmt.Fprintf(i.Out, "\nThese settings need fixing:%s\n", listed(problems))
		due = func(s Setting) bool { return s.derive == nil && names(problems, s.Name) }
	}
	return values, nil
}

func (i *Interview) review(answers Values) (values Values, problems []ports.Finding) {
	values = Values{}
	for _, s := range Settings() {
		if values[s.Name] = cmp.Or(strings.TrimSpace(answers[s.Name]), s.Default); s.derive != nil {
			values[s.Name] = s.derive(values)
		}
		if strings.ContainsFunc(values[s.Name], unicode.IsControl) {
			problems = append(problems, ports.Finding{Subject: s.Name, Remedy: "use one line of plain text"})
		}
	}
	if values["APP_URL"] == "" {
		problems = append(problems, ports.Finding{Subject: "APP_URL", Remedy: "set the public address, such as https://id.example.com"})
	}
	return values, append(problems, i.Check(values)...)
}

func names(problems []ports.Finding, setting string) bool {
	return slices.ContainsFunc(problems, func(f ports.Finding) bool {
		return slices.Contains(strings.Fields(strings.ReplaceAll(f.Subject, ",", "")), setting)
	})
}

func listed(problems []ports.Finding) (list string) {
	for _, f := range problems {
		list += "\n  " + f.Subject + ": " + f.Remedy
	}
	return list
}

func (i *Interview) askAll(ctx context.Context, answers Values, due func(Setting) bool) (asked int, err error) {
	for _, s := range Settings() {
		if !due(s) {
			continue
		}
		answer, err := i.ask(ctx, s)
		if err != nil {
			return asked, err
		}
		answers[s.Name], asked = strings.TrimSpace(answer), asked+1
	}
	return asked, nil
}

func (i *Interview) ask(ctx context.Context, s Setting) (string, error) {
	prompt, read := s.Name, i.readLine
	if s.Default != "" {
		prompt += " [" + s.Default + "]"
	}
	if file, ok := i.In.(*os.File); ok && s.hidden && term.IsTerminal(int(file.Fd())) {
		before, err := term.GetState(int(file.Fd()))
		if err != nil {
			return "", err
		}
		// An interrupted read would leave the terminal without its echo.
		defer func() { _ = term.Restore(int(file.Fd()), before) }()
		defer fmt.Fprintln(i.Out)
		prompt, read = prompt+" (not shown)", func() (string, error) {
			typed, err := term.ReadPassword(int(file.Fd()))
			return string(typed), err
		}
	}
	fmt.Fprintf(i.Out, "\n%s.\n%s: ", s.Help, prompt)

	// A read cannot be interrupted, so do it in a goroutine to keep Ctrl+C working.
	var answer string
	done := make(chan error, 1)
	go func() {
		var err error
		answer, err = read()
		done <- err
	}()
	select {
	case err := <-done:
		return answer, err
	case <-ctx.Done():
		return "", errors.New("interrupted; nothing was written")
	}
}

func (i *Interview) readLine() (string, error) {
	line, err := i.lines.ReadString('\n')
	if errors.Is(err, io.EOF) && line != "" {
		return line, nil
	}
	return line, err
}
