package reference

import (
	"encoding/json"
	"net/http"
	"net/url"
	"strings"

	"github.com/gofiber/fiber/v2"

	"github.com/foyer-project/foyer/adapters/api/openapi"
)

// curl makes a command of an operation's examples. A parameter without one is left out.
func (l layout) curl(method, path string, o openapi.Operation) string {
	var arguments []string
	if scope(o) != "" {
		arguments = append(arguments, `-H "Authorization: Bearer $BACKEND_KEY"`)
	} else if len(o.Security) > 0 {
		arguments = append(arguments, `-H "Authorization: Bearer $ACCESS_TOKEN"`)
	}
	address, separator := l.Servers[0].URL+path, "?"
	for _, p := range o.Parameters {
		var example string
		if json.Unmarshal(p.Example, &example) != nil {
			continue
		}
		switch p.In {
		case "path":
			address = strings.Replace(address, "{"+p.Name+"}", example, 1)
		case "query":
			// A colon needs no escape in a query, and permissions have one.
			address, separator = address+separator+p.Name+"="+strings.ReplaceAll(url.QueryEscape(example), "%3A", ":"), "&"
		default:
			arguments = append(arguments, "-H "+quote(p.Name+": "+example))
		}
	}
	if o.RequestBody != nil {
		if media, ok := o.RequestBody.Content[fiber.MIMEApplicationJSON]; !ok {
			arguments = append(arguments, "-F file=@logo.png")
		} else if example := indent(media.Example); example != "{}" {
			arguments = append(arguments, "--json "+quote(strings.ReplaceAll(example, "\n", "\n  ")))
		}
	}
	if method == http.MethodGet {
		return command(quote(address), arguments)
	}
	return command("-X "+method+" "+quote(address), arguments)
}

func command(target string, arguments []string) string {
	return strings.Join(append([]string{"curl " + target}, arguments...), " \\\n  ")
}

func quote(word string) string { return "'" + strings.ReplaceAll(word, "'", `'\''`) + "'" }
