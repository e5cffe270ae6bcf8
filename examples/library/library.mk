# The example of the C library, for the tests.

test-programs: $(BUILD)/counter

$(BUILD)/counter: $(call objects,examples/library/counter.c) $(BUILD)/libdualize.a
	$(call announce,LINK)
	$(Q)$(LINK) $^ $(LIBS) -o $@
