version: "2"

run:
  tests: true

linters:
  default: standard
  enable:
    - bodyclose
    - depguard
    - errorlint
    - lll
    - misspell
    - nilerr
    - rowserrcheck
    - unconvert
  exclusions:
    presets:
      - std-error-handling
  settings:
    lll:
      line-length: 140
    # Imports point inward: domain <- ports <- application <- adapters <- bootstrap.
    depguard:
      rules:
        domain:
          list-mode: strict
          files: ["${base-path}/domain/**", "!$test"]
          allow:
            - $gostd
            - golang.org/x/text
            - golang.org/x/net/idna
            - github.com/foyer-project/foyer/domain
        domain-tests:
          list-mode: strict
          files: ["${base-path}/domain/**_test.go"]
          allow:
            - $gostd
            - golang.org/x/text
            - golang.org/x/net/idna
            - github.com/foyer-project/foyer/domain
            - github.com/stretchr/testify
            - pgregory.net/rapid
        ports:
          list-mode: strict
          files: ["${base-path}/ports/**", "!$test"]
          allow:
            - $gostd
            - github.com/foyer-project/foyer/ports
            - github.com/foyer-project/foyer/domain
        application:
          list-mode: strict
          files: ["${base-path}/application/**", "!$test"]
          allow:
            - $gostd
            - github.com/foyer-project/foyer/domain
            - github.com/foyer-project/foyer/ports
            # A feature imports what is shared, and never another feature.
            - github.com/foyer-project/foyer/application/core
        adapters:
          list-mode: lax
          files: ["${base-path}/adapters/**", "!$test"]
          deny:
            - pkg: github.com/foyer-project/foyer/bootstrap
              desc: bootstrap picks adapters, not the other way round
            - pkg: go.uber.org/fx
              desc: adapters take plain arguments, and wiring belongs to bootstrap
        outbound-adapters:
          list-mode: lax
          files:
            - "${base-path}/adapters/**"
            - "!${base-path}/adapters/api/**"
            - "!${base-path}/adapters/web/**"
            - "!${base-path}/adapters/cli/**"
            - "!${base-path}/adapters/httpserver/**"
            - "!$test"
          deny:
            - pkg: github.com/foyer-project/foyer/application
              desc: an outbound adapter implements ports and knows no use case
        pages:
          list-mode: lax
          files: ["${base-path}/adapters/web/**", "!${base-path}/adapters/web/dev/**"]
          deny:
            - pkg: github.com/foyer-project/foyer/adapters/payments/sandbox
              desc: only the dev pages know dev mode's stand-ins
            - pkg: github.com/foyer-project/foyer/adapters/mail/mailbox
              desc: only the dev pages know dev mode's stand-ins
        bootstrap:
          list-mode: lax
          files: ["${base-path}/bootstrap/**", "!$test"]
          deny:
            - pkg: reflect
              desc: wire with ordinary constructors
        product:
          list-mode: lax
          files: ["${base-path}/adapters/**", "${base-path}/bootstrap/**", "${base-path}/migrations/**", "!$test"]
          deny:
            - pkg: github.com/foyer-project/foyer/test
              desc: test support stays out of the binary

formatters:
  enable:
    - gofmt
    - goimports

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
