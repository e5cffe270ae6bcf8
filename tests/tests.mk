# The tests. A folder of tests/ is named for the folder of src/ that it tests. In it, NAME_test.c is
# a Check program and test_NAME.py runs the command; any other C file is a helper that every test may
# call. Another .mk file has something built for the tests by adding it to `test-programs`.

CHECK_PROGRAMS := $(patsubst %.c,$(BUILD)/%,$(wildcard tests/*/*_test.c))
# Installing makes builds of its own, so the sanitizers would add nothing to its tests.
PYTHON_TESTS := $(filter-out $(if $(SANITIZE),%/test_install.py),$(wildcard tests/*/test_*.py))
SUPPORT_SOURCES := $(filter-out %_test.c tests/bench/% tests/command/% tests/fuzz/%,\
	$(wildcard tests/*/*.c))
TEST_LIBRARIES = $(BUILD)/support.a $(BUILD)/internal.a
RUN_PYTHON = DUALIZE_BUILD=$(BUILD) PYTHONPATH=$(CURDIR)/tests/support $(PYTHON) -B
only = $(if $(ONLY),$(foreach test,$(1),$(if $(strip $(foreach word,$(ONLY),\
	$(findstring $(word),$(test:$(BUILD)/%=%)))),$(test))),$(1))

$(BUILD)/obj/tests/%.o: INCLUDES += -Itests

$(BUILD)/support.a: $(call objects,$(SUPPORT_SOURCES))
	$(call announce,AR)
	$(Q)rm -f $@ && $(AR) rcs $@ $^

$(CHECK_PROGRAMS): $(BUILD)/%: $(BUILD)/obj/%.o $(TEST_LIBRARIES)
	$(call announce,LINK)
	$(Q)$(LINK) $(filter %.o,$^) $(TEST_LIBRARIES) $(LIBS) $(CHECK_LIBS) -o $@

.PHONY: test test-programs
test-programs: all $(call only,$(CHECK_PROGRAMS))

test: test-programs ## run the tests; ONLY='WORD…' picks by path, SANITIZE=1 adds ASan and UBSan
	@$(RUN_PYTHON) tests/run.py $(call only,$(PYTHON_TESTS) $(CHECK_PROGRAMS))
