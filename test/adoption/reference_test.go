package adoption

import (
	"bytes"
	"encoding/json"
	"fmt"
	"net/http"
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/PuerkitoBio/goquery"
	"github.com/getkin/kin-openapi/openapi3"
	"github.com/gofiber/fiber/v2"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/api/openapi"
	"github.com/foyer-project/foyer/bootstrap"
	"github.com/foyer-project/foyer/test/harness"
	"github.com/foyer-project/foyer/test/need"
)

func description(t *testing.T, f *harness.Foyer) *openapi3.T {
	doc, err := openapi3.NewLoader().LoadFromData(f.Client().Get("/openapi.json").Is(http.StatusOK).Body)
	require.NoError(t, err)
	return doc
}

func referencePage(t *testing.T, f *harness.Foyer) *goquery.Document {
	page, err := goquery.NewDocumentFromReader(bytes.NewReader(f.Client().Get("/docs").Is(http.StatusOK).Body))
	require.NoError(t, err)
	return page
}

// proofreader goes through a description, and collects the texts that it has.
type proofreader struct {
	*testing.T
	texts map[string]bool
}

func (p proofreader) text(where, text string) {
	p.texts[text] = true
	assert.True(p, strings.HasSuffix(text, "."), "%s needs a description in adapters/api/openapi, and has %q", where, text)
	assert.Zero(p, strings.Count(text, "`")%2, "%s leaves a backtick open", where)
}

// fields leaves a named shape to its own turn.
func (p proofreader) fields(where string, s *openapi3.SchemaRef) {
	if s == nil || s.Ref != "" {
		return
	}
	for name, field := range s.Value.Properties {
		p.text(where+"."+name, field.Value.Description)
		p.fields(where+"."+name, field)
	}
}

func (p proofreader) example(where string, s *openapi3.Schema, example any) {
	if assert.NotNil(p, example, "%s has no example", where) {
		assert.NoError(p, s.VisitJSON(example, openapi3.EnableJSONSchema2020()), where)
	}
	// The schemas allow further fields, so a misspelt one would pass.
	if object, ok := example.(map[string]any); ok && len(s.Properties) > 0 {
		for name := range object {
			assert.NotNil(p, s.Properties[name], "the example of %s has the unknown field %s", where, name)
		}
	}
}

func (p proofreader) content(where string, content openapi3.Content) {
	for kind, media := range content {
		p.fields(where, media.Schema)
		if kind == fiber.MIMEApplicationJSON && media.Schema != nil && media.Schema.Ref != openapi.SchemaPrefix+"Error" {
			p.example(where, media.Schema.Value, media.Example)
		}
	}
}

func (p proofreader) operation(o *openapi3.Operation) {
	p.text(o.OperationID, o.Description)
	for _, parameter := range o.Parameters {
		where := o.OperationID + "?" + parameter.Value.Name
		if p.text(where, parameter.Value.Description); parameter.Value.Required {
			p.example(where, parameter.Value.Schema.Value, parameter.Value.Example)
		}
	}
	if o.RequestBody != nil {
		p.content(o.OperationID+" request", o.RequestBody.Value.Content)
	}
	for status, answer := range o.Responses.Map() {
		p.content(o.OperationID+" "+status, answer.Value.Content)
		for name, header := range answer.Value.Headers {
			p.text(o.OperationID+" "+name, header.Value.Description)
		}
	}
}

func TestEveryOperationParameterAndFieldIsDescribedAndEveryExampleFitsItsSchema(t *testing.T) {
	t.Parallel()
	doc, p := description(t, harness.Start(t)), proofreader{t, map[string]bool{}}
	for _, item := range doc.Paths.Map() {
		for _, o := range item.Operations() {
			p.operation(o)
		}
	}
	for name, s := range doc.Components.Schemas {
		p.fields(name, s)
		require.Len(t, s.Value.Examples, 1, name)
		p.example(name, s.Value, s.Value.Examples[0])
	}

	words, err := openapi.ReadWords()
	require.NoError(t, err)
	words.Shapes["parameters"] = words.Parameters
	for _, chapter := range words.Chapters {
		for _, e := range chapter.Operations {
			assert.True(t, p.texts[e.Value.About], "there is no operation %s", e.Key)
			words.Shapes[e.Key] = e.Value.Parameters
		}
	}
	for owner, fields := range words.Shapes {
		for name, field := range fields {
			assert.True(t, p.texts[field.About], "nothing uses the words for %s of %s", name, owner)
		}
	}
}

func TestEveryErrorCodeThatTheDescriptionNamesExists(t *testing.T) {
	t.Parallel()
	source := harness.Exec(t, exec.Command(need.Tool(t, "grep"), "-rhoE", "--include=*.go", "--exclude=*_test.go", `"[A-Z_]{6,}"`,
		harness.InRepo(t, "domain"), harness.InRepo(t, "ports"), harness.InRepo(t, "application"), harness.InRepo(t, "adapters"))).OK()
	text := referencePage(t, harness.Start(t)).Text()
	lists := regexp.MustCompile(`\b[45]\d\d\s((?:[A-Z_]{6,}(?:,\s|\sor\s)?)+)`).FindAllStringSubmatch(text, -1)
	require.Greater(t, len(lists), 50)
	for _, list := range lists {
		for _, code := range regexp.MustCompile(`[A-Z_]+`).FindAllString(list[1], -1) {
			assert.True(t, strings.Contains(source, strconv.Quote(code)), code)
		}
	}
}

