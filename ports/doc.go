// Package ports holds the interfaces that use cases need of other services, in domain terms. Adapters implement them, and each
// comment is a promise that a contract suite holds them to. The repositories are in the package store.
package ports
