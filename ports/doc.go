// Package ports holds the interfaces that use cases need of other services, in domain terms. Adapters implement them, and contract
// tests check what each comment promises. The repositories are in the package store.
package ports
