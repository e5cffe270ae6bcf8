# All that `verify` runs: the XML reader, the kernel, and the terms and memory beneath them. The test
# of certificates is linked with these objects and no library of ours, and without libyaml.
VERIFIER_SOURCES := $(wildcard src/kernel/*.c src/core/*.c) \
	$(filter-out %/embedded.c,$(wildcard src/base/*.c)) src/io/xml_input.c src/io/xml_quiet.c \
	$(addprefix src/openmath/,attributes.c escape.c lookalike.c parse.c read_file.c read_text.c \
		reader.c references.c symbols.c) \
	$(addprefix src/syntax/,constructor.c expr.c print.c reify.c show.c sugar.c) \
	$(addprefix src/verify/,read_terms.c refusal.c replay.c)

VERIFIER_TEST = $(BUILD)/tests/verify/kernel_certificate_test
$(VERIFIER_TEST): $(call objects,$(VERIFIER_SOURCES))
$(VERIFIER_TEST): TEST_LIBRARIES = $(BUILD)/support.a
$(VERIFIER_TEST): LIBS = $(filter-out -lyaml,$(PACKAGE_LIBS)) $(THREADS)
