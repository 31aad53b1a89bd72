package importfile

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/foyer-project/foyer/application/importexport"
)

// errEnough ends the reading when no more rows are wanted.
var errEnough = errors.New("no more rows are wanted")

var listNames = []string{"users", "orgs", "organizations", "data", "items"}

// listIn tells from the beginning of an object under which key it holds the records. It gives
// nothing for an object that is a record itself.
func (r *Reader) listIn(head []byte, inList bool) string {
	decoder := json.NewDecoder(bytes.NewReader(head))
	if open, _ := decoder.Token(); open != json.Delim('{') {
		return ""
	}
	list := ""
	for first := !inList; decoder.More(); first = false {
		token, _ := decoder.Token()
		key, _ := token.(string)
		isList := bytes.HasPrefix(bytes.TrimLeft(head[decoder.InputOffset():], ": \t\n"), []byte("["))
		switch name := squash(key); {
		case isList && first && slices.Contains(listNames, name):
			return name
		case r.kind.isKey(name) || name == "username" || name == "model":
			return ""
		// Keycloak's users can stand far into the file, but the name of their realm comes early.
		case r.kind.key == importexport.Email && (name == "realm" || name == "users" && isList):
			list = "users"
		case list == "" && isList && !inList && slices.Contains(listNames, name):
			list = name
		}
		if decoder.Decode(new(json.RawMessage)) != nil {
			break
		}
	}
	return list
}

// stream reads JSON of any size, a record at a time.
type stream struct {
	*Reader
	lines   *lineCounter
	decoder *json.Decoder
	// list is the key under which the file's objects hold the records, or empty where they are the records.
	list  string
	realm string
	yield func(importexport.Row) bool
}

func (s *stream) read(isList bool) error {
	each := s.record
	if s.list != "" {
		each = s.wrapper
	}
	if isList {
		if err := s.within('[', each); err != nil {
			return err
		}
	}
	for !isList && s.decoder.More() {
		if err := each(); err != nil {
			return err
		}
	}
	if s.decoder.More() {
		return s.broken(errors.New("more follows the end of the list"))
	}
	if _, err := s.decoder.Token(); err != nil && !errors.Is(err, io.EOF) {
		return s.broken(err)
	}
	return nil
}

// within reads each part of a list or an object. That must be closed, or the file was cut off.
func (s *stream) within(open json.Delim, each func() error) error {
	if token, err := s.decoder.Token(); err != nil || token != open {
		return s.broken(cmp.Or(err, fmt.Errorf("expected %q", open)))
	}
	for s.decoder.More() {
		if err := each(); err != nil {
			return err
		}
	}
	_, err := s.decoder.Token()
	return s.broken(err)
}

func (s *stream) record() error {
	var object json.RawMessage
	if err := s.decoder.Decode(&object); err != nil {
		return s.broken(err)
	}
	if !s.yield(s.jsonRow(s.lines.at(s.decoder.InputOffset()-int64(len(object))), object)) {
		return errEnough
	}
	return nil
}

// wrapper reads an object that holds the list. Several can follow each other, as the pages of an API do.
func (s *stream) wrapper() error {
	return s.within('{', func() error {
		token, err := s.decoder.Token()
		if err != nil {
			return s.broken(err)
		}
		key, _ := token.(string)
		if squash(key) == s.list {
			return s.within('[', s.record)
		}
		var value json.RawMessage
		if err := s.decoder.Decode(&value); err != nil {
			return s.broken(err)
		}
		return s.checkRealm(key, string(value))
	})
}

// checkRealm reads what a Keycloak export says of all its users.
func (s *stream) checkRealm(key, value string) error {
	line := s.lines.at(s.decoder.InputOffset())
	switch {
	case key == "realm" && s.realm != "" && s.realm != value:
		return fmt.Errorf("line %d: a second realm begins here; export one, with --realm", line)
	case key == "realm":
		s.realm, s.source = value, cmp.Or(s.source, keycloak)
	case key == "enabled" && value == "false" && s.realm != "" && !s.ignores("realmenabled"):
		return fmt.Errorf(
			"line %d: the realm is not enabled, so none of its users could sign in; pass --ignore-column realm.enabled to import them", line)
	case key == "federatedUsers" && strings.Contains(value, "{") && !s.ignores("federatedusers"):
		return fmt.Errorf("line %d: these users are kept in another directory, and the export has neither their addresses nor their passwords; "+
			"pass --ignore-column federatedUsers to import the others", line)
	}
	return nil
}

func (s *stream) broken(err error) error {
	if err == nil {
		return nil
	}
	if long, is := errors.AsType[tooLong](err); is {
		return long
	}
	rest, _ := io.ReadAll(s.decoder.Buffered())
	next := s.decoder.InputOffset() + int64(len(rest)-len(bytes.TrimLeft(rest, ", \t\n")))
	if errors.Is(err, io.EOF) {
		err = io.ErrUnexpectedEOF
	}
	return fmt.Errorf("line %d: the JSON that begins here is broken: %w", s.lines.at(next), err)
}
