BENCH_TOOLS = $(BUILD)/bench/measure $(BUILD)/bench/yaml_events

$(BUILD)/bench/yaml_events: BENCH_LIBS = $(shell $(PKG_CONFIG) --libs yaml-0.1)
$(BENCH_TOOLS): $(BUILD)/bench/%: $(BUILD)/obj/tests/bench/%.o
	$(call announce,LINK)
	$(Q)$(LINK) $< $(BENCH_LIBS) -o $@

test-programs: $(BENCH_TOOLS)

.PHONY: bench
bench: $(BUILD)/dualize coq $(BENCH_TOOLS) ## measure speed; ONLY=SECTION picks one
	@$(PYTHON) -B tests/bench/bench.py $(BUILD) $(ONLY)
