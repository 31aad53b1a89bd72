package fault

import (
	"maps"
	"slices"
	"strings"
)

// Invalid reports one wrong input field. The cause is a whole sentence.
func Invalid(field, cause string) *Error {
	return New(KindInvalid, "VALIDATION_FAILED", cause).On(field)
}

// Fields gathers what is wrong with a form, so that a person learns all of it at once.
type Fields map[string]string

// Check notes err, if there is one, against a field.
func (f Fields) Check(field string, err error) {
	if err != nil {
		f[field] = From(err).Message
	}
}

// Err is nil when every field was right.
func (f Fields) Err() error {
	if len(f) == 0 {
		return nil
	}
	causes := make([]string, 0, len(f))
	for _, field := range slices.Sorted(maps.Keys(f)) {
		causes = append(causes, f[field])
	}
	e := New(KindInvalid, "VALIDATION_FAILED", strings.Join(slices.Compact(causes), " "))
	e.Details = f
	return e
}
