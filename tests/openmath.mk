# All that `verify` runs: the XML reader, the kernel, and the terms and memory beneath them. The test
# of certificates is linked with these objects and no library of ours, and without libyaml.
VERIFIER_SOURCES := $(wildcard src/kernel/*.c src/core/*.c src/format/libxml/*.c) \
	$(filter-out %/embedded.c,$(wildcard src/base/*.c)) \
	$(addprefix src/format/openmath/,attributes.c escape.c lookalike.c parse.c \
		read_terms.c read_text.c reader.c references.c refusal.c symbols.c verify.c xml.c)

$(BUILD)/tests/kernel_certificate_test: $(call objects,$(VERIFIER_SOURCES))
$(BUILD)/tests/kernel_certificate_test: private TEST_LIBRARIES = $(BUILD)/support.a
$(BUILD)/tests/kernel_certificate_test: private LIBS = $(shell $(PKG_CONFIG) --libs libxml-2.0) -pthread

# The schemas belong to the OpenMath Society, and are not part of this project.
.PHONY: openmath-schemas
test: openmath-schemas
openmath-schemas:
	$(if $(OPENMATH_SCHEMAS)$(ONLY),@:,@echo "note: OpenMath files are checked to be well-formed only; to validate" \
		"them, set OPENMATH_SCHEMAS to a folder with openmath2.rng and omcd2.rng")

MUTANT_TESTS = unit/kernel_test unit/kernel_certificate_test property/soundness_test
MUTANT_OBJECTS = $(call objects,$(MUTANT_TESTS:%=tests/%.c))

.PHONY: mutants
mutants: $(MUTANT_OBJECTS) $(BUILD)/support.a $(BUILD)/internal.a ## remove each side condition of the kernel, and see the tests fail
	@$(PYTHON) -B tests/mutants.py --compile '$(COMPILE) -w' --link '$(LINK)' \
		--libraries '$(BUILD)/support.a $(BUILD)/internal.a $(LIBS) $(CHECK_LIBS)' $(MUTANT_OBJECTS)

# The fuzzer starts from the certificates of the accepted cases and of their duals.
CERTIFICATE_SEEDS = build/fuzz/seeds/certificate
FUZZ_SEEDS_certificate = $(CERTIFICATE_SEEDS) tests/fixtures/openmath
fuzz-certificate: FUZZ_FLAGS += -max_len=65536

.PHONY: certificate-seeds
fuzz-seeds: certificate-seeds
certificate-seeds: $(BUILD)/dualize
	$(Q)set -e; mkdir -p $(CERTIFICATE_SEEDS); for theory in tests/cases/accept/*.yaml; do \
		seed=$(CERTIFICATE_SEEDS)/$$(basename $$theory .yaml); \
		$< export $$theory -o $$seed.xml; \
		$< convert $$theory -o $$seed-theory.xml; \
		$< dual $$theory 2> /dev/null | $< export - -o $$seed-dual.xml; \
	done
