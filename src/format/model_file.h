// Model files: a finite model in YAML or JSON, and optionally the theorem that it is for and an
// argument to run on. docs/models.md describes the format.
#ifndef DUALIZE_FORMAT_MODEL_FILE_H
#define DUALIZE_FORMAT_MODEL_FILE_H

#include "base/stream.h"
#include "check/check.h"
#include "format/document.h"
#include "model/model.h"

enum { MODEL_FORMAT = 1 };

typedef struct {
    Model *model;
    const Symbol *theorem; // whose variables the model interprets; may be NULL
    Datum argument;        // for that theorem's claim; its value may be NULL, its state is partial
} ModelFile;

// Writes YAML. The model should be complete: what an oracle has not yet answered is left out.
void model_file_write(const ModelFile *file, Output *output);

#endif
