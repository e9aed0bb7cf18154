package store

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"strings"

	"github.com/jackc/pgerrcode"
	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"
)

// Code is the kind of an error, for a caller to act on.
type Code string

// The codes. An error that has none is Internal.
const (
	Invalid     Code = "invalid"
	NotFound    Code = "not_found"
	Conflict    Code = "conflict"
	TooLarge    Code = "too_large"
	Unavailable Code = "unavailable"
	DiskFull    Code = "disk_full"
	Internal    Code = "internal"
)

// Error is an error with a code and a message that is safe to show to a client.
type Error struct {
	Code    Code
	Message string
	// Err is the cause, for logs and operators. It may be nil.
	Err error
}

// Errorf returns an [*Error] with a formatted message.
func Errorf(code Code, format string, args ...any) error {
	return &Error{Code: code, Message: fmt.Sprintf(format, args...)}
}

func (e *Error) Error() string {
	if e.Err == nil {
		return e.Message
	}
	return e.Message + ": " + e.Err.Error()
}

func (e *Error) Unwrap() error { return e.Err }

// CodeOf returns the code of err, or "" if err is nil.
func CodeOf(err error) Code {
	if err == nil {
		return ""
	}
	if e, ok := errors.AsType[*Error](wrap(err)); ok {
		return e.Code
	}
	return Internal
}

// MessageOf returns what a client may be told about err.
func MessageOf(err error) string {
	if e, ok := errors.AsType[*Error](wrap(err)); ok {
		return e.Message
	}
	return "internal error"
}

// wrap gives a code to the database errors that a user can do something
// about, and returns others as they are.
func wrap(err error) error {
	if _, coded := errors.AsType[*Error](err); err == nil || coded {
		return err
	}
	if errors.Is(err, context.Canceled) || errors.Is(err, context.DeadlineExceeded) {
		return err
	}
	if e, ok := errors.AsType[*pgconn.PgError](err); ok {
		switch {
		case isDiskFull(e):
			return &Error{Code: DiskFull, Message: "the database's disk is full", Err: err}
		case e.Code == pgerrcode.TooManyConnections:
			return &Error{Code: Unavailable, Message: "the database has too many connections", Err: err}
		case e.Code == pgerrcode.CharacterNotInRepertoire:
			return &Error{Code: Invalid, Message: "text must be valid UTF-8 without NUL characters", Err: err}
		case !pgerrcode.IsConnectionException(e.Code) && (!pgerrcode.IsOperatorIntervention(e.Code) || e.Code == pgerrcode.QueryCanceled):
			return err
		}
	} else if !isConnectionError(err) {
		return err
	}
	return &Error{Code: Unavailable, Message: "lost the connection to the database", Err: err}
}

func isDiskFull(e *pgconn.PgError) bool {
	return e.Code == pgerrcode.DiskFull || strings.Contains(e.Message, "No space left on device") || strings.Contains(e.Message, "Disk quota exceeded")
}

func isConnectionError(err error) bool {
	_, connect := errors.AsType[*pgconn.ConnectError](err)
	_, network := errors.AsType[*net.OpError](err)
	return connect || network || errors.Is(err, io.ErrUnexpectedEOF) || errors.Is(err, pgconn.ErrConnClosed)
}

// notFound is wrap for a query of one row, with a message for when there is none.
func notFound(err error, format string, args ...any) error {
	if errors.Is(err, pgx.ErrNoRows) {
		return Errorf(NotFound, format, args...)
	}
	return wrap(err)
}
