package adoption

import (
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
)

func text(t *testing.T, path string) string {
	t.Helper()
	content, err := os.ReadFile(path)
	require.NoError(t, err)
	return string(content)
}

func matches(pattern, text string) (groups []string) {
	for _, match := range regexp.MustCompile(pattern).FindAllStringSubmatch(text, -1) {
		groups = append(groups, match[1])
	}
	return groups
}

// prose gives a page without its code blocks, where a # begins a comment and not a heading.
func prose(t *testing.T, page string) string {
	t.Helper()
	return regexp.MustCompile("(?ms)^ *```.*?^ *```$").ReplaceAllString(text(t, page), "")
}

// anchors names a page's headings as GitHub does, which drops their punctuation.
func anchors(t *testing.T, page string) (names []string) {
	t.Helper()
	punctuation := regexp.MustCompile(`[^\pL\pN_ -]`)
	for _, heading := range matches(`(?m)^#+ (.+)$`, strings.ToLower(prose(t, page))) {
		names = append(names, strings.ReplaceAll(punctuation.ReplaceAllString(heading, ""), " ", "-"))
	}
	return names
}

// manual gives the README and then the pages, of a checkout or of an unpacked archive.
func manual(t *testing.T, root string) []string {
	t.Helper()
	pages, err := filepath.Glob(filepath.Join(root, "docs", "*.md"))
	require.NoError(t, err)
	require.NotEmpty(t, pages)
	return append([]string{filepath.Join(root, "README.md")}, pages...)
}

func assertLinksLeadSomewhere(t *testing.T, root string) {
	t.Helper()
	for _, page := range manual(t, root) {
		for _, link := range matches(`\]\(([^):]+)\)`, prose(t, page)) {
			target := page
			path, anchor, _ := strings.Cut(link, "#")
			if path != "" {
				target = filepath.Join(filepath.Dir(page), path)
			}
			if _, err := os.Stat(target); assert.NoError(t, err, page) && anchor != "" {
				assert.Contains(t, anchors(t, target), anchor, "%s: %s", page, link)
			}
		}
	}
}

// The test of the packed binary checks the links of the archive, which has no source.
func TestEveryLinkInTheManualLeadsSomewhere(t *testing.T) {
	assertLinksLeadSomewhere(t, harness.InRepo(t, "."))
}

func TestEveryPageOfTheManualHasOneTitleAndSkipsNoHeadingLevel(t *testing.T) {
	for _, page := range manual(t, harness.InRepo(t, ".")) {
		content := prose(t, page)
		assert.Len(t, matches(`(?m)^# (.+)$`, content), 1, page)
		above := 0
		for _, heading := range matches(`(?m)^(#+ .+)$`, content) {
			level := strings.Index(heading, " ")
			assert.LessOrEqual(t, level, above+1, "%s: %s", page, heading)
			above = level
		}
	}
}

func TestTheReadmeListsEveryPageOfTheManual(t *testing.T) {
	pages := manual(t, harness.InRepo(t, "."))
	_, contents, found := strings.Cut(prose(t, pages[0]), "\n## Manual\n")
	require.True(t, found)
	listed := matches(`\]\(docs/([^)#]+)\)`, contents)
	for _, page := range pages[1:] {
		assert.Contains(t, listed, filepath.Base(page))
	}
}

func TestEveryTestThatTheSecurityPageCitesExists(t *testing.T) {
	exists := map[string]bool{}
	for _, folder := range []string{"adapters", "application", "domain", "test"} {
		require.NoError(t, filepath.WalkDir(harness.InRepo(t, folder), func(path string, _ fs.DirEntry, err error) error {
			if err == nil && strings.HasSuffix(path, "_test.go") {
				for _, name := range matches(`(?m)^func (\w+)`, text(t, path)) {
					exists[name] = true
				}
			}
			return err
		}))
	}
	cited := matches("`((?:Test|Fuzz)\\w+)`", text(t, harness.InRepo(t, "docs/security.md")))
	require.NotEmpty(t, cited)
	for _, name := range cited {
		assert.True(t, exists[name], name)
	}
}