func TestTheReferenceShowsEveryRouteAndNoLinkInItIsDead(t *testing.T) {
	t.Parallel()
	var mounted []fiber.Route
	f := harness.Start(t, harness.With(bootstrap.WithRoutes(func(r fiber.Router) { mounted = r.(*fiber.App).GetRoutes(true) })))
	page := referencePage(t, f)

	var shown []string
	for _, route := range page.Find(".route").EachIter() {
		method, path := route.Find("b").Text(), route.Find("code").Text()
		if shown = append(shown, method+" "+path); route.Find("a[href='#realms']").Length() > 0 {
			shown = append(shown, method+" /org/{slug}"+path)
		}
	}
	assert.Subset(t, shown, f.Routes())
	for _, r := range mounted {
		if regexp.MustCompile(`^/(oauth|\.well-known)/[\w-]+$`).MatchString(r.Path) && r.Path != "/oauth/continue" {
			assert.True(t, slices.Contains(shown, "GET "+r.Path) || slices.Contains(shown, "POST "+r.Path), r.Path)
		}
	}

	anchors := map[string]int{}
	for _, element := range page.Find("[id]").EachIter() {
		anchors["#"+element.AttrOr("id", "")]++
	}
	for _, link := range page.Find("a[href^='#']").EachIter() {
		assert.Equal(t, 1, anchors[link.AttrOr("href", "")], link.AttrOr("href", ""))
	}
	assert.Contains(t, page.Find("#adminCreateUser").Text(), "with the scope write")
	assert.Zero(t, page.Find("script:not([src^='/']), link:not([href^='/']), img:not([src^='/']), style, [style]").Length())
}

func TestTheReferenceLeavesOutWhatIsSwitchedOff(t *testing.T) {
	t.Parallel()
	page := referencePage(t, harness.Start(t, harness.Set("CUSTOMERS", "off")))
	assert.Equal(t, 1, page.Find("#login").Length())
	assert.Zero(t, page.Find("#customers, #listCustomers, #object-Customer, .route a").Length())
}

func TestEveryCommandInTheReferenceReachesItsRoute(t *testing.T) {
	t.Parallel()
	curl := need.Tool(t, "curl")
	f := harness.Start(t, harness.Set("OAUTH_OPEN_REGISTRATION", "true"))
	owner := f.SignUp("owner@example.com", "Acme")
	dir := t.TempDir()
	require.NoError(t, os.WriteFile(dir+"/logo.png", []byte(harness.Logo(64, 64)), 0o600))
	// One would have Foyer fetch metadata from another host, and the other needs a plan with a quota.
	commands := referencePage(t, f).Find("article:has(.command)").Not("#saveConnection, #adminReportUsage")
	require.Greater(t, commands.Length(), 150)
	for _, article := range commands.EachIter() {
		id, token := article.AttrOr("id", ""), owner.AccessToken
		if slices.Contains([]string{"logout", "logoutEverywhere", "changePassword", "deleteAccount", "deleteOrg", "confirmReset"}, id) {
			// The later commands need the session.
			token = "ended"
		}
		run := exec.Command("sh", "-c", fmt.Sprintf("curl() { %s -sS -w '\\n%%{http_code}' \"$@\"; }\n%s", curl, article.Find(".command").Text()))
		run.Dir, run.Env = dir, []string{"ACCESS_TOKEN=" + token, "BACKEND_KEY=" + harness.AdminKey}
		if id == "adminSignOutEverybody" {
			run.Env = nil
		}
		output := harness.Exec(t, run).OK()
		cut := strings.LastIndex(output, "\n")
		var refusal struct{ Error, Code string }
		_ = json.Unmarshal([]byte(output[:cut]), &refusal)
		assert.NotContains(t, []string{"405", "500"}, output[cut+1:], "%s: %s", id, output)
		assert.NotContains(t, []string{"MALFORMED_REQUEST", "VALIDATION_FAILED"}, refusal.Code, "%s: %s", id, output)
		assert.NotContains(t, refusal.Error, "nothing at this address", id)
	}
}

func TestTheReferenceIsTheSameForEverybodyAndIsSentOnce(t *testing.T) {
	t.Parallel()
	f := harness.Start(t)
	first := f.SignUp("owner@example.com", "Acme").Get("/docs").Is(http.StatusOK)
	assert.Contains(t, first.Header.Get("Content-Security-Policy"), "default-src 'none'")
	assert.Empty(t, first.Header.Values("Set-Cookie"))
	assert.Equal(t, first.Body, f.Client().With("Accept-Encoding", "identity").Get("/docs").Body)
	assert.Less(t, len(f.Client().With("Accept-Encoding", "gzip").Get("/docs").Body), len(first.Body)/5)
	assert.Empty(t, f.Client().With("If-None-Match", first.Header.Get("ETag")).Get("/docs").Is(http.StatusNotModified).Body)
}

func TestAHostKeepsItsOwnDocs(t *testing.T) {
	t.Parallel()
	f := harness.Start(t, harness.With(bootstrap.WithRoutes(func(r fiber.Router) {
		r.Get("/docs", func(c *fiber.Ctx) error { return c.SendString("the host's own") })
	})))
	assert.Equal(t, "the host's own", string(f.Client().Get("/docs").Is(http.StatusOK).Body))
}
