version: "2"

run:
  timeout: 10m
  allow-serial-runners: true
  build-tags: [apt, conda]

linters:
  default: standard # errcheck, govet, ineffassign, staticcheck, unused
  enable:
    - bodyclose
    - copyloopvar
    - depguard
    - durationcheck
    - errname
    - errorlint
    - gocognit
    - gocritic
    - gosec
    - intrange
    - nilerr
    - nolintlint
    - revive
    - unconvert
    - usestdlibvars
    - wastedassign
  settings:
    depguard:
      rules:
        core:
          # Every package in internal/ is the core, unless it is named here.
          files:
            - "**/internal/**"
            - "!**/internal/api/**"
            - "!**/internal/cli/**"
            - "!**/internal/edition/**"
            - "!**/internal/jobs/**"
            - "!**/internal/postgres/**"
            - "!**/internal/store/*.go"
            - "!**/internal/store/db/**"
            - "!**/internal/test/**"
            - "!**/internal/web/**"
            - "!**/tools/internal/**"
          deny:
            - pkg: github.com/jackc
              desc: the core works on plain values, without a database
            - pkg: github.com/emend-ocr/emend/internal/store$
              desc: the core works on plain values, without a database
            - pkg: github.com/riverqueue
              desc: jobs call the core, never the reverse
            - pkg: github.com/emend-ocr/emend/internal/jobs
              desc: jobs call the core, never the reverse
            - pkg: github.com/labstack
              desc: the core knows nothing of HTTP
            - pkg: github.com/danielgtaylor/huma
              desc: the core knows nothing of HTTP
            - pkg: github.com/emend-ocr/emend/internal/api
              desc: that would bring the database in by another way
            - pkg: github.com/emend-ocr/emend/internal/cli
              desc: that would bring the database in by another way
            - pkg: github.com/emend-ocr/emend/internal/edition
              desc: that would bring the database in by another way
            - pkg: github.com/emend-ocr/emend/internal/postgres
              desc: that would bring the database in by another way
            - pkg: github.com/emend-ocr/emend/internal/store/db
              desc: that would bring the database in by another way
            - pkg: github.com/emend-ocr/emend/internal/test/apitest
              desc: that would bring the database in by another way
            - pkg: github.com/emend-ocr/emend/internal/test/pgtest
              desc: that would bring the database in by another way
            - pkg: github.com/emend-ocr/emend/internal/test/storetest
              desc: that would bring the database in by another way
        client:
          files:
            - "**/client/*.go"
            - "!$test"
          allow: [$gostd]
        api:
          files:
            - "**/internal/api/**"
            - "!$test"
          deny:
            - pkg: github.com/jackc
              desc: handlers reach Postgres through store
    errcheck:
      exclude-functions:
        - (*github.com/jackc/pgx/v5.Conn).Close
        - (*github.com/jackc/pgx/v5/pgconn.PgConn).Close
        - (github.com/jackc/pgx/v5.Tx).Rollback
    gocognit:
      min-complexity: 35
    gosec:
      excludes:
        - G104 # errcheck's job
        - G115 # integer conversions: hashing and packing are made of them
        - G204 # runs Postgres and Tesseract by path
        - G702
        - G301 # cleaned pages get ordinary permissions
        - G302
        - G306
        - G304 # a command line tool opens the files that it is given
        - G703
        - G404 # seeded randomness is wanted, so that results repeat
        - G602 # misjudges bounds that a loop has checked
    nolintlint:
      require-explanation: true
      require-specific: true
    revive:
      rules:
        - name: context-as-argument
          arguments:
            - allowTypesBefore: "*testing.T,*testing.B,testing.TB"
        - name: context-keys-type
        - name: early-return
        - name: error-naming
        - name: error-return
        - name: exported
          arguments: [disableStutteringCheck, disableChecksOnConstants]
        - name: indent-error-flow
        - name: package-comments
        - name: receiver-naming
        - name: superfluous-else
        - name: unexported-return
        - name: var-naming
  exclusions:
    generated: strict
    presets:
      - std-error-handling
    rules:
      - path: _test\.go
        linters: [gosec]

formatters:
  enable:
    - gofmt
    - goimports

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
