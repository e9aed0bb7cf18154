// Package faults kills Emend's processes and Postgres at seeded random
// moments, and checks that the results equal those of undisturbed work. It
// also fills the database's disk, and puts PgBouncer before it.
//
// The default is short. For a longer test, or another seed:
//
//	go test ./internal/test/faults -timeout 1h -rounds 20 -seed 7
package faults
