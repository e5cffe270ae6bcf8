# The Coq library, compiled in $(BUILD)/coq/Dualize. Nothing else needs that, since
# certificates carry its text. Plain `make` does it only where it finds Coq 8.16 to 8.20.
COQC ?= coqc
COQ_BUILD = $(BUILD)/coq/Dualize
COQ_MODULES := $(basename $(notdir $(wildcard theories/coq/*.v)))
COQ_OBJECTS = $(COQ_MODULES:%=$(COQ_BUILD)/%.vo)

.PHONY: coq install-coq
coq: $(COQ_OBJECTS) ## have Coq check the library: soundness, duality and the rest
test-programs: coq
ifeq ($(MAKECMDGOALS),)
ifneq ($(filter 8.16.% 8.17.% 8.18.% 8.19.% 8.20.%,$(shell $(COQC) -print-version 2>/dev/null)),)
all: coq
endif
endif

$(COQ_BUILD)/%.vo: theories/coq/%.v | $(AFTER_DEPS)
	$(call announce,COQC)
	$(Q)cp $< $(@D) && $(COQC) -noglob -Q $(COQ_BUILD) Dualize $(@D)/$*.v

coq_requires = $(shell sed -n 's/^From Dualize Require \([A-Z][a-z]port \)\{0,1\}\(.*\)\.$$/\2/p' \
	theories/coq/$(1).v)
$(foreach module,$(COQ_MODULES),$(eval \
	$(COQ_BUILD)/$(module).vo: $(patsubst %,$(COQ_BUILD)/%.vo,$(call coq_requires,$(module)))))

# Under sudo, a Coq that opam installed is often not on the path.
COQ_INSTALL_DIR ?= $(or $(shell $(COQC) -where),\
	$(error cannot run $(COQC); set COQC to its path, or set COQ_INSTALL_DIR))/user-contrib
install-coq: coq ## install the Coq library where coqc finds it
	install -d '$(DESTDIR)$(COQ_INSTALL_DIR)/Dualize'
	$(Q)install -m 644 $(COQ_OBJECTS) $(COQ_OBJECTS:.vo=.v) '$(DESTDIR)$(COQ_INSTALL_DIR)/Dualize'
