# `make deps GOAL` installs the Debian packages that the goal needs, and then makes the goal.
# Alone, `make deps` installs those of the tests.

NEEDS_all = gcc libc6-dev binutils pkg-config libyaml-dev libxml2-dev libutf8proc-dev
NEEDS_demo = coq
NEEDS_deb = dpkg-dev
NEEDS_test = $(NEEDS_demo) $(NEEDS_deb) check git python3 python3-jsonschema python3-yaml \
	libcoq-mathcomp-ssreflect neovim libxml2-utils groff-base zsh chromium texlive-latex-base texlive-science poppler-utils
NEEDS_mutants = check python3
NEEDS_bench = $(NEEDS_demo) python3 libxml2-utils eprover z3
NEEDS_fuzz = check clang libclang-rt-dev
NEEDS_format = clang-format
NEEDS_lint = $(NEEDS_format) check clang-tidy

DEPS_FOR ?= $(or $(filter-out deps,$(MAKECMDGOALS)),test)

.PHONY: deps
deps: ## install the Debian packages that the other goals need, as in `make deps test`
	@sh package/deps.sh $(sort $(foreach goal,all $(DEPS_FOR),$(NEEDS_$(goal))))
