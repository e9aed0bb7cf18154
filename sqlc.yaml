version: "2"
sql:
  - engine: postgresql
    schema: migrations
    queries: sql
    gen:
      go:
        package: db
        out: internal/store/db
        sql_package: pgx/v5
        emit_pointers_for_null_types: true
        emit_empty_slices: true
        omit_unused_structs: true
        rename:
          corpora: Corpus
          sha256: SHA256
        overrides:
          - db_type: timestamptz
            go_type: time.Time
          - db_type: timestamptz
            nullable: true
            go_type: {import: time, type: Time, pointer: true}
          - column: runs.languages
            go_type: {import: github.com/emend-ocr/emend/internal/lexicon/language, type: Share, slice: true}
