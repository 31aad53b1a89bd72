// Package architecture tests the rules of the code's own shape that the linter cannot express.
package architecture

import (
	"go/ast"
	"go/types"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/tools/go/packages"
)

const module = "github.com/foyer-project/foyer/"

// guarded lists, by package, the fields that only an aggregate's own methods change.
var guarded = map[string][]string{
	"domain/user": {
		"PasswordHash", "Disabled", "Admin", "EmailVerified", "Welcomed", "TOTPEnabled", "MailCodesEnabled", "DeletedAt",
	},
	"domain/tenant":  {"SuspendedByAdmin", "AwaitingOwner", "Standing", "DeletedAt"},
	"domain/session": {"RevokedAt", "Epoch"},
	"domain/email":   {"State"},
}

func TestNoUseCaseAssignsAPasswordHashOrAStatus(t *testing.T) {
	config := &packages.Config{Mode: packages.NeedName | packages.NeedSyntax | packages.NeedTypes | packages.NeedTypesInfo}
	loaded, err := packages.Load(config, module+"application/...")
	require.NoError(t, err)
	assignments := 0
	for _, p := range loaded {
		require.Empty(t, p.Errors)
		for _, file := range p.Syntax {
			for node := range ast.Preorder(file) {
				statement, isAssignment := node.(*ast.AssignStmt)
				if !isAssignment {
					continue
				}
				for _, target := range statement.Lhs {
					if field := fieldOf(p, target); field != nil {
						assignments++
						own := guarded[strings.TrimPrefix(field.Pkg().Path(), module)]
						assert.False(t, slices.Contains(own, field.Name()), "%s assigns %s", p.Fset.Position(target.Pos()), field.Name())
					}
				}
			}
		}
	}
	assert.Greater(t, assignments, 100, "the walk has seen the use cases")
}

func fieldOf(p *packages.Package, target ast.Expr) types.Object {
	if selector, selects := target.(*ast.SelectorExpr); selects {
		return p.TypesInfo.Uses[selector.Sel]
	}
	return nil
}
