ADDR ?= 127.0.0.1:8080

LINT_VERSION := v2.15.0
TOOLS ?= $(CURDIR)/.tools
GOLANGCI ?= $(TOOLS)/golangci-lint-$(LINT_VERSION)/golangci-lint

# One set of flags for every target, so that they share Go's build cache.
export GOFLAGS := $(GOFLAGS) -trimpath -buildvcs=false
WASM := GOOS=js GOARCH=wasm

# For --version. A source archive has no .git, and may lie inside another project's clone.
COMMIT ?= $(if $(wildcard .git),$(shell git describe --always --abbrev=7 --exclude='*' --dirty=-modified 2>/dev/null))
STAMP = -X github.com/satdoku/satdoku/internal/version.stamped=$(COMMIT)

.PHONY: run build wasm test lint bench dist browser-tools linter clean

run: build
	bin/satdoku serve --addr $(ADDR)

build: wasm
	go build -tags bundled -ldflags='-s -w $(STAMP)' -o bin/satdoku .

wasm:
	go run ./internal/wasmbuild/cmd

# The browser tests build the wasm themselves, which Go's test cache cannot see: hence -count=1.
test: browser-tools
	go test $$(go list ./... | grep -v /internal/dev/e2e)
	SATDOKU_CORPUS= go test -tags boundscheck ./solver/...
	.ci/race
	go test -count=1 -timeout 12m ./internal/dev/e2e

lint: linter
	go vet ./...
	$(WASM) go vet ./...
	$(GOLANGCI) run
	$(WASM) $(GOLANGCI) run

bench: build browser-tools
	go run ./internal/dev/bench
	go test -p 1 -run '^$$' -bench . -benchtime 1x -timeout 60m ./...

dist: wasm
	go run -ldflags='$(STAMP)' ./internal/dev/dist

browser-tools:
	@.ci/browser-tools

linter: $(GOLANGCI)

# Without inlining and debug data the linter builds a minute sooner, and runs a few seconds longer.
$(GOLANGCI):
	GOBIN=$(dir $@) GOGC=400 go install -gcflags='all=-l -dwarf=false' -ldflags='-s -w' \
		github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINT_VERSION)

clean:
	rm -rf bin dist .linked *.wasm wasm_exec.js
