# Fuzzing with libFuzzer, under the sanitizers.
#
# tests/fuzz/NAME_fuzz.c defines LLVMFuzzerTestOneInput. It starts from the files in tests/fuzz/NAME/,
# where findings are kept, and from the folders in FUZZ_SEEDS_NAME; it uses tests/fuzz/NAME.dict if
# there is one. Seeds that must be made first are prerequisites of `fuzz-seeds`.

FUZZ_NAMES := $(patsubst tests/fuzz/%_fuzz.c,%,$(wildcard tests/fuzz/*_fuzz.c))
FUZZ_SECONDS ?= 10
FUZZ_SEED ?= 1
FUZZ_FLAGS = -seed=$(FUZZ_SEED) -max_total_time=$(FUZZ_SECONDS) -max_len=32768 -timeout=25 \
	-rss_limit_mb=2048 -print_final_stats=1

FUZZ_SEEDS_theory = tests/cases/accept tests/cases/malformed
FUZZ_SEEDS_coq = tests/coq/libraries/state tests/coq/libraries/exceptions

.PHONY: fuzz fuzz-seeds $(FUZZ_NAMES:%=fuzz-%)
fuzz: ## fuzz each reader for FUZZ_SECONDS; fuzz-NAME fuzzes one

ifeq ($(SANITIZE),fuzzer)
$(BUILD)/%_fuzz: $(BUILD)/obj/tests/fuzz/%_fuzz.o $(BUILD)/support.a $(BUILD)/internal.a
	$(call announce,LINK)
	$(Q)$(LINK) -fsanitize=fuzzer $^ $(LIBS) -o $@

fuzz: $(FUZZ_NAMES:%=fuzz-%)
$(FUZZ_NAMES:%=fuzz-%): fuzz-%: $(BUILD)/%_fuzz
	@mkdir -p $(BUILD)/corpus/$*
	$(Q)$< $(FUZZ_FLAGS) -artifact_prefix=$(BUILD)/$*- $(addprefix -dict=,$(wildcard tests/fuzz/$*.dict)) \
		$(BUILD)/corpus/$* $(wildcard tests/fuzz/$*/) $(FUZZ_SEEDS_$*) > $(BUILD)/$*.log 2>&1 \
		|| { tail -n 80 $(BUILD)/$*.log; exit 1; }
	@echo "fuzz-$*: $$(grep '^Done' $(BUILD)/$*.log), no finding"
else
# One make for all the goals, since two would build the same objects at once.
FUZZ_GOALS = fuzz $(FUZZ_NAMES:%=fuzz-%)
.PHONY: run-fuzzers
$(FUZZ_GOALS): run-fuzzers ; @:
run-fuzzers: fuzz-seeds
	@$(MAKE) SANITIZE=fuzzer BUILD=build/fuzz $(filter $(FUZZ_GOALS),$(MAKECMDGOALS))
endif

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
