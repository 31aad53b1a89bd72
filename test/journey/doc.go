// Package journey tests Foyer as its users meet it: through the JSON API of a running server, on
// real databases, with the real adapters talking to fakes of the outside services.
package journey
