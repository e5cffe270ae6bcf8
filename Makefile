BUILD ?= build
CFLAGS ?= -O2 -g
WARNINGS = -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes
PACKAGES = yaml-0.1 libxml-2.0
COMPILE = $(CC) -std=c11 -D_XOPEN_SOURCE=700 -Iinclude -Isrc $(shell pkg-config --cflags $(PACKAGES)) \
	$(WARNINGS) $(CPPFLAGS) $(CFLAGS) -MMD -MP
LIBS = $(shell pkg-config --libs $(PACKAGES)) -pthread
objects = $(patsubst %.c,$(BUILD)/obj/%.o,$(1))

LIBRARY_OBJECTS = $(call objects,$(wildcard src/*/*.c src/*/*/*.c))
UNIT_TESTS = $(patsubst tests/unit/%.c,$(BUILD)/tests/%,$(wildcard tests/unit/*_test.c))

all: $(BUILD)/internal.a

$(BUILD)/obj/%.o: %.c
	@mkdir -p $(@D)
	$(COMPILE) -c $< -o $@

$(BUILD)/internal.a: $(LIBRARY_OBJECTS)
	rm -f $@ && $(AR) rcs $@ $^

$(BUILD)/tests/%: $(BUILD)/obj/tests/unit/%.o $(BUILD)/internal.a
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(LIBS) $(shell pkg-config --libs check) -o $@

test: $(UNIT_TESTS)
	set -e; for test in $^; do $$test; done

.PHONY: all test
.SECONDARY:
-include $(shell find $(BUILD)/obj -name '*.d' 2>/dev/null)
