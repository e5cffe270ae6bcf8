// The OpenMath reader. Besides not crashing:
// - each verified theorem that rests on no axiom holds in random models;
// - a verified certificate, written again, is verified again;
// - a theory that was read, once written, reads and writes back to the same bytes.
//
// Random bytes are seldom XML, so most mutations move whole elements or change names and numbers.
// Since the corpus soon fills with malformed files, half of them start from one that was verified.
#include "load/load.h"
#include "load/transcribe.h"
#include "model/random.h"
#include "model/satisfy.h"
#include "openmath/certificate.h"
#include "openmath/theory.h"
#include "verify/replay.h"
#include "verify/verification.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);
size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t max_size, unsigned seed);
size_t LLVMFuzzerMutate(uint8_t *data, size_t size, size_t max_size);

enum { MODELS = 3, BUDGET = 3000, LARGEST_RUN = 2000, POOL_SIZE = 64, LARGEST_POOLED = 65536 };

// Inputs that were verified. The first half stays; later ones take turns in the second.
static struct {
    uint8_t bytes[LARGEST_POOLED];
    size_t length;
} pool[POOL_SIZE];
static size_t pooled;

static void add_to_pool(const char *bytes, size_t length) {
    if (length > LARGEST_POOLED)
        return;
    const size_t place = pooled < POOL_SIZE ? pooled : POOL_SIZE / 2 + pooled % (POOL_SIZE / 2);
    memcpy(pool[place].bytes, bytes, length);
    pool[place].length = length;
    pooled++;
}

typedef struct {
    Context *context;
    const char *bytes;
    size_t length;
    bool must_finish;
} Trial;

static void require(bool condition, const char *property) {
    if (condition)
        return;
    fprintf(stderr, "broken: %s\n", property);
    abort();
}

static void run_in_models(Signature *signature, const Statement *statement, uint64_t seed) {
    if (statement->claim.left->size > LARGEST_RUN || statement->claim.right->size > LARGEST_RUN)
        return;
    // The scope brings enough names into play, but a typed variable would be one of them itself.
    const Scope *scope = statement->scope;
    for (size_t i = 0; i < statement->scope->variables.names.count; i++)
        if (name_has_given_type(statement->scope->variables.names.items[i]))
            scope = NULL;
    for (uint64_t i = 0; i < MODELS; i++) {
        Model *model = random_model(
            signature, (RandomModelOptions){
                           .seed = seed + i, .largest = 3, .empty_types = i == 0, .scope = scope});
        require(!model || model_check_statement(model, statement, (Effort){BUDGET, seed}).truth !=
                              TRUTH_FAILS,
                "what is verified without axioms holds");
    }
}

static void try_certificate(Trial *trial, const Certificate *certificate) {
    bool *needs_axiom = NEW_ARRAY(trial->context, bool, certificate->facts.count);
    for (size_t i = 0; i < certificate->facts.count; i++) {
        const Fact *fact = certificate->facts.items[i].fact;
        needs_axiom[i] = fact_is_axiom(fact);
        for (size_t j = 0; j < fact_lemmas(fact)->count; j++)
            needs_axiom[i] |= needs_axiom[fact_id(fact_lemmas(fact)->items[j])];
        if (!needs_axiom[i])
            run_in_models(certificate->signature, fact_statement(fact), trial->length);
    }
    trial->must_finish = true;
    MemoryOutput written = memory_output(trial->context);
    openmath_write_certificate(trial->context, certificate, &written.output);
    require(verification_of(trial->context, written.text.bytes, written.text.length, DISCARD_STEPS)
                    .kind == CERTIFICATE_VERIFIED,
            "a verified certificate can be written again");
    trial->must_finish = false;
}

static OpenMathFile read_bytes(Context *context, const char *bytes, size_t length) {
    MemoryInput input = memory_input(bytes, length);
    return openmath_read(context, source_add(context, (Source){.path = "fuzz"}), &input.input);
}

static void try_theory(Trial *trial, const Theory *theory) {
    MemoryOutput first = memory_output(trial->context);
    MemoryOutput second = memory_output(trial->context);
    trial->must_finish = true;
    openmath_write_theory(trial->context, theory, &first.output);
    theory = read_bytes(trial->context, first.text.bytes, first.text.length).theory;
    openmath_write_theory(trial->context, theory, &second.output);
    require(strcmp(text_string(&first.text), text_string(&second.text)) == 0,
            "converting twice changes no byte");
}

