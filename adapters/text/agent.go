package text

import (
	"cmp"
	"strings"

	"github.com/mileusna/useragent"

	"github.com/foyer-project/foyer/domain/text"
)

const (
	maxAgentBytes = 512
	maxAgentName  = 40
)

// AgentParser implements ports.AgentParser. Its zero value is ready.
type AgentParser struct{}

// Describe names the browser and the operating system.
func (AgentParser) Describe(userAgent string) (browser, os string) {
	agent := useragent.Parse(userAgent[:min(len(userAgent), maxAgentBytes)])
	return short(agent.Name), short(agent.OS)
}

// short cleans and truncates a name, since the parser echoes the header of a client that it does not know.
func short(name string) string {
	runes := []rune(text.Salvage(name))
	return cmp.Or(strings.TrimSpace(string(runes[:min(len(runes), maxAgentName)])), "Unknown")
}
