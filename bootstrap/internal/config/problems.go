package config

import (
	"slices"
	"strings"
)

// Problem is one wrong setting. Its text never holds a secret.
type Problem struct {
	Setting string
	Text    string
}

// Problems gathers what is wrong, so that an operator learns all of it at once.
type Problems []Problem

// Add notes a problem, unless the setting has one already.
func (p *Problems) Add(setting, text string) {
	if !slices.ContainsFunc(*p, func(known Problem) bool { return known.Setting == setting }) {
		*p = append(*p, Problem{Setting: setting, Text: text})
	}
}

// Check notes err, if there is one.
func (p *Problems) Check(setting string, err error) {
	if err != nil {
		p.Add(setting, err.Error())
	}
}

func (p Problems) Error() string {
	var b strings.Builder
	b.WriteString("these settings need fixing:")
	for _, problem := range p {
		b.WriteString("\n  " + problem.Setting + ": " + problem.Text)
	}
	return b.String()
}
