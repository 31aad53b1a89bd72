package text_test

import (
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/adapters/text"
)

func TestSlugsComeFromAnyScript(t *testing.T) {
	for name, want := range map[string]string{
		"  Acme, Inc. ": "acme-inc", "Müller & Söhne": "muller-and-sohne", "Привет мир": "privet-mir", "北京": "bei-jing",
		"Αθήνα": "athena", "!!!": "",
	} {
		assert.Equal(t, want, text.Slugger{}.Slug(name))
	}
}

func TestPhoneNumbersAreReadAsPeopleWriteThem(t *testing.T) {
	for _, c := range []struct{ raw, country, want string }{
		{"+1 (415) 555-0132", "", "+14155550132"},
		{" 415.555.0132 ", "us", "+14155550132"},
		{"020 7946 0958", "GB", "+442079460958"},
		{"+44 (0)20 7946 0958", "US", "+442079460958"},
		{"0044 20 7946 0958", "", "+442079460958"},
		{"415 555 0132", "", ""},
		{"555 0132", "US", ""},
		{"+1 415 555 0132 999", "", ""},
		{"call me", "US", ""},
		{"", "US", ""},
	} {
		number, ok := text.PhoneParser{}.E164(c.raw, c.country)
		assert.Equal(t, c.want, number, c.raw)
		assert.Equal(t, c.want != "", ok, c.raw)
	}
}

func TestANumberWithoutItsPlusIsReadOnlyWhereItCannotWellBeNational(t *testing.T) {
	for raw, want := range map[string]string{
		"14155550132": "+14155550132", "44 20 7946 0958": "+442079460958",
		"310-555-0123": "", "6465550123": "", "020 7946 0958": "", "13812345678": "", "4402079460958": "",
	} {
		number, ok := text.PhoneParser{}.WithoutPlus(raw)
		assert.Equal(t, want, number, raw)
		assert.Equal(t, want != "", ok, raw)
	}
}

func TestAgentsGetShortNames(t *testing.T) {
	for agent, want := range map[string][2]string{
		"Mozilla/5.0 (Macintosh; Intel Mac OS X 10.15; rv:128.0) Gecko/20100101 Firefox/128.0": {
			"Firefox", "macOS",
		},
		"Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/126.0.0.0 Safari/537.36 Edg/126.0.0.0": {
			"Edge", "Windows",
		},
		"curl/8.5.0": {"curl", "Unknown"},
		"":           {"Unknown", "Unknown"},
	} {
		browser, os := text.AgentParser{}.Describe(agent)
		assert.Equal(t, want, [2]string{browser, os})
	}
}

func TestAGarbledAgentGivesStorableText(t *testing.T) {
	browser, _ := text.AgentParser{}.Describe(strings.Repeat("é\xff\x00", 2000))
	assert.True(t, utf8.ValidString(browser))
	assert.NotContains(t, browser, "\x00")
	assert.LessOrEqual(t, utf8.RuneCountInString(browser), 40)
}
