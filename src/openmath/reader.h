// What reading a certificate and reading a theory have in common: the start of a file, and taking
// objects apart. Each function escapes with an error when an object is not what it should be.
#ifndef DUALIZE_OPENMATH_READER_H
#define DUALIZE_OPENMATH_READER_H

#include "base/table.h"
#include "openmath/parse.h"

// References may make a file stand for so many objects, and so many more for each of its elements.
enum { LIMIT_EXPANSION = 2000000, LIMIT_EXPANSION_PER_ELEMENT = 16 };

typedef struct OmFormat OmFormat;

typedef struct {
    OmConsumer consumer;
    Context *context;
    SourceId source;
    Effect effect;
    OmFormat *const *formats;
    OmFormat *format; // the one that the file has
    size_t item_count;
    size_t objects_visited;
    Table texts;  // strings and names, unescaped
    Table shapes; // of the identifiers so far
    Text buffer;
} OmReader;

// The attributions of an object: a value or NULL for each key, from OMS_HAS_TYPE to OMS_STYLE.
typedef struct {
    const Om *values[OMS_STYLE - OMS_HAS_TYPE + 1];
} OmNotes;

#define OM_KEY(key) (1U << (unsigned)((key)-OMS_HAS_TYPE))

static inline const Om *om_noted(const OmNotes *notes, OmMeaning key) {
    return notes->values[key - OMS_HAS_TYPE];
}

typedef struct {
    const Symbol *name;
    Position position;
    bool closed;
    OmNotes notes;
} OmHeading;

// A kind of file. An implementation embeds this as its first member.
struct OmFormat {
    OmMeaning kind;
    uint32_t version; // the latest
    unsigned heading_keys;
    void (*begin)(OmFormat *format, OmReader *reader, const OmHeading *heading);
    void (*take)(OmFormat *format, const Om *item);
};

// Reads a file of one of the formats, a list that ends with NULL, and gives that one.
OmFormat *om_read(Context *context, SourceId source, Input *input, OmFormat *const *formats);

static inline Position om_at(const OmReader *reader, const Om *object) {
    return om_position(reader->source, object);
}

// OMS_NONE unless the object is a symbol of the file's effect.
static inline OmMeaning om_meaning(const OmReader *reader, const Om *object) {
    return object->kind == OM_SYMBOL ? object->meanings[reader->effect] : OMS_NONE;
}

// OMS_NONE unless the object is an application of such a symbol.
static inline OmMeaning om_head(const OmReader *reader, const Om *object) {
    return object->kind == OM_APPLICATION ? om_meaning(reader, object->parts[0]) : OMS_NONE;
}

// The arguments of an application, which are counted against the limit on expansion.
typedef struct {
    const Om *const *items;
    size_t count;
} OmArguments;

OmArguments om_arguments(OmReader *reader, const Om *application, size_t fewest, size_t most);
// The same after checking the head. `expected` names the object in an error.
OmArguments om_open(OmReader *reader, const Om *object, OmMeaning head, size_t fewest, size_t most,
                    const char *expected);
// Exactly `count` arguments.
const Om *const *om_exactly(OmReader *reader, const Om *application, size_t count);
// The body under the binder; the object itself, and no `variables`, if it is no binding.
const Om *om_unbind(OmReader *reader, const Om *object, OmMeaning binder, OmArguments *variables);
// The claim of a proposition; `assumptions` are empty unless it is an implication.
const Om *om_unimply(OmReader *reader, const Om *proposition, OmArguments *assumptions);
// The object within any attributions, whose keys must be among `keys`. Of a repeated key, the
// last value in the outermost attribution counts, as the standard says.
const Om *om_strip(OmReader *reader, const Om *object, unsigned keys, OmNotes *notes);
// The value of a key that must be there.
const Om *om_required(const OmReader *reader, const Om *object, const OmNotes *notes,
                      OmMeaning key);

// Of eq or weak_eq.
Strength om_strength(const OmReader *reader, const Om *object, OmMeaning relation);
bool om_is_level(OmMeaning meaning, Level *level);

uint32_t om_number(const OmReader *reader, const Om *object);
const Symbol *om_text(OmReader *reader, const Om *string);
const char *om_optional_text(OmReader *reader, const Om *string); // NULL for NULL
// An identifier of the term language: in an OMV, or for a fact or label in an OMSTR.
const Symbol *om_identifier(OmReader *reader, const Om *variable);
const Symbol *om_type_identifier(OmReader *reader, const Om *variable);
const Symbol *om_label(OmReader *reader, const Om *string);
const Symbol *om_theory_name(OmReader *reader, const Om *string);

// Counts against the limit on expansion.
void om_spend(OmReader *reader, const Om *object, size_t amount);
_Noreturn void om_unexpected(const OmReader *reader, const Om *object, const char *expected);

#endif
