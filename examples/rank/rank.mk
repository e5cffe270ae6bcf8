# The rank example, with its theory inside it.

all: $(BUILD)/rank

$(BUILD)/rank_theory.c: examples/rank/rank.yaml examples/rank/rank.mk
	$(call announce,EMBED)
	$(Q){ echo '#include <stddef.h>'; echo 'const unsigned char rank_theory[] = {'; \
		od -An -v -tu1 $< | sed 's/[0-9][0-9]*/&,/g'; echo '};'; \
		echo 'const size_t rank_theory_length = sizeof rank_theory;'; } > $@

$(BUILD)/rank: $(call objects,$(wildcard examples/rank/*.c)) $(BUILD)/rank_theory.c \
		$(BUILD)/libdualize.a
	$(call announce,LINK)
	$(Q)$(LINK) $^ $(LIBS) -o $@
