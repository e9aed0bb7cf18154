# `goreleaser release --snapshot --clean` builds everything into dist/.
version: 2
project_name: emend

builds:
  - &program
    id: emend
    main: ./cmd/emend
    binary: emend
    env: [CGO_ENABLED=0]
    targets: [linux_amd64, linux_arm64, darwin_amd64, darwin_arm64, windows_amd64]
    flags: [-trimpath]
    ldflags: ["-s -w -X github.com/emend-ocr/emend/internal/cli.version={{ .Tag }}"]
    mod_timestamp: "{{ .CommitTimestamp }}"
  # Alone on a PATH, "api" would say nothing, and "jobs" is a shell's own command.
  - <<: *program
    id: api
    main: ./cmd/api
    binary: emend-api
    targets: [linux_amd64, linux_arm64]
  - <<: *program
    id: jobs
    main: ./cmd/jobs
    binary: emend-jobs
    targets: [linux_amd64, linux_arm64]

archives:
  - id: emend
    ids: [emend]
    formats: [tar.gz]
    format_overrides:
      - goos: windows
        formats: [zip]
    files: [LICENSE, README.md, CONTRIBUTING.md, clients/python/README.md, docs/*, sample/ocr/*]
  - id: server
    ids: [api, jobs]
    name_template: "emend-server_{{ .Version }}_{{ .Os }}_{{ .Arch }}"
    formats: [tar.gz]
    files: [LICENSE, docs/deployment.md]

checksum:
  name_template: checksums.txt

release:
  draft: true
