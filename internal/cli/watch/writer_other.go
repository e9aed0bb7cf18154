//go:build !linux

package watch

// isBeingWritten cannot tell on this system, so the settling time alone decides.
func isBeingWritten(string) bool { return false }
