// Package sender makes the From address that every mail adapter shows.
package sender

import (
	"cmp"
	"fmt"
	"net/mail"
	"strings"

	"github.com/foyer-project/foyer/domain/text"
)

// Sender is the operator's address.
type Sender struct{ address mail.Address }

// Parse reads "hello@example.com" or "Name <hello@example.com>".
func Parse(from string) (Sender, error) {
	address, err := mail.ParseAddress(from)
	if err != nil {
		return Sender{}, fmt.Errorf("the sender %q is not an address like hello@example.com: %w", from, err)
	}
	return Sender{*address}, nil
}

// Named puts a name, which may be a user's text, beside the address. An empty one keeps the configured name.
func (s Sender) Named(name string) *mail.Address {
	return &mail.Address{Name: cmp.Or(text.Salvage(name), s.address.Name), Address: s.address.Address}
}

// Domain is the part of the address after the @.
func (s Sender) Domain() string {
	return s.address.Address[strings.LastIndex(s.address.Address, "@")+1:]
}

// Envelope is the address alone, in angle brackets.
func (s Sender) Envelope() string { return (&mail.Address{Address: s.address.Address}).String() }
