#include "io/source.h"
#include "support/suite.h"

#define BYTES(literal)                                                                             \
    { literal, sizeof(literal) - 1 }

typedef struct {
    Bytes bytes;
    const char *expected;
} Decoding;

static void decode(void *argument) {
    Decoding *job = argument;
    job->expected =
        source_get(test_context(), source_decode(test_context(), "file", job->bytes))->text;
}

static const Decoding DECODINGS[] = {
    {BYTES("\xEF\xBB\xBFx\r\ny\rz\r\r\n"), "x\ny\nz\n"},
    {BYTES("\xFF\xFEx\0\xE9\0\x35\xD8\x53\xDC\r\0\n\0"), "xé𝑓\n"},
    {BYTES("\xFE\xFF\0x\0\xE9"), "xé"},
    {BYTES("x\0\xE9\0"), "xé"},
    {BYTES("\0x\0\xE9"), "xé"},
    {BYTES("\xFF\xFE\0\0x\0\0\0"), "x"},
    {BYTES("\0\0\0x\0\x01\xD4\x53"), "x𝑓"},
    {BYTES("(* caf\xE9 é *)"), "(* café é *)"},
};

START_TEST(decodes) {
    Decoding job = {DECODINGS[_i].bytes, NULL};
    ck_assert(context_try(test_context(), decode, &job));
    ck_assert_str_eq(job.expected, DECODINGS[_i].expected);
}
END_TEST

static const Decoding REFUSALS[] = {
    {BYTES("x\r\né: caf\xE9"), "2:7: error: the byte 0xE9 is not UTF-8"},
    {BYTES("\xFF\xFEx\0\x35\xD8x\0"), "1:2: error: the file begins as UTF-16, but is damaged"},
    {BYTES("\xFF\xFEx\0y"), "damaged"},
    {BYTES("text\0more"), "1:5: error: the file has a NUL"},
};

START_TEST(refuses) {
    Decoding job = {REFUSALS[_i].bytes, NULL};
    ck_assert(!context_try(test_context(), decode, &job));
    ASSERT_CONTAINS(diagnostics_text(test_context()), REFUSALS[_i].expected);
}
END_TEST

static const struct {
    Bytes bytes;
    SourceFormat format;
} FORMATS[] = {
    {BYTES(""), SOURCE_YAML},
    {BYTES("# Require Import\ntheory: t"), SOURCE_YAML},
    {BYTES("{theory: t}"), SOURCE_YAML},
    {BYTES("<<: {theory: t}"), SOURCE_YAML},
    {BYTES("Import : [laws]"), SOURCE_YAML},
    {BYTES("\xEF\xBB\xBF\n{\n\t\"theory\""), SOURCE_JSON},
    {BYTES("\xFF\xFE<\0?\0"), SOURCE_XML},
    {BYTES("\n <OMOBJ"), SOURCE_XML},
    {BYTES("(** Laws *)"), SOURCE_COQ},
    {BYTES("Require\nImport Terms."), SOURCE_COQ},
    {BYTES("#[local] Set Implicit Arguments."), SOURCE_COQ},
};

START_TEST(tells_formats) {
    ck_assert_int_eq(source_format(FORMATS[_i].bytes), FORMATS[_i].format);
}
END_TEST

int main(void) {
    return RUN_TESTS(LOOP(decodes, COUNT_OF(DECODINGS)), LOOP(refuses, COUNT_OF(REFUSALS)),
                     LOOP(tells_formats, COUNT_OF(FORMATS)));
}
