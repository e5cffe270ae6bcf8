# Builds libdualize and the command. `make help` lists the targets.
#
# Sources are found by wildcard. Rules that belong to one folder are in a .mk file there.

VERSION := $(shell sed -n 's/^.define DUALIZE_VERSION "\(.*\)"/\1/p' include/dualize/dualize.h)
SONAME := libdualize.so.$(firstword $(subst ., ,$(VERSION)))

SANITIZER_FLAGS = -O1 -g -fno-omit-frame-pointer -fsanitize=address,undefined \
	-fno-sanitize-recover=all
# Assertions are on in the builds that test: those with SANITIZE, and those with STRICT.
ifeq ($(SANITIZE),fuzzer)
BUILD = build/fuzz
CC = clang
CFLAGS = $(SANITIZER_FLAGS) -fsanitize=fuzzer-no-link
else ifdef SANITIZE
BUILD = build/sanitize
CFLAGS = $(SANITIZER_FLAGS)
else
BUILD = build
CFLAGS ?= -O2 -g
ASSERTIONS = $(if $(STRICT),,-DNDEBUG)
endif

OBJCOPY ?= objcopy
PKG_CONFIG ?= pkg-config
PYTHON ?= $(or $(wildcard /usr/bin/python3),python3)

ifneq ($(filter clean,$(MAKECMDGOALS)),)
.NOTPARALLEL:
else ifeq ($(MAKELEVEL),0)
MAKEFLAGS += -j$(shell getconf _NPROCESSORS_ONLN)
endif
MAKEFLAGS += --no-builtin-rules --no-print-directory

# These ask pkg-config once, on first use, which is after `deps` has installed it.
PACKAGES = yaml-0.1 libxml-2.0 libutf8proc
ask_once = $(eval $(1) := $$(shell $(PKG_CONFIG) $(2)))$($(1))
PACKAGE_CFLAGS = $(call ask_once,PACKAGE_CFLAGS,--cflags $(PACKAGES))
PACKAGE_LIBS = $(call ask_once,PACKAGE_LIBS,--libs $(PACKAGES))
CHECK_LIBS = $(call ask_once,CHECK_LIBS,--libs check)

WARNINGS = -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wstrict-prototypes \
	-Wmissing-prototypes $(if $(STRICT),-Werror)
INCLUDES = -Iinclude -Isrc
LANGUAGE = -std=c11 -D_XOPEN_SOURCE=700 $(INCLUDES) $(patsubst -I%,-isystem %,$(PACKAGE_CFLAGS))
COMPILE = $(CC) $(LANGUAGE) $(WARNINGS) -fPIC -fvisibility=hidden -pthread $(ASSERTIONS) \
	$(CPPFLAGS) $(CFLAGS)
# A position-independent program can land in the memory that ASan keeps for itself.
LINK = $(CC) $(CFLAGS) $(if $(SANITIZE),-no-pie) $(LDFLAGS)
LIBS = $(PACKAGE_LIBS) -pthread

# `make V=1` shows the commands.
Q = $(if $(V),,@)
announce = $(if $(V),,@printf '  %-7s %s\n' '$(1)' '$@';) mkdir -p $(@D)
objects = $(patsubst %.c,$(BUILD)/obj/%.o,$(1))
# An order-only prerequisite of whatever needs a tool that `make deps` may be installing.
AFTER_DEPS = $(filter deps,$(MAKECMDGOALS))

LIBRARY_SOURCES := $(sort $(wildcard src/*/*.c src/*/*/*.c))
COMMAND_SOURCES := $(sort $(wildcard dualize/*.c))
EMBEDDED_FILES := $(sort $(wildcard theories/*.yaml theories/coq/*.v theories/coq/_CoqProject \
	src/api/starter.yaml \
	$(addprefix src/render/*/*.,css js tex)))
LIBRARY_OBJECTS := $(call objects,$(LIBRARY_SOURCES)) $(BUILD)/obj/embedded.o

.PHONY: all clean help
all: $(BUILD)/dualize $(BUILD)/libdualize.a $(BUILD)/$(SONAME) ## the command and the libraries

$(BUILD)/obj/%.o: %.c | $(AFTER_DEPS)
	$(call announce,CC)
	$(Q)$(COMPILE) -MMD -MP -c $< -o $@

$(BUILD)/obj/dualize/%.o $(BUILD)/obj/examples/%.o: INCLUDES = -Iinclude

# Changes when a file is added or removed, so that what is made of a wildcard is made again.
$(BUILD)/inputs: FORCE
	@mkdir -p $(@D); echo $(LIBRARY_SOURCES) $(COMMAND_SOURCES) $(EMBEDDED_FILES) > $@.new
	@if cmp -s $@.new $@; then rm $@.new; else mv $@.new $@; fi

$(BUILD)/embedded.c: src/base/embed.sh $(EMBEDDED_FILES) $(BUILD)/inputs
	$(call announce,EMBED)
	$(Q)sh $< $(EMBEDDED_FILES) > $@

$(BUILD)/obj/embedded.o: $(BUILD)/embedded.c src/base/embedded.h | $(AFTER_DEPS)
	$(call announce,CC)
	$(Q)$(COMPILE) -c $< -o $@

# For tests: every function can be linked.
$(BUILD)/internal.a: $(LIBRARY_OBJECTS) $(BUILD)/inputs
	$(call announce,AR)
	$(Q)rm -f $@ && $(AR) rcs $@ $(LIBRARY_OBJECTS)

# One object of several, in which all but the public functions are local.
$(BUILD)/obj/libdualize.o: $(LIBRARY_OBJECTS) $(BUILD)/inputs
	$(call announce,JOIN)
	$(Q)$(LD) -r $(LIBRARY_OBJECTS) -o $@
	$(Q)$(OBJCOPY) --localize-hidden $@

$(BUILD)/libdualize.a: $(BUILD)/obj/libdualize.o
	$(call announce,AR)
	$(Q)rm -f $@ && $(AR) rcs $@ $<

$(BUILD)/$(SONAME): $(LIBRARY_OBJECTS) $(BUILD)/inputs
	$(call announce,LINK)
	$(Q)$(CC) $(CFLAGS) $(filter-out -no-pie -pie,$(LDFLAGS)) -shared -Wl,-soname,$(SONAME) \
		$(LIBRARY_OBJECTS) $(LIBS) -o $@

$(BUILD)/dualize: $(call objects,$(COMMAND_SOURCES)) $(BUILD)/libdualize.a
	$(call announce,LINK)
	$(Q)$(LINK) $^ $(LIBS) -o $@

clean: ## remove all that was built
	rm -rf build

help: ## this list
	@sed -n 's/^\([a-z-]*\):.*## \(.*\)/\1|\2/p' $(filter-out %.d,$(MAKEFILE_LIST)) | sort | \
		while IFS='|' read -r name text; do printf '  make %-16s %s\n' "$$name" "$$text"; done

FORCE:
.SECONDARY:
.DELETE_ON_ERROR:
.PHONY: FORCE

include $(filter-out build/%,$(sort $(wildcard */*.mk */*/*.mk)))
-include $(wildcard $(addprefix $(BUILD)/obj/,*/*.d */*/*.d */*/*/*.d))
