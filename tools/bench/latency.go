package main

import (
	"context"
	"fmt"
	"net"
	"os"
	"os/exec"
	"time"
)

// latency serves the larger corpus with `emend serve`, and has another program send it requests.
func (b *bench) latency(ctx context.Context) (string, error) {
	if err := b.cleanLarger(ctx); err != nil {
		return "", err
	}
	free, err := new(net.ListenConfig).Listen(ctx, "tcp", "127.0.0.1:0")
	if err != nil {
		return "", err
	}
	address := free.Addr().String()
	if err := free.Close(); err != nil {
		return "", err
	}
	server := exec.CommandContext(ctx, b.program, "serve", "--listen", address, "--rate", "0", "--log-level", "error")
	server.Env, server.Stderr = append(os.Environ(), "DATABASE_URL="+b.urlOf(b.larger.databaseName)), os.Stderr
	if err := server.Start(); err != nil {
		return "", err
	}
	defer kill(server)
	for began := time.Now(); ; time.Sleep(50 * time.Millisecond) {
		conn, err := new(net.Dialer).DialContext(ctx, "tcp", address)
		if err == nil {
			conn.Close()
			return runProgram(ctx, "latency", "-server", "http://"+address, b.larger.Corpus)
		}
		if time.Since(began) > time.Minute {
			return "", fmt.Errorf("emend serve does not answer: %w", err)
		}
	}
}
