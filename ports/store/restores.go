package store

import (
	"context"
	"time"
)

// Restores records that the database came from a backup, and does what that calls for.
type Restores interface {
	Record(ctx context.Context, id string, at time.Time, rehearsal bool) error
	// Rehearsal reports whether the latest restore was one.
	Rehearsal(ctx context.Context) (bool, error)
	// EndLinks ends every one-time link and code. An invitation stays, and can be sent again.
	EndLinks(ctx context.Context) error
	// ForgetSyncs makes every subscription due to be read from the provider.
	ForgetSyncs(ctx context.Context) error
	// ResumeJobs puts the jobs back that were running during the backup, so that they need not first time out.
	ResumeJobs(ctx context.Context) error
	// EachKey visits the keys, SCIM tokens, client secrets and webhook endpoints that work at a time.
	EachKey(ctx context.Context, now time.Time, visit func(LiveCredential)) error
}

// LiveCredential is a secret that lets a program in.
type LiveCredential struct {
	Kind, ID, Name string
	// Org is the organization's name, or empty.
	Org string
}
