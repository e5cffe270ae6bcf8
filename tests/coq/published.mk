# The reader and writer for the published Coq libraries, which are not part of this tree.

.PHONY: test-coqeffects
test-coqeffects: $(BUILD)/dualize ## test against compiled COQEFFECTS_STATES and COQEFFECTS_EXCEPTIONS
	$(if $(and $(COQEFFECTS_STATES),$(COQEFFECTS_EXCEPTIONS)),,\
		$(error set COQEFFECTS_STATES and COQEFFECTS_EXCEPTIONS to the folders of the compiled libraries))
	$(Q)COQEFFECTS_STATES="$(abspath $(COQEFFECTS_STATES))" \
		COQEFFECTS_EXCEPTIONS="$(abspath $(COQEFFECTS_EXCEPTIONS))" \
		$(RUN_PYTHON) tests/coq/published.py -v
