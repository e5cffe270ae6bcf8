# A copy of the command in which any one allocation can be made to fail.

test-programs: $(BUILD)/tests/dualize-failing
$(BUILD)/tests/dualize-failing: $(call objects,$(COMMAND_SOURCES) tests/command/failing_allocator.c) \
		$(BUILD)/libdualize.a
	$(call announce,LINK)
	$(Q)$(LINK) $^ $(LIBS) -ldl -o $@
