# The tests. Each tests/unit/NAME_test.c and tests/property/NAME_test.c is a Check program; the other
# C files in those folders and in tests/support are helpers that any test may call. Another .mk file
# has something built for the tests by making it a prerequisite of `test-programs`.

UNIT_TESTS := $(patsubst tests/unit/%.c,$(BUILD)/tests/%,$(wildcard tests/unit/*_test.c))
PROPERTY_TESTS := $(patsubst tests/property/%.c,$(BUILD)/tests/%,$(wildcard tests/property/*_test.c))
# Installing makes builds of its own, so the sanitizers would add nothing to its tests.
COMMAND_TESTS := $(filter-out $(if $(SANITIZE),%/test_install.py),$(wildcard tests/command/test_*.py))
SUPPORT_SOURCES := $(filter-out %_test.c,$(wildcard tests/support/*.c tests/unit/*.c tests/property/*.c))
TEST_LIBRARIES = $(BUILD)/support.a $(BUILD)/internal.a

$(BUILD)/obj/tests/%.o: INCLUDES += -Itests

$(BUILD)/support.a: $(call objects,$(SUPPORT_SOURCES))
	$(call announce,AR)
	$(Q)rm -f $@ && $(AR) rcs $@ $^

$(UNIT_TESTS): $(BUILD)/tests/%: $(BUILD)/obj/tests/unit/%.o $(TEST_LIBRARIES)
$(PROPERTY_TESTS): $(BUILD)/tests/%: $(BUILD)/obj/tests/property/%.o $(TEST_LIBRARIES)
$(UNIT_TESTS) $(PROPERTY_TESTS):
	$(call announce,LINK)
	$(Q)$(LINK) $(filter %.o,$^) $(TEST_LIBRARIES) $(LIBS) $(CHECK_LIBS) -o $@

.PHONY: test test-programs
test-programs: all $(UNIT_TESTS) $(PROPERTY_TESTS)

test: test-programs ## run the tests; ONLY=WORD picks by file name, SANITIZE=1 adds ASan and UBSan
	@DUALIZE_BUILD=$(BUILD) $(PYTHON) -B tests/run.py $(addprefix --only ,$(ONLY)) \
		$(COMMAND_TESTS) $(PROPERTY_TESTS) $(UNIT_TESTS)
