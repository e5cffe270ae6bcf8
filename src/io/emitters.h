// What the emitter of one format, YAML or JSON, must provide to emitter.c. It embeds an Emitter as
// its first member.
#ifndef DUALIZE_IO_EMITTERS_H
#define DUALIZE_IO_EMITTERS_H

#include "base/vector.h"
#include "io/document.h"
#include "io/emitter.h"
#include "io/source.h"

typedef enum { SCALAR_TEXT, SCALAR_LINES, SCALAR_PROSE, SCALAR_LITERAL } ScalarKind;

typedef struct {
    size_t scalar; // its number in the file, from 0
    const char *above;
    const char *beside;
} Remark;

typedef VECTOR(Remark) Remarks;

struct Emitter {
    void (*open)(Emitter *emitter, NodeKind kind, Layout layout);
    void (*close)(Emitter *emitter);
    void (*scalar)(Emitter *emitter, Bytes text, ScalarKind kind); // the text is valid UTF-8
    void (*finish)(Emitter *emitter);
    Context *context;
    Output *output;
    size_t scalar_count;
    Remarks remarks;
};

// libyaml escapes all that lies past U+FFFF, such as mathematical letters. So it gets each of those
// as two digits that are private characters, U+E000 to U+EFFF, and these themselves likewise.
enum { DISGUISE = 0xE000, DISGUISE_RADIX = 0x1000 };

// Writes YAML that libyaml emitted, with the remarks put in, the lists indented and no disguises.
void write_typeset_yaml(Context *context, Bytes yaml, Remarks remarks, Output *output);

#endif
