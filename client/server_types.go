package client

import "time"

// Page is one page of a list. Lists take ?limit= and ?cursor=.
type Page[T any] struct {
	Items []T    `json:"items"`
	Next  string `json:"next,omitempty" doc:"Pass as cursor to get the next page. Absent on the last page."`
}

// Problem is an RFC 9457 error, the body of every 4xx and 5xx answer.
type Problem struct {
	Title  string  `json:"title"`
	Status int     `json:"status"`
	Detail string  `json:"detail,omitempty"`
	Errors []Fault `json:"errors,omitempty"`
}

// Fault is one of the causes of a Problem.
type Fault struct {
	Message  string    `json:"message"`
	Location string    `json:"location,omitempty" doc:"The parameter or field at fault."`
	Line     int       `json:"line,omitempty" doc:"The line of an imported file."`
	Conflict *Decision `json:"conflict,omitempty" doc:"The decision in force that stands in the way."`
}

// Identity answers GET /v1/me.
type Identity struct {
	Name    string `json:"name"`
	Role    string `json:"role" enum:"reader,reviewer,admin"`
	Corpus  string `json:"corpus,omitempty" doc:"The only corpus that the token opens."`
	Open    bool   `json:"open" doc:"No token exists, so the server trusts every loopback request."`
	Version string `json:"version"`
	Limits  Limits `json:"limits"`
}

// Limits are the sizes and the rate past which the server answers 413 or 429.
type Limits struct {
	UploadBytes       int64   `json:"upload_bytes"`
	BodyBytes         int64   `json:"body_bytes"`
	RequestsPerSecond float64 `json:"requests_per_second"`
}

// NewToken is the body of POST /v1/tokens.
type NewToken struct {
	Name   string `json:"name" minLength:"1" maxLength:"100" doc:"Recorded as the author of decisions."`
	Role   string `json:"role" enum:"reader,reviewer,admin"`
	Corpus string `json:"corpus,omitempty" doc:"Limits the token to one corpus."`
}

// Token is an item of GET /v1/tokens; DELETE /v1/tokens/{id} revokes it.
type Token struct {
	ID        int64      `json:"id"`
	Name      string     `json:"name"`
	Role      string     `json:"role"`
	Corpus    string     `json:"corpus,omitempty"`
	CreatedAt time.Time  `json:"created_at"`
	RevokedAt *time.Time `json:"revoked_at,omitempty"`
	Secret    string     `json:"secret,omitempty" doc:"Shown once, on creation. Send it as a Bearer token."`
}

// Health answers GET /healthz and GET /readyz.
type Health struct {
	Status string `json:"status"`
}
