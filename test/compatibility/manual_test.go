package compatibility

import (
	"go/types"
	"os"
	"reflect"
	"regexp"
	"strings"
	"testing"

	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/test/harness"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/tools/go/packages"
)

const module = "github.com/foyer-project/foyer/"

func load(t *testing.T, path string) *types.Package {
	loaded, err := packages.Load(&packages.Config{Mode: packages.NeedName | packages.NeedTypes}, module+path)
	require.NoError(t, err)
	require.Empty(t, loaded[0].Errors)
	return loaded[0].Types
}

func page(t *testing.T, name string) string {
	content, err := os.ReadFile(harness.InRepo(t, "docs/"+name))
	require.NoError(t, err)
	return string(content)
}

// TestAnotherModuleUsesFoyerAsALibrary in test/adoption runs a program that is built as these pages say.
func TestEveryGoNameInTheManualExists(t *testing.T) {
	manual := page(t, "go.md") + page(t, "library.md") + page(t, "payment-providers.md") + page(t, "tenant-storage.md")
	for _, dir := range []string{
		"bootstrap", "ports", "domain/fault", "adapters/guard", "adapters/guard/fiberguard", "test/contract/gatewaytest",
		"test/contract/blobtest",
	} {
		pkg := load(t, dir)
		named := regexp.MustCompile(`\b`+pkg.Name()+`\.([A-Z]\w*)`).FindAllStringSubmatch(manual, -1)
		assert.NotEmpty(t, named, dir)
		for _, name := range named {
			assert.NotNil(t, pkg.Scope().Lookup(name[1]), name[0])
		}
	}
}

func TestTheManualListsAllThatAPaymentAdapterImplements(t *testing.T) {
	firstColumn := func(heading string) (names []string) {
		_, table, _ := strings.Cut(page(t, "payment-providers.md"), "| "+heading+" |")
		table, _, _ = strings.Cut(table, "\n\n")
		for _, cell := range regexp.MustCompile("(?m)^ *\\| `[^|]+").FindAllString(table, -1) {
			names = append(names, regexp.MustCompile(`\w+`).FindAllString(cell, -1)...)
		}
		return names
	}
	var methods []string
	for method := range reflect.TypeFor[ports.PaymentGateway]().Methods() {
		methods = append(methods, method.Name)
	}
	assert.ElementsMatch(t, methods, firstColumn("Method"))

	source, err := os.ReadFile(harness.InRepo(t, "ports/payment_abilities.go"))
	require.NoError(t, err)
	optional := []string{"Inspector"}
	for _, declared := range regexp.MustCompile(`type (\w+) interface`).FindAllStringSubmatch(string(source), -1) {
		optional = append(optional, declared[1])
	}
	listed, scope := firstColumn("Interface in `ports`"), load(t, "ports").Scope()
	assert.Subset(t, listed, optional)
	for _, name := range listed {
		assert.NotNil(t, scope.Lookup(name), name)
	}
}
