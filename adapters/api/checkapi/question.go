package checkapi

import (
	"bytes"
	"slices"
	"strings"

	"github.com/foyer-project/foyer/adapters/api"
	"github.com/foyer-project/foyer/adapters/httpserver"
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/text"
)

var checkParameters = []string{"permission", "feature", "org", "audience", "accept"}

var errAskedByProxy = api.Malformed(
	"This request has X-Forwarded-Uri or X-Original-URL, so a proxy sent it and a visitor may have chosen " +
		"its query. Point the proxy at " + httpserver.ForwardPath + ".")

// readQuestion refuses anything that it does not understand, since an ignored requirement would let everybody pass.
func readQuestion(r *api.Request) (q access.Question, acceptKeys bool, err error) {
	header := &r.Request().Header
	if len(header.Peek("X-Forwarded-Uri")) > 0 || len(header.Peek("X-Original-URL")) > 0 {
		return q, false, errAskedByProxy
	}
	if sent, meant := demandHeader(r); sent != "" {
		parameter := map[string]string{headerRequire: "permission", headerRequireFeature: "feature"}[meant]
		return q, false, fault.Invalid(sent, "The check does not read the header "+sent+". Use ?"+parameter+"=.")
	}
	var accept string
	r.Request().URI().QueryArgs().VisitAll(func(name, value []byte) {
		if err != nil {
			return
		}
		switch string(name) {
		case "permission":
			q.Permissions, err = append(q.Permissions, membership.Permission(value)), oneName("permission", value)
		case "feature":
			q.Features, err = append(q.Features, string(value)), oneName("feature", value)
		case "org":
			if err = setOnce("org", value, &q.OrgID); err == nil && bytes.ContainsAny(value, ", ") {
				err = fault.Invalid("org", "Give one organization's id.")
			}
		case "audience":
			err = setOnce("audience", value, &q.Audience)
		case "accept":
			if err = setOnce("accept", value, &accept); err == nil && accept != "keys" {
				err = fault.Invalid("accept", "Use accept=keys, or leave it out.")
			}
		default:
			err = unknownParameter(string(name))
		}
	})
	return q, accept != "", err
}

func emptyParameter(name string) error {
	return fault.Invalid(name, "The parameter "+name+" is empty. Give it a value, or leave it out.")
}

func oneName(parameter string, value []byte) error {
	switch {
	case len(value) == 0:
		return emptyParameter(parameter)
	case bytes.ContainsAny(value, ", "):
		return fault.Invalid(parameter, "Give one "+parameter+", and repeat the parameter for each further one.")
	}
	return nil
}

func setOnce(parameter string, value []byte, into *string) error {
	switch {
	case len(value) == 0:
		return emptyParameter(parameter)
	case *into != "":
		return fault.Invalid(parameter, "Give "+parameter+" once.")
	}
	*into = string(value)
	return nil
}

func unknownParameter(raw string) error {
	name := text.SalvageLine(raw, 60)
	if meant, near := api.NearestParameter(name, checkParameters); near {
		return fault.Invalid(name, "The check has no parameter "+name+". Did you mean "+meant+"?")
	}
	return fault.Invalid(name, "The check has no parameter "+name+". It takes "+strings.Join(checkParameters, ", ")+".")
}

// demandHeaders maps header names that look like a requirement to the correct name.
var demandHeaders = map[string]string{
	headerRequire: headerRequire, "X-Foyer-Permission": headerRequire, "X-Foyer-Require-Permission": headerRequire,
	"X-Foyer-Require-Role": headerRequire, headerRequireFeature: headerRequireFeature, "X-Foyer-Feature": headerRequireFeature,
}

// demandHeader finds a header that looks like a requirement, other than those that the route reads.
func demandHeader(r *api.Request, read ...string) (sent, meant string) {
	r.Request().Header.VisitAll(func(key, _ []byte) {
		if sent != "" || !bytes.HasPrefix(key, []byte("X-Foyer-")) {
			return
		}
		name := string(key)
		if name == headerBackendKey || slices.Contains(read, name) || slices.Contains(identityHeaders, name) {
			return
		}
		for spelling, right := range demandHeaders {
			if _, near := text.Nearest(name, []string{spelling}); near {
				sent, meant = name, right
			}
		}
	})
	return sent, meant
}
