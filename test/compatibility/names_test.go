package compatibility

import (
	"go/constant"
	"go/types"
	"reflect"
	"regexp"
	"strings"
	"testing"

	"github.com/gofiber/fiber/v2"
	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/bootstrap"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/test/harness"
)

func settingsIn(group types.Type, prefix string) (lines []string) {
	fields, isGroup := group.Underlying().(*types.Struct)
	for i := 0; isGroup && i < fields.NumFields(); i++ {
		tag := reflect.StructTag(fields.Tag(i))
		if name := tag.Get("env"); name != "" {
			lines = append(lines, prefix+name+"="+tag.Get("envDefault"))
		} else {
			lines = append(lines, settingsIn(fields.Field(i).Type(), prefix+tag.Get("envPrefix"))...)
		}
	}
	return lines
}

func TestEveryReleasedSettingKeepsItsNameAndItsDefault(t *testing.T) {
	today := settingsIn(load(t, "bootstrap/internal/config").Scope().Lookup("Settings").Type(), "")
	// The changelog has a step for each of these defaults.
	assert.Subset(t, today, []string{"EMAIL_DISCOVERY=false", "TRIALS_PER_USER=1"})
	stillOffered(t, "settings.txt", append(today, "EMAIL_DISCOVERY=true", "TRIALS_PER_USER="))
}

var (
	commandList = regexp.MustCompile(`(?s)Available Commands:\n(.*?)\n\n`)
	firstWord   = regexp.MustCompile(`(?m)^  (\S+)`)
	flagName    = regexp.MustCompile(`(?m)^ +(?:-\w, )?--[\w-]+`)
)

func commandsBelow(t *testing.T, words ...string) []string {
	help := harness.Exec(t, harness.Command(t.TempDir(), nil, harness.Binary(t), append(words, "--help")...)).OK()
	command := strings.Join(append([]string{"foyer"}, words...), " ")
	lines := []string{command}
	for _, flag := range flagName.FindAllString(help, -1) {
		lines = append(lines, command+" "+strings.TrimSpace(flag))
	}
	if list := commandList.FindStringSubmatch(help); list != nil {
		for _, below := range firstWord.FindAllStringSubmatch(list[1], -1) {
			lines = append(lines, commandsBelow(t, append(words[:len(words):len(words)], below[1])...)...)
		}
	}
	return lines
}

func TestEveryReleasedCommandAndFlagIsStillThere(t *testing.T) {
	stillOffered(t, "commands.txt", commandsBelow(t))
}

func TestEveryReleasedPageKeepsItsPath(t *testing.T) {
	var paths []string
	harness.Start(t, harness.With(bootstrap.WithRoutes(func(r fiber.Router) {
		for _, route := range r.(*fiber.App).GetRoutes(true) {
			if route.Method == fiber.MethodGet && !strings.Contains(route.Path, "/api/") {
				paths = append(paths, route.Path)
			}
		}
	})))
	stillOffered(t, "pages.txt", paths)
}

func TestEveryReleasedEventTypeIsStillPublished(t *testing.T) {
	var published []string
	scope := load(t, "domain/event").Scope()
	for _, name := range scope.Names() {
		if c, is := scope.Lookup(name).(*types.Const); is && c.Val().Kind() == constant.String &&
			event.Type(constant.StringVal(c.Val())).Published() {
			published = append(published, constant.StringVal(c.Val()))
		}
	}
	stillOffered(t, "events.txt", published)
}
