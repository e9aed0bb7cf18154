// Package compose checks docker-compose.yml without a container engine. It
// reads the file with the library that Docker Compose uses, and runs the
// services' own commands, environment and health checks as plain processes.
package compose
