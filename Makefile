VERSION   ?= $(shell git describe --tags --always --dirty 2>/dev/null || echo dev)
TESTFLAGS ?=
FUZZTIME  ?= 5000x

MAIN         := ./bootstrap/cmd/foyer
LINKFLAGS    := -s -w -X github.com/foyer-project/foyer/bootstrap.Version=$(VERSION)
BUILDFLAGS   := -trimpath -ldflags '$(LINKFLAGS)'
# The tags leave out what the C library would load at run time: its resolver, its user database and SQLite's extensions.
STATICFLAGS  := -trimpath -tags netgo,osusergo,sqlite_omit_load_extension -ldflags '$(LINKFLAGS) -linkmode external -extldflags -static'
LINT_VERSION := 2.15.0
LINT_LOCAL   := .tools/golangci-lint-$(LINT_VERSION)
LINT          = $(if $(findstring version $(LINT_VERSION) ,$(shell golangci-lint version 2>/dev/null)),golangci-lint,$(LINT_LOCAL))
ARCHIVE       = foyer-$(VERSION)-$(shell go env GOOS)-$(shell go env GOARCH)
SHA256        = $(if $(shell command -v sha256sum),sha256sum,shasum -a 256)

RACE_PACKAGES := ./adapters/database/... ./adapters/gormstore/... ./adapters/guard/... ./adapters/httpserver/... ./adapters/jobs/... ./adapters/limiter/... ./adapters/identity/token/...
RACE_TESTS    := Race|Racing|AtOnce|Parallel|Crowd|Concurrent|Stale

SDK          := adapters/sdk-js
SDK_TARBALL  := dist/foyer-sdk.tgz
SDK_EXAMPLES := react express mcp sync
SDK_INSTALLS := $(SDK_EXAMPLES:%=docs/examples/%/node_modules/.installed)
NPM_INSTALL  := npm install --no-package-lock --no-audit --no-fund --ignore-scripts --loglevel=error

# The SQLite driver is C. Without this, a missing compiler gives a binary that fails only when run.
export CGO_ENABLED := 1

.PHONY: run build static install test test-all test-race test-stripe lint lint-sdk fuzz bench dist sdk examples has-node

run: build
	bin/foyer serve --dev

build:
	go build $(BUILDFLAGS) -o bin/foyer $(MAIN)

# Only Linux lets a program do without shared libraries.
static:
	go build $(if $(filter linux,$(shell go env GOOS)),$(STATICFLAGS),$(BUILDFLAGS)) -o bin/foyer $(MAIN)

install:
	go install $(BUILDFLAGS) $(MAIN)

# Linking takes a third of the time, and less without symbols and with fewer garbage collections.
test:
	GOGC=400 go test -short -ldflags=-s $(TESTFLAGS) ./...

# go test shows skips only with -v, so test/need notes them in a file that is printed last.
# Two packages at a time keep the suites within PostgreSQL's default of 100 connections.
test-all:
	@skips=$$(mktemp); \
	echo go test -timeout 60m -p 2 $(TESTFLAGS) ./...; \
	FOYER_TEST_SKIP_LOG=$$skips go test -timeout 60m -p 2 $(TESTFLAGS) ./...; status=$$?; \
	sort -u $$skips; rm -f $$skips; exit $$status

# The race detector is slow, so it runs where goroutines share something.
test-race:
	go test -race -short $(RACE_PACKAGES)
	go test -race -short -run '$(RACE_TESTS)' ./application/... ./test/journey ./test/oauth ./test/browser/pages

# The scenarios that make test runs against the fake, against Stripe's test mode. They check the key too.
test-stripe:
	@case "$$FOYER_TEST_STRIPE_KEY" in sk_test_*|rk_test_*) ;; \
	*) echo "Set FOYER_TEST_STRIPE_KEY to a key of Stripe's test mode (sk_test_…). A live key is refused." >&2; exit 1;; esac
	go test -count=1 -timeout 30m -v -run '^TestScenario' ./adapters/payments/stripe

lint:
	@test $(LINT) != $(LINT_LOCAL) || $(MAKE) --no-print-directory --silent $(LINT_LOCAL)
	go build ./...
	go vet ./...
	$(LINT) run
	@$(MAKE) --no-print-directory lint-sdk

# The examples are checked against the tarball, as a host's code would be.
lint-sdk: examples
	for project in $(SDK) $(SDK_EXAMPLES:%=docs/examples/%); do $(SDK)/node_modules/.bin/tsc -p $$project || exit 1; done
	$(SDK)/node_modules/.bin/eslint --max-warnings 0 -c $(SDK)/eslint.config.js $(SDK) docs/examples

$(LINT_LOCAL):
	GOBIN='$(CURDIR)/.tools' go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v$(LINT_VERSION)
	mv .tools/golangci-lint $@

# go test fuzzes one target at a time.
fuzz:
	@grep -rHo '^func Fuzz[A-Za-z0-9]*' --include='*_test.go' adapters application bootstrap domain | while IFS=: read -r file func; do \
		go test "./$$(dirname $$file)" -run '^$$' -fuzz "^$${func#func }$$" -fuzztime $(FUZZTIME) -fuzzminimizetime 100x || exit 1; \
	done

# BENCHFLAGS=-help lists the options, and docs/performance.md has the method.
bench: build
	go run ./test/load $(BENCHFLAGS)

has-node:
	@command -v npm >/dev/null && node -e 'const [major, minor] = process.versions.node.split("."); process.exit(major * 100 + +minor < 2019 ? 1 : 0)' || \
		{ echo 'The JavaScript SDK is built with npm and Node.js 20.19 or later: put both on PATH. For the binary alone, run make static.' >&2; exit 1; }

sdk: $(SDK_TARBALL)

$(SDK)/node_modules/.installed: $(SDK)/package.json | has-node
	cd $(SDK) && $(NPM_INSTALL)
	touch $@

# The folders are among the sources so that a deleted file is noticed.
$(SDK_TARBALL): $(SDK)/node_modules/.installed $(wildcard $(SDK)/tsconfig*.json $(SDK)/src/* $(SDK)/src/*/*)
	mkdir -p dist
	cd $(SDK) && npm run --silent build && mv "$$(npm pack --silent)" '$(CURDIR)/$@'

examples: $(SDK_INSTALLS)

# npm and Vite would each keep their copy of an older tarball of the same version.
$(SDK_INSTALLS): docs/examples/%/node_modules/.installed: docs/examples/%/package.json $(SDK_TARBALL)
	cd docs/examples/$* && rm -rf node_modules/@foyer node_modules/.vite node_modules/.package-lock.json && $(NPM_INSTALL)
	touch $@

example-%: docs/examples/%/node_modules/.installed
	cd docs/examples/$* && npm start

# In the archive too, the examples find the tarball in dist.
dist: sdk static
	rm -rf dist/$(ARCHIVE)
	mkdir -p dist/$(ARCHIVE)
	cp bin/foyer README.md dist/$(ARCHIVE)
	tar --exclude node_modules -cf - docs $(SDK_TARBALL) | tar -C dist/$(ARCHIVE) -xf -
	tar -C dist -czf dist/$(ARCHIVE).tar.gz $(ARCHIVE)
	rm -r dist/$(ARCHIVE)
	cd dist && $(SHA256) $(ARCHIVE).tar.gz > $(ARCHIVE).tar.gz.sha256
