// Model files: a finite model in YAML or JSON, and optionally the theorem that it is for and an
// argument to run on. docs/models.md describes the format.
#ifndef DUALIZE_FILES_MODEL_FILE_H
#define DUALIZE_FILES_MODEL_FILE_H

#include "base/stream.h"
#include "check/check.h"
#include "io/document.h"
#include "model/model.h"

enum {
    MODEL_FORMAT = 1,
    MODEL_FORMAT_WITH_DEFAULTS = 2,
    LIMIT_MODEL_SET = 1000000000, // elements of one type
    LIMIT_MODEL_CELLS = 4000000,  // a row counts 16, and each of its states the number of locations
};

typedef struct {
    Model *model;
    const Symbol *theorem; // whose variables the model interprets; may be NULL
    WrittenEquation claim; // what to run in place of that theorem's claim, unless `left` is NULL
    Datum argument;        // for the claim; its value may be NULL, and its state is partial
} ModelFile;

// Writes YAML. The model should be complete: what an oracle has not yet answered is left out.
// A partial model is written as it is, with `defaults: first` to stand for the rest.
void model_file_write(const ModelFile *file, Output *output);

// What a file says. Its `input` stays text, since its type depends on what will be run.
typedef struct {
    Model *model;
    const TheoremReport *theorem; // may be NULL
    Phrase claim;                 // the text of these two is NULL when there is none
    Phrase input;
    State state; // partial
} ReadModel;

// `theorem`, unless NULL, is taken instead of the one that the file names. With no source, the
// model has its names and nothing else. Escapes when the file is malformed.
ReadModel model_file_read(const Checked *checked, SourceId source, const TheoremReport *theorem);

// The theorem or axiom of that name. Escapes with a suggestion when there is none.
const TheoremReport *find_statement(const Checked *checked, Phrase name);

// The key under which a model has its casts or its views.
static inline const char *conversions_key(Effect effect) {
    return effect == EFFECT_STATE ? "views" : "casts";
}

#endif
