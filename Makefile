# Builds libdualize and the command. `make help` lists the targets.
#
# Sources are found by wildcard. Rules that belong to one folder are in a .mk file there.

VERSION := $(shell sed -n 's/^.define DUALIZE_VERSION "\(.*\)"/\1/p' include/dualize/dualize.h)

SANITIZER_FLAGS = -O1 -g -fno-omit-frame-pointer -fsanitize=address,undefined \
	-fno-sanitize-recover=all
# The library has its assertions only with SANITIZE or STRICT. The tests always have their own.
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

# What differs between Apple's tools and the GNU ones. SYSTEM may be set to compile for another.
SYSTEM := $(shell uname -s)
ifeq ($(SYSTEM),Darwin)
shared_name = libdualize$(1).dylib
SHARED_FLAGS = -dynamiclib -Wl,-install_name,@rpath/$(SONAME) -Wl,-current_version,$(VERSION)
FEATURES = -D_DARWIN_C_SOURCE
# There is no objcopy to make the internal functions local.
STATIC_OBJECTS = $(LIBRARY_OBJECTS)
else
shared_name = libdualize.so$(1)
SHARED_FLAGS = -shared -Wl,-soname,$(SONAME)
FEATURES = -D_XOPEN_SOURCE=700
THREADS = -pthread
STATIC_OBJECTS = $(BUILD)/obj/libdualize.o
# A position-independent program can land in the memory that ASan keeps for itself.
PROGRAM_FLAGS = $(if $(SANITIZE),-no-pie)
endif
SONAME := $(call shared_name,.$(firstword $(subst ., ,$(VERSION))))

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
LANGUAGE = -std=c11 $(FEATURES) $(INCLUDES) $(patsubst -I%,-isystem %,$(PACKAGE_CFLAGS))
COMPILE = $(CC) $(LANGUAGE) $(WARNINGS) -fPIC -fvisibility=hidden $(THREADS) $(ASSERTIONS) \
	$(CPPFLAGS) $(CFLAGS)
LINK = $(CC) $(CFLAGS) $(PROGRAM_FLAGS) $(LDFLAGS)
LIBS = $(PACKAGE_LIBS) $(THREADS)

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

$(BUILD)/obj/%.o: %.c $(BUILD)/mode | $(AFTER_DEPS)
	$(call announce,CC)
	$(Q)$(COMPILE) -MMD -MP -c $< -o $@

$(BUILD)/obj/dualize/%.o $(BUILD)/obj/examples/%.o: INCLUDES = -Iinclude
$(BUILD)/obj/tests/%.o: ASSERTIONS =

# Writes the words into the target only if it does not hold them already.
record = @mkdir -p $(@D); [ -f $@ ] && [ "$$(cat $@)" = '$(1)' ] || echo '$(1)' > $@

# Changes when a file is added or removed, so that what is made of a wildcard is made again.
$(BUILD)/inputs: FORCE
	$(call record,$(LIBRARY_SOURCES) $(COMMAND_SOURCES) $(EMBEDDED_FILES))

# Changes with STRICT, so that objects with and without assertions are never mixed.
$(BUILD)/mode: FORCE
	$(call record,$(if $(STRICT)$(SANITIZE),with,without) assertions)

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

$(BUILD)/libdualize.a: $(STATIC_OBJECTS) $(BUILD)/inputs
	$(call announce,AR)
	$(Q)rm -f $@ && $(AR) rcs $@ $(STATIC_OBJECTS)

$(BUILD)/$(SONAME): $(LIBRARY_OBJECTS) $(BUILD)/inputs
	$(call announce,LINK)
	$(Q)$(CC) $(CFLAGS) $(filter-out -no-pie -pie,$(LDFLAGS)) $(SHARED_FLAGS) \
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