static void try_input(void *argument) {
    Trial *trial = argument;
    const OpenMathFile file = read_bytes(trial->context, trial->bytes, trial->length);
    if (file.certificate) {
        add_to_pool(trial->bytes, trial->length);
        try_certificate(trial, file.certificate);
        try_theory(trial, theory_of_certificate(trial->context, file.certificate));
    } else if (file.theory) {
        try_theory(trial, file.theory);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Trial trial = {context_new(), (const char *)data, size, false};
    require(context_try(trial.context, try_input, &trial) || !trial.must_finish,
            "what was written can be read");
    context_free(trial.context);
    return 0;
}

// Mutation.

typedef struct {
    char *text; // with a final NUL
    size_t length;
    size_t capacity;
    uint64_t random;
} Draft;

typedef struct {
    size_t start;
    size_t length; // 0: none was found
} Span;

static size_t below(Draft *draft, size_t bound) {
    draft->random = hash_mix(draft->random, 1);
    return (size_t)(draft->random >> 16U) % bound;
}

// What follows some occurrence of `before`, up to one of the characters of `ends`.
static Span some_text(Draft *draft, const char *before, const char *ends) {
    const char *found = strstr(draft->text + below(draft, draft->length), before);
    found = found ? found : strstr(draft->text, before);
    if (!found)
        return (Span){0};
    found += strlen(before);
    return (Span){(size_t)(found - draft->text), strcspn(found, ends)};
}

static Span some_element(Draft *draft) {
    const Span name = some_text(draft, "<OM", " >");
    if (name.length == 0)
        return name;
    const size_t start = name.start - strlen("<OM");
    int depth = 0;
    for (size_t at = start; at < draft->length; at++) {
        const char *here = draft->text + at;
        if (here[0] == '<')
            depth += here[1] == '/' ? -1 : 1;
        if (here[0] == '/' && here[1] == '>')
            depth--;
        if (here[0] == '>' && depth <= 0)
            return (Span){start, at + 1 - start};
    }
    return (Span){0};
}

static void replace(Draft *draft, Span span, const char *text) {
    const size_t length = strlen(text);
    if (draft->length - span.length + length > draft->capacity)
        return;
    char *place = draft->text + span.start;
    memmove(place + length, place + span.length, draft->length - span.start - span.length + 1);
    for (size_t i = 0; i < length; i++)
        place[i] = text[i];
    draft->length += length - span.length;
}

// A copy to be freed, with its ids blanked out so that it can stand beside the original.
static char *copy_of(const Draft *draft, Span span) {
    char *copy = strndup(draft->text + span.start, span.length);
    for (char *id = strstr(copy, " id=\""); id; id = strstr(id, " id=\""))
        memset(id, ' ', strcspn(id, ">"));
    return copy;
}

// Puts one of two spans in the place of the other, or before it.
static void transplant(Draft *draft, Span from, Span to, bool keeps_both) {
    char *copy = copy_of(draft, from);
    replace(draft, keeps_both ? (Span){to.start, 0} : to, copy);
    free(copy);
}

// Changes what the signature says, which leaves the proofs as they were: the kernel must object.
static void change_a_word(Draft *draft) {
    static const char *const PAIRS[][2] = {
        {"\"closed\"", "\"open\""},
        {"\"pure\"", "\"accessor\""},
        {"\"pure\"", "\"propagator\""},
        {"\"accessor\"", "\"modifier\""},
        {"\"propagator\"", "\"catcher\""},
        {"<OMS cdbase=\"urn:dualize\" cd=\"dualize1\" name=\"weak_eq\"",
         "<OMS cd=\"relation1\" name=\"eq\""},
    };
    const char *const *pair = PAIRS[below(draft, COUNT_OF(PAIRS))];
    const Span after = some_text(draft, pair[0], "");
    if (after.length > 0)
        replace(draft, (Span){after.start - strlen(pair[0]), strlen(pair[0])}, pair[1]);
}

static void mutate(Draft *draft) {
    static const char *const PLACES[] = {
        "<OMV name=\"", "\"dualize1\" name=\"", "\"rules1\" name=\"", "href=\"#", "<OMI>",
        "<OMSTR>"};
    const size_t choice = below(draft, COUNT_OF(PLACES) + 4);
    if (choice < COUNT_OF(PLACES)) {
        const Span from = some_text(draft, PLACES[choice], "\"<");
        transplant(draft, from, some_text(draft, PLACES[choice], "\"<"), false);
    } else if (choice == COUNT_OF(PLACES)) {
        change_a_word(draft);
    } else {
        const Span from = choice == COUNT_OF(PLACES) + 1 ? (Span){0} : some_element(draft);
        const Span to = some_element(draft);
        transplant(draft, from, to, choice == COUNT_OF(PLACES) + 2);
    }
}

size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t max_size, unsigned seed) {
    const size_t place = pooled == 0 ? 0 : seed / 10 % (pooled < POOL_SIZE ? pooled : POOL_SIZE);
    if (seed % 2 == 0 && pooled > 0 && pool[place].length <= max_size) {
        size = pool[place].length;
        memcpy(data, pool[place].bytes, size);
    }
    if (seed % 5 == 0 || size == 0 || size > max_size || memchr(data, 0, size))
        return LLVMFuzzerMutate(data, size, max_size);
    Draft draft = {calloc(max_size + 1, 1), size, max_size, seed};
    memcpy(draft.text, data, size);
    mutate(&draft);
    memcpy(data, draft.text, draft.length);
    free(draft.text);
    return draft.length;
}
