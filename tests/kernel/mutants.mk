# `make mutants`: mutants.py says what it does.

MUTANT_TESTS = kernel/kernel_test verify/kernel_certificate_test property/soundness_test
MUTANT_OBJECTS = $(call objects,$(MUTANT_TESTS:%=tests/%.c))

.PHONY: mutants
mutants: $(MUTANT_OBJECTS) $(BUILD)/support.a $(BUILD)/internal.a ## remove each side condition of the kernel, and see the tests fail
	@$(PYTHON) -B tests/kernel/mutants.py --compile '$(COMPILE) -w' --link '$(LINK)' \
		--libraries '$(BUILD)/support.a $(BUILD)/internal.a $(LIBS) $(CHECK_LIBS)' $(MUTANT_OBJECTS)
