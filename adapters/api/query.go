package api

import (
	"slices"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/text"
)

// checkingQuery makes a route refuse a misspelt or repeated query parameter. Either would be silently ignored, and an ignored filter
// lists everybody.
func checkingQuery(r Route) Route {
	// The check has stricter rules of its own, and the query of a callback is the provider's.
	if len(r.query) == 0 || r.checks || slices.Contains(r.query, "state") {
		return r
	}
	run := r.run
	r.run = func(req *Request) error {
		wrong, args := fault.Fields{}, req.Request().URI().QueryArgs()
		args.VisitAll(func(key, _ []byte) {
			name := string(key)
			switch meant, near := NearestParameter(name, r.query); {
			case !near:
			case meant != name:
				wrong[name] = "There is no parameter " + name + ". Did you mean " + meant + "?"
			case len(args.PeekMulti(name)) > 1:
				wrong[name] = "Give " + name + " once."
			}
		})
		if err := wrong.Err(); err != nil {
			return err
		}
		return run(req)
	}
	return r
}

// NearestParameter also knows a list in the brackets that some HTTP clients add, as in "status[]" and "status[0]".
func NearestParameter(name string, known []string) (string, bool) {
	if i := slices.Index([]byte(name), '['); i > 0 {
		name = name[:i]
	}
	return text.Nearest(name, known)
}
