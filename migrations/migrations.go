// Package migrations embeds the versioned schema of each database engine, in goose's format.
//
// Both folders describe the same tables under the same version numbers. A released file never
// changes: add a new one to each.
package migrations

import (
	"embed"
	"strconv"
	"strings"
	"sync"
)

// Files holds the folders postgres and sqlite.
//
//go:embed postgres/*.sql sqlite/*.sql
var Files embed.FS

// Newest is the number of the last migration that this release has. Both engines have the same numbers.
var Newest = sync.OnceValue(func() int64 {
	// The files are part of the binary, and a test checks their names.
	files, _ := Files.ReadDir("postgres")
	number, _, _ := strings.Cut(files[len(files)-1].Name(), "_")
	newest, _ := strconv.ParseInt(number, 10, 64)
	return newest
})
