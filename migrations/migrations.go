// Package migrations embeds the versioned schema of each database engine, in goose's format.
//
// Both folders describe the same tables under the same version numbers. A released file never
// changes: add a new one to each.
package migrations

import "embed"

// Files holds the folders postgres and sqlite.
//
//go:embed postgres/*.sql sqlite/*.sql
var Files embed.FS
