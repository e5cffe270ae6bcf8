# Layout and static analysis of all the C. FILES narrows them.

FILES ?= $(sort $(wildcard $(foreach top,include src dualize tests examples,\
	$(top)/*.[ch] $(top)/*/*.[ch] $(top)/*/*/*.[ch])))
TIDY_TARGETS = $(addprefix tidy/,$(filter %.c,$(FILES)))

.PHONY: format lint lint-format $(TIDY_TARGETS)
format: ## lay the C out with clang-format
	$(Q)clang-format -i $(FILES)

lint: lint-format $(TIDY_TARGETS) ## check the C with clang-format and clang-tidy

lint-format: | $(AFTER_DEPS)
	$(Q)clang-format --dry-run --Werror $(FILES)

$(TIDY_TARGETS): tidy/%: | $(AFTER_DEPS)
	$(Q)report=$$(clang-tidy --quiet $* -- $(LANGUAGE) -Itests $(WARNINGS) 2>&1) \
		|| { printf '%s\n' "$$report"; exit 1; }
